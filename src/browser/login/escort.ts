import type { Login } from '../../config/secrets.js';
import { Redactor } from '../../model/redact.js';
import type { SiteAddress } from '../../model/site-address.js';
import { originOf } from '../../model/urls.js';
import { isUnsafeAddress } from '../../net/unsafe.js';
import { type Outgoing, READING_METHODS } from '../chromium/gatekeeper.js';

/** Rules on the requests of a login's browser ahead of the gatekeeper, and keeps the password on the site's origin. */
export class Escort {
  /** While it is set, the page may go where it likes on the site. */
  isFilling = false;
  hasTypedPassword = false;
  /** Where the page tried to go, off the site. */
  leftFor: string | undefined;
  /** The origin that the page tried to send the password to. */
  sentTo: string | undefined;
  private readonly password: Redactor;

  constructor(
    private readonly site: SiteAddress,
    { username = '', password }: Login,
  ) {
    this.password = new Redactor([password, `${username}:${password}`]);
  }

  readonly admits = ({ url, method, headers, postData = '' }: Outgoing, isNavigation: boolean): boolean | undefined => {
    if (!this.isFilling) return undefined;
    if (this.site.isOwn(url)) return isNavigation ? !isUnsafeAddress(url) : undefined;
    if (isNavigation) this.leftFor = url;
    const { pathname, search } = new URL(url);
    const sent = [
      pathname,
      search,
      postData,
      ...Object.values(headers).map((value) => value.replace(this.site.origin, '')),
    ];
    const holdsPassword = this.hasTypedPassword && this.password.holdsSecret(sent.join('\n'));
    if (holdsPassword && (isNavigation || !READING_METHODS.has(method))) this.sentTo ??= originOf(url);
    // A body may hold the password in a form that cannot be recognised, as a session recorder's does.
    const mayLeak = holdsPassword || (this.hasTypedPassword && !READING_METHODS.has(method));
    return isNavigation || mayLeak ? false : undefined;
  };
}
