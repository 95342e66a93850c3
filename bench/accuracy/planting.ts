import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Finding } from '../../src/model/finding.js';
import { scratch } from '../harness.js';
import { isEnglishWord, plantTypos } from './typos.js';

export interface Planted {
  kind: string;
  page: string;
  isFoundBy(finding: Finding): boolean;
}

interface FaultKind {
  rule: string;
  /** Ways to commit the fault, each under a name that the finding will hold. */
  forms: ((name: string) => string)[];
}

const FAULTS: Record<string, FaultKind> = {
  'dead link': {
    rule: 'links/broken',
    forms: [(name) => `<a href="${name}.html">Details</a>`, (name) => `<a href="/files/${name}.pdf">Details</a>`],
  },
  'missing resource': {
    rule: 'resources/failed',
    forms: [
      (name) => `<img alt="" src="${name}.png">`,
      (name) => `<img alt="" loading="lazy" src="${name}.png">`,
      (name) => `<script src="${name}.js"></script>`,
      (name) => `<link rel="stylesheet" href="${name}.css">`,
      (name) => `<div style="height: 9px; background: url(${name}.png)"></div>`,
    ],
  },
  exception: {
    rule: 'console/exception',
    forms: [
      (name) => `<script>null.${name}</script>`,
      (name) => `<script>${name}()</script>`,
      (name) => `<script>Promise.reject(new Error('${name}'))</script>`,
      (name) =>
        `<script>addEventListener('load', () => setTimeout(() => { throw new Error('${name}') }, 300))</script>`,
    ],
  },
  overflow: {
    rule: 'layout/overflow',
    forms: [
      (name) => `<div id="${name}" style="width: 900px">${'A line of text that is too wide. '.repeat(4)}</div>`,
      (name) => `<div id="${name}" style="white-space: nowrap">${'A line of text that is too wide. '.repeat(4)}</div>`,
    ],
  },
};

const TYPOS_OF_EACH_KIND = 2;
const PAGES_PER_FAULT = 5;

/** A copy of a site with typos on every page, and each other kind of fault on every fifth. */
export function plantedCopy(
  root: string,
  pages: string[],
  random: () => number,
): { folder: string; planted: Planted[] } {
  const folder = scratch();
  cpSync(root, folder, { recursive: true, verbatimSymlinks: true });
  const planted: Planted[] = [];
  for (const [index, page] of pages.entries()) {
    const file = path.join(folder, decodeURIComponent(page.replace(/\?.*/, '').replace(/\/$/, '/index.html')));
    const typed = plantTypos(readFileSync(file, 'utf8'), random, TYPOS_OF_EACH_KIND);
    for (const { kind, word } of typed.planted) {
      planted.push({
        kind: `typo, ${kind}${kind !== 'common' && isEnglishWord(word) ? ', making another word' : ''}`,
        page,
        isFoundBy: (finding) => finding.word?.toLowerCase() === word.toLowerCase(),
      });
    }
    const [kind, fault] = Object.entries(FAULTS)[index % PAGES_PER_FAULT] ?? [];
    const name = `planted_${String.fromCharCode(103 + (index % 20), 103 + Math.floor(index / 20))}`;
    const markup = fault?.forms[Math.floor(index / PAGES_PER_FAULT) % fault.forms.length]?.(name) ?? '';
    if (kind)
      planted.push({
        kind,
        page,
        isFoundBy: (finding) => finding.rule === fault?.rule && JSON.stringify(finding).includes(name),
      });
    writeFileSync(file, typed.html.replace(/(?=<\/body>(?![\s\S]*<\/body>))|$/i, markup));
  }
  return { folder, planted };
}
