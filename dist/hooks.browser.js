"use strict";
(() => {
  // src/model/limits/baseline.ts
  var BASELINE_LIMITS = {
    sweptWords: [
      3e5,
      "Distinct words that a baseline remembers of swept pages",
      "A typo is blamed on any change of its page"
    ],
    keptSourceLength: [
      6e7,
      "Characters of changed pages kept to tell old faults from new",
      "Any fault of such a page is blamed on its change"
    ],
    secondLookPages: [30, "Pages loaded again to confirm new problems", "The other problems block as seen once; noted"],
    keptSiteFiles: [2e4, "Files of a folder that a run keeps", "The site is not kept; noted"],
    keptSiteBytes: [1e8, "Bytes in those files", "The rest are taken from the new site where they are the same"],
    keptMediaBytes: [3e5, "Bytes in one picture, film or archive among them", "Taken from the new site likewise"],
    comparedDataFiles: [
      2e3,
      "Data files of a folder that are compared with the old ones",
      "The rest put no page first"
    ],
    lookalikePages: [
      8,
      "Old pages opened to see whether an added page has its faults from them",
      "Its faults count as new"
    ],
    storedPictureBytes: [
      12e6,
      "Bytes in the pictures of pages that a run stores",
      'Other pages have no "before" in a later run'
    ],
    newPictures: [
      12,
      "Unchanged pages that a run photographs for later ones",
      'Other pages have no "before" in a later run'
    ],
    storedFingerprints: [
      2e4,
      "Unusual words and stylesheets that a baseline remembers",
      "After a change of word lists, no typo is compared"
    ],
    rememberedBytes: [
      2e7,
      "Bytes that a baseline keeps of what its loads showed",
      "A later run opens the other pages"
    ],
    witnessedBytes: [2e8, "Bytes fetched to see that pages are as they were", "The other pages are opened"],
    storedKinds: [5e3, "Such kinds that a baseline remembers", "The rest count as brought by the change"]
  };

  // src/model/limits/crawl.ts
  var CRAWL_LIMITS = {
    sitemapBytes: [6e7, "Bytes in all sitemaps, after gunzip", "The rest is not read; noted"],
    sitemapFiles: [200, "Sitemap files", "The rest are not read; noted"],
    sitemapNesting: [4, "Levels of sitemap indexes", "Deeper ones are not read; noted"],
    sitemapEntries: [1e5, "Sitemap entries", "The rest are not read; noted"],
    hostFileBytes: [2e6, "Bytes in a host's config or `_redirects` file", "The file is not read; noted"],
    hostRules: [1e4, "Redirect and rewrite rules of a host", "The rest are left out; noted"],
    hostPatternSize: [1e3, "Characters in a rule's address, and parts in its pattern", "The rule is left out; noted"],
    hostPathLength: [2e3, "Characters in a path, for such a pattern", "Only exact rules apply to it"],
    hostPatternSteps: [5e7, "Steps to match such patterns in a run", "Only exact rules apply from then on; noted"],
    folderEntries: [5e5, "Files and folders searched for pages", "The rest are audited only if linked; noted"],
    folderPages: [5e4, "Pages listed from a folder", "The rest are audited only if linked; noted"],
    redirects: [20, "Redirects from one address", "The link is broken, as in a browser"],
    urlLength: [8e3, "Characters in a URL", "Not requested; listed as not checked"],
    probedHtmlBytes: [
      1e7,
      "Bytes read of a linked page beyond the cap",
      "Its fragments are judged in the browser"
    ],
    confirmations: [200, "Pages beyond the cap opened to judge a fragment or a soft 404", "Listed as not checked"],
    sweepQueue: [1e5, "Addresses that the sweep keeps in line", "The rest are not read; noted"],
    sweptAssets: [
      500,
      "Stylesheets and scripts that are compared with the baseline",
      "A change in the rest is not seen; noted"
    ],
    sweptDataFiles: [1e3, "JSON files that are compared with the baseline", "A change in the rest is not seen; noted"],
    dataFilesPerPage: [20, "JSON files taken from the source of one page", "The rest do not choose that page"],
    sweptNames: [2e4, "Classes, ids and tags whose rules are compared", "Pages are chosen by template alone"],
    namesPerPage: [2e3, "Classes, ids and tags kept of one page", "The rest do not choose that page"],
    namedCodeLength: [2e6, "Characters of a stylesheet or script searched for names", "The rest choose no page"],
    pagesForNames: [20, "Pages chosen for what changed code names", "The rest are sampled by template"],
    pagesForElements: [
      8,
      "Pages chosen for their kinds of element, under changed code",
      "The rest are sampled by template"
    ],
    modelledPages: [8, "Added pages whose most similar old page is opened too", "The rest are compared by template"],
    sweptConfirmations: [
      10,
      "Pages opened to judge a fragment or a soft 404 that only the sweep met, new ones first",
      "Listed as not checked"
    ],
    retryAfterMs: [1e4, "Milliseconds of `Retry-After` obeyed", "The link is unverified"]
  };

  // src/model/limits/page.ts
  var PAGE_LIMITS = {
    linksPerPage: [25e3, "Distinct links on a page", "The rest are listed as not checked"],
    resourcesPerPage: [5e3, "Files that the markup of a page names", "The rest are listed as not checked"],
    textPerPage: [2e6, "Characters of text on a page", "The rest is listed as not checked"],
    elementsForAxe: [75e3, "Elements on a page, for axe", "Its accessibility is listed as not checked"],
    messagesPerPage: [500, "Distinct console messages of each kind on a page", "The rest are listed as not checked"],
    messageLength: [2e3, "Characters in a console message", "Cut, with an ellipsis"],
    requestsPerPage: [5e3, "Requests that a page makes", "The rest are listed as not checked"],
    clicksPerPage: [20, "Safe clicks on a page", "The rest are listed as not checked"],
    settleMs: [8e3, "Milliseconds for a loaded page to come to rest", "Audited as it is; pending requests are listed"],
    loadingMs: [5e3, "Milliseconds for a page that says it is loading", "Audited as it is"],
    scrolledBoxes: [
      5,
      "Boxes on a page that are scrolled through, the largest first",
      "What the others load late is not seen"
    ],
    fadedSections: [40, "Faded sections on a page that are scrolled into view", "The rest are judged as they are"],
    tracedElements: [60, "Faulty elements on a page traced to a vendor's script", "The rest count as the site's own"],
    extraPassPages: [
      100,
      "Pages that get each deeper look: more widths, the keyboard, a phone, the dark scheme",
      "The rest are judged without it; noted"
    ],
    breakpoints: [20, "Breakpoints of a page, between 320 and 2,560 px", "The rest are listed as not checked"],
    containerQueries: [12, "Thresholds of container queries on a page", "The rest are listed as not checked"],
    rangeProbes: [12, "Widths tried on a page to find where its faults begin and end", "Ranges are told too short"],
    reloadedWidths: [
      4,
      "Breakpoints at which a page is loaded anew, to confirm what its scripts size",
      "The rest of those faults are not reported"
    ],
    kindsPerPage: [2e3, "Kinds of element and style by which a page earns a deeper look", "The rest earn it none"],
    suspectTexts: [5e3, "Texts on a page that are weighed as possible leaks", "The rest are listed as not checked"],
    leaksPerPage: [100, "Distinct leaks of each rule on a page", "The rest are listed as not checked"],
    measuredTexts: [
      2e4,
      "Pieces of text on a page that are measured for overlaps and cuts",
      "The rest are listed as not checked"
    ],
    suspectLines: [
      2e3,
      "Lines on a page that seem to collide or to be cut, and are looked at closely",
      "The rest are listed as not checked"
    ],
    focusedKinds: [300, "Kinds of control on a page that are given the focus", "The rest are listed as not checked"],
    focusTrials: [
      16,
      "Controls on a page that are photographed with and without the focus",
      "The rest are listed as not checked"
    ],
    tabStops: [400, "Controls at each end of a page that are followed past its fixed bars", "The rest are not followed"],
    restyledElements: [
      2e4,
      "Elements of a page whose text is enlarged and spaced",
      "The page is listed as not checked"
    ],
    reloads: [4, "Times in a row that a page may reload itself", "It is held, and reported as reloading without end"],
    reloadMs: [4500, "Milliseconds within which a reload counts as part of a loop", "The page counts as refreshing"],
    colourSuspects: [
      300,
      "Texts and pictures on a page that have the colour of their background, and are looked at closely",
      "The rest are listed as not checked"
    ],
    pixelTrials: [
      8,
      "Kinds of text or picture on a page that are photographed to see whether they show",
      "The rest are listed as not checked"
    ],
    sampledPictures: [12, "Logos and icons on a page whose colours are read", "The rest are not judged"],
    iconKinds: [400, "Kinds of icon on a page that are looked up in their font", "The rest are listed as not checked"],
    emptyLinks: [200, "Links without an address on a page", "The rest are listed as not checked"],
    jumpTargets: [200, "Targets of a page's links that are held against its fixed bars", "The rest are not judged"],
    faultsBeyondAxe: [200, "Elements on a page reported by each accessibility rule beyond axe", "The rest are left out"]
  };

  // src/model/limits/regression.ts
  var REGRESSION_LIMITS = {
    toggleTrials: [
      24,
      "Controls that opened something in the baseline, tried again on a fresh load",
      "Listed as not checked"
    ],
    learningTrials: [
      4,
      "Loads to learn what menus and other controls open, beyond the usual clicks",
      "A later run cannot find the rest dead"
    ],
    togglesPerTrial: [5, "Controls tried in such a load", "A later run cannot find the rest dead"],
    offersPerView: [
      300,
      "Texts, pictures, links, controls and fields of a page that are compared, at each width",
      "The loss of the rest is not seen; each landmark has its share"
    ],
    elementsForOffers: [2500, "Elements read to find them", "The loss of the rest is not seen"],
    itemsPerList: [24, "Items of one list that are read, beside its last", "The rest are only counted"],
    listsPerPage: [16, "Lists of a page that are compared", "The rest cannot be found emptied"],
    hitTests: [80, "Offers of a page tested for what lies over them, at each width", "The rest count as uncovered"],
    lossesPerView: [4, "Causes of lost offers told for a page at one width", "The rest are told once those are mended"],
    lesserSecondLooks: [
      40,
      "Loads to see again a loss that does not block, or a list that is gone",
      "A loss is told as first seen, and a list is not"
    ],
    dataResponses: [
      8,
      "Responses read again to see whether an emptied list's items were sent",
      "The rest are no evidence"
    ],
    unlinkedVisits: [
      6,
      "Pages opened to see whether what is no longer linked is still there",
      "The rest are taken to be like them"
    ],
    removedPages: [200, "Pages that are no longer found, asked for again", "The rest are not reported; noted"]
  };

  // src/model/limits/run.ts
  var RUN_LIMITS = {
    inputFileBytes: [5e6, "Bytes in a config, routes or session file", "The run ends with `error`"],
    pictureHeight: [2e3, "Pixels of a page in its picture", "Cut off; the view says so"],
    pictureText: [
      2e4,
      "Characters of a page's text kept with its picture",
      "The rest is not compared; the view says so"
    ],
    comparisonBytes: [6e6, 'Bytes in the pictures of "What changed"', "Further pages are left out; noted"],
    screenshotBytes: [6e6, "Bytes in all screenshots", "Further problems have none; noted"],
    screenshotMs: [3e4, "Milliseconds for all screenshots", "Further problems have none; noted"],
    loginTimeouts: [2, "Times `page-timeout` for a whole login", "The run ends with `error`"],
    loginQuietMs: [5e3, "Milliseconds for an idle login page to show its form or its answer", "The login has failed"],
    sessionRenewals: [1, "Logins after the first, for a session that has ended", "The run ends with `error`"],
    sessionTokens: [500, "Tokens of a login's session that are masked", "Later ones are not; noted"],
    installMs: [3e5, "Milliseconds for each step of installing a browser", "The run ends with `error`"],
    environments: [30, "Environments of a commit in which a preview is looked for", "The older ones are not seen"],
    deploymentsPerEnvironment: [
      10,
      "A commit's deployments to one environment, read to get past jobs that name no address",
      "The older ones are not seen"
    ],
    laterDeployments: [
      10,
      "Later deployments read to see whether one took the address of an inactive preview",
      "The address counts as the commit's own"
    ]
  };

  // src/model/limits.ts
  var LIMIT_TABLE = {
    ...CRAWL_LIMITS,
    ...PAGE_LIMITS,
    ...REGRESSION_LIMITS,
    ...BASELINE_LIMITS,
    ...RUN_LIMITS
  };
  var LIMITS = Object.fromEntries(Object.entries(LIMIT_TABLE).map(([name, [limit]]) => [name, limit]));

  // src/browser/in-page/activity.ts
  var LOAD_HORIZON_MS = 1500;
  var SLIDE_MS = 300;
  var FRAME_MS = 20;
  var WORKER_START_MS = 300;
  var NEVER_MS = 2 ** 31 - 1;
  function watchActivity() {
    const now = performance.now.bind(performance);
    const clear = window.clearTimeout.bind(window);
    const dueTimes = /* @__PURE__ */ new Map();
    const firstUses = /* @__PURE__ */ new Map();
    const held = /* @__PURE__ */ new Map();
    const releasedIds = /* @__PURE__ */ new Map();
    const repeating = /* @__PURE__ */ new Map();
    let pollers = /* @__PURE__ */ new Set();
    let pollersAtLoad;
    let horizon = LOAD_HORIZON_MS;
    let holdBeyond = LOAD_HORIZON_MS;
    let lastChange = Number.NEGATIVE_INFINITY;
    let watchesViewport = false;
    const noteTimer = (id, callback, wait) => {
      const source = typeof callback === "function" ? Function.prototype.toString.call(callback).slice(0, 200) : "";
      const time = now();
      const firstUse = firstUses.get(source) ?? time;
      firstUses.set(source, firstUse);
      if (wait <= horizon && time + wait > firstUse + horizon) pollers.add(source);
      if (wait <= horizon && !pollers.has(source)) dueTimes.set(id, time + wait);
      return pollers.has(source);
    };
    for (const name of ["setTimeout", "setInterval"]) {
      wrapCalls(window, name, (call, args) => {
        const [callback, delay, ...rest] = args;
        const wait = typeof delay === "number" || typeof delay === "string" ? Math.max(0, Number(delay) || 0) : 0;
        if (wait > holdBeyond) {
          const id2 = call([callback, NEVER_MS]);
          const start = (left) => call([callback, name === "setTimeout" ? left : wait, ...rest]);
          if (wait <= LIMITS.loadingMs) held.set(id2, { due: now() + wait, start });
          return id2;
        }
        const id = call(args);
        const isPolling = noteTimer(id, callback, wait);
        if (isPolling || name === "setInterval") repeating.set(id, wait);
        if (pollersAtLoad && !isPolling && name === "setInterval" && wait <= FRAME_MS)
          dueTimes.set(id, now() + LOAD_HORIZON_MS);
        return id;
      });
    }
    for (const name of ["clearTimeout", "clearInterval"]) {
      wrapCalls(window, name, (call, [id]) => {
        for (const timers of [dueTimes, held, repeating]) timers.delete(id);
        return call([releasedIds.get(id) ?? id]);
      });
    }
    wrapCalls(IntersectionObserver.prototype, "observe", (call, args) => {
      watchesViewport = true;
      return call(args);
    });
    window.Worker = new Proxy(Worker, {
      construct(target, args, kind) {
        dueTimes.set(target, now() + WORKER_START_MS);
        return Reflect.construct(target, args, kind);
      }
    });
    document.addEventListener(
      "readystatechange",
      () => {
        const observer = new MutationObserver(() => {
          lastChange = now();
        });
        observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
      },
      { once: true }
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
        for (const [id, wait] of repeating) if (wait >= SLIDE_MS) clear(id);
        for (const id of releasedIds.values()) clear(id);
      }
    };
  }
  function wrapCalls(owner, name, wrap) {
    owner[name] = new Proxy(owner[name], {
      apply: (target, self, args) => wrap((passed) => Reflect.apply(target, self, passed), args)
    });
  }

  // src/browser/in-page/media-watch.ts
  var MOST_QUERIES = 200;
  function watchMedia() {
    const queries = /* @__PURE__ */ new Set();
    let observesSizes = false;
    wrapCalls(window, "matchMedia", (call, args) => {
      const list = call(args);
      if (queries.size < MOST_QUERIES) queries.add(list.media.slice(0, 300));
      return list;
    });
    wrapCalls(ResizeObserver.prototype, "observe", (call, args) => {
      observesSizes = true;
      return call(args);
    });
    return () => ({ queries: [...queries], observesSizes });
  }

  // src/browser/in-page/restraint.ts
  var READING_METHODS = /^(?:GET|HEAD|OPTIONS)$/i;
  function restrain(view, onRefusal) {
    const { fetch, XMLHttpRequest, HTMLFormElement, WebSocket, Navigator } = view;
    view.fetch = (input, init) => {
      const method = init?.method ?? input?.method ?? "GET";
      return READING_METHODS.test(method) ? fetch(input, init) : new Promise(() => {
      });
    };
    const { open, send } = XMLHttpRequest.prototype;
    const writing = /* @__PURE__ */ new WeakSet();
    XMLHttpRequest.prototype.open = function(...args) {
      if (READING_METHODS.test(String(args[0]))) writing.delete(this);
      else writing.add(this);
      Reflect.apply(open, this, args);
    };
    XMLHttpRequest.prototype.send = function(body) {
      if (!writing.has(this)) send.call(this, body);
    };
    Navigator.prototype.sendBeacon = () => true;
    WebSocket.prototype.send = () => {
    };
    HTMLFormElement.prototype.submit = () => {
    };
    HTMLFormElement.prototype.requestSubmit = () => {
    };
    view.print = () => {
    };
    view.close = () => {
    };
    view.open = () => {
      onRefusal();
      return null;
    };
    view.addEventListener(
      "submit",
      (event) => {
        event.preventDefault();
        event.stopImmediatePropagation();
      },
      true
    );
    for (let index = 0; index < view.length; index++) {
      try {
        restrain(view[index], onRefusal);
      } catch {
      }
    }
  }

  // src/browser/in-page/hooks.browser.ts
  var activity = watchActivity();
  var refusals = 0;
  var hooks = {
    activity: activity.read,
    restart: activity.restart,
    release: activity.release,
    freeze: activity.freeze,
    mediaUse: watchMedia(),
    restrain: () => restrain(window, () => refusals++),
    refusals: () => refusals
  };
  Object.defineProperty(window, /* @__PURE__ */ Symbol.for("site-audit"), { value: hooks });
})();
