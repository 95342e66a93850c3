import { originOf } from './urls.js';

/** Which URLs are the audited site's own, production's copies of them included. */
export class SiteAddress {
  readonly origin: string;

  /** `production` is an origin, or an origin and the path below which the site lives there. */
  constructor(
    readonly start: string,
    readonly production?: string,
  ) {
    this.origin = originOf(start);
  }

  isOwn(url: string): boolean {
    return url.startsWith(`${this.origin}/`) || (url.includes('@') && originOf(url) === this.origin);
  }

  /** A production URL's counterpart on the audited site; any other URL as it is. */
  localise(url: string): string {
    if (!this.production || !`${url}/`.startsWith(`${this.production}/`)) return url;
    return this.origin + url.slice(originOf(this.production).length);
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
