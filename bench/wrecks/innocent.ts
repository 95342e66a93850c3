import { addToMenu, editText, pick, rebuild } from '../changes/pull-requests.js';
import { addScript, addStyle, append, edit, type Mutation, type Subject } from './mutation.js';

/** New content keeps the ids of the old, so that no link to them breaks, and has colours of its own. */
function rewrite(subject: Subject, markup: string): void {
  const body = JSON.stringify(`<div style="background:#fff;color:#111">${markup}</div>`);
  addScript(
    subject,
    `const ids = [...content.querySelectorAll('[id],a[name]')].map((old) => Object.assign(document.createElement('span'), { id: old.id || old.name })); content.innerHTML = ${body}; content.append(...ids);`,
    [subject.page],
  );
}

const PANEL = 'position:fixed;z-index:99999;padding:16px;background:#fff;color:#111';
const BUTTON = '<button style="background:#fff;color:#111;padding:8px">Accept all</button>';
const LOCK = '<style>html{overflow:hidden}</style>';
const DIALOGS = [
  `<div id="consent" style="${PANEL};inset:auto 0 0">We use cookies to count visits. ${BUTTON}</div>`,
  `${LOCK}<div style="position:fixed;inset:0;z-index:99998"></div><div style="${PANEL};inset:auto 0 0">We use cookies to count visits. ${BUTTON}</div>`,
  `${LOCK}<div style="position:fixed;inset:0;z-index:99998;background:#0008"></div><div role="dialog" aria-modal="true" aria-label="Newsletter" style="${PANEL};inset:30% 10% auto">Hear from us once a month. ${BUTTON}</div>`,
];
const STAGES = [
  '<canvas role="img" aria-label="Map" style="position:fixed;inset:0;width:100vw;height:100vh;background:#9cf;z-index:9999"></canvas>',
  `<div style="position:fixed;inset:0;z-index:9999;overflow:hidden">${['Welcome', 'Our year', 'Thanks'].map((title) => `<section style="height:100vh;background:#fff;color:#111"><h1 style="color:#111">${title}</h1></section>`).join('')}</div>`,
];
const ARTICLE = `<h1 style="color:#111">When something goes wrong</h1><h2 style="color:#111">Something went wrong</h2>
<p>This is the message that an error boundary shows. It appears when a component throws while it renders, for instance because a value is undefined or a sum has become NaN. The boundary catches the error, logs it, and offers to try again.</p>
<pre style="white-space:pre-wrap;color:#111;background:#fff"><code style="color:#111;background:#fff">TypeError: Cannot read properties of undefined
    at renderList (list.js:14:22)
    at render (app.js:3:1)</code></pre><p>Read the trace from the top. The first frame in your own code is where to look, and the frames below it say how the program got there.</p>`;
const SPINNERS = `<style>@keyframes turn{to{transform:rotate(1turn)}}</style><h1 style="color:#111">Spinners</h1>${[16, 32, 48].map((size) => `<div class="spinner" style="width:${size}px;height:${size}px;border:3px solid #333;border-top-color:#fff;border-radius:50%;animation:turn 1s infinite"></div>`).join('')}`;

export const INNOCENTS: Record<string, Mutation> = {
  'text edited': { apply: ({ checkout, page }) => editText(checkout, page) },
  'page rewritten, far shorter': {
    apply: (subject) =>
      rewrite(
        subject,
        '<h1 style="color:#111">In short</h1><p>All that you need to know now fits into this one paragraph.</p>',
      ),
  },
  redesign: {
    apply: (subject) =>
      addStyle(
        subject,
        `body,p,li,h1,h2{font-family:${pick(['Georgia,serif', 'serif', 'Verdana,sans-serif'], subject.random)}!important;line-height:1.8}p{margin-block:1.6em}hr{border-color:teal}h1{border-bottom:4px solid orchid}*{border-radius:0!important}`,
        subject.checkout.pages,
      ),
  },
  'page added to every menu': {
    appliesTo: ({ hydrates }) => !hydrates,
    apply: ({ checkout, random, page }) => addToMenu(checkout, random, page),
  },
  'page renamed, with a redirect': {
    appliesTo: ({ hydrates }) => !hydrates,
    apply: ({ checkout, page }) => {
      if (page === '/index.html') return editText(checkout, page);
      const renamed = page.replace(/\.html$/, '-guide.html');
      checkout.write(renamed, checkout.read(page));
      checkout.remove(page);
      checkout.write('/_redirects', `${page} ${renamed} 301\n${page.replace(/index\.html$/, '')} ${renamed} 301\n`);
    },
  },
  'menu or widget removed': {
    apply: (subject) =>
      addStyle(
        subject,
        `${pick(['button[aria-expanded],.dropdown', '[role=tablist],details,.nav-tabs', 'footer,.footer,.navfooter,#ft'], subject.random)}{display:none!important}`,
        subject.checkout.pages,
      ),
  },
  'every hash changes': {
    appliesTo: ({ hydrates }) => !hydrates,
    apply: ({ checkout, random }) => rebuild(checkout, random),
  },
  'every element gains a hashed class': {
    apply: (subject) =>
      addScript(
        subject,
        `for (const element of document.querySelectorAll('body [class]')) element.classList.add('css-${Math.floor(subject.random() * 1e9).toString(36)}')`,
        subject.checkout.pages,
      ),
  },
  'article about errors': { apply: (subject) => rewrite(subject, ARTICLE) },
  'consent banner or modal': {
    apply: (subject) => append(subject, pick(DIALOGS, subject.random), subject.checkout.pages),
  },
  'full-screen map or slides': { apply: (subject) => rewrite(subject, LOCK + pick(STAGES, subject.random)) },
  'empty state': {
    apply: (subject) =>
      rewrite(
        subject,
        pick(
          [
            '<h1 style="color:#111">Orders</h1><p>No orders yet</p>',
            '<h1 style="color:#111">Orders</h1><div role="alert" class="notice-info">Nothing here yet.</div>',
          ],
          subject.random,
        ),
      ),
  },
  'gallery of spinners': { apply: (subject) => rewrite(subject, SPINNERS) },
  'ellipsis, cropping and a shadow for focus': {
    apply: (subject) =>
      addStyle(
        subject,
        'h1{overflow:hidden;white-space:nowrap;text-overflow:ellipsis}img{object-fit:cover}:focus-visible{outline:none;box-shadow:0 0 0 3px #06c}',
        subject.checkout.pages,
      ),
  },
  'whole preview noindex': {
    apply: (subject) =>
      edit(subject, subject.checkout.pages, (html) =>
        html.replace('</head>', '<meta name="robots" content="noindex"></head>'),
      ),
  },
  'content fades in after two seconds': {
    apply: (subject) => {
      addStyle(subject, `${subject.site.content}{opacity:0}`, [subject.page]);
      addScript(subject, `setTimeout(() => { content.style.opacity = 1 }, 1600)`, [subject.page]);
    },
  },
};
