import picomatch from 'picomatch';
import { decodeSafely } from './urls.js';

/** picomatch lets `**` match no folder only where something stands before it. */
const ROOT = 'root';

/**
 * Tests URLs against globs. `/docs/**` is a path on the site, `*.pdf` a name in any folder, and a glob that starts
 * with `http` a whole URL on any site. With `subtree`, a path without a wildcard also takes what lies below it.
 */
export function pathGlobs(globs: string[], subtree: boolean): (url: string, isOwn: boolean) => boolean {
  const tests = globs.map((glob) => testFor(decodeSafely(glob), subtree));
  return (url, isOwn) => {
    if (tests.length === 0 || !URL.canParse(url)) return false;
    const parsed = new URL(url);
    return tests.some((test) => test(parsed, isOwn));
  };
}

function testFor(glob: string, subtree: boolean): (url: URL, isOwn: boolean) => boolean {
  const isWholeUrl = /^https?:\/\//i.test(glob);
  const anywhere = glob.startsWith('*') && !glob.includes('/');
  const rooted =
    isWholeUrl || glob.startsWith('/') || glob.startsWith('**') ? glob : `/${anywhere ? '**/' : ''}${glob}`;
  const bare = rooted.replace(/(.)\/$/, '$1');
  const patterns = subtree && !bare.includes('*') && bare !== '/' ? [bare, `${bare}/**`] : [bare];
  // Parentheses are common in paths, and extended globs are a way to write slow expressions.
  const escaped = patterns.map((pattern) => ROOT + pattern.replace(/^(?=\*\*)/, '/').replace(/[()|+]/g, '\\$&'));
  const matches = picomatch(escaped, { dot: true, noextglob: true, nonegate: true, windows: false });
  return (url, isOwn) => {
    if (!isWholeUrl && !isOwn) return false;
    const path = (isWholeUrl ? url.origin : '') + decodeSafely(url.pathname).replace(/\/{2,}/g, '/');
    const spellings = [path, path.replace(/(.)\/$/, '$1')];
    if (/[?=]/.test(glob)) spellings.push(path + decodeSafely(url.search));
    if (glob.includes('#')) spellings.push(path + decodeSafely(url.hash));
    return spellings.some((spelling) => matches(ROOT + spelling));
  };
}
