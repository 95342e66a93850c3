import { readingNothingIn } from '../../browser/reader.js';
import type { Observation } from '../../model/finding.js';
import { deadLinkCause, stableAddress } from '../../model/identity/address.js';
import type { SiteAddress } from '../../model/site-address.js';
import type { Outcome, PageLink } from '../../model/snapshot.js';
import { nearest } from '../../model/suggest.js';
import { truncate } from '../../model/text.js';
import { decodeSafely, fragmentOf, originOf, pathKey, requestKey } from '../../model/urls.js';
import type { Check, Rule } from '../check.js';
import { isDowngrade, isMalformed, namesNobody, showsItsAddress } from './written.js';

export const ASPECTS = { contacts: 'mail and phone links', authors: "links to the author's machine" };

const SAME_ADDRESS = 'They all lead to the same address.';

const serverError: Rule = {
  id: 'links/server-error',
  severity: 'critical',
  meaning: 'A link to a page of the site got a 5xx answer, or a dropped connection, on each of three tries.',
  fix: "Look for the error in the server's log.",
  grouping: SAME_ADDRESS,
};
const broken: Rule = {
  id: 'links/broken',
  severity: 'major',
  severityNote:
    'minor for a page that only refuses the audit (401, 403), and for a hidden link that a template has yet to fill in',
  meaning:
    'A link to the site answers 4xx or redirects in a loop, a link is not a valid address, or a `mailto:` or `tel:` link names nobody.',
  fix: 'Correct or remove the link, or restore or redirect its target.',
  grouping: SAME_ADDRESS,
};
const soft404: Rule = {
  id: 'links/soft-404',
  severity: 'major',
  severityNote: 'minor where likeness is the only sign',
  meaning:
    'A link to the site answers 200, but shows a not-found page, or the same page as an address that cannot exist.',
  fix: 'Correct or remove the link, or add the missing route.',
  grouping: SAME_ADDRESS,
};
const fragment: Rule = {
  id: 'links/fragment',
  severity: 'minor',
  meaning: 'A link names a place (`#id`) that its page does not have. Fragments on other sites are not judged.',
  fix: 'Correct the fragment, or give its target that id.',
  grouping: 'They all name the same missing id.',
};
const external: Rule = {
  id: 'links/external',
  severity: 'minor',
  meaning:
    'A link to another site is proved dead: 404 or 410, no such host, a refused connection, a bad certificate or a redirect loop.',
  fix: 'Link to where the page has moved, or to an archived copy, or remove the link.',
  grouping: SAME_ADDRESS,
};
const privateAddress: Rule = {
  id: 'links/private-address',
  severity: 'minor',
  meaning:
    "A link leads to a loopback, private or link-local address outside the site's own network, or from a folder to `localhost`. It is never requested. A link that shows that address as its text is fine.",
  fix: 'Link to the public address.',
  grouping: SAME_ADDRESS,
};
const insecure: Rule = {
  id: 'links/insecure',
  severity: 'minor',
  meaning: 'A link leads to the site itself over `http:`, though the site is served over `https:`.',
  fix: 'Write the address with https, or as a path.',
  grouping: SAME_ADDRESS,
};
const unverified: Rule = {
  id: 'links/unverified',
  severity: 'info',
  meaning: 'A link could be proved neither dead nor alive: a bot wall, a 429, a time-out, or a runner without DNS.',
  fix: 'Open the link yourself. To stop asking, add its URL to exclude.',
  grouping: 'The same host left them all unanswered.',
};

/** Where a link stands: a page, or `SEED_PAGE` for a listed route. */
export interface Reference {
  page: string;
  link: PageLink;
  aspect?: string;
  /** Where only the sweep has read its page: whether the baseline had it in doubt too. */
  isSwept?: 'old' | 'new';
}

type Verdict = Pick<
  Observation,
  'rule' | 'cause' | 'anyRule' | 'title' | 'observed' | 'error' | 'fix' | 'severity' | 'aspect'
>;

function observation({ page, link, aspect }: Reference, verdict: Verdict): Observation {
  const { url: target, text, written, selector, control } = link;
  return { page, target, text, written, selector: selector || undefined, control, aspect, ...verdict };
}

function subject({ text, selector }: PageLink): string {
  if (!selector) return 'The listed address';
  return text ? `The link "${text}"` : 'A link';
}

