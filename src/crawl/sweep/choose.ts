import { LIMITS } from '../../model/limits.js';
import { distinctBy } from '../../model/lists.js';
import type { PageFingerprint } from '../../model/sweep.js';
import type { PageChange, SiteChange } from './changes.js';
import { modelsOf } from './kinship.js';
import { pagesNamedLike } from './likely-pages.js';
import { FEW_PAGES, inTurns, isNearlyAll, tally } from './shares.js';
import type { SweptPage } from './sweep.js';
import { touchedSamples } from './touched.js';

export interface Choice {
  /** Added and changed pages, those with a rare difference, and those that the changed files suggest. */
  first: SweptPage[];
  /** Old pages that added ones seem to be made from. They show which faults came along. */
  models: SweptPage[];
  /** Those, then some that a changed frame or file touches, and one of each template not yet seen. */
  samples: SweptPage[];
  /** Pages that differ just as one of the first does, and as many others do. */
  repeats: SweptPage[];
  /** All the others, from each template in turn. */
  rest: SweptPage[];
}

export interface Hints {
  /** Whether the baseline has a page's problems, so that a new one there is certain. */
  isCovered(page: SweptPage): boolean;
  isLikely(url: string): boolean;
  /** The paths of a folder's changed data files. */
  changedData: string[];
}

const byTemplate = (pages: SweptPage[]): SweptPage[] => inTurns(pages, ({ print }) => print.template);
const printsOf = (pages: SweptPage[]): PageFingerprint[] => pages.map(({ print }) => print);

/** Orders the swept pages by how much opening them would tell. One that scripts draw is left out unless it has news. */
export function choosePages(
  swept: SweptPage[],
  change: SiteChange | undefined,
  { isCovered, isLikely, changedData }: Hints,
): Choice {
  const changeOf = ({ print }: SweptPage): PageChange | undefined => change?.pages.get(print.path);
  const is = (page: SweptPage, kind: RegExp): boolean => kind.test(changeOf(page)?.kind ?? '');
  const users = tally(swept.flatMap((page) => changeOf(page)?.touchedBy ?? []));
  const isEverywhere = (url: string): boolean => isNearlyAll(users.get(url) ?? 0, swept.length);
  // Data that nearly all pages name, such as a search index, changes with any text, and so counts once.
  const filesOf = (page: SweptPage): string[] =>
    (changeOf(page)?.touchedBy ?? []).filter((url) => !(page.dataFiles.has(url) && isEverywhere(url)));
  const pages = swept.filter((page) => !page.isShell);

  const rank = (page: SweptPage): number =>
    Number(!isLikely(page.url)) * 2 + Number(is(page, /changed/) && changeOf(page)?.gained.size === 0);
  const changed = byTemplate(swept.filter((page) => is(page, /added|changed/))).sort((a, b) => rank(a) - rank(b));
  const { leading, repeats } = byRarity(
    swept.filter((page) => !is(page, /added|changed/)),
    (page) => {
      const { differs, difference, touchedBy = [] } = changeOf(page) ?? {};
      // The files of a page that scripts draw are its source.
      const files = page.isShell ? touchedBy.filter((url) => !isEverywhere(url)) : [];
      return differs || files.length > 0 ? `${difference} ${files}` : undefined;
    },
  );
  // With a baseline to compare, a guess never takes the place of a page that has changed.
  const guesses = [...pages.filter(({ url }) => isLikely(url)), ...pagesNamedLike(changedData, swept)];
  const first = [...new Set([...changed, ...leading, ...guesses])];

  const having = (kind: RegExp): SweptPage[] => pages.filter((page) => is(page, kind));
  const modelPrints = modelsOf(
    printsOf(having(/added/).filter((page) => !changeOf(page)?.moved)).slice(0, LIMITS.modelledPages),
    printsOf(having(/same|layoutChanged/)),
    printsOf([...pages.filter(isCovered), ...having(/changed/)]),
  );
  const models = pages.filter(({ print }) => modelPrints.includes(print));

  const taken = new Set([...first, ...models]);
  const coveredFirst = swept
    .filter((page) => !taken.has(page) && (!page.isShell || filesOf(page).length > 0))
    .sort((a, b) => Number(isCovered(b)) - Number(isCovered(a)));
  const opened = [...swept.filter(({ source }) => source === 'start'), ...taken];
  const touched = change ? touchedSamples(coveredFirst, opened, change, filesOf) : [];
  const hasNews = (page: SweptPage): boolean =>
    changeOf(page)?.difference !== undefined || Boolean(changeOf(page)?.touchedBy.length);
  // What nearly all pages share is seen on any one of them.
  const shared = [...opened, ...touched].some(hasNews) ? [] : coveredFirst.filter(hasNews).slice(0, 1);
  // An added page does not stand for its template: only an old one shows which faults are the template's.
  const seen = new Set(
    [...first.filter((page) => !is(page, /added/)), ...models, ...touched].map(({ print }) => print.template),
  );
  // The baseline has seen it, and with no script its bytes say that it would show the same again.
  const isVouchedFor = (page: SweptPage): boolean => isCovered(page) && !page.hasScripts && is(page, /same/);
  const others = distinctBy(
    coveredFirst.filter(({ print }) => !seen.has(print.template)),
    ({ print }) => print.template ?? '',
  ).filter((page) => !isVouchedFor(page));
  const samples = [...new Set([...models, ...touched, ...shared, ...others])];

  for (const page of [...samples, ...repeats]) taken.add(page);
  const left = pages.filter((page) => !taken.has(page));
  // Where nothing can be compared by its source, the baseline's own pages are the ones that can be compared at all.
  const isFirst = (page: SweptPage): boolean => isCovered(page) === (change === undefined);
  const rest = [...byTemplate(left.filter(isFirst)), ...byTemplate(left.filter((page) => !isFirst(page)))];
  return { first, models, samples, repeats, rest };
}

/** One page of each difference, the rarest first, then a second of each. Where many have one, all but the first repeat it. */
function byRarity(
  pages: SweptPage[],
  differenceOf: (page: SweptPage) => string | undefined,
): { leading: SweptPage[]; repeats: SweptPage[] } {
  const differing = pages.flatMap((page) => {
    const key = differenceOf(page);
    return key === undefined ? [] : { page, key };
  });
  const counts = tally(differing.map(({ key }) => key));
  const countOf = ({ key }: { key: string }): number => counts.get(key) ?? 0;
  const ordered = inTurns(
    differing.sort((a, b) => countOf(a) - countOf(b)),
    ({ key }) => key,
  );
  const parts = { leading: [] as SweptPage[], repeats: [] as SweptPage[] };
  for (const [index, entry] of ordered.entries())
    parts[index < counts.size || countOf(entry) <= FEW_PAGES ? 'leading' : 'repeats'].push(entry.page);
  return parts;
}
