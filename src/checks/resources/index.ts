import { merged } from '../../browser/reader.js';
import { isBackgroundTraffic } from '../../model/background-traffic.js';
import { type Finding, type Gap, type Observation, WHOLE_SITE } from '../../model/finding.js';
import { deadAddressCause, stableAddress } from '../../model/identity/address.js';
import { ignoredRulesIn } from '../../model/ignore-mark.js';
import { LIMITS } from '../../model/limits.js';
import type { Severity } from '../../model/severity.js';
import type { SiteAddress } from '../../model/site-address.js';
import type { Outcome, PageSnapshot } from '../../model/snapshot.js';
import { truncate } from '../../model/text.js';
import { isHtml, withoutHash } from '../../model/urls.js';
import type { Check, Rule } from '../check.js';
import { ASPECTS, addressesToRecheck, declaredOn, type FailedLoad, type LoadKind, sortLoads } from './failed-loads.js';
import type * as InPage from './in-page/index.js';
import type { DeclaredResource } from './in-page/index.js';

export const failedResource: Rule = {
  id: 'resources/failed',
  severity: 'major',
  severityNote:
    "critical for the site's own script or stylesheet, or its 5xx; minor from a third party, for an image with no address, and where the [evidence is uncertain](checks.md#what-never-blocks)",
  meaning:
    'An image, script, stylesheet, font, frame, SVG symbol, socket or API call failed, was blocked by CORS, CSP or mixed content, or answered with the wrong thing. Files that only another state needs count too: other `srcset` candidates, and images for a hover or a media query.',
  fix: 'Deploy the file, or correct the address that names it.',
  grouping: 'They all come from one address that fails to load, errors that follow from it included.',
  // A picture may turn up on further pages with its article. Code and data fail each page that needs them.
  isPerPage: ({ resource_type: type, title }) => type === 'script' || type === 'style' || title.startsWith(NOUNS.api),
  worsened(before, now) {
    const isFailing = ({ status }: Finding): boolean => Number(status) >= 500;
    const failing = before.some(isFailing) ? undefined : now.find(isFailing);
    return failing && `It answered ${before[0]?.error}, and now the server fails with ${failing.status}.`;
  },
};

const NOUNS: Record<LoadKind, string> = {
  image: 'Image',
  icon: 'Icon',
  script: 'Script',
  style: 'Stylesheet',
  font: 'Font',
  media: 'Media file',
  frame: 'Embedded page',
  api: 'API call',
  other: 'File',
};

const FIXES: [RegExp, string][] = [
  [
    /CORS/,
    "Allow this site in the other server's Access-Control-Allow-Origin header, or serve it from the site itself.",
  ],
  [/Content Security Policy/, 'Allow its origin in the Content-Security-Policy, or remove it from the page.'],
  [/mixed content/, 'Load it over https.'],
  [/no such id/, 'Add a symbol with that id, or correct the reference.'],
  [/HTML page/, 'The file is missing and a fallback page answers for it. Deploy the file, or correct its address.'],
  [/^5\d\d$/, "Look for the error in the server's log."],
];

/** Files that the markup names and the browser did not ask for. */
function unrequested(page: PageSnapshot): DeclaredResource[] {
  const requested = new Set(
    page.requests.filter(({ cancelled, status }) => !cancelled || status > 0).map(({ url }) => url),
  );
  return declaredOn(page).filter(
    ({ url, symbol }) => !symbol?.isLocal && !requested.has(withoutHash(url)) && !isBackgroundTraffic(url),
  );
}

function probedFailure(declared: DeclaredResource, outcome: Outcome | undefined, site: SiteAddress): FailedLoad[] {
  const { url, kind, control, isByState, symbol } = declared;
  const aspect = isByState ? ASPECTS.states : symbol && ASPECTS.svg;
  const failure = (status: number, error: string): FailedLoad[] => [
    { url, kind, method: 'GET', status, error, cause: deadAddressCause(url, status, site), declared, control, aspect },
  ];
  if (outcome?.kind === 'dead') return failure(outcome.status, outcome.error);
  if (outcome?.kind === 'private') return failure(0, 'private address');
  const isFallback =
    outcome?.kind === 'ok' && isHtml(outcome.contentType) && kind !== 'frame' && site.isOwn(outcome.finalUrl);
  return isFallback ? failure(outcome.status, 'answers with an HTML page') : [];
}

function missingSymbol(declared: DeclaredResource, outcome: Outcome | undefined, site: SiteAddress): FailedLoad[] {
  const { url, symbol, control } = declared;
  if (!symbol || !(symbol.isLocal || (outcome?.kind === 'ok' && outcome.ids?.includes(symbol.id) === false))) return [];
  const cause = `missing ${symbol.isLocal ? '' : stableAddress(url, site)}#${symbol.id}`;
  const error = `${symbol.isLocal ? 'the page' : 'the file'} has no such id`;
  return [{ url, kind: 'image', method: 'GET', status: 200, error, cause, declared, control, aspect: ASPECTS.svg }];
}

