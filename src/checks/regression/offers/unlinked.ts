import type { Observation } from '../../../model/finding.js';
import { LIMITS } from '../../../model/limits.js';
import { distinctBy } from '../../../model/lists.js';
import { unpack } from '../../../model/offers.js';
import type { SiteAddress } from '../../../model/site-address.js';
import { type PageFingerprint, SITE_PRINTS } from '../../../model/sweep.js';
import { count } from '../../../model/text.js';
import type { PageTraits } from '../../../model/traits.js';
import type { Side } from '../compare.js';
import { linkPrint } from '../index.js';
import { unreachable } from '../rules.js';
import type { Stage } from '../toggle-trials.js';
import { listed } from './loss.js';

/** `regression/unreachable`: pages that are still there, and to which no link leads any more. */

type Swept = PageFingerprint & { isLinked?: boolean };
type Linking = Pick<PageTraits, 'path' | 'links' | 'offers'>;

/** One or two pages are taken out of a menu on purpose. */
const LEAST_PAGES = 3;
const NO_SUCH_PAGE = '/site-audit-no-such-page';

/** Where its menus lead. The links of its content come and go with the data. */
function menuPathsOf({ offers }: Linking): string[] {
  return unpack(offers).flatMap(({ items }) =>
    items.flatMap(({ to, place }) => (place !== 'main' && to?.startsWith('/') ? to.replace(/#(?![/!]).*/, '') : [])),
  );
}

/** The prints of all that links lead to, from the start and through the pages that were opened. */
function reachedFrom(start: string, pages: Linking[]): Set<string> {
  const links = new Map(pages.map(({ path, links: own }) => [linkPrint(path), own]));
  const reached = new Set([linkPrint(start)]);
  for (const print of reached) for (const next of SITE_PRINTS.split(links.get(print))) reached.add(next);
  return reached;
}

/** The sweep knows the links of every page's HTML, and the browser those that scripts draw on the pages that it opened. */
export function unlinkedPaths(before: Side<Linking>, after: Side<Linking>): string[] {
  const start = after.opened[0]?.path;
  if (start === undefined || [...before.opened, ...after.opened].some(({ links }) => links === undefined)) return [];
  const [had, has] = [reachedFrom(start, before.opened), reachedFrom(start, after.opened)];
  const linkedIn = (swept: Swept[]): Map<string, boolean | undefined> =>
    new Map(swept.map(({ path, isLinked }) => [path, isLinked]));
  const [wasLinked, isLinked] = [linkedIn(before.swept), linkedIn(after.swept)];
  const opened = new Set(after.opened.map(({ path }) => linkPrint(path)));
  const known = new Set([...before.opened, ...before.swept, ...after.swept].map(({ path }) => path));
  // A page that was not opened may have the link.
  const isWhole = [...known].every((path) => opened.has(linkPrint(path)) || !has.has(linkPrint(path)));
  const candidates = distinctBy([...known, ...before.opened.flatMap(menuPathsOf)], linkPrint);
  const paths = candidates.filter((path) => {
    if (has.has(linkPrint(path))) return false;
    const isSweptAway = wasLinked.get(path) === true && isLinked.get(path) === false;
    return isSweptAway || (isWhole && had.has(linkPrint(path)) && isLinked.get(path) !== true);
  });
  return paths.length >= LEAST_PAGES ? paths.sort() : [];
}

/** An application answers a route that it has dropped too, and shows there what it shows for one that it never had. */
async function stillStanding(paths: string[], site: SiteAddress, stage: Stage): Promise<string[]> {
  const [viewport] = stage.viewports;
  if (!viewport || paths.length === 0) return [];
  const textAt = (path: string): Promise<string | undefined> =>
    stage.withPage(site.origin + site.base + path, viewport, async (tab) => {
      const [{ url }, { text }] = await Promise.all([tab.inPage.whereabouts(), tab.inPage.outline()]);
      return linkPrint(site.placeOf(url)) === linkPrint(path) ? text.replaceAll(path, '') : undefined;
    });
  const nowhere = (/^.*#!?/.exec(paths[0] ?? '')?.[0] ?? '') + NO_SUCH_PAGE;
  const [unknown, ...texts] = await Promise.all([nowhere, ...paths.slice(0, LIMITS.unlinkedVisits)].map(textAt));
  const stands = texts.map((text) => text !== undefined && text !== unknown);
  return paths.filter((_, index) => stands[index] ?? stands.every(Boolean));
}

export async function findUnlinked(
  before: Side<PageTraits>,
  after: Side<PageTraits>,
  site: SiteAddress,
  stage?: Stage,
): Promise<Observation[]> {
  const urlOf = (path: string): string => site.origin + site.base + path;
  const paths = unlinkedPaths(before, after);
  const read = new Set(
    [...after.opened, ...after.swept.filter(({ own }) => own !== undefined)].map(({ path }) => path),
  );
  const doubts = paths.filter((path) => !read.has(path));
  const standing = new Set(stage ? await stillStanding(doubts, site, stage) : []);
  const lost = paths.filter((path) => read.has(path) || standing.has(path));
  if (lost.length < LEAST_PAGES) return [];
  const prints = lost.map(linkPrint);
  const leadsTo = ({ links }: PageTraits): number => {
    const own = SITE_PRINTS.split(links);
    return prints.filter((print) => own.has(print)).length;
  };
  const [hub] = before.opened
    .filter((old) => !lost.includes(old.path) && leadsTo(old) > 0)
    .sort((a, b) => leadsTo(b) - leadsTo(a));
  const cause = hub
    ? ` Before, ${hub.path} linked to ${leadsTo(hub)} of them. The likeliest cause: a menu or list there has lost entries.`
    : '';
  const message = `${listed(lost, 5)} still answer, and a visitor can get there only by typing the address.${cause}`;
  const title = `${count(lost.length, 'page')} are no longer linked from anywhere`;
  const page = hub && read.has(hub.path) ? hub.path : (after.opened[0]?.path ?? '/');
  return [{ page: urlOf(page), rule: unreachable.id, cause: 'unlinked', title, observed: message, message }];
}
