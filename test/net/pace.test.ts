import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Pace } from '../../src/net/pace.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** How many requests were open as each began. */
async function loadOf(requests: number, answer: (open: number, index: number) => { ms: number; status?: number }) {
  const pace = new Pace(new AbortController().signal);
  const load: number[] = [];
  let open = 0;
  const ask = async (index: number) => {
    load.push(++open);
    const { ms, status = 200 } = answer(open, index);
    await new Promise((resolve) => setTimeout(resolve, ms));
    open--;
    if (status === 0) pace.heedFailure();
    else pace.heed(status);
  };
  const all = Promise.all(Array.from({ length: requests }, (_, index) => pace.run(() => ask(index))));
  await vi.runAllTimersAsync();
  await all;
  return load;
}

it('asks a large site that answers quickly 24 at a time, and a small or a slow one 12', async () => {
  expect(Math.max(...(await loadOf(500, () => ({ ms: 100 }))))).toBe(24);
  expect(Math.max(...(await loadOf(100, () => ({ ms: 100 }))))).toBe(12);
  expect(Math.max(...(await loadOf(500, () => ({ ms: 600 }))))).toBe(12);
});

it('goes back to 12 when the answers slow down', async () => {
  const load = await loadOf(600, (_, index) => ({ ms: index < 300 ? 100 : 600 }));
  expect([Math.max(...load), Math.max(...load.slice(400))]).toEqual([24, 12]);
});

it.each([0, 429, 500, 503])('keeps to 12 once a request has ended with %i', async (status) => {
  const load = await loadOf(1_000, (_, index) => ({ ms: 100, status: index === 300 ? status : 200 }));
  expect([Math.max(...load), Math.max(...load.slice(400))]).toEqual([24, 12]);
});
