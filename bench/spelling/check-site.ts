import { existsSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import type { CheckContext, CheckOptions, ReadPage } from '../../src/checks/check.js';
import { spellingCheck } from '../../src/checks/spelling/index.js';
import { TYPO } from '../../src/checks/spelling/observations.js';
import type { PageText } from '../../src/checks/spelling/read-page.js';
import { assetPath } from '../../src/model/assets.js';
import type { Observation } from '../../src/model/finding.js';
import { Redactor } from '../../src/model/redact.js';
import { CLI } from '../harness.js';
import type { ReadDocument } from './read-html.js';

const CONTEXT = { redactor: new Redactor([]), isOn: (rule: string) => rule === TYPO } as CheckContext;

/** The check is compiled into this script, and looks for its dictionaries beside it. */
export function linkDictionaries(): void {
  const vendor = path.join(path.dirname(CLI), 'vendor');
  if (!existsSync(vendor)) throw new Error(`There is no build at ${path.dirname(CLI)}.`);
  rmSync(assetPath('vendor'), { force: true });
  symlinkSync(vendor, assetPath('vendor'));
}

/** Prepares the check with no words of the user's, as a run in this folder would. */
export async function prepareIn(folder: string): Promise<void> {
  const before = process.cwd();
  process.chdir(folder);
  await spellingCheck.prepare?.({ words: [], dictionaries: [] } as unknown as CheckOptions);
  process.chdir(before);
}

/** The typos of these pages, audited as one site. */
export function typosOf(documents: ReadDocument[]): Observation[] {
  const judged = documents.map((document) => ({
    page: document.url,
    ...spellingCheck.judge(document as ReadPage<PageText>, CONTEXT, new Map()),
  }));
  const pages = judged.flatMap(({ page, facts }) => (facts ? { page, facts } : []));
  return [...judged.flatMap(({ observations }) => observations), ...(spellingCheck.conclude?.(pages, CONTEXT) ?? [])];
}
