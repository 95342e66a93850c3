import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import send from 'send';
import { bitmap } from '../../test/support/bitmap.js';
import { auditPages, listen, printTable, seeded } from '../harness.js';
import { DEVELOPMENT, HELD_OUT, spread } from './sites.js';
import { type Form, PHOTO, rulesOf, type Subject } from './subject.js';

type Plant = Form & { id: string; draw: number };

const SITES = ['adminlte', 'django', 'docs', 'dashboard', 'shop', 'islands', 'tabler', 'sneat', 'python', 'mkdocs'];
const PAGES_PER_SITE = 2;
const TO_FIND = 19;

/** Runs in the page, once a framework has drawn it. Each fault goes into a piece of the page's own text. */
function plant(plants: Plant[]): void {
  const isCandidate = (element: HTMLElement): boolean => {
    const { width, left, right } = element.getBoundingClientRect();
    const isInSight = element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
    const isPlain =
      element.childElementCount === 0 && /\S\s+\S/.test(element.innerText) && element.innerText.length > 12;
    const isMeant = element.closest('pre,code,a,.carousel,.text-truncate,[aria-hidden=true],details');
    // What is added to a shortened text would be out of sight.
    const isShortened = getComputedStyle(element).overflow !== 'visible';
    return isInSight && isPlain && !isMeant && !isShortened && width > 150 && left >= 0 && right <= innerWidth;
  };
  const candidates = [...document.querySelectorAll<HTMLElement>('p,li,h2,h3,h4,h5,dd,td,div')].filter(isCandidate);
  for (const { id, draw, text, style, append, first } of plants) {
    if (first) document.body.insertAdjacentHTML('afterbegin', first.replaceAll('ID', id));
    if (first && !append) continue;
    let [element] = candidates.splice(Math.floor(draw * candidates.length), 1);
    if (!element) {
      element = document.createElement('p');
      // The end of the body may lie under a side bar.
      const content = [...document.querySelectorAll('p,h1,h2')].find(({ clientWidth }) => clientWidth > 300);
      (content?.parentElement ?? document.querySelector('main') ?? document.body).append(element);
      element.textContent = 'Everything that you need to know about your order';
    }
    if (append) element.insertAdjacentHTML('beforeend', append.replaceAll('ID', id));
    else element.id = id;
    if (text) element.textContent = text;
    if (style) element.style.cssText += `;display: block; ${style}`;
  }
}

function sourceOf(folder: string, page: string): string {
  const files = [page, `${page}.html`, `${page}/index.html`, 'index.html'].map((file) => path.join(folder, file));
  return readFileSync(files.find((file) => existsSync(file) && statSync(file).isFile()) ?? '', 'utf8');
}

/** Plants each rule's twenty forms, one of each on a page, and says whether enough of them were found. */
export async function measureRecall(subject: Subject, seed: number): Promise<boolean> {
  const { checks, forms } = subject;
  const random = seeded(seed);
  const photo = bitmap(200, 100);
  const rules = Object.keys(forms);
  const missed: { rule: string; where: string; form: Form }[] = [];
  let turn = seed;
  for (const name of SITES) {
    const { folder, pages: all } = { ...DEVELOPMENT, ...HELD_OUT }[name]?.() ?? { folder: '', pages: [] };
    const offset = Math.floor(random() * all.length);
    const pages = spread([...all.slice(offset), ...all.slice(0, offset)], PAGES_PER_SITE);
    const plantsByPage = new Map(
      pages.map((page) => {
        turn++;
        const plantOf = (rule: string): Plant => ({
          ...forms[rule]?.[turn % 20],
          id: `planted-${path.basename(rule)}`,
          draw: random(),
        });
        return [page, rules.map(plantOf)];
      }),
    );
    const server = await listen((request, response) => {
      const { pathname } = new URL(request.url ?? '/', 'http://host');
      const plants = JSON.stringify(plantsByPage.get(pathname))?.replaceAll('<', '\\u003c');
      const script = `<script>addEventListener('load', () => setTimeout(${plant}, 500, ${plants}))</script>`;
      if (pathname === PHOTO) response.writeHead(200, { 'content-type': 'image/bmp' }).end(photo);
      else if (!plants) send(request, pathname, { root: folder, extensions: ['html'] }).pipe(response);
      else
        response
          .writeHead(200, { 'content-type': 'text/html; charset=utf-8' })
          .end(sourceOf(folder, pathname) + script);
    });
    const flags = ['--checks', checks.join(), '--screenshots', '0', '--viewports', '1280x720', '--concurrency', '2'];
    const { findings } = await auditPages(server.origin + pages[0], pages, ...flags, ...rulesOf(subject));
    server.close();
    for (const [page, plants] of plantsByPage) {
      for (const [index, { id, draw, ...form }] of plants.entries()) {
        const rule = rules[index] ?? '';
        const isIt = (finding: (typeof findings)[number]): boolean =>
          finding.rule === rule && finding.page === server.origin + page && JSON.stringify(finding).includes(id);
        if (!findings.some(isIt)) missed.push({ rule, where: name + page, form });
      }
    }
  }
  const planted = SITES.length * PAGES_PER_SITE;
  const found = (rule: string): number => planted - missed.filter((miss) => miss.rule === rule).length;
  printTable(`Faults planted on ${SITES.length} sites, seed ${seed}`, [
    ['Rule', 'Planted', 'Found'],
    ...rules.map((rule) => [rule, planted, found(rule)]),
  ]);
  for (const { rule, where, form } of missed) console.log(`Missed: ${rule} on ${where}: ${JSON.stringify(form)}`);
  return rules.every((rule) => found(rule) >= TO_FIND);
}
