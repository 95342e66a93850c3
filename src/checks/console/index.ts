import { readingNothingIn } from '../../browser/reader.js';
import { isBackgroundTraffic, isPreviewToolbar } from '../../model/background-traffic.js';
import type { Gap, Observation } from '../../model/finding.js';
import { stableAddress } from '../../model/identity/address.js';
import { stableMessage } from '../../model/identity/message.js';
import type { SiteAddress } from '../../model/site-address.js';
import type { ConsoleMessage, PageSnapshot } from '../../model/snapshot.js';
import { oneLine, truncate } from '../../model/text.js';
import { isHttp, withoutHash } from '../../model/urls.js';
import { isVendorScript } from '../../model/vendors.js';
import type { Check, Rule } from '../check.js';
import { addressesToRecheck, kindOf, type Loads, sortLoads } from '../resources/failed-loads.js';
import { failedResource } from '../resources/index.js';
import { isChatter, mayHarmNobody } from './chatter.js';
import { isNetworkError, lacksGlobal, originOfMessage, unparsedOrigin } from './consequences.js';

const SAME_MESSAGE = 'They are the same message from the same script, numbers and ids aside.';

const exception: Rule = {
  id: 'console/exception',
  severity: 'critical',
  severityNote:
    "minor where only a vendor's script is on the stack, or where the audit's browser lacks what the script asks for",
  meaning: 'A script threw an exception that nothing caught, or left a rejected promise unhandled.',
  fix: "Open the page with the browser's console, and mend the script at the line that it names.",
  grouping: SAME_MESSAGE,
  isPerPage: () => true,
};
const unresponsive: Rule = {
  id: 'console/unresponsive',
  severity: 'critical',
  meaning: 'A page hung, crashed its tab twice, or did not arrive whole within `page-timeout`.',
  fix: 'Look for an endless loop, a blocking script or a response that never ends. If the page is only slow, raise page-timeout.',
  grouping: 'They concern one page.',
};
const error: Rule = {
  id: 'console/error',
  severity: 'major',
  severityNote:
    "minor from a third party's script, and for the browser's remarks on headers and policies that it ignores",
  meaning: 'A script or the browser logged an error. A failed request is reported once, by `resources/failed`.',
  fix: 'Mend what the message complains of, or log it at a lower level if it is expected.',
  grouping: SAME_MESSAGE,
  isPerPage: ({ severity }) => severity !== 'minor',
};
const deprecation: Rule = {
  id: 'console/deprecation',
  severity: 'minor',
  meaning: 'The page uses a feature that the browser or a library has deprecated.',
  fix: 'Move to its replacement before it is removed.',
  grouping: SAME_MESSAGE,
};
const warning: Rule = {
  id: 'console/warning',
  severity: 'info',
  meaning: 'A script or the browser logged a warning.',
  fix: 'Mend what the message warns of.',
  grouping: SAME_MESSAGE,
};

const LABELS = new Map([
  [exception, 'Uncaught '],
  [error, 'Console error: '],
  [deprecation, 'Deprecated: '],
  [warning, 'Console warning: '],
]);

function ruleOf({ kind, text }: ConsoleMessage): Rule {
  if (kind === 'exception') return exception;
  if (kind === 'error') return error;
  return kind === 'deprecation' || /deprecat/i.test(text) ? deprecation : warning;
}

function isFromSite(message: ConsoleMessage): boolean {
  if (message.kind === 'log' || message.requestUrl !== undefined || isChatter(message)) return false;
  if (message.stack.some(isPreviewToolbar)) return false;
  // An analytics script that throws may take the page's own code down with it; its complaints harm nobody.
  return message.kind === 'exception' || !isBackgroundTraffic(message.url);
}

/** Empty for a script in the page itself: a template's inline script is one cause on every page. */
function scriptOf({ url }: ConsoleMessage, page: PageSnapshot): string {
  const isDocument = page.requests.some(
    (request) => request.type === 'Document' && request.finalUrl === withoutHash(url),
  );
  return isHttp(url) && !isDocument && withoutHash(url) !== withoutHash(page.url) ? url : '';
}

function causeOf(message: ConsoleMessage, page: PageSnapshot, site: SiteAddress): string {
  // Bundlers renumber their chunks.
  const script = stableAddress(scriptOf(message, page), site).replace(/\/\d+(?=[.-])/, '/0');
  return `${ruleOf(message).id} ${script} ${stableMessage(message.text, site)}`;
}

