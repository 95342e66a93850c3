import type Axe from 'axe-core';
import { revealedParts } from '../../../browser/in-page/controls.js';
import { Describer } from '../../../browser/in-page/describe.js';
import { allElements, frameDocument } from '../../../browser/in-page/dom.js';
import { FOREIGN_SELECTOR } from '../../../browser/in-page/foreign.js';
import { findElement } from '../../../browser/in-page/selector.js';
import type { Control } from '../../../model/finding.js';
import type { ElementFacts } from '../../../model/snapshot.js';
import { idleRules, screenRules } from './axe-screens.js';
import { isBehindDialog, withoutDialog } from './dialog.js';
import { significantElements } from './fingerprint.js';
import { themesOf } from './themes.js';

export { paintCanvas } from './canvas.js';
export { rendering } from './fingerprint.js';

export interface Violation {
  rule: string;
  impact: string;
  help: string;
  helpUrl: string;
  /** axe's account of what failed. */
  reasons: string[];
  contrast?: { foreground: string; background: string; ratio: number; needed: string };
  element: ElementFacts;
  control?: Control;
  /** It showed only once the dialog that was open at load had been put aside. */
  isBehindDialog?: boolean;
  /** For contrast in a code sample: fingerprints of what colours it. */
  themes?: string[];
  /** The host of the vendor whose script made the element. */
  vendor?: string;
}

/** A violation that names its element by position, so that it holds for any page that renders the same. */
export interface StoredViolation extends Omit<Violation, 'element' | 'control' | 'themes' | 'vendor'> {
  position: number;
}

export interface AxeResult {
  violations: StoredViolation[];
  /** The rules that threw. axe lists them among what needs review, and they have judged nothing. */
  broken: string[];
}

/** The document's own axe, ready for one run. */
function axeIn(target: Document, hasWholeMap: boolean): typeof Axe | undefined {
  const axe = (target.defaultView as { axe?: typeof Axe } | null)?.axe;
  // An element with the id "axe" is a property of the window too.
  if (typeof axe?.run !== 'function') return undefined;
  // axe would copy the markup of every element that it looks at, and findings carry their own.
  axe.configure({ noHtml: true });
  screenRules(axe, target, hasWholeMap);
  return axe;
}

/** Runs axe on the whole page, or on what the last click revealed. */
export async function runAxe(disabledRules: string[], revealedOnly: boolean): Promise<AxeResult> {
  const run = async (): Promise<AxeResult> => {
    const result = await runOnce(disabledRules, revealedOnly, false);
    // axe throws where it asks for a point beyond its map, which the whole one may hold.
    return result.broken.length > 0 ? runOnce(disabledRules, revealedOnly, true) : result;
  };
  const front = await run();
  if (!isBehindDialog()) return front;
  const behind = await withoutDialog(run);
  return {
    violations: [...front.violations, ...behind.violations.map((found) => ({ ...found, isBehindDialog: true }))],
    broken: [...new Set([...front.broken, ...behind.broken])],
  };
}

async function runOnce(disabledRules: string[], revealedOnly: boolean, hasWholeMap: boolean): Promise<AxeResult> {
  const axe = axeIn(document, hasWholeMap);
  if (!axe) throw new Error('axe could not be loaded into the page');
  const context = {
    ...(revealedOnly && { include: revealedParts() }),
    exclude: [...document.querySelectorAll(FOREIGN_SELECTOR)],
  };
  const elements = allElements(document, false);
  const hasFrames = elements.some(scriptableFrame);
  const idle = hasFrames || elements.some(({ shadowRoot }) => shadowRoot) ? [] : idleRules(axe);
  const options: Axe.RunOptions = {
    resultTypes: ['violations'],
    rules: Object.fromEntries([...disabledRules, ...idle].map((id) => [id, { enabled: false }])),
    // Only the rule on sound that plays by itself needs anything preloaded.
    preload: document.querySelector('audio[autoplay],video[autoplay]:not([muted])')
      ? { assets: ['media'], timeout: 2_000 }
      : false,
  };
  const results = hasFrames
    ? await axe.finishRun(await partialRuns(axe, context, options, hasWholeMap), options)
    : await axe.run(context, { ...options, iframes: false, elementRef: true, selectors: false });

  const positions = new Map(significantElements().map((element, index) => [element, index]));
  const violations = results.violations.flatMap(({ id, help, helpUrl, nodes, impact }) =>
    nodes.map((node) => ({
      rule: id,
      impact: node.impact ?? impact ?? 'minor',
      help,
      helpUrl,
      ...explanationOf(node),
      // An element that a script has removed since is charged to the page.
      position: positions.get((node.element ?? findElement(node.target.flat())) as Element) ?? 0,
    })),
  );
  return { violations, broken: results.incomplete.filter(({ error }) => error).map(({ id }) => id) };
}

function scriptableFrame(element: Element): Document | undefined {
  const inner = frameDocument(element);
  return inner && !element.matches('[sandbox]:not([sandbox~=allow-scripts])') ? inner : undefined;
}

/** axe's own way into frames is postMessage, which the page's listeners would hear. A third party's frame is skipped. */
async function partialRuns(
  axe: typeof Axe,
  context: Axe.ElementContext,
  options: Axe.RunOptions,
  hasWholeMap: boolean,
): Promise<Axe.PartialResults> {
  const frames = axe.utils.getFrameContexts(context, options);
  const results: Axe.PartialResults = [await axe.runPartial(context, options)];
  for (const { frameSelector, frameContext } of frames) {
    const frame = axe.utils.shadowSelect(frameSelector);
    const inner = frame && scriptableFrame(frame);
    const innerAxe = inner && axeIn(inner, hasWholeMap);
    results.push(...(innerAxe ? await partialRuns(innerAxe, frameContext, options, hasWholeMap) : [null]));
  }
  return results;
}

function explanationOf(node: Axe.NodeResult): Pick<Violation, 'reasons' | 'contrast'> {
  const checks = [...node.all, ...node.none, ...node.any];
  const data = checks.find(({ id }) => id.startsWith('color-contrast'))?.data;
  return {
    reasons: checks.map(({ message }) => message),
    contrast: data && {
      foreground: data.fgColor,
      background: data.bgColor,
      ratio: data.contrastRatio,
      needed: data.expectedContrastRatio,
    },
  };
}

const reported = new WeakMap<Element, Set<string>>();

/** Describes the elements as they are now, leaving out what an earlier call has reported of them. */
export function describeViolations(stored: StoredViolation[]): Violation[] {
  const elements = significantElements();
  const describer = new Describer();
  const themesByColour = new Map<string, string[] | undefined>();
  return stored.flatMap(({ position, ...violation }) => {
    const element = elements[position] ?? document.documentElement;
    const rules = reported.get(element) ?? new Set();
    if (rules.has(violation.rule)) return [];
    reported.set(element, rules.add(violation.rule));
    const colour = violation.contrast && element.closest('pre') ? JSON.stringify(violation.contrast) : '';
    if (colour && !themesByColour.has(colour)) themesByColour.set(colour, themesOf(element));
    return [{ ...violation, themes: themesByColour.get(colour), element: describer.describe(element, violation.rule) }];
  });
}
