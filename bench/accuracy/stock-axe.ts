import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { findBrowser } from '../../src/browser/install/find.js';
import type { Finding } from '../../src/model/finding.js';
import { serveFolder } from '../../src/net/folder-server.js';

export interface StockAxe {
  violations: number;
  /** Those that our findings lack, as `page rule selector`. */
  lacking: string[];
  words: number;
}

/** Long enough for the preloaders and fades of these sites to end. */
const REST_MS = 1_200;

/** Runs in the page. It is text, so that no bundler's helper ends up in it. */
const COMPARE = `async (ours) => {
  const { violations } = await axe.run({ resultTypes: ['violations'] });
  const find = (selector) => document.querySelector(selector.split(' >>> ')[0]);
  const nodes = violations.flatMap(({ id, nodes }) => {
    const known = new Set(ours.filter(({ rule }) => rule === 'accessibility/' + id).map(({ selector }) => find(selector)));
    return nodes.map(({ target }) => ({ name: id + ' ' + target, isKnown: known.has(find(target.flat()[0])) }));
  });
  const words = document.body.innerText.match(/\\p{L}{2,}/gu)?.length ?? 0;
  return { violations: nodes.length, lacking: nodes.filter(({ isKnown }) => !isKnown).map(({ name }) => name), words };
}`;

/** Runs axe with its default rules on each page, and looks for each violating element among our findings. */
export async function compareWithStockAxe(root: string, pages: Map<string, Finding[]>): Promise<StockAxe> {
  const server = await serveFolder(root);
  const browser = await chromium.launch({
    executablePath: findBrowser(),
    args: ['--host-resolver-rules=MAP * ~NOTFOUND,EXCLUDE 127.0.0.1'],
  });
  const total: StockAxe = { violations: 0, lacking: [], words: 0 };
  const queue = [...pages];
  const work = async (): Promise<void> => {
    const tab = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    for (let next = queue.shift(); next; next = queue.shift()) {
      const [page, findings] = next;
      await tab.goto(new URL(page, server.url).href);
      await tab.waitForTimeout(REST_MS);
      for (const frame of tab.frames()) await frame.evaluate(axe.source);
      const ours = findings.map(({ rule, selector }) => ({ rule, selector }));
      const result: StockAxe = await tab.evaluate(`(${COMPARE})(${JSON.stringify(ours)})`);
      total.violations += result.violations;
      total.words += result.words;
      total.lacking.push(...result.lacking.map((name) => `${page} ${name}`));
    }
  };
  await Promise.all([work(), work(), work()]);
  await browser.close();
  server.close();
  return total;
}
