import type { Moment, Reader } from '../../browser/reader.js';
import { takesPartIn } from '../../browser/reader.js';
import type { GatherPlan } from '../../browser/visit/gather.js';
import type { Choice } from '../../browser/visit/pass-chooser.js';
import { PageFetcher } from '../../crawl/page-fetcher.js';
import type { Observation } from '../../model/finding.js';
import { LIMITS } from '../../model/limits.js';
import { distinctBy } from '../../model/lists.js';
import type { PageLink, PageSnapshot } from '../../model/snapshot.js';
import { unlessAborted } from '../../model/time.js';
import { viewportName } from '../../model/viewport.js';
import type { ExtraPass, TemplateSignature } from '../../model/views.js';
import { EXTRA_PASSES, MARKS, phoneAmong } from '../../model/views.js';
import type { Collector } from '../../triage/collect/collector.js';
import { fingerprintOf, PASS_NAMES } from '../../triage/compare/audit-scope.js';
import { attributed } from '../old-side/stored/ties.js';
import type { Site } from '../site/open.js';
import { causeKey, elementKey, faultKinds, subjectKey, widthsByCause, withRanges } from './fault-ranges.js';
import { type Judgements, judgeSnapshot } from './snapshot-judge.js';

export interface Looking {
  /** Once it is aborted, no extra pass is waited for. */
  signal?: AbortSignal;
  /** In place of those that the page earns. */
  passes?: ExtraPass[];
  /** Takes the links that only a phone shows. */
  onLinks?(links: PageLink[]): void;
}

/** What one more load of the page has shown. */
interface Sight {
  snapshot: PageSnapshot;
  observations: Map<string, Observation[]>;
}

const KEYBOARD_MOMENTS: Moment[] = ['load', 'rest', 'keyboard'];

/** Gives one page the extra passes that it has earned, and keeps of each what the looks before it have not shown. */
export class ExtraPasses {
  private readonly place: string;
  private readonly choice: Choice;
  private readonly signature: TemplateSignature;
  /** Those that came to an end. */
  private readonly done = new Set<ExtraPass>();

  /** Nothing, for a page that no browser has examined to the end. */
  static of(first: PageSnapshot, site: Site, collector: Collector, looking: Looking): ExtraPasses | undefined {
    const plan = site.visitor.planOf(first);
    const isWhole = !first.unresponsive && !first.gaps.some(({ check, clicksOnly }) => check === 'all' && !clicksOnly);
    return plan && first.signature && isWhole
      ? new ExtraPasses(first, first.signature, plan, site, collector, looking)
      : undefined;
  }

  private constructor(
    private readonly first: PageSnapshot,
    { kinds, content }: TemplateSignature,
    private readonly plan: GatherPlan,
    private readonly site: Site,
    private readonly collector: Collector,
    private readonly looking: Looking,
  ) {
    this.place = site.address.placeOf(first.url);
    // A fault that is new to the run earns the look that tells its range.
    const faults = faultKinds(this.faultsByWidthIn(first)).values();
    this.signature = { content, kinds: { ...kinds, widths: [...kinds.widths, ...faults] } };
    this.choice = plan.chooser.choose(this.place, this.signature, first.outline.hasScripts, looking.passes);
  }

  /** Whether `run` gives what this reader has observed on the first load too. */
  holds(key: string): boolean {
    return this.readersIn('widths').some((reader) => reader.key === key);
  }

