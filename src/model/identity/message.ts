import type { SiteAddress } from '../site-address.js';
import { looksRandom, withoutBuildHashes } from './build-hash.js';

const UUID = /\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b/gi;

/** A console message without what differs between runs and builds: hosts, hashes, numbers and minified names. */
export function stableMessage(text: string, site: SiteAddress): string {
  const withoutStack = text.replace(/\n\s+at [\s\S]*/, '').slice(0, 500);
  return withoutBuildHashes(site.relativise(withoutStack))
    .replace(UUID, '*')
    .replace(/'(?:nonce|sha\d+)-[^']*'/g, '*')
    .replace(/\d{4}-\d\d-\d\dT[\d:.]+Z?/g, '*')
    .replace(/(?<![a-z\d])\d+(?:\.\d+)?(?:m?s|px)?\b/gi, (number, offset: number, whole: string) =>
      // React's minified errors differ in nothing else.
      whole[offset - 1] === '#' ? number : '0',
    )
    .replace(/\b\w{8,}\b/g, (word) => (/\d/.test(word) && looksRandom(word) ? '*' : word))
    .replace(/(?<=: )[\w$]{1,2}(?=(?:\.[\w$.]+)? is not (?:a|iterable))|(?<=access ')[\w$]{1,2}(?=')/g, '_')
    .replace(/\s+/g, ' ');
}

/** An API address without the ids and parameters that differ from call to call. */
export function stableEndpoint(address: string): string {
  return address
    .replace(/[?#].*/, '')
    .replace(UUID, '*')
    .replace(/(?<=\/)(?:\d+|[\da-f]{16,})(?=\/|$)/gi, '*');
}
