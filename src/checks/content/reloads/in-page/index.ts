import { mayReloadByTimer } from './signs.js';

export interface ReloadSigns {
  /** The delay of a meta refresh that leads to the page itself. */
  refreshSeconds?: number;
  /** An inline script has a timer and a reload. */
  mayReload: boolean;
}

export function reloadSigns(): ReloadSigns {
  const meta = document.querySelector<HTMLMetaElement>('meta[http-equiv=refresh i]:not(noscript *)');
  const [, seconds, target = ''] =
    /^\s*([\d.]+)\s*(?:[;,]\s*(?:url\s*=\s*)?['"]?([^'"]*))?/i.exec(meta?.content ?? '') ?? [];
  const next = URL.parse(target.trim(), target.trim() ? document.baseURI : location.href);
  const isOwn = seconds !== undefined && !next?.hash && next?.href === location.href.replace(/#.*/, '');
  return {
    refreshSeconds: isOwn ? Number(seconds) : undefined,
    mayReload: [...document.scripts].some(({ text }) => mayReloadByTimer(text)),
  };
}

/** The audit lets no service worker take over a page, and some pages reload until theirs has. */
export async function awaitsWorker(): Promise<boolean> {
  const registrations = await navigator.serviceWorker?.getRegistrations().catch(() => []);
  return Boolean(registrations?.length);
}
