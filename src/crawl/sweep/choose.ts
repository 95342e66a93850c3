import { addTo, distinctBy } from '../../model/lists.js';
import type { PageFingerprint } from '../../model/sweep.js';
import type { PageChange, SiteChange } from './changes.js';
import { modelsOf } from './kinship.js';
import type { SweptPage } from './sweep.js';

export interface Choice {
  /** Added and changed pages, and those that the changed files suggest. */
  first: SweptPage[];
  /** Old pages that added ones seem to be made from. They show which faults came along. */
  models: SweptPage[];
  /** Those, then some of each template that a changed frame or asset touches, and one of each template not yet seen. */
  samples: SweptPage[];
  /** All the others, from each template in turn. */
  rest: SweptPage[];
}

const PAGES_PER_TOUCH = 3;
/** So many added pages have their model looked for. */
const MOST_MODELS = 8;

/**
 * Orders the swept pages by how much opening them would tell. `isCovered` says whether the baseline has a page's
 * problems, so that a new one there is certain.
 */
export function choosePages(
  pages: SweptPage[],
  change: SiteChange | undefined,
  isCovered: (page: SweptPage) => boolean,
  isLikely: (url: string) => boolean,
): Choice {
  const changeOf = ({ print }: SweptPage): PageChange | undefined => change?.pages.get(print.path);
  const isOwnChange = (page: SweptPage): boolean => /added|changed/.test(changeOf(page)?.kind ?? '');
  // With a baseline to compare, a guess never takes the place of a page that has changed.
  const guesses = pages.filter((page) => !isOwnChange(page) && isLikely(page.url));
  const changed = inTurns(pages.filter(isOwnChange));
  const rank = (page: SweptPage): number =>
    Number(!isLikely(page.url)) * 2 + Number(changeOf(page)?.kind === 'changed' && changeOf(page)?.gained.size === 0);
  const first = [...changed.toSorted((a, b) => rank(a) - rank(b)), ...guesses];

  const printsOf = (some: SweptPage[]): PageFingerprint[] => some.map(({ print }) => print);
  const having = (kind: RegExp): SweptPage[] => pages.filter((page) => kind.test(changeOf(page)?.kind ?? ''));
  const modelPrints = modelsOf(
    printsOf(having(/added/).filter((page) => !changeOf(page)?.moved)).slice(0, MOST_MODELS),
    printsOf(having(/same|layoutChanged/)),
    printsOf([...pages.filter(isCovered), ...having(/changed/)]),
  );
  const models = pages.filter(({ print }) => modelPrints.includes(print));

  const taken = new Set([...first, ...models]);
  const coveredFirst = pages
    .filter((page) => !taken.has(page))
    .toSorted((a, b) => Number(isCovered(b)) - Number(isCovered(a)));
  const groups = new Map<string, SweptPage[]>();
  for (const page of coveredFirst) {
    const { kind, touchedBy = [] } = changeOf(page) ?? {};
    if (kind === 'layoutChanged' || touchedBy.length > 0)
      addTo(groups, `${page.print.template} ${kind} ${touchedBy}`, page);
  }
  const touched = inTurns([...groups.values()].flatMap((group) => group.slice(0, PAGES_PER_TOUCH)));
  // An old page shows which faults of an added one are its template's.
  const seen = new Set(
    [...first.filter((page) => changeOf(page)?.kind !== 'added'), ...models, ...touched].map(
      ({ print }) => print.template,
    ),
  );
  const others = distinctBy(
    coveredFirst.filter(({ print }) => !seen.has(print.template)),
    ({ print }) => print.template ?? '',
  );
  const addedTemplates = new Set(
    first.filter((page) => changeOf(page)?.kind === 'added').map(({ print }) => print.template),
  );
  const isSibling = ({ print }: SweptPage): boolean => addedTemplates.has(print.template);
  // The baseline has seen it, and with no script its bytes say that it would show the same again.
  const isVouchedFor = (page: SweptPage): boolean =>
    isCovered(page) && !page.hasScripts && changeOf(page)?.kind === 'same';
  const samples = [
    ...models,
    ...others.filter(isSibling),
    ...touched,
    ...others.filter((page) => !isSibling(page) && !isVouchedFor(page)),
  ];

  for (const page of samples) taken.add(page);
  const left = pages.filter((page) => !taken.has(page));
  // Where nothing can be compared by its source, the baseline's own pages are the ones that can be compared at all.
  const isFirst = (page: SweptPage): boolean => isCovered(page) === (change === undefined);
  return {
    first,
    models,
    samples,
    rest: [...inTurns(left.filter(isFirst)), ...inTurns(left.filter((page) => !isFirst(page)))],
  };
}

/** The first page of each template, then the second of each, and so on. */
function inTurns(pages: SweptPage[]): SweptPage[] {
  const turns = new Map<string | undefined, number>();
  const ranked = pages.map((page) => {
    const turn = turns.get(page.print.template) ?? 0;
    turns.set(page.print.template, turn + 1);
    return { page, turn };
  });
  return ranked.sort((a, b) => a.turn - b.turn).map(({ page }) => page);
}
