const VALUE = 'undefined|null|NaN|\\[object(?: |%20|\\+)Object\\]|%5Bobject(?:%20|\\+)Object%5D';
const IN_PATH = new RegExp(
  `(?:^|/|^(?:mailto|tel):|/@)(${VALUE})(?=$|/|\\.\\w{2,5}$|@)|(?<=[a-z\\d]{2})(undefined)(?=$|/|\\.\\w{2,5}$)`,
);
const IN_PARAMETER = new RegExp(`[?&#]([\\w.[\\]-]{1,60})=(${VALUE})(?=$|[&#/]|%2F)`);
const IN_FRAGMENT = new RegExp(`#(?:.*/)?(${VALUE})(?=$|[/?])`);
/** References have a page for each of these words. */
const REFERENCE = /\/(?:dev|wiki|glossary|reference|global_objects|operators|keywords|types|tags?|tagged|package)\//i;

export const ADDRESS_HINT = /undefined|null|NaN|object/;

export interface AddressLeak {
  value: string;
  /** The parameter that holds it, or `#` for the fragment. None for the path and the host. */
  parameter?: string;
}

/** A missing value that was written into an address. A slug that has the word in it is none. */
export function leakInAddress(written: string): AddressLeak | undefined {
  if (/^(?:data|blob|javascript):/i.test(written)) return undefined;
  const path = written.replace(/[?#].*/s, '');
  const [, segment, suffix] = IN_PATH.exec(path) ?? [];
  const inPath = segment ?? suffix;
  if (inPath && !REFERENCE.test(path)) return { value: inPath };
  const [, parameter = '', value] = IN_PARAMETER.exec(written) ?? [];
  if (value) return { value, parameter };
  const [, inFragment] = IN_FRAGMENT.exec(written) ?? [];
  return inFragment && (path === '' || written.includes('#/')) ? { value: inFragment, parameter: '#' } : undefined;
}
