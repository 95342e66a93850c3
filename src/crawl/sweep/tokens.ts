import { HASH_START, hashOn, mixed } from '../../model/sweep.js';
import { type Attributes, holdsToken, type Normaliser } from './normalise.js';

const PER_REQUEST = /nonce|csrf|xsrf|authenticity|verificationtoken|viewstate|eventvalidation|^_token$|trace|baggage/i;
const PER_REQUEST_IN_CODE = /(?:nonce|csrf|xsrf)[\w-]{0,20}[\\"']{0,2}\s?[:=]\s?[\\"']{1,2}[\w+/=.-]+/gi;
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
    for (const name in attributes) {
      this.addWords(name);
      const isSkipped = name === 'content' || name === 'value' ? isPerRequest : PER_REQUEST.test(name);
      if (!isSkipped) this.addText(attributes[name] ?? '');
    }
  }

  closeTag(tag: string): void {
    this.addWords(tag);
  }

  addCode(code: string): void {
    this.addText(code.replace(PER_REQUEST_IN_CODE, ''));
  }

  addText(text: string): void {
    this.addWords(this.normaliser.withoutSite(text));
  }

  private addWords(text: string): void {
    let hash = HASH_START;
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
        const length = letters + digits;
        // A number is too often a time or a counter, but for a colour.
        const isNumber = digits > 0 && letters <= 1 && text.charCodeAt(index - length - 1) !== HASH_SIGN;
        if (length > 0 && !isNumber) this.parts.push(hash);
        mayBeId ||= digits > 0;
        hash = HASH_START;
        letters = digits = 0;
        if (code === HYPHEN || code === UNDERSCORE) continue;
        this.endWord(mayBeId);
        mayBeId = false;
        continue;
      }
      hash = hashOn(hash, code);
    }
  }

  private endWord(mayBeId: boolean): void {
    for (let hash = this.parts.pop(); hash !== undefined; hash = this.parts.pop()) {
      const token = mixed(hash);
      if (mayBeId && this.counted.has(token)) continue;
      if (mayBeId) this.counted.add(token);
      this.sum = (this.sum + token) | 0;
    }
  }
}
