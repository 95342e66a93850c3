import type { Observation } from '../../model/finding.js';
import { THEMES_ASPECT } from '../../model/finding.js';
import { elementName } from '../../model/identity/element.js';
import type { Severity } from '../../model/severity.js';
import type { SiteAddress } from '../../model/site-address.js';
import type { ElementFacts, PageSnapshot } from '../../model/snapshot.js';
import { oneLine, truncate } from '../../model/text.js';
import { isHttp } from '../../model/urls.js';
import type { Check, Rule } from '../check.js';
import { axeCatalogue } from './catalogue.js';
import { causeOf, familyOf, imageCause, KIND_RULE, TEMPLATE_RULE } from './grouping.js';
import type { Violation } from './in-page/index.js';
import type { AxeReading } from './reader.js';
import { axeReader } from './reader.js';
import { createReuseStore } from './reuse.js';
import { WORDING } from './wording.js';

const anyAxeRule: Rule = {
  id: 'accessibility/*',
  severity: 'minor',
  severityNote:
    "critical where axe's impact is critical, major where it is serious; minor in what a vendor's script adds",
  meaning:
    "A violation of an axe-core rule, under axe's own id, such as `accessibility/image-alt`. Every rule that axe runs by default is run. What axe cannot decide, and what lies inside a third party's frame, is not reported.",
  fix: "Follow the rule's help page, which each finding links to.",
  grouping: 'One element, style or template breaks the same rule in all of them.',
};

const BEHIND_DIALOG = 'the page behind a dialog';

const SEVERITY_BY_IMPACT: Record<string, Severity> = { critical: 'critical', serious: 'major' };

function titleOf({ rule, help, element, contrast }: Violation, site: SiteAddress): string {
  if (contrast) return `Low contrast: ${contrast.foreground} text on ${contrast.background} (${contrast.ratio}:1)`;
  const fault = WORDING[rule]?.[0] ?? help;
  if (TEMPLATE_RULE.test(rule)) return fault;
  const hint = KIND_RULE.test(rule) ? undefined : hintOf(element, site);
  return `${fault}: ${truncate(elementName(element), 60)}${hint ? ` (${truncate(hint, 50)})` : ''}`;
}

/** What tells the element from others of its kind. */
function hintOf({ attributes, contents, text }: ElementFacts, site: SiteAddress): string | undefined {
  const { src, href, name, placeholder, type } = attributes;
  const address = [src, href].find((url) => url && isHttp(url));
  const icon = text ? undefined : contents[0]?.classes.toSorted((a, b) => b.length - a.length)[0];
  return icon ?? (address && site.display(address).replace(/\?.*/, '')) ?? name ?? placeholder ?? type;
}

/** A search button that also shows its shortcut still answers to "Search". */
function answersToItsName({ rule, element: { text, attributes } }: Violation): boolean {
  const name = attributes['aria-label']?.toLowerCase();
  return rule === 'label-content-name-mismatch' && name !== undefined && text.toLowerCase().startsWith(name);
}

function toObservation(violation: Violation, page: string, site: SiteAddress): Observation {
  const { rule, impact, help, helpUrl, reasons, contrast, element, control, vendor, themes } = violation;
  const reason = oneLine(reasons[0] ?? help).replace(/\.$/, '');
  return {
    page,
    rule: `accessibility/${rule}`,
    severity: (vendor || answersToItsName(violation) ? undefined : SEVERITY_BY_IMPACT[impact]) ?? 'minor',
    cause: causeOf(violation, site),
    anyRule: true,
    family: familyOf(violation, site),
    themes,
    aspect: violation.isBehindDialog ? BEHIND_DIALOG : undefined,
    title: titleOf(violation, site) + (vendor ? `, added by ${vendor}` : ''),
    observed: `${truncate(reason, 300)}. The element is ${truncate(element.html, 160)}`,
    fix: vendor
      ? `The script from ${vendor} adds this element. Ask its vendor to mend it.`
      : contrast
        ? `Change the text or its background until their contrast is at least ${contrast.needed}.`
        : (WORDING[rule]?.[1] ?? `${help}.`),
    element: element.selector,
    selector: element.selector,
    html: element.html,
    near: element.near,
    impact,
    message: help,
    help_url: helpUrl,
    control,
  };
}

/** What axe says of an app's blank page, or of its framework's error screen, would go when the exception does. */
function hasCrashed({ messages, outline }: PageSnapshot, violations: Violation[]): boolean {
  const isBlank =
    outline.textLength === 0 && outline.media.length === 0 && violations.every(({ rule }) => TEMPLATE_RULE.test(rule));
  const isErrorScreen = outline.anchors.includes('__next_error__');
  return (isBlank || isErrorScreen) && messages.some(({ kind, control }) => kind === 'exception' && !control);
}

export const accessibilityCheck: Check<AxeReading> = {
  name: 'accessibility',
  output: { file: 'findings-accessibility.jsonl', type: 'accessibility' },
  rules: [anyAxeRule],
  aspects: [BEHIND_DIALOG, THEMES_ASPECT],
  moreRuleIds: () => axeCatalogue().rules.map((id) => `accessibility/${id}`),
  editions: (_rule, { viewports }) => [axeCatalogue().version, String(viewports[0]?.width)],
  reader({ isOn, redactor }, reuse) {
    const disabled = axeCatalogue().rules.filter((id) => !isOn(`accessibility/${id}`));
    return axeReader(disabled, createReuseStore(reuse, redactor));
  },
  judge(page, { site, isOn }) {
    const { url } = page;
    const violations = page.reading?.violations ?? [];
    if (isOn('console/exception') && hasCrashed(page, violations)) {
      const reason = 'An exception left the page blank or on an error screen, so its own content could not be checked.';
      return { observations: [], gaps: [{ page: url, check: 'accessibility', reason }] };
    }
    const observations = violations.map((violation) => toObservation(violation, url, site));
    const causes = new Set(observations.map(({ cause }) => cause));
    // A link or a button that holds only an image gets its name from that image's alt text.
    for (const [index, { rule, element }] of violations.entries()) {
      const image = /^(?:link|button)-name$/.test(rule)
        ? element.contents.find(({ tag }) => tag === 'img')?.src
        : undefined;
      const observation = observations[index];
      if (observation && image && causes.has(imageCause(image, site))) observation.follows = imageCause(image, site);
    }
    return { observations, seen: page.reading?.themes };
  },
};
