import { modelsOf } from '../../crawl/sweep/kinship.js';
import { Normaliser } from '../../crawl/sweep/normalise.js';
import { readSource } from '../../crawl/sweep/page-source.js';
import { checkOf, SEED_PAGE } from '../../model/finding.js';
import { LIMITS } from '../../model/limits.js';
import { addTo } from '../../model/lists.js';
import { BLOCK_PRINTS, type PageFingerprint, type SiteFingerprint } from '../../model/sweep.js';
import { isHttp } from '../../model/urls.js';
import { EXTRA_PASSES, MARKS } from '../../model/views.js';
import { memoryIn } from '../../triage/compare/audit-scope.js';
import type { PlacedFinding, Target } from '../../triage/compare/side.js';
import type { RunCoverage } from '../gather/coverage.js';
import type { RunContext } from '../run.js';

/** Chooses what to open on the old side. */
export class Targets {
  constructor(
    private readonly run: RunContext,
    private readonly coverage: RunCoverage,
  ) {}

  /** Whether the page, or something that it loads, may differ from the old one. */
  readonly isChanged = (path: string): boolean => {
    const page = this.coverage.change?.pages.get(path);
    return page?.kind !== 'same' || page.differs || page.touchedBy.length > 0;
  };

  /** Where no run has audited the old side: all that was done on the new one, which also shows what has been fixed. */
  everything(findings: PlacedFinding[]): Target[] {
    const { checks } = this.run.options;
    const seeds = findings.flatMap(({ path, target }) =>
      path === SEED_PAGE && target && isHttp(target) ? target : [],
    );
    return [
      ...this.coverage.opened.map((url) => this.pageAt(url, checks)),
      ...[...new Set(seeds)].map((url) => ({ url, path: SEED_PAGE, checks, passes: [], clicks: false })),
    ];
  }

  /** The pages with open questions, and for the `regression` check those that may have changed. */
  forQuestions(questions: PlacedFinding[]): Target[] {
    const { site, opened, change, recalled, swept } = this.coverage;
    const byPath = new Map<string, PlacedFinding[]>();
    for (const question of questions) addTo(byPath, question.path, question);
    const always = this.run.options.checks.filter((check) => check === 'regression');
    return opened.flatMap((url) => {
      const path = site.placeOf(url);
      const page = change?.pages.get(path);
      if (page?.kind === 'added' && !page.moved) return [];
      const asked = byPath.get(path);
      if (asked) return this.asking(this.pageAt(url, always), asked);
      const mayDiffer = !recalled.has(url) && (this.isChanged(path) || swept.get(path)?.hasScripts !== false);
      return mayDiffer && always.length > 0 ? { ...this.pageAt(url, always), passes: [] } : [];
    });
  }

  /** For faults of added pages: the old pages that they may have come from. */
  lookalikes(
    questions: PlacedFinding[],
    before: SiteFingerprint | undefined,
    visited: (path: string, check: string) => boolean,
  ): Target[] {
    const { site, change, swept } = this.coverage;
    const olds = before?.pages.filter(({ own }) => own !== undefined) ?? [];
    const byModel = new Map<string, PlacedFinding[]>();
    for (const question of questions
      .filter(({ path }) => change?.pages.get(path)?.kind === 'added')
      .slice(0, LIMITS.lookalikePages ** 2)) {
      const print = swept.get(question.path)?.print;
      const model = this.holderOf(question, olds) ?? (print && modelsOf([print], olds, [])[0]);
      if (model && !visited(model.path, checkOf(question.rule))) addTo(byModel, model.path, question);
    }
    return [...byModel].slice(0, LIMITS.lookalikePages).map(([path, asked]) => {
      return this.asking(
        { path, url: site.origin + site.base + path, checks: [], passes: [], clicks: this.run.options.interact },
        asked,
      );
    });
  }

  /** An old page whose source has the same element. */
  private holderOf({ html, page }: PlacedFinding, olds: PageFingerprint[]): PageFingerprint | undefined {
    // The markup of a large element is its opening tag alone, which would read as an empty one.
    const { blocks = [] } = html
      ? readSource(html.includes('</') ? html : `${html}?`, page, new Normaliser(this.coverage.site))
      : {};
    const prints = blocks.filter(({ kind }) => kind === 'tag' || kind === 'look').map(({ print }) => print);
    const holds = ({ own = '', frame = '' }: PageFingerprint): boolean =>
      prints.every((print) => (own + frame).includes(print) && BLOCK_PRINTS.split(own + frame).has(print));
    return prints.length > 0 ? olds.find(holds) : undefined;
  }

  private pageAt(url: string, checks: string[]): Target {
    const { site, change } = this.coverage;
    const path = site.placeOf(url);
    const former = change?.pages.get(path)?.moved?.from;
    const hasHad = memoryIn(this.run.collector.seen);
    return {
      path,
      url: former === undefined ? url : site.origin + site.base + former,
      checks,
      passes: EXTRA_PASSES.filter((pass) => hasHad(MARKS.looked(pass, path))),
      clicks: this.run.options.interact,
    };
  }

  /** `content` tells whether the old page was in a state to show anything. */
  private asking(target: Target, questions: PlacedFinding[]): Target {
    const names = new Set([...target.checks, 'content', ...questions.map(({ rule }) => checkOf(rule))]);
    return {
      ...target,
      checks: this.run.options.checks.filter((check) => names.has(check)),
      // The old page may have had a fault of width at other widths.
      passes: [...new Set(questions.flatMap(({ look, viewport }) => look ?? (viewport ? 'widths' : [])))],
      addresses: questions.flatMap(({ target: address }) => (address ? this.coverage.site.placeOf(address) : [])),
    };
  }
}
