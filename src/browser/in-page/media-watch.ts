import { wrapCalls } from './activity.js';

export interface MediaUse {
  /** What the page's scripts have asked `matchMedia`. */
  queries: string[];
  observesSizes: boolean;
}

const MOST_QUERIES = 200;

/** Notes how the page's scripts follow the window and the colour scheme. */
export function watchMedia(): () => MediaUse {
  const queries = new Set<string>();
  let observesSizes = false;
  wrapCalls(window, 'matchMedia', (call, args) => {
    const list = call(args) as MediaQueryList;
    if (queries.size < MOST_QUERIES) queries.add(list.media.slice(0, 300));
    return list;
  });
  wrapCalls(ResizeObserver.prototype, 'observe', (call, args) => {
    observesSizes = true;
    return call(args);
  });
  return () => ({ queries: [...queries], observesSizes });
}
