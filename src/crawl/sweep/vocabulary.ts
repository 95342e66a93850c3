import { LIMITS } from '../../model/limits.js';
import { HASH_START, hashOn, SITE_PRINTS } from '../../model/sweep.js';

const SHORTEST = 3;

/** The words of a site as hashes. It reads every character of every page, so it makes no strings. */
export class Vocabulary {
  private readonly hashes = new Set<number>();
  private readonly fresh: number[] = [];

  add(text: string): void {
    if (this.hashes.size > LIMITS.sweptWords) return;
    let hash = HASH_START;
    let length = 0;
    for (let index = 0; index <= text.length; index++) {
      const code = index < text.length ? text.charCodeAt(index) : 0;
      const lower = code | 32;
      // Beyond Latin-1, a capital makes another word. That can only make an old typo look new where it is rewritten.
      if ((lower >= 97 && lower <= 122) || (code >= 0xc0 && code < 0x2000)) {
        hash = hashOn(hash, code < 0xdf ? lower : code);
        length++;
      } else if (length > 0) {
        // A small integer stays unboxed.
        if (length >= SHORTEST) this.addHash(hash >> 1);
        hash = HASH_START;
        length = 0;
      }
    }
  }

  /** Takes in what another has given as new. */
  addHashes(hashes: number[]): void {
    for (const hash of hashes) if (this.hashes.size <= LIMITS.sweptWords) this.hashes.add(hash);
  }

  private addHash(hash: number): void {
    const { size } = this.hashes;
    if (size <= LIMITS.sweptWords && this.hashes.add(hash).size > size) this.fresh.push(hash);
  }

  /** The hashes that `add` has met since the last call. */
  takeNew(): number[] {
    return this.fresh.splice(0);
  }

  /** Undefined where there were too many. */
  get prints(): string[] | undefined {
    return this.hashes.size <= LIMITS.sweptWords ? [...this.hashes].map((hash) => SITE_PRINTS.ofHash(hash)) : undefined;
  }
}
