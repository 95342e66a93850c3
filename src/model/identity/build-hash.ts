const ASSET =
  /([\w.~-]{1,200})(\.(?:m?js|css|map|wasm|json|png|jpe?g|gif|webp|avif|svg|ico|woff2?|[ot]tf|eot|mp[34]|webm))\b(\?[\w=&.%-]*)?/gi;
/** Next.js, Nuxt and SvelteKit name their chunks by a hash alone, which may look like anything. */
const NAMELESS_CHUNK =
  /(?<=\/_next\/static\/(?:immutable\/)?chunks\/)[\w.~-]{12,40}(?=\.(?:js|css)\b)|(?<=\/(?:_nuxt|immutable\/chunks)\/)[\w-]{8}(?=\.js\b)/g;
const CODE_ENDING = /^\.(?:m?js|css|map|wasm)$/i;
const CACHE_BUSTER = /^(?:v|ver|version|t|ts|_|cb|h|hash|rev|build|dpl|id)=|^[\da-f.]+$/i;

/** Whether a word looks drawn by lot, as `3f2a1b9c`, `BkX3a_9z` and `kXyZab` do and `icon32x32` and `myButton` do not. */
export function looksRandom(word: string): boolean {
  if (word.length < 5) return false;
  if (/^[\da-f]{6,}$/.test(word)) return /\d/.test(word) && (/[a-f]/.test(word) || word.length >= 16);
  if (/^\D*\d+x\d+$/.test(word)) return false;
  if (
    /\d[a-z]+\d|[a-z]\d+[a-z]|^\d+[a-z]{3}.*[A-Z]/i.test(word) &&
    !/^[a-z]{2,}\d[a-z]{3,}$|^[a-z]\d\d[a-z]$/.test(word)
  )
    return true;
  const isWords = /^(?:[a-z]{2,}|[A-Z]+[a-z]{2,})(?:[A-Z][a-z]{2,})*\d*$/.test(word);
  return !isWords && /[A-Z]/.test(word) && /[a-z]/.test(word);
}

/** Text with the parts of asset addresses that change from build to build replaced. */
export function withoutBuildHashes(text: string): string {
  return text
    .replace(/(\/_next\/(?:static|data)\/)(?!chunks\/|css\/|media\/)[\w-]{8,}\//g, '$1*/')
    .replace(NAMELESS_CHUNK, '*')
    .replace(ASSET, (_, name: string, ending: string, query = '') => {
      const parameters = query
        .slice(1)
        .split('&')
        .filter((parameter: string) => parameter && !CACHE_BUSTER.test(parameter));
      return (
        stableName(name, CODE_ENDING.test(ending)) + ending + (parameters.length > 0 ? `?${parameters.join('&')}` : '')
      );
    });
}

function stableName(name: string, isCode: boolean): string {
  // Vite's hashes are eight characters of base64url, and so may hold a hyphen themselves.
  const [, stem, hash = ''] = /^(.+)[.-]([\w-]{8})$/.exec(name) ?? [];
  const isViteHash =
    /[A-Z]/.test(hash) && (isCode ? !/^[A-Z][a-z]+$/.test(hash) : looksRandom(hash.replace(/[_-]/g, '')));
  if (stem && isViteHash) return `${stem}.*`;
  const isHash = (part: string, index: number): boolean =>
    isCode
      ? (part.length >= 6 && looksRandom(part)) || (index > 0 && /^(?:[\da-f]{8,}|(?=.*\d)[\da-z]{8,})$/i.test(part))
      : index > 0 && part.length >= 6 && looksRandom(part);
  // A picture whose whole name is random, such as an upload, has nothing else to be known by.
  return name
    .split(/(?=[.~-])/)
    .map((part, index) => (isHash(part.replace(/^[.~-]/, ''), index) ? '.*' : part))
    .join('');
}
