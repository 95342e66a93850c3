import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { pause, timeLimit, unlessAborted } from '../../src/model/time.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

it('ends a wait at its time limit, though garbage was collected meanwhile', async () => {
  const signal = timeLimit(200, new AbortController().signal);
  await pause(0);
  collectGarbage();
  await unlessAborted(signal, pause(3_000));
  expect(signal.aborted).toBe(true);
});

it('ends with the outer signal, and not before', () => {
  const outer = new AbortController();
  const signal = timeLimit(60_000, outer.signal);
  expect(signal.aborted).toBe(false);
  outer.abort();
  expect(signal.aborted).toBe(true);
});