function severityOf({ url, kind, status, isDoubtful }: FailedLoad, site: SiteAddress): Severity {
  if (!site.isOwn(site.localise(url)) || isDoubtful) return 'minor';
  return kind === 'script' || kind === 'style' || status >= 500 ? 'critical' : 'major';
}

function toObservation(load: FailedLoad, page: string, site: SiteAddress): Observation {
  const { url, kind, method, status, error, detail, declared } = load;
  const shown = truncate(site.display(url), 100);
  const name =
    kind === 'api'
      ? `${load.isSocket ? 'WebSocket' : `${NOUNS.api} ${method}`} ${shown.replace(/\?.*/, '')}`
      : `${NOUNS[kind]} ${shown}`;
  const asker =
    !declared && load.initiator && withoutHash(page) !== load.initiator
      ? truncate(site.display(load.initiator), 100)
      : 'The page';
  const isStatus = /^\d+$/.test(error);
  const apiFix = kind === 'api' ? 'Mend the endpoint, or correct the call.' : undefined;
  return {
    page,
    rule: failedResource.id,
    severity: severityOf(load, site),
    cause: load.cause,
    anyRule: true,
    title: `${name} ${kind === 'api' ? 'fails' : 'fails to load'} (${error})`,
    observed: `${asker} asks for ${shown}, which ${isStatus ? `answers ${error}` : `fails (${error})`}.${detail ? ` ${truncate(site.relativise(detail), 300)}` : ''}`,
    fix: FIXES.find(([pattern]) => pattern.test(error))?.[1] ?? apiFix,
    resource_url: url,
    resource_type:
      kind === 'icon'
        ? 'image'
        : ((['image', 'script', 'style', 'font'] as const).find((type) => type === kind) ?? 'other'),
    status: String(status),
    error,
    selector:
      kind === 'image' || kind === 'media' || kind === 'frame' || ignoredRulesIn(declared?.selector).length > 0
        ? declared?.selector
        : undefined,
    written: declared?.written,
    control: load.control,
    aspect: load.aspect,
  };
}

export const resourcesCheck: Check<DeclaredResource[]> = {
  name: 'resources',
  output: { file: 'findings-broken-resources.jsonl', type: 'broken_resource' },
  rules: [failedResource],
  aspects: Object.values(ASPECTS),
  reader() {
    const plainSheets = new Set<string>();
    return {
      at: ['rest', 'each-click'],
      alsoIn: ['phone', 'dark'],
      async read({ tab, snapshot, control, earlier }) {
        const found = await tab.script<typeof InPage>('resources').resources([...plainSheets], !control);
        for (const url of found.plainSheets) plainSheets.add(url);
        const reason = `The page names over ${LIMITS.resourcesPerPage} files; the rest were not checked.`;
        if (found.isCut) snapshot.gaps.push({ check: 'resources', reason });
        return merged<DeclaredResource>(earlier, found.items, ({ url }) => url, control);
      },
    };
  },
  probes: {
    addresses: (page, context) => [
      ...addressesToRecheck(page, context),
      ...[...unrequested(page), ...declaredOn(page).filter(({ symbol }) => symbol?.isLocal === false)].map(
        ({ url }) => url,
      ),
    ],
  },
  judge(page, context, outcomes) {
    const { site, options } = context;
    const { failed, withheld } = sortLoads(page, context, outcomes);
    const probed = unrequested(page);
    const failures = [
      ...failed,
      ...declaredOn(page).flatMap((resource) => missingSymbol(resource, outcomes.get(resource.url), site)),
      ...probed.flatMap((resource) => probedFailure(resource, outcomes.get(resource.url), site)),
    ];
    const distinct = new Map(failures.map((load) => [`${load.method} ${load.url}`, load]));

    const gaps: Gap[] = probed.flatMap(({ url }) => {
      const outcome = outcomes.get(url);
      const isUnanswered = outcome?.kind === 'unverified' || (outcome?.kind === 'skipped' && outcome.why === 'stopped');
      const reason = 'A file that the page names got no clear answer.';
      return isUnanswered && site.isOwn(url) ? [{ page: page.url, check: 'resources' as const, reason }] : [];
    });
    if (
      withheld.some(
        ({ url, method }) => method === 'GET' && !site.isOwn(site.localise(url)) && !isBackgroundTraffic(url),
      )
    ) {
      const why = options.offline
        ? 'the run was offline'
        : 'they are excluded, or this machine has no DNS, or its proxy refuses them';
      gaps.push({
        page: WHOLE_SITE,
        check: 'resources',
        thirdPartyOnly: true,
        reason: `Files on other sites were not loaded: ${why}.`,
      });
    }
    return { observations: [...distinct.values()].map((load) => toObservation(load, page.url, site)), gaps };
  },
};
