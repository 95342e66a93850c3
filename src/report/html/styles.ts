const LIGHT = `
  color-scheme: light;
  --page: #f5f6f8; --card: #fff; --well: #f1f3f6; --line: #dfe3e9; --edge: #8a93a1;
  --text: #171c26; --muted: #555f6f; --accent: #2450c8; --shadow: 0 1px 2px #171c260d;
  --red: #b3202a; --red-wash: #fdeaea; --orange: #a2440a; --orange-wash: #ffeedd;
  --yellow: #735a00; --yellow-wash: #fcf4cd; --blue: #1f55b3; --blue-wash: #e6effd;
  --green: #166b39; --green-wash: #e2f6e9;`;

const DARK = `
  color-scheme: dark;
  --page: #0e1117; --card: #171b23; --well: #212732; --line: #2c3340; --edge: #6c7789;
  --text: #e8ebf1; --muted: #a3adbd; --accent: #8fb1ff; --shadow: none;
  --red: #ff9a9a; --red-wash: #3e1c21; --orange: #ffb577; --orange-wash: #3b2615;
  --yellow: #ecd372; --yellow-wash: #342e14; --blue: #9cc0ff; --blue-wash: #192a47;
  --green: #7edba1; --green-wash: #14321f;`;

const BASE = `
:root { ${LIGHT} }
@media screen { :root[data-theme=dark] { ${DARK} } }
@media screen and (prefers-color-scheme: dark) { :root:not([data-theme=light]) { ${DARK} } }
.critical, .failed { --tone: var(--red); --wash: var(--red-wash); }
.major, .error { --tone: var(--orange); --wash: var(--orange-wash); }
.minor { --tone: var(--yellow); --wash: var(--yellow-wash); }
.info { --tone: var(--blue); --wash: var(--blue-wash); }
.passed { --tone: var(--green); --wash: var(--green-wash); }
.none { --tone: var(--muted); --wash: var(--well); }

* { box-sizing: border-box; margin: 0; }
[hidden], .scripted .unscripted { display: none !important; }
html:not(.scripted) :is(form, .button) { display: none !important; }
html { scrollbar-gutter: stable; background: var(--page); -webkit-text-size-adjust: 100%; }
body {
  max-width: 70rem; margin: 0 auto; padding: 0 1.5rem; color: var(--text); overflow-wrap: anywhere;
  font: .9375rem/1.5 -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif;
}
ul { padding: 0; list-style: none; }
a { color: var(--accent); text-underline-offset: .15em; }
code { font: .9em ui-monospace, SFMono-Regular, Menlo, Consolas, "Liberation Mono", monospace; }
button, input, select { font: inherit; color: inherit; }
button, summary, select, .chip { cursor: pointer; }
svg { flex: none; width: 1.1rem; height: 1.1rem; fill: none; stroke: currentColor; stroke-width: 2; stroke-linecap: round; stroke-linejoin: round; }
:focus-visible, .chip:has(:focus-visible) { outline: 2px solid var(--accent); outline-offset: 2px; }
dt, .aside, footer { color: var(--muted); }
footer { padding: 2rem 0; font-size: .8125rem; text-align: center; }

.card { border: 1px solid var(--line); border-radius: .75rem; background: var(--card); box-shadow: var(--shadow); }
.empty { padding: 3rem 1rem; color: var(--muted); text-align: center; }
.aside { margin: .75rem 0; }
.button {
  display: inline-flex; align-items: center; gap: .4rem; padding: .3rem .75rem; font-size: .875rem; white-space: nowrap;
  border: 1px solid var(--line); border-radius: .5rem; background: var(--card);
}
.button:hover, .chip:hover { border-color: var(--edge); }
.plain { padding: 0; border: 0; background: none; color: var(--accent); text-decoration: underline; text-underline-offset: .15em; }
.tags { display: flex; flex-wrap: wrap; align-items: center; gap: .4rem; }
.badge, .tag { padding: .05rem .55rem; border: 1px solid transparent; border-radius: 1rem; font-size: .78rem; font-weight: 600; white-space: nowrap; }
.badge { background: var(--wash); color: var(--tone); }
.tag { border-color: var(--line); color: var(--muted); }
.tag.new { border-color: currentColor; color: var(--accent); }
.tag.blocking { border-color: currentColor; color: var(--red); }
.paths { display: flex; flex-wrap: wrap; align-items: baseline; gap: .25rem .4rem; }
.paths code { display: inline-block; min-width: 1.5rem; padding: 0 .45rem; border-radius: .35rem; background: var(--well); font-size: .8125rem; line-height: 1.5rem; }
.paths a { display: inline-block; text-decoration: none; }
.paths a:hover code { text-decoration: underline; }
.paths button { min-height: 1.5rem; font-size: .875rem; }`;

