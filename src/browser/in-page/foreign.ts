/** What preview hosts and dev servers add to a page, and no visitor of the real site sees. */
export const FOREIGN_SELECTOR = [
  'vercel-live-feedback',
  '[data-vercel-toolbar]',
  'iframe[src*="//vercel.live/"]',
  'div[data-netlify-deploy-id]',
  'netlify-drawer',
  'iframe[src*="//app.netlify.com/"]',
  'nextjs-portal',
  'vite-error-overlay',
  'astro-dev-toolbar',
  '#webpack-dev-server-client-overlay',
  '#__bs_notify__',
].join(',');

export function isForeign(element: Element): boolean {
  return element.matches(FOREIGN_SELECTOR);
}
