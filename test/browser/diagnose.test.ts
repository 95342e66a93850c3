import { expect, it } from 'vitest';
import { Visitor } from '../../src/browser/visit.js';

/** A tab that loads a page, and then fails the first call of the checks in the given way. */
function tabThatFails(fail: () => Promise<never>) {
  const answers = { whereabouts: { url: 'http://site.test/', refresh: '' }, outline: {}, finishAnimations: undefined };
  const tab = {
    document: {},
    navigationId: 'page',
    lost: new Promise(() => {}),
    console: { messages: [] },
    requests: {
      requests: [],
      unanswered: [],
      isOpen: () => false,
      find: () => ({ status: 200, contentType: 'text/html' }),
    },
    navigate: async () =>
      Object.assign(tab, { document: { loaderId: 'page', url: 'http://site.test/', isParsed: true, isLoaded: true } }),
    inspect: async (name: string) => (name in answers ? answers[name] : fail()),
    hook: async () => ({ isScripted: false }),
    unlessLost: (work) => work,
    isSpinning: async () => false,
    stayPut() {},
  };
  return tab;
}

// No real page can make the audit's own code hang or throw on demand.
it.each([
  ['hang', () => new Promise<never>(() => {}), /did not finish in time/],
  ['throw', () => Promise.reject(new Error('broken')), /could not be examined to the end: broken/],
])('lists a page on which the checks %s as not checked', async (_name, fail, reason) => {
  const pool = { browserDeaths: 0, use: async (work) => (await work(tabThatFails(fail))).value };
  const visit = await new Visitor(pool, 200).visit(
    'http://site.test/',
    { checks: new Set(), viewports: [], settleMs: 100 },
    () => true,
  );
  expect(visit.snapshot.gaps).toMatchObject([{ check: 'all', reason: expect.stringMatching(reason) }]);
  expect(visit.snapshot.unresponsive).toBeUndefined();
});
