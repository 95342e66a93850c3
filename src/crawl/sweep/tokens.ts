import { HASH_START, hashOf, hashOn, mixed } from '../../model/sweep.js';
import { type Attributes, holdsToken, type Normaliser } from './normalise.js';

const PER_REQUEST = /nonce|csrf|xsrf|authenticity|verificationtoken|viewstate|eventvalidation|^_token$|trace|baggage/i;
const PER_REQUEST_IN_CODE = /(?:nonce|csrf|xsrf)[\w-]{0,20}[\\"']{0,2}\s?[:=]\s?[\\"']{1,2}[\w+/=.-]+/gi;
/** Signed, or the hash would be kept as a float. */
const START = HASH_START | 0;
const CLOSING_TAG = hashOf('</');
const [HASH_SIGN, HYPHEN, UNDERSCORE] = [35, 45, 95];

/**
 * Sums the words of a page's source as they are written, so that one edit moves the sum of every page that has it by the
 * same amount. It reads every character of every page, so it makes no strings.
 */
export class TokenChecksum {
  sum = 0;
  /** A build id may stand any number of times in a page, so what may be one counts once. */
  private readonly counted = new Set<number>();
  /** The parts of the word being read, which hyphens and underscores join. */
  private readonly parts: number[] = [];

  constructor(private readonly normaliser: Normaliser) {}

  openTag(tag: string, attributes: Attributes): void {
    const isPerRequest =
      holdsToken(tag, attributes) && PER_REQUEST.test(attributes.name ?? attributes.property ?? attributes.id ?? '');
    // Most elements have no other attribute, and a class holds neither a host nor a nonce.
    if (attributes.class) this.addWords(attributes.class);
    for (const name in attributes) {
      if (name === 'class') continue;
      // The name of a scoped style's attribute holds a hash.
      this.add(hashOf(name), name.startsWith('data-'));
      const isSkipped = name === 'content' || name === 'value' ? isPerRequest : PER_REQUEST.test(name);
      if (!isSkipped) this.addText(attributes[name] ?? '');
    }
  }

  closeTag(): void {
    this.add(CLOSING_TAG, false);
  }

  addCode(code: string): void {
    this.addText(code.replace(PER_REQUEST_IN_CODE, ''));
  }

  addText(text: string): void {
    this.addWords(this.normaliser.withoutSite(text));
  }

  private addWords(text: string): void {
    let hash = START;
    let letters = 0;
    let digits = 0;
    let mayBeId = false;
    for (let index = 0; index <= text.length; index++) {
      const code = index < text.length ? text.charCodeAt(index) : 0;
      const isCapital = code >= 65 && code <= 90;
      if ((code >= 97 && code <= 122) || isCapital || code >= 0xc0) {
        mayBeId ||= isCapital && letters > 0;
        letters++;
      } else if (code >= 48 && code <= 57) digits++;
      else {
        // A number is too often a time or a counter, but for a colour.
        const counts = letters > 1 || digits === 0 || text.charCodeAt(index - letters - digits - 1) === HASH_SIGN;
        const goesOn = code === HYPHEN || code === UNDERSCORE;
        mayBeId ||= digits > 0;
        if (letters + digits > 0 && counts) {
          if (goesOn) this.parts.push(mixed(hash));
          else this.add(mixed(hash), mayBeId);
        }
        if (!goesOn) {
          while (this.parts.length > 0) this.add(this.parts.pop() ?? 0, mayBeId);
          mayBeId = false;
        }
        hash = START;
        letters = digits = 0;
        continue;
      }
      hash = hashOn(hash, code);
    }
  }

  private add(token: number, mayBeId: boolean): void {
    if (mayBeId && this.counted.has(token)) return;
    if (mayBeId) this.counted.add(token);
    this.sum = (this.sum + token) | 0;
  }
}
