const TRACKING_PARAMETER =
  /^(?:utm_\w+|gclid|gbraid|wbraid|dclid|fbclid|msclkid|yclid|igshid|mc_[ce]id|_ga|_gl|_hs\w+)(?:=|$)/i;

const FILE_ENDING =
  /\.(?:pdf|zip|t?gz|bz2|xz|zst|tar|7z|rar|dmg|exe|msi|deb|rpm|apk|iso|epub|docx?|xlsx?|pptx?|od[tsp]|csv|txt|json|xml|rss|atom|ics|png|jpe?g|gif|webp|avif|svg|ico|bmp|tiff?|mp[34]|m4[av]|mov|webm|og[gv]|wav|woff2?|[ot]tf|eot|css|m?js|map|wasm)$/i;

export function isHttp(url: string): boolean {
  return /^https?:\/\//i.test(url) && URL.canParse(url);
}

export function originOf(url: string): string {
  return URL.canParse(url) ? new URL(url).origin : '';
}

/** `#/a` and `#!/b` name views of a client-routed app, not places in a page. */
export function isHashRoute(hash: string): boolean {
  return /^#(?:\/|!.)/.test(hash);
}

export function withoutHash(url: string): string {
  const start = url.indexOf('#');
  return start < 0 ? url : url.slice(0, start);
}

/** The address of the page itself: without a fragment, but with a hash route. */
export function withoutFragment(url: string): string {
  const bare = withoutHash(url);
  return isHashRoute(url.slice(bare.length)) ? url : bare;
}

/** The id that a URL points at; empty where it needs none. */
export function fragmentOf(url: string): string {
  const fragment = url.slice(withoutFragment(url).length + 1).replace(/:~:.*/, '');
  return /^(?:top|!)$/i.test(fragment) ? '' : fragment;
}

export function decodeSafely(text: string): string {
  return text.replace(/(?:%[0-9a-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** Equal for addresses that a server answers alike. It only spots duplicates: the request uses the URL as written. */
export function requestKey(address: string): string {
  const url = new URL(address);
  const parameters = url.search
    .slice(1)
    .split('&')
    .filter((parameter) => parameter !== '' && !TRACKING_PARAMETER.test(parameter));
  const path = url.pathname.replace(/%[0-9a-f]{2}/gi, (escaped) => {
    const character = String.fromCharCode(Number.parseInt(escaped.slice(1), 16));
    return /[\w~-]/.test(character) ? character : escaped.toUpperCase();
  });
  const query = parameters.length > 0 ? `?${parameters.sort().join('&')}` : '';
  return `${url.origin}${path}${query}${isHashRoute(url.hash) ? url.hash : ''}`;
}

/** Equal for addresses that show one page if both answer, as `/` and `/index.html` do. */
export function pageKey(address: string): string {
  return requestKey(address)
    .replace(/^([^?#]*\/)index\.html?(?=$|[?#])/, '$1')
    .replace(/#!?\/$/, '');
}

/** A page's key on any host. Text that is no URL stays as it is. */
export function pathKey(address: string): string {
  return isHttp(address) ? pageKey(address).slice(originOf(address).length) : address;
}

export function looksLikeFile(url: string): boolean {
  return FILE_ENDING.test(new URL(url).pathname);
}

export function isHtml(contentType: string): boolean {
  return /^(?:text\/html|application\/xhtml\+xml)\b/i.test(contentType);
}

/** Whether a redirect only adds or drops `www.`, or moves up to https: still the site that the secrets were meant for. */
export function isSameSiteMove(from: string, to: string): boolean {
  const [before, after] = [new URL(from), new URL(to)];
  const bare = (url: URL): string => url.hostname.replace(/^www\./, '');
  const isDowngrade = before.protocol === 'https:' && after.protocol === 'http:';
  return bare(before) === bare(after) && before.port === after.port && !isDowngrade;
}
