import { stableAddress } from '../../model/identity/address.js';
import {
  elementFamily,
  elementIdentity,
  elementKind,
  stableClasses,
  withoutVariants,
} from '../../model/identity/element.js';
import type { SiteAddress } from '../../model/site-address.js';
import type { Violation } from './in-page/index.js';

/** A page's template decides these, whatever element axe points at. */
export const TEMPLATE_RULE =
  /^(?:region|bypass|document-title|html-.*|meta-.*|landmark-one-main|page-has-heading-one)$/;
/** A style or a component decides these, so all elements of a kind share the cause. */
export const KIND_RULE =
  /^(?:scrollable-region-focusable|heading-order|empty-.*|list|listitem|definition-list|dlitem|landmark-.*|t[dh]-.*|scope-attr-valid|tabindex|accesskeys|target-size|avoid-inline-spacing|nested-interactive|aria-allowed-role|aria-required-(?:parent|children))$/;

export const imageCause = (src: string, site: SiteAddress): string => `image-alt ${stableAddress(src, site)}`;

export function causeOf({ rule, element, contrast }: Violation, site: SiteAddress): string {
  if (contrast) return `${rule} ${contrast.foreground} ${contrast.background}`;
  if (TEMPLATE_RULE.test(rule)) return rule;
  if (rule === 'image-alt' && element.attributes.src) return imageCause(element.attributes.src, site);
  if (rule === 'link-in-text-block') return `${rule} ${stableClasses(element.classes)}`;
  return `${rule} ${KIND_RULE.test(rule) ? elementKind(element) : elementIdentity(element, site)}`;
}

/** Equal for causes that one component, style or theme has, so that one change mends them all. */
export function familyOf({ rule, element, contrast, themes }: Violation, site: SiteAddress): string | undefined {
  if (contrast) return themes && 'code';
  if (TEMPLATE_RULE.test(rule) || rule === 'link-in-text-block') return undefined;
  if (KIND_RULE.test(rule)) return elementFamily(element);
  if (rule !== 'image-alt') return elementIdentity(withoutVariants(element), site);
  // A bare image in an article is its author's own omission.
  const { classes, parentClasses, isWrapped } = withoutVariants(element);
  const component = [stableClasses(classes), isWrapped ? stableClasses(parentClasses) : []];
  return component.flat().length > 0 ? JSON.stringify(component) : undefined;
}
