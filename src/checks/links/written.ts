import { distance } from 'fastest-levenshtein';
import type { SiteAddress } from '../../model/site-address.js';
import type { PageLink } from '../../model/snapshot.js';
import { decodeSafely, isHttp } from '../../model/urls.js';

/** What is wrong with a link by its address alone. */

/** A scheme that is a slip for http, a host and port without one, or a file on the author's disk. */
export function isMalformed({ url }: PageLink): boolean {
  if (!URL.canParse(url)) return !/^(?:mailto|tel|sms|javascript):/i.test(url);
  const scheme = new URL(url).protocol.slice(0, -1);
  const isSlip =
    !isHttp(url) && !/^s?ftps?$/.test(scheme) && ['http', 'https'].some((right) => distance(scheme, right) <= 1);
  return isSlip || scheme === 'file' || /^(?:localhost|[\w-]+\.[a-z.]+):\d+/i.test(url);
}

/** A mail or phone link that names nobody. An address that is disguised from spammers, or filled in by a script, is meant. */
export function namesNobody({ url, scripted }: PageLink): boolean {
  const [, scheme = '', recipients = '', query] = /^(mailto|tel):([^?#]*)(\?.+)?/i.exec(url) ?? [];
  const names = decodeSafely(recipients).trim();
  if (scheme === '' || scripted) return false;
  if (scheme.toLowerCase() === 'tel') return !/\d.*\d/.test(names);
  if (names === '') return query === undefined;
  if (/[\s[({_-]at[\s\])}_-]/i.test(names)) return false;
  return names.split(/[,;]/).some((name) => name.trim() !== '' && !/[^\s@]@[^\s@.]/.test(name));
}

/** A development server's address, which leads a visitor to their own machine. */
export function isAuthorsAddress(url: string): boolean {
  return /^https?:\/\/(?:(?:[\w.-]+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1\])(?:[:/?#]|$)/i.test(url);
}

/** A tutorial tells its readers where their own server will be. */
export function showsItsAddress({ url, text }: PageLink): boolean {
  return text.toLowerCase().includes(new URL(url).hostname);
}

/** Whether the address alone settles a link, or may. */
export function isOdd(link: PageLink, site: SiteAddress, isPublic: boolean): boolean {
  const { url } = link;
  if (site.isOwn(url)) return false;
  return (
    isMalformed(link) ||
    namesNobody(link) ||
    isDowngrade(url, site) ||
    (isPublic && isAuthorsAddress(site.localise(url)) && !site.isOwn(site.localise(url)))
  );
}

/** The site's own address, but with http where the site has https. */
export function isDowngrade(url: string, site: SiteAddress): boolean {
  const secure = url.replace(/^http:/, 'https:');
  return secure !== url && !site.isOwn(url) && site.isOwn(site.localise(secure));
}