function toObservation(message: ConsoleMessage, page: PageSnapshot, site: SiteAddress): Observation {
  const rule = ruleOf(message);
  const script = scriptOf(message, page);
  const text = oneLine(site.relativise(message.text)).replace(/^Uncaught /, '');
  const position = [message.line, message.column]
    .filter(Boolean)
    .map((number) => `:${number}`)
    .join('');
  const place = `${site.display(message.url || page.url)}${position}`;
  const isThirdParty = script !== '' && !site.isOwn(site.localise(script));
  // A site's own code gets into a stack only while it is running, so a vendor that takes it down still counts.
  const isVendors = isThirdParty && [script, ...message.stack].every((url) => isVendorScript(url, site, page.requests));
  const isDoubtful = (rule === error ? isThirdParty : isVendors) || mayHarmNobody(message);
  // The words around a feature's name are the same for all of them, and would push it out of the title.
  const headline =
    rule === deprecation ? text.replace(/^The browser has deprecated a feature that this page uses: /, '') : text;
  const label = rule === deprecation && /deprecat/i.test(headline) ? '' : LABELS.get(rule);
  return {
    page: page.url,
    rule: rule.id,
    severity: isDoubtful && (rule === error || rule === exception) ? 'minor' : undefined,
    cause: causeOf(message, page, site),
    anyRule: true,
    title: `${label}${truncate(headline, 90)}${script && ` in ${truncate(site.display(script).replace(/\?.*/, ''), 60)}`}`,
    observed: `${truncate(text, 400)} (at ${truncate(place, 200)})`,
    level: message.level,
    message: message.text,
    source: `${message.url || page.url}${position}`,
    control: message.control,
  };
}

/** Whether the message would not be there if the audit had let every request through. */
function isAuditsDoing(message: ConsoleMessage, { withheld }: Loads, site: SiteAddress): boolean {
  const loads = withheld.map((request) => ({ url: request.url, kind: kindOf(request), status: 0 }));
  if (loads.some((load) => originOfMessage(message, [load], site))) return true;
  const lacksScript = loads.some(({ kind, url }) => kind === 'script' && !isPreviewToolbar(url));
  return (lacksScript && lacksGlobal(message)) || (loads.some(({ kind }) => kind === 'api') && isNetworkError(message));
}

function hang({ url, unresponsive: why }: PageSnapshot, site: SiteAddress): Observation[] {
  if (!why) return [];
  const message = `The page is unresponsive: ${why}.`;
  const title = `Page ${truncate(site.display(url), 100)} hangs or crashes`;
  return [
    {
      page: url,
      rule: unresponsive.id,
      cause: stableAddress(url, site),
      title,
      observed: message,
      level: 'error',
      message,
      source: url,
    },
  ];
}

export const consoleCheck: Check = {
  name: 'console',
  output: { file: 'findings-console-errors.jsonl', type: 'console_error' },
  rules: [exception, unresponsive, error, deprecation, warning],
  reader: () => readingNothingIn('phone', 'dark'),
  probes: { addresses: addressesToRecheck },
  judge(page, context, outcomes) {
    const { site, isOn } = context;
    const loads = sortLoads(page, context, outcomes);
    const reportedLoads = isOn(failedResource.id) ? loads.failed : [];
    const observations = hang(page, site);
    const gaps: Gap[] = [];
    const messages = page.messages.filter(isFromSite);
    const thrown = new Map<string, Observation>();
    for (const message of [
      ...messages.filter(({ kind }) => kind === 'exception'),
      ...messages.filter(({ kind }) => kind !== 'exception'),
    ]) {
      const load = originOfMessage(message, reportedLoads, site);
      if (load && message.fromBrowser) continue;
      if (!load && isAuditsDoing(message, loads, site)) {
        const reason = `"${truncate(oneLine(message.text), 100)}" was not judged: it may follow from a request that the audit withheld.`;
        if (!message.fromBrowser && message.kind !== 'warning') gaps.push({ page: page.url, check: 'console', reason });
        continue;
      }
      const observation = toObservation(message, page, site);
      // Frameworks log an error and then throw it.
      const repeated = [...thrown].find(([text]) => message.kind === 'error' && message.text.includes(text))?.[1];
      const unparsed = isOn(exception.id) ? unparsedOrigin(message, messages) : undefined;
      observation.follows =
        load?.cause ?? (unparsed && causeOf(unparsed, page, site)) ?? repeated?.follows ?? repeated?.cause;
      if (message.kind === 'exception' && isOn(exception.id) && message.text.length > 12)
        thrown.set(message.text, observation);
      observations.push(observation);
    }
    return { observations, gaps };
  },
};
