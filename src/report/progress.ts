import type { Progress } from '../model/result.js';
import { count, logSafe, truncate } from '../model/text.js';
import { duration } from './wording.js';

export interface ProgressDisplay {
  update(progress: Progress): void;
  /** Removes the live line, so that other output starts on a clean one. */
  clear(): void;
}

const ERASE_LINE = '\r\u001B[2K';
const BAR_WIDTH = 16;

function pathOf(url: string): string {
  return logSafe(url.replace(/^https?:\/\/[^/]+/, ''));
}

function plainLine({ url, done, planned, findings, durationMs }: Progress): string {
  return `[${done}/${planned}] ${truncate(pathOf(url), 200)} (${count(findings, 'finding')}, ${duration(durationMs)})\n`;
}

function liveDisplay(stream: NodeJS.WriteStream): ProgressDisplay {
  let drawn = false;
  let total = 0;
  return {
    update({ url, done, planned, findings }: Progress): void {
      total += findings;
      const filled = Math.round((BAR_WIDTH * done) / Math.max(planned, done, 1));
      const bar = '█'.repeat(filled).padEnd(BAR_WIDTH, '░');
      const line = `${bar} ${done}/${planned} · ${count(total, 'finding')} · ${pathOf(url)}`;
      // A line that wraps can no longer be erased.
      stream.write(ERASE_LINE + truncate(line, Math.max((stream.columns || 80) - 1, 1)));
      drawn = true;
    },
    clear(): void {
      if (drawn) stream.write(ERASE_LINE);
      drawn = false;
    },
  };
}

/** One live line on a terminal, and a plain line for each page anywhere else. */
export function createProgress(stream: NodeJS.WriteStream): ProgressDisplay {
  // Some CI systems give the job a terminal, yet keep its output as a log.
  const inCi = !['', 'false', '0'].includes(process.env.CI ?? '');
  if (stream.isTTY && process.env.TERM !== 'dumb' && !inCi) return liveDisplay(stream);
  return { update: (progress) => void stream.write(plainLine(progress)), clear: () => undefined };
}
