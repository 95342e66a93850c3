import { createHash } from 'node:crypto';
import { capitalized } from './catalog';
import { PHRASES } from './phrases';

export interface Writer {
  /** A whole number from `least` to `most`. */
  between(least: number, most: number): number;
  fill(template: string): string;
  paragraph(): string;
}

/** Writes the same prose for the same plant and topic, so that every build gives the same site. */
export function writer(plant: string, topic: string): Writer {
  const phrases: Record<string, string[]> = { ...PHRASES, plant: [plant], topic: [topic] };
  const unused: Record<string, string[]> = {};
  let draws = 0;
  const between = (least: number, most: number): number =>
    least + (createHash('sha256').update(`${plant} ${topic} ${draws++}`).digest().readUInt32BE() % (most - least + 1));
  // Drawn without replacement, so that a page seldom repeats itself.
  const draw = (slot: string): string => {
    const left = unused[slot]?.length ? unused[slot] : [...(phrases[slot] ?? [])];
    unused[slot] = left;
    return left.splice(between(0, left.length - 1), 1).join('');
  };
  const expand = (template: string): string =>
    template.replace(/\{(\w+)\}/g, (_match, slot: string) => expand(draw(slot)));
  const fill = (template: string): string => capitalized(expand(template));
  const paragraph = (): string => Array.from({ length: between(3, 5) }, () => fill('{sentence}')).join(' ');
  return { between, fill, paragraph };
}
