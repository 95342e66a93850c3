import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { assetPath } from '../model/assets.js';
import type { AuditResult, Status, Summary } from '../model/result.js';
import { compareText, oneLine, truncate } from '../model/text.js';
import { Addresses } from './addresses.js';
import { condenseGaps, countPages, type RankedPage, rankPages } from './digest.js';
import { problemCard } from './html/card.js';
import { CHANGES_STYLES, changesView } from './html/changes-view.js';
import { type CardContext, fitCards, fullCard } from './html/data.js';
import { html, Markup, scriptJson } from './html/markup.js';
import { BATCH, type ReportData, type Site } from './html/model.js';
import { fixedView, gapsView, pagesView, runView } from './html/other-views.js';
import { problemsView } from './html/problems-view.js';
import { STYLES } from './html/styles.js';
import { masthead, verdict } from './html/verdict.js';
import { headline, number, openProblems, wasCompared } from './wording.js';

/** Under 15 MB, with room for the note on what was left out. */
const MAX_BYTES = 14_900_000;
const IMAGE_DATA = /^data:image\/(png|jpeg|webp);base64,/;
const FAVICON_COLOURS: Record<Status, string> = { passed: '#15803d', failed: '#c62828', error: '#b45309' };

interface View {
  id: string;
  title: string;
  size?: number;
  body: Markup;
}

/** The first batch, and every problem with a screenshot: images stand once, in the markup and not in the JSON. */
function drawnCards({ summary, screenshots }: AuditResult, site: Site, context: CardContext): Markup[] {
  const shots = new Map(
    screenshots.filter((shot) => IMAGE_DATA.test(shot.dataUrl)).map((shot) => [shot.problem, shot]),
  );
  return summary.problems
    .filter(({ id }, index) => index < BATCH || shots.has(id))
    .map((problem) => problemCard(fullCard(problem, context), site, shots.get(problem.id)));
}

function otherViews({ summary, changes = [] }: AuditResult, pages: RankedPage[], context: CardContext): View[] {
  const gaps = condenseGaps(summary.notChecked);
  return [
    { id: 'changes', title: 'What changed', size: changes.length, body: changesView(changes, context.addresses) },
    { id: 'pages', title: 'Pages', size: countPages(pages), body: pagesView(pages, context) },
    { id: 'fixed', title: 'Fixed', size: summary.fixed.length, body: fixedView(summary, context.addresses) },
    { id: 'not-checked', title: 'Not checked', size: gaps.length, body: gapsView(gaps, context.addresses) },
    { id: 'run', title: 'Run', body: runView(summary) },
  ].filter(({ size }) => size !== 0);
}

function head(summary: Summary, addresses: Addresses, script: string): Markup {
  const hash = createHash('sha256').update(script).digest('base64');
  // Should page text ever become markup, it can still neither run nor load anything.
  const policy = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${hash}'; base-uri 'none'; form-action 'none'`;
  const dot = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" fill="${FAVICON_COLOURS[summary.status]}"/></svg>`;
  const title = [headline(summary), truncate(oneLine(addresses.shortSite), 100)].filter(Boolean).join(' · ');
  return html`<head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="referrer" content="no-referrer">
    <meta name="description" content="The verdict of a site audit, and the problems that it found.">
    <title translate="no">${title}</title>
    <link rel="icon" href="data:image/svg+xml,${encodeURIComponent(dot)}">
    <style>${new Markup(STYLES + CHANGES_STYLES)}</style>
  </head>`;
}

function body(summary: Summary, addresses: Addresses, views: View[]): Markup {
  const tab = ({ id, title, size }: View): Markup =>
    html`<a href="#${id}">${title}${size !== undefined && html` <span>${number(size)}</span>`}</a>`;
  const section = ({ id, title, body }: View): Markup =>
    html`<section class="view" id="${id}" aria-labelledby="${id}-title"><h2 id="${id}-title">${title}</h2>${body}</section>`;
  return html`${masthead(summary, addresses)}
    <main>
      ${verdict(summary)}
      <nav aria-label="Views">${views.map(tab)}</nav>
      ${views.map(section)}
    </main>
    <footer translate="no">${summary.tool.name} ${summary.tool.version}</footer>
    <dialog id="zoom" aria-label="Screenshot"><button type="button" class="button">Close</button></dialog>`;
}

/** report.html: one file that needs no network. */
export function renderHtml(result: AuditResult): string {
  const { summary } = result;
  const addresses = new Addresses(summary);
  const pages = rankPages(result);
  const urls = [...new Set([...pages.map(({ url }) => url), ...summary.problems.flatMap((p) => p.pages)])].sort(
    compareText,
  );
  const context = { addresses, pageIndex: new Map(urls.map((url, index) => [url, index])) };
  const site = {
    paths: urls.map((url) => addresses.label(url)),
    origin: addresses.publicOrigin,
    compared: wasCompared(summary),
  };
  const script = readFileSync(assetPath('report.browser.js'), 'utf8');
  const drawn = drawnCards(result, site, context);
  const others = otherViews(result, pages, context);

  const document = (data: ReportData, shortened: number): string => {
    const problems = problemsView(summary, drawn, { shortened, lost: summary.problems.length - data.cards.length });
    return html`<!doctype html>
      <html lang="en">
      ${head(summary, addresses, script)}
      <body>
      ${body(summary, addresses, [{ id: 'problems', title: 'Problems', size: openProblems(summary).length, body: problems }, ...others])}
      <script type="application/json" id="data">${new Markup(scriptJson(data))}</script>
      <!-- The script includes pixelmatch. ${readFileSync(assetPath('vendor/pixelmatch/LICENSE'), 'utf8')} -->
      <script>${new Markup(script)}</script>
      </body>
      </html>
    `.source;
  };
  const room = MAX_BYTES - Buffer.byteLength(document({ ...site, cards: [] }, 0));
  const { cards, shortened } = fitCards(summary.problems, room, context);
  return document({ ...site, cards }, shortened);
}
