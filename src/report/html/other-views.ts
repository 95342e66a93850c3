import type { PageMetrics, Summary } from '../../model/result.js';
import { SEVERITIES } from '../../model/severity.js';
import { count, oneLine, truncate } from '../../model/text.js';
import type { Addresses } from '../addresses.js';
import type { GapGroup, RankedPage } from '../digest.js';
import { number, runFacts, staleIgnore } from '../wording.js';
import { pageLink, severityBadge } from './card.js';
import type { CardContext } from './data.js';
import { html, type Markup } from './markup.js';
import { sentence } from './verdict.js';

const PAGE_ROWS = 1000;
const ROWS = 200;
const PAGES_NAMED = 5;

function list<T>(items: T[], draw: (item: T) => Markup, limit = ROWS, file = 'summary.json'): Markup {
  const rest = items.length - limit;
  return html`<ul class="card rows" translate="no">${items.slice(0, limit).map((item) => html`<li>${draw(item)}</li>`)}</ul>
    ${rest > 0 && html`<p class="aside">And ${number(rest)} more in <code>${file}</code>.</p>`}`;
}

function pageNames(pages: string[], addresses: Addresses): Markup {
  const named = pages.slice(0, PAGES_NAMED).map((page) => html`<li>${pageLink(addresses.label(page), '')}</li>`);
  const rest = pages.length - named.length;
  return html`<ul class="paths">${named}${rest > 0 && html`<li>and ${number(rest)} more</li>`}</ul>`;
}

function metricsText({ pageKb, requests, lcpMs, cls }: PageMetrics): string {
  const paint = lcpMs === null ? '' : ` · LCP ${number(Math.round(lcpMs))} ms`;
  return `${number(Math.round(pageKb))} kB · ${count(requests, 'request')}${paint} · CLS ${cls.toFixed(2)}`;
}

function pageRow({ url, audited, counts, total, partial }: RankedPage, { addresses, pageIndex }: CardContext): Markup {
  const path = addresses.label(url);
  const facts = [
    audited && truncate(oneLine(audited.title), 100),
    audited?.metrics && metricsText(audited.metrics),
    audited?.reused && 'accessibility results reused',
  ];
  const badges = SEVERITIES.filter((severity) => counts[severity] > 0).map(
    (severity) => html`<span class="badge ${severity}">${number(counts[severity])} ${severity}</span> `,
  );
  const show = html`<button type="button" class="button" data-page="${pageIndex.get(url)}">Show problems</button>`;
  return html`<div class="subject">${pageLink(path, addresses.publicOrigin)}<p>${facts.filter(Boolean).join(' · ')}</p></div>
    <div class="tags">${badges}${partial && html`<span class="tag">Partly checked</span> `}
      ${total > 0 ? show : html`<span class="tag">No problems found</span>`}</div>`;
}

export function pagesView(pages: RankedPage[], context: CardContext): Markup {
  return list(pages, (page) => pageRow(page, context), PAGE_ROWS, 'pages.jsonl');
}

export function fixedView({ fixed }: Summary, addresses: Addresses): Markup {
  return html`<p class="aside">The baseline had these problems, and their pages no longer do.</p>
    ${list(
      fixed,
      ({ title, severity, pages }) =>
        html`<div class="subject"><strong>${sentence(title, 300)}</strong>${pageNames(pages, addresses)}</div>
          ${severityBadge(severity)}`,
    )}`;
}

export function gapsView(gaps: GapGroup[], addresses: Addresses): Markup {
  return html`<p class="aside">The audit could not judge these, so they may hide problems.</p>
    ${list(
      gaps,
      ({ title, reason, pages }) =>
        html`<div class="subject"><div>${sentence(reason, 500)}</div>${pageNames(pages, addresses)}</div>
          <span class="tag">${title}</span>`,
    )}`;
}

export function runView(summary: Summary): Markup {
  const { notes, staleIgnores, settings } = summary;
  const facts = [...runFacts(summary), ...(settings ? [{ name: 'Checks', value: settings.checks.join(', ') }] : [])];
  const remarks = (heading: string, sentences: string[]): Markup | false =>
    sentences.length > 0 && html`<h3>${heading}</h3>${list(sentences, (text) => html`<div>${sentence(text)}</div>`)}`;
  return html`<dl class="card facts" translate="no">
      ${facts.map(({ name, value }) => html`<div><dt>${name}</dt><dd>${truncate(oneLine(value), 500)}</dd></div>`)}
    </dl>
    ${remarks('Notes', notes)}
    ${remarks('Ignore entries to clean up', staleIgnores.map(staleIgnore))}`;
}
