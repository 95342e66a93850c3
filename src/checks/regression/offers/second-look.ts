import type { Tab } from '../../../browser/tab.js';
import { Confirmations, waitForRecovery } from '../../../browser/visit/confirm.js';
import type { Observation } from '../../../model/finding.js';
import { LIMITS } from '../../../model/limits.js';
import { unpack } from '../../../model/offers.js';
import type { PageTraits } from '../../../model/traits.js';
import { viewportName } from '../../../model/viewport.js';
import type { Explanation } from '../in-page/offers/explain.js';
import { nameOf, type PageNow, readOffers, scriptIn } from '../index.js';
import type { Stage } from '../toggle-trials.js';
import { weighVanished } from './emptied.js';
import type { OfferLoss } from './loss.js';
import { lossesAt, lossesOfViews, pairViews, type ViewLoss } from './view-losses.js';
import type { ViewPair } from './widened.js';

/** A cause that a second look has failed to find on so many pages, and has found on none, is the site's way. */
const ENOUGH_REFUTED = 4;
/** Waiting does not mend these. */
const LASTING = /^(?:wide|run-on|swallowed)$/;

/** Ways in which a section waits to be scrolled to. */
const MAY_COME_IN = /^(?:transparent|invisible|offscreen|collapsed|clipped)$/;

const idOf = ({ rule, cause }: OfferLoss): string => `${rule} ${cause}`;

/** Finds what pages have stopped offering. With a `stage`, each loss is seen again on a fresh load, and explained there. */
export class OfferComparison {
  private readonly confirmations = new Confirmations();
  private readonly explanations = new Map<string, Explanation>();
  private readonly refuted = new Map<string, number>();
  private lesserLooks = 0;

  constructor(private readonly stage?: Stage) {}

  async lossesOf(before: PageTraits | undefined, page: PageNow): Promise<Observation[]> {
    const pairs = pairViews(unpack(before?.offers), unpack(page.offers));
    const told = new Map<string, Observation>();
    for (const suspect of lossesOfViews(pairs)) {
      if (told.has(idOf(suspect.loss))) continue;
      const loss = await this.confirm(suspect, page, pairs);
      if (loss) told.set(idOf(loss), this.toObservation({ ...suspect, loss }, page));
    }
    return [...told.values()];
  }

  private async confirm(suspect: ViewLoss, page: PageNow, pairs: ViewPair[]): Promise<OfferLoss | undefined> {
    const { loss, pair } = suspect;
    const id = idOf(loss);
    const viewport = this.stage?.viewports.find(({ width }) => width === pair[1].width);
    const unseen = loss.list ? undefined : loss;
    if (!this.stage || !viewport) return unseen;
    const { stage } = this;
    const refuted = this.explanations.has(id) ? 0 : (this.refuted.get(id) ?? 0);
    const isMinor = loss.severity === 'minor';
    if (isMinor && refuted >= ENOUGH_REFUTED) return undefined;
    const look = async (): Promise<{ fault: OfferLoss | undefined } | undefined> => {
      if ((isMinor || loss.list) && ++this.lesserLooks > LIMITS.lesserSecondLooks)
        return refuted > 0 ? { fault: undefined } : undefined;
      const second = await stage.withPage(page.url, viewport, async (tab) => ({
        fault: await this.lookAgain(tab, suspect, pairs),
      }));
      if (second && !second.fault) this.refuted.set(id, refuted + 1);
      return second;
    };
    // Each page has data of its own.
    return loss.list ? (await look())?.fault : this.confirmations.of(id, loss, look);
  }

  private async lookAgain(
    tab: Tab,
    { loss, pair, isMainView }: ViewLoss,
    pairs: ViewPair[],
  ): Promise<OfferLoss | undefined> {
    const script = scriptIn(tab);
    const [before] = pair;
    const { selector, fault = '' } = loss;
    const mayComeIn = MAY_COME_IN.test(fault);
    let after = pair[1];
    const read = async (): Promise<OfferLoss | undefined> => {
      after = (await readOffers(tab, isMainView)) ?? after;
      const again = lossesAt([before, after], pairs).find((other) => idOf(other) === idOf(loss));
      // The one that was scrolled to has come in, and so will the next of its kind.
      if (mayComeIn && again?.selector !== selector) return undefined;
      // This load has not been scrolled through, so it may seem to have lost more.
      return again && loss.severity === 'minor' ? loss : again;
    };
    const weighed = async (found: OfferLoss | undefined): Promise<OfferLoss | undefined> => {
      if (!found?.list) return found;
      const { site } = tab.settings;
      const evidence = await script.listEvidence(found.list.selector, found.list.samples, dataRequestsOf(tab));
      const named = (url: string): string => url && nameOf(url.replace(/\?.*/, ''), site);
      const { namedBy, withRecords } = evidence;
      const isUnread = evidence.isUnread || tab.requests.requests.some(({ method }) => method === 'POST');
      return weighVanished(found, before, after, {
        ...evidence,
        isUnread,
        namedBy: namedBy && named(namedBy),
        withRecords: withRecords.map(named),
      });
    };
    // Most lists that are gone were removed, which needs no wait to tell.
    if (loss.list && !(await weighed(await read()))) return undefined;
    if (selector && mayComeIn) await script.scrollNear(selector);
    const found = await weighed(LASTING.test(fault) ? await read() : await waitForRecovery(tab, read));
    if (!found?.selector || !found.fault) return found;
    // A script may do the page's scrolling.
    if (found.fault === 'clipped' && (await tab.listensTo('wheel'))) return undefined;
    const { sheet, ...explanation } = await script.explain(found.selector, found.fault);
    if (explanation.showsOnHover) return undefined;
    this.explanations.set(idOf(loss), { ...explanation, sheet: sheet && nameOf(sheet, tab.settings.site) });
    return found;
  }

  private toObservation({ loss, pair, isMainView }: ViewLoss, page: PageNow): Observation {
    const { rule, severity, cause, selector, fault } = loss;
    const { width } = pair[1];
    const explanation = this.explanations.get(idOf(loss));
    const isOfScript = !fault || fault === 'disabled' || explanation !== undefined;
    const suspect = explanation?.rule
      ? `The likeliest cause: ${explanation.rule}${explanation.sheet ? ` in ${explanation.sheet}` : ''}.`
      : isOfScript && !loss.message.includes('likeliest') && page.suspect;
    const message = [loss.message, suspect].filter(Boolean).join(' ');
    const viewport = this.stage?.viewports.find((other) => other.width === width);
    return {
      page: page.url,
      rule,
      severity,
      cause,
      family: explanation?.declaration,
      title: loss.title + (isMainView ? '' : ` at ${width} px`),
      observed: message,
      message,
      element: selector,
      selector,
      viewport: viewport && viewportName(viewport),
    };
  }
}

function dataRequestsOf(tab: Tab): string[] {
  const urls = tab.requests.requests
    .filter(
      ({ method, type, status, contentType }) =>
        method === 'GET' && /^(?:Fetch|XHR)$/.test(type) && status === 200 && /json|text\/plain/.test(contentType),
    )
    .map(({ url }) => url);
  return [...new Set(urls)].slice(0, LIMITS.dataResponses);
}
