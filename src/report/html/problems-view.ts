import type { Summary } from '../../model/result.js';
import { SEVERITIES } from '../../model/severity.js';
import { compareText, count } from '../../model/text.js';
import { byCheck, countSeverities } from '../digest.js';
import { capitalise, inState, number, wasCompared } from '../wording.js';
import { html, icon, type Markup } from './markup.js';

interface Choice {
  value: string;
  label: string;
  size: number;
}

function options(choices: Choice[]): Markup {
  return html`${choices.map(({ value, label, size }) => html`<option value="${value}">${label} (${number(size)})</option>`)}`;
}

function select(name: string, label: string, all: string, choices: Markup): Markup {
  return html`<div class="select">
    <select name="${name}" aria-label="${label}"><option value="">${all}</option>${choices}</select>${icon('open')}
  </div>`;
}

/** The checks, then the rules of those that broke several. */
function checkOptions(summary: Summary): Markup {
  const checks = byCheck(summary, summary.problems).filter(({ problems }) => problems.length > 0);
  const ruleGroups = checks.map(({ check, problems }) => {
    const rules = [...new Set(problems.map(({ rule }) => rule))].sort(compareText).map((rule) => ({
      value: rule,
      label: rule.slice(check.length + 1),
      size: problems.filter((problem) => problem.rule === rule).length,
    }));
    return rules.length > 1 && html`<optgroup label="${capitalise(check)} rules">${options(rules)}</optgroup>`;
  });
  const choices = checks.map(({ check, problems }) => ({
    value: check,
    label: capitalise(check),
    size: problems.length,
  }));
  return html`${options(choices)}${ruleGroups}`;
}

function stateChoices(summary: Summary): Choice[] {
  const choice = (state: 'new' | 'known' | 'ignored'): Choice => ({
    value: state,
    label: capitalise(state),
    size: inState(summary, state).length,
  });
  const blocking = {
    value: 'blocking',
    label: 'Fails the run',
    size: summary.problems.filter((p) => p.blocking).length,
  };
  return [
    ...(wasCompared(summary) ? [choice('new'), choice('known')] : []),
    ...[blocking, choice('ignored')].filter(({ size }) => size > 0),
  ];
}

function filters(summary: Summary): Markup {
  const counts = countSeverities(summary.problems);
  const states = stateChoices(summary);
  const chips = SEVERITIES.filter((severity) => counts[severity] > 0).map(
    (severity) =>
      html`<label class="chip ${severity}"><input type="checkbox" name="severity" value="${severity}">${capitalise(severity)}</label>`,
  );
  return html`<form id="filters" role="search" autocomplete="off">
    <div class="search">${icon('search')}
      <input type="search" name="search" aria-label="Search problems" placeholder="Search problems and pages">
    </div>
    <div class="chips" role="group" aria-label="Severity">${chips}</div>
    ${select('check', 'Check', 'All checks', checkOptions(summary))}
    ${states.length > 0 && select('state', 'State', 'All states', options(states))}
  </form>`;
}

export interface Omissions {
  shortened: number;
  lost: number;
}

function omissionNote({ shortened, lost }: Omissions): Markup | false {
  const losses = [
    shortened > 0 && `has less detail on ${count(shortened, 'problem')}`,
    lost > 0 && `leaves out the last ${count(lost, 'problem')}`,
  ].filter(Boolean);
  return (
    losses.length > 0 &&
    html`<p class="aside">To stay small, this file ${losses.join(' and ')}. <code>summary.json</code> has them in full.</p>`
  );
}

/** `cards` are drawn here so that the report reads without its script, which then takes them over. */
export function problemsView(summary: Summary, cards: Markup[], omissions: Omissions): Markup {
  const total = summary.problems.length;
  if (total === 0) {
    const nothing = summary.status === 'error' ? 'The run ended before it found a problem.' : 'No problems found.';
    return html`<p class="card empty">${nothing}</p>`;
  }
  return html`${filters(summary)}
    <div class="showing">
      <p id="showing" role="status">${count(total, 'problem')}</p>
      <button type="button" class="plain" id="clear" hidden>Clear the filters</button>
    </div>
    <div id="cards">${cards}</div>
    <p class="card empty" id="no-match" hidden>No problem matches these filters.</p>
    <button type="button" class="button" id="more" hidden>Show more</button>
    ${cards.length < total && html`<p class="aside unscripted">Allow JavaScript to see the other ${number(total - cards.length)}.</p>`}
    ${omissionNote(omissions)}`;
}
