import { decodeSafely } from '../model/urls.js';

const LEAVES = '(?:log|sign)[-_]?(?:out|off)|end[-_]?session';
const DESTROYS = 'delete|destroy|remove|trash|unsubscribe|deactivate|revoke|purge|cancel';
const OWNED = 'account|user|profile|item|post|comment|subscription|order|session|token|key|all|cart';

const ACTION = new RegExp(`^(?:(?:\\w+[-_])?(?:${LEAVES})|(?:${DESTROYS})(?:[-_]?(?:my[-_])?(?:${OWNED})s?)?)$`, 'i');
const ACTION_PARAMETER = /^(?:action|do|op|cmd|task|mode|_method)$/i;
const READING_SECTION = /\/(?:docs?|documentation|reference|manual|guides?|blog|help|wiki|tags?)\//i;
const CART = '(?:cart|basket|bag|wishlist|compare)';
const CART_VERB = '(?:add|clear|empty|change|update|remove|increase|decrease)';
/** `/cart/add`, `/cart/add/7`, `/add-to-cart`, `?add_to_wishlist=7`, `/cart?action=clear` */
const CHANGES_CART = new RegExp(
  [
    `/${CART}/(?:items?/)?${CART_VERB}(?:[-_]?(?:items?|products?|all))?(?:\\.\\w+)?(?:[/?]|$)`,
    `[/?&=]${CART_VERB}[-_]?(?:(?:to|from)[-_]?)?${CART}(?:\\.(?:php|aspx?))?(?:[/?&=]|$)`,
    `/${CART}[^?]*\\?(?:.*&)?(?:(?:action|do|op)=)?${CART_VERB}(?:[-_]item)?(?:[=&]|$)`,
  ].join('|'),
  'i',
);
const LEAVING = new RegExp(`^(?:${LEAVES})$`, 'i');

/**
 * Whether a GET of the address may end a session or change data. Pages that only write about such things, like
 * `/docs/delete` or `sql-delete.html`, are safe.
 */
export function isUnsafeAddress(address: string): boolean {
  const url = new URL(address);
  const path = decodeSafely(url.pathname + (url.hash.startsWith('#/') ? url.hash.slice(1) : ''));
  const segments = path.split('/').filter(Boolean);
  const name = (segments.at(-1) ?? '').replace(/\.(?:php|aspx?|jsp|cgi|do|action)$/i, '');
  const isArticle = READING_SECTION.test(path) && !segments.some((segment) => /^\d+$/.test(segment));
  // The action is the last segment, or the last before an id: /posts/1/delete, /delete/1.
  const action = /^[\da-f-]*\d[\da-f-]*$/i.test(name) ? (segments.at(-2) ?? '') : name;
  if (LEAVING.test(name.replace(/\.html?$/i, '')) && !isArticle) return true;
  if (!isArticle && (ACTION.test(action) || /^(?:delete|destroy|unsubscribe)$/i.test(segments[0] ?? ''))) return true;
  if (CHANGES_CART.test(isArticle ? url.search : path + url.search)) return true;
  return [...url.searchParams].some(
    ([key, value]) => (ACTION_PARAMETER.test(key) && ACTION.test(value)) || ACTION.test(key),
  );
}