const TOP = `
.masthead { display: flex; align-items: center; justify-content: space-between; gap: 1rem; padding: 1.1rem 0; }
.masthead p { display: flex; flex-wrap: wrap; gap: 0 .75rem; }
.masthead time { color: var(--muted); }
#theme[aria-pressed=true] svg { fill: currentColor; }
.verdict { display: grid; grid-template-columns: auto minmax(0, 1fr) auto; align-items: center; gap: 1rem 1.25rem; padding: 1.5rem; border-top: 3px solid var(--tone); }
.seal { display: grid; place-items: center; align-self: start; width: 3.25rem; height: 3.25rem; border-radius: 50%; background: var(--tone); color: var(--card); }
.seal svg { width: 1.9rem; height: 1.9rem; stroke-width: 2.6; }
h1 { font-size: 1.65rem; line-height: 1.2; letter-spacing: -.02em; }
.reason { margin-top: .3rem; font-size: 1rem; }
.scope { margin-top: .3rem; color: var(--muted); font-size: .875rem; }
.scope a { display: block; width: fit-content; margin-top: .15rem; }
.scope strong { color: var(--text); }
.scores { display: grid; grid-template-columns: repeat(4, 1fr); gap: .5rem; }
.scores div { display: flex; flex-direction: column-reverse; min-width: 4.9rem; padding: .6rem .4rem; border-radius: .6rem; background: var(--wash); text-align: center; white-space: nowrap; }
.scores dt { color: var(--tone); font-size: .8125rem; }
.scores dd { color: var(--tone); font-size: 1.6rem; font-weight: 700; line-height: 1.15; }
.warning { grid-column: 1 / -1; padding: .6rem .9rem; border-radius: .5rem; background: var(--yellow-wash); }

nav { display: flex; flex-wrap: wrap; gap: 0 1.6rem; margin: 1rem 0; border-bottom: 1px solid var(--line); }
nav a { margin-bottom: -1px; padding: .65rem 0; border-bottom: 2px solid transparent; color: var(--muted); font-weight: 600; text-decoration: none; }
nav a:hover, nav a[aria-current] { color: var(--text); }
nav a[aria-current] { border-color: var(--accent); }
nav span { padding: .1rem .45rem; border-radius: 1rem; background: var(--line); color: var(--text); font-size: .75rem; }
.view { scroll-margin-top: 100vh; }
.view > h2, .view > h3 { margin: 1.5rem 0 .6rem; font-size: 1.05rem; }
html:not(.scripted) .view { scroll-margin-top: 0; }
.scripted .view > h2 { position: absolute; width: 1px; height: 1px; margin: 0; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }

form, .chips { display: flex; flex-wrap: wrap; gap: .5rem; }
.search { position: relative; flex: 1 1 14rem; }
.search svg { position: absolute; top: .6rem; left: .7rem; color: var(--muted); }
.search input, select, .chip { height: 2.3rem; padding: 0 .7rem; border: 1px solid var(--line); border-radius: .5rem; background: var(--card); font-size: .875rem; }
.search input { width: 100%; padding-left: 2.2rem; }
.select { position: relative; width: 10.5rem; }
.select svg { position: absolute; top: .65rem; right: .55rem; width: 1rem; height: 1rem; color: var(--muted); pointer-events: none; }
.select select { width: 100%; padding-right: 1.9rem; text-overflow: ellipsis; appearance: none; }
::placeholder { color: var(--muted); }
.chip { display: flex; align-items: center; gap: .4rem; white-space: nowrap; }
.chip input { accent-color: var(--tone); outline: none; }
.chip:has(:checked) { border-color: var(--tone); background: var(--wash); color: var(--tone); }
.showing { display: flex; flex-wrap: wrap; gap: 0 1rem; margin: .8rem 0; color: var(--muted); font-size: .875rem; }`;

