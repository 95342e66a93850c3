import type { Screenshot } from '../../model/result.js';
import type { Severity } from '../../model/severity.js';
import { count, truncate } from '../../model/text.js';
import type { Evidence } from '../evidence.js';
import { capitalise, ignoreEntry, number, standingOf } from '../wording.js';
import { html, icon, type Markup, prose } from './markup.js';
import { anchorOf, type Card, fromRanges, type Site } from './model.js';

/** One problem. Node draws the first ones with this, and the report's script the rest. */

const PAGES_SHOWN = 3;

export function severityBadge(severity: Severity): Markup {
  return html`<span class="badge ${severity}">${capitalise(severity)}</span>`;
}

export function pageLink(path: string, origin: string): Markup {
  const label = html`<code>${truncate(path, 200)}</code>`;
  return origin && path.startsWith('/') ? html`<a href="${origin}${path}">${label}</a>` : label;
}

export function pageItems(indexes: number[], { paths, origin }: Site): Markup {
  return html`${indexes.map((index) => html`<li>${pageLink(paths[index] ?? '', origin)}</li>`)}`;
}

function row(label: string, value: Markup): Markup {
  return html`<div><dt>${label}</dt><dd>${value}</dd></div>`;
}

function where(card: Card, site: Site): Markup {
  const pages = fromRanges(card.pages);
  const rest = pages.length - PAGES_SHOWN;
  return row(
    pages.length === 1 ? 'Page' : count(pages.length, 'page'),
    html`<ul class="paths">${pageItems(pages.slice(0, PAGES_SHOWN), site)}
      ${rest > 0 && html`<li><button type="button" class="plain" data-all-pages="${card.id}">and ${number(rest)} more</button></li>`}
    </ul>`,
  );
}

function example(evidence: Evidence): Markup {
  return html`<dl class="example">${evidence.map(([label, value]) => row(label, html`<code>${value}</code>`))}</dl>`;
}

function details(card: Card): Markup {
  const accept = html`<div class="accept">
    <p>To accept this problem, add this to the config file:</p>
    <pre><code>${ignoreEntry(card.id)}</code></pre>
    <button type="button" class="button" data-copy="${card.id}">Copy the entry</button>
  </div>`;
  return html`<details>
    <summary>Evidence${card.state !== 'ignored' && ' and ignore entry'}</summary>
    <p>Problem <code>${card.id}</code>, from ${count(card.findings, 'finding')}. ${card.grouping}</p>
    ${card.examples?.map(example)}
    ${card.state !== 'ignored' && accept}
  </details>`;
}

function figure({ dataUrl, width, height, viewport }: Screenshot): Markup {
  return html`<figure>
    <button type="button" class="shot" data-zoom aria-label="Enlarge the screenshot">
      <img src="${dataUrl}" width="${width}" height="${height}" alt="The page, with the faulty element outlined">
    </button>
    <figcaption>Viewport ${viewport.replace('x', ' × ')}</figcaption>
  </figure>`;
}

/** `translate="no"` marks it as quoted, which also keeps an audit of the report from finding the site's typos again. */
export function problemCard(card: Card, site: Site, screenshot?: Screenshot): Markup {
  const anchor = anchorOf(card.id);
  const showsState = site.compared || card.unsteady || card.state === 'ignored';
  return html`<article class="card problem" id="${anchor}" tabindex="-1" translate="no">
    <div class="tags">
      ${severityBadge(card.severity)}
      ${showsState && html`<span class="tag ${card.state}" title="${card.uncompared ?? ''}">${capitalise(standingOf(card))}</span>`}
      ${card.blocking && html`<span class="tag blocking">Fails the run</span>`}
      <code class="rule">${card.rule}</code>
      <a class="permalink" href="#${anchor}" aria-label="Link to problem ${card.id}">${icon('link')}</a>
    </div>
    <div class="story">
      <h3>${prose(card.title)}</h3>
      ${card.observed && html`<p class="observed">${prose(card.observed)}</p>`}
      <dl>
        ${card.fix && row('Fix', html`${prose(card.fix)} ${card.help && html`<a href="${card.help}">Help page</a>`}`)}
        ${where(card, site)}
        ${card.control && row('Shown by', html`a click on “${card.control}”`)}
        ${card.source && row('Source', html`<code>${card.source}</code>`)}
        ${showsState && card.reason && card.state !== 'ignored' && row(`Why ${standingOf(card)}`, prose(card.reason))}
        ${card.ignored && row('Ignored', prose(card.ignored))}
      </dl>
    </div>
    ${screenshot && figure(screenshot)}
    ${details(card)}
  </article>`;
}
