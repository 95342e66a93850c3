import type { Passage } from '../../../src/checks/spelling/in-page/passages.js';
import { spellingCheck } from '../../../src/checks/spelling/index.js';
import { Redactor } from '../../../src/model/redact.js';

export type Text = string | Partial<Passage>;
export interface Page {
  texts: Text[];
  code?: string[];
  links?: string[];
  address?: string;
}

/** Runs the check over pages as an audit does, with the facts passing through JSON as they do in a merge. */
export async function checkSite(pages: Page[], { words = [], dictionaries = [], on = ['typo', 'grammar'] } = {}) {
  await spellingCheck.prepare({ words, dictionaries });
  const context = { redactor: new Redactor([]), isOn: (rule) => on.includes(rule.replace('spelling/', '')) };
  const inspections = pages.map(({ texts, code = [], links = [], address }, index) => {
    const url = `http://site.test/${address ?? index}`;
    const passages = texts.map((text) => ({
      lang: 'en',
      origin: 'text',
      tag: 'p',
      selector: 'p',
      ...(typeof text === 'string' ? { text } : text),
    }));
    const snapshot = { url, reading: { passages, codeWords: code }, links: links.map((link) => ({ url: link })) };
    return { page: url, ...spellingCheck.judge(snapshot, context, new Map()) };
  });
  const streamed = inspections.flatMap(({ observations }) => observations);
  const facts = JSON.parse(JSON.stringify(inspections.map(({ page, facts }) => ({ page, facts }))));
  const observations = [...streamed, ...spellingCheck.conclude(facts, context)];
  return {
    streamed,
    observations,
    fixes: observations.map(({ word, suggestion }) => `${word} > ${suggestion}`),
    gaps: inspections.flatMap(({ gaps }) => gaps.map(({ reason }) => reason)),
  };
}

export const checkPage = (texts: Text[], options = {}) => checkSite([{ texts }], options);
export const fixesIn = async (...texts: Text[]) => (await checkPage(texts)).fixes;
