import { ruleById } from '../checks/index.js';
import type { AuditResult, Problem, SourceLocation, Summary } from '../model/result.js';
import type { Severity } from '../model/severity.js';
import { count, oneLine } from '../model/text.js';
import { Addresses, encodePath } from './addresses.js';
import { capitalise, explanation, number, openProblems, pagesOf, wasCompared } from './wording.js';

const SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json';
/** Code scanning keeps this many results of a run, and refuses a file with five times as many. */
const MAX_RESULTS = 5000;
const LEVELS: Record<Severity, string> = { critical: 'error', major: 'error', minor: 'warning', info: 'note' };

type Located = Problem & { source: SourceLocation };

/** In a SARIF message, brackets make a link and braces a placeholder. */
function message(text: string): { text: string } {
  return {
    text: oneLine(text)
      .replace(/[\\[\]]/g, '\\$&')
      .replace(/[{}]/g, '$&$&'),
  };
}

function ruleDescriptor({ rule, check, severity }: Problem): object {
  const { meaning, fix } = ruleById(rule);
  const name = rule.slice(check.length + 1).replaceAll('-', ' ');
  return {
    id: rule,
    shortDescription: { text: `${capitalise(check)}: ${name}` },
    fullDescription: { text: meaning },
    help: { text: fix },
    defaultConfiguration: { level: LEVELS[severity] },
    properties: { tags: [check] },
  };
}

function resultOf(problem: Located, summary: Summary, addresses: Addresses): object {
  const { file, line, column } = problem.source;
  const [first = '', ...others] = pagesOf(problem);
  const where = addresses.label(first) + (others.length > 0 ? ` and ${count(others.length, 'other page')}` : '');
  return {
    ruleId: problem.rule,
    level: LEVELS[problem.severity],
    message: message(`${problem.title}. Seen on ${where}. ${problem.fix}`),
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: encodePath(file), uriBaseId: '%SRCROOT%' },
          region: { startLine: line, startColumn: column },
        },
      },
    ],
    // Not primaryLocationLineHash: upload-sarif computes that, and warns of each result that brings another value.
    partialFingerprints: { 'siteAuditProblem/v1': problem.id },
    baselineState: wasCompared(summary) ? (problem.state === 'new' ? 'new' : 'unchanged') : undefined,
    properties: { problem: problem.id, severity: problem.severity, blocking: problem.blocking },
  };
}

function invocation(summary: Summary, leftOut: number): object {
  const notifications = [
    summary.status === 'error' && { level: 'error', message: message(explanation(summary)) },
    leftOut > 0 && {
      level: 'note',
      message: message(
        `Left out: ${count(leftOut, 'problem')} without a source location or beyond the first ` +
          `${number(MAX_RESULTS)}. summary.json lists them all.`,
      ),
    },
  ];
  return { executionSuccessful: summary.status !== 'error', toolExecutionNotifications: notifications.filter(Boolean) };
}

/** results.sarif. Code scanning needs a file and a line, so only problems with a source location are in it. */
export function renderSarif({ summary }: AuditResult): string {
  const addresses = new Addresses(summary);
  const open = openProblems(summary);
  const located = open.filter((problem): problem is Located => problem.source !== undefined).slice(0, MAX_RESULTS);
  const oneOfEachRule = [...new Map(located.map((problem) => [problem.rule, problem])).values()];
  const run = {
    tool: { driver: { ...summary.tool, rules: oneOfEachRule.map(ruleDescriptor) } },
    invocations: [invocation(summary, open.length - located.length)],
    columnKind: 'utf16CodeUnits',
    results: located.map((problem) => resultOf(problem, summary, addresses)),
  };
  return `${JSON.stringify({ $schema: SCHEMA, version: '2.1.0', runs: [run] }, null, 2)}\n`;
}
