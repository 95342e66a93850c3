import { SEED_PAGE, WHOLE_SITE } from '../model/finding.js';
import type { SourceLocation, Summary } from '../model/result.js';

const LOOPBACK = /^https?:\/\/(localhost|[^/]+\.localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/;

function originOf(url: string): string {
  return URL.canParse(url) ? new URL(url).origin : '';
}

/** How reports name the audited site and its pages. */
export class Addresses {
  /** The served folder, else the start address. Empty where the run had neither. */
  readonly site: string;
  /** The same, without the scheme. */
  readonly shortSite: string;
  /** Empty where a link to the site would lead nowhere from the reader's machine. */
  readonly publicOrigin: string;
  private readonly origin: string;

  constructor({ url, settings }: Summary) {
    this.origin = originOf(url);
    this.site = settings?.dir ?? url;
    this.shortSite = settings?.dir ?? url.replace(/^https?:\/\//, '').replace(/\/$/, '');
    const isPublic = /^https?:/.test(this.origin) && !LOOPBACK.test(this.origin) && settings?.dir === undefined;
    this.publicOrigin = isPublic ? this.origin : '';
  }

  /** The site's own addresses as paths, and any other as it is. */
  path(page: string): string {
    return this.isOwn(page) ? page.slice(this.origin.length) : page;
  }

  /** As `path`, with words for what is not a page. */
  label(page: string): string {
    if (page === SEED_PAGE) return '(listed route)';
    return page === WHOLE_SITE ? '(whole site)' : this.path(page);
  }

  href(page: string): string | undefined {
    return this.publicOrigin && this.isOwn(page) ? page : undefined;
  }

  private isOwn(page: string): boolean {
    return this.origin !== '' && page.startsWith(`${this.origin}/`);
  }
}

export function sourceLabel({ file, line }: SourceLocation): string {
  return `${file}:${line}`;
}

/** A file's path as part of a URL. */
export function encodePath(file: string): string {
  return file
    .replace(/\p{Cs}/gu, '\uFFFD')
    .split('/')
    .map(encodeURIComponent)
    .join('/');
}
