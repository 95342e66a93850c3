import { audit } from './run.js';
import { serve } from './site.js';

export const PROSE =
  'Our teas come from small gardens in the hills, where the leaves are picked by hand each spring. We taste every batch before we buy it, and pack it in the week that it arrives.';

export const STYLES = `body{margin:0;font:17px/1.5 sans-serif;color:#222}header,footer{display:flex;gap:24px;padding:16px;background:#eee}
a{color:#14468c;padding:4px}main{padding:16px;max-width:40rem}button{padding:8px}.list{display:none}.list.open{display:block}
#burger{display:none}@media (max-width:500px){#burger{display:block}header nav{display:none}header nav.open{display:block}}`;

export const SCRIPT = `for (const button of document.querySelectorAll('[data-opens]'))
  button.addEventListener('click', () => document.getElementById(button.dataset.opens).classList.toggle('open'));`;

/** A page of a small site with a frame, a stylesheet, a menu and a phone's menu. */
export function shopPage(
  name: string,
  { main = `<h1>${name}</h1><p>${name}: ${PROSE}</p>`, head = '', tail = '' } = {},
) {
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>${name}</title><meta name="description" content="About ${name}"><link rel="stylesheet" href="/site.css">${head}</head><body>
<header><button id="burger" aria-label="Menu" data-opens="pages">☰</button><nav id="pages"><a href="/">Home</a> <a href="/teas">Teas</a> <a href="/about">About</a></nav>
<button aria-expanded="false" data-opens="help">Help</button><p id="help" class="list">Call us on weekdays</p></header>
<main>${main}</main><footer>The tea shop</footer><script src="/site.js"></script>${tail}</body></html>`;
}

export const shopRoutes = (page = shopPage) => ({
  '/': page('Home'),
  '/teas': page('Teas'),
  '/about': page('About'),
  '/site.css': STYLES,
  '/site.js': SCRIPT,
});

/** Audits each page of a table once, and gives the rules that it broke. */
export async function rulesOfPages(pages: Record<string, string>, check: string, ...args: string[]) {
  const paths = Object.keys(pages).map((_, index) => `/p${index}`);
  const site = await serve({
    ...shopRoutes(),
    ...Object.fromEntries(Object.values(pages).map((page, index) => [paths[index], page])),
  });
  const run = await audit(
    site.url,
    check,
    '--no-interact',
    '--concurrency',
    '8',
    ...paths.flatMap((path) => ['--page', path]),
    ...args,
  );
  const rulesAt = (path) =>
    run.findings
      .filter(({ page }) => page === site.origin + path)
      .map(({ rule }) => rule)
      .join();
  return { ...run, rules: Object.fromEntries(Object.keys(pages).map((name, index) => [name, rulesAt(paths[index])])) };
}

export const each = (table, value) => Object.fromEntries(Object.keys(table).map((name) => [name, value]));
