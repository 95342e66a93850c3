import type { PageOutline } from '../model/snapshot.js';
import type { Reply } from './http.js';

/** Pages that answer in place of the site. */

export type Holding = 'bot challenge' | 'page for a site that is still being built';

const CHALLENGE =
  /^(?:just a moment|attention required|one more step|checking (?:your browser|if the site connection).*|(?:please )?(?:verify|verifying|confirm) (?:that )?you(?: are|.re) (?:a )?(?:human|not a (?:ro)?bot).*|are you (?:a )?(?:robot|human)|making sure you.re not a bot|(?:human|bot|robot) (?:verification|check)|vercel security checkpoint|ddos-guard|pardon our interruption)$/i;
const BUILDING =
  /^(?:(?:your|this|the) )?(?:(?:preview )?deployment|site|preview|app(?:lication)?|service|build) (?:is )?(?:still |currently |now )?(?:being )?(?:building|built|queued|deploying|deployed|in progress|starting(?: up)?|waking up)$|^(?:still )?(?:building|deploying)(?: (?:your|this|the) (?:site|preview|app|deployment))?$|^nothing is here yet$/i;
/** A page with more text than this is an article about such things. */
const MOST_TEXT = 800;

export function isChallenge({ header }: Pick<Reply, 'header'>): boolean {
  return ['cf-mitigated', 'x-amzn-waf-action', 'x-vercel-mitigated'].some((name) => header(name));
}

export function holdingOf({ title, heading, textLength }: PageOutline): Holding | undefined {
  if (textLength > MOST_TEXT) return undefined;
  const phrases = [heading, ...title.split(/\s+[|·•–—-]\s+/)].map((phrase) => phrase.replace(/[\s.…!?]+$/, '').trim());
  if (phrases.some((phrase) => CHALLENGE.test(phrase))) return 'bot challenge';
  // By itself, "Building" or "Site built" may head a page of the site.
  const isUnfinished = (phrase: string): boolean =>
    BUILDING.test(phrase) && !/^\w+$|(?<!being )(?:built|deployed)$/i.test(phrase);
  return phrases.some(isUnfinished) ? 'page for a site that is still being built' : undefined;
}

export function holdingFault(url: string, holding: Holding): string {
  const fix =
    holding === 'bot challenge'
      ? "Let the audit past it with the host's bypass secret in header, or with a user-agent that the host allows."
      : 'Start the audit once the deployment is ready, or wait longer: page-timeout, or wait-timeout in the action.';
  return `${url} shows a ${holding}, and not the site. ${fix}`;
}
