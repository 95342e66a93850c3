/** What a link's markup says about its click. The browser and the sweep read it alike. */

export const METHOD_ATTRIBUTES = ['data-method', 'data-turbo-method'];
export const ACTING_ATTRIBUTES = ['data-confirm', 'data-turbo-confirm', 'hx-post', 'hx-put', 'hx-patch', 'hx-delete'];
export const SCRIPTED_ROLES = ['button', 'tab'];
export const SCRIPTED_ATTRIBUTES = [
  'onclick',
  'aria-expanded',
  'aria-controls',
  'aria-haspopup',
  'data-toggle',
  'data-bs-toggle',
  'data-widget',
  'data-slide',
  'data-bs-slide',
  'data-action',
];

export function readsAsSignOut(text: string, url: string): boolean {
  return /^(?:log|sign)[ -]?(?:out|off)$/i.test(text) && !/\.html?$|#/.test(url);
}
