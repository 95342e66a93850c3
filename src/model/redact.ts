export const MASK = '***';

/** A secret that a length limit cut short still gives itself away from this many characters on. */
const TELLING_PREFIX = 8;

/** Removes secrets from text, in the spellings that pages and URLs give them. */
export class Redactor {
  /** The longest first. It grows in place, so whoever holds it knows of later secrets too. */
  readonly spellings: string[] = [];
  private readonly secrets = new Set<string>();
  private pattern: RegExp | undefined;

  constructor(secrets: string[]) {
    this.add(secrets);
  }

  /** For what the run learns on its way, such as the session that a login gives. */
  add(secrets: string[]): void {
    const added = secrets.filter((secret) => !this.secrets.has(secret) && this.secrets.add(secret));
    if (added.length === 0) return;
    const known = new Set(this.spellings);
    for (const spelling of new Set(added.flatMap(spellingsOf))) if (!known.has(spelling)) this.spellings.push(spelling);
    this.spellings.sort((a, b) => b.length - a.length);
    const alternatives = this.spellings.map((spelling) => spelling.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
    this.pattern = new RegExp(alternatives.join('|'), 'gi');
  }

  holdsSecret(text: string): boolean {
    return this.pattern !== undefined && text.search(this.pattern) >= 0;
  }

  text(text: string): string {
    if (!this.pattern) return text;
    const [first = '', ...rest] = text.replace(this.pattern, MASK).split('…');
    return rest.reduce((before, after) => `${this.maskCutEnd(before)}…${after}`, first);
  }

  /** A copy of plain data with every string redacted, but for those under the keys in `keep`. */
  deep<T>(value: T, keep: ReadonlySet<string> = new Set()): T {
    if (!this.pattern) return value;
    return JSON.parse(JSON.stringify(value), (key, item: unknown) =>
      typeof item === 'string' && !keep.has(key) ? this.text(item) : item,
    );
  }

  private maskCutEnd(text: string): string {
    for (const spelling of this.spellings) {
      const start = text.lastIndexOf(spelling.slice(0, TELLING_PREFIX));
      if (start >= 0 && spelling.startsWith(text.slice(start))) return text.slice(0, start) + MASK;
    }
    return text;
  }
}

function spellingsOf(secret: string): string[] {
  const bytes = Buffer.from(secret);
  const wellFormed = bytes.toString();
  return [
    secret,
    encodeURIComponent(wellFormed),
    encodeURI(wellFormed),
    new URLSearchParams({ v: secret }).toString().slice(2),
    JSON.stringify(secret).slice(1, -1),
    secret.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;'),
    // As in a CSS selector.
    secret.replace(/[^\w-]/g, '\\$&'),
    bytes.toString('base64').replace(/=+$/, ''),
    bytes.toString('base64url'),
  ];
}
