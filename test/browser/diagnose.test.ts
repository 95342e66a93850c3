import { expect, it } from 'vitest';
import { checkTimeouts, Visitor } from '../../src/browser/visit/visit.js';

/** A tab that loads a page, and then fails the first call of the checks in the given way. */
function tabThatFails(fail: () => Promise<never>) {
  const answers = {
    whereabouts: { url: 'http://site.test/', refresh: '', elements: 1 },
    outline: {},
    finishAnimations: undefined,
  };
  const tab = {
    document: {},
    settings: {},
    navigationId: 'page',
    lost: new Promise(() => {}),
    console: { messages: [] },
    reloads: { isEndless: false },
    requests: {
      requests: [],
      unanswered: [],
      isOpen: () => false,
      find: () => ({ status: 200, contentType: 'text/html' }),
    },
    navigate: async () =>
      Object.assign(tab, { document: { loaderId: 'page', url: 'http://site.test/', isParsed: true, isLoaded: true } }),
    inPage: new Proxy({}, { get: (_, name) => async () => (name in answers ? answers[name] : fail()) }),
    hook: async () => ({ isScripted: false }),
    unlessLost: (work) => work,
    isSpinning: async () => false,
    profile: { reset: async () => {}, renewSession: async () => {} },
    pointer: { withdraw: async () => {} },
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
    { readers: [], viewports: [], settleMs: 100, view: {}, chooser: { looks: [] } },
    () => true,
  );
  expect(visit.snapshot.gaps).toMatchObject([{ check: 'all', reason: expect.stringMatching(reason) }]);
  expect(visit.snapshot.unresponsive).toBeUndefined();
});

it('gives the checks more time on a larger page, up to the size that axe is tried on', () => {
  expect([300, 9_999, 49_000, 75_000, 5_000_000].map(checkTimeouts)).toEqual([2, 2, 6, 9, 9]);
});
