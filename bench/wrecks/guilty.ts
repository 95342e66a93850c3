import { pick } from '../changes/pull-requests.js';
import { filesIn } from '../sites.js';
import { addScript, addStyle, append, edit, type Mutation, replaceContent } from './mutation.js';

const GONE = ['content/blank', 'regression/content-lost'];
const FULL = 'position:fixed;inset:0;z-index:99999';
const SPIN = '<style>@keyframes turn{to{transform:rotate(1turn)}}</style>';
const WHEEL =
  'width:40px;height:40px;margin:auto;border:4px solid #888;border-top-color:transparent;border-radius:50%;animation:turn 1s linear infinite';

const SKELETONS = [
  '<div class="skeleton" style="height:24px;margin:16px;background:#ddd"></div>'.repeat(5),
  '<div aria-busy="true" style="height:200px;background:#eee"></div>',
  '<p>Loading…</p>',
];
const APOLOGIES = [
  '<div role="alert"><h2>Something went wrong</h2><button>Try again</button></div>',
  '<div role="alert"><h2>Jokin meni pieleen</h2><button onclick="location.reload()">Yritä uudelleen</button></div>',
  '<div class="ErrorBoundary_root__x1y2z"><p role="alert">Bir sorun var.</p></div>',
  '<h2>Application error: a client-side exception has occurred (see the browser console for more information).</h2>',
];
const TRACE = `<pre>TypeError: Cannot read properties of undefined (reading 'map')
    at renderList (/srv/app/views/list.js:14:22)
    at Layer.handle (/srv/app/node_modules/express/lib/router/layer.js:95:5)</pre>`;
const deafen = (when: string): string =>
  `<script>for (const type of ['click', 'mousedown', 'pointerdown', 'mouseover', 'mouseenter']) addEventListener(type, (event) => { if (${when} && event.target.closest?.('button,[href="#"]')) { event.stopImmediatePropagation(); event.preventDefault(); } }, true)</script>`;

export const WRECKS: Record<string, Mutation> = {
  'stylesheet not linked': {
    rules: ['regression/styles-lost'],
    appliesTo: ({ isApp }) => !isApp,
    apply: (subject) =>
      edit(subject, subject.pages, (html) =>
        html.replace(/<link\b[^>]*stylesheet[^>]*>|<style\b[\s\S]*?<\/style>|\\"rel\\":\\"stylesheet\\",/g, ''),
      ),
  },
  'stylesheet built empty': {
    rules: ['regression/styles-lost'],
    appliesTo: ({ isApp }) => !isApp,
    apply: ({ checkout }) => {
      for (const file of filesIn(checkout.root, '.css')) checkout.write(file, '/* built */');
    },
  },
  'body emptied': { rules: GONE, apply: (subject) => addScript(subject, "document.body.innerHTML = ''") },
  'main region emptied': { rules: GONE, apply: (subject) => replaceContent(subject, '') },
  'endless skeleton': {
    rules: ['content/stuck-loading', ...GONE],
    apply: (subject) => replaceContent(subject, pick(SKELETONS, subject.random)),
  },
  'error boundary': {
    rules: ['content/error-screen'],
    apply: (subject) => replaceContent(subject, pick(APOLOGIES, subject.random)),
  },
  'content at opacity 0': { rules: GONE, apply: (subject) => addStyle(subject, `${subject.site.content}{opacity:0}`) },
  'transparent layer': {
    rules: ['layout/covered'],
    apply: (subject) =>
      append(
        subject,
        `<div class="backdrop" style="${FULL};${pick(['', 'background:#000;opacity:0'], subject.random)}"></div>`,
      ),
  },
  'no menu opens': {
    rules: ['regression/dead-control'],
    appliesTo: ({ menus }) => menus !== undefined,
    apply: (subject) =>
      edit(subject, subject.checkout.pages, (html) =>
        html.includes('data-toggle=')
          ? html.replace(/data-(toggle|widget)=/g, 'data-bs-$1=')
          : html.replace('<head>', `<head>${deafen('true')}`),
      ),
  },
  "the phone's menu alone": {
    rules: ['regression/dead-control'],
    appliesTo: ({ menus }) => menus !== undefined,
    apply: (subject) =>
      edit(subject, subject.checkout.pages, (html) => html.replace('<head>', `<head>${deafen('innerWidth < 600')}`)),
  },
  'overflow hidden on the root': {
    rules: ['layout/unscrollable'],
    apply: (subject) =>
      addStyle(
        subject,
        pick(['html{overflow:hidden!important}', 'html,body{height:100%;overflow:hidden!important}'], subject.random),
        subject.checkout.pages,
      ),
  },
  'nameless spinner': {
    rules: ['content/stuck-loading', ...GONE],
    apply: (subject) => replaceContent(subject, `${SPIN}<div style="${WHEEL}"></div>`),
  },
  'loading screen stays': {
    rules: ['content/stuck-loading'],
    apply: (subject) =>
      append(
        subject,
        `${SPIN}<div id="splash" style="${FULL};display:flex;background:#fff"><div style="${WHEEL}"></div></div>`,
      ),
  },
  'stack trace': { rules: ['content/error-screen'], apply: (subject) => replaceContent(subject, TRACE) },
  'body left invisible': { rules: GONE, apply: (subject) => addStyle(subject, 'body{visibility:hidden}') },
  'content not displayed': {
    rules: GONE,
    apply: (subject) => addStyle(subject, `${subject.site.content}{display:none!important}`),
  },
  'pointer events left off': {
    rules: ['layout/covered'],
    apply: (subject) => addScript(subject, "document.body.style.pointerEvents = 'none'"),
  },
};
