import { memo } from './memo.js';

/** An address that means the same on every page of a folder. */
const BELOW_FOLDER = /^[\w./][^:]*$|^https?:\/\/\w/;
const PLAIN_FRAGMENT = /^#[\w.:-]*$/;

const absolute = (address: string, base: string): string =>
  URL.canParse(address, base) ? new URL(address, base).href : address;

/** The key is a folder, a space and an address. */
const inFolder = memo((key) => absolute(key.slice(key.indexOf(' ') + 1), key.slice(0, key.indexOf(' '))));

/** Makes a page's addresses absolute. One that cannot be stays as it is. */
export function resolverFor(base: string): (address: string) => string {
  const folder = /^https?:/.test(base) && URL.canParse(base) ? new URL('.', base).href : undefined;
  const onPage = memo((address) => absolute(address, base));
  const resolve = (address: string): string => {
    const hash = address.indexOf('#');
    // Most links of a long page differ only in their fragment.
    if (hash >= 0 && PLAIN_FRAGMENT.test(address.slice(hash)))
      return resolve(address.slice(0, hash)) + address.slice(hash);
    return folder && BELOW_FOLDER.test(address) ? inFolder(`${folder} ${address}`) : onPage(address);
  };
  return resolve;
}
