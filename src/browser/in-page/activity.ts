export interface Activity {
  /** Until the last timer that is worth waiting for has fired. */
  timersMs: number;
  sinceChangeMs: number;
  /** Whether the page waits for things to come into view. */
  watchesViewport: boolean;
  /** Whether anything on the page could start more work. */
  isScripted: boolean;
}

export interface ActivityWatch {
  read(): Activity;
  /** Forgets the timers so far, and from now on waits only for those that fire within `horizonMs`. */
  restart(horizonMs: number): void;
}

const LOAD_HORIZON_MS = 1_500;

/**
 * Notes the page's timers and DOM changes. Callbacks are passed on untouched, so stack traces stay the page's own.
 * A callback that keeps setting itself is polling: it is waited for only within the horizon from its first use.
 */
export function watchActivity(): ActivityWatch {
  const now = performance.now.bind(performance);
  const dueTimes = new Map<unknown, number>();
  const firstUses = new Map<string, number>();
  const pollers = new Set<string>();
  let horizon = LOAD_HORIZON_MS;
  let lastChange = Number.NEGATIVE_INFINITY;
  let watchesViewport = false;

  const noteTimer = (id: unknown, callback: unknown, delay: unknown): void => {
    const wait = typeof delay === 'number' || typeof delay === 'string' ? Math.max(0, Number(delay) || 0) : 0;
    if (wait > horizon) return;
    const source = typeof callback === 'function' ? Function.prototype.toString.call(callback).slice(0, 200) : '';
    const time = now();
    const firstUse = firstUses.get(source) ?? time;
    firstUses.set(source, firstUse);
    if (time + wait > firstUse + horizon) pollers.add(source);
    else if (!pollers.has(source)) dueTimes.set(id, time + wait);
  };

  for (const name of ['setTimeout', 'setInterval'] as const) {
    observeCalls(window, name, ([callback, delay], id) => noteTimer(id, callback, delay));
  }
  for (const name of ['clearTimeout', 'clearInterval'] as const)
    observeCalls(window, name, ([id]) => dueTimes.delete(id));
  observeCalls(IntersectionObserver.prototype, 'observe', () => {
    watchesViewport = true;
  });
  // Before this, every change is the parser's.
  document.addEventListener(
    'readystatechange',
    () => {
      const observer = new MutationObserver(() => {
        lastChange = now();
      });
      observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
    },
    { once: true },
  );

  return {
    read: () => {
      const time = now();
      const isScripted = document.scripts.length + window.length + firstUses.size > 0;
      let timersMs = 0;
      for (const [id, due] of dueTimes) {
        if (due <= time) dueTimes.delete(id);
        else timersMs = Math.max(timersMs, due - time);
      }
      return { timersMs, sinceChangeMs: Math.min(time - lastChange, 1e6), watchesViewport, isScripted };
    },
    restart: (horizonMs) => {
      horizon = horizonMs;
      dueTimes.clear();
      firstUses.clear();
    },
  };
}

/** A proxy keeps the function looking native, which some libraries test for. */
function observeCalls<Owner extends object>(
  owner: Owner,
  name: keyof Owner,
  observe: (args: unknown[], result: unknown) => void,
): void {
  owner[name] = new Proxy(owner[name] as object, {
    apply(target, self, args) {
      const result = Reflect.apply(target as () => unknown, self, args);
      observe(args, result);
      return result;
    },
  }) as Owner[keyof Owner];
}
