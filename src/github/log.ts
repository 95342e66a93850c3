import * as core from '@actions/core';
import { logSafe, truncate } from '../model/text.js';

export type Level = 'error' | 'warning' | 'notice';

/** GitHub shows this many annotations of each level for a step, and cuts each at 4,096 characters. */
const ANNOTATIONS_PER_LEVEL = 10;
const ANNOTATION_LENGTH = 4_000;
const ANNOTATORS = { error: core.error, warning: core.warning, notice: core.notice };

/** The step's log. Whatever goes through it holds no secret, and the runner takes none of it for a command. */
export class Log {
  private secrets: string[] = [];
  private readonly shown: Record<Level, number> = { error: 0, warning: 0, notice: 0 };

  mask(values: string[]): void {
    for (const value of values) {
      if (value === '' || this.secrets.includes(value)) continue;
      core.setSecret(value);
      this.secrets = [...this.secrets, value].sort((a, b) => b.length - a.length);
    }
  }

  info(text: string): void {
    // Runs of spaces align columns, so they are kept.
    core.info(this.redact(text).replace(/[^ ]+(?: [^ ]+)*/g, logSafe));
  }

  warn(text: string): void {
    this.annotate('warning', text);
  }

  annotate(level: Level, text: string, where: core.AnnotationProperties = {}): void {
    this.shown[level] += 1;
    const title = logSafe(where.title ?? 'Site audit');
    ANNOTATORS[level](truncate(logSafe(this.redact(text)), ANNOTATION_LENGTH), { ...where, title });
  }

  /** How many more annotations of this level GitHub will show. */
  room(level: Level): number {
    return Math.max(0, ANNOTATIONS_PER_LEVEL - this.shown[level]);
  }

  redact(text: string): string {
    return this.secrets.reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
  }
}

/** Resolves once all that was logged has left the process. Exiting sooner cuts a piped log short. */
export function flushLog(): Promise<void> {
  return new Promise((resolve) => process.stdout.write('', () => resolve()));
}
