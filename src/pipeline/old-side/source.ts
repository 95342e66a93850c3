import type { Options } from '../../config/options.js';
import type { BaselineUse } from '../../model/result.js';
import type { SiteAddress } from '../../model/site-address.js';
import type { FolderServer } from '../../net/folder-server.js';
import type { Cleanups } from '../site/open.js';

/** Where an old version of the site can be opened. */
export interface Source {
  kind: Exclude<BaselineUse['oldSide'], 'stored-facts' | undefined>;
  /** `samples` are addresses of the audited site, by which its pages are found there. */
  locate(audited: SiteAddress, samples: string[], cleanups: Cleanups): Promise<Location>;
  /** For a folder: the hashes of its files by name, or at least of its data files. */
  hashes?(): ReadonlyMap<string, string>;
}

export interface Location {
  options: Options;
  /** The path below which the site lies there. */
  base: string;
  folder?: FolderServer;
  /** The names of the folder's files that are empty, since their bytes were not kept. */
  lacking?: ReadonlySet<string>;
}

/** The path that an address of the audited site has below another base. */
export function pathBelow(base: string, url: string, audited: SiteAddress): string {
  const path = url.slice(new URL(url).origin.length);
  return path.startsWith(`${audited.base}/`) ? base + path.slice(audited.base.length) : path;
}

/** The options for opening an old side. All that was given to get into the audited origin stays behind, the login too. */
export function optionsThere(options: Options, there: Partial<Options>): Options {
  return {
    ...options,
    robots: false,
    ignore: [],
    shard: undefined,
    changedFiles: [],
    url: undefined,
    dir: undefined,
    header: [],
    cookie: [],
    storageState: undefined,
    loginUrl: undefined,
    username: undefined,
    password: undefined,
    insecure: false,
    ...there,
  };
}
