import { originOf, pageKey, pathKey } from './urls.js';

/** Which URLs are the audited site's own, production's copies of them included. */
export class SiteAddress {
  readonly origin: string;

  /**
   * `production` is an origin, or an origin and the path below which the site lives there. `base` is that path here,
   * such as `/pr-7`, or empty. With `isMoved` the two paths stand for each other; otherwise every path stands for itself.
   */
  constructor(
    readonly start: string,
    readonly production?: string,
    readonly base = '',
    readonly isMoved = false,
  ) {
    this.origin = originOf(start);
  }

  isOwn(url: string): boolean {
    return url.startsWith(`${this.origin}/`) || (url.includes('@') && originOf(url) === this.origin);
  }

  /** A production URL's counterpart on the audited site; any other URL as it is. */
  localise(url: string): string {
    if (!this.production || !`${url}/`.startsWith(`${this.production}/`)) return url;
    if (this.isMoved) return this.origin + this.base + (url.slice(this.production.length) || '/');
    return this.origin + url.slice(originOf(this.production).length);
  }

  /** A redirect to another page of production is followed here. One to the same page only names the proper host. */
  redirectTarget(from: string, to: string): string {
    const local = this.localise(to);
    return this.isOwn(from) && pageKey(local) !== pageKey(from) ? local : to;
  }

  /** A page's name on any host and below any base. */
  placeOf(url: string): string {
    const path = pathKey(this.localise(url));
    return path.startsWith(`${this.base}/`) ? path.slice(this.base.length) : path;
  }

  isBelowBase(url: string): boolean {
    return `${new URL(url).pathname}/`.startsWith(`${this.base}/`);
  }

  /** Own URLs as paths, others whole. */
  display(url: string): string {
    const local = this.localise(url);
    return local.startsWith(`${this.origin}/`) ? local.slice(this.origin.length) : url;
  }

  /** Text with the site's own URLs in it as paths. */
  relativise(text: string): string {
    const origins = [this.origin, ...(this.production ? [originOf(this.production)] : [])];
    return origins.reduce((rest, origin) => rest.replaceAll(`${origin}/`, '/'), text);
  }
}

/** The folder that the start address names, without its last slash. A page such as `/blog/post` names none. */
export function baseOf(given: string, start = given): string {
  const folder = new URL(given).pathname.replace(/\/(?:index\.html?)?$/, '');
  return new URL(start).pathname.startsWith(`${folder}/`) ? folder : '';
}

/** Whether a base is one deployment's own, as `/pr-7` is, and not a part of the site, as `/docs` or `/v2` is. */
export function isPreviewBase(base: string): boolean {
  return /\/(?:(?:pr|mr|pull|build|deploy)s?[-_/]?\d+|\d+|[\da-f]{7,40}|(?:pr-)?previews?|branch(?:es)?|staging)(?:\/|$)/i.test(
    base,
  );
}
