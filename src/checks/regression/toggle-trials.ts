import type { Tab } from '../../browser/tab.js';
import type { Observation } from '../../model/finding.js';
import { LIMITS } from '../../model/limits.js';
import { addTo, distinctBy } from '../../model/lists.js';
import type { PageTraits, Toggle } from '../../model/traits.js';
import type { Viewport } from '../../model/viewport.js';
import { viewportName } from '../../model/viewport.js';
import { type PageNow, withOpened } from './index.js';
import { deadControl } from './rules.js';
import { tryToggle } from './try-toggle.js';

/** Tries the toggles that the crawl's own clicks have not shown to work, each on a fresh load at its width. */

export interface Stage {
  viewports: Viewport[];
  withPage<T>(url: string, viewport: Viewport, work: (tab: Tab) => Promise<T>): Promise<T | undefined>;
}

interface Trial<Tried extends Toggle = Toggle> {
  page: PageNow;
  toggle: Tried;
}

const ENOUGH_DEAD = 4;

const idOf = ({ key, width }: Toggle): string => `${width} ${key}`;
const hasOpened = ({ opens }: PageTraits, toggle: Toggle): boolean =>
  opens.some((other) => idOf(other) === idOf(toggle));
/** A frame's toggle does the same on every page that has the same scripts. */
const frameIdOf = ({ scripts }: PageTraits, toggle: Toggle): string | undefined =>
  toggle.key.startsWith('page ') ? undefined : `${scripts} ${idOf(toggle)}`;

const isPhoneOnly = ({ page, toggle }: Trial): boolean =>
  !page.toggles.some(({ key, width }) => key === toggle.key && width === page.width);

function scenesOf<Tried extends Toggle>(trials: Trial<Tried>[]): Trial<Tried>[][] {
  const scenes = new Map<string, Trial<Tried>[]>();
  for (const trial of trials) addTo(scenes, `${trial.toggle.width} ${trial.page.url}`, trial);
  return [...scenes.values()];
}

const viewportOf = ({ viewports }: Stage, { width }: Toggle): Viewport | undefined =>
  viewports.find((viewport) => viewport.width === width);

function noteOpened({ page, toggle }: Trial, shows: string): void {
  page.opens = withOpened(page, toggle, shows).opens;
}

/** Finds what one toggle of each make opens, the phone's menu above all, so that a later run can miss it. */
export async function learnToggles(pages: PageNow[], stage: Stage): Promise<void> {
  // Whatever a header's button is called, one that only a phone shows is most likely its menu.
  const all = pages
    .flatMap((page) => page.toggles.map((toggle) => ({ page, toggle })))
    .filter((trial) => trial.toggle.make || (isPhoneOnly(trial) && /^(?:header|nav) /.test(trial.toggle.key)));
  const working = all.filter(({ page, toggle }) => hasOpened(page, toggle));
  const [knownKeys, knownMakes] = [
    new Set(working.map(({ toggle }) => toggle.key)),
    new Set(working.flatMap(({ toggle }) => toggle.make ?? [])),
  ];
  // One that only a phone shows has styles of its own, whatever its make.
  const kindOf = (trial: Trial<PageNow['toggles'][number]>): string =>
    (!isPhoneOnly(trial) && trial.toggle.make) || trial.toggle.key;
  const untried = distinctBy(
    all.filter((trial) => !knownKeys.has(trial.toggle.key) && !knownMakes.has(kindOf(trial))),
    (trial) => `${trial.toggle.width} ${kindOf(trial)}`,
  );
  const isInFrame = ({ page, toggle }: Trial): number => Number(frameIdOf(page, toggle) !== undefined);
  const scenes = scenesOf(untried.toSorted((a, b) => isInFrame(b) - isInFrame(a) || a.toggle.width - b.toggle.width));
  const play = async (trials: Trial[]): Promise<void> => {
    const [first] = trials;
    const viewport = first && viewportOf(stage, first.toggle);
    if (!viewport) return;
    await stage.withPage(first.page.url, viewport, async (tab) => {
      for (const trial of trials.slice(0, LIMITS.togglesPerTrial)) {
        const effect = await tryToggle(tab, trial.toggle.key, false);
        if (effect.kind === 'opened') noteOpened(trial, effect.shows);
      }
    });
  };
  await Promise.all(scenes.slice(0, LIMITS.learningTrials).map(play));
}