/** The crawl calls this as each answer arrives, since a link's target may be visited long after its page. */
export function judgeLink(reference: Reference, outcome: Outcome, site: SiteAddress): Observation | undefined {
  const url = site.localise(reference.link.url);
  const shown = truncate(site.display(requestKey(url)), 100);
  const leads = `${subject(reference.link)} leads to ${shown}`;
  switch (outcome.kind) {
    case 'dead': {
      const { status, error, finalUrl } = outcome;
      const isServerFault = status >= 500 || error.startsWith('connection');
      const rule = !site.isOwn(finalUrl) ? external : isServerFault ? serverError : broken;
      const via =
        pathKey(finalUrl) === pathKey(url) || status === 0 ? '' : ` and on to ${truncate(site.display(finalUrl), 100)}`;
      return observation(reference, {
        rule: rule.id,
        cause: deadLinkCause(url, rule === serverError ? 500 : 404, error, site),
        anyRule: true,
        severity: rule === broken && (outcome.mayBeGuarded || isUnfilled(reference.link)) ? 'minor' : undefined,
        error,
        title: `${rule === serverError ? 'Server error at' : 'Broken link to'} ${shown} (${error})`,
        observed: `${leads}${via}, which ${status ? `answers ${status}` : `fails: ${error}`}.`,
        fix: missingScheme(reference.link),
      });
    }
    case 'soft-404':
      return observation(reference, {
        rule: soft404.id,
        cause: stableAddress(url, site),
        severity: outcome.isLikeness ? 'minor' : undefined,
        error: 'soft 404',
        title: `Link to ${shown} shows no page of its own (soft 404)`,
        observed: `${leads}, which answers ${outcome.status}, but ${outcome.evidence}.`,
      });
    case 'private':
      if (showsItsAddress(reference.link)) return undefined;
      return observation(reference, {
        rule: privateAddress.id,
        cause: stableAddress(url, site),
        error: 'private address',
        title: `Link to a private address: ${shown}`,
        observed: `${leads}, and so to ${outcome.address}, which visitors cannot reach. It was not requested.`,
      });
    case 'unverified': {
      const host = site.isOwn(url) ? 'this site' : new URL(originOf(url)).hostname;
      return observation(reference, {
        rule: unverified.id,
        cause: outcome.noNetwork ? 'no DNS' : host,
        error: outcome.error,
        title: outcome.noNetwork
          ? 'Links to other sites could not be verified: this machine has no DNS'
          : `Links to ${host} could not be verified (${outcome.error})`,
        observed: `${leads}, and the answer (${outcome.error}) proves it neither dead nor alive.`,
        fix: outcome.noNetwork ? 'Give the runner DNS, or set offline or external-links: false.' : undefined,
      });
    }
    default:
      return undefined;
  }
}

/** A row that a script copies and fills in before anyone sees it. */
function isUnfilled({ hidden, written }: PageLink): boolean {
  return hidden === true && /\{\{|\$\{|<%|\{\w+\}|__\w+__/.test(written);
}

function missingScheme({ written }: PageLink): string | undefined {
  if (/^[^\s/@]+@[^\s/@]+\.[a-z]+$/i.test(written)) return `Write it as mailto:${written}`;
  return /^www\.|^[\w-]+\.(?:com|org|net|io|dev)(?:\/|$)/i.test(written) ? `Write it as https://${written}` : undefined;
}

/** The id that a link needs its target to have, if it needs one. */
export function neededAnchor(link: PageLink): string | undefined {
  const name = fragmentOf(link.url);
  // `#tab=2` is state for a script.
  return name === '' || link.scripted || /[=&]/.test(name) ? undefined : name;
}

export function hasAnchor(anchors: ReadonlySet<string>, name: string): boolean {
  // GitHub's renderer prefixes every id, and its script takes the prefix into account.
  return [name, decodeSafely(name)].some((id) => anchors.has(id) || anchors.has(`user-content-${id}`));
}

export function missingAnchor(reference: Reference, anchors: ReadonlySet<string>, site: SiteAddress): Observation {
  const { link } = reference;
  const name = decodeSafely(fragmentOf(link.url));
  const isLocal = link.written.trim().startsWith('#');
  const place = isLocal ? '' : pathKey(site.localise(link.url));
  const similar = nearest(name, [...anchors].slice(0, 5_000));
  return observation(reference, {
    rule: fragment.id,
    cause: `${place}#${name}`,
    error: 'missing fragment',
    title: `Link to missing anchor ${truncate(`${place}#${name}`, 100)}`,
    observed: `${subject(link)} points at #${truncate(name, 100)}, but ${place || 'its page'} has no element with that id.`,
    fix: similar && `The page has #${similar}. Link to that, or add the id.`,
  });
}

function verdictOnAddress(link: PageLink, site: SiteAddress): Verdict | undefined {
  const has = `${subject(link)} has the address "${truncate(link.written, 200)}"`;
  const shown = truncate(link.written, 100);
  const malformed = {
    rule: broken.id,
    cause: link.written.trim(),
    error: 'malformed',
    title: `Malformed link: ${shown}`,
  };
  if (isMalformed(link)) {
    const fix = 'Write a complete http or https address, or a path.';
    const severity = isUnfilled(link) ? 'minor' : undefined;
    return { ...malformed, severity, observed: `${has}, which a visitor's browser cannot open.`, fix };
  }
  if (namesNobody(link) && !isUnfilled(link)) {
    const fix = 'Write a whole address after mailto:, or a number after tel:.';
    return { ...malformed, aspect: ASPECTS.contacts, observed: `${has}, which names nobody to write to or call.`, fix };
  }
  if (!isDowngrade(link.url, site)) return undefined;
  const cause = stableAddress(link.url.replace(/^http:/, 'https:'), site);
  return {
    rule: insecure.id,
    cause,
    error: 'http',
    title: `Link to this site over http: ${shown}`,
    observed: `${has}, which leaves https.`,
  };
}

export const linksCheck: Check = {
  name: 'links',
  output: { file: 'findings-broken-links.jsonl', type: 'broken_link' },
  rules: [serverError, broken, soft404, fragment, external, privateAddress, insecure, unverified],
  aspects: Object.values(ASPECTS),
  reader: () => readingNothingIn('phone'),
  judge: ({ url: page, links }, { site }) => ({
    observations: links.flatMap((link) => {
      const verdict = verdictOnAddress(link, site);
      return verdict ? observation({ page, link }, verdict) : [];
    }),
  }),
};
