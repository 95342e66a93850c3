import { LIMITS } from '../../model/limits.js';

export interface Activity {
  /** Until the last timer that is worth waiting for has fired. */
  timersMs: number;
  /** Whether a timer that is not waited for could still end a wait for content. */
  hasHeldTimers: boolean;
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
  /** Lets the held timers run, for a page that says it is loading. */
  release(): void;
  /** Stops what repeats at a pace that the eye follows, so that a carousel shows one slide to every check. */
  freeze(): void;
}

const LOAD_HORIZON_MS = 1_500;
/** Faster intervals drive animations, which must be let end. */
const SLIDE_MS = 300;
const FRAME_MS = 20;
const WORKER_START_MS = 300;
const NEVER_MS = 2 ** 31 - 1;

/**
 * Notes the page's timers and DOM changes. Callbacks are passed on untouched, so stack traces stay the page's own.
 * A callback that keeps setting itself is polling: it is waited for only within the horizon from its first use.
 * A timer beyond the horizon is held, since it would fire on a slow machine and not on a fast one.
 */
export function watchActivity(): ActivityWatch {
  const now = performance.now.bind(performance);
  const clear = window.clearTimeout.bind(window);
  const dueTimes = new Map<unknown, number>();
  const firstUses = new Map<string, number>();
  const held = new Map<unknown, { due: number; start(delay: number): unknown }>();
  const releasedIds = new Map<unknown, unknown>();
  const repeating = new Map<unknown, number>();
  let pollers = new Set<string>();
  let pollersAtLoad: string[] | undefined;
  let horizon = LOAD_HORIZON_MS;
  let holdBeyond = LOAD_HORIZON_MS;
  let lastChange = Number.NEGATIVE_INFINITY;
  let watchesViewport = false;

  /** Says whether the timer is polling. */
  const noteTimer = (id: unknown, callback: unknown, wait: number): boolean => {
    const source = typeof callback === 'function' ? Function.prototype.toString.call(callback).slice(0, 200) : '';
    const time = now();
    const firstUse = firstUses.get(source) ?? time;
    firstUses.set(source, firstUse);
    if (wait <= horizon && time + wait > firstUse + horizon) pollers.add(source);
    if (wait <= horizon && !pollers.has(source)) dueTimes.set(id, time + wait);
    return pollers.has(source);
  };

  for (const name of ['setTimeout', 'setInterval'] as const) {
    wrapCalls(window, name, (call, args) => {
      const [callback, delay, ...rest] = args;
      const wait = typeof delay === 'number' || typeof delay === 'string' ? Math.max(0, Number(delay) || 0) : 0;
      if (wait > holdBeyond) {
        const id = call([callback, NEVER_MS]);
        const start = (left: number): unknown => call([callback, name === 'setTimeout' ? left : wait, ...rest]);
        if (wait <= LIMITS.loadingMs) held.set(id, { due: now() + wait, start });
        return id;
      }
      const id = call(args);
      const isPolling = noteTimer(id, callback, wait);
      if (isPolling || name === 'setInterval') repeating.set(id, wait);
      // On a busy machine, the steps of a fade that a scroll or a click has started come too seldom to show that it goes on.
      if (pollersAtLoad && !isPolling && name === 'setInterval' && wait <= FRAME_MS)
        dueTimes.set(id, now() + LOAD_HORIZON_MS);
      return id;
    });
  }
  for (const name of ['clearTimeout', 'clearInterval'] as const) {
    wrapCalls(window, name, (call, [id]) => {
      for (const timers of [dueTimes, held, repeating]) timers.delete(id);
      return call([releasedIds.get(id) ?? id]);
    });
  }
  wrapCalls(IntersectionObserver.prototype, 'observe', (call, args) => {
    watchesViewport = true;
    return call(args);
  });
  window.Worker = new Proxy(Worker, {
    construct(target, args, kind) {
      dueTimes.set(target, now() + WORKER_START_MS);
      return Reflect.construct(target, args, kind);
    },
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
      const hasHeldTimers = held.size + repeating.size > 0;
      return { timersMs, hasHeldTimers, sinceChangeMs: Math.min(time - lastChange, 1e6), watchesViewport, isScripted };
    },
    restart: (horizonMs) => {
      horizon = horizonMs;
      holdBeyond = LOAD_HORIZON_MS;
      // A handler that waits for scrolling to end sets itself again and again too, and its last timer must be waited for.
      pollersAtLoad ??= [...pollers];
      pollers = new Set(pollersAtLoad);
      dueTimes.clear();
      firstUses.clear();
    },
    release: () => {
      holdBeyond = LIMITS.loadingMs;
      for (const [id, { due, start }] of held) releasedIds.set(id, start(Math.max(0, due - now())));
      held.clear();
    },
    freeze: () => {
      for (const [id, wait] of repeating) if (wait >= SLIDE_MS) clear(id as number);
      for (const id of releasedIds.values()) clear(id as number);
    },
  };
}

/** A proxy keeps the function looking native, which some libraries test for. */
export function wrapCalls<Owner extends object>(
  owner: Owner,
  name: keyof Owner,
  wrap: (call: (args: unknown[]) => unknown, args: unknown[]) => unknown,
): void {
  owner[name] = new Proxy(owner[name] as object, {
    apply: (target, self, args) => wrap((passed) => Reflect.apply(target as () => unknown, self, passed), args),
  }) as Owner[keyof Owner];
}
