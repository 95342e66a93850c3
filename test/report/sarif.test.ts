import { createRequire } from 'node:module';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { describe, expect, it } from 'vitest';
import { renderSarif } from '../../src/report/sarif.js';
import { forAllText } from './parsers.js';
import { COMPARED, errorResult, many, problem, result, resultQuoting } from './results.js';

const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
// One of the schema's patterns is not valid in Unicode mode.
const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);

/** The log's only run, once the log has passed the SARIF 2.1.0 schema. */
function validRun(run) {
  const log = JSON.parse(renderSarif(run));
  validate(log);
  expect(validate.errors).toBeNull();
  return log.runs[0];
}

const source = { file: 'src/a page.html', line: 12, column: 5 };

describe('results.sarif', () => {
  it('gives a result and its rule what code scanning requires', () => {
    const found = problem({ source });
    const { results, tool } = validRun(result([found]));
    expect(results).toMatchObject([
      {
        ruleId: 'links/broken',
        level: 'error',
        message: { text: `${found.title}. Seen on /. Correct the address.` },
        locations: [
          {
            physicalLocation: {
              artifactLocation: { uri: 'src/a%20page.html' },
              region: { startLine: 12, startColumn: 5 },
            },
          },
        ],
        partialFingerprints: { 'siteAuditProblem/v1': found.id },
      },
    ]);
    const text = { text: expect.stringMatching(/\w/) };
    expect(tool.driver.rules).toMatchObject([
      { id: 'links/broken', shortDescription: text, fullDescription: text, help: text },
    ]);
  });

  it('leaves out ignored problems and those with no source location, and says so', () => {
    const run = validRun(result([problem(), problem({ source, state: 'ignored' })]));
    expect(run.results).toEqual([]);
    expect(run.invocations[0].toolExecutionNotifications[0].message.text).toContain('1 problem without a source');
  });

  it('tells new from known after a comparison', () => {
    const problems = [problem({ source }), problem({ source, state: 'known', severity: 'minor' })];
    expect(validRun(result(problems, COMPARED)).results).toMatchObject([
      { baselineState: 'new', level: 'error' },
      { baselineState: 'unchanged', level: 'warning' },
    ]);
  });

  it('holds no more results than code scanning keeps', () => {
    expect(validRun(result(many(5001, () => problem({ source })))).results).toHaveLength(5000);
  });

  it('marks a run that ended with an error as unsuccessful', () => {
    expect(validRun(errorResult('No browser.')).invocations).toEqual([
      {
        executionSuccessful: false,
        toolExecutionNotifications: [{ level: 'error', message: { text: 'No browser.' } }],
      },
    ]);
  });

  it('stays valid, with relative locations and no link in a message, whatever the page says', () => {
    forAllText(200, (text) => {
      const [{ locations, message }] = validRun(resultQuoting(text)).results;
      expect(URL.canParse(locations[0].physicalLocation.artifactLocation.uri)).toBe(false);
      expect(message.text.replace(/\\.|\{\{|\}\}/g, '')).not.toMatch(/[[\]{}]/);
    });
  });
});
