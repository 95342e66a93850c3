import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Finding } from '../../src/model/finding.js';

export interface Planted {
  kind: string;
  page: string;
  isFoundBy(finding: Finding): boolean;
}

/** A site's folder, edited in place and put back after each pull request. */
export class Checkout {
  private readonly originals = new Map<string, Buffer | undefined>();

  constructor(
    readonly root: string,
    readonly pages: string[],
  ) {}

  read(file: string): string {
    return readFileSync(path.join(this.root, file), 'utf8');
  }

  write(file: string, content: string | Buffer): void {
    const place = path.join(this.root, file);
    if (!this.originals.has(place)) this.originals.set(place, existsSync(place) ? readFileSync(place) : undefined);
    writeFileSync(place, content);
  }

  remove(file: string): void {
    this.write(file, '');
    rmSync(path.join(this.root, file));
  }

  editAll(edit: (html: string, page: string) => string): void {
    for (const page of this.pages) this.write(page, edit(this.read(page), page));
  }

  revert(): void {
    for (const [place, content] of this.originals)
      content ? writeFileSync(place, content) : rmSync(place, { force: true });
    this.originals.clear();
  }
}

type Random = () => number;
export const pick = <Item>(items: Item[], random: Random): Item => items[Math.floor(random() * items.length)] as Item;

const TYPOS = ['recieve', 'definately', 'seperately', 'accomodate', 'neccessary', 'occassionally', 'tommorrow'];
const WIDE = 'A line of text that is too wide for any screen. '.repeat(8);

const FAULTS: Record<string, { rule: string; forms: ((name: string) => string)[] }> = {
  'dead link': {
    rule: 'links/broken',
    forms: [
      (name) => `<p><a href="${name}.html">Details</a></p>`,
      (name) => `<p><a href="/files/${name}.pdf">Details</a></p>`,
    ],
  },
  typo: { rule: 'spelling/typo', forms: [(word) => `<p>You will ${word} find the answer here.</p>`] },
  exception: {
    rule: 'console/exception',
    forms: [
      (name) => `<script>null.${name}</script>`,
      (name) => `<script>${name}()</script>`,
      (name) => `<script>\nPromise.reject(new Error('${name}'))\n</script>`,
    ],
  },
  'missing image': {
    rule: 'resources/failed',
    forms: [
      (name) => `<p><img alt="Chart" src="${name}.png"></p>`,
      (name) => `<div style="height: 9px; background: url(${name}.png)"></div>`,
    ],
  },
  overflow: {
    rule: 'layout/overflow',
    forms: [
      (name) => `<div id="${name}" style="width: 1900px">${WIDE}</div>`,
      (name) => `<div class="${name}" style="white-space: nowrap">${WIDE}</div>`,
    ],
  },
};

/** Puts markup before one of the page's paragraphs, or at the end where it has none that stands free. */
function insert(html: string, markup: string, random: Random): string {
  const start = Math.max(0, html.search(/<h1|<h2/));
  const spots = [...html.matchAll(/(?<=<\/p>\s*)(?=<p[ >])/g)]
    .map(({ index }) => index)
    .filter(
      (index) =>
        index > start &&
        !/<t[dh][ >](?![\s\S]*<\/table>)|<details(?![\s\S]*<\/details>)/.test(
          html.slice(Math.max(0, index - 20_000), index),
        ),
    );
  const at = spots.length > 0 ? pick(spots, random) : html.search(/<\/main>|<\/body>/);
  return html.slice(0, at) + markup + html.slice(at);
}

/** One fault of each kind, each on a page drawn by lot. `oldWords` are typos that the site has already. */
export function plantFaults(checkout: Checkout, random: Random, oldWords: string[]): Planted[] {
  return Object.entries(FAULTS).map(([kind, { rule, forms }]) => {
    const page = pick(checkout.pages, random);
    const name =
      kind === 'typo'
        ? pick(
            TYPOS.filter((word) => !oldWords.includes(word)),
            random,
          )
        : `planted_${kind.replace(' ', '_')}`;
    checkout.write(page, insert(checkout.read(page), pick(forms, random)(name), random));
    return { kind, page, isFoundBy: (finding) => finding.rule === rule && JSON.stringify(finding).includes(name) };
  });
}

/** Adds a page like one that is there, and a link to it beside the first link of every page. */
export function addToMenu(checkout: Checkout, random: Random, model = pick(checkout.pages, random)): void {
  const added = path.posix.join(path.posix.dirname(model), 'whats-new.html');
  const content = checkout
    .read(model)
    .replace(/(<h[12][^>]*>)/, '$1News about ')
    .replace('<title>', '<title>News about ');
  checkout.editAll((html) => html.replace(/(<body[\s\S]*?<\/a>)/, `$1 <a href="${added}">What is new</a>`));
  checkout.write(added, content);
}

/** Gives every stylesheet and script another hash and a new comment, and every page a build id and a time. */
export function rebuild(checkout: Checkout, random: Random): void {
  const build = createHash('sha256').update(String(random())).digest('hex').slice(0, 8);
  const renamed = new Set<string>();
  checkout.editAll((html, page) =>
    html
      .replace(
        /(?<=<(?:script|link)\b[^>]*\b(?:src|href)=")([^":?]+?)(\.(?:css|js))(?=["?])/g,
        (whole, stem: string, ending: string) => {
          const file = path.posix.resolve(path.posix.dirname(page), whole);
          if (!existsSync(path.join(checkout.root, file))) return whole;
          const hashed = (name: string): string =>
            `${name.replace(/(?<=_astro\/.*)\.[\w-]{8}$/, '')}.${build.replace(/^\d\d/, 'a1').replace(/[a-f]$/, '7')}${ending}`;
          if (!renamed.has(file))
            checkout.write(hashed(file.slice(0, -ending.length)), `${checkout.read(file)}\n/* ${build} */`);
          renamed.add(file);
          return hashed(stem);
        },
      )
      .replace('</head>', `<meta name="build" content="${build}"><!-- ${new Date().toISOString()} --></head>`),
  );
}

/** Rewords every paragraph of a page a little, those with a fault in them too. */
export function editText(checkout: Checkout, page: string): void {
  checkout.write(page, checkout.read(page).replace(/(?<=\w{3})\.(\s*<\/p>)/g, ', as a rule.$1'));
}

export function reorderLinks(checkout: Checkout, random: Random): void {
  const item =
    /(<(li|dt)[ >](?:(?!<\/?\2[ >])[\s\S])*?<a (?:(?!<\/?\2[ >])[\s\S])*?<\/\2>)(\s*)(<\2[ >](?:(?!<\/?\2[ >])[\s\S])*?<\/\2>)/g;
  for (let done = 0; done < 5; done++) {
    const page = pick(checkout.pages, random);
    checkout.write(page, checkout.read(page).replace(item, '$4$3$1'));
  }
}
