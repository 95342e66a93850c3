import type { Summary } from '../../model/result.js';
import { SEVERITIES } from '../../model/severity.js';
import { count, oneLine, truncate } from '../../model/text.js';
import type { Addresses } from '../addresses.js';
import { coverageLine, unopenedWarning } from '../changes.js';
import {
  baselineWarning,
  capitalise,
  duration,
  earlyStop,
  explanation,
  number,
  oldSideLine,
  openProblems,
  startTime,
  tally,
  VERDICTS,
} from '../wording.js';
import { html, icon, type Markup, prose } from './markup.js';

export function sentence(text: string, length = 1000): Markup {
  return prose(truncate(oneLine(text), length));
}

export function masthead(summary: Summary, addresses: Addresses): Markup {
  return html`<header class="masthead">
    <p><strong translate="no">${truncate(oneLine(addresses.shortSite), 200) || 'Site audit'}</strong>
      <time datetime="${summary.startedAt}">${startTime(summary)}</time></p>
    <button type="button" class="button" id="theme" aria-pressed="false">${icon('theme')}Dark</button>
  </header>`;
}

function scores({ counts }: Summary): Markup {
  return html`<dl class="scores">${SEVERITIES.map(
    (severity) =>
      html`<div class="${counts[severity] > 0 ? severity : 'none'}">
        <dt>${capitalise(severity)}</dt><dd>${number(counts[severity])}</dd>
      </div>`,
  )}</dl>`;
}

export function verdict(summary: Summary): Markup {
  const { status, pagesAudited, notChecked } = summary;
  const stop = earlyStop(summary);
  const warning = [baselineWarning(summary), unopenedWarning(summary)].filter(Boolean).join(' ');
  const coverage = coverageLine(summary);
  const oldSide = oldSideLine(summary);
  const scope = `${count(pagesAudited || summary.pagesSwept, 'page')} in ${duration(summary.durationMs)}${stop ? `, ${stop}` : ''}`;
  const gaps = notChecked.length > 0 && html` <a href="#not-checked">Not everything could be checked</a>`;
  return html`<section class="card verdict ${status}" aria-labelledby="verdict">
    <span class="seal">${icon(status)}</span>
    <div class="words">
      <h1 id="verdict">${VERDICTS[status]}</h1>
      <p class="reason" translate="no">${sentence(explanation(summary), 2000)}</p>
      <p class="scope">${status !== 'error' && html`<strong>${capitalise(tally(summary))}</strong> · `}${scope}${gaps}</p>
      ${coverage && html`<p class="scope">${coverage}</p>`}
      ${oldSide && html`<p class="scope" translate="no">${sentence(oldSide)}</p>`}
    </div>
    ${(status !== 'error' || openProblems(summary).length > 0) && scores(summary)}
    ${warning && html`<p class="warning" translate="no">${sentence(warning)}</p>`}
  </section>`;
}
