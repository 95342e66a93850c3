import path from 'node:path';
import { type Files, nameOf } from './files.js';
import { type Captures, escaped, type Host, isOtherSite, isRedirect, type Note, type Rule } from './host.js';
import { locate } from './spelling.js';

export interface Answer {
  status: number;
  file?: string;
  location?: string;
  /** The host would ask another server or run a function. */
  isRemote?: boolean;
}

export interface Asked {
  pathname: string;
  search: string;
  isPage: boolean;
}

export interface ServedSite {
  files: Files;
  host: Host;
  base: string;
  /** The file that answers for a missing page. */
  fallback?: string;
  note: Note;
}

/** With no content, a link there is neither broken nor a page to audit. */
const REMOTE: Answer = { status: 204, isRemote: true };

/** Decides what the host would answer to an address. */
export class Router {
  /** Rules that name the base were written for whole paths, and the others for paths from the top of the folder. */
  private readonly forWholePaths: Set<Rule>;

  constructor(readonly site: ServedSite) {
    const { base, host } = site;
    const namesBase = ({ from, to }: Rule): boolean => [from, to].some((part) => `${part}/`.startsWith(base));
    this.forWholePaths = new Set(base === '/' ? [] : host.rules.filter(namesBase));
  }

  answer(asked: Asked): Answer {
    const { files, host, base, fallback } = this.site;
    const { pathname, search } = asked;
    const name = nameOf(pathname, base);
    if (name === undefined) return this.notFound('/');
    const moveTo = (place: string): Answer => ({ status: host.spelling.status, location: onSite(place) + search });
    const inner = pathname.slice(base.length - 1);
    const respelled = inner && host.respell?.(inner);
    if (respelled && respelled !== inner) return moveTo(base.slice(0, -1) + respelled);

    const found = locate(files, name, host.spelling);
    const ruled = name ? this.follow(host.rules, asked, name, found !== undefined) : undefined;
    if (ruled) return ruled;
    if (found) {
      const place = found.respell?.(pathname) ?? pathname;
      return place === pathname ? { status: 200, file: found.file } : moveTo(place);
    }
    if (this.isReserved(name)) return REMOTE;
    const last = this.follow(host.lastRules ?? [], asked, name, false);
    if (last && last.status !== 404) return last;
    return fallback && asked.isPage ? { status: 200, file: fallback } : (last ?? this.notFound(name));
  }

  private follow(rules: Rule[], { pathname, search }: Asked, name: string, exists: boolean): Answer | undefined {
    if (rules.length === 0) return undefined;
    const whole = escaped(pathname);
    const inner = escaped(pathname.slice(this.site.base.length - 1));
    const hasWhole = this.forWholePaths.size > 0;
    for (const rule of rules) {
      const captures = rule.match(hasWhole && this.forWholePaths.has(rule) ? whole : inner, search);
      if (!captures) continue;
      if (exists && !rule.force) return undefined;
      // A catch-all does not hide the host's own services.
      if (!exists && this.isReserved(name)) return REMOTE;
      if (rule.isRemote) return REMOTE;
      if (rule.to === undefined) return rule.status < 400 ? undefined : { status: rule.status };
      const target = this.targetOf(rule.to, captures, pathname);
      if (isRedirect(rule.status)) return { status: rule.status, location: withQuery(target, search) };
      const answer = this.rewrite(target, rule.status);
      if (answer) return answer;
      if (!rule.mayMiss) return { ...this.notFound(name), status: rule.status < 400 ? 404 : rule.status };
    }
    return undefined;
  }

  private targetOf(to: string, captures: Captures, pathname: string): string {
    const { base } = this.site;
    const filled = escaped(to).replace(
      /:(\w+)(?:[*+]|\?(?=\/|$))?|\$(\d+|[a-z]\w*)/gi,
      (text, name, number) => captures.get(name ?? number) ?? text,
    );
    if (isOtherSite(to)) return filled;
    const place = /^[?#]/.test(to) ? pathname + filled : onSite(`/${filled}`);
    return `${place}/`.startsWith(base) ? place : base + place.slice(1);
  }

  private rewrite(target: string, status: number): Answer | undefined {
    const { files, base } = this.site;
    const name = nameOf(target.replace(/[?#].*/, ''), base);
    if (name === undefined) return undefined;
    const file = locate(files, name, { file: 'either', folder: 'either', status })?.file;
    if (file) return { status, file };
    return this.isReserved(name) ? REMOTE : undefined;
  }

  private isReserved(name: string): boolean {
    const prefix = this.site.host.reserved?.find((reserved) => `${name}/`.startsWith(reserved));
    if (prefix) this.site.note(`The host itself answers addresses below ${prefix}, so they were not checked.`);
    return prefix !== undefined;
  }

  private notFound(name: string): Answer {
    const { files, host } = this.site;
    const folders = host.hasNearest404 ? name.split('/').slice(0, -1) : [];
    const nearer = folders.map((_, index) => path.posix.join('/', ...folders.slice(0, index + 1), '404.html'));
    return { status: 404, file: files.find(...nearer.reverse(), '/404.html') };
  }
}

/** A browser reads `//a` as another site. */
function onSite(place: string): string {
  return place.replace(/^[/\\]+/, '/');
}

function withQuery(target: string, search: string): string {
  return /^[^#]*\?/.test(target) ? target : target.replace(/(?=#)|$/, () => search);
}