  async run(judgements: Judgements): Promise<Observation[]> {
    const [first, desktop, phone, dark] = await Promise.all([
      settled(judgements),
      this.see(this.desktopPlan()),
      this.see(this.phonePlan()),
      this.see(this.darkPlan()),
    ]);
    const observed = (by: Map<string, Observation[]> | undefined, isHeld?: boolean): Observation[] =>
      [...(by ?? [])].flatMap(([key, list]) => (isHeld === undefined || this.holds(key) === isHeld ? list : []));
    const ranged = withRanges(observed(first, true), observed(desktop?.observations, true), desktop?.snapshot.widths);

    const known = new Set(
      [...observed(first), ...ranged].flatMap((seen) => [causeKey(seen), subjectKey(seen), elementKey(seen)]),
    );
    const news = (look: ExtraPass, observations: Observation[], keys = [causeKey, subjectKey]): Observation[] =>
      observations
        .filter((observation) => !keys.some((keyOf) => known.has(keyOf(observation))))
        .map((found) => ({ ...found, look }));
    const viewport = phoneAmong(this.plan.viewports);
    const all = [
      ...ranged,
      ...news('closer', observed(desktop?.observations, false), [elementKey]),
      ...news('phone', observed(phone?.observations)).map((found) => ({
        ...found,
        viewport: viewport && viewportName(viewport),
      })),
      ...news('dark', observed(dark?.observations)),
    ];
    const hasNewLinks = this.passOnLinks(phone?.snapshot);
    this.remember(all, hasNewLinks);
    const { baseline } = this.plan.chooser.guide;
    return baseline ? all.map((observation) => attributed(observation, this.signature, this.place, baseline)) : all;
  }

  private readersIn(look: ExtraPass): Reader[] {
    return this.choice.looks.includes(look) ? this.plan.readers.filter((reader) => takesPartIn(reader, look)) : [];
  }

  /** Judges at once, since these readers' checks ask for no addresses. A failure shows when they are judged in full. */
  private faultsByWidthIn(snapshot: PageSnapshot): Observation[] {
    const context = this.collector.contextFor(this.site.address);
    const keys = this.plan.readers.filter((reader) => takesPartIn(reader, 'widths')).map(({ key }) => key);
    return this.site.checks
      .flatMap((check) => [check, ...(check.parts ?? [])])
      .filter(({ name }) => keys.includes(name))
      .flatMap(({ name, judge }) => {
        try {
          return judge({ ...snapshot, reading: snapshot.readings[name] }, context, new Map()).observations;
        } catch {
          return [];
        }
      })
      .filter(({ rule, viewport, control }) => viewport && !control && context.isOn(rule));
  }

  /** One load serves the keyboard and the widths. */
  private desktopPlan(): GatherPlan {
    const { plan, first, choice } = this;
    const [keyboard, widths] = [this.readersIn('closer'), this.readersIn('widths')];
    const readers = [...new Set([...keyboard, ...widths])].map((reader) => ({
      ...reader,
      at: reader.at.filter((moment) =>
        moment === 'each-breakpoint'
          ? widths.includes(reader)
          : keyboard.includes(reader) && KEYBOARD_MOMENTS.includes(moment),
      ),
    }));
    const atFirst = this.faultsByWidthIn(first);
    // An earlier page has told where these end.
    const told = [...faultKinds(atFirst)].flatMap(([cause, kind]) => (choice.firsts.has(kind) ? [] : cause));
    const faults = (snapshot: PageSnapshot): Set<number>[] =>
      [...widthsByCause([...atFirst, ...this.faultsByWidthIn(snapshot)])].flatMap(([cause, shown]) =>
        told.includes(cause) ? [] : [shown],
      );
    return {
      ...plan,
      readers,
      viewports: plan.viewports.slice(0, 1),
      interact: false,
      looks: (['closer', 'widths'] as const).filter((look) => this.readersIn(look).length > 0),
      widths: widths.length > 0 ? { judged: plan.viewports, faults } : undefined,
    };
  }

  private phonePlan(): GatherPlan {
    const { plan, first } = this;
    const phone = phoneAmong(plan.viewports);
    return {
      ...plan,
      readers: this.readersIn('phone'),
      viewports: phone ? [phone] : [],
      view: { ...plan.view, isPhone: true },
      looks: ['phone'],
      knownControls: first.controls,
    };
  }