export interface DeadToggles {
  observations: Observation[];
  /** Pages with a toggle in doubt that could not be tried. */
  untried: string[];
}

/** `isChanged` marks the pages whose own source differs, which no other page stands for. */
export async function findDeadToggles(
  pages: PageNow[],
  before: ReadonlyMap<string, PageTraits>,
  isChanged: (page: PageNow) => boolean,
  stage: Stage,
): Promise<DeadToggles> {
  type Opener = PageTraits['opens'][number];
  const ofFrames = new Map(
    [...before.values()].flatMap((old) => old.opens.map((toggle) => [frameIdOf(old, toggle), toggle])),
  );
  ofFrames.delete(undefined);
  const doubts = pages.flatMap((page) => {
    const old = before.get(page.path);
    return page.toggles.flatMap((toggle): Trial<Opener> | [] => {
      const was =
        old?.opens.find((other) => idOf(other) === idOf(toggle)) ?? (old && ofFrames.get(frameIdOf(old, toggle)));
      return was && !hasOpened(page, toggle) ? { page, toggle: was } : [];
    });
  });
  const likenessOf = ({ page, toggle }: Trial): string =>
    (!isChanged(page) && frameIdOf(page, toggle)) || `${page.path} ${idOf(toggle)}`;
  const working = new Set(pages.flatMap((page) => page.opens.map((toggle) => likenessOf({ page, toggle }))));
  const open = doubts.filter((doubt) => !working.has(likenessOf(doubt)));
  // Each toggle once before any a second time, so that the bound leaves out repeats alone.
  const distinct = distinctBy(
    open.toSorted((a, b) => Number(isChanged(b.page)) - Number(isChanged(a.page))),
    likenessOf,
  );
  const trials = [...new Set([...distinctBy(distinct, ({ toggle }) => idOf(toggle)), ...distinct])];

  const dead = new Map<string, string>();
  const untried = new Set<string>();
  const play = async (trial: Trial<Opener>): Promise<void> => {
    const { page, toggle } = trial;
    const viewport = viewportOf(stage, toggle);
    const effect = viewport && (await stage.withPage(page.url, viewport, (tab) => tryToggle(tab, toggle.key, true)));
    if (!effect) untried.add(page.url);
    if (effect?.kind === 'opened') noteOpened(trial, effect.shows);
    if (effect?.kind === 'nothing') dead.set(likenessOf(trial), effect.selector);
  };
  const waiting = trials.slice(0, LIMITS.toggleTrials);
  // Where many have died, a few tell the story.
  const work = async (): Promise<void> => {
    for (let next = waiting.shift(); next && dead.size < ENOUGH_DEAD; next = waiting.shift()) await play(next);
  };
  await Promise.all([work(), work(), work()]);
  if (dead.size === 0) for (const { page } of trials.slice(LIMITS.toggleTrials)) untried.add(page.url);

  const observations = open.flatMap((doubt): Observation | [] => {
    const { page, toggle } = doubt;
    const selector = dead.get(likenessOf(doubt));
    const viewport = viewportOf(stage, toggle);
    if (!selector || !viewport) return [];
    const at = toggle.width === page.width ? '' : ` at ${toggle.width} px`;
    const message = [
      `A click on it${at} changes nothing on the screen. Before, it showed "${toggle.shows}".`,
      page.suspect,
    ]
      .filter(Boolean)
      .join(' ');
    return {
      page: page.url,
      rule: deadControl.id,
      cause: idOf(toggle),
      family: 'dead',
      title: `${toggle.label} no longer opens anything${at}`,
      observed: message,
      message,
      element: selector,
      selector,
      viewport: viewportName(viewport),
    };
  });
  return { observations, untried: [...untried] };
}