const LISTS = `
.problem { display: grid; grid-template-columns: minmax(0, 1fr) auto; margin-bottom: .8rem; padding: 1rem 1.25rem .75rem; scroll-margin-top: 1rem; }
.problem.linked { border-color: var(--accent); box-shadow: 0 0 0 1px var(--accent); outline: none; }
.problem > :is(.tags, details) { grid-column: 1 / -1; }
.problem > .tags { position: relative; padding-right: 2rem; }
.rule { margin-left: .2rem; color: var(--muted); font-size: .78rem; }
.permalink { position: absolute; top: -.25rem; right: -.4rem; display: grid; padding: .4rem; border-radius: .4rem; color: var(--muted); }
.permalink:hover { background: var(--well); color: var(--accent); }
.story h3 { margin-top: .55rem; font-size: 1.1rem; line-height: 1.35; }
.story h3 code { font-weight: inherit; }
.observed { margin-top: .2rem; color: var(--muted); }
.story dl { margin-top: .6rem; }
:where(.story dl, .example, .facts) > div { display: grid; grid-template-columns: var(--label, 4.6rem) minmax(0, 1fr); align-items: baseline; gap: .6rem; padding: .1rem 0; }
.story dt { font-size: .8125rem; }
figure { width: min(26rem, 38vw); margin: .55rem 0 0 1.5rem; }
.shot { display: grid; place-items: center; width: 100%; padding: 0; overflow: hidden; border: 1px solid var(--line); border-radius: .5rem; background: var(--well); cursor: zoom-in; }
.shot img { width: auto; height: auto; max-width: 100%; max-height: 14rem; }
figcaption { margin-top: .2rem; color: var(--muted); font-size: .75rem; text-align: right; }
details { margin-top: .4rem; font-size: .875rem; }
summary { width: fit-content; padding: .2rem 0; color: var(--muted); }
summary:hover { color: var(--text); }
details > :not(summary) { margin: .5rem 0; }
.example, pre { --label: 6rem; padding: .6rem .8rem; border-radius: .5rem; background: var(--well); }
pre { margin: .4rem 0 .5rem; white-space: pre-wrap; }
#more { display: flex; margin: 1.25rem auto 0; padding: .55rem 1.5rem; }

.rows > li { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: .4rem 1rem; padding: .7rem 1.25rem; }
.rows > li + li, .facts > div + div { border-top: 1px solid var(--line); }
.rows .button { margin-left: .4rem; }
.subject { flex: 1 1 20rem; }
.subject > :is(p, ul) { color: var(--muted); font-size: .8125rem; }
.subject > ul { margin-top: .25rem; }
.subject > :is(a, code) { display: inline-block; min-height: 1.5rem; }
.facts > div { --label: 9rem; padding: .6rem 1.25rem; }

dialog { max-width: 94vw; max-height: 94vh; margin: auto; padding: .75rem; border: 1px solid var(--line); border-radius: .75rem; background: var(--card); color: var(--text); }
dialog::backdrop { background: #000a; }
dialog .button { display: flex; margin: 0 0 .6rem auto; }
dialog img { display: block; max-width: 100%; height: auto; }`;

const NARROW = `
@media (max-width: 52rem) {
  .verdict { grid-template-columns: auto minmax(0, 1fr); }
  .scores { grid-column: 1 / -1; }
  .scores div { min-width: 0; }
  .problem { display: block; }
  figure { width: auto; margin-left: 0; }
  .search { flex-basis: 100%; }
  .search input { font-size: 1rem; }
}
@media (max-width: 30rem) {
  html { scrollbar-gutter: auto; }
  body { padding: 0 .75rem; }
  .verdict { gap: .5rem .75rem; padding: 1rem; }
  .words { display: contents; }
  .words p { grid-column: 1 / -1; margin: 0; }
  .seal { width: 2.25rem; height: 2.25rem; }
  .seal svg { width: 1.4rem; height: 1.4rem; }
  h1 { font-size: 1.35rem; }
  .scores dd { font-size: 1.3rem; }
  nav { gap: 0 .8rem; font-size: .8125rem; }
  .chips { width: 100%; }
  .chip { flex: 1 1 auto; }
  .select { flex: 1 1 0; }
  .chips { gap: .3rem; }
  .chip { justify-content: center; gap: .3rem; padding: 0 .4rem; }
  .problem, .rows > li, .facts > div { padding-inline: 1rem; }
  .story dl { --label: 3.9rem; }
  .story h3 { font-size: 1rem; }
  .rule { margin: 0; }
  .facts > div { --label: 6.5rem; }
  .rows .button { margin: 0; }
  .example > div { display: block; }
}
@media print {
  form, nav, .button, .permalink { display: none !important; }
  .problem { break-inside: avoid; }
}`;

export const STYLES = [BASE, TOP, LISTS, NARROW].join('\n');