  private darkPlan(): GatherPlan {
    const { plan } = this;
    const viewports = plan.viewports.slice(0, 1);
    return { ...plan, readers: this.readersIn('dark'), viewports, view: { colorScheme: 'dark' }, looks: ['dark'] };
  }

  /** A load that fails is a gap in the checks that it was for, since the first load has judged the rest of the page. */
  private async see(plan: GatherPlan): Promise<Sight | undefined> {
    const { first, site, collector, looking } = this;
    const { readers, looks = [] } = plan;
    if (readers.length === 0) return undefined;
    const checks = [...new Set(readers.map(({ name }) => name))];
    const names = looks.map((look) => PASS_NAMES[look]).join(', nor ');
    const giveUp = (why: string, failed?: true): void => {
      for (const check of checks)
        collector.gap({ page: first.url, check, failed, reason: `The audit could not look ${names}. ${why}` });
    };
    const fetcher = new PageFetcher(site.address, site.visitor, site.prober, site.keeper);
    const fetching = fetcher.fetch(first.url, plan, () => true);
    const fetched = await (looking.signal ? unlessAborted(looking.signal, fetching) : fetching);
    if (!fetched?.snapshot) {
      const { outcome } = fetched ?? {};
      const why = outcome && 'error' in outcome ? `It did not load (${outcome.error}).` : 'It leads elsewhere.';
      giveUp(outcome ? why : 'The run stopped first.', outcome?.kind === 'dead' || undefined);
      return undefined;
    }
    const { gaps, url: _landing, ...seen } = fetched.snapshot;
    const ending = gaps.find(({ check, clicksOnly }) => check === 'all' && !clicksOnly);
    if (ending) giveUp(ending.reason, true);
    else for (const look of looks) this.done.add(look);
    const own = gaps.filter((gap) => gap !== ending && (gap.check === 'all' || checks.includes(gap.check)));
    const snapshot = { ...seen, url: first.url, aspect: seen.aspect ?? first.aspect, gaps: own };
    const keys = readers.map(({ key }) => key);
    return { snapshot, observations: await settled(judgeSnapshot(snapshot, site, collector, keys)) };
  }

  private passOnLinks(phone: PageSnapshot | undefined): boolean {
    const known = new Set(this.first.links.map(({ url }) => url));
    const links = phone?.links.filter(({ url }) => !known.has(url)) ?? [];
    if (links.length > 0) this.looking.onLinks?.(links);
    return links.length > 0;
  }

  /** Notes what a later run needs to tell a fault that is new from one that this run could not have seen. */
  private remember(observations: Observation[], hasNewLinks: boolean): void {
    const { place, choice, signature, collector } = this;
    const { chooser } = this.plan;
    const found = distinctBy(observations, ({ look, rule }) => `${look} ${rule}`);
    const fruitful = EXTRA_PASSES.filter(
      (look) => found.some((observation) => observation.look === look) || (look === 'phone' && hasNewLinks),
    );
    const looked = chooser.looks.filter((look) => this.done.has(look) || signature.kinds[look].length === 0);
    const marks = [
      MARKS.opened(place),
      MARKS.content(place, signature.content),
      ...looked.map((look) => MARKS.looked(look, place)),
      ...fruitful.map((look) => MARKS.found(look, place)),
      ...found.flatMap(({ look, rule }) => (look ? MARKS.found(look, place, rule) : [])),
      ...choice.toStore.map(MARKS.kind),
    ];
    for (const mark of marks) collector.seen.add(fingerprintOf(mark));
    for (const look of choice.denied)
      collector.note(`The audit looked ${PASS_NAMES[look]} on ${LIMITS.extraPassPages} pages, and not on the rest.`);
  }
}

async function settled(judgements: Judgements): Promise<Map<string, Observation[]>> {
  return new Map(await Promise.all([...judgements].map(async ([key, list]) => [key, await list] as const)));
}
