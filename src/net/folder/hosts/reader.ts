import type { Host } from '../host.js';
import type { Data } from './config-file.js';
import type { RuleBook } from './rule-book.js';

/** What a host's reader knows besides its config. */
export interface Context {
  /** The config's name, for notes. */
  file: string;
  /** The folder that holds the config. */
  home: string;
  /** The folder that is served. */
  root: string;
  /** The folder's `_redirects`, for the hosts that read it. */
  redirects: string;
  book: RuleBook;
}

/** A site that a config describes. */
export interface DescribedSite {
  /** The folder that is published, from the config's own. */
  folder?: string;
  /** Whether the config says anything about addresses. */
  hasRouting: boolean;
  read(context: Context): Host;
}

export interface Reader {
  sitesIn(config: Data): DescribedSite[];
}
