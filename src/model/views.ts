import type { Viewport } from './viewport.js';

export type ColorScheme = 'light' | 'dark';

/** Who the browser poses as. Left empty, a desktop in the light scheme. */
export interface View {
  colorScheme?: 'dark';
  isPhone?: true;
}

/**
 * What only some pages get, each time on a load of its own. `widths`: 320 px and the site's breakpoints. `closer`: the
 * keyboard and larger text, under the name that baselines store. `phone` and `dark`: those views.
 */
export const EXTRA_PASSES = ['widths', 'closer', 'phone', 'dark'] as const;
export type ExtraPass = (typeof EXTRA_PASSES)[number];

/** What a page is made of. An extra pass has nothing new to find on a page whose kinds it has all met elsewhere. */
export interface TemplateSignature {
  /** Each starts with the name of an element, such as `div.card`, or with `sheet`, `script`, `fault` or `site`. */
  kinds: Record<ExtraPass, string[]>;
  /** A fingerprint of its own text, without the menus around it. */
  content: string;
}

/** The settings that decide at which widths and in which schemes pages are judged. */
export interface ViewSettings {
  /** Set where `viewports` was given, so that no other widths were judged. */
  hasOwnViewports?: boolean;
  /** Absent where the site decided. */
  colorSchemes?: ColorScheme[];
}

/** The widths and schemes that a run has seen. */
export interface ViewScope {
  /** Those that were on. `seen` says which pages got them. */
  looks?: ExtraPass[];
}

interface ViewOptions extends ViewSettings {
  viewports: Viewport[];
}

const WIDEST_PHONE = 480;

/** The first is the scheme of each page's first load. */
export function schemesOf({ colorSchemes = [] }: ViewSettings): ColorScheme[] {
  return (['light', 'dark'] as const).filter((scheme) => colorSchemes.length === 0 || colorSchemes.includes(scheme));
}

export function mainViewOf(settings: ViewSettings): View {
  return schemesOf(settings)[0] === 'dark' ? { colorScheme: 'dark' } : {};
}

export function phoneAmong(viewports: Viewport[]): Viewport | undefined {
  return viewports.find(({ width }) => width <= WIDEST_PHONE);
}

export function looksOf(options: ViewOptions): ExtraPass[] {
  const isOn: Record<ExtraPass, boolean> = {
    widths: !options.hasOwnViewports,
    closer: true,
    phone: phoneAmong(options.viewports) !== undefined,
    dark: schemesOf(options).length > 1,
  };
  return EXTRA_PASSES.filter((look) => isOn[look]);
}

/** Whether another run has noted one of the `MARKS`. */
export type Memory = (mark: string) => boolean;

/** What a run notes in `AuditScope.seen` of its extra passes. `place` is a page's path below the site's base. */
export const MARKS = {
  /** Also for a page to which the look does not apply, as to one without a dark scheme. */
  looked: (look: ExtraPass, place: string): string => `looked ${look} ${place}`,
  found: (look: ExtraPass, place: string, rule = ''): string => `found ${look} ${place} ${rule}`,
  opened: (place: string): string => `opened ${place}`,
  content: (place: string, print: string): string => `content ${place} ${print}`,
  kind: (kind: string): string => `kind ${kind}`,
};
