(() => {
  var __create = Object.create;
  var __defProp = Object.defineProperty;
  var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
  var __getOwnPropNames = Object.getOwnPropertyNames;
  var __getProtoOf = Object.getPrototypeOf;
  var __hasOwnProp = Object.prototype.hasOwnProperty;
  var __commonJS = (cb, mod) => function __require() {
    try {
      return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
    } catch (e) {
      throw mod = 0, e;
    }
  };
  var __export = (target, all) => {
    for (var name in all)
      __defProp(target, name, { get: all[name], enumerable: true });
  };
  var __copyProps = (to, from, except, desc) => {
    if (from && typeof from === "object" || typeof from === "function") {
      for (let key of __getOwnPropNames(from))
        if (!__hasOwnProp.call(to, key) && key !== except)
          __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
    }
    return to;
  };
  var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
    // If the importer is in node compatibility mode or this is not an ESM
    // file that has been converted to a CommonJS file using a Babel-
    // compatible transform (i.e. "__esModule" has not been set), then set
    // "default" to the CommonJS "module.exports" for node compatibility.
    isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
    mod
  ));

  // node_modules/parse-srcset/src/parse-srcset.js
  var require_parse_srcset = __commonJS({
    "node_modules/parse-srcset/src/parse-srcset.js"(exports, module) {
      (function(root, factory) {
        if (typeof define === "function" && define.amd) {
          define([], factory);
        } else if (typeof module === "object" && module.exports) {
          module.exports = factory();
        } else {
          root.parseSrcset = factory();
        }
      })(exports, function() {
        return function(input) {
          function isSpace(c2) {
            return c2 === " " || // space
            c2 === "	" || // horizontal tab
            c2 === "\n" || // new line
            c2 === "\f" || // form feed
            c2 === "\r";
          }
          function collectCharacters(regEx) {
            var chars, match = regEx.exec(input.substring(pos));
            if (match) {
              chars = match[0];
              pos += chars.length;
              return chars;
            }
          }
          var inputLength = input.length, regexLeadingSpaces = /^[ \t\n\r\u000c]+/, regexLeadingCommasOrSpaces = /^[, \t\n\r\u000c]+/, regexLeadingNotSpaces = /^[^ \t\n\r\u000c]+/, regexTrailingCommas = /[,]+$/, regexNonNegativeInteger = /^\d+$/, regexFloatingPoint = /^-?(?:[0-9]+|[0-9]*\.[0-9]+)(?:[eE][+-]?[0-9]+)?$/, url, descriptors, currentDescriptor, state, c, pos = 0, candidates = [];
          while (true) {
            collectCharacters(regexLeadingCommasOrSpaces);
            if (pos >= inputLength) {
              return candidates;
            }
            url = collectCharacters(regexLeadingNotSpaces);
            descriptors = [];
            if (url.slice(-1) === ",") {
              url = url.replace(regexTrailingCommas, "");
              parseDescriptors();
            } else {
              tokenize();
            }
          }
          function tokenize() {
            collectCharacters(regexLeadingSpaces);
            currentDescriptor = "";
            state = "in descriptor";
            while (true) {
              c = input.charAt(pos);
              if (state === "in descriptor") {
                if (isSpace(c)) {
                  if (currentDescriptor) {
                    descriptors.push(currentDescriptor);
                    currentDescriptor = "";
                    state = "after descriptor";
                  }
                } else if (c === ",") {
                  pos += 1;
                  if (currentDescriptor) {
                    descriptors.push(currentDescriptor);
                  }
                  parseDescriptors();
                  return;
                } else if (c === "(") {
                  currentDescriptor = currentDescriptor + c;
                  state = "in parens";
                } else if (c === "") {
                  if (currentDescriptor) {
                    descriptors.push(currentDescriptor);
                  }
                  parseDescriptors();
                  return;
                } else {
                  currentDescriptor = currentDescriptor + c;
                }
              } else if (state === "in parens") {
                if (c === ")") {
                  currentDescriptor = currentDescriptor + c;
                  state = "in descriptor";
                } else if (c === "") {
                  descriptors.push(currentDescriptor);
                  parseDescriptors();
                  return;
                } else {
                  currentDescriptor = currentDescriptor + c;
                }
              } else if (state === "after descriptor") {
                if (isSpace(c)) {
                } else if (c === "") {
                  parseDescriptors();
                  return;
                } else {
                  state = "in descriptor";
                  pos -= 1;
                }
              }
              pos += 1;
            }
          }
          function parseDescriptors() {
            var pError = false, w, d, h, i, candidate = {}, desc, lastChar, value, intVal, floatVal;
            for (i = 0; i < descriptors.length; i++) {
              desc = descriptors[i];
              lastChar = desc[desc.length - 1];
              value = desc.substring(0, desc.length - 1);
              intVal = parseInt(value, 10);
              floatVal = parseFloat(value);
              if (regexNonNegativeInteger.test(value) && lastChar === "w") {
                if (w || d) {
                  pError = true;
                }
                if (intVal === 0) {
                  pError = true;
                } else {
                  w = intVal;
                }
              } else if (regexFloatingPoint.test(value) && lastChar === "x") {
                if (w || d || h) {
                  pError = true;
                }
                if (floatVal < 0) {
                  pError = true;
                } else {
                  d = floatVal;
                }
              } else if (regexNonNegativeInteger.test(value) && lastChar === "h") {
                if (h || d) {
                  pError = true;
                }
                if (intVal === 0) {
                  pError = true;
                } else {
                  h = intVal;
                }
              } else {
                pError = true;
              }
            }
            if (!pError) {
              candidate.url = url;
              if (w) {
                candidate.w = w;
              }
              if (d) {
                candidate.d = d;
              }
              if (h) {
                candidate.h = h;
              }
              candidates.push(candidate);
            } else if (console && console.log) {
              console.log("Invalid srcset descriptor found in '" + input + "' at '" + desc + "'.");
            }
          }
        };
      });
    }
  });

  // src/browser/in-page/dispatch.ts
  function answerCalls(scripts) {
    const siteAudit = async (calls) => {
      const replies = [];
      for (const [folder, name, args] of calls) {
        try {
          const run = scripts[folder]?.[name];
          replies.push(run ? { value: await run(...args) } : { error: `${folder} has no in-page function ${name}` });
        } catch (error) {
          replies.push({ error: String(error) });
        }
      }
      return JSON.stringify(replies);
    };
    Object.assign(globalThis, { siteAudit });
  }

  // src/browser/in-page/index.ts
  var in_page_exports = {};
  __export(in_page_exports, {
    chooseControl: () => chooseControl,
    clickAgain: () => clickAgain,
    clickChosen: () => clickChosen,
    containerMargins: () => containerMargins,
    controls: () => controls,
    copySheets: () => copySheets,
    finishAnimations: () => finishAnimations,
    holdFadedSections: () => holdFadedSections,
    idle: () => idle,
    links: () => links,
    noteRevealed: () => noteRevealed,
    outline: () => outline,
    saysLoading: () => saysLoading,
    scrollBack: () => scrollBack,
    scrollThrough: () => scrollThrough,
    showsSecret: () => showsSecret,
    signature: () => signature,
    sizeQueries: () => sizeQueries,
    spotlight: () => spotlight,
    stopDrawing: () => stopDrawing,
    storedItems: () => storedItems,
    turnToPhone: () => turnToPhone,
    whereabouts: () => whereabouts
  });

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

  // src/model/size-queries.ts
  var TERM = String.raw`(-?[\d.]+(?:e[+-]?\d+)?)(px|r?em|pt|pc|in|cm|mm)?`;
  var LENGTH = String.raw`(?:calc\([^()]*\)|[^\s()<>=:]+)`;
  var FEATURE = "(?:(?:device-)?width|inline-size)";
  var PLAIN = new RegExp(String.raw`\((min-|max-|)${FEATURE}\s*:\s*(${LENGTH})\s*\)`, "g");
  var AFTER = new RegExp(String.raw`${FEATURE}\s*([<>]=?|=)\s*(${LENGTH})\s*\)`, "g");
  var BEFORE = new RegExp(String.raw`\(\s*(${LENGTH})\s*([<>]=?|=)\s*${FEATURE}`, "g");
  var WHOLE_TERM = new RegExp(`^${TERM}$`);
  var PX_PER_UNIT = { px: 1, pt: 96 / 72, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4 };
  var SIGN_OF_BOUND = { "min-": ">=", "max-": "<=", "": "=" };
  var MIRRORED = { "<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "=" };
  function pixelsOf(length, em, rem) {
    const terms = length.replace(/^calc\(|\)$/g, "").replaceAll(" - ", " + -").split(" + ");
    const units = { ...PX_PER_UNIT, em, rem };
    return terms.reduce((sum, term) => {
      const [, number, unit = "px"] = WHOLE_TERM.exec(term) ?? [];
      return sum + Number(number) * (units[unit] ?? 1);
    }, 0);
  }
  function thresholdsOf(query, em = 16, rem = 16) {
    const thresholds = (sign = "", length = "") => {
      const px = pixelsOf(length, em, rem);
      const [from, beyond2] = [Math.ceil(px), Math.floor(px) + 1];
      if (sign === "=") return [from, beyond2];
      return [sign === ">=" || sign === "<" ? from : beyond2];
    };
    return [
      ...[...query.matchAll(PLAIN)].flatMap(([, bound = "", length]) => thresholds(SIGN_OF_BOUND[bound], length)),
      ...[...query.matchAll(AFTER)].flatMap(([, sign, length]) => thresholds(sign, length)),
      ...[...query.matchAll(BEFORE)].flatMap(([, length, sign = ""]) => thresholds(MIRRORED[sign], length))
    ].filter(Number.isFinite);
  }

  // src/browser/in-page/foreign.ts
  var FOREIGN_SELECTOR = [
    "vercel-live-feedback",
    "[data-vercel-toolbar]",
    'iframe[src*="//vercel.live/"]',
    "div[data-netlify-deploy-id]",
    "netlify-drawer",
    'iframe[src*="//app.netlify.com/"]',
    "nextjs-portal",
    "vite-error-overlay",
    "astro-dev-toolbar",
    "#webpack-dev-server-client-overlay",
    "#__bs_notify__"
  ].join(",");
  function isForeign(element) {
    return element.matches(FOREIGN_SELECTOR);
  }

  // src/browser/in-page/dom.ts
  function frameDocument(element) {
    const isFrame2 = element.localName === "iframe" || element.localName === "frame";
    const inner = isFrame2 ? element.contentDocument : null;
    return inner?.documentElement ? inner : void 0;
  }
  function allElements(root = document, intoFrames = true, found = []) {
    const hasForeign = root.querySelector(FOREIGN_SELECTOR) !== null;
    const entersFrames = intoFrames && root.querySelector("iframe,frame") !== null;
    const elements = root.querySelectorAll("*");
    for (let index = 0, { length } = elements; index < length; index++) {
      const element = elements[index];
      if (hasForeign && element.closest(FOREIGN_SELECTOR)) continue;
      found.push(element);
      if (element.shadowRoot) allElements(element.shadowRoot, intoFrames, found);
      const inner = entersFrames ? frameDocument(element) : void 0;
      if (inner) allElements(inner, intoFrames, found);
    }
    return found;
  }
  function documentsOf(elements) {
    return [document, ...elements.flatMap((element) => frameDocument(element) ?? [])];
  }
  function drawnParent(node) {
    return node.assignedSlot ?? node.parentElement ?? node.parentNode?.host ?? null;
  }
  function drawnChildren(element) {
    const assigned = element.localName === "slot" ? element.assignedNodes() : [];
    return assigned.length > 0 ? assigned : (element.shadowRoot ?? element).childNodes;
  }
  function isShown(element) {
    if (element.checkVisibility({ visibilityProperty: true })) return true;
    const parent = drawnParent(element);
    const isBoxless = element.localName === "area" || styleOf(element).display === "contents";
    return parent !== null && isBoxless && isShown(parent);
  }
  function styleOf(element) {
    return getComputedStyle(element);
  }
  function tidy(text, length) {
    const line = (text ?? "").slice(0, length * 20).replace(/\s+/g, " ").trim();
    return line.length > length ? `${line.slice(0, length - 1)}\u2026` : line;
  }
  function absolute(address, element) {
    return URL.canParse(address, element.baseURI) ? new URL(address, element.baseURI).href : address;
  }
  function labelOf(element, length = 80) {
    const image = element.querySelector("img[alt]");
    const labels = [element.textContent, element.getAttribute("aria-label"), image?.getAttribute("alt")];
    return [...labels, element.getAttribute("title")].map((label) => tidy(label, length)).find(Boolean) ?? "";
  }
  function rulesOf(sheet) {
    try {
      return sheet.cssRules;
    } catch {
      return [];
    }
  }

  // src/browser/in-page/style-rules.ts
  var STATE = /:(?:hover|active|focus(?:-visible|-within)?|checked|target|visited|disabled|(?:user-)?invalid|open|popover-open)(?![\w-])/g;
  var PSEUDO_ELEMENT = /::?(?:before|after)\b|::[\w-]+/g;
  function visitRules(sheet, visit, { read = rulesOf, isConditional = false, onSelector = (_selector) => {
  } } = {}) {
    const enter = (inner, around, { mediaText } = inner.media) => {
      const media = mediaText && !/^(?:all|screen)$/.test(mediaText) ? [...around.media, mediaText] : around.media;
      if (!inner.disabled) walk(read(inner), { ...around, media, base: inner.href ?? around.base });
    };
    const walk = (rules, around) => {
      const isWanted = !isConditional || around.media.length + around.containers.length > 0;
      for (const rule of rules) {
        const { cssRules } = rule;
        if (rule instanceof CSSStyleRule) {
          const { selectorText } = rule;
          onSelector(selectorText);
          if (!isWanted && !cssRules?.length) continue;
          const selector = around.selector ? selectorText.replaceAll("&", `:is(${around.selector})`) : selectorText;
          if (isWanted) visit({ ...around, selector, style: rule.style });
          if (cssRules?.length) walk(cssRules, { ...around, selector });
        } else if (rule instanceof CSSImportRule) {
          if (rule.styleSheet) enter(rule.styleSheet, around, rule.media);
        } else if (rule instanceof CSSMediaRule) {
          walk(rule.cssRules, { ...around, media: [...around.media, rule.conditionText] });
        } else if (rule instanceof CSSContainerRule) {
          walk(rule.cssRules, { ...around, containers: [...around.containers, rule] });
        } else if (cssRules) {
          if (!(rule instanceof CSSSupportsRule) || CSS.supports(rule.conditionText)) walk(cssRules, around);
        } else if (isWanted && around.selector && "style" in rule) {
          visit({ ...around, style: rule.style });
        }
      }
    };
    enter(sheet, { selector: "", media: [], containers: [], base: document.baseURI });
  }
  function styledBy(selector, most, root = document) {
    const plain = selector.replace(STATE, ":where(*)").replace(PSEUDO_ELEMENT, ":where(*)");
    try {
      if (root !== document && /^:host$/.test(plain)) return [root.host];
      if (most > 1) return [...root.querySelectorAll(plain)].slice(0, most);
      const first = root.querySelector(plain);
      return first ? [first] : [];
    } catch {
      return [];
    }
  }

  // src/browser/in-page/conditions.ts
  var OF_INTEREST = /width|inline-size|hover|pointer|orientation|prefers-color-scheme/;
  var CONTAINERS_PER_RULE = 20;
  var copies = /* @__PURE__ */ new Map();
  function copySheets(texts) {
    for (const [url, text] of texts) {
      const copy = new CSSStyleSheet();
      copy.replaceSync(text.replace(/@import\s*(?:url\([^)]*\)|"[^"]*"|'[^']*')[^;]*;/g, ""));
      copies.set(url, copy);
    }
  }
  function rootsOf(elements) {
    return [document, ...elements.flatMap(({ shadowRoot }) => shadowRoot ?? [])];
  }
  function sheetsOf(root) {
    return [...root.styleSheets, ...root.adoptedStyleSheets];
  }
  function conditionalRules(elements) {
    const selectors = [];
    const onSelector = (selector) => void selectors.push(selector);
    const rules = [];
    const unread = [];
    const read = (sheet) => {
      try {
        return (copies.get(sheet.href ?? "") ?? sheet).cssRules;
      } catch {
        unread.push(sheet.href ?? "");
        return [];
      }
    };
    let classes;
    const mayMatch = (selector) => {
      classes ??= new Set([...new Set(elements.map((element) => element.getAttribute("class")))].join(" ").split(/\s+/));
      const isThere = (name) => classes?.has(name.slice(1)) === true;
      return /[^\w\s.,:#>+~*-]/.test(selector) || selector.split(",").some((part) => part.match(/\.[\w-]+/g)?.every(isThere) ?? true);
    };
    for (const root of rootsOf(elements)) {
      const take = (rule) => {
        const condition = [...rule.media, ...rule.containers.map(({ conditionText }) => conditionText)].join(" & ");
        if (!OF_INTEREST.test(condition) || /^(?:only )?print[^,]*$/.test(condition) || !mayMatch(rule.selector)) return;
        const [element] = styledBy(rule.selector, 1, root);
        if (element) rules.push({ ...rule, condition, root, element });
      };
      for (const sheet of sheetsOf(root)) visitRules(sheet, take, { read, isConditional: true, onSelector });
    }
    return { rules, selectors, unread };
  }
  var watched = [];
  function sizeQueries() {
    const { rules, unread } = conditionalRules(allElements(document, false));
    const rem = Number.parseFloat(styleOf(document.documentElement).fontSize);
    const found = /* @__PURE__ */ new Map();
    for (const { containers: containers2, selector, root } of rules) {
      for (const { containerName, containerQuery } of containers2) {
        for (const element of styledBy(selector, CONTAINERS_PER_RULE, root)) {
          const container = containerOf(element, containerName);
          if (!container) continue;
          for (const threshold of thresholdsOf(containerQuery, Number.parseFloat(styleOf(container).fontSize), rem))
            found.set(`${threshold} ${container.className} ${container.clientWidth}`, { container, threshold });
        }
      }
    }
    watched = [...found.values()].slice(0, LIMITS.containerQueries);
    const sources = [...document.querySelectorAll("source[media]")].map((source) => source.getAttribute("media") ?? "");
    const media = [.../* @__PURE__ */ new Set([...rules.flatMap((rule) => rule.media), ...sources])];
    return { media, hasMoreContainers: found.size > watched.length, unread };
  }
  function containerOf(element, name) {
    for (let parent = drawnParent(element); parent; parent = drawnParent(parent)) {
      const { containerType, containerName } = styleOf(parent);
      if (containerType.includes("size") && (!name || containerName.split(" ").includes(name))) return parent;
    }
    return void 0;
  }
  function containerMargins() {
    return watched.map(({ container, threshold }) => {
      const { paddingLeft, paddingRight, borderLeftWidth, borderRightWidth } = styleOf(container);
      const edges = [paddingLeft, paddingRight, borderLeftWidth, borderRightWidth].map(Number.parseFloat);
      return edges.reduce((rest, edge) => rest - edge, container.getBoundingClientRect().width) - threshold;
    });
  }

  // src/browser/in-page/control-finder.ts
  var FOCUSABLE = "a[href],area[href],button,input:not([type=hidden i]),select,textarea,details > summary,iframe,audio[controls],video[controls],[tabindex],[contenteditable]:not([contenteditable=false i])";
  var BUTTONS = 'button,summary,label[for],[role=button],[role=tab],a:is([href^="#"]:not([href^="#/"],[href^="#!/"]),[href^="javascript:" i],[href=""],:not([href])),:is(div,span,i):is([onclick],[class*=burger i],[class*=toggle i]:not(:has(a,button,input)))';
  var OPENERS = "summary,[role=tab],[aria-expanded],[aria-haspopup],[aria-controls],[popovertarget],[commandfor]";
  var PAGERS = ":is([class*=pagination i],[class*=pager i],nav[aria-label*=pagina i])";
  var SPENT = ":disabled,[aria-disabled=true],[aria-selected=true],[aria-expanded=true],.disabled,.disabled > *,details[open] > summary";
  var MENU_WORDS = /menu|burger|\bnavigation|(?:toggle|open).?(?:nav|sidebar)|(?:nav|sidebar)(?:bar)?.?(?:toggle|open|trigger)/i;
  function readsAsMenuButton(element) {
    const text = tidy(element.textContent, 20);
    const names = ["class", "id", "aria-label", "data-widget"].map((name) => element.getAttribute(name)).join(" ");
    const isNamedSo = MENU_WORDS.test(names) && !/\bclose|search|theme|dark|full.?screen/i.test(names);
    return /^(?:[☰≡]\s*)?(?:menu)?$/i.test(text) && (text !== "" || isNamedSo);
  }
  function findControls(wanted, { root = document.documentElement, intoFrames = false } = {}) {
    const found = [];
    const matching = new Set(root.ownerDocument.querySelectorAll(wanted));
    const visit = (element, isInShadow) => {
      if (isInShadow ? element.matches(wanted) : matching.has(element)) found.push(element);
      const isHost = element.shadowRoot !== null;
      if (isHost && isForeign(element)) return;
      if (isHost || isInShadow && element.localName === "slot") {
        for (const child of drawnChildren(element))
          if (child.nodeType === Node.ELEMENT_NODE) visit(child, true);
      } else
        for (let child = element.firstElementChild; child; child = child.nextElementSibling) visit(child, isInShadow);
      const inner = intoFrames ? frameDocument(element) : void 0;
      if (inner)
        for (const control of findControls(wanted, { root: inner.documentElement, intoFrames })) found.push(control);
    };
    visit(root, false);
    return found;
  }

  // src/browser/in-page/risky-label.ts
  var RISKY_LABEL = /^\W*(?:delete|remove|destroy|(?:log|sign)[ -]?(?:out|off)|buy|pay|purchase|order now|check ?out|unsubscribe|submit|send|accept|(?:i )?agree|allow|consent|subscribe|got it|ok(?:ay)?|reject|decline|add to (?:cart|bag|basket))\b/i;

  // src/model/ignore-mark.ts
  var IGNORE_ATTRIBUTE = "data-site-audit-ignore";
  var IN_SELECTOR = new RegExp(`\\[${IGNORE_ATTRIBUTE}="([^"]*)"\\]`, "g");
  function markSelector(value) {
    return value !== null && /^[\w*/,\s-]{0,300}$/.test(value) ? `[${IGNORE_ATTRIBUTE}="${value.replace(/[^\S ]/g, (space) => `\\${space.charCodeAt(0).toString(16)} `)}"]` : "";
  }

  // src/model/lists.ts
  function addTo(lists, key, item) {
    const list = lists.get(key);
    if (list) list.push(item);
    else lists.set(key, [item]);
  }
  function distinctBy(items, keyOf2) {
    const seen = /* @__PURE__ */ new Set();
    return items.filter((item) => !seen.has(keyOf2(item)) && seen.add(keyOf2(item)));
  }

  // src/browser/in-page/selector.ts
  var HOP = " >>> ";
  function isMarked(element) {
    return element.closest(`[${IGNORE_ATTRIBUTE}]`) !== null;
  }
  var Selectors = class {
    paths = /* @__PURE__ */ new Map();
    positions = /* @__PURE__ */ new Map();
    /** A path from the nearest ancestor with an id of its own. */
    path(element) {
      let path = this.paths.get(element);
      if (path === void 0) {
        const parent = element.parentElement;
        path = this.anchor(element) ?? (parent ? `${this.path(parent)} > ` : this.entry(element)) + this.step(element);
        this.paths.set(element, path);
      }
      return path;
    }
    /** As short as stays unique, and with classes, for people to read. It costs a few queries. */
    readable(element) {
      if (isMarked(element)) return this.path(element);
      const root = element.getRootNode();
      let selector = "";
      for (let current = element, steps2 = 0; current && steps2 < 5; current = current.parentElement, steps2++) {
        const id = current.getAttribute("id");
        const names = id ? [`#${CSS.escape(id)}`] : [...current.classList].slice(0, 3).map((name) => `.${CSS.escape(name)}`);
        const bare = CSS.escape(current.localName) + names.join("");
        const tail = selector && ` > ${selector}`;
        if (root.querySelectorAll(bare + tail).length === 1) return this.entry(element) + bare + tail;
        const hasTwin = (current.parentElement?.querySelectorAll(`:scope > ${bare}`).length ?? 0) > 1;
        selector = bare + (hasTwin ? this.position(current) : "") + tail;
        if (hasTwin && root.querySelectorAll(selector).length === 1) return this.entry(element) + selector;
      }
      return this.path(element);
    }
    anchor(element) {
      if (isMarked(element)) return void 0;
      if (element === element.ownerDocument.body) return `${this.entry(element)}body`;
      const id = element.getAttribute("id");
      if (!id || element.getRootNode().getElementById(id) !== element) return void 0;
      return `${this.entry(element)}${CSS.escape(element.localName)}#${CSS.escape(id)}`;
    }
    /** The way into the shadow root or the frame that holds the element. */
    entry(element) {
      const root = element.getRootNode();
      const host = root === document ? null : root.host ?? element.ownerDocument.defaultView?.frameElement;
      return host ? this.path(host) + HOP : "";
    }
    step(element) {
      return CSS.escape(element.localName) + markSelector(element.getAttribute(IGNORE_ATTRIBUTE)) + this.position(element);
    }
    position(element) {
      if (!this.positions.has(element)) {
        const byTag = /* @__PURE__ */ new Map();
        for (let sibling = element.parentNode?.firstElementChild; sibling; sibling = sibling.nextElementSibling) {
          addTo(byTag, sibling.localName, sibling);
        }
        for (const twins of byTag.values()) {
          for (const [index, twin] of twins.entries())
            this.positions.set(twin, twins.length > 1 ? `:nth-of-type(${index + 1})` : "");
        }
      }
      return this.positions.get(element) ?? "";
    }
  };
  function findElement(selector) {
    let root = document;
    let element;
    for (const part of Array.isArray(selector) ? selector : selector.split(HOP)) {
      element = root?.querySelector(part) ?? void 0;
      root = element && (element.shadowRoot ?? frameDocument(element));
    }
    return element;
  }

  // src/browser/in-page/controls.ts
  var TOGGLES = ["tab", "pill", "list", "collapse", "dropdown"].flatMap((kind) => [
    `[data-toggle=${kind}]`,
    `[data-bs-toggle=${kind}]`
  ]);
  var PAGINATION = `${PAGERS} :is(button,a,[role=button])`;
  var CONTROLS = [
    "[role=tab]",
    ":is([role=tablist],[class~=tabs],[class~=tab-list]) button",
    "details > summary",
    ":is(button,a,[role=button],[role=combobox],[role=menuitem])[aria-expanded=false]",
    "button:is([aria-haspopup],[aria-controls],[popovertarget])",
    "button[class*=accordion i]",
    "select:not([multiple])",
    PAGINATION,
    ...TOGGLES
  ].join();
  var PRESSABLE = "button,a,label,[role=button],[onclick]";
  var NOTHING_TO_REVEAL = `${SPENT},[aria-current=page]`;
  var FILTER_WORDS = /filter|sort|categor|order.?by|per.?page|show/i;
  var MOST_LISTED = 500;
  var clicked = /* @__PURE__ */ new WeakSet();
  var clickedNames = /* @__PURE__ */ new Set();
  var everShown = /* @__PURE__ */ new WeakSet();
  var lastRevealed = [];
  var chosen;
  var isPhone = false;
  function safeControls() {
    return findControls(isPhone ? `${CONTROLS},${PRESSABLE}` : CONTROLS, { intoFrames: true }).filter(isSafeControl);
  }
  function isSafeControl(element) {
    const isControl = element.matches(CONTROLS) || !element.closest("form") && readsAsMenuButton(element);
    if (!isControl || element.matches(NOTHING_TO_REVEAL) || !isShown(element) || element.closest(FOREIGN_SELECTOR))
      return false;
    if (element.localName === "select") return isFilter(element);
    const href = element.getAttribute("href") ?? "#";
    if (!/^(?:#(?![/!].)|javascript:|$)/i.test(href) && !element.matches(TOGGLES.join())) return false;
    return element.matches("summary,[role=tab]") || !RISKY_LABEL.test(labelOf(element));
  }
  function isFilter(select) {
    const names = ["name", "id", "class", "aria-label"].map((attribute) => select.getAttribute(attribute));
    return FILTER_WORDS.test([...names, select.labels[0]?.textContent].join(" ")) && otherOption(select) !== void 0;
  }
  function otherOption(select) {
    return [...select.options].find((option) => !option.selected && !option.disabled);
  }
  function pendingControl() {
    const selectors = new Selectors();
    const rank = (element) => lastRevealed.some((part) => part.contains(element)) ? 0 : element.closest("header,nav,aside,footer") && !element.matches(PAGINATION) ? 2 : 1;
    return safeControls().filter((element) => !clicked.has(element)).sort((a, b) => rank(a) - rank(b)).map((element) => ({ element, control: { label: nameOf(element), selector: selectors.path(element) } })).find(({ control }) => !clickedNames.has(JSON.stringify(control)));
  }
  function nameOf(element) {
    if (element.localName !== "select") return labelOf(element, 60) || `<${element.localName}>`;
    return tidy(otherOption(element)?.textContent, 60);
  }
  function controls() {
    const selectors = new Selectors();
    return safeControls().slice(0, MOST_LISTED).map((element) => ({ label: nameOf(element), selector: selectors.path(element) })).filter((control) => !clickedNames.has(JSON.stringify(control)));
  }
  function turnToPhone(onDesktop) {
    isPhone = true;
    for (const control of onDesktop) clickedNames.add(JSON.stringify(control));
  }
  function chooseControl() {
    const next = pendingControl();
    chosen = next?.element;
    if (next) {
      clicked.add(next.element);
      clickedNames.add(JSON.stringify(next.control));
    }
    return next?.control;
  }
  function clickChosen() {
    if (chosen) operate(chosen);
  }
  function clickAgain(selector) {
    const element = findElement(selector);
    if (element) operate(element);
  }
  function operate(element) {
    const bubbling = { bubbles: true, cancelable: true, composed: true };
    if (element.localName === "select") {
      const option = otherOption(element);
      if (option) option.selected = true;
      for (const type of ["input", "change"]) element.dispatchEvent(new Event(type, bubbling));
      return;
    }
    const { left, top, width, height } = element.getBoundingClientRect();
    const view2 = element.ownerDocument.defaultView;
    const pointer = {
      ...bubbling,
      view: view2,
      detail: 1,
      clientX: left + width / 2,
      clientY: top + height / 2,
      pointerId: 1,
      pointerType: "mouse",
      isPrimary: true
    };
    for (const type of ["pointerdown", "mousedown", "pointerup", "mouseup", "click"]) {
      element.dispatchEvent(new PointerEvent(type, pointer));
    }
  }
  function noteRevealed() {
    const fresh = new Set(
      allElements().filter((element) => !everShown.has(element) && element.checkVisibility({ visibilityProperty: true }))
    );
    for (const element of fresh) everShown.add(element);
    lastRevealed = [...fresh].filter((element) => !fresh.has(drawnParent(element)));
    return lastRevealed.length;
  }
  function revealedParts() {
    const inTopDocument = (element) => {
      const frame = element.ownerDocument.defaultView?.frameElement;
      return frame ? inTopDocument(frame) : element;
    };
    return [...new Set(lastRevealed.filter(({ isConnected }) => isConnected).map(inTopDocument))];
  }

  // src/model/link-markup.ts
  var METHOD_ATTRIBUTES = ["data-method", "data-turbo-method"];
  var ACTING_ATTRIBUTES = ["data-confirm", "data-turbo-confirm", "hx-post", "hx-put", "hx-patch", "hx-delete"];
  var SCRIPTED_ROLES = ["button", "tab"];
  var SCRIPTED_ATTRIBUTES = [
    "onclick",
    "aria-expanded",
    "aria-controls",
    "aria-haspopup",
    "data-toggle",
    "data-bs-toggle",
    "data-widget",
    "data-slide",
    "data-bs-slide",
    "data-action"
  ];
  function readsAsSignOut(text, url) {
    return /^(?:log|sign)[ -]?(?:out|off)$/i.test(text) && !/\.html?$|#/.test(url);
  }

  // src/browser/in-page/harvest.ts
  var Harvester = class {
    constructor(limit, keyOf2, sizeOf = () => 1) {
      this.limit = limit;
      this.keyOf = keyOf2;
      this.sizeOf = sizeOf;
    }
    limit;
    keyOf;
    sizeOf;
    wasShown = /* @__PURE__ */ new Map();
    size = 0;
    take(found) {
      const selectors = new Selectors();
      const harvest = { items: [], isCut: false };
      for (const [item, element] of found) {
        const key = this.keyOf(item) + (element && isMarked(element) ? selectors.path(element) : "");
        const wasShown = this.wasShown.get(key);
        if (wasShown) continue;
        const size = wasShown === void 0 ? this.sizeOf(item) : 0;
        harvest.isCut ||= this.size + size > this.limit;
        const shown = !element || isShown(element);
        if (this.size + size > this.limit || wasShown === shown) continue;
        this.size += size;
        this.wasShown.set(key, shown);
        harvest.items.push({
          ...item,
          selector: element ? selectors.path(element) : "",
          hidden: shown ? void 0 : true
        });
      }
      return harvest;
    }
  };

  // src/browser/in-page/links.ts
  var ACTING = [
    ...METHOD_ATTRIBUTES.map((name) => `[${name}]:not([${name}=get i])`),
    ...ACTING_ATTRIBUTES.map((name) => `[${name}]`)
  ].join();
  var SCRIPTED = [
    ...SCRIPTED_ROLES.map((role) => `[role=${role}]`),
    ...SCRIPTED_ATTRIBUTES.map((name) => `[${name}]`)
  ].join();
  var harvester = new Harvester(LIMITS.linksPerPage, ({ acts, url }) => `${acts} ${url}`);
  function links() {
    const anchors = allElements().filter(({ localName }) => localName === "a" || localName === "area");
    return harvester.take(anchors.flatMap((element) => linkOf(element).map((link2) => [link2, element])));
  }
  function linkOf(element) {
    const written = element.getAttribute("href") ?? element.getAttribute("xlink:href");
    if (written === null) return [];
    const { href } = element;
    const url = (typeof href === "string" ? href : absolute(written, element)).slice(0, LIMITS.urlLength + 1);
    const text = labelOf(element);
    const link2 = {
      url,
      written: written.slice(0, LIMITS.urlLength),
      text,
      acts: element.matches(ACTING) || readsAsSignOut(text, url) || void 0,
      scripted: (url.includes("#") || /^(?:mailto|tel):/.test(url)) && element.matches(SCRIPTED) || void 0,
      download: element.hasAttribute("download") || void 0
    };
    return [link2];
  }

  // src/browser/in-page/geometry.ts
  var PICTURES = /* @__PURE__ */ new Set(["img", "svg", "video", "canvas", "input", "select", "textarea", "iframe"]);
  function intersection(a, b) {
    return {
      left: Math.max(a.left, b.left),
      top: Math.max(a.top, b.top),
      right: Math.min(a.right, b.right),
      bottom: Math.min(a.bottom, b.bottom)
    };
  }
  function union(a, b) {
    return {
      left: Math.min(a.left, b.left),
      top: Math.min(a.top, b.top),
      right: Math.max(a.right, b.right),
      bottom: Math.max(a.bottom, b.bottom)
    };
  }
  function spans(box, pixels2) {
    return box.right - box.left > pixels2 && box.bottom - box.top > pixels2;
  }
  function viewportOverflowOwner() {
    const { documentElement, body } = document;
    const { overflowX, overflowY } = styleOf(documentElement);
    return overflowX === "visible" && overflowY === "visible" && body ? body : documentElement;
  }
  function isOutOfFlow(style) {
    return style.position === "absolute" || style.position === "fixed";
  }
  function isTransformed(style) {
    return style.transform !== "none" || style.translate !== "none" || style.rotate !== "none" || style.scale !== "none";
  }
  function containers(element) {
    const chain = [];
    let escaping = "";
    for (let current = element; current; current = drawnParent(current)) {
      const style = styleOf(current);
      const holdsFixed = isTransformed(style) || style.filter !== "none" || /paint|layout|strict|content/.test(style.contain);
      const holds4 = escaping === "" || holdsFixed || escaping === "absolute" && style.position !== "static";
      if (!holds4) continue;
      if (current !== document.body && current !== document.documentElement) chain.push(current);
      escaping = isOutOfFlow(style) ? style.position : "";
    }
    return { chain, pinned: escaping === "fixed" };
  }
  function clipsSideways(element) {
    const style = styleOf(element);
    if (style.display === "inline" && element.localName !== "svg") return false;
    return style.overflowX !== "visible" || /paint|strict|content/.test(style.contain) || style.contentVisibility !== "visible";
  }
  function visiblePart({ box, owner }) {
    let part = box;
    for (const container of containers(owner).chain) {
      const style = styleOf(container);
      if (style.clipPath !== "none" || isOutOfFlow(style) && style.clip !== "auto")
        return { left: 0, top: 0, right: 0, bottom: 0 };
      if (clipsSideways(container) || style.overflowY !== "visible")
        part = intersection(part, container.getBoundingClientRect());
    }
    return part;
  }
  function textBoxes(text) {
    if (!/\S/.test(text.data)) return [];
    const range = text.ownerDocument.createRange();
    range.selectNodeContents(text);
    return [...range.getClientRects()];
  }
  function* inkInFlow(node) {
    if (node.nodeType === Node.TEXT_NODE) {
      const owner = drawnParent(node);
      if (!owner || !isPainted(owner)) return;
      for (const box of textBoxes(node)) yield { box, owner, text: node.textContent ?? "" };
    } else if (node.nodeType === Node.ELEMENT_NODE) {
      const element = node;
      const style = styleOf(element);
      if (style.display === "none" || isOutOfFlow(style)) return;
      if (PICTURES.has(element.localName)) {
        if (isPainted(element)) yield { box: element.getBoundingClientRect(), owner: element, text: "" };
        return;
      }
      const isClosed = element.localName === "details" && !element.hasAttribute("open");
      for (const child of isClosed ? element.querySelectorAll(":scope > summary") : drawnChildren(element))
        yield* inkInFlow(child);
    }
  }
  function isPainted(element) {
    const parent = drawnParent(element);
    if (parent && styleOf(element).display === "contents") return isPainted(parent);
    return element.checkVisibility({ visibilityProperty: true, opacityProperty: true });
  }

  // src/browser/in-page/names.ts
  function namesOf(element) {
    return ["class", "id", "data-testid"].map((name) => element.getAttribute(name) ?? "").join(" ").replace(/(?<=[a-z])(?=[A-Z])/g, "-").toLowerCase();
  }

  // src/browser/in-page/loading.ts
  var BUSY = "[aria-busy=true],progress:not([value]),[role=progressbar]:not([aria-valuenow])";
  var NAME = /(?:^|[^a-z])(?:(?:pre)?loader|loading|spinner|skeleton|shimmer|placeholder-glow|animate-(?:pulse|spin))(?![a-z])/;
  var WORDS = /^(?:loading|fetching|please wait|one moment|just a moment|checking your browser|lädt|wird geladen|laden|chargement|cargando|carregando|caricamento|ładowanie|загрузка|加载中|読み込み中|로딩)(?:[ ,]+[\p{L} ]{1,30}(?=\.\.|…))?[\s.…!]*$/iu;
  var LONGEST_WORDS = 60;
  function isLoadingSign(element) {
    const { childElementCount, localName } = element;
    if (element.matches(BUSY)) return true;
    const isNamed2 = NAME.test(namesOf(element)) && !/^(?:img|a|h\d)$/.test(localName);
    const text = isNamed2 || childElementCount === 0 ? (element.textContent ?? "").trim() : void 0;
    return text !== void 0 && text.length < LONGEST_WORDS && (isNamed2 || WORDS.test(text));
  }
  function saysLoading() {
    const { body } = document;
    if (!body) return false;
    const elements = allElements(document, false);
    const isEmpty = !body.innerText.trim() && !elements.some((element) => element.shadowRoot || element.matches("img,svg,canvas,video,iframe"));
    return isEmpty || elements.some(
      (element) => isLoadingSign(element) && isPainted(element) && element.getBoundingClientRect().height > 0
    );
  }

  // src/browser/in-page/motion.ts
  var FRAME_WAIT_MS = 200;
  function nextFrame() {
    return new Promise((resolve) => {
      requestAnimationFrame(() => resolve());
      setTimeout(resolve, FRAME_WAIT_MS);
    });
  }
  async function idle() {
    await nextFrame();
    await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 500 }));
  }
  function finishAnimations() {
    let hasEnded = false;
    const elements = allElements();
    const roots = [...documentsOf(elements), ...elements.flatMap(({ shadowRoot }) => shadowRoot ?? [])];
    for (const animation of roots.flatMap((root) => root.getAnimations())) {
      const timing = animation.effect?.getComputedTiming();
      const isScrollDriven = typeof timing?.endTime !== "number";
      if (animation.playState !== "running" || isScrollDriven || animation.playbackRate === 0) continue;
      if (Number.isFinite(timing.endTime)) {
        animation.finish();
        hasEnded = true;
      } else {
        animation.pause();
        animation.currentTime = 0;
      }
    }
    return hasEnded;
  }
  function stopDrawing() {
    document.documentElement.style.setProperty("display", "none", "important");
  }

  // src/model/snapshot.ts
  var OUTLINE_TEXT_LENGTH = 2e3;

  // src/browser/in-page/outline.ts
  function outline() {
    const elements = allElements(document, false);
    const shadowText = elements.flatMap(({ shadowRoot }) => [...shadowRoot?.children ?? []].filter(isShown));
    const parts = [document.body, ...shadowText];
    const text = parts.map((part) => part?.innerText ?? "").join(" ").replace(/\s+/g, " ").trim();
    const named = (tag) => elements.filter(({ localName }) => localName === tag);
    const heading = named("h1").find(isShown) ?? named("h2").find(isShown);
    return {
      title: tidy(document.querySelector("head title")?.textContent, 300),
      heading: tidy(heading?.textContent, 300),
      text: text.slice(0, OUTLINE_TEXT_LENGTH),
      textLength: text.length,
      media: [...document.querySelectorAll("img,iframe,frame,video")].slice(0, 20).map((media) => tidy(media.getAttribute("src"), 200)),
      hasPasswordField: named("input").some((input) => input.matches("[type=password i]") && isShown(input)),
      hasScripts: named("script").some((script) => !/json|template/i.test(script.getAttribute("type") ?? "")),
      firstRoute: document.querySelector('a[href^="#/"]:not([href="#/"]),a[href^="#!"]')?.hash,
      // A fragment cannot reach into a shadow root, but components that hold ids there scroll to them by script.
      anchors: elements.flatMap(
        (element) => [element.getAttribute("id"), element.localName === "a" && element.getAttribute("name")].filter(
          (name) => Boolean(name)
        )
      )
    };
  }
  function whereabouts() {
    const refresh = [...document.querySelectorAll("meta[http-equiv=refresh i]")].find(
      (meta) => !meta.closest("noscript")
    );
    return {
      url: location.href,
      base: document.baseURI,
      refresh: refresh?.getAttribute("content") ?? "",
      elements: document.getElementsByTagName("*").length,
      followsScrolling: document.getAnimations().some(({ timeline }) => timeline !== document.timeline),
      mayRunScripts: document.querySelector("script,iframe,frame,object,embed,[onload],[onerror],[onpagehide],[onunload]") !== null
    };
  }
  function storedItems() {
    try {
      const names = Array.from({ length: localStorage.length }, (_, index) => localStorage.key(index) ?? "");
      return names.map((name) => ({ name, value: localStorage.getItem(name) ?? "" }));
    } catch {
      return [];
    }
  }

  // src/browser/in-page/scrolling.ts
  var MOST_STEPS = 30;
  var FADE_FRAMES = { most: 120, still: 6 };
  var startingPlaces = /* @__PURE__ */ new Map();
  function remember(scroller) {
    if (!startingPlaces.has(scroller))
      startingPlaces.set(scroller, { top: scroller.scrollTop, left: scroller.scrollLeft });
  }
  function scrollingBoxes() {
    const scrolls2 = (element) => element.scrollHeight > element.clientHeight * 1.2 && /auto|scroll/.test(styleOf(element).overflowY) || element.scrollWidth > element.clientWidth * 1.2 && /auto|scroll/.test(styleOf(element).overflowX);
    const area = ({ clientWidth, clientHeight }) => clientWidth * clientHeight;
    return allElements(document, false).filter(
      (element) => area(element) > 0 && element !== document.scrollingElement && !element.matches("pre,code,textarea,select") && scrolls2(element)
    ).sort((a, b) => area(b) - area(a)).slice(0, LIMITS.scrolledBoxes);
  }
  async function scrollThrough(what) {
    const scrollers = what === "boxes" ? scrollingBoxes() : [document.scrollingElement ?? document.documentElement];
    for (const scroller of scrollers) {
      const isSideways = what === "boxes" && scroller.scrollHeight <= scroller.clientHeight * 1.2;
      const size = what === "page" ? innerHeight : isSideways ? scroller.clientWidth : scroller.clientHeight;
      const end = (isSideways ? scroller.scrollWidth : scroller.scrollHeight) - size;
      remember(scroller);
      if (what === "boxes") show(scroller, "nearest");
      const step = Math.max(size, end / MOST_STEPS);
      for (let place = step; place < end + step && end > 0; place += step) {
        scroller.scrollTo({ [isSideways ? "left" : "top"]: place, behavior: "instant" });
        await nextFrame();
      }
      if (end > 0) await idle();
    }
  }
  async function scrollBack() {
    for (const [scroller, place] of startingPlaces) scroller.scrollTo({ ...place, behavior: "instant" });
    await nextFrame();
  }
  function show(element, block) {
    for (let parent = drawnParent(element); parent; parent = drawnParent(parent)) remember(parent);
    element.scrollIntoView({ block, inline: "nearest", behavior: "instant" });
  }
  async function holdFadedSections() {
    const opacityOf = (element) => Number(styleOf(element).opacity);
    const isOutOfView = (element) => {
      const { top, bottom, height } = element.getBoundingClientRect();
      return height > 0 && (top > innerHeight / 2 || bottom < 0) && !containers(element).pinned;
    };
    const faded = new Map(
      allElements(document, false).filter(
        (element) => opacityOf(element) < 1 && element.textContent?.trim() && isShown(element) && isOutOfView(element)
      ).map((element) => [element, opacityOf(element)])
    );
    const kindOf3 = (element) => `${element.localName} ${element.getAttribute("class")}`;
    const fadedForGood = /* @__PURE__ */ new Set();
    let visits = 0;
    let hasHeld = false;
    for (const [element, before] of faded) {
      if (fadedForGood.has(kindOf3(element)) || ++visits > LIMITS.fadedSections) continue;
      show(element, "center");
      for (let frame = 0, still = 0, last = before; frame < FADE_FRAMES.most && still < FADE_FRAMES.still && last < 1; frame++) {
        await nextFrame();
        if (element.getAnimations().length > 0) finishAnimations();
        still = opacityOf(element) === last ? still + 1 : 0;
        last = opacityOf(element);
      }
      const opacity = opacityOf(element);
      const isScrollDriven = element.getAnimations().some(({ timeline }) => timeline !== document.timeline);
      if (opacity <= before && !isScrollDriven) fadedForGood.add(kindOf3(element));
      else {
        const seen = isScrollDriven ? 1 : opacity;
        element.animate({ opacity: [seen, seen] }, { fill: "forwards" });
        hasHeld = true;
      }
    }
    return { hasMoved: visits > 0, hasHeld };
  }

  // src/browser/in-page/spotlight.ts
  var CROP = { width: 720, height: 280, tallest: 480, margin: 60 };
  var SMALLEST_OUTLINE = 16;
  var MOST_COVERS = 5;
  var marker;
  var restorers = [];
  function spotlight(selector, word2) {
    marker?.remove();
    for (const restore of restorers.splice(0)) restore();
    const element = findElement(selector);
    if (!element || !isShown(element) || element === document.documentElement || element === document.body)
      return void 0;
    const isTall = element.getBoundingClientRect().height > innerHeight * 0.7;
    element.scrollIntoView({ block: isTall ? "start" : "center", inline: "nearest", behavior: "instant" });
    const range = word2 ? rangeOf(element, word2) : void 0;
    const measure = () => inTopViewport(range?.getBoundingClientRect() ?? drawnBox(element), element);
    if (isTall) scrollBy({ top: measure().top - (range ? innerHeight / 2 : CROP.margin), behavior: "instant" });
    if (measure().left + scrollX < innerWidth - SMALLEST_OUTLINE) scrollTo({ left: 0, behavior: "instant" });
    const box = measure();
    if (box.right < 0 || box.left > innerWidth || box.bottom < 0 || box.top > innerHeight) return void 0;
    uncover(element, box);
    const left = Math.max(2, box.left - 3);
    const top = Math.max(2, box.top - 3);
    const width = Math.max(SMALLEST_OUTLINE, Math.min(innerWidth - 2, box.right + 3) - left);
    const height = Math.max(SMALLEST_OUTLINE, Math.min(innerHeight - 2, box.bottom + 3) - top);
    drawMarker({ x: left, y: top, width, height });
    const across = span(left, width, CROP.width, box.right > innerWidth ? innerWidth : CROP.width, innerWidth);
    const down = span(top, height, CROP.height, CROP.tallest, innerHeight);
    return { x: across.start + scrollX, y: down.start + scrollY, width: across.size, height: down.size };
  }
  function uncover(element, box) {
    const x = (Math.max(0, box.left) + Math.min(innerWidth, box.right)) / 2;
    const y = (Math.max(0, box.top) + Math.min(innerHeight, box.bottom)) / 2;
    for (let covers = 0; covers < MOST_COVERS; covers++) {
      let cover2 = document.elementFromPoint(x, y);
      while (cover2 && !/fixed|sticky/.test(getComputedStyle(cover2).position)) cover2 = cover2.parentElement;
      if (!cover2 || cover2.contains(element) || element.contains(cover2) || element.getRootNode() !== document) return;
      const { style } = cover2;
      const { cssText } = style;
      restorers.push(() => Object.assign(style, { cssText }));
      style.cssText += ";opacity:0!important;pointer-events:none!important;transition:none!important";
    }
  }
  function drawnBox(element) {
    const box = element.getBoundingClientRect();
    const leaks = getComputedStyle(element).overflowX === "visible";
    return new DOMRect(
      box.x,
      box.y,
      Math.max(box.width, leaks ? element.scrollWidth : 0),
      box.height || element.scrollHeight
    );
  }
  function span(start, size, least, most, room) {
    const wanted = Math.round(Math.min(room, most, Math.max(least, size + 2 * CROP.margin)));
    const centred = Math.min(start - CROP.margin / 2, start + size / 2 - wanted / 2);
    return { start: Math.round(Math.max(0, Math.min(room - wanted, centred))), size: wanted };
  }
  function drawMarker({ x, y, width, height }) {
    marker = document.createElement("div");
    marker.popover = "manual";
    marker.style.cssText = `all:initial;position:fixed;left:${x}px;top:${y}px;width:${width}px;height:${height}px;box-sizing:border-box;border:3px solid #e11d48;border-radius:4px;box-shadow:0 0 0 2px #fff`;
    document.documentElement.append(marker);
    marker.showPopover();
  }
  function inTopViewport(box, element) {
    const frame = element.ownerDocument.defaultView?.frameElement;
    if (!frame) return box;
    const { x, y } = frame.getBoundingClientRect();
    return inTopViewport(
      new DOMRect(box.x + x + frame.clientLeft, box.y + y + frame.clientTop, box.width, box.height),
      frame
    );
  }
  function rangeOf(element, word2) {
    const walker = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    const pattern = new RegExp(`(?<!\\p{L})${word2.replace(/[^\p{L}\s]/gu, ".").replace(/\s+/g, "\\s+")}(?!\\p{L})`, "iu");
    while (walker.nextNode()) {
      const match = pattern.exec(walker.currentNode.textContent ?? "");
      if (!match) continue;
      const range = element.ownerDocument.createRange();
      range.setStart(walker.currentNode, match.index);
      range.setEnd(walker.currentNode, match.index + match[0].length);
      return range;
    }
    return void 0;
  }
  function showsSecret(secrets) {
    const texts = allElements().flatMap((element) => {
      if (element.localName === "body") return [element.innerText];
      const fields = element.matches("input:not([type=hidden i]),textarea") ? [element.value] : [];
      return [
        ...fields,
        element.shadowRoot?.textContent,
        element.getAttribute("alt"),
        element.getAttribute("placeholder")
      ];
    });
    const shown = texts.join("").replace(/\s/g, "").toLowerCase();
    return secrets.some((secret) => shown.includes(secret.replace(/\s/g, "").toLowerCase()));
  }

  // src/model/identity/build-hash.ts
  var ASSET = /([\w.~-]{1,200})(\.(?:m?js|css|map|wasm|json|png|jpe?g|gif|webp|avif|svg|ico|woff2?|[ot]tf|eot|mp[34]|webm))\b(\?[\w=&.%-]*)?/gi;
  var NAMELESS_CHUNK = /(?<=\/_next\/static\/(?:immutable\/)?chunks\/)[\w.~-]{12,40}(?=\.(?:js|css)\b)|(?<=\/(?:_nuxt|immutable\/chunks)\/)[\w-]{8}(?=\.js\b)/g;
  var CODE_ENDING = /^\.(?:m?js|css|map|wasm)$/i;
  var CACHE_BUSTER = /^(?:v|ver|version|t|ts|_|cb|h|hash|rev|build|dpl|id)=|^[\da-f.]+$/i;
  function looksRandom(word2) {
    if (word2.length < 5) return false;
    if (/^[\da-f]{6,}$/.test(word2)) return /\d/.test(word2) && (/[a-f]/.test(word2) || word2.length >= 16);
    if (/^\D*\d+x\d+$/.test(word2)) return false;
    if (/\d[a-z]+\d|[a-z]\d+[a-z]|^\d+[a-z]{3}.*[A-Z]/i.test(word2) && !/^[a-z]{2,}\d[a-z]{3,}$|^[a-z]\d\d[a-z]$/.test(word2))
      return true;
    const isWords = /^(?:[a-z]{2,}|[A-Z]+[a-z]{2,})(?:[A-Z][a-z]{2,})*\d*$/.test(word2);
    return !isWords && /[A-Z]/.test(word2) && /[a-z]/.test(word2);
  }
  function withoutBuildHashes(text) {
    return text.replace(/(\/_next\/(?:static|data)\/)(?!chunks\/|css\/|media\/)[\w-]{8,}\//g, "$1*/").replace(NAMELESS_CHUNK, "*").replace(ASSET, (_, name, ending, query = "") => {
      const parameters = query.slice(1).split("&").filter((parameter) => parameter && !CACHE_BUSTER.test(parameter));
      return stableName(name, CODE_ENDING.test(ending)) + ending + (parameters.length > 0 ? `?${parameters.join("&")}` : "");
    });
  }
  function stableName(name, isCode) {
    const [, stem, hash2 = ""] = /^(.+)[.-]([\w-]{8})$/.exec(name) ?? [];
    const isViteHash = /[A-Z]/.test(hash2) && (isCode ? !/^[A-Z][a-z]+$/.test(hash2) : looksRandom(hash2.replace(/[_-]/g, "")));
    if (stem && isViteHash) return `${stem}.*`;
    const isHash = (part, index) => isCode ? part.length >= 6 && looksRandom(part) || index > 0 && /^(?:[\da-f]{8,}|(?=.*\d)[\da-z]{8,})$/i.test(part) : index > 0 && part.length >= 6 && looksRandom(part);
    return name.split(/(?=[.~-])/).map((part, index) => isHash(part.replace(/^[.~-]/, ""), index) ? ".*" : part).join("");
  }

  // src/model/identity/element.ts
  var GENERATED_CLASS = /^(?:css|sc|jsx|svelte|astro|emotion|jss|ng-tns|makeStyles|tss)(?:-|\d)/;
  var STATE_CLASS = /(?:^|-)(?:active|current|open|opened|opening|show|shown|selected|focus|focused|hover|loaded|collapsed|expanded|odd|even|first|last)$|^(?:is|has)-/;
  var GENERATED_ID = /^(?:[:«_]r|[:«_]R|radix-|headlessui-|react-|mui-|ember\d|ui-id-|mat-|cdk-|rc[-_]|el-id-|v-\d|yui_|ext-|downshift-|select2-|base-ui-|:)|\d{3,}/;
  function stableClasses(classes) {
    const names = classes.filter((name) => !GENERATED_CLASS.test(name) && !STATE_CLASS.test(name)).map(withoutGeneratedParts).filter((name) => /[a-z]/i.test(name));
    return [...new Set(names)].sort();
  }
  function withoutGeneratedParts(name) {
    const moduleName = /^_([a-z][\w-]*)_[\da-z]{5}_\d+$/i.exec(name) ?? /^([a-z\d-]+_[\w-]+?)__[\w-]{5}$/i.exec(name);
    if (moduleName?.[1]) return moduleName[1];
    return name.split(/(?=[_-])/).filter((part) => !looksRandom(part.replace(/^[_-]/, "")) && !/\d{4,}/.test(part)).join("").replace(/[_-]+$/, "");
  }
  function stableId(id) {
    return GENERATED_ID.test(id) || id.split(/[_.:-]/).some(looksRandom) ? "" : id.replace(/\d+/g, "0");
  }

  // src/model/sweep.ts
  var DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
  var HASH_START = 2166136261;
  var hashOn = (hash2, code) => Math.imul(hash2 ^ code, 16777619);
  function rawHashOf(text, start) {
    let hash2 = start | 0;
    for (let index = 0; index < text.length; index++) hash2 = hashOn(hash2, text.charCodeAt(index));
    return hash2;
  }
  var Prints = class {
    constructor(width) {
      this.width = width;
    }
    width;
    of(text) {
      return this.ofHash(rawHashOf(text, HASH_START));
    }
    /** It is mixed once more, so that its low bits are as good as its high ones. */
    ofHash(hash2) {
      let value = Math.imul(hash2 ^ hash2 >>> 15, 2246822507);
      value ^= value >>> 13;
      let print2 = "";
      for (let digit = 0; digit < this.width; digit++, value >>>= 6) print2 += DIGITS[value & 63];
      return print2;
    }
    join(prints) {
      return [...prints].sort().join("");
    }
    split(joined = "") {
      const prints = /* @__PURE__ */ new Set();
      for (let at = 0; at < joined.length; at += this.width) prints.add(joined.slice(at, at + this.width));
      return prints;
    }
  };
  var BLOCK_PRINTS = new Prints(4);
  var SITE_PRINTS = new Prints(5);

  // src/browser/in-page/template-signature.ts
  var DARK = /prefers-color-scheme/;
  var UNDRAWN = /^(?:html|head|title|meta|link|base|style|script|noscript|template|br|wbr|option|source)$/;
  var CONTROL = "a[href],button,input,select,textarea,summary,[tabindex],[onclick],[role=button]";
  var PICTURE = /^(?:img|svg|video|canvas|iframe|object|embed)$/;
  var ANCHOR = /^(?:a|span|h\d|dt|li|p|section|tr)$/;
  var PROSE = /^(?:div|span|p|[uod]l|li|d[td]|t(?:r|d|h|head|body|foot)|col(?:group)?|b|i|em|strong|su[bp]|hr)$/;
  var SHOWS_OR_COLOURS = /display|visibility|opacity|color|background|content|font-size/;
  var ASKS_FOR_DEVICE = /(?:inner|outer|client)Width|matchMedia|userAgent|ontouch|TouchPoints|screen\.|visualViewport|\.width\(\)|[mM]obile/;
  var OWN_TEXT_SKIPS = "header,nav,aside,footer,script,style";
  var print = (text) => SITE_PRINTS.of(text);
  function namesIn(selectors) {
    const text = selectors.join();
    const names = new Set(text.match(/[.#](?:\\[\da-f]{1,6} ?|\\.|[\w\u0080-\uffff-])+/g));
    const parts = [...new Set(text.match(/(?<=\[(?:class|id)\W?=" ?)[^" ]+/g))];
    return (mark, name) => names.has(mark + CSS.escape(name)) || parts.some((part) => name.includes(part));
  }
  var Kinds = class {
    constructor(isStyled) {
      this.isStyled = isStyled;
    }
    isStyled;
    of = {
      widths: /* @__PURE__ */ new Set(),
      closer: /* @__PURE__ */ new Set(),
      phone: /* @__PURE__ */ new Set(),
      dark: /* @__PURE__ */ new Set()
    };
    names = /* @__PURE__ */ new Map();
    add(kind, ...looks2) {
      for (const look2 of looks2) if (look2 && this.of[look2].size < LIMITS.kindsPerPage) this.of[look2].add(kind);
    }
    /** The same in every build, and for all that one style or component makes. */
    nameOf(element) {
      const { localName } = element;
      const written = element.getAttribute("class");
      const hasOwnStyle = element.hasAttribute("style");
      if (!written) {
        const id = ANCHOR.test(localName) ? "" : stableId(element.getAttribute("id") ?? "");
        return id && (hasOwnStyle || this.isStyled("#", element.id)) ? `${localName}#${id}` : localName;
      }
      const key = `${hasOwnStyle} ${written}`;
      if (!this.names.has(key)) {
        const classes = [...element.classList].filter((name) => hasOwnStyle || this.isStyled(".", name));
        this.names.set(key, ["", ...stableClasses(classes)].join("."));
      }
      return localName + this.names.get(key);
    }
  };
  function signature() {
    const elements = allElements(document, false);
    const { rules, selectors, unread } = conditionalRules(elements);
    const kinds = new Kinds(unread.length > 0 ? () => true : namesIn(selectors));
    addElements(elements, kinds);
    for (const { condition, style, element } of rules) {
      const css = withoutBuildHashes(style.cssText);
      const isDark = DARK.test(condition);
      const id = element.id && element.hasAttribute("class") ? `#${stableId(element.id)}` : "";
      kinds.add(
        `${kinds.nameOf(element)}${id} ${print(condition + css)}`,
        isDark && "dark",
        /width|inline-size/.test(condition) && "widths",
        !isDark && SHOWS_OR_COLOURS.test(css) && "phone"
      );
    }
    const sources = [...document.querySelectorAll("source[media]")].map((source) => source.getAttribute("media") ?? "");
    for (const media of sources) kinds.add(`source ${print(media)}`, DARK.test(media) ? "dark" : "phone");
    addSheetsAndScripts(kinds);
    const schemes = [document.documentElement, document.body].map((root) => root && styleOf(root).colorScheme).join();
    const declared = document.querySelector("meta[name=color-scheme i]")?.getAttribute("content") ?? "";
    const { widths, closer, phone, dark } = kinds.of;
    return {
      kinds: { widths: [...widths], closer: [...closer], phone: [...phone], dark: [...dark] },
      content: print(ownText()),
      hasDarkScheme: [schemes, declared].some((names) => names.includes("light") && names.includes("dark")) || [...rules.map(({ condition }) => condition), ...sources].some((query) => DARK.test(query)),
      unread
    };
  }
  function addElements(elements, kinds) {
    const met = /* @__PURE__ */ new Set();
    for (const element of elements) {
      const { localName } = element;
      if (UNDRAWN.test(localName) || element.ownerSVGElement) continue;
      const name = kinds.nameOf(element);
      const isPicture2 = PICTURE.test(localName);
      const isControl = element.matches(CONTROL);
      if ((isControl || isPicture2 || name !== localName) && !element.checkVisibility({ visibilityProperty: true }))
        kinds.add(`${name} hidden ${isNamed(element)}`, "phone");
      if (isControl && element.hasAttribute("onclick")) kinds.add(`${name} clicked`, "closer");
      const inline = element.getAttribute("style") ?? "";
      const kind = `${name} ${inline && print(inline.match(/(?:width|columns): *\d+px|nowrap|(?:color|background|outline)[^;]*/g)?.join() ?? "")}`.trim();
      if (met.has(kind) || kind === localName && PROSE.test(localName)) continue;
      met.add(kind);
      const isBox = isPicture2 || styleOf(element).display !== "inline";
      kinds.add(kind, "dark", isBox && "widths", (isBox || isControl) && "closer");
    }
    for (const table of document.querySelectorAll("table"))
      kinds.add(`${kinds.nameOf(table)} ${table.rows[0]?.cells.length} columns`, "widths");
  }
  function isNamed(element) {
    const hasLabel = element.matches("[aria-label],[aria-labelledby],[title],[alt]");
    return hasLabel || element.hasChildNodes() === false ? hasLabel : /\S/.test(element.textContent ?? "");
  }
  function addSheetsAndScripts(kinds) {
    const address = (url) => withoutBuildHashes(url.replace(location.origin, "").replace(/\?.*/, ""));
    for (const sheet of document.styleSheets) {
      const source = sheet.href ? address(sheet.href) : sheet.ownerNode?.textContent || `${[...rulesOf(sheet)].length}`;
      kinds.add(`sheet ${print(source)}`, "widths", "closer", "dark");
    }
    for (const { src, text, type } of document.scripts) {
      if (/json|template/i.test(type)) continue;
      const kind = `script ${print(src ? address(src) : text.replace(/\d{5,}/g, ""))}`;
      kinds.add(kind, (src !== "" || ASKS_FOR_DEVICE.test(text)) && "phone", (src !== "" || DARK.test(text)) && "dark");
    }
  }
  function ownText() {
    const root = document.querySelector("main") ?? document.body ?? document.documentElement;
    const skipped = [...root.querySelectorAll(OWN_TEXT_SKIPS)].filter(
      (part) => !part.parentElement?.closest(OWN_TEXT_SKIPS)
    );
    const text = skipped.reduce((rest, part) => rest.replace(part.textContent ?? "", ""), root.textContent ?? "");
    return text.slice(0, LIMITS.textPerPage).replace(/[\d\s]+/g, "");
  }

  // src/browser/login/in-page/index.ts
  var in_page_exports2 = {};
  __export(in_page_exports2, {
    fill: () => fill,
    look: () => look,
    openForm: () => openForm,
    submit: () => submit
  });

  // src/browser/login/in-page/form.ts
  var NAME_FIELD = /user|e-?mail|log-?in|account|identi|phone|\blog\b/i;
  var OTHER_FIELD = /search|captcha|newsletter|subscri|one-time-code|\bt?otp\b/i;
  var OTHER_FORM = /sign.?up|regist|create (?:an |your |my )?account|subscri|newsletter|search|reset|change|\bjoin\b/i;
  var SUBMITS = /(?:log|sign)[ -]?(?:in|on)|continue|next|enter|submit|unlock/i;
  var OTHER_BUTTON = /show|hide|reveal|toggle|visib|forgot|cancel|\bback\b|close|passkey|\bsso\b|magic|(?:with|using|via) (?!(?:an? |your )?(?:e-?mail|password|username))/i;
  function describe(input) {
    const attributes = ["type", "name", "id", "autocomplete", "placeholder", "aria-label"];
    const labels = [...input.labels ?? []].map(({ textContent }) => textContent);
    return [...attributes.map((name) => input.getAttribute(name)), ...labels].join(" ");
  }
  function wordsOn(element) {
    const value = element.localName === "input" ? element.getAttribute("value") : "";
    const host = element.querySelector("slot") && element.getRootNode().host;
    return tidy((host ?? element).textContent?.trim() || value || element.getAttribute("aria-label"), 100);
  }
  function isButton(element) {
    return element.matches("button,input:is([type=submit i],[type=button i],[type=image i]),[role=button]");
  }
  function findForm() {
    const inputs = allElements().filter(isOpenField);
    const isPassword = ({ type }) => type === "password";
    const names = inputs.filter((input) => /^(?:text|email|tel)$/.test(input.type) && !OTHER_FIELD.test(describe(input)));
    const isNamed2 = (input) => NAME_FIELD.test(describe(input));
    const whole = inputs.filter(isPassword).flatMap((password) => {
      const box = boxOf(password);
      if (inputs.some((input) => input !== password && isPassword(input) && holds(box, input))) return [];
      const before = names.filter((input) => holds(box, input) && inputs.indexOf(input) < inputs.indexOf(password));
      return [{ box, password, name: before.findLast(isNamed2) ?? before.at(-1) }];
    });
    const firstSteps = names.filter(isNamed2).map((name) => ({ name, box: boxOf(name) })).filter(({ box, name }) => !inputs.some((input) => input !== name && holds(box, input))).filter(({ box }) => !box.querySelector("textarea") && !box.closest("footer"));
    const isLogin = (fields) => {
      const button = submitterOf(fields);
      const words = button ? wordsOn(button) : "";
      return !OTHER_FORM.test(words) || /(?:log|sign)[ -]?in/i.test(words);
    };
    const logins = whole.filter(isLogin);
    return logins.find(({ password }) => password?.autocomplete !== "new-password") ?? logins[0] ?? firstSteps.find(isLogin);
  }
  function submitterOf({ box, name, password }) {
    const { form } = password ?? name ?? {};
    const buttons = allElements().filter(
      (element) => isButton(element) && (holds(box, element) || form && element.form === form) && isShown(element) && !OTHER_BUTTON.test(wordsOn(element))
    );
    const submitting = buttons.filter(({ type }) => /^(?:submit|image)$/.test(type));
    const saysSo = (button) => SUBMITS.test(wordsOn(button));
    return submitting.find(saysSo) ?? buttons.find(saysSo) ?? submitting.find(wordsOn) ?? buttons.findLast(wordsOn);
  }
  function isOpenField(element) {
    const typed = "input:not(:disabled,[type=checkbox i],[type=radio i],[aria-hidden=true],[readonly]:not([type=password i]))";
    if (!element.matches(typed) || isButton(element) || !isShown(element)) return false;
    const { width, height, right, bottom } = element.getBoundingClientRect();
    return width > 4 && height > 4 && right + scrollX > 0 && bottom + scrollY > 0;
  }
  function boxOf(input) {
    if (input.form) return input.form;
    const buttons = allElements().filter(
      (element) => isButton(element) && isShown(element) && wordsOn(element) && !OTHER_BUTTON.test(wordsOn(element))
    );
    let box = input;
    for (let parent = drawnParent(box); parent; parent = drawnParent(box)) {
      box = parent;
      if (box.localName === "form" || buttons.some((button) => holds(box, button))) break;
    }
    return box;
  }
  function holds(box, element) {
    for (let at = element; at; at = drawnParent(at)) if (at === box) return true;
    return false;
  }

  // src/browser/login/in-page/index.ts
  var CODE_FIELD = /one-time-code|(?:\b|_)(?:t?otp|2fa|mfa)|two.?factor|(?:verification|security|auth\w*|\d.digit|login|sms).?code|authenticator/i;
  var CODE_PAGE = /two.(?:factor|step)|multi.factor|\b2fa\b|(?:verification|one.time|\d.digit|security) (?:pass)?code|authenticator|security key|check your (?:e-?mail|inbox|phone)|approve (?:the|this) (?:sign|log|request)/i;
  var PUZZLE = '.g-recaptcha:not([data-size=invisible],button,input),.h-captcha:not([data-size=invisible],button,input),input[name*=captcha i]:not([type=hidden]),iframe[src*="recaptcha"][src*="anchor"]:not([src*="size=invisible"])';
  var ANY_CAPTCHA = '[class*=captcha i],[name*=captcha i],[src*=captcha i],.cf-turnstile,[src*="/turnstile/"]';
  var ALERT = "[role=alert],[aria-live=assertive],[class*=error i],[id*=error i],[class*=alert i],[class*=danger i],[class*=flash i]";
  var OPENER = /^(?:(?:log|sign)[ -]?in|(?:(?:log|sign)[ -]?in|continue|enter) (?:with|using) (?:an? |your )?(?:e-?mail|password|username)\b.*|use (?:a |your )?password.*)$/i;
  var SHORT_PAGE = 600;
  var MOST_LINES = 300;
  var FORM_FRAME_HEIGHT = 100;
  function look() {
    const elements = allElements();
    const shown = elements.filter(isShown);
    const form = findForm();
    const text = document.body?.innerText ?? "";
    const fields = shown.filter((element) => element.matches("input:not([type=hidden i],[type=checkbox i])"));
    const hasCodeField = fields.some((field) => CODE_FIELD.test(describe(field)));
    const isCodePage = text.length < SHORT_PAGE && CODE_PAGE.test(text) && shown.filter(({ localName }) => localName === "a").length < 4;
    const alerts = shown.filter((element) => element.matches(ALERT)).map((element) => element.innerText);
    const hasCaptcha = elements.some((element) => element.matches(ANY_CAPTCHA));
    return {
      url: location.href,
      asksName: form?.name !== void 0,
      asksPassword: form?.password !== void 0,
      asksCode: (hasCodeField || isCodePage) && !form?.password,
      action: form && actionOf(form),
      captcha: shown.some((element) => element.matches(PUZZLE)) ? "puzzle" : hasCaptcha ? "unseen" : void 0,
      frames: shown.flatMap(
        (element) => element.localName === "iframe" && element.clientHeight >= FORM_FRAME_HEIGHT ? element.src : []
      ),
      isBusy: form !== void 0 && submitterOf(form)?.matches(":disabled,[aria-disabled=true],[aria-busy=true]") === true,
      alerts: alerts.filter((alert) => alert?.trim() && alert.length < SHORT_PAGE).map((alert) => tidy(alert, SHORT_PAGE)),
      lines: text.split("\n").map((line) => tidy(line, SHORT_PAGE)).filter(Boolean).slice(0, MOST_LINES)
    };
  }
  function openForm() {
    const openers = allElements().filter(
      (element) => (isButton(element) || element.matches("a,summary")) && isShown(element) && OPENER.test(wordsOn(element))
    );
    const opener = openers.find((element) => /mail|password|username/i.test(wordsOn(element))) ?? openers[0];
    opener?.click();
    return opener !== void 0;
  }
  function fill(origin, field, value) {
    const input = location.origin === origin ? findForm()?.[field] : void 0;
    if (!input) return false;
    input.focus();
    input.select();
    if (input.matches(":focus")) input.ownerDocument.execCommand("insertText", false, value);
    if (input.value !== value) {
      input.value = value;
      input.dispatchEvent(new InputEvent("input", { bubbles: true, composed: true }));
    }
    input.dispatchEvent(new KeyboardEvent("keyup", { bubbles: true, composed: true }));
    input.blur();
    return true;
  }
  function submit() {
    const form = findForm();
    const button = form && submitterOf(form);
    const last = form?.password ?? form?.name;
    const isChecked = last?.form && !last.form.noValidate && !button?.hasAttribute("formnovalidate");
    const invalid = isChecked ? last.form?.querySelector(":is(input,select,textarea):invalid") : null;
    if (invalid) return { objection: `${invalid.name || invalid.type}: ${invalid.validationMessage}` };
    if (button) button.click();
    else last?.focus();
    return button ? "clicked" : "enter";
  }
  function actionOf(fields) {
    const { form } = fields.password ?? fields.name ?? {};
    const action = submitterOf(fields)?.getAttribute("formaction") ?? form?.getAttribute("action");
    return action && URL.canParse(action, form?.baseURI) ? new URL(action, form?.baseURI).href : void 0;
  }

  // src/checks/accessibility/in-page/index.ts
  var in_page_exports3 = {};
  __export(in_page_exports3, {
    describeViolations: () => describeViolations,
    paintCanvas: () => paintCanvas,
    rendering: () => rendering,
    runAxe: () => runAxe
  });

  // src/browser/in-page/describe.ts
  var TELLING_ATTRIBUTES = [
    "href",
    "src",
    "name",
    "type",
    "role",
    "for",
    "placeholder",
    "aria-label",
    "title",
    "style",
    "data-testid"
  ];
  var REGIONS = "header,nav,main,aside,footer,form,dialog";
  var READABLE_PER_KIND = 20;
  var NEAR_PER_KIND = 200;
  var Describer = class {
    selectors = new Selectors();
    described = /* @__PURE__ */ new Map();
    describe(element, kind) {
      const rank = this.described.get(kind) ?? 0;
      this.described.set(kind, rank + 1);
      const parent = element.parentElement;
      return {
        selector: rank < READABLE_PER_KIND ? this.selectors.readable(element) : this.selectors.path(element),
        tag: element.localName,
        id: element.getAttribute("id") ?? "",
        classes: [...element.classList],
        parentClasses: [...parent?.closest("[class]")?.classList ?? []],
        isWrapped: parent?.matches("[class]") && parent.childElementCount === 1 && !parent.textContent?.trim(),
        attributes: attributesOf(element),
        contents: firstDescendants(element).map((child) => ({
          tag: child.localName,
          classes: [...child.classList],
          src: attributesOf(child).src ?? attributesOf(child).href ?? child.getAttribute("d")?.slice(0, 60)
        })),
        region: parent?.closest(REGIONS)?.localName ?? "",
        text: tidy(element.textContent, 80),
        near: rank < NEAR_PER_KIND && !element.textContent?.trim() ? textAround(element) : void 0,
        html: markupOf(element)
      };
    }
  };
  function textAround(element) {
    for (let parent = element.parentElement, steps2 = 0; parent && steps2 < 4; parent = parent.parentElement, steps2++) {
      const text = tidy(parent.innerText, 30);
      if (text) return text;
    }
    return void 0;
  }
  function attributesOf(element) {
    const attributes = {};
    for (const name of TELLING_ATTRIBUTES) {
      const value = element.getAttribute(name);
      if (value === null) continue;
      const isAddress = (name === "href" || name === "src") && value !== "" && !value.startsWith("#");
      attributes[name] = tidy(isAddress ? absolute(value, element) : value, 300);
    }
    return attributes;
  }
  function firstDescendants(element) {
    const walker = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_ELEMENT);
    const found = [];
    while (found.length < 3 && walker.nextNode()) found.push(walker.currentNode);
    return found;
  }
  function markupOf(element) {
    const isSmall = element.getElementsByTagName("*").item(4) === null;
    const attributes = element.getAttributeNames().map((name) => ` ${name}="${element.getAttribute(name)}"`);
    return tidy(isSmall ? element.outerHTML : `<${element.localName}${attributes.join("")}>`, 250);
  }

  // src/checks/accessibility/in-page/axe-internals.ts
  var internalsOf = (axe) => axe;
  var originals = /* @__PURE__ */ new WeakMap();
  function stockOf(rule) {
    const { id, selector, excludeHidden, matches: matches3, run } = rule;
    const stock = originals.get(rule) ?? { id, selector, excludeHidden, matches: matches3, run };
    originals.set(rule, stock);
    return stock;
  }

  // src/checks/accessibility/in-page/bands.ts
  var BAND_HEIGHT = 256;
  var MOST_BANDS = 4e3;
  var Bands = class {
    items = /* @__PURE__ */ new Map();
    add(box, item) {
      for (let band = bandAt(box.top - 2), last = bandAt(box.bottom + 2); band <= last; band++)
        addTo(this.items, band, item);
    }
    /** An item may come more than once. */
    near(box) {
      let found = [];
      for (let band = bandAt(box.top - 2), last = bandAt(box.bottom + 2); band <= last; band++)
        found = found.concat(this.items.get(band) ?? []);
      return found;
    }
  };
  function bandAt(y) {
    return Math.max(-MOST_BANDS, Math.min(MOST_BANDS, Math.floor(y / BAND_HEIGHT)));
  }

  // src/checks/accessibility/in-page/axe-map.ts
  var BLOCK = /^(?:block|list-item|table|flex|grid|inline-block)$|^table-/;
  function withSmallMap(target, doubts, work) {
    const { createTreeWalker } = target;
    target.createTreeWalker = (root, whatToShow, filter) => {
      const needed = root === target.body && !filter ? neededElements(target, doubts) : void 0;
      const isNeeded = (node) => needed?.has(node) ? NodeFilter.FILTER_ACCEPT : NodeFilter.FILTER_REJECT;
      return createTreeWalker.call(target, root, whatToShow, needed ? isNeeded : filter);
    };
    try {
      work();
    } finally {
      target.createTreeWalker = createTreeWalker;
    }
  }
  function neededElements(target, { isFaint, isDoubtfulLink }) {
    const elements = [...target.querySelectorAll("*")];
    if (target.querySelector("dialog[open]") || elements.some(({ shadowRoot }) => shadowRoot)) return void 0;
    const asked = new Set(elements.filter(isFaint));
    for (const link2 of elements.filter(isDoubtfulLink)) asked.add(link2).add(blockOf(link2));
    const needed = /* @__PURE__ */ new Set();
    const need = (element) => {
      for (let current = element; current && !needed.has(current); current = current.parentElement) needed.add(current);
    };
    const places2 = new Bands();
    const askAt = (box) => places2.add(box, box);
    for (const element of asked) {
      need(element);
      askAt(element.getBoundingClientRect());
    }
    for (const element of needed) {
      if (element === target.documentElement || styleOf(element).overflow !== "visible") askAt(middleOf(element));
    }
    for (const element of elements) {
      if (needed.has(element)) continue;
      const box = element.getBoundingClientRect();
      if (places2.near(box).some((place) => spans(intersection(place, box), -2))) need(element);
    }
    return needed;
  }
  function blockOf(link2) {
    let block = link2.parentElement ?? link2;
    while (block.parentElement && !BLOCK.test(styleOf(block).display)) block = block.parentElement;
    return block;
  }
  function middleOf(element) {
    const { left, top, width, height } = element.getBoundingClientRect();
    return new DOMRect(left + width / 2, top + height / 2, 0, 0);
  }

  // src/checks/accessibility/in-page/contrast-screen.ts
  var SAFE_RATIO = { small: 4.6, large: 3.1 };
  var LARGE_POINTS = { bold: 14, regular: 18 };
  var HTML = "http://www.w3.org/1999/xhtml";
  var WHITE = [255, 255, 255, 1];
  var ContrastScreen = class {
    constructor(root, parse) {
      this.parse = parse;
      this.range = root.createRange();
      for (const element of allElements(root, false)) this.traitsOf(element);
    }
    parse;
    traits = /* @__PURE__ */ new Map();
    bands = new Bands();
    colours = /* @__PURE__ */ new Map();
    range;
    mayFail(element) {
      const isPlainHtml = element.namespaceURI === HTML && !element.shadowRoot && element.getRootNode() === element.ownerDocument;
      if (!isPlainHtml) return true;
      if (!hasOwnText(element) && !/^(?:input|select|textarea)$/.test(element.localName)) return false;
      const style = styleOf(element);
      const { isFaded, scrollers } = this.traitsOf(element);
      const text = this.colourOf(style.webkitTextFillColor);
      if (!text || isFaded || style.textShadow !== "none" || style.webkitTextStrokeWidth !== "0px") return true;
      this.range.selectNodeContents(element);
      const box = union(element.getBoundingClientRect(), this.range.getBoundingClientRect());
      const backgrounds = this.backgroundsOf(element, box, scrollers ? union(box, scrollers) : box);
      if (backgrounds.some((colour) => !colour)) return true;
      const ratio = worstRatio(text, backgrounds);
      return ratio < SAFE_RATIO.small && (ratio < SAFE_RATIO.large || !isLargeText(style));
    }
    backgroundsOf(element, box, reach2) {
      const colours2 = [];
      const ancestors = /* @__PURE__ */ new Set();
      let isCovered = false;
      for (let current = element; current; current = drawnParent(current)) {
        const { layer } = this.traitsOf(current);
        if (!layer) continue;
        ancestors.add(current);
        if (!isCovered || !layer.colour) colours2.push(layer.colour);
        isCovered ||= layer.isSolid && contains(layer.box, box);
      }
      if (!isCovered) colours2.push(WHITE);
      for (const layer of this.bands.near(reach2)) {
        if (!ancestors.has(layer.element) && spans(intersection(layer.box, reach2), -2)) colours2.push(layer.colour);
      }
      return colours2;
    }
    traitsOf(element) {
      const known = this.traits.get(element);
      if (known) return known;
      const parent = drawnParent(element);
      const inherited = parent ? this.traitsOf(parent) : void 0;
      const style = styleOf(element);
      const traits = { isFaded: inherited?.isFaded || style.opacity !== "1", scrollers: inherited?.scrollers };
      const isRoot = element === element.ownerDocument.documentElement;
      if (!isRoot && style.overflow !== "visible" && (element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight)) {
        const box = element.getBoundingClientRect();
        traits.scrollers = traits.scrollers ? union(traits.scrollers, box) : box;
      }
      const colour = style.mixBlendMode === "normal" ? this.colourOf(style.backgroundColor) : void 0;
      if (colour?.[3] !== 0) {
        const isSolid = colour?.[3] === 1 && style.display !== "inline" && style.visibility === "visible";
        traits.layer = { element, box: element.getBoundingClientRect(), colour, isSolid };
        this.bands.add(traits.layer.box, traits.layer);
      }
      this.traits.set(element, traits);
      return traits;
    }
    colourOf(css) {
      if (!this.colours.has(css)) {
        try {
          const colour = this.parse(css);
          this.colours.set(css, colour.every((part) => part >= 0 && part <= 255) ? colour : void 0);
        } catch {
          this.colours.set(css, void 0);
        }
      }
      return this.colours.get(css);
    }
  };
  function isLargeText({ fontSize, fontWeight }) {
    return Number.parseFloat(fontSize) * 0.75 >= (Number(fontWeight) >= 700 ? LARGE_POINTS.bold : LARGE_POINTS.regular);
  }
  function hasOwnText(element) {
    for (let child = element.firstChild; child; child = child.nextSibling) {
      if (child.nodeType === Node.TEXT_NODE && /\S/.test(child.data)) return true;
    }
    return false;
  }
  function contains(outer, inner) {
    return outer.left <= inner.left && outer.top <= inner.top && outer.right >= inner.right && outer.bottom >= inner.bottom;
  }
  function worstRatio([red, green, blue, alpha], backgrounds) {
    const extreme = (pick) => [0, 1, 2].map((channel) => backgrounds.map((colour) => colour[channel] ?? 0).reduce((a, b) => pick(a, b)));
    const over2 = (background) => [red, green, blue].map((part, channel) => part * alpha + (background[channel] ?? 0) * (1 - alpha));
    const [darkest, lightest] = [extreme(Math.min), extreme(Math.max)];
    const ratio = (light, dark) => (luminance(light) + 0.05) / (luminance(dark) + 0.05);
    return Math.max(ratio(darkest, over2(lightest)), ratio(over2(darkest), lightest));
  }
  function luminance(channels) {
    const [red = 0, green = 0, blue = 0] = channels.map(
      (part) => part <= 10.31 ? part / 3294.6 : ((part / 255 + 0.055) / 1.055) ** 2.4
    );
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  }

  // src/checks/accessibility/in-page/axe-screens.ts
  var QUICK_TO_MATCH = [
    "aria-allowed-attr",
    "aria-conditional-attr",
    "aria-prohibited-attr",
    "aria-valid-attr",
    "aria-valid-attr-value",
    "autocomplete-valid",
    "scrollable-region-focusable"
  ];
  var PLAIN2 = /^(?:a|div|span|p|li|ul|ol|d[ltd]|t[rdh]|tbody|code|pre|em|strong|b|i|h\d|section|br)$/;
  var UNHEARD = { relatedNodes() {
  }, data() {
  } };
  function screenRules(axe, target, hasWholeMap) {
    const internals = internalsOf(axe);
    const { _audit, utils, commons } = internals;
    const screen = (id, mayFail) => {
      const rule = utils.getRule(id);
      const { matches: matches3, excludeHidden } = stockOf(rule);
      rule.excludeHidden = false;
      rule.matches = (element, ...rest) => mayFail(element, ...rest) && matches3(element, ...rest) && (!excludeHidden || commons.dom.isVisibleToScreenReaders(element));
    };
    for (const id of QUICK_TO_MATCH) screen(id, () => true);
    screen("label-content-name-mismatch", (element) => element.matches("[aria-label],[aria-labelledby]"));
    screen("nested-interactive", (element) => !PLAIN2.test(element.localName) || element.hasAttribute("role"));
    const { region, "link-in-text-block-style": linkStyle } = _audit.checks;
    const regionOptions = region.getOptions();
    screen(
      "region",
      (element, node) => /^i?frame$/.test(element.localName) || !region.evaluate.call(UNHEARD, element, regionOptions, node)
    );
    const isFaint = remembered(contrastScreen(internals, target));
    const links2 = utils.getRule("link-in-text-block");
    const { selector, matches: isInText } = stockOf(links2);
    const isDoubtfulLink = remembered(
      (element) => element.matches(selector) && linkStyle.evaluate.call(UNHEARD, element) !== true && isInText(element)
    );
    screen("color-contrast", isFaint);
    links2.matches = isDoubtfulLink;
    for (const rule of [utils.getRule("color-contrast"), links2]) {
      const run = (...args) => stockOf(rule).run.apply(rule, args);
      rule.run = hasWholeMap ? run : (...args) => withSmallMap(target, { isFaint, isDoubtfulLink }, () => run(...args));
    }
  }
  function idleRules(axe) {
    const isIdle = ({ selector }) => !selector.includes(":not") && !document.querySelector(selector);
    return internalsOf(axe)._audit.rules.filter(isIdle).map(({ id }) => id);
  }
  function contrastScreen({ commons }, target) {
    const parse = (css) => {
      const { red, green, blue, alpha } = new commons.color.Color().parseString(css);
      return [red, green, blue, alpha];
    };
    let contrast;
    return (element) => {
      contrast ??= new ContrastScreen(target, parse);
      return contrast.mayFail(element);
    };
  }
  function remembered(test2) {
    const answers = /* @__PURE__ */ new Map();
    return (element) => {
      const answer = answers.get(element) ?? test2(element);
      answers.set(element, answer);
      return answer;
    };
  }

  // src/checks/accessibility/in-page/dialog.ts
  var DIALOG = "dialog[open],[role=dialog],[role=alertdialog],[aria-modal=true]";
  var SHUT_OFF = "[inert],[aria-hidden=true]";
  var CONTENT = "main,[role=main],h1,h2,a[href],button,input";
  function openDialogs() {
    const elements = allElements(document, false);
    const shutOff = elements.filter(
      (element) => element.matches(SHUT_OFF) && isShown(element) && (element.matches("main") || element.querySelector(CONTENT))
    );
    const isOpen = (element) => isShown(element) && !element.closest(SHUT_OFF);
    const marked = elements.filter((element) => element.matches(DIALOG) && isOpen(element));
    const hasShutMain = shutOff.some((element) => element.matches("main,:has(main,h1)"));
    const plain = hasShutMain ? [...document.querySelectorAll("body > *, body > * > *")].filter(
      (element) => styleOf(element).position === "fixed" && isOpen(element)
    ) : [];
    const dialogs = [...marked, ...plain].map(layerOf);
    const isBeside = (element) => dialogs.some(
      (dialog) => !element.contains(dialog) && (element.matches("main") || element.parentElement?.contains(dialog) || dialog.getRootNode() !== document)
    );
    const background = shutOff.filter(isBeside);
    return background.length > 0 || marked.some((dialog) => dialog.matches(":modal")) ? { dialogs, background } : { dialogs: [], background: [] };
  }
  function layerOf(dialog) {
    let layer = dialog;
    for (let parent = drawnParent(dialog); parent && !parent.querySelector("main"); parent = drawnParent(parent)) {
      if (styleOf(parent).position === "fixed") layer = parent;
    }
    return layer;
  }
  var atLoad;
  function isBehindDialog() {
    atLoad ??= openDialogs();
    return atLoad.dialogs.some(isShown);
  }
  async function withoutDialog(work) {
    const { dialogs = [], background = [] } = atLoad ?? {};
    const saved = [
      ...dialogs.map((element) => ({ element, name: "style" })),
      ...background.flatMap((element) => ["inert", "aria-hidden"].map((name) => ({ element, name })))
    ].map((entry) => ({ ...entry, value: entry.element.getAttribute(entry.name) }));
    for (const { element, name } of saved) {
      if (name === "style") element.style.setProperty("display", "none", "important");
      else element.removeAttribute(name);
    }
    try {
      return await work();
    } finally {
      for (const { element, name, value } of saved.toReversed()) {
        if (value === null) element.removeAttribute(name);
        else if (name === "style") element.style.cssText = value;
        else element.setAttribute(name, value);
      }
    }
  }

  // src/checks/accessibility/in-page/themes.ts
  var marks = /* @__PURE__ */ new WeakMap();
  function hash(text) {
    let value = 2166136261;
    for (let index = 0; index < text.length; index++) value = Math.imul(value ^ text.charCodeAt(index), 16777619);
    return `${value >>> 0}`;
  }
  function noteSheet(sheet, text) {
    marks.set(sheet, hash(text));
  }
  function colours(rules, element) {
    return [...rules].some((rule) => {
      const { style, selectorText, cssRules = [] } = rule;
      const imported = rule.styleSheet;
      return style?.color && selectorText && element.matches(selectorText) || colours(imported ? rulesOf(imported) : cssRules, element);
    });
  }
  function inlineTheme(block) {
    const foreign = [...document.styleSheets].filter((sheet) => sheet.href && !sheet.href.startsWith(location.origin));
    return hash([styleOf(block).backgroundColor, styleOf(block).color, ...foreign.map(({ href }) => href)].join());
  }
  function themesOfPage() {
    const sheets = [...document.styleSheets].flatMap((sheet) => marks.get(sheet) ?? []);
    return [.../* @__PURE__ */ new Set([...sheets, ...[...document.querySelectorAll("pre")].slice(0, 20).map(inlineTheme)])];
  }
  function themesOf(element) {
    const block = element.closest("pre");
    if (!block) return void 0;
    const isInline = /color|--/.test(element.getAttribute("style") ?? "");
    const sheets = isInline ? [] : [...document.styleSheets].filter((sheet) => colours(rulesOf(sheet), element));
    return sheets.length > 0 ? sheets.map((sheet) => marks.get(sheet) ?? "") : [inlineTheme(block)];
  }

  // src/checks/accessibility/in-page/fingerprint.ts
  var INERT = "script,link,style,noscript,template,meta:not([name=viewport i],[http-equiv=refresh i])";
  var BUILD_ATTRIBUTES = /* @__PURE__ */ new Set(["nonce", "integrity"]);
  var ADDRESS_ATTRIBUTES = /* @__PURE__ */ new Set(["src", "srcset", "href", "poster", "action", "data", "style"]);
  function significantElements() {
    return allElements().filter((element) => !element.matches(INERT));
  }
  function rendering() {
    isBehindDialog();
    const elements = significantElements();
    if (elements.length > LIMITS.elementsForAxe) throw new Error(`the page has over ${LIMITS.elementsForAxe} elements`);
    const roots = [...documentsOf(elements), ...elements.flatMap(({ shadowRoot }) => shadowRoot ?? [])];
    const unreadable = [];
    const sheets = roots.flatMap((root) => [...root.styleSheets, ...root.adoptedStyleSheets]);
    const css = sheets.map((sheet) => {
      const text = portable(sheetText(sheet, unreadable));
      noteSheet(sheet, text);
      return text;
    }).join("\n");
    const isStyledBy = /* @__PURE__ */ new Map();
    const matters = (name) => {
      if (BUILD_ATTRIBUTES.has(name)) return false;
      if (!name.startsWith("data-") || unreadable.length > 0 && !/build|nonce|hash|commit|version/.test(name))
        return true;
      if (!isStyledBy.has(name)) isStyledBy.set(name, css.includes(name));
      return isStyledBy.get(name) === true;
    };
    const positions = new Map(elements.map((element, index) => [element, index]));
    const lines = elements.map(
      (element) => `${positions.get(element.parentElement)} ${elementText(element, matters)}`
    );
    const animations = roots.flatMap((root) => root.getAnimations()).map(({ effect }) => [
      positions.get(effect.target),
      effect.getKeyframes()
    ]);
    const state = [
      location.pathname,
      location.hash,
      document.compatMode,
      positions.get(document.activeElement)
    ];
    return { text: [JSON.stringify([state, animations]), css, ...lines].join("\n"), unreadable, themes: themesOfPage() };
  }
  function elementText(element, matters) {
    let text = element.localName;
    for (const name of element.getAttributeNames()) {
      if (!matters(name)) continue;
      const value = element.getAttribute(name) ?? "";
      const isToken = name === "value" && element.matches("input[type=hidden i]");
      if (!isToken) text += ` ${name}=${JSON.stringify(ADDRESS_ATTRIBUTES.has(name) ? portable(value) : value)}`;
    }
    const { x, y, width, height } = element.getBoundingClientRect();
    text += ` ${x},${y},${width},${height}`;
    if (element.matches("input:not([type=hidden i]),select,textarea")) {
      const { value, checked, indeterminate } = element;
      text += JSON.stringify([value, checked, indeterminate]);
    }
    for (let child = element.firstChild; child; child = child.nextSibling) {
      if (child.nodeType === Node.TEXT_NODE) text += child.data;
      else if (child.nodeType === Node.ELEMENT_NODE && !child.matches(INERT)) text += "\0";
    }
    for (const child of element.shadowRoot?.childNodes ?? [])
      if (child.nodeType === Node.TEXT_NODE) text += child.textContent;
    return text.replace(/\s+/g, " ");
  }
  function sheetText(sheet, unreadable) {
    let text = `${sheet.disabled} ${sheet.media.mediaText}`;
    try {
      for (const rule of sheet.cssRules) {
        const imported = rule.styleSheet;
        text += rule.cssText + (imported ? sheetText(imported, unreadable) : "");
      }
    } catch {
      unreadable.push(sheet.href ?? "");
    }
    return text;
  }
  function portable(text) {
    const local = text.replaceAll(location.origin, "");
    if (!local.includes("url(")) return local.length > 2e3 ? local : withoutBuildHashes(local);
    return local.replace(/url\("(?!data:)[^"]*"\)/g, withoutBuildHashes);
  }

  // src/checks/accessibility/in-page/canvas.ts
  function paintCanvas() {
    const { documentElement: root, body } = document;
    const isBare = (element) => !element || styleOf(element).backgroundColor === "rgba(0, 0, 0, 0)" && styleOf(element).backgroundImage === "none";
    if (isBare(root) && isBare(body)) root.style.backgroundColor = "Canvas";
  }

  // src/checks/accessibility/in-page/index.ts
  function axeIn(target, hasWholeMap) {
    const axe = target.defaultView?.axe;
    if (typeof axe?.run !== "function") return void 0;
    axe.configure({ noHtml: true });
    screenRules(axe, target, hasWholeMap);
    return axe;
  }
  async function runAxe(disabledRules, revealedOnly) {
    const run = async () => {
      const result = await runOnce(disabledRules, revealedOnly, false);
      return result.broken.length > 0 ? runOnce(disabledRules, revealedOnly, true) : result;
    };
    const front = await run();
    if (!isBehindDialog()) return front;
    const behind = await withoutDialog(run);
    return {
      violations: [...front.violations, ...behind.violations.map((found) => ({ ...found, isBehindDialog: true }))],
      broken: [.../* @__PURE__ */ new Set([...front.broken, ...behind.broken])]
    };
  }
  async function runOnce(disabledRules, revealedOnly, hasWholeMap) {
    const axe = axeIn(document, hasWholeMap);
    if (!axe) throw new Error("axe could not be loaded into the page");
    const context = {
      ...revealedOnly && { include: revealedParts() },
      exclude: [...document.querySelectorAll(FOREIGN_SELECTOR)]
    };
    const elements = allElements(document, false);
    const hasFrames = elements.some(scriptableFrame);
    const idle2 = hasFrames || elements.some(({ shadowRoot }) => shadowRoot) ? [] : idleRules(axe);
    const options = {
      resultTypes: ["violations"],
      rules: Object.fromEntries([...disabledRules, ...idle2].map((id) => [id, { enabled: false }])),
      // Only the rule on sound that plays by itself needs anything preloaded.
      preload: document.querySelector("audio[autoplay],video[autoplay]:not([muted])") ? { assets: ["media"], timeout: 2e3 } : false
    };
    const results = hasFrames ? await axe.finishRun(await partialRuns(axe, context, options, hasWholeMap), options) : await axe.run(context, { ...options, iframes: false, elementRef: true, selectors: false });
    const positions = new Map(significantElements().map((element, index) => [element, index]));
    const violations = results.violations.flatMap(
      ({ id, help, helpUrl, nodes, impact }) => nodes.map((node) => ({
        rule: id,
        impact: node.impact ?? impact ?? "minor",
        help,
        helpUrl,
        ...explanationOf(node),
        // An element that a script has removed since is charged to the page.
        position: positions.get(node.element ?? findElement(node.target.flat())) ?? 0
      }))
    );
    return { violations, broken: results.incomplete.filter(({ error }) => error).map(({ id }) => id) };
  }
  function scriptableFrame(element) {
    const inner = frameDocument(element);
    return inner && !element.matches("[sandbox]:not([sandbox~=allow-scripts])") ? inner : void 0;
  }
  async function partialRuns(axe, context, options, hasWholeMap) {
    const frames = axe.utils.getFrameContexts(context, options);
    const results = [await axe.runPartial(context, options)];
    for (const { frameSelector, frameContext } of frames) {
      const frame = axe.utils.shadowSelect(frameSelector);
      const inner = frame && scriptableFrame(frame);
      const innerAxe = inner && axeIn(inner, hasWholeMap);
      results.push(...innerAxe ? await partialRuns(innerAxe, frameContext, options, hasWholeMap) : [null]);
    }
    return results;
  }
  function explanationOf(node) {
    const checks = [...node.all, ...node.none, ...node.any];
    const data = checks.find(({ id }) => id.startsWith("color-contrast"))?.data;
    return {
      reasons: checks.map(({ message }) => message),
      contrast: data && {
        foreground: data.fgColor,
        background: data.bgColor,
        ratio: data.contrastRatio,
        needed: data.expectedContrastRatio
      }
    };
  }
  var reported = /* @__PURE__ */ new WeakMap();
  function describeViolations(stored) {
    const elements = significantElements();
    const describer = new Describer();
    const themesByColour = /* @__PURE__ */ new Map();
    return stored.flatMap(({ position, ...violation }) => {
      const element = elements[position] ?? document.documentElement;
      const rules = reported.get(element) ?? /* @__PURE__ */ new Set();
      if (rules.has(violation.rule)) return [];
      reported.set(element, rules.add(violation.rule));
      const colour = violation.contrast && element.closest("pre") ? JSON.stringify(violation.contrast) : "";
      if (colour && !themesByColour.has(colour)) themesByColour.set(colour, themesOf(element));
      return [{ ...violation, themes: themesByColour.get(colour), element: describer.describe(element, violation.rule) }];
    });
  }

  // src/checks/accessibility/beyond-axe/in-page/index.ts
  var in_page_exports4 = {};
  __export(in_page_exports4, {
    clickSuspects: () => clickSuspects,
    deadSkipLinks: () => deadSkipLinks,
    didSkip: () => didSkip,
    findBoxes: () => findBoxes,
    followSkipLink: () => followSkipLink,
    lostWhenEnlarged: () => lostWhenEnlarged,
    lostWhenSpaced: () => lostWhenSpaced,
    markupFaults: () => markupFaults,
    putBack: () => putBack,
    restyle: () => restyle
  });

  // src/checks/accessibility/keyboard/in-page/tab-order.ts
  function isTabStop(element) {
    if (!element.matches(FOCUSABLE) || element.matches(':disabled,[tabindex^="-"]')) return false;
    return isShown(element) && !element.closest("[inert]");
  }
  function tabStops() {
    const root = document.querySelector("dialog:modal") ?? document.documentElement;
    const stops = findControls(FOCUSABLE, { root }).filter(isTabStop);
    const rank = ({ tabIndex }) => tabIndex > 0 ? tabIndex : 2 ** 31;
    return withOneOfEachGroup(stops).sort((a, b) => rank(a) - rank(b));
  }
  function withOneOfEachGroup(stops) {
    const groupOf = (stop) => stop instanceof HTMLInputElement && stop.type === "radio" ? stop.name : "";
    const chosen2 = /* @__PURE__ */ new Map();
    for (const stop of stops.filter(groupOf)) {
      if (!chosen2.has(groupOf(stop)) || stop.matches(":checked")) chosen2.set(groupOf(stop), stop);
    }
    return stops.filter((stop) => !groupOf(stop) || chosen2.get(groupOf(stop)) === stop);
  }
  function focused() {
    let element = document.activeElement;
    while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
    return element;
  }

  // src/checks/accessibility/keyboard/in-page/traces.ts
  var FOCUS_EVENTS = ["focus", "blur", "focusin", "focusout", "DOMFocusIn", "DOMFocusOut"];
  var places = /* @__PURE__ */ new Map();
  var firstFocused;
  var instantScrolling;
  function unheard(work) {
    firstFocused ??= focused();
    const silence = (event) => event.stopImmediatePropagation();
    for (const type of FOCUS_EVENTS) addEventListener(type, silence, true);
    try {
      return work();
    } finally {
      for (const type of FOCUS_EVENTS) removeEventListener(type, silence, true);
    }
  }
  function blur() {
    focused()?.blur();
  }
  function ancestorsOf(element) {
    const ancestors = [];
    for (let parent = drawnParent(element); parent; parent = drawnParent(parent)) ancestors.push(parent);
    return ancestors;
  }
  function keepPlacesAround(element) {
    for (let parent = drawnParent(element); parent && !places.has(parent); parent = drawnParent(parent))
      places.set(parent, { top: parent.scrollTop, left: parent.scrollLeft });
  }
  function scrollBack2() {
    for (const [box, { top, left }] of places) {
      if (box.scrollTop !== top || box.scrollLeft !== left) box.scrollTo({ top, left, behavior: "instant" });
    }
  }
  function scrollInstantlyTo(element) {
    if (instantScrolling || !ancestorsOf(element).some((box) => styleOf(box).scrollBehavior === "smooth")) return;
    instantScrolling = new CSSStyleSheet();
    instantScrolling.replaceSync("*{scroll-behavior:auto!important}");
    document.adoptedStyleSheets.push(instantScrolling);
  }
  function stayOnPage() {
    globalThis.navigation?.addEventListener("navigate", refuse);
  }
  function refuse(event) {
    event.preventDefault();
  }
  function putBack() {
    unheard(() => {
      blur();
      if (firstFocused !== document.body) firstFocused?.focus({ preventScroll: true });
    });
    scrollBack2();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== instantScrolling);
    instantScrolling = void 0;
    globalThis.navigation?.removeEventListener("navigate", refuse);
  }

  // src/checks/accessibility/keyboard/in-page/indicator.ts
  var TYPED_IN = "textarea,[contenteditable]:not([contenteditable=false i]),input:not([type=checkbox i],[type=radio i],[type=range i],[type=color i],[type=file i],[type=button i],[type=submit i],[type=reset i],[type=image i])";
  var CLEAR = /^rgba\(.*, 0\)$|\/ 0\)$/;
  var SIDES = ["top", "right", "bottom", "left"];
  var NEIGHBOURS = { above: 3, within: 8 };
  function viewport() {
    return { left: 0, top: 0, right: document.documentElement.clientWidth, bottom: innerHeight };
  }
  function seenPart(element, margin = 0) {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const box = { left: left - margin, top: top - margin, right: right + margin, bottom: bottom + margin };
    const owner = styleOf(element).position === "fixed" ? document.documentElement : drawnParent(element) ?? element;
    return intersection(visiblePart({ box, owner, text: "" }), viewport());
  }
  function isInSight(element) {
    return isPainted(element) && spans(seenPart(element), 2);
  }
  function hasCaret(element) {
    return element.matches(TYPED_IN) && element.matches(":read-write") && !CLEAR.test(styleOf(element).caretColor);
  }
  function outlineOf(element) {
    const { outlineStyle, outlineWidth, outlineColor, outlineOffset } = styleOf(element);
    if (outlineStyle === "none" || outlineWidth === "0px" || CLEAR.test(outlineColor)) return "";
    return `${outlineStyle} ${outlineWidth} ${outlineColor} ${outlineOffset}`;
  }
  function canRingBeSeen(element) {
    const { outlineStyle, outlineOffset, outlineColor } = styleOf(element);
    if (outlineStyle === "auto" || outlineOffset.startsWith("-")) return true;
    const backgrounds = ancestorsOf(element).map((parent) => styleOf(parent).backgroundColor);
    const behind = backgrounds.find((colour) => !CLEAR.test(colour)) ?? "rgb(255, 255, 255)";
    return outlineColor !== behind && hasRoomAround(element);
  }
  function hasRoomAround(element) {
    return JSON.stringify(seenPart(element, 2)) !== JSON.stringify(seenPart(element));
  }
  function showsRing(element, outlineBefore2) {
    return ![outlineBefore2, ""].includes(outlineOf(element)) && isInSight(element) && canRingBeSeen(element);
  }
  function labelsOf(control) {
    return [...control.labels ?? []];
  }
  function neighbourhoodOf(control) {
    const within = [...control.querySelectorAll("*")].slice(0, NEIGHBOURS.within);
    const beside = [control.nextElementSibling ?? [], labelsOf(control)].flat();
    return [control, ...within, ...beside, ...ancestorsOf(control).slice(0, NEIGHBOURS.above)];
  }
  function looksOf(elements) {
    const lookOf2 = (element) => {
      if (!isInSight(element)) return "";
      const pseudos = ["::before", "::after"].map((name) => getComputedStyle(element, name));
      const drawn = pseudos.filter(({ content, opacity: opacity2 }) => content !== "none" && opacity2 !== "0");
      const { color, textDecorationLine, opacity } = styleOf(element);
      const hasText = [...element.childNodes].some((node) => node instanceof Text && node.data.trim());
      return [
        opacity,
        hasText && color + textDecorationLine,
        outlineOf(element) && canRingBeSeen(element) ? outlineOf(element) : "",
        paintOf(styleOf(element), hasRoomAround(element)),
        ...drawn.map((style) => paintOf(style, true))
      ].join();
    };
    return elements.map(lookOf2).join("\n");
  }
  function paintOf(style, hasRoom) {
    const borders = SIDES.map((side) => style.getPropertyValue(`border-${side}`)).filter(
      (border) => !border.startsWith("0px") && !border.endsWith(", 0)")
    );
    const shadows = style.boxShadow.split(/, (?![^(]*\))/).filter((shadow) => !/^none|^rgba\([^)]*, 0\)|0px 0px 0px 0px/.test(shadow) && (hasRoom || /inset/.test(shadow)));
    const background = CLEAR.test(style.backgroundColor) ? "" : style.backgroundColor;
    return [background, style.backgroundImage, ...borders, ...shadows].join();
  }
  function finishTransitions(element) {
    for (const animation of element.getRootNode().getAnimations()) {
      if (animation instanceof CSSTransition) animation.finish();
    }
  }

  // src/model/urls.ts
  function decodeSafely(text) {
    return text.replace(/(?:%[0-9a-f]{2})+/gi, (escapes) => {
      try {
        return decodeURIComponent(escapes);
      } catch {
        return escapes;
      }
    });
  }

  // src/checks/accessibility/beyond-axe/in-page/alt-text.ts
  var EXTENSION = /\.(?:a?png|jpe?g|gif|svg|webp|avif|bmp|tiff?|heic|ico)(?:\?\S*)?$/i;
  var FROM_CAMERA = /^(?:img|dsc[fn]?|dcim|pxl|mvimg)[_ -]?\d{3,}[\w-]*$|^screen ?shot[ _-]\d{4}-\d\d-\d\d[\d\s._:apmt-]*$/i;
  var FROM_MACHINE = /_.*\d|\d.*_|\d{3}x\d{3}|^[\da-f-]{16,}$/i;
  var SAYS_NOTHING = /^(?:(?:an? |the )?(?:image|img|photo(?:graph)?|picture|pic|graphic|icon|thumbnail|placeholder|untitled|spacer|bild|foto|imagen|imagem|immagine|afbeelding|alt)(?:[ _-](?:alt|text|image|description|placeholder|here))*[ _#-]*\d{0,3}\.?|(?:enter|insert) image description here|\.{2,}|…)$/i;
  var NOT_HEARD = "[aria-hidden=true],[aria-hidden=true] *,img:is([aria-label],[aria-labelledby],[role=none],[role=presentation]),:is(a,button,[role=img]):is([aria-label],[aria-labelledby]) *";
  function isFileName(alt, image) {
    const file = decodeSafely(
      (image.getAttribute("src") ?? "").slice(-300).replace(/[?#].*/, "").replace(/.*\//, "")
    );
    if (EXTENSION.test(alt) && (!alt.includes(" ") || alt === file)) return true;
    const stem = alt.replace(EXTENSION, "");
    return FROM_CAMERA.test(stem) || stem === file.replace(EXTENSION, "") && FROM_MACHINE.test(stem);
  }
  function isShownBeside(alt, image) {
    const around = image.closest("figure,li,td,p") ?? image.parentElement;
    const text = tidy(around?.textContent, 200).toLowerCase();
    return EXTENSION.test(alt) ? text.includes(alt.toLowerCase()) : text === alt.toLowerCase();
  }
  function meaninglessAltOf(element) {
    const alt = tidy(element.getAttribute(element.hasAttribute("alt") ? "alt" : "aria-label"), 300);
    const isFile = isFileName(alt, element);
    const isEmptyWord = SAYS_NOTHING.test(alt) && !element.closest("button,[role=button],[role=tab],[role=menuitem]");
    if (!isFile && !isEmptyWord) return void 0;
    if (element.matches(NOT_HEARD) || !isShown(element) || isShownBeside(alt, element)) return void 0;
    return spans(element.getBoundingClientRect(), 1) ? { element, alt, isFileName: isFile } : void 0;
  }

  // src/checks/accessibility/beyond-axe/in-page/click-targets.ts
  var SAYS_SO = "[onclick],[role=button],[role=link],[role=checkbox],[role=switch],a:not([href],[name])";
  var NAMED_SO = /(?:^|[ _-])(?:btn|button)(?: |$)/;
  var TOGGLES2 = ":is([data-toggle],[data-bs-toggle]):not([data-toggle=tooltip],[data-bs-toggle=tooltip],[data-toggle=popover],[data-bs-toggle=popover]),[data-dismiss],[data-bs-dismiss]";
  var NOT_JUDGED = [
    ..."listbox menu menubar tablist tree treegrid grid radiogroup toolbar combobox slider application".split(" ").map((role) => `[role=${role}]`),
    "[aria-hidden=true],[inert],[aria-disabled=true],[disabled],.disabled,[contenteditable]"
  ].join();
  var CONTROL2 = 'a[href],button,summary,select,[tabindex]:is([role],:not([tabindex^="-"]))';
  var LARGEST_SHARE = 0.3;
  function hasHandCursor(element) {
    const parent = drawnParent(element);
    return styleOf(element).cursor === "pointer" && parent !== null && styleOf(parent).cursor !== "pointer";
  }
  function holdsControl(element) {
    const inside = [...element.querySelectorAll("*"), ...element.shadowRoot?.querySelectorAll("*") ?? []];
    const isSealed = (part) => part.localName.includes("-") && part.matches(":defined:empty");
    return isSealed(element) || inside.some((part) => isTabStop(part) || isSealed(part) || part.shadowRoot !== null);
  }
  function repeatsNeighbour(element) {
    const parent = element.parentElement;
    if (!parent || element.textContent?.trim() || parent.childElementCount > 4) return false;
    const isPicture2 = element.matches("img,picture,:has(img)");
    return [...parent.querySelectorAll(isPicture2 ? "a[href]" : "input,select,[role=combobox]")].some(isTabStop);
  }
  function isInReach(element) {
    const box = element.getBoundingClientRect();
    if (!isPainted(element) || styleOf(element).pointerEvents === "none") return false;
    if (box.width * box.height > innerWidth * innerHeight * LARGEST_SHARE) return false;
    if (box.right + scrollX <= 0 || box.left + scrollX >= document.documentElement.scrollWidth) return false;
    return spans(visiblePart({ box, owner: element, text: "" }), 4);
  }
  function hidesItsField(label) {
    const { control } = label;
    if (!control?.matches(":enabled:is([type=checkbox i],[type=radio i],[type=file i])") || isTabStop(control))
      return false;
    const hasOtherWay = [...control.labels ?? []].some((other) => other.matches(FOCUSABLE));
    const hasStandIn = control.parentElement?.querySelector("[role=checkbox],[role=radio],[role=switch],button");
    return !hasOtherWay && !hasStandIn && !control.matches('[tabindex^="-"]');
  }
  function clickTargetOf(element) {
    if (element.ownerSVGElement || element.localName === "canvas") return void 0;
    const isLabel = element instanceof HTMLLabelElement && element.control !== null;
    const looksSo = isLabel || hasHandCursor(element) || element.matches(`${SAYS_SO},${TOGGLES2}`);
    if (!looksSo && !NAMED_SO.test(element.getAttribute("class") ?? "")) return void 0;
    if (element.matches(FOCUSABLE) || element.closest(NOT_JUDGED) || isLabel && !hidesItsField(element))
      return void 0;
    const isInControl = ancestorsOf(element).some(
      (parent2) => parent2.control || parent2.matches(CONTROL2) && !parent2.matches("main,[role=main],[role$=dialog],[role=tabpanel],[role=region]")
    );
    if (isInControl || !isInReach(element) || holdsControl(element)) return void 0;
    if (isLabel) return { element, evidence: "certain", hidesField: true };
    if (repeatsNeighbour(element) || element.matches("[onclick]") && onlyStopsClicks(element)) return void 0;
    if (element.matches(`[onclick],${TOGGLES2}`)) return { element, evidence: "certain", hidesField: false };
    const parent = element.parentElement;
    const isItem = parent !== null && labelOf(element) !== "" && parent.querySelector(FOCUSABLE) === null;
    return { element, evidence: isItem ? "own or parent's listener" : "own listener", hidesField: false };
  }
  function onlyStopsClicks(element) {
    const idle2 = /\w+\.(?:stopPropagation|preventDefault)\(\)|return (?:false|true)|(?:javascript:)?void\(0\)|[;\s]/g;
    return element.getAttribute("onclick")?.replace(idle2, "") === "";
  }

  // src/checks/accessibility/beyond-axe/in-page/lost-text.ts
  var SCRIPTED2 = /carousel|slider|swiper|slick|splide|glide|embla|flickity|marquee|ticker|simplebar|scrollbar|(?:^| )ps(?: |$)|CodeMirror|monaco|ace_editor|leaflet|mapbox|maplibre|chart|clamp|excerpt/i;
  var ICON_FONT = /icon|symbols|awesome/i;
  var LOST = { x: 0.6, y: 0.35 };
  var TOUCHED = { x: 0.1, y: 0.25 };
  var SMALLEST_BOX = 8;
  var TEXTS_PER_BOX = 1e3;
  var hides = (overflow) => overflow === "hidden" || overflow === "clip";
  function mayCut(element) {
    const style = styleOf(element);
    if (style.overflow === "visible" || !(element instanceof HTMLElement) || element.matches("html,body,textarea,select"))
      return false;
    if (!hides(style.overflowX)) {
      const sizes = element.computedStyleMap();
      if (!hides(style.overflowY) || `${sizes.get("height")} ${sizes.get("max-height")}` === "auto none") return false;
    }
    if (Math.min(element.clientWidth, element.clientHeight) < SMALLEST_BOX || !isPainted(element)) return false;
    const slides = style.transitionDuration !== "0s" && (element.style.height || element.style.maxHeight).endsWith("px");
    return !slides && !isShortened(element) && /\S/.test(element.textContent ?? "") && !cutIn(element, TOUCHED);
  }
  function isShortened(element) {
    const { textOverflow, webkitLineClamp, overflowX } = styleOf(element);
    if (webkitLineClamp !== "none" || textOverflow !== "clip" && overflowX !== "visible") return true;
    return SCRIPTED2.test(element.getAttribute("class") ?? "") || element.matches("[aria-hidden=true],[aria-expanded=false]");
  }
  function cutIn(element, share = LOST) {
    const { overflowX, overflowY } = styleOf(element);
    const { scrollWidth, scrollHeight, clientWidth, clientHeight } = element;
    const axes = ["x", "y"].filter(
      (axis) => axis === "x" ? hides(overflowX) && scrollWidth > clientWidth + 1 : hides(overflowY) && scrollHeight > clientHeight + 1
    );
    if (axes.length === 0 || Math.min(clientWidth, clientHeight) < SMALLEST_BOX) return void 0;
    const edges = element.getBoundingClientRect();
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    for (let texts = 0; texts < TEXTS_PER_BOX && walker.nextNode(); ) {
      const node = walker.currentNode;
      if (!node.parentElement || !/[\p{L}\p{N}]/u.test(node.data)) continue;
      texts++;
      const lines = textBoxes(node).filter((line) => spans(line, 2));
      const axis = axes.find((way) => lines.some((line) => outside(line, edges, way) > line.height * share[way]));
      if (!axis) continue;
      const showsInPart = lines.some((line) => outside(line, edges, axis) < (axis === "x" ? line.width : line.height));
      if (isMissed(node.parentElement, element, axis, showsInPart)) return { element, axis, text: tidy(node.data, 60) };
    }
    return void 0;
  }
  function outside(line, edges, axis) {
    const [start, end] = axis === "x" ? ["left", "right"] : ["top", "bottom"];
    return Math.max(0, edges[start] - line[start]) + Math.max(0, line[end] - edges[end]);
  }
  function isMissed(owner, clipper, axis, showsInPart) {
    const { chain } = containers(owner);
    if (!chain.includes(clipper) || !isPainted(owner) || ICON_FONT.test(styleOf(owner).fontFamily.split(",")[0] ?? ""))
      return false;
    return chain.slice(0, chain.indexOf(clipper)).every((part) => {
      const style = styleOf(part);
      const isMoved = isOutOfFlow(style) || isTransformed(style);
      const overflow = axis === "x" ? style.overflowX : style.overflowY;
      return (overflow === "visible" || style.display === "inline") && !isShortened(part) && (showsInPart || !isMoved);
    });
  }

  // src/checks/accessibility/beyond-axe/in-page/placeholders.ts
  var NOT_JUDGED2 = '[aria-label]:not([aria-label=""]),[aria-labelledby],[title]:not([title=""]),[aria-describedby],:disabled,[readonly],[tabindex^="-"],[aria-hidden=true],[aria-hidden=true] *';
  var SEARCHES = /search|filter|\bfind\b|such|recherch|busca|cerca|pesquis|zoek|szukaj|поиск|جست ?و? ?جو|بحث|検索|搜索|검색/i;
  var LEVELS_TO_LABEL = 3;
  function isSearchBox(field) {
    const names = ["placeholder", "name", "id", "class"].map((name) => field.getAttribute(name));
    return field.matches("[type=search i],[name=q],:is(search,[role=search]) *") || SEARCHES.test(names.join(" "));
  }
  function looseLabelOf(field) {
    let group = field.parentElement;
    for (let level = 0; group && level < LEVELS_TO_LABEL; level++, group = group.parentElement) {
      if (group.querySelectorAll("input:not([type=hidden i]),textarea,select").length > 1) return void 0;
      const label = group.querySelector("label");
      if (label && !label.control) return labelOf(label, 40) || void 0;
    }
    return void 0;
  }
  function unlabelledFieldOf(element) {
    const placeholder = tidy(element.getAttribute("placeholder"), 60);
    if (!placeholder || !element.matches(TYPED_IN) || element.matches(NOT_JUDGED2)) return void 0;
    if (labelsOf(element).some((label) => labelOf(label)) || isSearchBox(element)) return void 0;
    const box = element.getBoundingClientRect();
    const isInReach2 = isPainted(element) && spans(box, 4) && box.right + scrollX > 0 && box.bottom + scrollY > 0;
    return isInReach2 ? { element, placeholder, looseLabel: looseLabelOf(element) } : void 0;
  }

  // src/checks/accessibility/beyond-axe/in-page/skip-links.ts
  var SKIPS = /^\W*(?:(?:skip|jump|go)(?: \w+)? to (?:the )?(?:(?:main|page|primary) )?(?:content|main\W*$)|skip (?:the |over |past )?(?:main )?(?:nav|menu|header)|(?:direkt |springe |weiter )?zum (?:haupt)?inhalt|navigation überspringen|(?:aller|passer) au contenu|(?:saltar|ir|pular) (?:al|para o) conte|(?:vai|salta) al contenuto|(?:ga |direct )?naar (?:de )?(?:hoofd)?inhoud)/i;
  var FIRST_LINKS = 10;
  function skipLink() {
    const first = [...document.querySelectorAll("a[href]")].slice(0, FIRST_LINKS);
    return first.find((link2) => SKIPS.test(labelOf(link2)) && isTabStop(link2));
  }
  var follows = (element, link2) => (link2.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
  var pageOf = ({ origin, pathname }) => origin + pathname.replace(/(?:\/index)?(?:\.html?)?\/?$/, "");
  function deadEndOf(link2) {
    const name = decodeSafely(link2.hash?.slice(1) ?? "");
    if (/^(?:#!?|javascript:.*|)$/i.test(link2.getAttribute("href")?.trim() ?? "")) return "no target";
    const target = name ? document.getElementById(name) ?? document.getElementsByName(name)[0] : void 0;
    if (!target) return name === "top" ? "no target" : void 0;
    if (pageOf(link2) !== pageOf(location)) return "other page";
    if (!isShown(target)) return "hidden target";
    return follows(target, link2) ? void 0 : "skips nothing";
  }
  var wasSteered = false;
  function follow(link2) {
    const note = (event) => {
      const { url } = event.destination;
      wasSteered ||= url !== link2.href && url.includes("#");
    };
    globalThis.navigation?.addEventListener("navigate", note);
    stayOnPage();
    keepPlacesAround(link2);
    unheard(() => link2.focus({ preventScroll: true }));
    link2.click();
  }
  function hasSkipped(link2) {
    const now = focused();
    return wasSteered || now !== null && follows(now, link2);
  }

  // src/checks/accessibility/beyond-axe/in-page/index.ts
  var SPACING = "*{line-height:1.5!important;letter-spacing:.12em!important;word-spacing:.16em!important}p{margin-bottom:2em!important}";
  var boxes = [];
  var link;
  function faultsAmong(elements, faultOf) {
    const describer = new Describer();
    const faults = [];
    for (const element of elements) {
      const fault = faultOf(element);
      if (fault && faults.push({ ...fault, element: describer.describe(element, "") }) >= LIMITS.faultsBeyondAxe) break;
    }
    return faults;
  }
  function markupFaults() {
    const elements = allElements(document, false);
    const named = (test2) => elements.filter(({ localName }) => test2.test(localName));
    const pictures = named(/^(?:img|input)$/).filter((element) => element.matches("img[alt],[type=image i][alt]"));
    return {
      alts: faultsAmong(/* @__PURE__ */ new Set([...pictures, ...document.querySelectorAll("[role=img][aria-label]")]), meaninglessAltOf),
      fields: faultsAmong(named(/^(?:input|textarea)$/), unlabelledFieldOf)
    };
  }
  function clickSuspects() {
    const suspects = /* @__PURE__ */ new Set();
    return faultsAmong(allElements(document, false), (element) => {
      for (let parent = element.parentElement; parent && suspects.size > 0; parent = parent.parentElement)
        if (suspects.has(parent)) return void 0;
      const target = clickTargetOf(element);
      if (target?.evidence === "certain") suspects.add(element);
      return target;
    });
  }
  function deadSkipLinks() {
    link = skipLink();
    const deadEnd = link && deadEndOf(link);
    return link && deadEnd ? faultsAmong([link], (element) => ({ element, deadEnd })) : [];
  }
  function followSkipLink() {
    if (link) follow(link);
  }
  function didSkip() {
    return link !== void 0 && hasSkipped(link);
  }
  function findBoxes() {
    const elements = allElements(document, false);
    boxes = elements.filter(mayCut);
    if (boxes.length === 0) return "none";
    for (const box of boxes) keepPlacesAround(box);
    return elements.length > LIMITS.restyledElements ? "too many" : "some";
  }
  function withRules(rules, read) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(rules);
    document.adoptedStyleSheets.push(sheet);
    try {
      return read();
    } finally {
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
      finishTransitions(document.documentElement);
    }
  }
  function lostWhenSpaced() {
    return withRules(SPACING, lostNow);
  }
  var RESTYLING = "*{--restyled:1}";
  function lostWhenEnlarged() {
    return withRules(RESTYLING, lostNow);
  }
  function restyle() {
    withRules(RESTYLING, () => document.documentElement.offsetHeight);
  }
  function lostNow() {
    finishTransitions(document.documentElement);
    const cutting2 = /* @__PURE__ */ new Set();
    const faults = faultsAmong(boxes, (box) => {
      const cut = cutIn(box);
      if (cut) cutting2.add(box);
      return cut;
    });
    boxes = boxes.filter((box) => !cutting2.has(box));
    return faults;
  }

  // src/checks/accessibility/keyboard/in-page/index.ts
  var in_page_exports5 = {};
  __export(in_page_exports5, {
    announceStart: () => announceStart,
    leave: () => leave,
    obscuring: () => obscuring,
    outcomeOf: () => outcomeOf,
    putBack: () => putBack,
    sightOf: () => sightOf,
    standBefore: () => standBefore,
    stayOnPage: () => stayOnPage,
    survey: () => survey
  });

  // src/checks/accessibility/keyboard/in-page/kinds.ts
  var NOT_JUDGED3 = "iframe,audio,video,area,[aria-hidden=true],[aria-hidden=true] *";
  function isJudged(control) {
    if (control.matches(NOT_JUDGED3)) return false;
    return control.matches("input,select,textarea") || labelOf(control) !== "" || spans(control.getBoundingClientRect(), 2);
  }
  var Kinds2 = class {
    numbers = /* @__PURE__ */ new Map();
    known = /* @__PURE__ */ new Map();
    of(element) {
      if (!element) return -1;
      let kind = this.known.get(element);
      if (kind === void 0) {
        const id = element.matches("section,.section,h2,h3,h4,dt,li") ? "" : element.id.replace(/\d+/g, "");
        const key = `${this.of(drawnParent(element))} ${element.localName} ${id} ${element.getAttribute("class")}`;
        kind = this.numbers.get(key) ?? this.numbers.size;
        this.numbers.set(key, kind);
        this.known.set(element, kind);
      }
      return kind;
    }
  };
  function oneOfEachKind(controls2) {
    const kinds = new Kinds2();
    const keys = new Map(
      controls2.map((control) => {
        const values = ["type", "role", "style"].map((name) => control.getAttribute(name));
        return [control, [kinds.of(control), control.getAttributeNames(), values].join()];
      })
    );
    return distinctBy(controls2, (control) => keys.get(control) ?? "").filter(isJudged);
  }

  // src/checks/accessibility/keyboard/in-page/bars.ts
  var DIALOG2 = "dialog,[role=dialog],[role=alertdialog],[aria-modal=true]";
  var DISMISSES = /^\W*(?:accept|(?:i )?agree|allow|got it|ok(?:ay)?|(?:i )?understand|understood|reject|decline|dismiss|close|no,? thanks|akzeptieren|alle akzeptieren|zustimmen|(?:tout |j')?accepter?|aceptar|accetta|aceitar)\b|^[×✕✖x]$/i;
  var CONSENT = /cookie|consent|gdpr/i;
  var SHARE = { leastSpan: 0.5, mostArea: 0.7 };
  var OPAQUE = 0.85;
  var STEPS_PER_BAR = 2;
  var areaOf = (box) => spans(box, 0) ? (box.right - box.left) * (box.bottom - box.top) : 0;
  function isDismissible(bar) {
    if (bar.closest(DIALOG2) || [...bar.querySelectorAll(DIALOG2)].some(isPainted)) return true;
    if (bar.matches("header,nav,:has(nav)")) return false;
    const buttons = [...bar.querySelectorAll("button,[role=button],[type=submit],a")].filter(isPainted);
    const asksConsent = CONSENT.test(`${bar.id} ${bar.getAttribute("class")} ${bar.textContent}`);
    return buttons.some((button) => DISMISSES.test(labelOf(button)) || asksConsent && !button.matches("a"));
  }
  function barsOfPage() {
    const view2 = viewport();
    return allElements(document, false).filter((element) => {
      if (!/fixed|sticky/.test(styleOf(element).position) || !isPainted(element)) return false;
      const { width, height } = element.getBoundingClientRect();
      const isBar = width >= view2.right * SHARE.leastSpan || height >= view2.bottom * SHARE.leastSpan;
      return isBar && height > 0 && width * height < areaOf(view2) * SHARE.mostArea && !isDismissible(element);
    });
  }
  function isOpaque(element) {
    const { backgroundColor, backgroundImage, backdropFilter } = styleOf(element);
    const alpha = Number(/(?:^rgba\(.*,|\/) ([\d.]+)\)$/.exec(backgroundColor)?.[1] ?? 1);
    const opacity = [element, ...ancestorsOf(element)].reduce((all, part) => all * Number(styleOf(part).opacity), 1);
    const isPicture2 = backgroundImage !== "none" && !/rgba|\/ 0/.test(backgroundImage);
    const isFrosted = Number(/blur\(([\d.]+)/.exec(backdropFilter)?.[1]) >= 8;
    return (isPicture2 || isFrosted ? 1 : alpha) * opacity >= OPAQUE;
  }
  function barOver(control, bars) {
    const box = intersection(control.getBoundingClientRect(), viewport());
    if (!spans(box, 2)) return void 0;
    const { left, top, right, bottom } = box;
    const points = [left + 1, (left + right) / 2, right - 1].flatMap((x) => [top + 1, bottom - 1].map((y) => ({ x, y })));
    return bars.find((bar) => {
      const edges = bar.getBoundingClientRect();
      if (edges.top > top + 1 || edges.bottom < bottom - 1 || edges.left > left + 1 || edges.right < right - 1)
        return false;
      const around = ancestorsOf(control);
      if (bar === control || around.includes(bar) || !isInSight(control)) return false;
      return points.every(({ x, y }) => {
        const stack = bar.getRootNode().elementsFromPoint(x, y);
        const depth = stack.findIndex((layer) => control.contains(layer) || around.includes(layer));
        return stack.slice(0, Math.max(0, depth)).some((layer) => bar.contains(layer) && isOpaque(layer));
      });
    });
  }
  function stepsUnderBars(stops, bars, isBackward) {
    const way = (isBackward ? stops.toReversed() : stops).slice(0, LIMITS.tabStops);
    const scrollers = /* @__PURE__ */ new Map();
    const scrolls2 = (box) => {
      if (!scrollers.has(box)) scrollers.set(box, box.scrollHeight > box.clientHeight);
      return scrollers.get(box) === true;
    };
    const steps2 = [];
    const hits = /* @__PURE__ */ new Map();
    for (const [index, to] of way.entries()) {
      const open = bars.filter((bar2) => (hits.get(bar2) ?? 0) < STEPS_PER_BAR);
      if (open.length === 0) break;
      const boxes2 = ancestorsOf(to).filter(scrolls2);
      const places2 = boxes2.map((box) => [box, box.scrollTop]);
      keepPlacesAround(to);
      if (boxes2.some((box) => styleOf(box).scrollBehavior === "smooth")) scrollInstantlyTo(to);
      to.scrollIntoViewIfNeeded();
      const bar = barOver(to, open);
      if (!bar || !isJudged(to) || isBackward && index === 0) continue;
      hits.set(bar, (hits.get(bar) ?? 0) + 1);
      steps2.push({ from: way[index - 1], to, isBackward, places: places2, bar });
    }
    scrollBack2();
    return steps2;
  }

  // src/checks/accessibility/keyboard/in-page/ring-rules.ts
  var selectorsByRoot = /* @__PURE__ */ new WeakMap();
  function removesRing({ outlineStyle, outlineWidth, outlineColor }) {
    return outlineStyle === "none" || outlineWidth === "0px" || outlineColor === "transparent";
  }
  function removersIn(root) {
    const selectors = [];
    for (const sheet of [...root.styleSheets, ...root.adoptedStyleSheets]) {
      visitRules(sheet, ({ style, selector, media }) => {
        if (removesRing(style) && media.every((query) => matchMedia(query).matches)) selectors.push(selector);
      });
    }
    return selectors;
  }
  function ringRemoverOf(element) {
    const root = element.getRootNode();
    const selectors = selectorsByRoot.get(root) ?? removersIn(root);
    selectorsByRoot.set(root, selectors);
    return selectors.findLast((selector) => {
      try {
        return element.matches(selector);
      } catch {
        return false;
      }
    });
  }

  // src/checks/accessibility/keyboard/in-page/index.ts
  var PICTURE_MARGIN = 48;
  var steps = [];
  var wasReached = false;
  var outlineBefore = "";
  async function survey(asks) {
    steps = [];
    const stops = tabStops();
    const kinds = asks.rings ? oneOfEachKind(stops) : [];
    const describer = new Describer();
    try {
      const suspects = unheard(() => {
        blur();
        return kinds.slice(0, LIMITS.focusedKinds).flatMap((control) => suspectOf(control, stops, describer) ?? []);
      });
      scrollBack2();
      const crossings = asks.bars ? await crossingsOf(stops, asks.heedsScrolling) : [];
      return {
        suspects,
        crossings: crossings.map((step) => ({
          step: steps.push(step) - 1,
          isBackward: step.isBackward,
          bar: describer.describe(step.bar, "bar").selector
        })),
        isCut: kinds.length > LIMITS.focusedKinds
      };
    } finally {
      putBack();
    }
  }
  function suspectOf(control, stops, describer) {
    const outline2 = outlineOf(control);
    keepPlacesAround(control);
    control.focus({ preventScroll: true });
    try {
      if (focused() !== control) return void 0;
      control.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "instant" });
      const dropsFocus = /\bblur\(/.test(control.getAttribute("onfocus") ?? "");
      if (!dropsFocus && (showsRing(control, outline2) || hasCaret(control) && isInSight(control))) return void 0;
      finishTransitions(control);
      const neighbours = neighbourhoodOf(control);
      const looks2 = looksOf(neighbours);
      const remover = ringRemoverOf(control);
      const hideout = hideoutOf(control);
      blur();
      finishTransitions(control);
      if (!dropsFocus && looks2 !== looksOf(neighbours)) return void 0;
      const from = stops[stops.indexOf(control) - 1];
      return {
        step: steps.push({ from, to: control, isBackward: false, places: [] }) - 1,
        element: describer.describe(control, "control"),
        remover: hideout || dropsFocus ? void 0 : remover,
        hideout: hideout && describer.describe(hideout, "hideout")
      };
    } finally {
      blur();
    }
  }
  function hideoutOf(control) {
    if ([control, ...labelsOf(control)].some(isInSight)) return void 0;
    let hideout = control;
    for (const parent of ancestorsOf(control)) {
      if (styleOf(hideout).position === "fixed" || isInSight(parent)) break;
      if (spans(parent.getBoundingClientRect(), 0) || styleOf(parent).overflow !== "visible") hideout = parent;
    }
    return hideout;
  }
  async function crossingsOf(stops, heedsScrolling) {
    let bars = barsOfPage();
    const forward = stepsUnderBars(stops, bars, false);
    if (heedsScrolling && stops[0] && document.documentElement.scrollHeight > innerHeight * 1.5) {
      keepPlacesAround(stops[0]);
      scrollTo({ top: innerHeight / 2, behavior: "instant" });
      await nextFrame();
      await nextFrame();
      finishTransitions(document.documentElement);
      bars = barsOfPage();
    }
    const backward = stepsUnderBars(stops, bars, true);
    scrollBack2();
    return [...forward, ...backward];
  }
  function standBefore(index) {
    const { from, to, places: places2 } = steps[index];
    scrollInstantlyTo(to);
    scrollBack2();
    for (const [box, top] of places2) box.scrollTo({ top, behavior: "instant" });
    unheard(() => {
      if (from) return from.focus({ preventScroll: true });
      const root = document.documentElement;
      const isFocusable = root.hasAttribute("tabindex");
      if (!isFocusable) root.tabIndex = 1;
      root.focus({ preventScroll: true });
      if (!isFocusable) addEventListener("keyup", () => root.removeAttribute("tabindex"), { once: true, capture: true });
    });
    wasReached = false;
    outlineBefore = outlineOf(to);
    to.addEventListener("focus", noteArrival, { once: true });
  }
  function noteArrival() {
    wasReached = true;
  }
  function announceStart(index) {
    const { from } = steps[index];
    if (!from) return;
    unheard(blur);
    from.focus({ preventScroll: true });
  }
  function outcomeOf(index) {
    if (focused() === steps[index]?.to) return "focused";
    if (!wasReached) return "not reached";
    return focused() === document.body ? "dropped" : "passed on";
  }
  function sightOf(index) {
    const { to } = steps[index];
    const parts = [to, ...labelsOf(to)].filter(isInSight);
    const boxes2 = parts.map((part) => part.getBoundingClientRect());
    const { left, top, right, bottom } = boxes2.reduce(union, boxes2[0] ?? to.getBoundingClientRect());
    const around = intersection(viewport(), {
      left: left - PICTURE_MARGIN,
      top: top - PICTURE_MARGIN,
      right: right + PICTURE_MARGIN,
      bottom: bottom + PICTURE_MARGIN
    });
    const box = spans(around, 2) ? around : viewport();
    const [x, y] = [Math.round(box.left + scrollX), Math.round(box.top + scrollY)];
    const crop = { x, y, width: Math.round(box.right - box.left), height: Math.round(box.bottom - box.top) };
    return { crop, isInSight: parts.length > 0, showsFocus: showsRing(to, outlineBefore) };
  }
  function leave() {
    blur();
  }
  function obscuring(index) {
    const { to } = steps[index];
    const bar = barOver(to, barsOfPage());
    if (!bar) return void 0;
    const { top, bottom, width, height } = bar.getBoundingClientRect();
    const edge = height > width ? "side" : top < innerHeight - bottom ? "top" : "bottom";
    const describer = new Describer();
    return {
      element: describer.describe(bar, "bar"),
      hidden: describer.describe(to, "control"),
      edge,
      depth: Math.ceil({ top: bottom, bottom: innerHeight - top, side: width }[edge])
    };
  }

  // src/checks/budgets/in-page/index.ts
  var in_page_exports6 = {};
  __export(in_page_exports6, {
    vitals: () => vitals
  });
  var PAINT_FRAMES = 6;
  function entriesOf(type) {
    const observer = new PerformanceObserver(() => {
    });
    observer.observe({ type, buffered: true });
    const entries = observer.takeRecords();
    observer.disconnect();
    return entries;
  }
  async function vitals() {
    for (let frame = 0; frame < PAINT_FRAMES && entriesOf("largest-contentful-paint").length === 0; frame++)
      await nextFrame();
    let worst = 0;
    let burst = { start: 0, last: Number.NEGATIVE_INFINITY, sum: 0 };
    for (const { startTime, value } of entriesOf("layout-shift")) {
      const continues = startTime - burst.last < 1e3 && startTime - burst.start < 5e3;
      burst = { start: continues ? burst.start : startTime, last: startTime, sum: (continues ? burst.sum : 0) + value };
      worst = Math.max(worst, burst.sum);
    }
    const paint = entriesOf("largest-contentful-paint").at(-1);
    return { lcpMs: paint ? Math.round(paint.startTime) : null, cls: Math.round(worst * 1e3) / 1e3 };
  }

  // src/checks/content/in-page/index.ts
  var in_page_exports7 = {};
  __export(in_page_exports7, {
    wreck: () => wreck,
    wreckInView: () => wreckInView
  });

  // src/browser/in-page/substance.ts
  var MOST_LINES2 = 120;
  var MOST_ELEMENTS = 4e3;
  var LINE_LENGTH = 400;
  var EXHIBIT_SIDE = 80;
  var EXHIBITS = /^(?:img|svg|video|audio|canvas|iframe|frame|object|embed|picture|math)$/;
  var FIELDS = "input:not([type=hidden i],[type=button i],[type=submit i]),textarea,select,[contenteditable]";
  var LANDMARKS = "nav,aside,[role=navigation],[role=banner],[role=contentinfo],[role=complementary],[role=search],:is(header,footer):not(:is(main,article,section) *)";
  var DIALOGS = "dialog[open],[role=dialog],[role=alertdialog],[aria-modal=true],[role=menu],:popover-open";
  var FRAME_NAME = /(?:^|\s)(?!has-|with-|no-|card-)[\w-]*?(?:side-?bar|nav-?bar|nav|header|footer|masthead|breadcrumbs?)(?:\s|$)/;
  function isFrame(element) {
    return (element.matches(LANDMARKS) || FRAME_NAME.test(namesOf(element))) && !element.querySelector("main,article,[role=main]");
  }
  function mainRegion() {
    const regions = [...document.querySelectorAll("main,[role=main]")].filter((region) => !region.closest("dialog"));
    return regions.find(isPainted) ?? regions[0];
  }
  var lengthOf = (lines) => lines.reduce((sum, { text }) => sum + text.length, 0);
  var ofKind = (lines, ...kinds) => lines.filter(({ kind }) => kinds.includes(kind));
  function readSubstance(root = mainRegion() ?? document.body ?? document.documentElement) {
    const found = { root, lines: [], exhibits: [], loadingSigns: [], veiled: [], isAmple: false };
    let elements = 0;
    const visit = (element, inherited) => {
      found.isAmple ||= ++elements > MOST_ELEMENTS || found.lines.length >= MOST_LINES2;
      const style = styleOf(element);
      if (style.display === "none" || element.localName === "noscript" || isForeign(element) || isOutOfSight(element, style))
        return;
      if (element !== root && element !== document.body && (isFrame(element) || element.matches(DIALOGS))) return;
      if (isVeiled(element, style)) {
        if (!isOutOfFlow(style)) found.veiled.push(element);
        return;
      }
      if (isLoadingSign(element) && !saysMuch(element)) return void found.loadingSigns.push(element);
      if (isExhibit(element, style)) found.exhibits.push(element);
      if (EXHIBITS.test(element.localName) || element.matches(FIELDS)) return;
      const kind = element.matches("h1,h2,h3,h4,h5,h6,[role=heading]") ? "heading" : inherited === "prose" && element.matches("a[href],button,[role=button],summary") ? "control" : inherited;
      const isClosed = element.matches("details:not([open])");
      for (const child of isClosed ? element.querySelectorAll(":scope > summary") : drawnChildren(element)) {
        if (found.isAmple) return;
        if (child.nodeType === Node.ELEMENT_NODE) visit(child, kind);
        const text = child.nodeType === Node.TEXT_NODE ? tidy(child.textContent, LINE_LENGTH) : "";
        if (/[\p{L}\p{N}]/u.test(text) && style.visibility === "visible")
          found.lines.push({ text, owner: element, kind });
      }
    };
    if (isPainted(root)) visit(root, "prose");
    else found.veiled.push(root);
    return found;
  }
  function saysMuch(element) {
    return (element.innerText ?? "").length > 100 || element.querySelector("canvas,video,iframe,input") !== null;
  }
  function isVeiled(element, { opacity, visibility }) {
    return Number(opacity) < 0.03 || visibility !== "visible" && !element.innerText?.trim();
  }
  function isOutOfSight(element, style) {
    if (element === document.body || /^(?:inline|contents)$/.test(style.display)) return false;
    const clips = style.overflowY !== "visible";
    if (!clips && !isOutOfFlow(style)) return false;
    const { width, height, right, bottom } = element.getBoundingClientRect();
    return clips && (width <= 1 || height <= 1) || right + scrollX < 0 || bottom + scrollY < 0;
  }
  function isExhibit(element, style) {
    if (element.matches(`${FIELDS},audio,math`)) return true;
    if (!EXHIBITS.test(element.localName) && !style.backgroundImage.includes("url(")) return false;
    const { width, height } = element.getBoundingClientRect();
    return Math.min(width, height) >= EXHIBIT_SIDE && (element !== document.body || style.backgroundSize === "cover");
  }
  function screenShare(element) {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const width = Math.min(right, innerWidth) - Math.max(left, 0);
    const height = Math.min(bottom, innerHeight) - Math.max(top, 0);
    return width > 0 && height > 0 ? width * height / (innerWidth * innerHeight) : 0;
  }
  function fillOf({ backgroundColor }) {
    return Number(/^rgba\(.*, ([\d.]+)\)$|\/ ([\d.]+)\)$/.exec(backgroundColor)?.slice(1).find(Boolean) ?? 1);
  }
  function awaitsAnswer(elements) {
    const asks = (element) => element.matches(DIALOGS) && !isStandingMenu(element) || /^(?:fixed|sticky)$/.test(styleOf(element).position) && !element.matches("html,body") && !isFrame(element) && !element.querySelector("main,[role=main],nav") && (element.localName === "iframe" || element.querySelector("iframe") !== null || element.querySelector("button,[role=button],input,a[href],[onclick]") !== null && (element.innerText ?? "").trim().length >= 15);
    const isOnScreen = (element) => isPainted(element) && [element, ...element.children].some((part) => screenShare(part) > 0.01);
    return elements.some((element) => asks(element) && isOnScreen(element));
  }
  function isStandingMenu(element) {
    if (!element.matches("[role=menu]")) return false;
    for (let part = element; part; part = part.parentElement) {
      if (isFrame(part)) return true;
      if (isOutOfFlow(styleOf(part))) return false;
    }
    return true;
  }

  // src/checks/content/in-page/emptiness.ts
  var FEW_WORDS = 40;
  var VEILED_TEXT = 120;
  var ABOUT_LOADING = /spinner|loader|loading|skeleton|shimmer|progress|placeholder|style.?guide|animation|iframe\.html/i;
  function stuckLoading(substance) {
    const { lines, exhibits, loadingSigns, root } = substance;
    const curtain = curtainOver(substance);
    if (curtain) {
      const isLoader = [curtain, ...curtain.querySelectorAll("*")].some((part) => isLoadingSign(part) || spins(part));
      return { kind: isLoader ? "loading curtain" : "curtain", element: curtain };
    }
    if (substance.isAmple || lengthOf(ofKind(lines, "prose", "control")) > FEW_WORDS) return void 0;
    const signs = [
      ...loadingSigns,
      ...allElements(document, false).filter((part) => root.contains(part) && spins(part))
    ].filter((sign2) => spans(sign2.getBoundingClientRect(), 0) || sign2.childElementCount > 0);
    const [sign] = signs;
    if (!sign || exhibits.some((exhibit) => !signs.some((other) => other.contains(exhibit)))) return void 0;
    const headings = ofKind(lines, "heading").map(({ text }) => text);
    const isSpecimen = (headings.length > 0 || signs.length > 2) && ABOUT_LOADING.test([location.pathname, location.hash, ...headings].join(" "));
    const isOrnament = loadingSigns.length === 0 && lines.length > 1;
    return isSpecimen || isOrnament || ofKind(lines, "prose").length > 2 ? void 0 : { kind: "loading", element: sign };
  }
  function spins(element) {
    const turns = (animation) => animation.effect?.getComputedTiming().iterations === Number.POSITIVE_INFINITY && /rotate/.test(JSON.stringify(animation.effect.getKeyframes()));
    return element.getAnimations().some(turns) && !element.textContent?.trim() && isPainted(element) && element.clientWidth < 160;
  }
  function curtainOver({ lines }) {
    if (lengthOf(lines) < FEW_WORDS) return void 0;
    for (let layer = document.elementFromPoint(innerWidth / 2, innerHeight / 2); layer; layer = drawnParent(layer)) {
      const style = styleOf(layer);
      if (!/^(?:fixed|absolute)$/.test(style.position) || screenShare(layer) < 0.9) continue;
      const curtain = layer;
      const hides2 = ({ owner }) => {
        const { left, top, width, height } = owner.getBoundingClientRect();
        const stack = document.elementsFromPoint(left + width / 2, top + height / 2);
        return !curtain.contains(owner) && stack.includes(owner) && curtain.contains(stack[0] ?? null);
      };
      const isBare = !layer.querySelector("a[href],button,input,canvas,video,iframe") && !/^(?:canvas|video|iframe|img|svg)$/.test(layer.localName) && (layer.innerText ?? "").trim().length < FEW_WORDS;
      const isLoader = /load|spinner|splash/.test(namesOf(layer)) || [...layer.querySelectorAll("*")].some((part) => isLoadingSign(part) || spins(part));
      const isEmpty = style.backgroundImage === "none" && !layer.querySelector("img,svg") && !layer.textContent?.trim();
      const isOpaque3 = isPainted(layer) && fillOf(style) * Number(style.opacity) > (isLoader ? 0.5 : 0.95);
      if (isOpaque3 && isBare && (isLoader || isEmpty) && lines.some(hides2))
        return awaitsAnswer(allElements(document, false)) ? void 0 : layer;
    }
    return void 0;
  }
  function blank(substance) {
    const { lines, exhibits, isAmple, root } = substance;
    if (isAmple) return void 0;
    const veiled = substance.veiled.filter(holdsItsPlace).sort((a, b) => writtenLength(b) - writtenLength(a));
    const hidden = veiled.reduce((sum, element2) => sum + writtenLength(element2), 0);
    const shown = lengthOf(ofKind(lines, "prose", "control"));
    const [element] = veiled;
    if (element && hidden >= (lines.length + exhibits.length > 0 ? VEILED_TEXT : 1) && hidden > 3 * shown && !exhibits.some((exhibit) => screenShare(exhibit) > 0.5))
      return awaitsAnswer(allElements(document, false)) ? void 0 : { kind: "veiled", ...veilOf(element) };
    if (lines.length + exhibits.length + substance.loadingSigns.length > 0) return void 0;
    if (!paintsAnything(document.documentElement)) return { kind: "empty" };
    return root === mainRegion() && !paintsAnything(root) ? { kind: "empty main", element: root } : void 0;
  }
  function holdsItsPlace(element) {
    if (element === mainRegion() || element === document.body) return true;
    if (element.closest("[aria-hidden=true],[inert],[role=tabpanel],[role=tooltip]")) return false;
    const box = element.getBoundingClientRect();
    const liesBehind = [...element.parentElement?.children ?? []].some((sibling) => {
      const other = sibling.getBoundingClientRect();
      return other.height > 0 && Math.abs(other.top - box.top) < 8 && Math.abs(other.left - box.left) < 8 && isPainted(sibling);
    });
    const isInScroller = containers(element).chain.some((container) => /auto|scroll/.test(styleOf(container).overflowY));
    return !liesBehind && box.left < innerWidth && spans(isInScroller ? box : visiblePart({ box, owner: element, text: "" }), 10);
  }
  function veilOf(element) {
    for (let current = element; current; current = drawnParent(current)) {
      const { opacity, display, visibility } = styleOf(current);
      const parent = drawnParent(current);
      if (Number(opacity) < 0.03) return { element: current, detail: "opacity: 0" };
      if (display === "none") return { element: current, detail: "display: none" };
      if (visibility !== "visible" && (!parent || styleOf(parent).visibility === "visible"))
        return { element: current, detail: "visibility: hidden" };
    }
    return { element, detail: "content-visibility: hidden" };
  }
  function writtenLength(element) {
    const lengthIn = (part) => part.textContent?.replace(/\s+/g, " ").trim().length ?? 0;
    return [...element.querySelectorAll("script,style,noscript")].reduce(
      (rest, code) => rest - lengthIn(code),
      lengthIn(element)
    );
  }
  function paintsAnything(root) {
    let boxes2 = 0;
    const inside = allElements(document, false).filter(
      (element) => root.contains(element) || element.getRootNode() !== document
    );
    return inside.some((element) => {
      if (!isPainted(element) || element.localName === "noscript") return false;
      const style = styleOf(element);
      const hasText = [...element.childNodes].some(
        (node) => node.nodeType === Node.TEXT_NODE && node.textContent?.trim()
      );
      const isDrawn = ["::before", "::after"].some(
        (pseudo) => /^(?:"[^"]|url)/.test(getComputedStyle(element, pseudo).content)
      );
      if (hasText || isDrawn) return true;
      if (!spans(element.getBoundingClientRect(), 4)) return false;
      const isGround = element.matches("html,body");
      const isSealed = element.localName.includes("-") && !element.shadowRoot && element.childElementCount === 0;
      const isPicture2 = element.matches(
        "img,svg,canvas,video,audio,iframe,frame,object,embed,input,button,select,textarea"
      );
      return isSealed || isPicture2 || !isGround && (style.backgroundImage !== "none" || fillOf(style) > 0 && ++boxes2 > 3);
    });
  }

  // src/checks/content/in-page/error-words.ts
  var APOLOGY = new RegExp(
    `^(?:(?:oops|whoops|sorry|uh.oh|we.re sorry,? but|hoppla|ups|oups|5\\d\\d)[\\s!,.:|\u2013-]*)*(?:${[
      "something (?:has )?(?:went|gone|is) wrong",
      "an? (?:unexpected |unknown |unhandled |internal )?error (?:has )?occurr?ed",
      "(?:unexpected |unhandled )?(?:application|runtime|internal server|internal|server) error(?:$|[!:.]| in )",
      "unexpected error",
      "this page (?:crashed|could ?n.t (?:be )?load)",
      "whitelabel error page",
      "there has been a critical error",
      "error establishing a database connection",
      "bad gateway$|service unavailable$",
      "(?:da )?(?:ist )?etwas (?:ist )?schief ?gelaufen|(?:es ist )?ein (?:unerwarteter )?fehler (?:ist )?aufgetreten",
      "une erreur (?:inattendue )?(?:est survenue|s.est produite)|quelque chose s.est mal pass\xE9",
      "\xA1?algo (?:sali\xF3|ha salido|ha ido) mal|(?:se )?ha (?:ocurrido|producido) un error",
      "algo (?:deu errado|correu mal)|ocorreu um erro",
      "qualcosa \xE8 andato storto|si \xE8 verificato un errore",
      "er is iets (?:mis|fout) ?gegaan|er is een fout opgetreden",
      "n\xE5got gick fel|noget gik galt|noe gikk galt|co\u015B posz\u0142o nie tak|wyst\u0105pi\u0142 b\u0142\u0105d|bir (?:\u015Feyler ters gitti|hata olu\u015Ftu)",
      "\u0447\u0442\u043E-\u0442\u043E \u043F\u043E\u0448\u043B\u043E \u043D\u0435 \u0442\u0430\u043A|\u043F\u0440\u043E\u0438\u0437\u043E\u0448\u043B\u0430 \u043E\u0448\u0438\u0431\u043A\u0430|\u0449\u043E\u0441\u044C \u043F\u0456\u0448\u043B\u043E \u043D\u0435 \u0442\u0430\u043A",
      "(?:\u4E88\u671F\u3057\u306A\u3044)?(?:\u30A8\u30E9\u30FC|\u554F\u984C)\u304C\u767A\u751F\u3057\u307E\u3057\u305F|\u51FA\u9519\u4E86|\u51FA\u4E86\u70B9\u95EE\u9898|\u53D1\u751F\u9519\u8BEF|\u767C\u751F\u932F\u8AA4|(?:\uC624\uB958|\uBB38\uC81C)\uAC00 \uBC1C\uC0DD\uD588\uC2B5\uB2C8\uB2E4|\u062D\u062F\u062B \u062E\u0637\u0623"
    ].join("|")})`,
    "iu"
  );
  var RETRY = /^(?:try again|retry|reload|refresh|erneut versuchen|neu laden|réessayer|recharger|reintentar|intentar de nuevo|tentar novamente|riprova|opnieuw proberen|försök igen|spróbuj ponownie|tekrar dene|повторить|попробовать снова|再試行|再読み込み|もう一度|重试|重試|다시 시도)/iu;
  var STACK_FRAME = /\bat (?:[\w$.<>[\] ]{1,100} ?\()?[^\s()]{1,200}\.\w{1,5}:\d+|\bat [\w.<>`]{1,200}\([^)]{0,200}\) in |File "[^"]{1,200}", line \d+|Traceback \(most recent call last\)|\.rb:\d+:in |#\d+ \S{1,200}\.php\(\d+\)|\.go:\d+ \+0x/;
  var ERROR_ADDRESS = /error|exception|(?<!\d)(?:40[134]|50[0-4])(?!\d)|[/#]_?(?:oops|crash(?:ed)?|offline|maintenance|unavailable|fail(?:ed|ure)?)(?:[/.?]|$)|[-_](?:failed|failure|unavailable)(?:[/.?]|$)/i;

  // src/checks/content/in-page/error-screen.ts
  var OWN_VIEWS = [
    ["Vite", "vite-error-overlay"],
    ["webpack", "#webpack-dev-server-client-overlay"],
    ["Next.js", "[data-nextjs-dialog-overlay],[data-nextjs-dialog]"],
    ["Nuxt", "nuxt-error-overlay"],
    ["Blazor", "#blazor-error-ui,.blazor-error-boundary"],
    ["Streamlit", "[data-testid=stException]"],
    ["Django", "body:has(#traceback,#requestinfo) > #summary .exception_value"],
    ["Werkzeug", "body > .debugger .traceback"],
    ["Whoops", "body > .Whoops.container"],
    ["Symfony", "body > .exception-summary,.sf-reset .exception-summary"],
    ["Rails", "#Application-Trace,#Application-Trace-0"],
    ["ASP.NET", "#stackpage"],
    ["Xdebug", "table.xdebug-error:is(.xe-fatal-error,.xe-uncaught-exception,.xe-parse-error)"]
  ];
  var BOUNDARY_NAME = /(?:error|crash)[-_]*(?:boundary|fallback|page|screen|view)|(?:app|global|fatal|next)[-_]*error/;
  var DANGER_NAME = /error|danger|destructive|critical|fail/;
  var MOST_TEXT = 500;
  function frameworkView() {
    const roots = [
      document,
      ...[...document.querySelectorAll("nextjs-portal")].flatMap(({ shadowRoot }) => shadowRoot ?? [])
    ];
    const all = OWN_VIEWS.map(([, selector]) => selector).join();
    const element = roots.flatMap((root) => [...root.querySelectorAll(all)]).find((view2) => isPainted(view2) && (view2.shadowRoot !== null || view2.getBoundingClientRect().height > 0));
    const [name] = OWN_VIEWS.find(([, selector]) => element?.matches(selector)) ?? [];
    if (!element || !name) return void 0;
    const message = element.shadowRoot?.querySelector(".message-body,.message") ?? element;
    return { kind: "framework", element, detail: name, text: tidy(message.innerText, 160) };
  }
  function errorScreen({ lines, exhibits, isAmple }, hasLoggedError) {
    const [first] = lines;
    if (!first || ERROR_ADDRESS.test(location.pathname + location.hash)) return void 0;
    const trace = lines.filter(
      ({ text: text2, owner }) => STACK_FRAME.test(text2) && !owner.closest("[class*=highlight],[class*=language-],[class*=listing],figure,pre > code")
    );
    const rest = lines.filter((line) => !trace.includes(line));
    const frames = trace.flatMap(({ text: text2 }) => text2.match(new RegExp(STACK_FRAME, "g")) ?? []);
    const text = tidy(lines.map((line) => line.text).join(" "), 160);
    const hasOwnTitle = ofKind(rest, "heading").some(
      (line) => !APOLOGY.test(line.text) && !/error|exception/i.test(line.text)
    );
    const isFatal = /^(?:Fatal|Parse) error ?: .* on line \d+/.test(
      lines.slice(0, 6).map((line) => line.text).join(" ")
    );
    if (isFatal || frames.length >= 2 && lengthOf(rest) < (hasOwnTitle ? 60 : MOST_TEXT))
      return { kind: "trace", element: trace[0]?.owner ?? first.owner, text };
    if (isAmple || lengthOf(lines) > MOST_TEXT || exhibits.some((exhibit) => exhibit.matches("input,textarea,canvas,video,iframe") || screenShare(exhibit) > 0.4))
      return void 0;
    const apology = ofKind(lines, "heading", "prose").find((line) => APOLOGY.test(line.text));
    const body = lines.length > 1 && first.kind === "heading" && first !== apology ? lines.slice(1) : lines;
    const holders = ancestorsOf2(body[0]?.owner).filter(
      (holder) => lengthOf(body.filter(({ owner }) => holder.contains(owner))) >= 0.7 * lengthOf(body)
    );
    const isAlert = holders.some((holder) => holder.matches("[role=alert],[aria-live=assertive]"));
    const isDanger = holders.some((holder) => DANGER_NAME.test(namesOf(holder))) || body.some(({ owner }) => isRed(owner));
    const isLeadingApology = apology !== void 0 && body.indexOf(apology) <= 1 && ofKind(body, "heading").length <= 2;
    const offersRetry = ofKind(lines, "control").some(
      ({ text: label, owner }) => RETRY.test(label) || /reload\(/.test(owner.closest("[onclick]")?.getAttribute("onclick") ?? "")
    );
    const signs = [
      isLeadingApology,
      // As all that a page has to say.
      isLeadingApology && lengthOf(body) < 200 && !lines.some(({ owner }) => owner.closest("article")),
      holders.some((holder) => BOUNDARY_NAME.test(namesOf(holder))),
      isAlert || isDanger,
      offersRetry,
      hasLoggedError,
      ofKind(lines, "heading").some((line) => /^5\d\d$/.test(line.text))
    ];
    const isNotice = !isLeadingApology && holders.some((holder) => /info|success|empty/.test(namesOf(holder)));
    return signs.filter(Boolean).length >= 2 && !isNotice ? { kind: "apology", element: holders[0] ?? first.owner, text } : void 0;
  }
  function ancestorsOf2(element) {
    return element ? [element, ...ancestorsOf2(drawnParent(element))] : [];
  }
  function isRed(element) {
    const [red = 0, green = 0, blue = 0] = /^rgb/.test(styleOf(element).color) ? (styleOf(element).color.match(/\d+/g) ?? []).map(Number) : [];
    return !element.closest("a,button,h1") && red > 150 && green < red * 0.35 && blue < red * 0.35;
  }

  // src/checks/content/in-page/index.ts
  var PROSE_BESIDE_MAIN = 200;
  var MOST_SCROLLS = 3;
  function sight(hasLoggedError) {
    const view2 = frameworkView();
    if (view2) return view2;
    const substance = readSubstance();
    const found = errorScreen(substance, hasLoggedError) ?? stuckLoading(substance) ?? blank(substance);
    if (!found || substance.root === document.body || /curtain|veiled/.test(found.kind)) return found;
    const { lines, exhibits } = readSubstance(document.body);
    const isOutside = (element) => !substance.root.contains(element);
    const beside = ofKind(lines, "prose").filter(({ owner }) => isOutside(owner));
    const hasStage = exhibits.some((exhibit) => isOutside(exhibit) && screenShare(exhibit) > 0.3);
    return lengthOf(beside) < PROSE_BESIDE_MAIN && !hasStage ? found : void 0;
  }
  function wreck(hasLoggedError) {
    const found = sight(hasLoggedError);
    return found && { ...found, element: found.element && new Describer().describe(found.element, "wreck") };
  }
  async function wreckInView(hasLoggedError) {
    const veiled = sight(hasLoggedError)?.kind === "veiled" ? readSubstance().veiled.slice(0, MOST_SCROLLS) : [];
    for (const element of veiled) {
      element.scrollIntoView({ block: "center", behavior: "instant" });
      for (let frame = 0; frame < 4; frame++) await nextFrame();
      finishAnimations();
      if (isPainted(element)) return void 0;
    }
    return wreck(hasLoggedError);
  }

  // src/checks/content/glyphs/in-page/index.ts
  var in_page_exports8 = {};
  __export(in_page_exports8, {
    missingGlyphs: () => missingGlyphs
  });

  // src/checks/content/invisible/in-page/colours.ts
  var ALIKE = 12;
  var COLOUR = /(?:rgba?|(?:ok)?l(?:ab|ch)|color)\([^()]*\)/g;
  var parsed = /* @__PURE__ */ new Map();
  function pixelsOf2(width, height, draw) {
    const canvas2 = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d", {
      willReadFrequently: true
    });
    draw(canvas2);
    return canvas2.getImageData(0, 0, width, height).data;
  }
  function colourOf(css) {
    let colour = parsed.get(css);
    if (!colour) {
      const plain = css.startsWith("rgb") ? css.match(/[\d.]+/g)?.map(Number) : void 0;
      const [red = 0, green = 0, blue = 0, alpha = 1] = plain ?? pixelsOf2(1, 1, (canvas2) => {
        canvas2.fillStyle = css;
        canvas2.fillRect(0, 0, 1, 1);
      });
      colour = [red, green, blue, plain ? alpha : alpha / 255];
      parsed.set(css, colour);
    }
    return colour;
  }
  function over([red, green, blue, alpha], below) {
    const mix = (own, other) => own * alpha + other * (1 - alpha);
    return [mix(red, below[0]), mix(green, below[1]), mix(blue, below[2]), 1];
  }
  function isAlike(a, b, tolerance = ALIKE) {
    return Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2])) <= tolerance;
  }
  function hexOf(colour) {
    return `#${colour.slice(0, 3).map((part) => Math.round(part).toString(16).padStart(2, "0")).join("")}`;
  }
  function canvasColour() {
    const own = styleOf(document.documentElement).colorScheme;
    const schemes = own === "normal" ? document.querySelector("meta[name=color-scheme i]")?.content ?? "" : own;
    const isDark = schemes.includes("dark") && (!schemes.includes("light") || matchMedia("(prefers-color-scheme: dark)").matches);
    return isDark ? [18, 18, 18, 1] : [255, 255, 255, 1];
  }
  var Backdrops = class {
    known = /* @__PURE__ */ new Map();
    /** Nothing, where it is a picture. */
    of(element) {
      if (!this.known.has(element)) this.known.set(element, this.workOut(element));
      return this.known.get(element);
    }
    workOut(element) {
      const style = styleOf(element);
      const image = style.backgroundImage;
      if (image.includes("url(")) return void 0;
      const fill2 = colourOf(style.backgroundColor);
      const parent = drawnParent(element);
      const below = fill2[3] === 1 ? { colours: [fill2], owner: element } : parent ? this.of(parent) : { colours: [canvasColour()], owner: element };
      if (!below || image === "none" && (fill2[3] === 0 || fill2[3] === 1)) return below;
      const filled = below.colours.map((colour) => over(fill2, colour));
      const stops = (image.match(COLOUR) ?? []).map((stop) => over(colourOf(stop), filled[0]));
      return { colours: stops.length > 0 ? stops : filled, owner: below.owner };
    }
  };

  // src/checks/content/glyphs/in-page/fonts.ts
  var UNASSIGNED = "\u{10FFFD}";
  var SIDE = 32;
  var unquoted = (family) => family.trim().replace(/^["']|["']$/g, "");
  function firstFamily({ fontFamily }) {
    return unquoted(fontFamily.split(",")[0] ?? "");
  }
  function fontState({ fontFamily }) {
    const families = fontFamily.toLowerCase().split(",").map(unquoted);
    const faces = [...document.fonts].filter(({ family }) => families.includes(unquoted(family).toLowerCase()));
    if (faces.some(({ status }) => status === "error" || status === "loading")) return "pending";
    return faces.some(({ status }) => status === "loaded") ? "loaded" : "absent";
  }
  var ruler;
  var fontOf = ({ fontStyle, fontWeight }, families) => `${fontStyle} ${fontWeight} 24px ${families}`;
  function shapeOf(text, font) {
    ruler ??= document.createElement("canvas").getContext("2d");
    if (!ruler) throw new Error("the page has no canvas to measure text on");
    ruler.font = font;
    const { width, actualBoundingBoxAscent, actualBoundingBoxDescent, actualBoundingBoxRight } = ruler.measureText(text);
    return [width, actualBoundingBoxAscent, actualBoundingBoxDescent, actualBoundingBoxRight].join();
  }
  function looksSame(...drawings) {
    const draw = ([text, font]) => pixelsOf2(SIDE, SIDE, (canvas2) => {
      canvas2.font = font;
      canvas2.fillText(text, 2, 26);
    }).join();
    const isOne = (looks2) => new Set(looks2).size === 1;
    return isOne(drawings.map((drawing) => shapeOf(...drawing))) && isOne(drawings.map(draw));
  }
  function lacksIcon(icon, style) {
    const font = fontOf(style, style.fontFamily);
    return looksSame([icon, font], [UNASSIGNED, font]) || looksSame([icon, font], [icon, fontOf(style, "sans-serif")]);
  }
  function lacksLetter(letter, style) {
    const shapeBefore = (fallback) => shapeOf(letter, fontOf(style, `${JSON.stringify(firstFamily(style))}, ${fallback}`));
    return shapeBefore("monospace") !== shapeBefore("serif");
  }

  // src/browser/in-page/icon-font.ts
  var LIGATURE_ICONS = "[class*=material-icons],[class*=material-symbols],mat-icon,md-icon";
  function isIconName(element) {
    return element.closest(LIGATURE_ICONS) !== null || /^[^,]*(?:\bicons?\b|symbols|awesome)/i.test(styleOf(element).fontFamily);
  }
  function holdsSpeltIcon(element) {
    const range = document.createRange();
    return [...element.querySelectorAll(LIGATURE_ICONS)].some((icon) => {
      range.selectNodeContents(icon);
      return range.getBoundingClientRect().width > Number.parseFloat(styleOf(icon).fontSize) * 1.5;
    });
  }

  // src/checks/content/glyphs/in-page/icons.ts
  var MAY_BE_ICON = "i,mat-icon,md-icon,[class]:empty,[class*=icon],[class*=symbol],[class*=fa-],[data-icon]";
  var PRIVATE_USE = /[\uE000-\uF8FE\u{F0000}-\u{FFFFD}]/u;
  var SYSTEM_ICONS = /segoe (?:mdl2|fluent|ui symbol)|wingdings|webdings|^symbol$|sf (?:pro|symbols)/i;
  var ICON_CLASS = /^(fa|bi|glyphicon|mdi|ri|ti|bxs?|la|ph|pi|ion|lni|uil|icofont|dashicons|icon)-[a-z][\w-]*$/;
  var MODIFIER = /^\w+-(?:solid|regular|light|thin|brands|duotone|sharp|bold|fill|fw|xs|sm|lg|xl|li|spin|pulse|border|inverse|white|large|small|stack.*|(?:pull|rotate|flip)-.*)$/;
  var SPELT_WIDTH = 1.4;
  var iconClassOf = ({ classList }) => [...classList].find((name) => ICON_CLASS.test(name) && !MODIFIER.test(name));
  function lackOf(shows, glyph, style) {
    const state = fontState(style);
    const font = firstFamily(style);
    return state === "pending" || SYSTEM_ICONS.test(font) ? void 0 : { shows, glyph, font, isFontLoaded: state === "loaded" };
  }
  function drawsShape(style) {
    const hasImage = style.backgroundImage !== "none" || style.maskImage !== "none" || style.content.includes("url(");
    return hasImage || fillOf(style) > 0 || style.borderWidth !== "0px" || style.boxShadow !== "none";
  }
  function missingIcon(element) {
    const own = styleOf(element);
    const text = element.childElementCount === 0 ? (element.textContent ?? "").trim() : "";
    const pseudos = ["::before", "::after"].map((pseudo) => getComputedStyle(element, pseudo)).filter(({ content }) => content !== "none");
    const name = iconClassOf(element);
    for (const style of [...pseudos, own]) {
      const [icon] = PRIVATE_USE.exec(style === own ? text : style.content) ?? [];
      if (!icon || style.display === "none" || style.fontSize === "0px" || !lacksIcon(icon, style)) continue;
      return lackOf("box", name ?? `U+${icon.codePointAt(0)?.toString(16).toUpperCase()}`, style);
    }
    if (/^[a-z\d_]{2,40}$/.test(text) && element.firstChild instanceof Text && isIconName(element)) {
      const width = textBoxes(element.firstChild)[0]?.width ?? 0;
      return width > Number.parseFloat(own.fontSize) * SPELT_WIDTH ? lackOf("name", text, own) : void 0;
    }
    const isBare = !text && element.childElementCount === 0 && !element.shadowRoot && pseudos.length === 0;
    if (!name || !isBare || !element.matches(/^(?:icon|ph|pi|ti|la)-/.test(name) ? "i" : "i,span") || drawsShape(own))
      return void 0;
    const state = fontState(own);
    const isFontLoaded = state === "loaded" && isIconName(element);
    return { shows: "nothing", glyph: name, font: ICON_CLASS.exec(name)?.[1] ?? "", isFontLoaded };
  }

  // src/checks/content/glyphs/in-page/index.ts
  var ACCENTED = /[\u00C0-\u024F\u1E00-\u1EFF](?<=\p{L})/gu;
  var LEAST_LETTERS = 5;
  var SAMPLED_TEXTS = 60;
  function missingLetters() {
    if (document.fonts.size === 0 || /^(?:en\b|$)/i.test(document.documentElement.lang)) return [];
    const byFont = /* @__PURE__ */ new Map();
    for (const element of [...document.querySelectorAll("h1,h2,h3,p")].slice(0, SAMPLED_TEXTS)) {
      const letters = element.textContent?.match(ACCENTED);
      const style = styleOf(element);
      if (!letters || !isPainted(element) || fontState(style) !== "loaded" || lacksLetter("e", style)) continue;
      const lacking = new Set([...new Set(letters)].filter((letter) => lacksLetter(letter, style)));
      if (lacking.size === 0) continue;
      const entry = byFont.get(firstFamily(style)) ?? { element, letters: [] };
      entry.letters.push(...letters.filter((letter) => lacking.has(letter)));
      byFont.set(firstFamily(style), entry);
    }
    return [...byFont].filter(([, { letters }]) => letters.length >= LEAST_LETTERS).map(([font, { element, letters }]) => [
      { shows: "letters", glyph: [...new Set(letters)].slice(0, 10).join(" "), font, isFontLoaded: true },
      element
    ]);
  }
  function missingGlyphs() {
    const kinds = /* @__PURE__ */ new Map();
    for (const element of allElements(document, false)) {
      if (!element.matches(MAY_BE_ICON) || !(element instanceof HTMLElement)) continue;
      const text = element.childElementCount === 0 ? (element.textContent ?? "").trim() : "";
      if (text.length > 1 && element.matches("i:not([class])")) continue;
      const kind = [
        element.localName,
        element.className,
        element.dataset.icon,
        text.slice(0, 40),
        isMarked(element)
      ].join();
      if (!kinds.has(kind) && isPainted(element) && !element.closest("pre,code")) kinds.set(kind, element);
    }
    const icons = [...kinds.values()].slice(0, LIMITS.iconKinds).flatMap((element) => {
      const lack = missingIcon(element);
      return lack ? [[lack, element]] : [];
    });
    const describer = new Describer();
    return {
      found: [...icons, ...missingLetters()].map(([lack, element]) => ({
        ...lack,
        element: describer.describe(element, "glyph")
      })),
      isCut: kinds.size > LIMITS.iconKinds
    };
  }

  // src/checks/content/invisible/in-page/index.ts
  var in_page_exports9 = {};
  __export(in_page_exports9, {
    bringIntoView: () => bringIntoView,
    cropOf: () => cropOf,
    differ: () => differ,
    dress: () => dress,
    unseen: () => unseen
  });

  // src/browser/in-page/style-causes.ts
  var StyleCauses = class {
    read;
    get rules() {
      if (!this.read) {
        const rules = [];
        for (const sheet of [...document.styleSheets, ...document.adoptedStyleSheets])
          visitRules(sheet, (rule) => rules.push(rule));
        this.read = rules;
      }
      return this.read;
    }
    /** The likeliest source of a property's value, as `.hero { z-index: 9 }`. */
    declarationOf(element, property) {
      const inline = element.style?.getPropertyValue(property);
      if (inline) return `style="${property}: ${inline}"`;
      const rule = this.rules.filter(({ style, selector }) => style.getPropertyValue(property) && matches(element, selector)).filter(({ media }) => media.every((query) => matchMedia(query).matches)).sort((a, b) => weightOf(a, property) - weightOf(b, property)).at(-1);
      return rule && `${rule.selector.slice(0, 80)} { ${property}: ${rule.style.getPropertyValue(property)} }`;
    }
    /** Whether any selector holds a class, as `.name`, or a tag. */
    mentions(name) {
      const pattern = new RegExp(
        `${/^\w/.test(name) ? "(?<![\\w.#-])" : ""}${name.replace(/\W/g, "\\$&")}(?![\\w-])`,
        "i"
      );
      return this.rules.some(({ selector }) => pattern.test(selector));
    }
  };
  function weightOf({ selector, style }, property) {
    const [first = ""] = selector.split(",");
    const count = (marks2) => first.match(marks2)?.length ?? 0;
    return (style.getPropertyPriority(property) ? 1e4 : 0) + count(/#/g) * 100 + count(/[.[]/g);
  }
  function matches(element, selector) {
    try {
      return element.matches(selector);
    } catch {
      return false;
    }
  }

  // src/checks/content/invisible/in-page/excuses.ts
  var CONTROL3 = "a[href],button,input,summary,[role=button]";
  var UNREAD = "[aria-hidden=true],:disabled,[aria-disabled=true]";
  var HIDES = /spoiler|redact|censor|conceal|skeleton|honey-?pot|swatch|sr-only|visually-?hidden|screen-?reader|(?:^|\s)(?:placeholder|invisible|hidden-(?:text|label))(?:\s|$)/i;
  var PICTURE2 = "img,video,canvas,svg,iframe,object,embed";
  var Excuses = class {
    constructor(causes) {
      this.causes = causes;
    }
    causes;
    boxes = /* @__PURE__ */ new Map();
    revealers;
    /** Whether it is hidden anyway, or something other than its ancestors' backgrounds sets it off. */
    mayLookOtherwise(element, box, backdrop) {
      const isOnPage2 = box.right + scrollX > 0 && box.bottom + scrollY > 0;
      if (!isOnPage2 || !spans(box, 4) || !spans(visiblePart({ box, owner: element, text: "" }), 4)) return true;
      const { textShadow, webkitTextStrokeWidth } = styleOf(element);
      if (textShadow !== "none" || webkitTextStrokeWidth !== "0px") return true;
      for (let part = element; part; part = drawnParent(part)) {
        if (hasEffects(part, box, backdrop)) return true;
        if (part === backdrop.owner) break;
      }
      return this.liesOnLayer(element, box, backdrop);
    }
    /** A spoiler, or a label that is there for screen readers. */
    isMeant(element, { owner }) {
      if (element.closest(UNREAD) || /^(?:skip|jump) to\b/i.test(labelOf(element))) return true;
      const around = [element, element.parentElement, element.parentElement?.parentElement];
      if (around.some((part) => part && HIDES.test(`${namesOf(part)} ${part.ariaLabel} ${part.getAttribute("title")}`)))
        return true;
      if (element.closest(CONTROL3)) return false;
      const { color, backgroundColor, display } = styleOf(owner);
      const isBar = display.startsWith("inline") && color === backgroundColor && !owner.matches("code,kbd,samp,mark");
      if (isBar && owner.parentElement && styleOf(owner.parentElement).color !== color) return true;
      this.revealers ??= this.causes.rules.filter(({ selector, style }) => selector.search(STATE) >= 0 && (style.color || style.backgroundColor)).flatMap(({ selector }) => selector.split(/,(?![^(]*\))/).filter((one) => one.search(STATE) >= 0)).map((selector) => selector.replace(STATE, ":is(*)"));
      const isInText = (part) => part === element || !part.matches("tr,li,body,html");
      const revealed = [element, owner].filter(isInText);
      return this.revealers.some((selector) => revealed.some((part) => matches(part, selector)));
    }
    liesOnLayer(element, box, backdrop) {
      const { owner } = backdrop;
      const boxes2 = this.boxes.get(owner) ?? [...owner.querySelectorAll("*")].map((other) => [other, other.getBoundingClientRect()]);
      this.boxes.set(owner, boxes2);
      const [x, y] = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
      return boxes2.some(([other, { left, right, top, bottom }]) => {
        if (x < left || x > right || y < top || y > bottom) return false;
        if (other.contains(element) || element.contains(other) || !isPainted(other)) return false;
        if (other.matches(PICTURE2) || styleOf(other).backgroundImage !== "none") return true;
        const isAbove2 = containers(other).pinned && !containers(element).pinned;
        return !isAbove2 && (paints(styleOf(other), backdrop) || hasEffects(other, box, backdrop));
      });
    }
  };
  function paints({ backgroundColor, backgroundImage }, { colours: colours2 }) {
    return backgroundImage !== "none" || colours2.some((below) => !isAlike(over(colourOf(backgroundColor), below), below));
  }
  function hasEffects(element, box, backdrop) {
    const { filter, backdropFilter, mixBlendMode, boxShadow, borderImageSource } = styleOf(element);
    if ([filter, backdropFilter, borderImageSource].some((effect) => effect !== "none")) return true;
    if (mixBlendMode !== "normal" || /\d\dpx.*inset/.test(boxShadow)) return true;
    return ["::before", "::after"].some((pseudo) => {
      const style = getComputedStyle(element, pseudo);
      return style.content !== "none" && Number.parseFloat(style.height) > (box.bottom - box.top) / 2 && paints(style, backdrop);
    });
  }

  // src/checks/content/invisible/in-page/pictures.ts
  var SAMPLE_SIDE = 24;
  var LEAST_SIDE = 12;
  var MOST_PIXELS = 1e6;
  var MOST_SHAPES = 40;
  var SHAPES = "path,rect,circle,ellipse,line,polyline,polygon,text,use,image,foreignObject";
  var PRESSED = "a[href],button:not([role=checkbox],[role=radio],[role=switch],[aria-pressed],[aria-checked])";
  function tellingPictures(root) {
    const isTelling = (picture) => {
      const control = picture.closest(PRESSED);
      if (control) return !control.textContent?.trim() && control.querySelectorAll("img,svg").length === 1;
      return picture.matches('img[alt]:not([alt=""]),svg[role=img][aria-label]');
    };
    const pictures = [...root.querySelectorAll("img,svg")].filter(
      (picture) => Math.min(picture.clientWidth, picture.clientHeight) >= LEAST_SIDE && isTelling(picture)
    );
    const files = new Map(pictures.filter(mayBeCutOut).map((image) => [image.currentSrc, image]));
    return [
      ...pictures.filter(({ localName }) => localName === "svg"),
      ...[...files.values()].slice(0, LIMITS.sampledPictures)
    ];
  }
  function mayBeCutOut(picture) {
    if (!(picture instanceof HTMLImageElement) || picture.naturalWidth * picture.naturalHeight > MOST_PIXELS)
      return false;
    const isEmblem = picture.closest("header,nav,footer,button") !== null || /logo|icon|brand/i.test(picture.outerHTML);
    return isEmblem && picture.naturalWidth > 1 && !/\.jpe?g\b/i.test(picture.currentSrc);
  }
  function inksOf(picture) {
    return picture instanceof HTMLImageElement ? inksOfFile(picture) : inksOfShapes(picture);
  }
  function inksOfShapes(drawing) {
    const shapes = [...drawing.querySelectorAll(SHAPES)];
    if (shapes.length > MOST_SHAPES || shapes.some((shape) => shape.matches("use,image,foreignObject"))) return [];
    const paints2 = shapes.map(styleOf).flatMap(({ fill: fill2, stroke }) => [fill2, stroke].filter((paint) => paint !== "none"));
    return paints2.some((paint) => /^(?:url|context)/.test(paint)) ? [] : paints2.map(colourOf).filter(([, , , alpha]) => alpha > 0);
  }
  function inksOfFile(image) {
    let pixels2;
    try {
      pixels2 = pixelsOf2(SAMPLE_SIDE, SAMPLE_SIDE, (canvas2) => canvas2.drawImage(image, 0, 0, SAMPLE_SIDE, SAMPLE_SIDE));
    } catch {
      return [];
    }
    const inks = [];
    for (let at = 0; at < pixels2.length; at += 4) {
      const [red = 0, green = 0, blue = 0, alpha = 0] = pixels2.subarray(at, at + 4);
      if (alpha > 32) inks.push([red, green, blue, 1]);
    }
    return inks.length < SAMPLE_SIDE ** 2 ? inks : [];
  }

  // src/checks/content/invisible/in-page/suspects.ts
  var WORDS2 = /[\p{L}\p{N}]/u;
  var UNDRAWN2 = /^(?:script|style|noscript|option|title|textarea)$/;
  var WITH_VALUE = /^(?:submit|button|reset|text|search|email|url|tel|number)$/;
  var DISPLAY_TYPE = 56;
  function ownWords(element) {
    for (let child = element.firstChild; child; child = child.nextSibling)
      if (child.nodeType === Node.TEXT_NODE && WORDS2.test(child.data)) return child;
    return void 0;
  }
  function boxOf2(element) {
    const words = ownWords(element);
    return (words && textBoxes(words)[0]) ?? element.getBoundingClientRect();
  }
  function isEmptyStencil(element) {
    const stencil = [element, drawnParent(element)].find((part) => part && styleOf(part).backgroundClip === "text");
    return Boolean(
      stencil && styleOf(stencil).backgroundImage === "none" && colourOf(styleOf(stencil).backgroundColor)[3] === 0
    );
  }
  function asText(element, backdrops) {
    const isField = element instanceof HTMLInputElement && WITH_VALUE.test(element.type);
    const text = isField ? element.value : ownWords(element)?.data;
    if (!text || UNDRAWN2.test(element.localName) || !(element instanceof HTMLElement)) return void 0;
    const style = styleOf(element);
    const ink = colourOf(style.webkitTextFillColor);
    const backdrop = backdrops.of(element);
    if (!backdrop?.colours.every((below) => isAlike(over(ink, below), below)) || !isPainted(element)) return void 0;
    if (ink[3] < 0.5 && !isEmptyStencil(element)) return void 0;
    const isFaint = ink[3] > 0 && !backdrop.colours.some((below) => isAlike(ink, below, 2));
    return isFaint && Number.parseFloat(style.fontSize) >= DISPLAY_TYPE ? void 0 : { element, text: tidy(text, 50), ink, backdrop };
  }
  function asPicture(element, backdrops) {
    const backdrop = isPainted(element) ? backdrops.of(element) : void 0;
    const inks = backdrop ? inksOf(element) : [];
    const [ink] = inks;
    const isLost = inks.every((colour) => backdrop?.colours.every((below) => isAlike(colour, below)));
    return backdrop && ink && isLost ? { element, ink, backdrop } : void 0;
  }
  function suspectsIn(root, backdrops) {
    const elements = root === document.body ? allElements(document, false) : [root, ...root.querySelectorAll("*")];
    return [
      ...elements.flatMap((element) => asText(element, backdrops) ?? []),
      ...tellingPictures(root).flatMap((picture) => asPicture(picture, backdrops) ?? [])
    ];
  }

  // src/checks/content/invisible/in-page/trial.ts
  var MARK = "#f0f";
  var NOISE = 3;
  var DRESSES = {
    text: { gone: ["-webkit-text-fill-color", "transparent"], marked: ["-webkit-text-fill-color", MARK] },
    picture: { gone: ["opacity", "0"], marked: ["background", MARK] }
  };
  var isPicture = (element) => element.matches("img,svg");
  async function bringIntoView(selector) {
    findElement(selector)?.scrollIntoView({ block: "center", inline: "nearest", behavior: "instant" });
    await nextFrame();
  }
  function cropOf(selector) {
    finishAnimations();
    const element = findElement(selector);
    if (!element || !(isPicture(element) ? asPicture : asText)(element, new Backdrops())) return void 0;
    const box = intersection(boxOf2(element), { left: 0, top: 0, right: innerWidth, bottom: innerHeight });
    const { left, top, right, bottom } = box;
    return spans(box, 4) ? { x: left + scrollX, y: top + scrollY, width: right - left, height: bottom - top } : void 0;
  }
  var ownStyles = /* @__PURE__ */ new WeakMap();
  function dress(selector, how) {
    const element = findElement(selector);
    if (!element) return;
    if (!ownStyles.has(element)) ownStyles.set(element, element.style.cssText);
    element.style.cssText = `${ownStyles.get(element)};transition:none!important`;
    if (!how) return;
    const [property, value] = DRESSES[isPicture(element) ? "picture" : "text"][how];
    element.style.setProperty(property, value, "important");
  }
  async function differ(a, b) {
    const decode = async (file) => {
      const picture = await createImageBitmap(new Blob([Uint8Array.from(atob(file), (byte) => byte.charCodeAt(0))]));
      return pixelsOf2(picture.width, picture.height, (canvas2) => canvas2.drawImage(picture, 0, 0));
    };
    const [first, second] = await Promise.all([decode(a), decode(b)]);
    return first.some((value, at) => Math.abs(value - (second[at] ?? 0)) > ALIKE + NOISE);
  }

  // src/checks/content/invisible/in-page/index.ts
  var BACKGROUND_CLASS = /^(?:bg|from|background)-|(?:primary|secondary|accent|brand|dark|inverse|cta)$/;
  function sourceOf({ element, text }) {
    let source = element;
    const { color } = styleOf(element);
    for (let parent = drawnParent(source); text && parent && styleOf(parent).color === color; parent = drawnParent(parent))
      source = parent;
    return source;
  }
  function lostClassOf({ element, backdrop }, causes) {
    const isLost = (name) => BACKGROUND_CLASS.test(name) && !causes.mentions(`.${CSS.escape(name)}`);
    for (let part = element; part && part !== backdrop.owner; part = drawnParent(part)) {
      const lost = [...part.classList].find(isLost);
      if (lost) return lost;
    }
    return void 0;
  }
  function unseen(isRevealedOnly) {
    const backdrops = new Backdrops();
    const roots = isRevealedOnly ? revealedParts() : [document.body ?? document.documentElement];
    const suspects = roots.flatMap((root) => suspectsIn(root, backdrops));
    const causes = new StyleCauses();
    const excuses = new Excuses(causes);
    const describer = new Describer();
    const found = /* @__PURE__ */ new Map();
    let looks2 = 0;
    for (const suspect of suspects) {
      const { element, text, backdrop } = suspect;
      const source = sourceOf(suspect);
      const behind = backdrop.colours[0];
      const colours2 = { ink: hexOf(over(suspect.ink, behind)), backdrop: hexOf(behind) };
      const kind = [source.localName, source.classList, colours2.ink, colours2.backdrop, isMarked(element)].join();
      if (found.has(kind)) continue;
      if (++looks2 > LIMITS.colourSuspects) break;
      if (excuses.mayLookOtherwise(element, boxOf2(element), backdrop)) continue;
      if (text && excuses.isMeant(element, backdrop)) continue;
      found.set(kind, {
        element: describer.describe(element, "unseen"),
        source: describer.describe(source, "source"),
        text,
        ...colours2,
        inkRule: text && causes.declarationOf(source, "color"),
        backdropRule: causes.declarationOf(backdrop.owner, "background-color"),
        lostClass: lostClassOf(suspect, causes)
      });
    }
    return { found: [...found.values()], isCut: looks2 > LIMITS.colourSuspects };
  }

  // src/checks/content/leaks/in-page/index.ts
  var in_page_exports10 = {};
  __export(in_page_exports10, {
    newLeaks: () => newLeaks
  });

  // src/checks/content/leaks/in-page/signs/address.ts
  var VALUE = "undefined|null|NaN|\\[object(?: |%20|\\+)Object\\]|%5Bobject(?:%20|\\+)Object%5D";
  var IN_PATH = new RegExp(
    `(?:^|/|^(?:mailto|tel):|/@)(${VALUE})(?=$|/|\\.\\w{2,5}$|@)|(?<=[a-z\\d]{2})(undefined)(?=$|/|\\.\\w{2,5}$)`
  );
  var IN_PARAMETER = new RegExp(`[?&#]([\\w.[\\]-]{1,60})=(${VALUE})(?=$|[&#/]|%2F)`);
  var IN_FRAGMENT = new RegExp(`#(?:.*/)?(${VALUE})(?=$|[/?])`);
  var REFERENCE = /\/(?:dev|wiki|glossary|reference|global_objects|operators|keywords|types|tags?|tagged|package)\//i;
  var ADDRESS_HINT = /undefined|null|NaN|object/;
  function leakInAddress(written) {
    if (/^(?:data|blob|javascript):/i.test(written)) return void 0;
    const path = written.replace(/[?#].*/s, "");
    const [, segment, suffix] = IN_PATH.exec(path) ?? [];
    const inPath = segment ?? suffix;
    if (inPath && !REFERENCE.test(path)) return { value: inPath };
    const [, parameter = "", value] = IN_PARAMETER.exec(written) ?? [];
    if (value) return { value, parameter };
    const [, inFragment] = IN_FRAGMENT.exec(written) ?? [];
    return inFragment && (path === "" || written.includes("#/")) ? { value: inFragment, parameter: "#" } : void 0;
  }

  // src/checks/content/leaks/in-page/addresses.ts
  var ATTRIBUTES = ["href", "src", "srcset", "poster", "action", "style", "content"];
  var SUSPECTS = ATTRIBUTES.flatMap(
    (name) => ADDRESS_HINT.source.split("|").map((value) => `[${name}*=${value}]`)
  ).join();
  var NAMES_ADDRESS = /(?:^|:)(?:url|image)$/;
  var UNDRAWN3 = "link,meta,script,source";
  function addressesIn(element, attribute) {
    const value = element.getAttribute(attribute)?.trim() ?? "";
    if (attribute === "style") return [...value.matchAll(/url\(["']?([^"')]*)/g)].map(([, address = ""]) => address);
    if (attribute === "srcset") return value.split(/,\s+/).map((candidate) => candidate.replace(/\s+[\d.]+[wx]$/, ""));
    const name = element.getAttribute("property") ?? element.getAttribute("name") ?? "";
    return attribute !== "content" || NAMES_ADDRESS.test(name) ? [value] : [];
  }
  function* addressLeaks(root) {
    for (const element of root.querySelectorAll(SUSPECTS)) {
      if (element.closest(FOREIGN_SELECTOR) || !(element.matches(UNDRAWN3) || isShown(element))) continue;
      for (const written of ATTRIBUTES.flatMap((attribute) => addressesIn(element, attribute))) {
        const { value, parameter } = leakInAddress(written) ?? {};
        if (!value || isMeant(element, written, value)) continue;
        const address = { url: absolute(written, element), written, parameter };
        yield [{ kind: "address", text: value, before: "", after: "", place: "address", address }, element];
      }
    }
  }
  function isMeant(element, written, value) {
    const page = element.ownerDocument;
    if (written === "#null" || written.startsWith("#") && page.getElementById(written.slice(1))) return true;
    const label = element.localName === "a" ? labelOf(element) : element.matches(UNDRAWN3) ? page.title : "";
    const isNamed2 = label.toLowerCase().includes(value.toLowerCase());
    return isNamed2 || /\.html?(?:$|[?#])/.test(written) && value !== "undefined" && !written.includes(`=${value}`);
  }

  // src/checks/content/leaks/in-page/leak.ts
  var RULE_OF = {
    value: "content/leaked-value",
    address: "content/leaked-value",
    template: "content/unrendered",
    markdown: "content/unrendered",
    html: "content/unrendered",
    entity: "content/unrendered",
    key: "content/unrendered",
    tag: "content/unrendered",
    misread: "content/encoding",
    replaced: "content/encoding",
    escape: "content/encoding"
  };

  // src/checks/content/leaks/in-page/signs/encoding.ts
  function upperHalf(charset) {
    return new TextDecoder(charset).decode(Uint8Array.from({ length: 128 }, (_, index) => 128 + index));
  }
  var WESTERN = `\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178${upperHalf("latin1").slice(32)}`;
  var CYRILLIC = upperHalf("windows-1251");
  function misreadCharacter(half) {
    const bytes = (from, to) => `[${half.slice(from - 128, to - 127)}]`;
    const next = `[${half.slice(0, 64)}\x80-\x9F]`;
    return `(?:${bytes(194, 223)}${next}|${bytes(224, 239)}${next}{2}|${bytes(240, 240)}${next}{3})`;
  }
  function reread(text) {
    const half = /[А-я]/.test(text) ? CYRILLIC : WESTERN;
    const byteOf = (character) => half.includes(character) ? 128 + half.indexOf(character) : character.charCodeAt(0);
    const meant = new TextDecoder("utf-8", { ignoreBOM: true }).decode(Uint8Array.from(text, byteOf));
    return meant.includes("\uFFFD") && !text.includes("\xEF\xBF\xBD") ? void 0 : meant;
  }
  function strengthOfWestern({ text, before, after }) {
    const meant = reread(text);
    if (meant === void 0) return void 0;
    if (/^(?:â|ðŸ|ï[»¿¼¸]|á[º»])/.test(text) || [...meant].length > 1) return "sure";
    if (!/^[ÂÃÄÅÈ]/.test(text)) return void 0;
    const endsCapitals = /\p{Lu}$/u.test(before) && /[’”“»«…–—\u00A0®™]$/.test(text) && !/^\p{Ll}/u.test(after);
    const isLetterInWord = /\p{Ll}$/u.test(before) || /^\p{Ll}/u.test(after);
    return endsCapitals || !(/^[ÂÃ]/.test(text) || isLetterInWord) ? void 0 : "sure";
  }
  var ENCODING_HINT = new RegExp(`${misreadCharacter(WESTERN)}|[\u0420\u0421].[\u0420\u0421].[\u0420\u0421]|\u0432\u0402|\uFFFD|\\\\u`);
  var ENCODING_SIGNS = [
    {
      kind: "misread",
      pattern: new RegExp(`${misreadCharacter(WESTERN)}{1,40}`, "g"),
      topic: "\xC3",
      strength: strengthOfWestern
    },
    {
      kind: "misread",
      pattern: new RegExp(`(?:(?=[\u0420\u0421])${misreadCharacter(CYRILLIC)}){3,40}|(?=\u0432\u0402)${misreadCharacter(CYRILLIC)}`, "g"),
      topic: "\xC3",
      strength: ({ text }) => reread(text) === void 0 ? void 0 : "sure"
    },
    {
      kind: "replaced",
      pattern: /\uFFFD{1,40}/g,
      topic: "\uFFFD",
      strength: ({ before, after }) => /[\p{L}\d]$/u.test(before) || /^[\p{L}\d]/u.test(after) ? "sure" : "likely"
    },
    {
      kind: "escape",
      pattern: /(?<=\p{L})\\u[\da-fA-F]{4}|\\u[\da-fA-F]{4}(?=\p{Ll}{2})/gu,
      topic: "\\u",
      strength: () => "likely"
    }
  ];

  // src/checks/content/leaks/in-page/signs/sign.ts
  var LEAK_ASPECTS = { figures: "translation keys in place of figures", tags: "words that are taken for a tag" };
  function anyOf(words) {
    return `(?:${words.trim().split(/\s+/).join("|")})`;
  }
  function wordCount(text) {
    return text.match(/\p{L}{2,}/gu)?.length ?? 0;
  }
  function standsAlone({ before, after }) {
    return !/[\p{L}\d]/u.test(before + after);
  }

  // src/checks/content/leaks/in-page/signs/keys.ts
  var SECTION = new RegExp(
    `^${anyOf(`nav navbar navigation menu sidebar header footer hero home homepage landing common general global shared ui app pages?
    components? buttons? btn actions? labels? forms? fields? errors? validation messages? auth login signup register account profile
    settings dashboard checkout cart shop products? orders? pricing billing contact about search newsletter cookies? banner modal
    dialog onboarding faq blog i18n translations? lbl msg`)}$`
  );
  var WORDING = new RegExp(
    `^${anyOf(`title subtitle heading subheading headline tagline label placeholder description desc caption cta button btn tooltip
    hint intro greeting welcome copyright text message alt`)}$`
  );
  var ACTION = new RegExp(
    `^${anyOf(`submit save cancel close confirm next back previous more continue login logout signin signup subscribe required
    empty loading success home about contact pricing privacy terms`)}$`
  );
  var FILE_OR_HOST = new RegExp(
    `\\.${anyOf(`[a-z]{2} com org net edu gov int info biz dev app xyz site online store shop cloud tech blog page example test local
    localhost internal invalid html? xml json ya?ml toml ini conf cfg config env lock log txt csv tsv pdf docx? xlsx? pptx? zip tar
    png jpe?g gif svg webp avif ico mp[34] mov wav s?css less [mc]js [jt]sx vue svelte astro mdx php java cpp exe dll sql bak tmp map
    woff2? ttf psd fig sketch rst erb twig liquid properties service`)}$`,
    "i"
  );
  function strengthOfKey({ text, line }) {
    if (FILE_OR_HOST.test(text) || /^www\./.test(text)) return void 0;
    const words = text.split(/[.:_-]|(?<=[a-z])(?=[A-Z])/).map((word2) => word2.toLowerCase());
    const [first = "", last = ""] = [words[0], words.findLast((word2) => /\D/.test(word2))];
    const isDotted = /[.:]/.test(text);
    const hasSection = SECTION.test(first);
    const hasEnding = WORDING.test(last) || ACTION.test(last) && (hasSection || line.role === "control");
    if (hasSection && hasEnding) return isDotted && (words.length > 2 || line.role !== "text") ? "likely" : "doubtful";
    if (line.role === "text") return isDotted && hasEnding ? "doubtful" : void 0;
    if (!isDotted) return hasEnding && line.role === "control" ? "doubtful" : void 0;
    if (line.role === "control" && (hasEnding || hasSection && words.length > 2)) return "likely";
    return hasSection || hasEnding ? "doubtful" : void 0;
  }
  var DEED = /(?:ed|\.(?:read|write|create|update|delete|view|edit|list|manage|admin|paid|sent))$/;
  function strengthOfFigure({ text, line }) {
    if (!line.standing || line.role === "control" || FILE_OR_HOST.test(text) || DEED.test(text)) return void 0;
    const parts = text.split(".");
    const hasSection = SECTION.test(parts[0] ?? "");
    const isPhrase = /[a-z][_A-Z]/.test(parts.at(-1) ?? "");
    const signs = [hasSection, isPhrase, parts.length > 2].filter(Boolean).length;
    if (line.standing === "apart") return signs === 3 ? "doubtful" : void 0;
    if (signs === 3) return "likely";
    return signs === 2 && (hasSection || line.role === "text") ? "doubtful" : void 0;
  }
  var KEY_HINT = /^\s*[A-Za-z][\w-]*[.:_]\w[\w.-]*\s*(?:$|[|·–—*-])|issing|MISSING|\?\?\?|__MSG/;
  var KEY_SIGNS = [
    // What Rails, i18n-js, JSF, next-intl and browser extensions print for a key that they lack.
    {
      kind: "key",
      pattern: /[Tt]ranslation missing: [\w-]{2,8}\.[\w.]{1,120}|\[missing ["'][\w.-]{1,120}["'] translation\]|\?\?\?[\w.]{3,120}\?\?\?|MISSING_(?:MESSAGE|TRANSLATION)\b|__MSG_\w{1,80}__/g,
      strength: () => "sure"
    },
    {
      kind: "key",
      pattern: /^[A-Za-z][A-Za-z\d-]{1,40}(?:[.:_][A-Za-z\d][A-Za-z\d-]{0,40}){1,9}(?=$| \*$| [|·–—-] )/g,
      strength: strengthOfKey
    },
    {
      kind: "key",
      pattern: /^[a-z][\w-]{1,40}(?:\.[a-z][\w-]{0,40}){1,9}$/g,
      aspect: LEAK_ASPECTS.figures,
      strength: strengthOfFigure
    }
  ];

  // src/checks/content/leaks/in-page/signs/slots.ts
  var GREETING = new RegExp(
    `(?:^|\\W)${anyOf(`hello hi hey dear welcome(?:.back)? thanks thank.you good.(?:morning|afternoon|evening) (?:signed|logged).in.as
    (?:posted|written|sold|reviewed|created|published|updated|edited).(?:by|on) ^by hallo willkommen bonjour bienvenue hola ol\xE1 ciao`)},? $|\xA9 ?$`,
    "i"
  );
  var CURRENCY = /(?:\p{Sc}|\b(?:USD|EUR|GBP|CHF)) ?-?$/u;
  var UNIT = /^(?: ?(?:%|°|[€£¥₹])| ?(?:px|[kKMGT]B|kg|km|ms|USD|EUR|GBP|CHF)\b| ?\/ ?\d| (?:out )?of \d)/;
  var COUNTED = new RegExp(
    `^ (?:new |unread |more )?${anyOf(`items reviews comments messages notifications followers likes views stars points products
    orders guests nights votes seconds minutes mins? hours days weeks months years ago in.stock left remaining results.found per.\\w+`)}\\b`
  );
  var REFERENCE_LABEL = /\b(?:default|returns?|type|value|result|output|example|e\.g|syntax|usage|format|note|input)s?\W*$/i;
  function fillsSlot({ before, after }) {
    const isLabelled = /\p{L} ?: ?#?$/u.test(before) && wordCount(before) <= 3 && wordCount(after) === 0;
    return GREETING.test(before) || isLabelled && !REFERENCE_LABEL.test(before);
  }
  function isAmount({ before, after }) {
    return CURRENCY.test(before) || UNIT.test(after) || /\b(?:\d+ (?:of|to)|[Pp]age) $/.test(before);
  }
  function isCount({ after }) {
    return COUNTED.test(after);
  }

  // src/checks/content/leaks/in-page/signs/markup.ts
  var TAG = anyOf(
    "a b i u p em strong span div ul ol li h[1-6] img br hr small sup sub table tr td blockquote code button"
  );
  var ENTITY = anyOf(`amp lt gt quot apos nbsp copy reg trade [mn]dash hellip [lr][sd]quo [lr]aquo [lr]arr middot bull times euro
  pound deg szlig [a-zA-Z](?:acute|grave|uml|circ|tilde|cedil) #\\d{2,6} #x[\\da-fA-F]{2,5}`);
  var isPlaced = (match) => fillsSlot(match) || isAmount(match) || isCount(match);
  var likely = () => "likely";
  var doubtful = () => "doubtful";
  function isInPattern({ before, after }) {
    return /(?:[/\\=@^_]|\w[.-])$/.test(before) || /^(?:[/\\_@]|\.\w)/.test(after);
  }
  function strengthOfTag(match) {
    if (isInPattern(match)) return void 0;
    return isPlaced(match) ? "sure" : "likely";
  }
  function strengthOfBlank(match) {
    if (isInPattern(match) || /[\w$%]$/.test(match.before)) return void 0;
    if (isPlaced(match)) return "likely";
    return standsAlone(match) && !/[a-z]{2}/.test(match.text) ? void 0 : "doubtful";
  }
  var MARKUP_HINT = /[{<`]|%[\w(]|\*\*|__|~~|\]\(|&#?\w+;|## |^\s*# |:::|---|@Model|\[\w+ \w+=/;
  var MARKUP_SIGNS = [
    {
      kind: "template",
      pattern: /\$?\{\{\{?[-~]? ?[#/<>%]? ?[.$@]?[A-Za-z_][^{}]{0,120}\}\}\}?/g,
      topic: "{{",
      strength: strengthOfTag
    },
    { kind: "template", pattern: /\{%-? ?[a-z][^{}]{0,120}%\}/g, topic: "{%", strength: likely },
    { kind: "template", pattern: /<%[=-]? ?[^%<]{1,120}%>/g, topic: "<%", strength: strengthOfTag },
    { kind: "template", pattern: /<\?(?:php|=) [^?]{1,120}\?>/g, topic: "<?", strength: strengthOfTag },
    // Capitals are a shell's variable, which instructions name as a matter of course.
    { kind: "template", pattern: /\$\{ ?[a-z_][^{}]{0,80}\}/g, topic: "${", strength: strengthOfTag },
    { kind: "template", pattern: /[#%]\{[a-z_@][\w.]{0,60}\}/g, strength: strengthOfTag },
    { kind: "template", pattern: /\{\w{1,40}, ?(?:plural|select|number|date)\b[^}]{0,80}\}/g, strength: likely },
    {
      kind: "template",
      pattern: /%(?:VITE|REACT_APP|PUBLIC|NEXT_PUBLIC)_[A-Z_]{2,40}%|@Model\.\w{1,40}/g,
      strength: likely
    },
    {
      kind: "template",
      pattern: /\{(?:[a-z][\w.]{1,40}|\d)\}|%(?:\d\$|\(\w{1,30}\))?[sd](?![\w%])|__[A-Z][A-Z_]{2,40}__/g,
      strength: strengthOfBlank
    },
    {
      kind: "template",
      pattern: /\[[a-z][\w-]{2,30}(?: \w{1,20}=["”][^"”]{0,80}["”″]){1,5} ?\/?\]/g,
      strength: doubtful
    },
    {
      kind: "markdown",
      pattern: /(?<![\w*/])\*\*(?=[\p{L}\d$])[^*]{1,120}(?<![\s,(/])\*\*(?![\w*/])/gu,
      strength: likely
    },
    {
      kind: "markdown",
      pattern: /(?<!\w)__\p{L}+(?: \p{L}+){1,12}__(?!\w)|~~\p{L}[^~]{1,80}(?<! )~~/gu,
      strength: likely
    },
    {
      kind: "markdown",
      pattern: /(?<![\w\]])!?\[[^[\]]{1,120}\]\((?:https?:|mailto:|\.{0,2}\/|#|[\w/-]{1,80}\.[a-z]{2,4}\b)[^\s()]{0,300}\)/g,
      topic: "](",
      strength: likely
    },
    { kind: "markdown", pattern: /^#{2,6} \p{L}[^#]{0,40}/gu, topic: "## ", strength: likely },
    // "# of items" and "# Orders" head columns.
    {
      kind: "markdown",
      pattern: /^# \p{Lu}\p{Ll}+(?: \p{L}+){2,5}/gu,
      strength: ({ line }) => line.role === "text" ? "doubtful" : void 0
    },
    { kind: "markdown", pattern: /(?<!\S)```[a-z]{0,12}(?= |$)/g, topic: "```", strength: likely },
    {
      kind: "markdown",
      pattern: /(?<!\S)::: ?(?:note|tip|info|warning|danger|caution|details)\b/g,
      topic: ":::",
      strength: likely
    },
    { kind: "markdown", pattern: /\| ?:?-{3,40}:? ?\| ?:?-{3,40}:? ?\|/g, topic: "---", strength: likely },
    {
      kind: "html",
      pattern: new RegExp(`<(${TAG})(?: [a-z-]{1,30}=[^<>]{1,300})?>.{1,600}?</\\1>`, "g"),
      topic: "</",
      strength: likely
    },
    {
      kind: "html",
      pattern: new RegExp(`<${TAG} [a-z-]{1,30}=["'][^<>]{1,300}>`, "g"),
      topic: "</",
      strength: (match) => standsAlone(match) ? "doubtful" : "likely"
    },
    {
      kind: "html",
      pattern: new RegExp(`<br ?/?>|</${TAG}>|^<p>(?=\\p{L})`, "gu"),
      topic: "</",
      strength: ({ before, after }) => /[\p{L}.,!]$/u.test(before) || /^\p{L}/u.test(after) ? "likely" : "doubtful"
    },
    {
      kind: "entity",
      pattern: new RegExp(`&${ENTITY};`, "g"),
      // Alone, it is a row in a table of characters.
      strength: (match) => standsAlone(match) ? void 0 : "likely"
    }
  ];

  // src/checks/content/leaks/in-page/signs/values.ts
  var BEFORE_ADJECTIVE = new RegExp(
    `\\b${anyOf(`is are was were be been being becomes? remains? remained stays? left leaves? leaving considered an the any some
    otherwise still yet often also not but or and [a-z]+ly`)} $|\\b(?:leaves?|left|leaving|makes?) (?:\\w+ ){1,3}$`,
    "i"
  );
  var AFTER_ADJECTIVE = new RegExp(
    `^,? ${anyOf(`behaviou?rs? terms? periods? amounts? time length roles? scope boundaries territory areas? states? order symbols?
    references? variables? index offset results? errors? risks? goals? future concepts? words? or and`)}\\b|^(?: \\w+){1,2} behaviou?r`
  );
  var FUNCTION_WORD = /^ (?:on|at|as|in|to|of|for|from|by|with|has|is|was|will|today|\w+ed)\b/;
  var SAYS_NULL = /^(?:de|n[bno]|et|lb)\b/;
  function isInName({ before, after }) {
    return /(?:[\p{L}\d][._-]|[/\\=<@`_]|\w\(|::)$/u.test(before) || /^(?:[._-][\p{L}\d]|[/\\(=>_`@])/u.test(after);
  }
  function isPlaced2(match) {
    return isAmount(match) || fillsSlot(match);
  }
  function strengthOfUndefined(match) {
    const { before, after } = match;
    if (isAmount(match)) return "sure";
    if (isInName(match) || AFTER_ADJECTIVE.test(after)) return void 0;
    if (fillsSlot(match)) return "sure";
    if (BEFORE_ADJECTIVE.test(before))
      return /javascript|typescript|\bjs\b/i.test(match.line.text) ? "likely" : void 0;
    if (isCount(match)) return "sure";
    if (/\p{Ll}{3}s $/u.test(before) && FUNCTION_WORD.test(after)) return "doubtful";
    if (!/^ \p{Ll}/u.test(after) || FUNCTION_WORD.test(after)) return "likely";
    return wordCount(before + after) <= 7 ? "doubtful" : void 0;
  }
  function strengthOfNull(match) {
    const { before, after, line } = match;
    if (isInName(match)) return void 0;
    const endsPhrase = !/^ \p{L}/u.test(after) || FUNCTION_WORD.test(after);
    if (SAYS_NULL.test(line.lang)) return standsAlone(match) || endsPhrase && fillsSlot(match) ? "doubtful" : void 0;
    if (isAmount(match) || endsPhrase && fillsSlot(match)) return /: ?$/.test(before) ? "likely" : "sure";
    if (isCount(match)) return "likely";
    const isPartOfList = wordCount(before + after) > 0 && /(?:^|[,|·–—-] )$/.test(before) && /^(?:$|,| [|·–—-])/.test(after);
    const endsLabel = /(?:\b(?:of|for|from|in|at)|\p{Lu}\p{Ll}+) $/u.test(before) && wordCount(after) === 0;
    return standsAlone(match) || (isPartOfList || endsLabel) && wordCount(before + after) <= 5 ? "doubtful" : void 0;
  }
  function strengthOfNaN(match) {
    if (isAmount(match) || isCount(match)) return "sure";
    if (isInName(match)) return void 0;
    return fillsSlot(match) ? "sure" : "likely";
  }
  function strengthOfDate(match) {
    const { text, before, after, line } = match;
    if (/^ \p{L}/u.test(after) && !FUNCTION_WORD.test(after)) return void 0;
    if (/\b(?:please|enter|choose|pick|select|must|try|error)\b/i.test(line.text)) return void 0;
    if (fillsSlot(match)) return "sure";
    return text.includes("Date") || /\p{Ll} $/u.test(before) ? "likely" : "doubtful";
  }
  var unlessPlaced = (match) => isPlaced2(match) ? "sure" : "likely";
  var word = (source) => new RegExp(`(?<![\\p{L}\\d])(?:${source})(?![\\p{L}\\d])`, "gu");
  var VALUE_HINT = /undefined|null|NaN|Infinity|\[object |Invalid [Dd]ate|<n[io]|%!|0x|native code|System\./;
  var VALUE_SIGNS = [
    {
      kind: "value",
      pattern: word("(undefined|null|NaN)(?:[ /:.-]?\\1){1,5}"),
      strength: ({ text }) => text.startsWith("null") ? "doubtful" : "sure"
    },
    // Joined to its neighbour, as by `name + suffix`.
    {
      kind: "value",
      pattern: /(?<=[\p{L}\d]{2})undefined(?![\p{L}\d_(])|(?<![\p{L}\d_.])(?:undefined(?=\p{Lu}\p{Ll}|\d|px)|NaN(?=(?:px|[kKMG]B?|[mhd]|ms|kg|km|x)\b))/gu,
      strength: (match) => /[_./]\S*$/.test(match.before) ? void 0 : "likely"
    },
    { kind: "value", pattern: word("undefined"), strength: strengthOfUndefined },
    { kind: "value", pattern: word("null"), strength: strengthOfNull },
    { kind: "value", pattern: word("NaN"), strength: strengthOfNaN },
    {
      kind: "value",
      pattern: word("Infinity"),
      strength: ({ before, after }) => /\p{Sc}-?$/u.test(before) || after.startsWith("%") ? "sure" : void 0
    },
    { kind: "value", pattern: /\[object [A-Z]\w{2,30}\]/g, topic: "[object ", strength: unlessPlaced },
    { kind: "value", pattern: word("Invalid (?:DateTime|Date|date)"), strength: strengthOfDate },
    // What Go, Ruby, Python, .NET and a function print for want of a value.
    {
      kind: "value",
      pattern: /<no value>|<nil>|%![a-z]\([^()]{1,40}\)|#<[A-Z][\w:]{1,60}:0x[\da-f]{6,16}>|<[\w.]{1,80} object at 0x[\da-f]{6,16}>|System\.(?:Object\[\]|Collections\.Generic\.\w{1,20}`\d)|\{ \[native code\] \}/g,
      strength: (match) => isPlaced2(match) ? "sure" : "doubtful"
    }
  ];

  // src/checks/content/leaks/in-page/signs/index.ts
  var HINT = new RegExp(
    [VALUE_HINT, MARKUP_HINT, KEY_HINT, ENCODING_HINT].map(({ source }) => source).join("|")
  );
  var SIGNS = [...KEY_SIGNS, ...MARKUP_SIGNS, ...VALUE_SIGNS, ...ENCODING_SIGNS];
  var REACH = 160;
  var MOST_MATCHES = 20;
  var PROGRAMMING = new RegExp(
    `\\b${anyOf(`javascript typescript js json html xml css sql python php markdown unicode utf-?8 ieee mojibake charset encod(?:ed|ings?)
    decod\\w+ syntax templat(?:es?|ing) placeholders? variables? typeof booleans? strings? arrays? integers? floats? floating literals?
    operators? operands? expressions? arguments? parameters? functions? pars(?:e[sdr]?|ing) coerc\\w+ interpolat\\w+ escap(?:e[sd]|ing)
    entit(?:y|ies) compil\\w+ debug\\w* bugs? render(?:s|ed|ing)? evaluat\\w+ infinity not.a.number handlebars mustache jinja braces
    asterisks (?:merge|html|liquid).(?:tags?|fields?) vs versus`)}\\b`,
    "gi"
  );
  var EXPLAINING = new RegExp(
    `\\b${anyOf(`values? numbers? types? returns? returned returning results? defaults? errors? fix(?:e[sd]|ing)? means? words? tags?
    elements? characters? objects? property methods? code instead prints? printed shows? showed displays? displayed appears? becomes?
    yields? produces? gives? outputs? convert\\w* replace[sd]? inserts? writes? wrap use[sd]? using treat\\w* equals? compar\\w+ checks?
    handl\\w+ avoid\\w* why what how understanding example e\\.g such.as called saw seen seeing says?`)}\\b`,
    "gi"
  );
  var SENTENCE_WORDS = 3;
  var PROSE_WORDS = 6;
  function sightingsIn(line) {
    const { text } = line;
    const sightings = [];
    const taken = [];
    for (const sign of SIGNS) {
      let matches3 = 0;
      for (const { 0: found, index } of text.matchAll(sign.pattern)) {
        if (++matches3 > MOST_MATCHES) break;
        const end = index + found.length;
        if (taken.some(([from, to]) => index < to && end > from)) continue;
        const before = text.slice(Math.max(0, index - REACH), index).replace(/^.*\p{L}{2}[.!?] /u, "");
        const after = text.slice(end, end + REACH).replace(/(?<=[.!?]) \p{Lu}.*/u, "");
        const match = { text: found, before, after, line };
        const strength = sign.strength(match);
        if (!strength) continue;
        taken.push([index, end]);
        const { kind, aspect, topic = found } = sign;
        sightings.push({ ...match, kind, aspect, topic, strength: isMention(match, strength) ? "mention" : strength });
      }
    }
    return sightings;
  }
  function isMention({ text, before, after }, strength) {
    const rest = `${before} ${after}`.replaceAll(text, "");
    const count = (words2) => rest.match(words2)?.length ?? 0;
    const words = wordCount(rest);
    const opening = /(?:^|[ (])["“„«‘'`]([^"“”«»‘’'`]{0,30})$/.exec(before);
    const closing = /^([^"“”«»‘’'`]{0,30})["”“»’'`](?!\p{L})/u.exec(after);
    const isQuoted = opening !== null && closing !== null && words > wordCount(`${opening[1]} ${closing[1]}`);
    if (isQuoted && !/\b(?:results?|matches|found) for .$/i.test(before)) return true;
    const programming = count(PROGRAMMING);
    const explaining = words >= SENTENCE_WORDS && !isQuoted ? count(EXPLAINING) : 0;
    if (strength !== "sure") return programming + explaining > 0;
    return words >= SENTENCE_WORDS && programming * 2 + explaining >= 2;
  }
  function isLeak({ strength, topic, before, after, line }, page) {
    if (strength === "mention" || strength === "doubtful" && page.hasCode) return false;
    const isProse = wordCount(`${before} ${after}`) >= PROSE_WORDS || line.role === "name";
    return strength === "sure" && !isProse || !page.discusses(topic);
  }

  // src/checks/content/leaks/in-page/lines.ts
  var CODE = "code,pre,kbd,samp,tt,xmp";
  var VERBATIM = `${CODE},var,textarea,math,mjx-container,[contenteditable]:not([contenteditable=false]),.katex,.MathJax,.math,.hljs,.highlight,.code,.CodeMirror,.cm-editor,.monaco-editor,.ace_editor`;
  var UNREAD2 = `script,style,noscript,template,title,desc,metadata,${FOREIGN_SELECTOR}`;
  var CONTROL4 = "button,label,legend,summary,input,textarea,[role=button],[role=tab],[role=menuitem],.btn,.button";
  var NAME2 = "a,h1,h2,h3,h4,h5,h6,th,title,[role=heading]";
  var DESCRIPTIONS = 'meta:is([name=description i],[property="og:title"],[property="og:description"],[name="twitter:title"],[name="twitter:description"])';
  var ATTRIBUTES2 = [
    ["alt", "alt"],
    ["placeholder", "placeholder"],
    ["aria-label", "label"],
    ["title", "label"],
    ["label", "label"]
  ];
  var WITH_WORDS = `input,textarea,${ATTRIBUTES2.map(([name]) => `[${name}]`)}`;
  var HTML_TOOLTIP = "[data-html],[data-bs-html],[data-tippy-allowhtml]";
  var FIELD_TYPES = /^(?:text|search|email|url|tel|textarea)$/;
  var FIGURE_NAME = /\b(?:figure|stat|kpi|amount|total|number)\b/;
  var FIGURE_SIZE = 1.25;
  var NEIGHBOURS2 = 12;
  var LONGEST_LINE = 2e4;
  function* suspectLines(root, samples) {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      const { data } = node;
      const element = HINT.test(data) && drawnParent(node);
      if (!element || element.closest(UNREAD2)) continue;
      if (isVerbatim(element)) samples.push(data);
      else if (isSeen(element) && !isIconName(element))
        yield { ...lineOf(element, "text", textAround2(node)), own: tidied(data) };
    }
    for (const element of root.querySelectorAll(WITH_WORDS)) {
      for (const [text, place] of wordsOf(element)) {
        if (!HINT.test(text) || element.closest(UNREAD2) || element.closest(CODE) || !isSeen(element)) continue;
        yield lineOf(element, place, text);
      }
    }
  }
  function* headLines() {
    const title = document.querySelector("title:not(svg *)");
    if (title && HINT.test(document.title)) yield lineOf(title, "title", document.title);
    for (const meta of document.querySelectorAll(DESCRIPTIONS)) {
      const text = meta.getAttribute("content") ?? "";
      if (HINT.test(text) && !document.title.includes(text)) yield lineOf(meta, "description", text);
    }
  }
  function* wordsOf(element) {
    for (const [name, place] of ATTRIBUTES2) {
      const text = element.getAttribute(name);
      if (text && !(name === "title" && element.matches(HTML_TOOLTIP))) yield [text, place];
    }
    if (element.localName !== "input" && element.localName !== "textarea") return;
    const { type, value } = element;
    if (/^(?:submit|button|reset)$/.test(type)) yield [value, "label"];
    else if (FIELD_TYPES.test(type)) yield [value, "field"];
  }
  function lineOf(element, place, text) {
    const isNamed2 = place !== "text" || element.closest(NAME2);
    return {
      text: tidied(text),
      role: element.closest(CONTROL4) ? "control" : isNamed2 ? "name" : "text",
      lang: element.closest("[lang]")?.getAttribute("lang")?.toLowerCase() ?? "",
      standing: place === "text" && !/\s/.test(text.trim()) ? standingOf(element) : void 0,
      place,
      element
    };
  }
  function standingOf(element) {
    const sizeOf = (styled) => Number.parseFloat(styleOf(styled).fontSize);
    const isLarge = sizeOf(element) >= sizeOf(element.ownerDocument.body ?? element) * FIGURE_SIZE;
    if (isLarge || FIGURE_NAME.test(namesOf(element))) return "figure";
    return element.closest("td,li,dt,option,[role=cell],[role=gridcell],[role=row]") ? void 0 : "apart";
  }
  function tidied(text) {
    return text.slice(0, LONGEST_LINE).replace(/(?:[ \t\n\r]|(?<![^ -~])\u00A0)+/g, " ").replace(/^ | $/g, "");
  }
  function isSeen(element) {
    return isShown(element.closest("select") ?? element);
  }
  function isVerbatim(element) {
    if (element.closest(VERBATIM)) return true;
    const isFixedWidth = (styled) => /mono|courier|consolas|menlo/i.test(styleOf(styled).fontFamily);
    return isFixedWidth(element) && !isFixedWidth(element.ownerDocument.body ?? element);
  }
  function textAround2(node) {
    const isInline = (element) => element.localName !== "br" && /^(?:inline|contents)$/.test(styleOf(element).display);
    const side = (direction) => {
      const texts = [];
      for (let current = node; texts.length < NEIGHBOURS2; ) {
        const sibling = current[direction];
        const next = sibling ?? current.parentElement;
        const element = next?.nodeType === Node.ELEMENT_NODE ? next : void 0;
        if (!next || element && !isInline(element)) break;
        if (element?.localName === "a" && node.parentElement?.closest("a") && !texts.join("").trim() && sibling) break;
        if (sibling && sibling.nodeType !== Node.COMMENT_NODE) texts.push(sibling.textContent?.slice(0, 400) ?? "");
        current = next;
      }
      return texts;
    };
    return [...side("previousSibling").reverse(), node.data, ...side("nextSibling")].join("");
  }

  // src/checks/content/leaks/in-page/setting.ts
  var SPEAKS_OF_HTML = /\bHTML\s(?:\w+\s)?(?:markup|tags?|elements?|entit(?:y|ies))\b/;
  function settingOf(roots, samples, sightings) {
    const code = roots.flatMap((root) => [...root.querySelectorAll(CODE)].filter(({ localName }) => localName !== "kbd"));
    const mentions = sightings.filter(({ strength }) => strength === "mention");
    const discussed = new Map(mentions.map(({ topic }) => [topic, true]));
    let source;
    return {
      hasCode: code.length > 0,
      discusses(topic) {
        source ??= [...samples, ...code.map(({ textContent }) => textContent)].join("\n");
        if (!discussed.has(topic))
          discussed.set(
            topic,
            source.includes(topic) || topic === "</" && SPEAKS_OF_HTML.test(document.body.innerText)
          );
        return discussed.get(topic) === true;
      }
    };
  }
  function isNamedAfter({ text, kind }, { element, place }) {
    const words = text.toLowerCase().match(/[a-z]+/g);
    if (!words || kind !== "value" && kind !== "key") return false;
    const heading = element.closest("h1,h2,h3,h4,h5,h6");
    const slugs = [
      element.closest("a")?.getAttribute("href"),
      heading?.id,
      heading?.parentElement?.id,
      (place === "title" || heading?.localName === "h1") && location.pathname
    ];
    const name = new RegExp(`(?<![a-z])${words.join("[^a-z]*")}(?![a-z])`, "i");
    return slugs.some((slug) => slug && name.test(slug.replace(/\?[^#]*/, "")));
  }

  // src/checks/content/leaks/in-page/swallowed.ts
  var BLANK_NAME = /^(?:your|my|insert)-|-(?:name|id|key|token|url|path|here)$/;
  var ARGUMENT = /^(?:dir|address|source|option|output|data|time)$/;
  var MARKUP = /:|^(?:noindex|nofollow|content|shadow|spacer|blink|image)$/;
  var CONTEXT = 60;
  function isNoElement(element) {
    const name = element.localName;
    if (element instanceof HTMLUnknownElement) return !MARKUP.test(name);
    if (ARGUMENT.test(name)) return element.parentElement?.matches(CODE) === true;
    return name.includes("-") && !element.matches(":defined") && (BLANK_NAME.test(name) || element.closest(CODE) !== null);
  }
  function isStray(element) {
    const inner = element.textContent ?? "";
    if ([...element.attributes].some(({ value }) => value !== "")) return false;
    if (inner === "" ? element.childElementCount > 0 : element.nextSibling || /^[\p{L}\p{N}]/u.test(inner)) return false;
    const isInSentence = element.previousSibling instanceof Text && /\S/.test(element.previousSibling.data);
    return isInSentence || element.closest(CODE) !== null;
  }
  function swallowedWords(elements) {
    const causes = new StyleCauses();
    return elements.filter(isNoElement).flatMap((element) => {
      let holder = element.parentElement;
      while (holder && isNoElement(holder)) holder = holder.parentElement;
      if (!holder || !isStray(element) || !isShown(holder)) return [];
      const isStyled = !ARGUMENT.test(element.localName) && (styleOf(element).display !== "inline" || causes.mentions(element.localName));
      if (isStyled) return [];
      const before = (element.previousSibling?.textContent ?? "").replace(/\s+/g, " ");
      const after = tidy(element.textContent || element.nextSibling?.textContent, CONTEXT).replace(/\S*…$/, "\u2026");
      const leak = {
        kind: "tag",
        text: `<${[element.localName, ...element.getAttributeNames()].join(" ")}>`,
        // Whole words alone, since the piece of a secret would not be known for one.
        before: before.length > CONTEXT ? before.slice(-CONTEXT).replace(/^\S*\s?/, "\u2026") : before,
        after,
        place: "text",
        aspect: LEAK_ASPECTS.tags
      };
      return [[leak, holder]];
    });
  }

  // src/checks/content/leaks/in-page/index.ts
  var CONTEXT2 = 60;
  var told = /* @__PURE__ */ new Set();
  var toldOfRule = /* @__PURE__ */ new Map();
  function newLeaks() {
    const elements = allElements();
    const roots = [...documentsOf(elements), ...elements.flatMap(({ shadowRoot }) => shadowRoot ?? [])];
    let { found, isCut } = textLeaks(roots);
    const describer = new Describer();
    const leaks = [];
    for (const [leak, element] of [
      ...found,
      ...swallowedWords(elements),
      ...roots.flatMap((root) => [...addressLeaks(root)])
    ]) {
      const key = JSON.stringify([leak, element.localName, element.getAttribute("class"), isMarked(element)]);
      if (told.has(key)) continue;
      const rule = RULE_OF[leak.kind];
      const rank = toldOfRule.get(rule) ?? 0;
      isCut ||= rank >= LIMITS.leaksPerPage;
      if (rank >= LIMITS.leaksPerPage) continue;
      told.add(key);
      toldOfRule.set(rule, rank + 1);
      leaks.push({ ...leak, element: leak.place === "title" ? void 0 : describer.describe(element, rule) });
    }
    return { leaks, isCut };
  }
  function textLeaks(roots) {
    const samples = [];
    const seen = [];
    let lines = 0;
    for (const source of [headLines(), ...roots.map((root) => suspectLines(root, samples))]) {
      for (const line of source) {
        if (++lines > LIMITS.suspectTexts) break;
        for (const sighting of sightingsIn(line))
          if (belongsTo(sighting, line)) seen.push([weighed(sighting, line), line]);
      }
    }
    const isCut = lines > LIMITS.suspectTexts;
    if (seen.length === 0) return { found: [], isCut };
    const sightings = seen.map(([sighting]) => sighting);
    const setting = settingOf(roots, samples, sightings);
    const found = seen.filter(([sighting]) => isLeak(sighting, setting)).map(toFound);
    return { found: withoutEchoes(found), isCut };
  }
  function belongsTo(sighting, { own, place }) {
    if (place === "field") return sighting.kind === "value" || sighting.kind === "misread";
    const { text } = sighting;
    return own === void 0 || own.includes(text) || text.startsWith(own.slice(own.lastIndexOf(text.slice(0, 2))));
  }
  function weighed(sighting, line) {
    const isTerm = line.own === sighting.text && line.element.matches("em,i,dfn,q,cite") && !standsAlone(sighting);
    return isNamedAfter(sighting, line) || isTerm && sighting.strength !== "sure" ? { ...sighting, strength: "mention" } : sighting;
  }
  function toFound([{ kind, text, before, after, strength, aspect }, { place, element }]) {
    const context = {
      before: before.length > CONTEXT2 ? before.slice(-CONTEXT2).replace(/^\S*\s?/, "\u2026") : before,
      after: after.length > CONTEXT2 ? after.slice(0, CONTEXT2).replace(/\s?\S*$/, "\u2026") : after
    };
    const charset = RULE_OF[kind] === "content/encoding" ? element.ownerDocument.characterSet : void 0;
    const mayBeWord = strength !== "sure" && /^(?:undefined|null)$/.test(text);
    return [{ kind, text, ...context, place, charset, mayBeWord, aspect }, element.closest("select") ?? element];
  }
  function withoutEchoes(found) {
    const kindsOf = /* @__PURE__ */ new Map();
    const ordered = found.toSorted(([a], [b]) => Number(a.place !== "text") - Number(b.place !== "text"));
    return ordered.filter(([{ kind, text, charset }, element]) => {
      const isWholePage = kind === "misread" && charset !== "UTF-8" && !isMarked(element);
      const owner = isWholePage ? element.ownerDocument : element;
      const kinds = kindsOf.get(owner) ?? /* @__PURE__ */ new Set();
      kindsOf.set(owner, kinds);
      const key = kind === "value" ? text : kind === "entity" ? "html" : kind;
      return !kinds.has(key) && kinds.add(key);
    });
  }

  // src/checks/content/leftovers/in-page/index.ts
  var in_page_exports11 = {};
  __export(in_page_exports11, {
    newLeftovers: () => newLeftovers
  });

  // src/browser/in-page/samples.ts
  var SAMPLE_NAME = /(?:^|[\s-])(?:examples?|demos?|specimen|playground|sandbox|component-preview)(?:$|[\s-])/;
  function isInSample(element) {
    for (let part = element; part && !part.matches("body,main"); part = part.parentElement)
      if (SAMPLE_NAME.test(namesOf(part))) return true;
    return false;
  }

  // src/checks/content/leftovers/in-page/signs.ts
  var MARKER = /(?<![<\w])<{7} [\w./(-]+|(?<![>\w])>{7} [\w./(-]+/;
  var GIT_MARKER = /(?<!<)<{7} (?:HEAD|Updated upstream)|(?<!>)>{7} (?:[\da-f]{7,40}\b|Stashed changes|(?:origin|refs)\/)/;
  var WHOLE_CONFLICT = /<{7} [\s\S]{0,20000}?(?<!=)={7}(?!=)[\s\S]{0,20000}?>{7} /;
  var CONFLICT_WORD = /[ck]onfli[ckt]|конфл[иі]кт|冲突|衝突|競合|コンフリクト|충돌/i;
  var MERGE_WORD = /\b(?:merg(?:e[sd]?|ing)|git|rebas\w+|markers?|diff3?|svn|mercurial)\b/i;
  var LATIN = /\b(?:lorem,? ipsum|dolor,? sit,? amet|consectetue?r,? adipi?si?cing|ut enim ad minim|duis aute irure|excepteur sint occaecat|sed ut perspiciatis)\b/i;
  var BLANK = /^\[?(?:(?:insert|your) (?:\w+ )?(?:text|title|headline|heading|content|description|tagline) here|(?:your )?(?:text|title|headline|heading|content|description) goes here)[.!\]]?$/i;
  var NOTE = /\[(?:TODO|FIXME)\b:? [^[\]]{3,120}\]/;
  var NOTE_WORD = /\b(?:to-?dos?|fixmes?)\b/i;
  var BLURB = /lorem ipsum (?:is simply dummy text|has been the industry)[^.]*|containing lorem ipsum passages[^.]*|(?:versions|passages|point) of (?:using )?lorem ipsum[^.]*/gi;
  var PLAIN_WORD = "(?:is|was|the|of|as|with|about|use[sd]?|using|and|or|why|what|from|for|than|text|generator|ist|der|das|und|le|du|el|es)";
  var SPEAKS_OF_FILLER = new RegExp(
    `\\b${PLAIN_WORD} ["\u201C'\u2018]?lorem ipsum(?!,? dolor)|lorem ipsum["\u201D'\u2019]?[,:]? ${PLAIN_WORD}\\b|["\u201C'\u2018]lorem ipsum["\u201D'\u2019]|\\b(?:placeholder|filler|dummy) (?:text|copy)\\b|blindtext|faux-texte`,
    "i"
  );
  var HINT2 = new RegExp(
    `<{7} |>{7} |${LATIN.source}|${NOTE.source}|(?:text|title|headline|heading|content|description|tagline) (?:goes )?here`,
    "i"
  );
  function conflictIn(passage, isCode, page) {
    const [marker2] = MARKER.exec(passage) ?? [];
    if (!marker2) return void 0;
    const prose2 = `${page.title} ${page.text}`.replace(new RegExp(MARKER, "g"), "");
    const [isGits, isWhole] = [GIT_MARKER.test(passage), WHOLE_CONFLICT.test(page.text)];
    const topics = [CONFLICT_WORD, MERGE_WORD].filter((topic) => topic.test(prose2)).length;
    if (isCode) return isGits && isWhole && topics === 0 ? marker2 : void 0;
    return (isGits || isWhole) && topics < 2 ? marker2 : void 0;
  }
  function fillerIn(passage, isCode, page) {
    if (isCode) return void 0;
    const line = passage.replace(/\s+/g, " ").trim();
    if (BLANK.test(line)) return page.code ? void 0 : line;
    const [note] = NOTE.exec(line) ?? [];
    if (note) return NOTE_WORD.test(`${page.title} ${page.code}`) ? void 0 : note;
    const [words] = LATIN.exec(line) ?? [];
    if (!words || LATIN.test(page.code)) return void 0;
    const isTopic = SPEAKS_OF_FILLER.test(page.title) || SPEAKS_OF_FILLER.test(page.text.replace(BLURB, ""));
    return isTopic ? void 0 : words;
  }
  function leftoverIn(passage, isCode, page) {
    const marker2 = conflictIn(passage, isCode, page);
    if (marker2) return { kind: "conflict", mark: marker2 };
    const filler = fillerIn(passage, isCode, page);
    return filler ? { kind: "filler", mark: filler } : void 0;
  }

  // src/checks/content/leftovers/in-page/index.ts
  var told2 = /* @__PURE__ */ new Set();
  var weighed2 = /* @__PURE__ */ new WeakSet();
  var weighings = 0;
  function* hintedTexts() {
    const shadows = allElements(document, false).flatMap(({ shadowRoot }) => shadowRoot ?? []);
    for (const root of [document.body ?? document.documentElement, ...shadows]) {
      if (!HINT2.test(root.textContent ?? "")) continue;
      const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
      for (let node = walker.nextNode(); node; node = walker.nextNode()) {
        const element = !weighed2.has(node) && HINT2.test(node.data) && drawnParent(node);
        if (element && !element.closest(`${UNREAD2},[lang=la],textarea`) && isShown(element)) yield [node, element];
      }
    }
  }
  function surroundings() {
    const textOf = (selector) => [...document.querySelectorAll(selector)].map(({ textContent }) => textContent).join("\n");
    return {
      title: `${document.title}
${textOf("h1")}`,
      text: (document.body?.innerText ?? "").slice(0, LIMITS.textPerPage),
      code: textOf(CODE)
    };
  }
  function newLeftovers() {
    const describer = new Describer();
    const found = [];
    let page;
    for (const [node, element] of hintedTexts()) {
      const isMarker = /<{7}|>{7}/.test(node.data);
      const key = [isMarker || [element.localName, element.classList, tidy(node.data, 30)], isMarked(element)].join();
      if (told2.has(key)) continue;
      if (++weighings > LIMITS.leaksPerPage) return { found, isCut: true };
      weighed2.add(node);
      page ??= surroundings();
      const leftover = leftoverIn(node.data, isVerbatim(element), page);
      if (!leftover || leftover.kind === "filler" && isInSample(element)) continue;
      told2.add(key);
      const passage = tidy(node.data.slice(Math.max(0, node.data.indexOf(leftover.mark))), 120).replace(/\s\S*…$/, " \u2026");
      found.push({ ...leftover, passage, element: describer.describe(element, leftover.kind) });
    }
    return { found, isCut: false };
  }

  // src/checks/content/reloads/in-page/index.ts
  var in_page_exports12 = {};
  __export(in_page_exports12, {
    awaitsWorker: () => awaitsWorker,
    reloadSigns: () => reloadSigns
  });

  // src/checks/content/reloads/in-page/signs.ts
  var RELOAD = /\blocation\.reload\b|\bhistory\.go\(0?\)|\blocation(?:\.href)? ?(?:=|\.(?:replace|assign)\() ?(?:\w+\.)?location\b/;
  function mayReloadByTimer(source) {
    return RELOAD.test(source) && /\bset(?:Timeout|Interval)\b/.test(source);
  }

  // src/checks/content/reloads/in-page/index.ts
  function reloadSigns() {
    const meta = document.querySelector("meta[http-equiv=refresh i]:not(noscript *)");
    const [, seconds, target = ""] = /^\s*([\d.]+)\s*(?:[;,]\s*(?:url\s*=\s*)?['"]?([^'"]*))?/i.exec(meta?.content ?? "") ?? [];
    const next = URL.parse(target.trim(), target.trim() ? document.baseURI : location.href);
    const isOwn = seconds !== void 0 && !next?.hash && next?.href === location.href.replace(/#.*/, "");
    return {
      refreshSeconds: isOwn ? Number(seconds) : void 0,
      mayReload: [...document.scripts].some(({ text }) => mayReloadByTimer(text))
    };
  }
  async function awaitsWorker() {
    const registrations = await navigator.serviceWorker?.getRegistrations().catch(() => []);
    return Boolean(registrations?.length);
  }

  // src/checks/layout/in-page/index.ts
  var in_page_exports13 = {};
  __export(in_page_exports13, {
    layoutFaults: () => layoutFaults
  });

  // src/checks/layout/in-page/collapsed.ts
  var TOUCH = 4;
  var MOST_INK = 200;
  var MOST_CANDIDATES = 500;
  function findCollapsed() {
    const faults = [];
    const candidates = allElements(document, false).filter(hasCollapsed).slice(0, MOST_CANDIDATES);
    for (const element of candidates) {
      if (faults.some((fault) => fault.element.contains(element))) continue;
      const spill = spillOf(element);
      if (spill.length === 0) continue;
      const lowest = Math.max(...spill.map(({ bottom }) => bottom));
      const victim = shownInk(inkAfter(element), lowest).find(({ box }) => spill.some((spilt) => overlaps(spilt, box)));
      if (!victim) continue;
      const pixels2 = Math.round(lowest - element.getBoundingClientRect().top);
      faults.push({ kind: "collapsed", element, pixels: pixels2, victim: tidy(victim.text, 60) || `<${victim.owner.localName}>` });
    }
    return faults;
  }
  function hasCollapsed(element) {
    if (!element.hasChildNodes() && !element.shadowRoot) return false;
    const spills = element.clientHeight === 0 ? element.scrollHeight > TOUCH : element.clientWidth === 0 && element.scrollWidth > TOUCH;
    if (!spills) return false;
    const style = styleOf(element);
    const isAnchor = isOutOfFlow(style) || style.position === "sticky";
    return style.overflowX === "visible" && style.overflowY === "visible" && style.display !== "inline" && !isAnchor;
  }
  function spillOf(element) {
    const floats = (inner) => inner !== null && inner !== element && (styleOf(inner).float !== "none" || floats(drawnParent(inner)));
    const ink = shownInk(inkInFlow(element));
    const floating = ink.filter(({ owner }) => floats(owner)).map(({ box }) => box);
    const inFlow = ink.filter(({ owner }) => !floats(owner)).map(({ box }) => box);
    return inFlow.length > 0 ? [inFlow.reduce(union), ...floating] : floating;
  }
  function overlaps(a, b) {
    return spans(intersection(a, b), TOUCH);
  }
  function shownInk(source, lowest = Number.POSITIVE_INFINITY) {
    const shown = [];
    let seen = 0;
    for (const ink of source) {
      if (++seen > MOST_INK) break;
      if (ink.box.top >= lowest) continue;
      const box = visiblePart(ink);
      if (spans(box, TOUCH)) shown.push({ ...ink, box });
    }
    return shown;
  }
  function* inkAfter(element) {
    for (let current = element, parent = drawnParent(current); parent; current = parent, parent = drawnParent(current)) {
      let isAfter = false;
      for (const sibling of drawnChildren(parent)) {
        if (isAfter) yield* inkInFlow(sibling);
        isAfter ||= sibling === current;
      }
      if (isOutOfFlow(styleOf(parent))) return;
    }
  }

  // src/checks/layout/in-page/overflow.ts
  var TOLERANCE = 2;
  var CUT_TOLERANCE = 6;
  var WIDER_STILL = 40;
  var MOST_OF_A_KIND = 10;
  var MOVES_BY_DESIGN = /carousel|slider|slides?\b|swiper|marquee|ticker|off-?canvas|drawer/i;
  function findOverflow() {
    const { documentElement: root, body } = document;
    if (!body) return [];
    const width = root.clientWidth;
    const owner = viewportOverflowOwner();
    const isCutting = (element) => /hidden|clip/.test(styleOf(element).overflowX);
    const bodyContains = owner !== body && styleOf(body).overflowX !== "visible";
    const scrollWidth = Math.max(document.scrollingElement?.scrollWidth ?? 0, bodyContains ? body.scrollWidth : 0);
    if (scrollWidth <= width + TOLERANCE) return [];
    const isCut = bodyContains ? isCutting(body) : isCutting(owner);
    const isRightToLeft = styleOf(body).direction === "rtl";
    const excess = (box) => isRightToLeft ? -(box.left + scrollX) : box.right + scrollX - width;
    const faults = [];
    const kinds = /* @__PURE__ */ new Map();
    const covered = /* @__PURE__ */ new Map();
    for (const element of allElements(document, false)) {
      const parent = drawnParent(element);
      const margin = (parent && covered.get(parent)) ?? 0;
      if (margin > 0) covered.set(element, margin);
      if (margin === Number.POSITIVE_INFINITY) continue;
      const beyond2 = (box) => excess(box) - margin;
      const reached = Math.round(reach(element, beyond2));
      if (reached <= TOLERANCE) continue;
      const pixels2 = reached + margin;
      const isWrapper = !isCut && excess(element.getBoundingClientRect()) >= pixels2 - 1;
      covered.set(element, isWrapper ? pixels2 + WIDER_STILL : Number.POSITIVE_INFINITY);
      if (pixels2 <= CUT_TOLERANCE && !isPainted(element)) continue;
      const victim = isCut ? cutText(element, excess) : void 0;
      if (isCut && !victim) continue;
      const textBlock = textBlockOf(element, beyond2);
      const kind = kindOf(textBlock ?? element);
      const rank = kinds.get(kind) ?? 0;
      kinds.set(kind, rank + 1);
      if (rank < MOST_OF_A_KIND)
        faults.push({ kind: isCut ? "clipped" : "overflow", element, textBlock, pixels: pixels2, victim, isNested: margin > 0 });
    }
    if (covered.size > 0 || isCut) return faults;
    return [{ kind: "overflow", element: innermostOverflowing(body), pixels: scrollWidth - width }];
  }
  function kindOf(element) {
    return [element.localName, element.getAttribute("id"), element.classList, element.parentElement?.classList].join();
  }
  function reach(element, excess) {
    const box = element.getBoundingClientRect();
    let pixels2 = box.width > 0 && box.height > 0 ? excess(box) : 0;
    const mayLeak = element.scrollWidth > element.clientWidth && pixels2 <= TOLERANCE;
    if (mayLeak && (element === document.body || !clipsSideways(element))) {
      const texts = [...element.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE);
      pixels2 = texts.flatMap(textBoxes).reduce((most, line) => Math.max(most, excess(line)), 0);
    }
    if (pixels2 <= TOLERANCE || !element.checkVisibility()) return 0;
    const { chain, pinned } = containers(element);
    return pinned || chain.some((container) => container !== element && clipsSideways(container)) ? 0 : pixels2;
  }
  function textBlockOf(element, excess) {
    const isInline = (inner) => /^(?:inline|contents)$/.test(styleOf(inner).display);
    if (!element.textContent?.trim() || element.querySelector("img,svg,video,canvas,iframe")) return void 0;
    if (!isInline(element) && excess(element.getBoundingClientRect()) > TOLERANCE) return void 0;
    let block = element;
    for (let parent = drawnParent(block); parent && isInline(block); parent = drawnParent(block)) block = parent;
    return block;
  }
  function cutText(element, excess) {
    const box = element.getBoundingClientRect();
    if (excess(box) >= box.width * 0.9 && element.localName !== "td" && isMovedAside(element)) return void 0;
    for (const container of containers(element).chain) {
      const style = styleOf(container);
      const isDecoration = container.getAttribute("aria-hidden") === "true" || container.hasAttribute("inert");
      const isAnimated = container.getAnimations().length > 0 || container === element && isTransformed(style);
      if (isDecoration || isAnimated || MOVES_BY_DESIGN.test(container.getAttribute("class") ?? "")) return void 0;
    }
    for (const ink of inkInFlow(element)) {
      if (ink.text && excess(visiblePart(ink)) > CUT_TOLERANCE && visiblePart(ink).right > visiblePart(ink).left)
        return tidy(ink.text, 60);
    }
    return void 0;
  }
  function isMovedAside(element) {
    const style = styleOf(element);
    const fillsViewport = element.getBoundingClientRect().width >= document.documentElement.clientWidth * 0.75;
    return isOutOfFlow(style) || style.position === "relative" || fillsViewport || element.previousElementSibling === null;
  }
  function innermostOverflowing(element) {
    const child = [...element.children].find(
      (inner) => inner.scrollWidth > inner.clientWidth + TOLERANCE && !clipsSideways(inner)
    );
    return child ? innermostOverflowing(child) : element;
  }

  // src/checks/layout/in-page/index.ts
  var SIZED_INLINE = '[style*="width"],[style*="left"],[style*="translate"],canvas[width],svg[width]';
  function layoutFaults(viewport2) {
    finishAnimations();
    const describer = new Describer();
    return [...findOverflow(), ...findCollapsed()].map(({ element, textBlock, ...fault }) => ({
      ...fault,
      viewport: viewport2,
      element: describer.describe(element, fault.kind),
      textBlock: textBlock && describer.describe(textBlock, "block"),
      inlineSized: element.matches(SIZED_INLINE) || element.querySelector(SIZED_INLINE) !== null
    }));
  }

  // src/checks/layout/obscured/in-page/index.ts
  var in_page_exports14 = {};
  __export(in_page_exports14, {
    endangered: () => endangered,
    isUnderBar: () => isUnderBar,
    menuOpenedBy: () => menuOpenedBy,
    noteEntries: () => noteEntries,
    placeOf: () => placeOf
  });

  // src/checks/layout/painted/in-page/legible.ts
  var FAINT = 0.3;
  var NO_PROSE = ".katex,.MathJax,.CodeMirror,.cm-editor,.monaco-editor,.ace_editor,.leaflet-container,.mapboxgl-map,.maplibregl-map,.gm-style,.textLayer";
  function ancestry(element) {
    const chain = [];
    for (let current = element; current; current = drawnParent(current)) chain.push(current);
    return chain;
  }
  function blockOf2(element) {
    return ancestry(element).find((current) => !/^(?:inline|contents)$/.test(styleOf(current).display)) ?? element;
  }
  function alphaOf(color) {
    return Number(/(?:^rgba\(.*,|\/) ([\d.]+)\)$/.exec(color)?.[1] ?? 1);
  }
  function isTurned({ transform, rotate, writingMode }) {
    if (rotate !== "none" && rotate !== "0deg" || writingMode !== "horizontal-tb") return true;
    if (transform === "none") return false;
    const { a, b, c, d } = new DOMMatrix(transform);
    return a <= 0 || d <= 0 || Math.abs(b) > 0.01 || Math.abs(c) > 0.01;
  }
  var Legibility = class {
    opacities = /* @__PURE__ */ new Map();
    verdicts = /* @__PURE__ */ new Map();
    isLegible(owner) {
      let verdict = this.verdicts.get(owner);
      if (verdict === void 0) {
        const { webkitTextFillColor: fill2, backgroundClip } = styleOf(owner);
        const alpha = backgroundClip === "text" ? 1 : alphaOf(fill2);
        verdict = isPainted(owner) && alpha * this.opacityOf(owner) >= FAINT && !owner.closest(NO_PROSE) && !isIconName(owner);
        this.verdicts.set(owner, verdict);
      }
      return verdict;
    }
    /** 0 for what is turned, masked, blurred or on the move, since no measure of that holds. */
    opacityOf(element) {
      if (!element) return 1;
      let opacity = this.opacities.get(element);
      if (opacity === void 0) {
        const style = styleOf(element);
        const isMasked = style.clipPath !== "none" || isOutOfFlow(style) && style.clip !== "auto";
        const isMoving2 = element.getAnimations().some(({ playState }) => playState !== "finished");
        const isUnsure = isMasked || isMoving2 || isTurned(style) || style.filter.includes("blur");
        opacity = isUnsure ? 0 : Number(style.opacity) * this.opacityOf(drawnParent(element));
        this.opacities.set(element, opacity);
      }
      return opacity;
    }
  };

  // src/checks/layout/painted/in-page/covers.ts
  var LEVELS = { background: -0.75, float: -0.5, inline: -0.25 };
  var PICTURES2 = /^(?:img|video|canvas|iframe|svg)$/;
  var VEIL = 0.4;
  function holds2({ left, top, right, bottom }, [x, y]) {
    return x >= left && x <= right && y >= top && y <= bottom;
  }
  var Covers = class {
    boxes;
    /** Whether something opaque lies over the text of either element at a point. */
    hidesEither(a, b, point) {
      const texts = [a, b].map((owner) => stepsTo(owner, LEVELS.inline));
      const [aboveA, aboveB] = [ancestry(a), ancestry(b)];
      const hides2 = (element) => {
        if (aboveA.includes(element) && aboveB.includes(element)) return false;
        const level = coverLevel(element);
        if (level === void 0) return false;
        const steps2 = stepsTo(element, level);
        const hidden = texts.filter((text) => isAbove(steps2, text)).length;
        if (hidden === 0 || hidden === 2 && containers(element).pinned) return false;
        return holds2(visiblePart({ box: element.getBoundingClientRect(), owner: element, text: "" }), point);
      };
      if ([...aboveA, ...aboveB].some(hides2)) return true;
      this.boxes ??= allElements(document, false).map((element) => [element, element.getBoundingClientRect()]);
      return this.boxes.some(([element, box]) => holds2(box, point) && hides2(element));
    }
  };
  function paintsOver(upper, lower) {
    return isAbove(stepsTo(upper, LEVELS.background), stepsTo(lower, LEVELS.background));
  }
  function coverLevel(element) {
    if (!isPainted(element) || Number(styleOf(element).opacity) < VEIL) return void 0;
    const isOpaque3 = (style) => style.backgroundClip !== "text" && (alphaOf(style.backgroundColor) >= VEIL || style.backgroundImage !== "none" || style.backdropFilter !== "none");
    const hasBackdrop = ["::before", "::after"].some((pseudo) => {
      const style = getComputedStyle(element, pseudo);
      const isFull = Number.parseFloat(style.height) >= element.clientHeight * 0.8;
      return style.content !== "none" && isOutOfFlow(style) && isFull && isOpaque3(style);
    });
    if (PICTURES2.test(element.localName)) return LEVELS.inline;
    return hasBackdrop || isOpaque3(styleOf(element)) ? LEVELS.background : void 0;
  }
  function stepsTo(element, level) {
    const steps2 = [[level, element]];
    let isLifted = false;
    for (const current of ancestry(element).slice(0, -1)) {
      const style = styleOf(current);
      const parent = drawnParent(current);
      const isItem = parent !== null && /flex|grid/.test(styleOf(parent).display);
      const isPositioned = style.position !== "static";
      const hasIndex = (isPositioned || isItem) && style.zIndex !== "auto";
      if (current.matches(":modal,:popover-open")) return [[Number.MAX_SAFE_INTEGER, current], ...steps2];
      if (hasIndex || isStackingContext(style)) steps2.unshift([hasIndex ? Number(style.zIndex) : 0, current]);
      else if (isLifted) continue;
      else if (isPositioned) steps2.unshift([0, current]);
      else if (isItem || style.display.startsWith("inline")) steps2.unshift([LEVELS.inline, current]);
      else if (style.float !== "none") steps2.unshift([LEVELS.float, current]);
      isLifted ||= isPositioned || hasIndex || isStackingContext(style);
    }
    return steps2;
  }
  function isStackingContext(style) {
    return /fixed|sticky/.test(style.position) || style.opacity !== "1" || isTransformed(style) || style.filter !== "none" || style.isolation === "isolate" || /transform|opacity/.test(style.willChange);
  }
  function isAbove(a, b) {
    for (const [index, [level, element]] of a.entries()) {
      const [otherLevel, other] = b[index] ?? [];
      if (otherLevel === void 0 || !other) return true;
      if (level !== otherLevel) return level > otherLevel;
      if (element !== other) return Boolean(other.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING);
    }
    return false;
  }

  // src/checks/layout/obscured/in-page/jumps.ts
  var MAY_BE_BAR = "header,nav,body > *,body > * > *,[class*=header],[class*=navbar],[class*=sticky],[class*=fixed]";
  var MOST_CANDIDATES2 = 150;
  var HIDDEN_SHARE = 0.6;
  var SCROLL_FRAMES = { most: 180, still: 12 };
  var pixels = (length) => Number.parseFloat(length) || 0;
  function topBars() {
    return [...document.querySelectorAll(MAY_BE_BAR)].slice(0, MOST_CANDIDATES2).flatMap((bar) => {
      const style = styleOf(bar);
      if (!/fixed|sticky/.test(style.position) || style.top === "auto" || !isPainted(bar)) return [];
      const { width, height, top } = bar.getBoundingClientRect();
      const edge = (style.position === "fixed" ? top : pixels(style.top)) + height;
      const isBar = width > innerWidth / 2 && edge > 0 && edge < innerHeight / 3;
      return isBar && (isFrame(bar) || !/cookie|consent/i.test(bar.textContent ?? "")) ? [[bar, edge]] : [];
    });
  }
  function targetOf({ hash: hash2, href }) {
    if (hash2.length < 2 || href.slice(0, -hash2.length) !== location.href.replace(/#.*/, "")) return void 0;
    const name = decodeSafely(hash2.slice(1));
    return document.getElementById(name) ?? document.getElementsByName(name)[0];
  }
  function firstLineOf(target) {
    for (const holder of [target, target.nextSibling, target.nextElementSibling]) {
      const ink = holder ? inkInFlow(holder).next().value : void 0;
      if (ink) return ink.text ? ink : void 0;
    }
    return void 0;
  }
  function endangeredTarget() {
    const links2 = [
      ...document.querySelectorAll(
        'a[href*="#"]:not([role],[data-toggle],[data-bs-toggle],[aria-controls],svg *)'
      )
    ];
    const bars = links2.length > 0 ? topBars() : [];
    if (bars.length === 0) return void 0;
    const root = document.documentElement;
    const padding = pixels(styleOf(root).scrollPaddingTop);
    const jumps = links2.flatMap((link2) => {
      const target = targetOf(link2);
      return target && isShown(link2) ? { link: link2, target } : [];
    });
    for (const { link: link2, target } of jumps.slice(0, LIMITS.jumpTargets)) {
      const line = isShown(target) && firstLineOf(target);
      if (!line) continue;
      const { left, top, bottom } = line.box;
      const wanted = target.getBoundingClientRect().top + scrollY - pixels(styleOf(target).scrollMarginTop) - padding;
      const depth = top + scrollY - Math.min(wanted, root.scrollHeight - innerHeight) + (bottom - top) * HIDDEN_SHARE;
      const [bar] = bars.find(([candidate, edge]) => {
        const across = candidate.getBoundingClientRect();
        return wanted > edge * 2 && depth < edge && left >= across.left && left < across.right && !candidate.contains(target);
      }) ?? [];
      if (bar) return { link: link2, target, bar, text: tidy(line.text, 40) };
    }
    return void 0;
  }
  async function liesUnder(target, bar) {
    for (let frame = 0, still = 0, last = scrollY; frame < SCROLL_FRAMES.most && still < SCROLL_FRAMES.still; frame++) {
      await nextFrame();
      still = scrollY === last ? still + 1 : 0;
      last = scrollY;
    }
    const box = firstLineOf(target)?.box;
    if (!box) return false;
    const stack = document.elementsFromPoint(
      (box.left + box.right) / 2,
      Math.max(1, box.top + (box.bottom - box.top) * HIDDEN_SHARE)
    );
    const depth = stack.findIndex((layer) => layer.contains(target) || target.contains(layer));
    return box.bottom > 0 && stack.slice(0, Math.max(0, depth)).some((layer) => bar.contains(layer) && coverLevel(layer) !== void 0);
  }

  // src/checks/layout/obscured/in-page/menus.ts
  var ENTRY = "a[href],button,[role^=menuitem],[role=option]";
  var NAVIGATION = "nav,header,[role=navigation],[role=menubar],[class*=nav],[class*=menu]";
  var SUBMENU = ":is(ul,ol,div):is(li > *,:is(a,button,span) + *)";
  var CLICKED = "[aria-expanded=false]:not(a[href]),[data-toggle],[data-bs-toggle]";
  var MOST_ENTRIES = 12;
  var MOST_SUBMENUS = 40;
  var REACHES = [40, 90];
  var wasPainted = /* @__PURE__ */ new WeakSet();
  var opened = [];
  function freshEntries() {
    const fresh = [...document.querySelectorAll(ENTRY)].filter((entry) => !wasPainted.has(entry) && isPainted(entry));
    for (const entry of fresh) wasPainted.add(entry);
    return fresh;
  }
  function middleOf2(element) {
    const { left, top, width, height } = element.getBoundingClientRect();
    return [left + width / 2, top + height / 2];
  }
  function takerOf(element, own) {
    const stack = document.elementsFromPoint(...middleOf2(element));
    const depth = stack.findIndex((layer) => element.contains(layer));
    return stack.slice(0, Math.max(0, depth)).findLast((layer) => !own.contains(layer) && !layer.contains(own));
  }
  function layerAround(cover2, menu) {
    const own = ancestry(cover2).filter((part) => !part.contains(menu));
    return own.findLast((part) => styleOf(part).zIndex !== "auto") ?? own.findLast((part) => styleOf(part).position !== "static") ?? cover2;
  }
  function isPassing(cover2) {
    return opened.some((menu) => menu.contains(cover2) || cover2.contains(menu)) || awaitsAnswer(ancestry(cover2));
  }
  function buriedMenu(trigger) {
    const menus = /* @__PURE__ */ new Map();
    for (const entry of freshEntries().filter((fresh) => spans(fresh.getBoundingClientRect(), 4))) {
      const around = ancestry(entry).filter((part) => !part.contains(trigger));
      const menu = around.findLast((part) => isOutOfFlow(styleOf(part))) ?? (entry.closest(NAVIGATION) ? around.at(-1) : void 0);
      if (menu && menu !== entry) addTo(menus, menu, entry);
    }
    const found = [...menus].flatMap(([menu, all]) => {
      const entries = all.slice(0, MOST_ENTRIES);
      const covered = whileInView(
        trigger,
        () => takerOf(trigger, trigger) && !menu.contains(takerOf(trigger, trigger) ?? null) ? [] : entries.flatMap((entry) => {
          const cover2 = takerOf(entry, menu);
          return cover2 && !isPassing(cover2) ? { menu, cover: layerAround(cover2, menu), text: labelOf(entry, 40) } : [];
        })
      );
      return covered.length >= entries.length / 3 ? covered : [];
    });
    opened.push(...menus.keys());
    return found[0];
  }
  function whileInView(element, work) {
    const { top, bottom } = element.getBoundingClientRect();
    if (top >= 0 && bottom < innerHeight * 0.7 || containers(element).pinned) return work();
    const place = scrollY;
    scrollBy({ top: top - innerHeight / 3, behavior: "instant" });
    const result = work();
    scrollTo({ top: place, behavior: "instant" });
    return result;
  }
  function endangeredMenu() {
    if (!matchMedia("(hover: hover)").matches) return void 0;
    const bars = [...document.querySelectorAll(NAVIGATION)].filter((bar) => !bar.parentElement?.closest(NAVIGATION));
    const closed = bars.filter((bar) => bar.getBoundingClientRect().top < innerHeight / 2).flatMap((bar) => [...bar.querySelectorAll(SUBMENU)]).filter((menu) => !isPainted(menu) && menu.parentElement && isPainted(menu.parentElement)).slice(0, MOST_SUBMENUS).filter((menu) => styleOf(menu).position === "absolute" && menu.querySelector("a[href]")).filter((menu) => !menu.previousElementSibling?.matches(CLICKED));
    for (const menu of closed) {
      const trigger = menu.previousElementSibling ?? menu.parentElement;
      const [x] = middleOf2(trigger);
      const { bottom } = trigger.getBoundingClientRect();
      const cover2 = REACHES.map((reach2) => document.elementFromPoint(x, bottom + reach2)).find(
        (below) => below && !below.contains(menu) && paintsOver(below, menu) && !isPassing(below)
      );
      if (cover2) return { menu, trigger, cover: layerAround(cover2, menu), text: "" };
    }
    return void 0;
  }

  // src/checks/layout/obscured/in-page/index.ts
  function described(by, trigger, { menu, cover: cover2, text }) {
    const describer = new Describer();
    const [element, upper] = [describer.describe(menu, by), describer.describe(cover2, "cover")];
    return { by, trigger: new Selectors().path(trigger), element, cover: upper, text };
  }
  function endangered() {
    freshEntries();
    const [menu, jump] = [endangeredMenu(), endangeredTarget()];
    const found = menu ? [described("hover", menu.trigger, menu)] : [];
    if (!jump) return found;
    const { link: link2, target, bar, text } = jump;
    const height = Math.ceil(bar.getBoundingClientRect().height);
    return [...found, { ...described("jump", link2, { menu: target, cover: bar, text }), height }];
  }
  function noteEntries() {
    freshEntries();
  }
  function placeOf(selector) {
    const element = findElement(selector);
    const [x, y] = element ? middleOf2(element) : [];
    return x === void 0 || y === void 0 ? void 0 : { x, y };
  }
  function menuOpenedBy(by, selector) {
    const trigger = findElement(selector);
    const buried = trigger && buriedMenu(trigger);
    if (!buried) return [];
    const causes = new StyleCauses();
    const lift = causes.declarationOf(buried.cover, "z-index") ?? causes.declarationOf(buried.cover, "position");
    return [{ ...described(by, trigger, buried), lift }];
  }
  function isUnderBar(targetSelector, barSelector) {
    const [target, bar] = [findElement(targetSelector), findElement(barSelector)];
    return target !== void 0 && bar !== void 0 && liesUnder(target, bar);
  }

  // src/checks/layout/obstacles/in-page/index.ts
  var in_page_exports15 = {};
  __export(in_page_exports15, {
    obstacles: () => obstacles
  });

  // src/checks/layout/obstacles/in-page/covered.ts
  var MOST_TARGETS = 24;
  function centreOf(target) {
    const [box] = target.getClientRects();
    if (!box || box.width < 4 || box.height < 4) return void 0;
    const [x, y] = [box.left + box.width / 2, box.top + box.height / 2];
    return x > 0 && x < innerWidth && y > 0 && y < innerHeight ? [x, y] : void 0;
  }
  function cover() {
    const candidates = [...document.querySelectorAll("a[href],button,input,select,textarea,summary")].slice(0, 300);
    const inView = candidates.filter((target) => centreOf(target) && isPainted(target) && !target.matches(":disabled"));
    const step = Math.ceil(inView.length / MOST_TARGETS);
    const targets = inView.filter((_, index) => index % step === 0);
    const found = /* @__PURE__ */ new Map();
    for (const target of targets) {
      const taker = lockOn(target) ?? layerOver(target);
      if (taker)
        found.set(taker.element, { ...taker, taken: (found.get(taker.element)?.taken ?? 0) + 1, tried: targets.length });
    }
    return [...found.values()].find(({ taken, tried }) => taken >= Math.min(3, tried / 2));
  }
  function lockOn(target) {
    let element = target.closest("[inert]");
    const declaration = element ? "the inert attribute" : "pointer-events: none";
    if (!element) {
      for (let current = target; current && styleOf(current).pointerEvents === "none"; current = drawnParent(current))
        element = current;
    }
    const isWholePage = element && (element.matches("html,body,main") || element.querySelector("main,h1") !== null) && screenShare(element) > 0.05;
    return element && isWholePage ? { element, declaration } : void 0;
  }
  function layerOver(target) {
    const stack = document.elementsFromPoint(...centreOf(target) ?? [0, 0]);
    const depth = stack.findIndex((element) => target.contains(element));
    const above = stack.slice(0, Math.max(0, depth));
    const [top] = above;
    if (!top || target.matches("input") && top.matches("label")) return void 0;
    if (top.contains(target)) {
      const pseudo = ["::before", "::after"].find((name) => {
        const style = getComputedStyle(top, name);
        return style.content === '""' && isOutOfFlow(style) && isClear(style) && Number.parseFloat(style.height) * Number.parseFloat(style.width) > innerHeight * innerWidth / 2;
      });
      return pseudo ? { element: top, pseudo, declaration: `its ${pseudo} layer` } : void 0;
    }
    const isUnseen = (element) => !isPainted(element) || isClear(styleOf(element)) && !element.matches("img,canvas,video,iframe,object,embed,a[href],button");
    const layer = above.findLast((element) => isOutOfFlow(styleOf(element)) && screenShare(element) > 0.5);
    const isBare = layer && (!isPainted(layer) || ![...layer.querySelectorAll("a[href],button,img,canvas,video,p,h1,h2")].some(
      (part) => isShown(part) && isPainted(part)
    ));
    return layer && isBare && above.every(isUnseen) ? { element: layer } : void 0;
  }
  function isClear(style) {
    return Number(style.opacity) < 0.05 || fillOf(style) < 0.05 && style.backgroundImage === "none" && style.backdropFilter === "none";
  }

  // src/checks/layout/obstacles/in-page/locked.ts
  var LEAST_PIXELS = 120;
  var LEAST_TEXT = 60;
  var MOST_ELEMENTS2 = 400;
  var locks = (element) => /hidden|clip/.test(styleOf(element).overflowY);
  function lockOf() {
    const { body, documentElement: root } = document;
    const owner = viewportOverflowOwner();
    const overflowOf2 = (element) => ({
      element,
      declaration: `overflow: ${styleOf(element).overflowY}`
    });
    if (locks(owner)) return overflowOf2(owner);
    if ((document.scrollingElement ?? root).scrollHeight > innerHeight + LEAST_PIXELS) return void 0;
    if (styleOf(body).position === "fixed") return { element: body, declaration: "position: fixed" };
    const wrapper = [body, ...body.querySelectorAll(":scope > *,:scope > * > *")].find(
      (element) => locks(element) && screenShare(element) > 0.9 && element.scrollHeight > element.clientHeight + LEAST_PIXELS
    );
    return wrapper && overflowOf2(wrapper);
  }
  function isSlide(element) {
    if (!element || element === document.body) return false;
    const fillsWindow = (other) => Math.abs((other?.clientHeight ?? 0) - innerHeight) < 3;
    return fillsWindow(element) && fillsWindow(element.previousElementSibling) || isSlide(drawnParent(element));
  }
  function isInFrame(element) {
    return element !== null && element !== document.body && (isFrame(element) || isInFrame(drawnParent(element)));
  }
  function awaitsItsTurn(owner) {
    if (!owner.checkVisibility({ visibilityProperty: true })) return false;
    for (let part = owner; part && part !== document.body; part = drawnParent(part))
      if (isOutOfFlow(styleOf(part)) || part.matches("[inert],[role=tabpanel],[role=dialog]")) return false;
    return true;
  }
  function lock() {
    const found = document.body && lockOf();
    if (!found) return void 0;
    const { body } = document;
    if (found.element !== body && viewportOverflowOwner() !== body && /auto|scroll/.test(styleOf(body).overflowY) && body.scrollHeight > body.clientHeight + 1)
      return void 0;
    const stranded = [];
    const walker = document.createTreeWalker(body, NodeFilter.SHOW_TEXT);
    for (let tried = 0; tried < MOST_ELEMENTS2 && walker.nextNode(); ) {
      const owner = walker.currentNode.parentElement;
      const text = tidy(walker.currentNode.textContent, 200);
      if (!owner || !text) continue;
      const { bottom, left, right } = owner.getBoundingClientRect();
      if (bottom < innerHeight + 10 || left > innerWidth || right < 0 || !(isPainted(owner) || awaitsItsTurn(owner)))
        continue;
      tried++;
      const { chain, pinned } = containers(owner);
      const isBoxed = chain.some(
        (box) => !box.contains(found.element) && styleOf(box).overflowY !== "visible" && box.getBoundingClientRect().bottom < bottom
      );
      const isPinned = pinned && styleOf(body).position !== "fixed";
      if (!isBoxed && !isPinned && !owner.closest("svg,[aria-hidden=true]") && !isSlide(owner) && !isInFrame(owner))
        stranded.push({ owner, text, bottom });
    }
    const [first] = stranded;
    const pixels2 = Math.round(Math.max(...stranded.map(({ bottom }) => bottom)) - innerHeight);
    const length = stranded.reduce((sum, { text }) => sum + text.length, 0);
    return first && pixels2 >= LEAST_PIXELS && length >= LEAST_TEXT ? { ...found, pixels: pixels2, stranded: first.owner, text: tidy(first.text, 50) } : void 0;
  }

  // src/checks/layout/painted/in-page/survey.ts
  var UNMEASURED = new Set(
    "script style noscript svg math mjx-container rt select textarea canvas video audio object iframe marquee".split(" ")
  );
  var EVERYWHERE = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };
  var WORDS3 = /[\p{L}\p{N}]/u;
  function survey2() {
    const found = { lines: [], straying: [], wrappers: [], images: [], inputs: [], isCut: false };
    const hasForeign = document.querySelector(FOREIGN_SELECTOR) !== null;
    const range = document.createRange();
    let texts = 0;
    const measure = (node, owner, room) => {
      if (!WORDS3.test(node.data)) return;
      found.isCut ||= ++texts > LIMITS.measuredTexts;
      range.selectNodeContents(node);
      const boxes2 = range.getClientRects();
      for (let index = 0, { length } = boxes2; index < length; index++) {
        const { left, top, right, bottom } = boxes2[index];
        if (right - left < 2 || bottom - top < 4) continue;
        const line = { left, top, right, bottom, node, owner };
        found.lines.push(line);
        if (left < room.left - 1 || right > room.right + 1 || top < room.top - 1 || bottom > room.bottom + 1)
          found.straying.push(line);
      }
    };
    const visitNode = (node, parent, room) => {
      const { nodeType } = node;
      if (nodeType === Node.TEXT_NODE) measure(node, parent, room);
      else if (nodeType === Node.ELEMENT_NODE) visit(node, room);
    };
    const visit = (element, outer) => {
      const tag = element.localName;
      if (tag === "img") found.images.push(element);
      if (tag === "input") found.inputs.push(element);
      const first = (element.shadowRoot ?? element).firstChild;
      if (!first && tag !== "slot" || UNMEASURED.has(tag) || hasForeign && isForeign(element)) return;
      const style = styleOf(element);
      const { display } = style;
      if (display === "none") return;
      if (display !== "inline" && display !== "contents" && !element.checkVisibility({ contentVisibilityAuto: true }))
        return;
      const room = display === "inline" || element === document.body ? outer : roomIn(element, style, outer);
      if (room !== outer && /hidden|clip/.test(style.overflowX)) found.wrappers.push(element);
      const assigned = tag === "slot" ? element.assignedNodes() : void 0;
      if (assigned?.length) for (const node of assigned) visitNode(node, element, room);
      else for (let node = first; node && !found.isCut; node = node.nextSibling) visitNode(node, element, room);
    };
    if (document.body) visit(document.body, EVERYWHERE);
    return found;
  }
  function roomIn(element, style, outer) {
    if (style.overflow === "visible") return outer;
    const box = paddingBox(element);
    const room = intersection(box, outer);
    const across = scrolls(style.overflowX) ? EVERYWHERE : style.overflowX === "visible" ? outer : room;
    const down = scrolls(style.overflowY) ? EVERYWHERE : style.overflowY === "visible" ? outer : room;
    return { left: across.left, right: across.right, top: down.top, bottom: down.bottom };
  }
  function scrolls(overflow) {
    return overflow === "auto" || overflow === "scroll";
  }
  function paddingBox(element) {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const { clientLeft, clientTop } = element;
    return { left: left + clientLeft, top: top + clientTop, right: right - clientLeft, bottom: bottom - clientTop };
  }

  // src/checks/layout/obstacles/in-page/trapped.ts
  var DIALOG3 = "dialog,[role=dialog],[role=alertdialog],[aria-modal=true]";
  var DIALOG_NAME = /modal|dialog|consent|cookie|gdpr|overlay|pop-?up|interstitial|\bgate\b/;
  var CONSENT2 = /cookie|consent|privacy/i;
  var BUTTON = 'button,[role=button],input:is([type=button],[type=submit],[type=image]),[onclick],[class*=close i],a:is(:not([href]),[href=""],[href^="#"],[href^="javascript:"],[class*=btn],[class*=button])';
  var SETTING = "[role=switch],[role=checkbox],[role=tab],[aria-expanded],[aria-pressed]";
  var DISMISSES2 = /^\W*(?:accept|(?:i )?agree|allow|got it|ok|reject|decline|dismiss|close|continue|enter|no,? thanks)\b|^[×✕✖x]$/i;
  var SHARES = [0.1, 0.3, 0.5, 0.7, 0.9];
  var COVERED_SHARE = 0.6;
  var LEAST_TARGET = 6;
  var LEAST_TEXT2 = 15;
  function topmostAt(x, y, root = document) {
    const element = root.elementFromPoint(x * innerWidth, y * innerHeight) ?? void 0;
    const inner = element?.getRootNode() === root ? element.shadowRoot : null;
    return (inner && topmostAt(x, y, inner)) ?? element;
  }
  function layerOf2(element) {
    const isLayer = (part) => styleOf(part).position === "fixed" && !part.matches("html,body") && !part.querySelector("main,[role=main]");
    return element && ancestry(element).findLast(isLayer);
  }
  function trap() {
    if (!layerOf2(topmostAt(0.5, 0.5))) return void 0;
    const hits = SHARES.flatMap((y) => [0.02, 0.3, 0.5, 0.7].map((x) => topmostAt(x, y)));
    const covering = hits.flatMap((hit) => layerOf2(hit) ?? []);
    if (covering.length < hits.length * COVERED_SHARE) return void 0;
    const all = allElements(document, false);
    const layers = /* @__PURE__ */ new Set([...covering, ...all.filter((element2) => element2.matches(DIALOG3) && isPainted(element2))]);
    const inside = /* @__PURE__ */ new Set();
    for (const element2 of all) if (layers.has(element2) || inside.has(drawnParent(element2))) inside.add(element2);
    const parts = all.filter((element2) => inside.has(element2) && isPainted(element2));
    const textOf = (element2) => (element2.innerText ?? "").trim();
    const [element] = [...layers].sort((a, b) => textOf(b).length - textOf(a).length);
    const hidesPage = all.some((other) => !inside.has(other) && other.matches("h1,h2,p,a[href]") && isPainted(other));
    if (!element || !hidesPage || parts.some((part) => part.matches("iframe") || isLoadingSign(part))) return void 0;
    const isDeclared = parts.some((part) => part.matches(DIALOG3)) || CONSENT2.test(textOf(element).slice(0, 300));
    if (!isDeclared && ![...layers, ...element.children].some((part) => DIALOG_NAME.test(namesOf(part))))
      return void 0;
    const exits = parts.filter((part) => !layers.has(part) && isExit(part));
    if (exits.some(isReachable)) return void 0;
    const [exit] = exits;
    const offersSomething = (part) => part.matches("a[href],button,input,select,label") || styleOf(part).cursor === "pointer";
    if (!exit && (!isDeclared || textOf(element).length < LEAST_TEXT2 || parts.some(offersSomething))) return void 0;
    const backdrop = hits.find((hit) => hit && layers.has(hit));
    return {
      element,
      exit: exit && (labelOf(exit, 40) || exit.value || exit.localName),
      top: (exit ?? element).getBoundingClientRect().top,
      height: Math.max(...parts.slice(0, 50).map(({ scrollHeight }) => scrollHeight)),
      backdrop: backdrop && new Selectors().path(backdrop)
    };
  }
  function isExit(element) {
    if (element.matches(SETTING) || !spans(element.getBoundingClientRect(), 1)) return false;
    return element.matches(BUTTON) || element.childElementCount === 0 && saysDismiss(element);
  }
  function saysDismiss(element) {
    const label = labelOf(element);
    return label.length < 30 && DISMISSES2.test(label) && styleOf(element).cursor === "pointer";
  }
  function isReachable(button) {
    const { chain, pinned } = containers(button);
    if (!pinned && !/hidden|clip/.test(styleOf(viewportOverflowOwner()).overflowY)) return true;
    const clippers = chain.slice(1).filter((box) => styleOf(box).overflow !== "visible");
    const view2 = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
    const places2 = clippers.map((box) => ({ box, top: box.scrollTop, left: box.scrollLeft }));
    for (const box of clippers) {
      const [own, target] = [box.getBoundingClientRect(), button.getBoundingClientRect()];
      const room = spans(intersection(own, view2), 0) ? intersection(own, view2) : own;
      const { overflowX, overflowY } = styleOf(box);
      box.scrollBy({
        top: scrolls(overflowY) ? (target.top + target.bottom - room.top - room.bottom) / 2 : 0,
        left: scrolls(overflowX) ? (target.left + target.right - room.left - room.right) / 2 : 0,
        behavior: "instant"
      });
    }
    const shown = [button, ...clippers].map((box) => box.getBoundingClientRect()).reduce(intersection, view2);
    for (const { box, ...place } of places2) box.scrollTo({ ...place, behavior: "instant" });
    return spans(shown, LEAST_TARGET);
  }

  // src/checks/layout/obstacles/in-page/index.ts
  function obstacles() {
    const describer = new Describer();
    const trapping = trap();
    if (trapping) return [{ kind: "trapped", ...trapping, element: describer.describe(trapping.element, "trap") }];
    const [covering, locking] = [cover(), lock()];
    if (!covering && !locking || awaitsAnswer(allElements(document, false))) return [];
    const found = [];
    if (covering) found.push({ kind: "covered", ...covering, element: describer.describe(covering.element, "cover") });
    if (locking) {
      const { element, stranded, ...rest } = locking;
      const { top } = stranded.getBoundingClientRect();
      found.push({ kind: "unscrollable", ...rest, top, element: describer.describe(element, "lock") });
    }
    return found;
  }

  // src/checks/layout/painted/in-page/index.ts
  var in_page_exports16 = {};
  __export(in_page_exports16, {
    paintedFaults: () => paintedFaults
  });

  // src/checks/layout/painted/in-page/allowance.ts
  var MOST_OF_A_KIND2 = 5;
  var Allowance = class {
    isSpent = false;
    taken = 0;
    kinds = /* @__PURE__ */ new Map();
    take() {
      this.isSpent = ++this.taken > LIMITS.suspectLines;
      return !this.isSpent;
    }
    note(element) {
      this.kinds.set(kindOf2(element), (this.kinds.get(kindOf2(element)) ?? 0) + 1);
    }
    hasEnoughLike(element) {
      return (this.kinds.get(kindOf2(element)) ?? 0) >= MOST_OF_A_KIND2;
    }
  };
  function kindOf2(element) {
    const { localName, id, classList, parentElement } = element;
    return [localName, id, classList, parentElement?.classList, isMarked(element)].join();
  }

  // src/checks/layout/painted/in-page/glyphs.ts
  var MOST_GLYPHS = 200;
  var canvas;
  function glyphsOf(line, from = line.left, to = line.right) {
    const { node, owner } = line;
    const { fontStyle, fontWeight, fontSize, fontFamily, textTransform } = styleOf(owner);
    canvas ??= new OffscreenCanvas(1, 1).getContext("2d");
    if (!canvas) return [];
    canvas.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
    const range = document.createRange();
    const boxAt = (start, end) => {
      range.setStart(node, start);
      range.setEnd(node, end);
      return range.getBoundingClientRect();
    };
    const letters = [...node.data.matchAll(/[\p{L}\p{N}]/gu)];
    const boxOf3 = (place) => {
      const { index, 0: letter } = letters[place];
      return boxAt(index, index + letter.length);
    };
    const glyphs = [];
    const first = firstWhere(letters.length, (place) => boxOf3(place).top > line.top - 1);
    for (let place = first; place < Math.min(letters.length, first + MOST_GLYPHS); place++) {
      const box = boxOf3(place);
      if (box.top > line.top + 1) break;
      if (box.right <= Math.max(from, line.left) || box.left >= Math.min(to, line.right)) continue;
      const letter = letters[place]?.[0] ?? "";
      const ink = canvas.measureText(textTransform === "uppercase" ? letter.toUpperCase() : letter);
      const scale = box.height / (ink.fontBoundingBoxAscent + ink.fontBoundingBoxDescent);
      const baseline = box.top + ink.fontBoundingBoxAscent * scale;
      glyphs.push({
        left: box.left - ink.actualBoundingBoxLeft * scale,
        right: box.left + ink.actualBoundingBoxRight * scale,
        top: baseline - ink.actualBoundingBoxAscent * scale,
        bottom: baseline + ink.actualBoundingBoxDescent * scale
      });
    }
    return glyphs;
  }
  function firstWhere(length, holds4) {
    let [low, high] = [0, length];
    while (low < high) {
      const middle = low + high >> 1;
      if (holds4(middle)) high = middle;
      else low = middle + 1;
    }
    return low;
  }
  var widthOf = ({ left, right }) => right - left;
  var heightOf = ({ top, bottom }) => bottom - top;
  var middleOf3 = (box) => [(box.left + box.right) / 2, (box.top + box.bottom) / 2];

  // src/checks/layout/painted/in-page/meant-cuts.ts
  var MOVES = /carousel|slider|slides?\b|swiper|slick|splide|glide|embla|flickity|marquee|ticker|odometer|off-?canvas|drawer|scroll(?!spy|ed|-m|-p|-smooth)|simplebar|(?:^| )(?:ps|os-[\w-]+)(?: |$)|typewriter|typing|progress|compar(?:e|ison)-?(?:slider|image)|pan-?zoom|react-flow/i;
  var SHORTENS = /clamp|excerpt|teaser|snippet|preview|collaps|expand|(?:read|show)-?more|spoiler|fade/i;
  var ASKS_FOR_MORE = /\b(?:more|expand|(?:show|see|view|read) (?:all|full)|continue reading|mehr|weiterlesen|plus|suite|más)\b/i;
  var STEPS = /\b(?:next|prev(?:ious)?)\b|^[‹›←→<>❮❯]$/i;
  var REVEALING = /^(?:overflow|(?:max-)?(?:width|height)$|white-space|text-wrap|transform|translate|top|bottom|left|animation)/;
  var ON_ATTENTION = /:(?:hover|focus-within|focus-visible|focus)\b/g;
  var Intent = class {
    revealers;
    verdicts = { x: /* @__PURE__ */ new Map(), y: /* @__PURE__ */ new Map() };
    /** `path` leads from the line's element up to the box that cuts it. */
    isMeant(clipper, path, axis, line) {
      const all = [...path, clipper];
      if (all.some((element) => endsInEllipsis(element, axis) || hasWholeTextAsTitle(element, line))) return true;
      if (Math.abs(Number.parseFloat(styleOf(line.owner).textIndent)) >= Math.min(99, clipper.clientWidth)) return true;
      if (all.some(isMoving) || path.some((element) => isTrack(element, clipper, axis))) return true;
      if (line.owner.closest("[aria-hidden=true],[inert]")) return true;
      const known = this.verdicts[axis];
      if (!known.has(clipper)) known.set(clipper, fadesOut(clipper) || offersTheRest(clipper, axis));
      if (known.get(clipper) || axis === "y" && isExcerpt(clipper, line)) return true;
      this.revealers ??= [...document.styleSheets].flatMap((sheet) => revealersIn(rulesOf(sheet)));
      return this.revealers.some((selector) => all.some((element) => matches(element, selector)));
    }
  };
  function endsInEllipsis(element, axis) {
    const { webkitLineClamp, textOverflow, overflowX, display } = styleOf(element);
    if (webkitLineClamp !== "none") return true;
    return axis === "x" && textOverflow !== "clip" && overflowX !== "visible" && !/flex|grid|^inline$/.test(display);
  }
  function hasWholeTextAsTitle(element, { node }) {
    return tidy(element.getAttribute("title"), 500).includes(tidy(node.data, 500));
  }
  function isMoving(element) {
    const names = ["class", "id", "aria-roledescription", "role"].map((name) => element.getAttribute(name));
    const isSliding = /overflow: hidden/.test(element.getAttribute("style") ?? "") && /\.\d{3,}px$/.test(element.style.height);
    return isSliding || MOVES.test(names.join(" ")) || styleOf(element).scrollSnapType !== "none";
  }
  function isTrack(element, clipper, axis) {
    const style = styleOf(element);
    const slides = style.transitionDuration !== "0s" && /transform|translate|left|margin/.test(style.transitionProperty);
    const isRow = axis === "x" && element.childElementCount > 1 && element.scrollWidth > clipper.clientWidth * 1.2;
    if (isRow && (slides || isTransformed(style) || /grab/.test(style.cursor))) return true;
    return style.transitionDuration !== "0s" && (isTransformed(style) || isOutOfFlow(style));
  }
  function fadesOut(clipper) {
    if (styleOf(clipper).maskImage !== "none") return true;
    const parent = clipper.parentElement ?? clipper;
    const layers = [
      ...[clipper, parent].flatMap(
        (element) => ["::before", "::after"].map((pseudo) => getComputedStyle(element, pseudo))
      ),
      ...[clipper.lastElementChild, clipper.nextElementSibling].flatMap((element) => element ? styleOf(element) : [])
    ];
    return layers.some(
      (style) => isOutOfFlow(style) && (style.backgroundImage.includes("gradient") || /…|\.\.\./.test(style.content))
    );
  }
  function offersTheRest(clipper, axis) {
    const { transitionProperty, resize } = styleOf(clipper);
    if (resize !== "none" || transitionProperty.includes(axis === "y" ? "height" : "width")) return true;
    if (axis === "y" && SHORTENS.test(clipper.getAttribute("class") ?? "")) return true;
    if (clipper.matches("[aria-expanded=false]")) return true;
    if (clipper.id && document.querySelector(`[aria-controls~="${CSS.escape(clipper.id)}"]:not([role=tab],[aria-expanded=true])`))
      return true;
    const CONTROL5 = axis === "y" ? "a,button,label,[role=button]" : 'button,[role=button],a[href^="#"]';
    const beside = [clipper.previousElementSibling, clipper.nextElementSibling, clipper.lastElementChild];
    return beside.flatMap(
      (element) => !element || (element.textContent ?? "").length > 60 ? [] : [element, ...element.querySelectorAll(CONTROL5)]
    ).filter((element) => element.matches(CONTROL5)).some(
      (control) => axis === "y" ? ASKS_FOR_MORE.test(labelOf(control)) : STEPS.test(control.ariaLabel ?? labelOf(control))
    );
  }
  function isExcerpt(clipper, { owner }) {
    const lines = clipper.clientHeight / Number.parseFloat(styleOf(blockOf2(owner)).lineHeight);
    return lines > 1.9 && Math.abs(lines - Math.round(lines)) < 0.05 && clipper.childElementCount <= 1;
  }
  function revealersIn(rules) {
    return [...rules].flatMap((rule) => {
      if (rule instanceof CSSImportRule) return rule.styleSheet ? revealersIn(rulesOf(rule.styleSheet)) : [];
      if (!(rule instanceof CSSStyleRule)) return rule instanceof CSSGroupingRule ? revealersIn(rule.cssRules) : [];
      const { selectorText } = rule;
      if (!/:hover|:focus/.test(selectorText) || ![...rule.style].some((name) => isRevealing(name, rule.style)))
        return [];
      return selectorText.split(/,(?![^(]*\))/).filter((selector) => selector.search(ON_ATTENTION) >= 0).map((selector) => selector.replace(new RegExp(`(?<!\\\\)${ON_ATTENTION.source}`, "g"), ":is(*)"));
    });
  }
  function isRevealing(property, style) {
    return REVEALING.test(property) && !/^scale|^translateY\(-?\d(?:\.\d+)?px/.test(style.getPropertyValue(property));
  }

  // src/checks/layout/painted/in-page/bursts.ts
  var LEAST_PIXELS2 = 32;
  var LEAST_WRAPPER = 280;
  var MOST_WRAPPERS = 20;
  var MOST_STEPS2 = 12;
  var beyond = (inner, outer) => Math.max(inner.right - outer.right, outer.left - inner.left);
  function hasEdge(element) {
    const style = styleOf(element);
    return fillOf(style) > 0 || style.borderRightWidth !== "0px" || style.boxShadow !== "none" || style.backgroundImage !== "none";
  }
  function burstingIn(wrapper, room) {
    const passes = (element) => beyond(element.getBoundingClientRect(), room) >= LEAST_PIXELS2;
    const chain = [];
    let current = wrapper;
    for (let step = 0; current && step < MOST_STEPS2; step++) {
      const children = [...current.children].filter((child2) => {
        const style = styleOf(child2);
        const isMoved = isOutOfFlow(style) || isTransformed(style) || /-/.test(style.marginLeft + style.marginRight + style.left);
        return !isMoved && style.display !== "inline" && !child2.matches("pre,img,svg,video,canvas,picture");
      });
      const child = children.find(passes);
      if (child) chain.push(child);
      current = child ?? children.find(
        (inner) => styleOf(inner).overflowX === "visible" && inner.scrollWidth >= inner.clientWidth + LEAST_PIXELS2
      );
      if (current && scrolls(styleOf(current).overflowX)) break;
    }
    return chain;
  }
  function isSlide2(element, room) {
    const box = element.getBoundingClientRect();
    const shown = widthOf(intersection(box, room));
    return Math.abs(widthOf(box) - widthOf(room)) < LEAST_PIXELS2 || shown < LEAST_PIXELS2;
  }
  function burstOf(wrapper, lines, legibility, intent) {
    const room = paddingBox(wrapper);
    const chain = burstingIn(wrapper, room);
    const [content] = chain;
    if (!content || wrapper.scrollLeft !== 0 || chain.some((box) => isSlide2(box, room))) return void 0;
    const pathOf = ({ owner }) => ancestry(owner).filter((part) => !part.contains(wrapper));
    const isLost = (line2) => (line2.left >= room.right || line2.right <= room.left) && pathOf(line2).every((part) => !isOutOfFlow(styleOf(part)) && !scrolls(styleOf(part).overflowX));
    const inRow = lines.filter(({ owner }) => content.parentElement?.contains(owner) && legibility.isLegible(owner));
    const line = inRow.find(isLost) ?? (chain.some(hasEdge) ? inRow.find(({ owner }) => content.contains(owner)) : void 0);
    if (!line || intent.isMeant(wrapper, pathOf(line), "x", line)) return void 0;
    const pixels2 = Math.round(Math.max(beyond(content.getBoundingClientRect(), room), beyond(line, room)));
    const text = tidy(line.node.data, 60);
    return { issue: "clipped", element: wrapper, content, axis: "x", text, isLarge: true, isBurst: true, pixels: pixels2 };
  }
  function findBursts({ wrappers, lines }, legibility, told4) {
    const intent = new Intent();
    return wrappers.filter(({ clientWidth, scrollWidth }) => clientWidth >= LEAST_WRAPPER && scrollWidth >= clientWidth + LEAST_PIXELS2).filter((wrapper) => !told4.includes(wrapper)).slice(0, MOST_WRAPPERS).flatMap((wrapper) => burstOf(wrapper, lines, legibility, intent) ?? []);
  }

  // src/checks/layout/painted/in-page/clipped.ts
  var SMALLEST_BOX2 = 6;
  var LOST2 = { x: 0.5, y: 0.3 };
  var DISPLAY_TYPE2 = 90;
  var LARGE = 400;
  var LOOKS_PER_BOX = 60;
  var ends = (box, axis) => axis === "x" ? [box.left, box.right] : [box.top, box.bottom];
  function outside2(inner, outer, axis) {
    const [[start, end], [from, to]] = [ends(inner, axis), ends(outer, axis)];
    return end - start - Math.max(0, Math.min(end, to) - Math.max(start, from));
  }
  function findClipped(straying, legibility, covers, allowance) {
    const cutsByBox = /* @__PURE__ */ new Map();
    const chains = /* @__PURE__ */ new Map();
    for (const line of straying) {
      if (!legibility.isLegible(line.owner) || heightOf(line) > DISPLAY_TYPE2) continue;
      const chain = chains.get(line.owner) ?? containers(line.owner).chain.filter(hidesOverflow);
      chains.set(line.owner, chain);
      const [clipper, cut] = cutOf(line, chain) ?? [];
      if (clipper && cut) addTo(cutsByBox, clipper, cut);
    }
    const intent = new Intent();
    const faults = [];
    for (const [clipper, cuts] of cutsByBox) {
      if (allowance.hasEnoughLike(clipper)) continue;
      const blamed = /* @__PURE__ */ new Set();
      for (const cut of cuts.toSorted((a, b) => Number(a.isWhole) - Number(b.isWhole)).slice(0, LOOKS_PER_BOX)) {
        const { line, axis, box, isWhole, pixels: pixels2 } = cut;
        const path = ancestry(line.owner);
        path.length = path.indexOf(clipper);
        const content = axis === "x" ? path.findLast((element) => sticksOut(element, box)) : void 0;
        if (blamed.has(content ?? clipper) || isWhole && blamed.size > 0) continue;
        if (!allowance.take()) return faults;
        if (intent.isMeant(clipper, path, axis, line)) {
          if (path.length === 0) break;
          continue;
        }
        if (!(isWhole ? isMissed2(cut, clipper, path) : losesGlyphs(cut))) continue;
        if (!isWhole && covers.hidesEither(line.owner, line.owner, middleOf3(intersection(line, box)))) break;
        blamed.add(content ?? clipper);
        const text = tidy(line.node.data, 60);
        const isLarge = heightOf(box) > LARGE;
        faults.push({ issue: "clipped", element: clipper, content, axis, text, isLarge, pixels: Math.round(pixels2) });
      }
      if (blamed.size > 0) allowance.note(clipper);
    }
    return faults;
  }
  function hidesOverflow(element) {
    const { overflow, display } = styleOf(element);
    return overflow !== "visible" && display !== "inline" && display !== "contents";
  }
  function sticksOut(element, box) {
    return styleOf(element).display !== "inline" && outside2(element.getBoundingClientRect(), box, "x") > 2;
  }
  function cutOf(line, chain) {
    const open = /* @__PURE__ */ new Set(["x", "y"]);
    let found;
    for (const element of chain) {
      const box = paddingBox(element);
      if (Math.min(widthOf(box), heightOf(box)) < SMALLEST_BOX2) return void 0;
      const { overflowX, overflowY } = styleOf(element);
      for (const axis of open) {
        const overflow = axis === "x" ? overflowX : overflowY;
        if (scrolls(overflow)) open.delete(axis);
        if (scrolls(overflow) || overflow === "visible") continue;
        const isAllOut = (inner) => outside2(inner, box, axis) > ends(inner, axis)[1] - ends(inner, axis)[0] - 2;
        if (found && found[0] !== element && isAllOut(found[1].box)) return void 0;
        const pixels2 = outside2(line, box, axis);
        if (pixels2 > 1.5 && (!found || found[0] === element && isAllOut(line)))
          found = [element, { line, axis, box, pixels: pixels2, isWhole: isAllOut(line) }];
      }
    }
    return found;
  }
  function losesGlyphs({ line, axis, box }) {
    if (axis === "y" && outside2(line, box, axis) < heightOf(line) * 0.22) return false;
    const glyphs = axis === "x" ? glyphsOf(line) : glyphsOf(line, box.left, box.right);
    const lost = glyphs.filter((glyph) => {
      const [start, end] = ends(glyph, axis);
      return outside2(glyph, box, axis) > (end - start) * LOST2[axis];
    });
    return axis === "x" ? lost.length > 0 || outside2(line, box, axis) > heightOf(line) * 2 : lost.length > glyphs.length / 2;
  }
  function isMissed2({ line, axis, box }, clipper, path) {
    const isMoved = (element) => isOutOfFlow(styleOf(element)) || isTransformed(styleOf(element));
    if (path.some(isMoved) || clipper.scrollTop > 0) return false;
    const block = blockOf2(line.owner);
    const showsInPart = (element) => {
      if (!element) return false;
      const range = document.createRange();
      range.selectNodeContents(element);
      const content = range.getBoundingClientRect();
      const [start, end] = ends(content, axis);
      return end - start - outside2(content, box, axis) > heightOf(line) / 2;
    };
    if (axis === "x") return showsInPart(path.find(({ localName }) => localName === "table") ?? block);
    if (line.top < box.top) return false;
    if (showsInPart(block)) return true;
    const flows = path.every((element) => /^(?:block|inline|list-item|table.*)$/.test(styleOf(element).display));
    return flows && block.matches("p,td") && heightOf(box) > heightOf(line) * 2.5 && isCutMidway(clipper, path, box);
  }
  function isCutMidway(clipper, path, box) {
    const isOneAtATime = (element) => {
      const first = element.firstElementChild;
      return first !== null && Math.abs(first.getBoundingClientRect().height - heightOf(box)) < 4;
    };
    return ![clipper, ...path].some(isOneAtATime);
  }
  function findClippedButtons(inputs, legibility) {
    return inputs.flatMap((element) => {
      if (!/^(?:submit|button|reset)$/.test(element.type) || !isShown(element)) return [];
      const { paddingRight, textIndent, textOverflow } = styleOf(element);
      const pixels2 = Math.round(element.scrollWidth - element.clientWidth - Number.parseFloat(paddingRight));
      const isCut = pixels2 > 4 && element.clientWidth > 16 && textIndent === "0px" && textOverflow === "clip";
      if (!isCut || !legibility.isLegible(element)) return [];
      return { issue: "clipped", element, axis: "x", text: tidy(element.value, 60), isLarge: false, pixels: pixels2 };
    });
  }

  // src/checks/layout/painted/in-page/images.ts
  var STRETCH = 1.15;
  var SMALLEST_FILE = 16;
  var SMALLEST_DRAWN = 16;
  var SAYS_NOTHING2 = /^(?:\W*|image|img)$|background|pattern|decorat|shape/i;
  function findDistorted(images, legibility, allowance) {
    return images.flatMap((element) => {
      const { naturalWidth, naturalHeight, currentSrc: url } = element;
      if (Math.min(naturalWidth, naturalHeight) < SMALLEST_FILE || !element.complete) return [];
      const [width, height] = drawnSize(element);
      const stretch = width / height / (naturalWidth / naturalHeight);
      if (Math.min(width, height) < SMALLEST_DRAWN || Math.max(stretch, 1 / stretch) < STRETCH) return [];
      const style = styleOf(element);
      const isBackdrop = SAYS_NOTHING2.test(element.alt) && isOutOfFlow(style);
      const standsIn = element.dataset.src !== void 0 && element.getAttribute("src") !== element.dataset.src;
      if (style.objectFit !== "fill" || isBackdrop || standsIn || !legibility.isLegible(element)) return [];
      if (!isInSight2(element) || allowance.hasEnoughLike(element)) return [];
      allowance.note(element);
      const drawn = [Math.round(width), Math.round(height)];
      const address = url.startsWith("data:") ? url.slice(0, url.search(/[;,]/)) : url;
      return { issue: "distorted-image", element, url: address, natural: [naturalWidth, naturalHeight], drawn };
    });
  }
  function drawnSize(image) {
    const { width, height } = image.getBoundingClientRect();
    const { offsetWidth, offsetHeight } = image;
    return offsetWidth && offsetHeight ? [image.width * width / offsetWidth, image.height * height / offsetHeight] : [0, 0];
  }
  function isInSight2(owner) {
    const box = owner.getBoundingClientRect();
    const canScroll = containers(owner).chain.some((element) => /auto|scroll/.test(styleOf(element).overflow));
    return canScroll || spans(visiblePart({ box, owner, text: "" }), SMALLEST_DRAWN / 2);
  }

  // src/checks/layout/painted/in-page/overlap.ts
  var BAND = 32;
  var MOST_IN_BAND = 120;
  var LINES_SHARE = 0.3;
  var GLYPHS_SHARE = 0.3;
  var BACKDROP = 3.5;
  var TOP_BAR = 160;
  function findOverlaps(lines, legibility, covers, allowance) {
    const faults = /* @__PURE__ */ new Map();
    const shownParts = /* @__PURE__ */ new Map();
    const shown = (line) => {
      const part = shownParts.get(line) ?? visiblePart({ box: line, owner: line.owner, text: "" });
      shownParts.set(line, part);
      return part;
    };
    let collapsed;
    for (const [a, b] of crossingLines(lines)) {
      if (!legibility.isLegible(a.owner) || !legibility.isLegible(b.owner)) continue;
      const shared = intersection(shown(a), shown(b));
      if (!spans(shared, 2) || !isOnPage(shared) || isEffect(a, b)) continue;
      if (!allowance.take()) break;
      const point = middleOf3(shared);
      if (passesByScrolling(a, b, point)) continue;
      const fault = blame(a, b, point);
      if (faults.has(fault.element) || allowance.hasEnoughLike(fault.element)) continue;
      if (covers.hidesEither(a.owner, b.owner, point) || !glyphsCollide(a, b, shared)) continue;
      collapsed ??= findCollapsed().map(({ element }) => element);
      if (collapsed.some((element) => element.contains(a.owner) !== element.contains(b.owner))) continue;
      faults.set(fault.element, fault);
      allowance.note(fault.element);
    }
    return [...faults.values()];
  }
  function* crossingLines(lines) {
    const bands = /* @__PURE__ */ new Map();
    for (const line of lines) {
      const first = Math.floor(line.top / BAND);
      for (let band = first; band * BAND < line.bottom && band < first + 16; band++) {
        const others = bands.get(band) ?? [];
        for (let index = Math.max(0, others.length - MOST_IN_BAND); index < others.length; index++) {
          const other = others[index];
          if (Math.min(line.right, other.right) - Math.max(line.left, other.left) <= 2) continue;
          const top = Math.max(line.top, other.top);
          const height = Math.min(line.bottom, other.bottom) - top;
          if (Math.floor(top / BAND) === band && height > LINES_SHARE * Math.min(heightOf(line), heightOf(other)))
            yield [other, line];
        }
        addTo(bands, band, line);
      }
    }
  }
  function isOnPage({ right, bottom, left }) {
    const isRightToLeft = styleOf(document.body).direction === "rtl";
    return bottom + scrollY > 0 && (isRightToLeft ? left + scrollX < innerWidth : right + scrollX > 0);
  }
  function isEffect(a, b) {
    if (a.node === b.node) return Math.abs(a.top - b.top) < 1 || heightOf(a) > heightOf(b) * 1.5;
    const [small, large] = heightOf(a) < heightOf(b) ? [a, b] : [b, a];
    const isNear = Math.abs(a.left - b.left) + Math.abs(a.top - b.top) < heightOf(small) / 2;
    const isDecoration = heightOf(large) > heightOf(small) * 1.5 && large.owner.closest("[aria-hidden=true]") !== null;
    const isCopy = isNear && tidy(a.node.data, 40) === tidy(b.node.data, 40);
    return isCopy || isDecoration || heightOf(large) > heightOf(small) * BACKDROP;
  }
  function passesByScrolling(a, b, [x, y]) {
    const barOf = ({ owner }) => ancestry(owner).find((element) => /fixed|sticky/.test(styleOf(element).position));
    const isOutside = x < 0 || x > innerWidth || y > innerHeight;
    if (isOutside && [a, b].some(({ owner }) => containers(owner).pinned)) return true;
    return barOf(a) !== barOf(b) && (scrollY > 0 || y > TOP_BAR);
  }
  function glyphsCollide(a, b, shared) {
    const others = glyphsOf(b, shared.left, shared.right);
    const hits = glyphsOf(a, shared.left, shared.right).flatMap(
      (glyph) => others.flatMap((other) => {
        const both = intersection(intersection(glyph, other), shared);
        const across = widthOf(both) / Math.min(widthOf(glyph), widthOf(other));
        const down = heightOf(both) / Math.min(heightOf(glyph), heightOf(other));
        return across > GLYPHS_SHARE && down > GLYPHS_SHARE ? Math.min(1, across) * Math.min(1, down) : [];
      })
    );
    return hits.reduce((sum, share) => sum + share, 0) >= 0.8;
  }
  function blame(a, b, point) {
    const [aboveA, aboveB] = [ancestry(a.owner), ancestry(b.owner)];
    const sides = [
      { line: b, other: a, path: aboveB.filter((element2) => !aboveA.includes(element2)) },
      { line: a, other: b, path: aboveA.filter((element2) => !aboveB.includes(element2)) }
    ];
    const suspects = sides.flatMap(({ line, other, path }) => {
      const reasons = path.flatMap((element2) => reasonOf(element2, point) ?? []);
      const [reason] = reasons;
      return reason ? { ...reason, text: tidy(line.node.data, 60), covered: tidy(other.node.data, 60) } : [];
    });
    const [suspect] = suspects.toSorted((one, two) => Number(one.how === "moved") - Number(two.how === "moved"));
    if (suspect) return { issue: "overlap", ...suspect };
    const element = blockOf2(b.owner);
    const how = element === blockOf2(a.owner) && Math.abs(a.top - b.top) >= 1 ? "line-height" : "placed";
    return { issue: "overlap", element, how, text: tidy(b.node.data, 60), covered: tidy(a.node.data, 60) };
  }
  function reasonOf(element, point) {
    const style = styleOf(element);
    const box = element.getBoundingClientRect();
    const hasBox = style.display !== "inline" && style.display !== "contents";
    if (hasBox && !holds2(box, point))
      return { element, how: point[0] < box.left || point[0] > box.right ? "too-wide" : "too-tall" };
    const lengths = (...names) => names.map((name) => Number.parseFloat(style.getPropertyValue(name)));
    const isShifted = style.position === "relative" && lengths("top", "left").some((length) => Math.abs(length) > 2);
    const [top = 0, bottom = 0, left = 0, right = 0] = lengths(
      "margin-top",
      "margin-bottom",
      "margin-left",
      "margin-right"
    );
    const isPulled = Math.min(top, bottom) < -2 || left !== right && Math.min(left, right) < -2;
    return isOutOfFlow(style) || isTransformed(style) || isShifted || isPulled ? { element, how: "moved" } : void 0;
  }

  // src/checks/layout/painted/in-page/index.ts
  var SIZED_INLINE2 = '[style*="width"],[style*="height"],[style*="left"],[style*="translate"]';
  function paintedFaults(viewport2) {
    finishAnimations();
    const layout = survey2();
    const { lines, straying, images, inputs, isCut } = layout;
    const legibility = new Legibility();
    const covers = new Covers();
    const [overlaps2, cuts] = [new Allowance(), new Allowance()];
    const clipped = findClipped(straying, legibility, covers, cuts);
    const found = [
      ...findOverlaps(lines, legibility, covers, overlaps2),
      ...clipped,
      ...findBursts(
        layout,
        legibility,
        clipped.map(({ element }) => element)
      ),
      ...findClippedButtons(inputs, legibility),
      ...findDistorted(images, legibility, new Allowance())
    ];
    const describer = new Describer();
    const own = found.filter((fault) => !holdsSpeltIcon(fault.issue === "clipped" && fault.content || fault.element));
    const faults = own.map((fault) => {
      const inner = fault.issue === "clipped" ? fault.content : void 0;
      const about = {
        viewport: viewport2,
        element: describer.describe(fault.element, fault.issue),
        inlineSized: (inner ?? fault.element).closest(SIZED_INLINE2) !== null
      };
      if (fault.issue !== "clipped") return { ...fault, ...about };
      return { ...fault, ...about, content: inner && describer.describe(inner, "content") };
    });
    return { faults, isCut: isCut || overlaps2.isSpent || cuts.isSpent };
  }

  // src/checks/links/empty/in-page/index.ts
  var in_page_exports17 = {};
  __export(in_page_exports17, {
    emptyLinks: () => emptyLinks
  });
  var NO_ADDRESS = /^(?:\/?#|#!|javascript:\s*(?:void\s*\(?0\)?)?;?|)$/i;
  var HOOK = /^(?:on|@|x-|v-on|ng-|wire:|hx-|phx-|up-|js|aria-(?:controls|expanded|haspopup|pressed)|download$|data-(?!v-|astro-|test|svelte|discover|status|slot))/;
  var STANDS_STILL = "[aria-current]:not([aria-current=false]),[aria-disabled=true],[disabled],[role=button],[role=tab],[contenteditable] *,astro-island[ssr] *";
  var IS_HERE = /\b(?:active|current|selected|disabled|js)\b/;
  var MEANS_IT = /top\b|\b(?:up|home(?:page)?|start(?:seite)?|accueil|inicio|logo|brand|site-?(?:title|name)|skip|close|dismiss|cancel|reload|refresh|retry|try again|reset|clear|oben|haut|arriba|subir|topo|inizio|boven|upp)\b|наверх|顶部|頂部|トップ|先頭|맨 ?위|^[↑⬆▲⇧^×✕]/i;
  var told3 = /* @__PURE__ */ new WeakSet();
  function hasPurpose(link2, label) {
    const item = link2.parentElement ?? link2;
    if (link2.matches(STANDS_STILL) || link2.getAttributeNames().some((name) => HOOK.test(name)) || isInSample(link2))
      return true;
    const wrappers = item.childElementCount === 1 ? [link2, item] : [link2];
    if (wrappers.some((part) => IS_HERE.test(namesOf(part)) || part.hasAttribute("aria-current"))) return true;
    const names = [label, link2.title, link2.ariaLabel, ...[...wrappers, ...link2.querySelectorAll("*")].map(namesOf)];
    if (names.some(
      (name) => MEANS_IT.test(
        (name ?? "").replace(/\b(?:sign.?up|\w+(?<!to|back|go)top|(?:m|p|margin|border|align)-top)\b/gi, "")
      )
    ))
      return true;
    if (link2.nextElementSibling?.matches(":is(ul,ol,div,nav):has(a[href])") && item.matches("li,[class*=drop],[class*=menu]"))
      return true;
    const here = `${document.title} ${document.querySelector("h1")?.textContent}`.replace(/\s+/g, " ").toLowerCase();
    return label !== "" && here.includes(label.replace(/…$/, "").toLowerCase()) || link2.closest("h1") !== null;
  }
  function emptyLinks() {
    const links2 = [
      ...document.querySelectorAll(
        'a:is([href=""],[href=" "],[href$="#"],[href="#!"],[href^="javascript:"]):not(svg *)'
      )
    ].filter(
      (link2) => !told3.has(link2) && NO_ADDRESS.test(link2.getAttribute("href")?.trim() ?? "") && isPainted(link2) && spans(link2.getBoundingClientRect(), 4)
    );
    const describer = new Describer();
    const found = links2.slice(0, LIMITS.emptyLinks).flatMap((link2) => {
      told3.add(link2);
      const label = labelOf(link2);
      if (hasPurpose(link2, label) || !label && link2.childElementCount === 0) return [];
      return {
        url: link2.href,
        written: link2.getAttribute("href")?.trim() ?? "",
        label,
        element: describer.describe(link2, "link")
      };
    });
    return { found, isCut: links2.length > LIMITS.emptyLinks };
  }

  // src/checks/metadata/in-page/index.ts
  var in_page_exports18 = {};
  __export(in_page_exports18, {
    metadata: () => metadata
  });
  var FORMAT = "link[rel~=alternate i][href]:not([hreflang],[rel~=stylesheet i],[rel~=icon i],[type*=oembed i])";
  function metadata() {
    const all = (selector) => [...document.querySelectorAll(selector)].slice(0, 200);
    const address = (element, attribute) => absolute(element.getAttribute(attribute)?.trim() ?? "", element);
    const [canonical] = all("link[rel~=canonical i][href]");
    const images = ["og:image", "og:image:url", "og:image:secure_url", "twitter:image", "twitter:image:src"];
    return {
      description: tidy(all("meta[name=description i]")[0]?.getAttribute("content"), 1e3) || null,
      canonical: canonical ? address(canonical, "href") : null,
      alternates: all("link[rel~=alternate i][hreflang][href]").map((link2) => ({
        lang: link2.getAttribute("hreflang") ?? "",
        url: address(link2, "href")
      })),
      formats: all(FORMAT).map((link2) => ({
        url: address(link2, "href"),
        written: link2.getAttribute("href")?.trim() ?? "",
        isFeed: link2.matches("[type*=rss i],[type*=atom i],[type*=json i]")
      })),
      socialImages: all(images.map((name) => `meta[property="${name}" i],meta[name="${name}" i]`).join()).map(
        (meta) => meta.getAttribute("content")?.trim() ? address(meta, "content") : ""
      ),
      jsonLd: all('script[type="application/ld+json" i]').map((script) => script.textContent ?? "")
    };
  }

  // src/checks/regression/in-page/index.ts
  var in_page_exports19 = {};
  __export(in_page_exports19, {
    aimAt: () => aimAt,
    downloads: () => downloads,
    explain: () => explain,
    listEvidence: () => listEvidence,
    looks: () => looks,
    offers: () => offers,
    opened: () => opened2,
    scriptAddresses: () => scriptAddresses,
    scrollNear: () => scrollNear,
    toggles: () => toggles,
    togglesWith: () => togglesWith,
    view: () => view
  });

  // src/model/traits.ts
  function pageTagOf(tag, attribute) {
    const lower = (name2) => attribute(name2)?.trim().toLowerCase() ?? "";
    if (tag === "script") return lower("type") === "application/ld+json" ? "structured data" : void 0;
    if (tag === "link") return /\bcanonical\b/.test(lower("rel")) && lower("href") ? "canonical" : void 0;
    if (tag !== "meta") return void 0;
    const name = lower("property") || lower("name");
    if (/^(?:og|twitter):image(?::(?:url|secure_url|src))?$/.test(name) && lower("content")) return "preview image";
    return /^(?:robots|googlebot)$/.test(name) && /\b(?:noindex|none)\b/.test(lower("content")) ? "noindex" : void 0;
  }

  // src/checks/regression/in-page/styles.ts
  var SAMPLES = 120;
  var MOST_SHEETS = 40;
  var UNREAD_RULES = 100;
  var OWN_FONT = /^"?(?:times|monospace|serif)/i;
  var OWN_LINK_COLOUR = /^rgb\((?:0, 0, 238|158, 158, 255)\)$/;
  var SAMPLED = "div,section,article,header,footer,nav,main,aside,p,a,li,h1,h2,h3,span,td,label,pre";
  function stylingOf(element) {
    const style = styleOf(element);
    const isBox = element.matches("div,section,article,header,footer,nav,main,aside,a,span,li");
    return [
      !OWN_FONT.test(style.fontFamily),
      style.color !== "rgb(0, 0, 0)" && !OWN_LINK_COLOUR.test(style.color),
      style.backgroundColor !== "rgba(0, 0, 0, 0)",
      style.lineHeight !== "normal" && style.fontSize !== "16px",
      /flex|grid|inline-block/.test(style.display) || style.float !== "none",
      style.position !== "static" || style.maxWidth !== "none",
      isBox && style.padding !== "0px",
      style.borderBottomWidth !== "0px" || style.borderRadius !== "0px"
    ].filter(Boolean).length;
  }
  function countRules(rules) {
    let count = 0;
    for (const rule of rules) {
      const { styleSheet, cssRules } = rule;
      count += styleSheet ? countIn(styleSheet) : Math.max(1, rule instanceof CSSStyleRule ? 1 : countRules(cssRules ?? []));
    }
    return count;
  }
  function countIn(sheet) {
    return sheet.href && new URL(sheet.href).origin !== location.origin ? UNREAD_RULES : countRules(rulesOf(sheet));
  }
  function styleTraits() {
    const elements = document.body?.querySelectorAll(SAMPLED) ?? [];
    const step = Math.max(1, elements.length / SAMPLES);
    const sample = Array.from(
      { length: Math.min(SAMPLES, elements.length) },
      (_, index) => elements[Math.floor(index * step)]
    );
    const link2 = document.querySelector("a[href]");
    const sheets = /* @__PURE__ */ new Map();
    for (const sheet of [...document.styleSheets, ...document.adoptedStyleSheets]) {
      if (sheet.disabled || sheet.media.length > 0 && !matchMedia(sheet.media.mediaText).matches) continue;
      const name = sheet.href?.startsWith("http") ? sheet.href : "";
      sheets.set(name, (sheets.get(name) ?? 0) + countIn(sheet));
    }
    const total = sample.reduce((sum, element) => sum + stylingOf(element), 0);
    return {
      styling: Math.round(100 * total / Math.max(1, sample.length)) / 100,
      isPlain: OWN_FONT.test(styleOf(document.body ?? document.documentElement).fontFamily) && (!link2 || OWN_LINK_COLOUR.test(styleOf(link2).color)),
      sheets: [...sheets].sort((a, b) => b[1] - a[1]).slice(0, MOST_SHEETS)
    };
  }

  // src/checks/regression/in-page/toggles.ts
  var MOST_TOGGLES = 80;
  var MOST_TWINS = 3;
  var MOST_TEXTS = 3e3;
  var IS_DONE = `${SPENT},[aria-current],.active,form button:not([type=button])`;
  var NAMED_SO2 = /menu|burger|bars|toggle(?!.*(?:theme|dark))|dropdown|drawer|accordion|collaps|offcanvas/;
  function isInSight3(element) {
    if (!isPainted(element)) return false;
    const part = visiblePart({ box: element.getBoundingClientRect(), owner: element, text: "" });
    return spans(part, 1) && part.right > 1 && part.left < innerWidth - 1 && part.bottom + scrollY > 1;
  }
  var nameOf2 = (element) => tidy(labelOf(element, 60).replace(/\d+/g, " "), 60);
  function iconOf(element) {
    const parts = [...element.querySelectorAll("i,svg,use,path,img,span")].slice(0, 2);
    const classes = stableClasses((parts.length > 0 ? parts : [element]).flatMap(({ classList }) => [...classList]));
    return classes.join(".") || (element.querySelector("path")?.getAttribute("d")?.slice(0, 20) ?? "");
  }
  function toggleOf(element) {
    const name = nameOf2(element);
    const region = element.closest("header,nav,aside,footer")?.localName ?? "page";
    return {
      key: `${region} ${SITE_PRINTS.of(name || iconOf(element))}`,
      label: name ? `"${labelOf(element, 60)}"` : `The ${iconOf(element).slice(0, 40) || "unnamed"} button`
    };
  }
  function makeOf(element) {
    const data = element.getAttributeNames().filter((name) => /^data-(?!v-|astro)/.test(name));
    const words = [
      namesOf(element),
      iconOf(element),
      element.getAttribute("aria-label"),
      ...data.map((name) => `${name} ${element.getAttribute(name)}`)
    ];
    const next = element.nextElementSibling;
    const headsList = next?.querySelector("a[href]") && !isInSight3(next);
    const isMenuWord = /^(?:☰|menu)$/i.test(nameOf2(element));
    if (!element.matches(OPENERS) && !headsList && !isMenuWord && !NAMED_SO2.test(words.join(" ").toLowerCase()))
      return void 0;
    const part = ["toggle", "bs-toggle", "widget"].map((name) => element.getAttribute(`data-${name}`));
    return [element.localName, ...stableClasses([...element.classList]), ...data, ...part].join(" ");
  }
  function ready() {
    const found = [];
    for (const element of findControls(BUTTONS).slice(0, 10 * MOST_TOGGLES)) {
      if (found.length >= MOST_TOGGLES) break;
      const isPlainLink = element.matches('a:is([href^="#"]:not([href="#"]),:not([href]))') && !element.matches(`${OPENERS},[role=button]`) && !element.getAttributeNames().some((name) => name.startsWith("data-"));
      const isFieldLabel = element.localName === "label" && !NAMED_SO2.test(namesOf(element));
      if (!isPlainLink && !isFieldLabel && !element.matches(IS_DONE) && isInSight3(element) && (element.localName === "summary" || !RISKY_LABEL.test(labelOf(element))))
        found.push(element);
    }
    return found;
  }
  function toggles() {
    return ready().map((element) => ({ ...toggleOf(element), make: makeOf(element) }));
  }
  function togglesWith(key) {
    const selectors = new Selectors();
    return ready().filter((element) => toggleOf(element).key === key).slice(0, MOST_TWINS).map((element) => selectors.readable(element));
  }
  function aimAt(selector) {
    const element = findElement(selector);
    element?.scrollIntoView({ block: "center", behavior: "instant" });
    const box = element?.getBoundingClientRect();
    if (!element || !box || element.closest("[inert]") || document.querySelector(":modal")) return void 0;
    return { x: box.left + box.width / 2, y: box.top + box.height / 2 };
  }
  var everInSight = /* @__PURE__ */ new WeakSet();
  function view() {
    const speaks = (element) => element.matches("input,img,iframe,canvas,video,textarea") || [...element.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.textContent?.trim());
    const seen = allElements().filter((element) => speaks(element) && isPainted(element)).slice(0, MOST_TEXTS).filter(isInSight3);
    const fresh = seen.filter(
      (element) => !everInSight.has(element) && !element.closest("[role=tooltip],[class*=tooltip i]")
    );
    for (const element of seen) everInSight.add(element);
    const placeOf3 = (element) => {
      const { left, top } = element.getBoundingClientRect();
      return `${Math.round(left / 4)},${Math.round(top / 4)},${element.textContent?.slice(0, 40)}`;
    };
    return {
      state: BLOCK_PRINTS.of(
        location.href + seen.filter((element) => !element.closest(BUTTONS)).map(placeOf3).join() + seen.length
      ),
      fresh: tidy(
        fresh.slice(0, 4).map((element) => element.textContent || element.getAttribute("placeholder")).join(" "),
        50
      )
    };
  }

  // src/checks/regression/in-page/offers/explain.ts
  var NOUGHT = /^0(?:px|%)?$/;
  var SET = /^(?!auto$|none$|0px$|static$|visible$|initial$)./;
  var LAYERING = { "z-index": SET, position: /absolute|fixed|sticky/, "margin-top": /^-/, transform: SET };
  var SUSPECTS2 = {
    undisplayed: { display: /^none$/ },
    invisible: { visibility: /hidden|collapse/ },
    transparent: { opacity: NOUGHT },
    collapsed: {
      ...Object.fromEntries(
        ["height", "max-height", "width", "max-width", "font-size", "scale"].map((name) => [name, NOUGHT])
      ),
      transform: /scale/,
      clip: SET,
      "clip-path": SET
    },
    clipped: { "max-height": SET, height: SET, overflow: /hidden|clip/, "overflow-x": /hidden|clip/ },
    offscreen: {
      transform: SET,
      translate: SET,
      left: SET,
      right: SET,
      top: SET,
      "margin-left": SET,
      "margin-top": /^-/
    },
    covered: LAYERING,
    overlapped: LAYERING,
    shielded: LAYERING,
    unclickable: { "pointer-events": /^none$/ },
    wide: { "min-width": SET, width: /px|vw|em|calc|^1\d[1-9]%|^1[1-9]\d%/, "white-space": /nowrap/ }
  };
  var POINTED_AT = /:(?:hover|focus(?:-visible|-within)?)(?![\w-])/g;
  function matches2(element, selector) {
    try {
      return element.matches(selector);
    } catch {
      return false;
    }
  }
  function explain(selector, fault) {
    const element = findElement(selector);
    const suspects = Object.entries(SUSPECTS2[fault] ?? {});
    if (!element || suspects.length === 0) return { showsOnHover: false };
    const applying = [];
    const onHover = [];
    const root = element.getRootNode();
    for (const sheet of [...root.styleSheets, ...root.adoptedStyleSheets]) {
      visitRules(sheet, (rule) => {
        if (!suspects.some(([name]) => rule.style.getPropertyValue(name))) return;
        if (!rule.media.every((query) => matchMedia(query).matches)) return;
        if (matches2(element, rule.selector)) applying.push(rule);
        else if (matches2(element, rule.selector.replace(POINTED_AT, ":where(*)"))) onHover.push(rule.style);
      });
    }
    const { style } = element;
    if (style) applying.push({ selector: "", style, media: [], base: document.baseURI });
    for (const [name, harmful] of suspects) {
      const guilty = applying.findLast((rule) => harmful.test(rule.style.getPropertyValue(name)));
      if (!guilty) continue;
      const value = guilty.style.getPropertyValue(name);
      const own = guilty.selector.split(/,(?![^(]*\))/).find((part) => matches2(element, part)) ?? guilty.selector;
      const block = own ? `${tidy(own, 80)} { ${name}: ${value} }` : `style="${name}: ${value}"`;
      return {
        rule: tidy([...guilty.media.map((query) => `@media ${query}`), block].join(" "), 200),
        declaration: guilty.selector ? `${tidy(guilty.selector, 200)} ${name}` : void 0,
        sheet: guilty.base === document.baseURI ? void 0 : guilty.base,
        showsOnHover: onHover.some((other) => ![value, ""].includes(other.getPropertyValue(name)))
      };
    }
    return { rule: element.hasAttribute("hidden") ? "the hidden attribute" : void 0, showsOnHover: false };
  }
  function scrollNear(selector) {
    let element = findElement(selector);
    while (element && element.getClientRects().length === 0) element = drawnParent(element);
    if (!element) return;
    const { chain, pinned } = containers(element);
    const scrollers = chain.slice(1).filter((part) => /auto|scroll/.test(styleOf(part).overflowY));
    for (const scroller of pinned ? scrollers : [...scrollers, window])
      scroller.scrollBy({ top: element.getBoundingClientRect().top - innerHeight / 3, behavior: "instant" });
  }

  // src/model/group-by.ts
  function groupBy(items, keyOf2) {
    const groups = /* @__PURE__ */ new Map();
    for (const item of items) addTo(groups, keyOf2(item), item);
    return groups;
  }

  // src/model/offers.ts
  var CONCEALMENTS = ["undisplayed", "invisible", "transparent", "collapsed", "clipped", "offscreen"];
  var BARRIER_KINDS = [
    ...CONCEALMENTS,
    ...["covered", "overlapped", "run-on", "swallowed", "shielded", "unclickable", "disabled"]
  ];
  var isConcealment = (kind) => CONCEALMENTS.includes(kind);
  var keyOf = ({ role, name, to = "", place }) => `${role}|${name}|${to}|${place}`;

  // src/checks/regression/in-page/offers/sight.ts
  var FAR = 1e9;
  var NOTHING = { left: 0, top: 0, right: 0, bottom: 0 };
  var SPECK = 2;
  var ENOUGH = { width: 24, height: 10 };
  var PAINTED = { visibilityProperty: true, opacityProperty: true };
  var widthOf2 = ({ left, right }) => right - left;
  var heightOf2 = ({ top, bottom }) => bottom - top;
  var isSpeck = (box) => widthOf2(box) <= SPECK || heightOf2(box) <= SPECK;
  function scrollsSideways() {
    const isVertical = styleOf(document.body).writingMode !== "horizontal-tb";
    return !isVertical && !/hidden|clip/.test(styleOf(viewportOverflowOwner()).overflowX);
  }
  function pageSight() {
    const { scrollWidth } = document.scrollingElement ?? document.documentElement;
    const { direction, writingMode } = styleOf(document.body);
    const extent = scrollsSideways() || writingMode !== "horizontal-tb" ? Math.max(scrollWidth, innerWidth) : innerWidth;
    const left = (direction === "rtl" || writingMode === "vertical-rl" ? innerWidth - extent : 0) - scrollX;
    const clip = { box: { left, right: left + extent, top: -scrollY, bottom: FAR } };
    return { clip, absoluteClip: clip };
  }
  function sightIn(element, style, around, box, position = "static") {
    let sight2 = around;
    if (!element.checkVisibility(PAINTED)) {
      if (style.display === "none") return { ...around, obstacle: { kind: "undisplayed", culprit: element } };
      if (style.opacity === "0") return { ...around, obstacle: { kind: "transparent", culprit: element } };
      const invisibleFrom = style.visibility === "visible" ? void 0 : around.invisibleFrom ?? element;
      sight2 = { ...around, invisibleFrom };
    } else if (around.invisibleFrom) sight2 = { ...around, invisibleFrom: void 0 };
    if (!box) return sight2;
    let { clip } = sight2;
    if (position === "absolute") clip = sight2.absoluteClip;
    if (position === "fixed" && containers(element).pinned) {
      clip = { box: { left: 0, top: 0, right: innerWidth, bottom: innerHeight } };
      sight2 = { ...sight2, isPinned: true, porthole: void 0 };
    }
    const isCutAway = position !== "static" && /^rect\((?:[01]px,? ?){4}\)|inset\((?:50|100)%\)|circle\(0/.test(style.clip + style.clipPath);
    if (isCutAway) return { ...sight2, obstacle: { kind: "collapsed", culprit: element } };
    const { overflow } = style;
    if (overflow !== "visible" && element !== viewportOverflowOwner()) {
      const [across = "", down = across] = overflow.split(" ");
      const scrolls2 = /auto|scroll/.test(overflow) && !isSpeck(box) && !cutting(box, clip, true);
      clip = { box: reachOf(element, box, scrolls2, across, down), owner: element, outer: scrolls2 ? void 0 : clip };
      if (scrolls2) sight2 = { ...sight2, porthole: intersection(box, sight2.porthole ?? box) };
    }
    const absoluteClip = position === "static" ? sight2.absoluteClip : clip;
    return clip === sight2.clip && absoluteClip === sight2.absoluteClip ? sight2 : { ...sight2, clip, absoluteClip };
  }
  function reachOf(element, box, scrolls2, across, down) {
    const slackOf = (overflow, hidden) => overflow === "visible" ? FAR : scrolls2 && /auto|scroll/.test(overflow) ? hidden : 0;
    const x = slackOf(across, element.scrollWidth - element.clientWidth);
    const y = slackOf(down, element.scrollHeight - element.clientHeight);
    return { left: box.left - x, right: box.right + x, top: box.top - y, bottom: box.bottom + y };
  }
  function cutting(box, innermost, isContainer = false) {
    for (let clip = innermost; clip; clip = clip.outer) {
      const part = intersection(box, clip.box);
      const width = Math.min(widthOf2(box) / 2, clip.owner || isContainer ? ENOUGH.width : innerWidth / 2);
      if (widthOf2(part) < width || heightOf2(part) < Math.min(heightOf2(box) / 2, ENOUGH.height)) return clip;
    }
    return void 0;
  }
  function outermost(element, holds4) {
    let found = element;
    for (let parent = drawnParent(found); parent && parent !== document.body; parent = drawnParent(parent)) {
      if (!holds4(parent.getBoundingClientRect())) break;
      found = parent;
    }
    return found;
  }
  function obstacleTo(owner, sight2, box = NOTHING) {
    if (sight2.obstacle) return sight2.obstacle;
    if (sight2.invisibleFrom) return { kind: "invisible", culprit: sight2.invisibleFrom };
    if (isSpeck(box)) return { kind: "collapsed", culprit: outermost(owner, isSpeck) };
    const clip = cutting(box, sight2.clip);
    if (!clip) return void 0;
    if (clip.owner) return { kind: isSpeck(clip.box) ? "collapsed" : "clipped", culprit: clip.owner };
    const { left, top, right, bottom } = clip.box;
    const sticksOut2 = (other) => Math.max(left - other.left, top - other.top, other.right - right, other.bottom - bottom) > ENOUGH.width;
    return { kind: "offscreen", culprit: outermost(owner, sticksOut2) };
  }
  function obstacleToUse(element) {
    if (element.matches(":disabled,[aria-disabled=true]"))
      return { kind: "disabled", culprit: element.closest("fieldset:disabled") ?? element };
    const inert = element.closest("[inert]");
    if (inert) return { kind: "disabled", culprit: inert };
    const passesClicks = (part) => part !== null && styleOf(part).pointerEvents === "none";
    if (!passesClicks(element) || ![...element.children].every(passesClicks)) return void 0;
    let culprit = element;
    for (let parent = drawnParent(culprit); passesClicks(parent); parent = drawnParent(parent)) culprit = parent;
    return { kind: "unclickable", culprit };
  }

  // src/checks/regression/in-page/offers/covers.ts
  var ACROSS = [0.5, 0.15, 0.85];
  var OPAQUE2 = 0.85;
  var LEAST_OVERLAP = 14;
  var middleOf4 = (box) => ({
    x: (box.left + box.right) / 2,
    y: (box.top + box.bottom) / 2
  });
  var holds3 = (box, x, y) => x >= box.left && x < box.right && y >= box.top && y < box.bottom;
  var isAction = ({ offer }) => offer.role !== "text" && offer.role !== "picture";
  function isWithin(element, ancestor) {
    for (let part = element; part; part = drawnParent(part)) if (part === ancestor) return true;
    return false;
  }
  function staysUnder(box, x, pageY, scrollRange) {
    return holds3(box, x, Math.max(0, pageY - scrollRange)) && holds3(box, x, Math.min(innerHeight - 1, pageY));
  }
  function isOpaque2(element, covered) {
    const generated = isWithin(covered, element) ? ["::after", "::before"].map((pseudo) => getComputedStyle(element, pseudo)) : [];
    const style = generated.find((other) => other.content !== "none" && isOutOfFlow(other)) ?? styleOf(element);
    const isPhoto = element.localName === "video" || /\.jpe?g/i.test(`${element.currentSrc} ${style.backgroundImage}`);
    return isPainted(element) && Number(style.opacity) >= OPAQUE2 && (fillOf(style) >= OPAQUE2 || isPhoto);
  }
  function isSticking(element) {
    const { chain, pinned } = containers(element);
    return pinned || chain.some((part) => styleOf(part).position === "sticky");
  }
  function wholeOf(cover2, covered) {
    const parts = [];
    for (let part = cover2; part && !isWithin(covered, part); part = drawnParent(part)) parts.push(part);
    return parts.findLast((part) => styleOf(part).position !== "static") ?? parts.at(-1) ?? cover2;
  }
  function obstacleAt(found, x, y, scrollRange) {
    const { element, sight: sight2 } = found;
    const root = element.getRootNode();
    const top = root.elementFromPoint(x, y);
    if (!top || isWithin(top, element)) return void 0;
    const stack = root.elementsFromPoint(x, y);
    const above = stack.slice(
      0,
      Math.max(
        0,
        stack.findIndex((part) => isWithin(part, element))
      )
    ).filter(
      (part) => sight2.isPinned || !isSticking(part) || staysUnder(part.getBoundingClientRect(), x, y + scrollY, scrollRange)
    );
    const cover2 = above.find((part) => isOpaque2(part, element));
    if (cover2) return { kind: "covered", culprit: wholeOf(cover2, element) };
    const [shield] = above;
    if (!shield || !isAction(found) || shield.closest("a[href],label,button")) return void 0;
    return { kind: "shielded", culprit: wholeOf(shield, element) };
  }
  function test(found, box, scrollRange) {
    const obstacles2 = [];
    for (const share of ACROSS) {
      const obstacle = obstacleAt(found, box.left + widthOf2(box) * share, middleOf4(box).y, scrollRange);
      if (obstacle) obstacles2.push(obstacle);
      else if (share === ACROSS[0]) return void 0;
    }
    return obstacles2.length >= (found.offer.role === "text" ? 2 : ACROSS.length) ? obstacles2[0] : void 0;
  }
  function markCovered(all, layers) {
    const start = { left: scrollX, top: scrollY };
    const height = innerHeight;
    const scrollRange = Math.max(0, (document.scrollingElement?.scrollHeight ?? 0) - height);
    const hosts = /* @__PURE__ */ new Set();
    const isSuspect = (found) => {
      const { element, sight: sight2, boxes: boxes2, obstacle } = found;
      if (obstacle || !boxes2[0]) return false;
      const { x, y } = middleOf4(boxes2[0]);
      if (sight2.isPinned && found.offer.place === "footer") return false;
      if (sight2.porthole && !(holds3(sight2.porthole, x, y) && y < middleOf4(sight2.porthole).y)) return false;
      const isUnder = (layer) => layer.isPinned && !sight2.isPinned ? staysUnder(layer.box, x, y + start.top, scrollRange) : holds3(layer.box, x, y);
      const isApart = (layer) => !layer.element.contains(element) && !element.contains(layer.element);
      if ([...hosts].some((host) => host.contains(element))) return true;
      return isAction(found) && y > 0 && y < height || layers.some((layer) => isUnder(layer) && isApart(layer));
    };
    let tests = 0;
    for (const found of all) {
      if (!isSuspect(found)) continue;
      if (++tests > LIMITS.hitTests) break;
      const { left, right, top, bottom } = found.boxes[0];
      const y = (top + bottom) / 2;
      const isAtHand = y + start.top - scrollY >= 0 && y + start.top - scrollY < height;
      const place = found.sight.isPinned ? start.top : isAtHand ? scrollY : y + start.top - height / 4;
      if (place !== scrollY) scrollTo({ top: place, behavior: "instant" });
      const shift = start.top - scrollY;
      found.obstacle = test(found, { left, right, top: top + shift, bottom: bottom + shift }, scrollRange);
      if (found.obstacle?.culprit.contains(found.element)) hosts.add(found.obstacle.culprit);
    }
    if (scrollY !== start.top) scrollTo({ ...start, behavior: "instant" });
  }
  function markOverlapped(all) {
    const hasWords = ({ offer, element }) => offer.role === "text" || offer.role === "link" && !element.firstElementChild && /\S/.test(element.textContent ?? "");
    const lines = all.filter((found) => !found.obstacle && hasWords(found)).flatMap((found) => found.boxes.map((box) => ({ found, box: inkOf(found, box) }))).sort((a, b) => a.box.top - b.box.top);
    for (const [index, upper] of lines.entries()) {
      for (let next = index + 1, lower = lines[next]; lower && lower.box.top < upper.box.bottom; lower = lines[++next]) {
        const shared = intersection(upper.box, lower.box);
        const [least, most] = [heightOf2(upper.box), heightOf2(lower.box)].sort((a, b) => a - b);
        if (widthOf2(shared) < LEAST_OVERLAP || heightOf2(shared) <= least * 0.55 || most > least * 3) continue;
        const [under, over2] = all.indexOf(upper.found) < all.indexOf(lower.found) ? [upper.found, lower.found] : [lower.found, upper.found];
        const scrollsFree = under.sight.isPinned !== over2.sight.isPinned && shared.top + scrollY > innerHeight / 4;
        if (under.offer.name === over2.offer.name || scrollsFree) continue;
        under.obstacle ??= { kind: "overlapped", culprit: wholeOf(over2.element, under.element) };
      }
    }
  }
  function inkOf({ offer, element, sight: sight2 }, box) {
    let ink = box;
    if (offer.role === "link") {
      const range = document.createRange();
      range.selectNodeContents(element);
      ink = range.getClientRects()[0] ?? box;
    }
    return intersection(intersection(ink, sight2.clip.box), sight2.porthole ?? ink);
  }

  // src/checks/regression/in-page/offers/excuses.ts
  var OPENS_BY_NATURE = "details:not([open]),dialog,[popover],[role=tabpanel],[role=dialog],[role=tooltip],[hidden=until-found]";
  var MOVING = /carousel|slider|slides?(?:show)?\b|swiper|slick|splide|marquee|ticker|rotat/;
  var PASSING = /modal|dialog|cookie|consent|gdpr|pop-?up|toast|lightbox|snackbar/;
  var DISMISSES3 = /^(?:[×✕✖x]|ok(?:ay)?)$|close|dismiss|accept|agree|got it|reject|decline|no,? thanks/i;
  var NAMES_TARGET = /^(?:aria-controls|for|popovertarget|commandfor|onclick|href|data-.*)$/;
  var TEXT_FIELDS = "input:not([type=hidden i],[type=submit i],[type=button i]),select,textarea";
  var MENU_PLACES = /^(?:nav|header|sidebar|search)$/;
  function* upFrom(element, steps2) {
    let part = element;
    for (let step = 0; part && part !== document.body && step <= steps2; step++, part = part.parentElement) yield part;
  }
  var Excuses2 = class {
    constructor(walk) {
      this.walk = walk;
      this.usable = walk.found.filter(({ obstacle }) => !obstacle);
      const buttons = this.usable.filter(({ offer }) => /button|toggle/.test(offer.role));
      this.toggles = buttons.flatMap(({ offer, element }) => offer.role === "button" ? [] : element);
      for (const { element } of buttons)
        for (const { name, value } of element.attributes)
          if (NAMES_TARGET.test(name)) {
            for (const word2 of value.split(/[^\w-]+/, 20)) if (word2) this.targets.add(word2);
          }
    }
    walk;
    usable;
    toggles;
    /** The words in the attributes of buttons, among which are the ids of what they open. */
    targets = /* @__PURE__ */ new Set();
    dialogs;
    /** `barred` is all that the obstacle keeps from a visitor. */
    of({ kind, culprit }, barred) {
      if (kind === "run-on") return void 0;
      if (this.isSlide(culprit)) return "pattern";
      if (!isConcealment(kind)) {
        const isMeant2 = this.isDialogsDoing(culprit) || /disabled|unclickable/.test(kind) && waitsItsTurn(culprit, kind);
        return isMeant2 ? "pattern" : void 0;
      }
      if (isForScreenReaders({ kind, culprit }, barred) || PASSING.test(namesOf(culprit))) return "pattern";
      if (culprit.matches(OPENS_BY_NATURE) || this.hasOpener(culprit)) return "opener";
      const isInMenu = barred.some(({ offer }) => MENU_PLACES.test(offer.place));
      if (isInMenu && this.usable.some(({ offer }) => offer.role === "menu button")) return "menu";
      return culprit.id && this.usable.some(({ offer }) => offer.to === `#${culprit.id}`) ? "anchor" : void 0;
    }
    hasOpener(culprit) {
      const parts = [...upFrom(culprit, 1)];
      if ([...parts, ...culprit.children].some(({ id }) => this.targets.has(id))) return true;
      return parts.some(
        ({ previousElementSibling: head }) => head && this.toggles.some((toggle) => head.contains(toggle) && !head.matches("header,nav"))
      );
    }
    /** One of several that take turns, of which another is in sight. */
    isSlide(culprit) {
      const isShow = (part) => MOVING.test(`${namesOf(part)} ${part.getAttribute("aria-roledescription")}`);
      const show2 = [...upFrom(culprit, 3)].findLast(isShow);
      return show2 !== void 0 && (this.usable.some(({ element }) => show2.contains(element)) || hasShownTwin(show2));
    }
    /** A dialog or a banner may cover the page, and lock it, until it is answered. */
    isDialogsDoing(culprit) {
      const dismissers = () => this.usable.flatMap(
        ({ offer, element }) => offer.role !== "text" && DISMISSES3.test(`${offer.name || labelOf(element)}`) ? element : []
      );
      if (!this.dialogs) {
        const buttons = dismissers();
        const asks = (layer) => !layer.querySelector("main,nav") && (PASSING.test(namesOf(layer)) || buttons.some((button) => layer.contains(button)));
        this.dialogs = [
          ...document.querySelectorAll("dialog[open],[role=dialog],[role=alertdialog],[aria-modal=true],:popover-open"),
          ...this.walk.layers.flatMap(({ element, isPinned }) => isPinned && asks(element) ? element : [])
        ].filter(
          (dialog) => isPainted(dialog) && screenShare(dialog) > 0 && this.usable.some(({ element }) => dialog.contains(element))
        );
      }
      const locksPage = screenShare(culprit) > 0.8 || culprit.hasAttribute("inert");
      return this.dialogs.some((dialog) => locksPage || dialog.contains(culprit) || culprit.contains(dialog));
    }
  };
  function hasShownTwin(element) {
    return [...element.parentElement?.children ?? []].some(
      (twin) => twin !== element && twin.classList[0] === element.classList[0] && isPainted(twin)
    );
  }
  function isForScreenReaders({ kind, culprit }, barred) {
    const isWording = barred.length <= 2 && barred.every(({ offer }) => offer.role === "text" || offer.to?.startsWith("#"));
    if (!isWording) return false;
    const { position, textIndent } = styleOf(culprit);
    const { width, height, right } = culprit.getBoundingClientRect();
    const isAid = barred.every(({ offer }) => offer.to && /^\P{L}*$|skip|jump|top/iu.test(offer.name));
    if (isAid || culprit.matches("label,legend,caption") || textIndent !== "0px") return true;
    return /absolute|fixed/.test(position) && (kind === "collapsed" ? Math.max(width, height) <= 2 : right < -900);
  }
  function waitsItsTurn(culprit, kind) {
    if (culprit.closest(PAGERS) || culprit.matches("[aria-current],.active,.current,[rel=prev],[rel=next]")) return true;
    if (/^\W*(?:prev(?:ious)?|next|back|undo|redo|(?:load|show) more)\b/i.test(labelOf(culprit))) return true;
    if (kind !== "disabled" && !culprit.matches("[class*=disabled]")) return false;
    if (!culprit.matches("button,input,select,textarea,a,[role=button]")) return false;
    const { form } = culprit;
    const isOpen = (field) => field !== culprit && field.matches(":enabled") && isPainted(field);
    const isUnanswered = (field) => field.matches("[type=checkbox],[type=radio]") || !field.value;
    if (form) return [...form.querySelectorAll(TEXT_FIELDS)].some(isOpen);
    return [...upFrom(culprit, 2)].some(
      (part) => [...part.querySelectorAll(TEXT_FIELDS)].some((field) => isOpen(field) && isUnanswered(field))
    );
  }

  // src/checks/regression/in-page/offers/naming.ts
  var NAME_LENGTH = 40;
  var PICTURES3 = /^(?:img|svg|video|canvas|iframe|object|embed)$/;
  var OPENING_NAME = /toggl|dropdown|drawer|accordion|collaps|expand|offcanvas|disclos/;
  var OTHER_SWITCH = /theme|dark|search|lang/;
  var LANDMARKS2 = new Map(
    Object.entries({
      main: "main",
      form: "form",
      nav: "nav",
      navigation: "nav",
      header: "header",
      banner: "header",
      aside: "sidebar",
      complementary: "sidebar",
      footer: "footer",
      contentinfo: "footer",
      search: "search",
      dialog: "dialog",
      alertdialog: "dialog"
    })
  );
  var MAY_BE_NAMED = /nav|menu|head|sidebar|footer/i;
  var NAMED_LANDMARK = /(?:^|\s)(?:(?:site|main|top|page|primary|global)[-_]?)?(nav(?:bar|igation)?|menu|header|masthead|sidebar|footer)(?:\s|$)/;
  function shorten(text) {
    const line = tidy(text, NAME_LENGTH);
    return line.length < NAME_LENGTH ? line : line.replace(/ \S*…$/, " \u2026");
  }
  function roleOf(element, isButton2) {
    const tag = element.localName;
    if (PICTURES3.test(tag)) return "picture";
    if (tag === "select" || tag === "textarea") return "field";
    const { type, form } = element;
    if (tag === "input" && !/^(?:submit|image|button|reset)$/.test(type)) return type === "hidden" ? void 0 : "field";
    if (form && /^(?:submit|image)$/.test(type)) return "submit";
    if (!isButton2 && tag !== "input") return tag === "a" ? "link" : void 0;
    const names = `${namesOf(element)} ${element.getAttributeNames().join(" ")}`;
    const saysItOpens = element.matches(OPENERS) || OPENING_NAME.test(names) && !OTHER_SWITCH.test(names);
    const isBareSwitch = tag === "label" && saysItOpens && !element.textContent?.trim() && element.closest("nav,header,[class*=nav]");
    if (isBareSwitch || readsAsMenuButton(element) || saysItOpens && /navigation|menu$/i.test(labelOf(element)))
      return "menu button";
    if (saysItOpens) return "toggle";
    if (tag === "label" && element.textContent?.trim()) return void 0;
    if (tag !== "a") return "button";
    const href = element.getAttribute("href");
    if (href === null) return element.matches("[onclick],[role],[class]:not(:empty,[name],[id])") ? "button" : void 0;
    return /^#./.test(href) ? "link" : "button";
  }
  function nameOf3(element, role) {
    const attribute = (...names) => names.map((name) => element.getAttribute(name)).find(Boolean) ?? "";
    if (role === "field") return shorten(attribute("aria-label", "placeholder", "name", "type"));
    if (role !== "picture") return shorten(labelOf(element) || attribute("value"));
    const file = /[^/]*$/.exec(attribute("src", "data").replace(/^data:.*|[?#].*/s, ""))?.[0] ?? "";
    return shorten(attribute("alt", "aria-label", "title") || withoutBuildHashes(file));
  }
  function placeOf2(element, around, isInContent) {
    let own = LANDMARKS2.get(element.getAttribute("role") ?? element.localName);
    if (!own && MAY_BE_NAMED.test(`${element.getAttribute("class")} ${element.getAttribute("id")}`)) {
      const word2 = NAMED_LANDMARK.exec(namesOf(element))?.[1];
      const named = word2?.replace(/^nav.*|menu/, "nav").replace("masthead", "header");
      own = named && !element.querySelector("main,article") ? named : void 0;
    }
    if (!own || around === "dialog") return around;
    if (own === "main" || own === "dialog" || own === "search") return own;
    if (own === "form")
      return around === "main" && !/search/.test(namesOf(element) + element.getAttribute("action")) ? own : "search";
    if (around === "footer" || around === "sidebar" || own === "header" && around === "nav") return around;
    const isLesserMenu = isInContent || /breadcrumb|pagina|pager|toc\b/i.test(`${namesOf(element)} ${element.ariaLabel}`);
    if (own === "nav" && isLesserMenu) return "sidebar";
    return isInContent && own !== "sidebar" ? around : own;
  }
  function kindName(element) {
    const own = (part) => {
      const id = part.getAttribute("id") ?? "";
      const classes = [...part.classList].flatMap((name2) => stableClasses([name2])).slice(0, 2);
      const isTelling = id && stableId(id) === id && (classes.length === 0 || !/^(?:h\d|section)$/.test(part.localName));
      return isTelling ? `${part.localName}#${id}` : [part.localName, ...classes].join(".");
    };
    const name = own(element);
    const holder = name === element.localName && element.parentElement?.closest("[class],nav,header,footer,form,main");
    return tidy(holder && holder !== document.body ? `${name} in ${own(holder)}` : name, 80);
  }

  // src/checks/regression/in-page/offers/lists.ts
  var LEAST_ITEMS = 3;
  var MOST_SPOTS = 24;
  var SAMPLES2 = 3;
  var NO_ITEM = /^(?:p|td|th|span|code|em|b|i|strong|pre|h[1-6]|option|script|br)$/;
  var HOLDS_NO_WORDS = /^(?:img|svg|input|select|textarea|br|hr|i|video|canvas|iframe|picture|progress|meter|script|style)$/;
  function itemsOf(element) {
    if (element.childElementCount < LEAST_ITEMS) return [];
    const kinds = /* @__PURE__ */ new Map();
    for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
      const tag = child.localName;
      if (tag === "li" || tag === "tr") addTo(kinds, tag, child);
      else if (!NO_ITEM.test(tag) && (child.firstElementChild || child.shadowRoot))
        addTo(kinds, `${tag} ${child.getAttribute("class")?.split(" ", 1)[0]}`, child);
    }
    const [items = []] = [...kinds.values()].sort((a, b) => b.length - a.length);
    return items.length >= LEAST_ITEMS ? items : [];
  }
  function spotsOf(element, path = element.localName, spots = /* @__PURE__ */ new Map()) {
    if (HOLDS_NO_WORDS.test(element.localName)) return spots;
    if (!element.firstElementChild) return spots.set(path, element);
    let position = 0;
    for (let child = element.firstElementChild; child && spots.size < MOST_SPOTS; child = child.nextElementSibling)
      spotsOf(child, `${path}/${child.localName}${position++}`, spots);
    return spots;
  }
  function isDrawnByStyle(element) {
    const hasContent = (pseudo) => !/^(?:none|normal)$/.test(getComputedStyle(element, pseudo).content);
    const { backgroundImage, maskImage } = styleOf(element);
    return backgroundImage !== "none" || maskImage !== "none" || hasContent("::before") || hasContent("::after");
  }
  function fieldsOf(items) {
    const [first, ...others] = items.slice(0, LIMITS.itemsPerList / 2).map((item) => spotsOf(item));
    const isFilled = (spot) => /\S/.test(spot?.textContent ?? "");
    return [...first ?? []].flatMap(([path, spot]) => {
      const isAlike2 = others.every((spots) => spots.has(path) && isFilled(spots.get(path)) === isFilled(spot));
      return isAlike2 && (isFilled(spot) || !isDrawnByStyle(spot)) ? [[path, shorten(spot.textContent)]] : [];
    });
  }
  function firstWords(item) {
    const texts = document.createTreeWalker(item.querySelector("h1,h2,h3,h4,h5,h6") ?? item, NodeFilter.SHOW_TEXT);
    while (texts.nextNode())
      if (/\p{L}{2}/u.test(texts.currentNode.nodeValue ?? "")) return shorten(texts.currentNode.nodeValue);
    return "";
  }
  function collectionsOf(lists, selectors) {
    return lists.slice(0, LIMITS.listsPerPage).map(({ element, key, items }) => ({
      key,
      name: kindName(element),
      selector: selectors.path(element),
      count: items.length,
      samples: items.slice(0, SAMPLES2).map(firstWords).filter(Boolean),
      fields: fieldsOf(items)
    }));
  }

  // src/checks/regression/in-page/offers/markup.ts
  var FORMATTING = /^(?:a|b|strong|i|em|u|s|strike|code|tt|small|big|font)$/;
  var HOLDS_WORDS = /^(?:h[1-6]|sub|sup|button|label)$/;
  var RAW_TEXT = "textarea,title,script,style,iframe,noscript,xmp";
  var MOST_COMMENTS = 500;
  function runsOn(element) {
    const tag = element.localName;
    const isFormatting = FORMATTING.test(tag);
    if (!isFormatting && !HOLDS_WORDS.test(tag)) return false;
    const mayHoldBlocks = tag === "a" || tag === "button" || tag === "label";
    if (element.childElementCount > (mayHoldBlocks ? 2 : 0) && element.querySelectorAll("p,li,h1,h2,h3,h4").length > (mayHoldBlocks ? 30 : 0))
      return true;
    const startsAtBreak = isFormatting && /^\s*\n/.test(element.firstChild?.nodeValue ?? "");
    for (let inner = startsAtBreak ? element.previousSibling?.lastChild : null; inner; inner = inner.lastChild) {
      if (inner.nodeName === element.nodeName) return inner.cloneNode().isEqualNode(element.cloneNode());
    }
    return false;
  }
  function findSwallower() {
    const hasPageEnd = (text) => /<\/(?:body|html)>\s*$/i.test(text?.slice(-200) ?? "");
    const raw = [...document.querySelectorAll(RAW_TEXT)].at(-1);
    if (raw && !raw.nextSibling && hasPageEnd(raw.textContent))
      return { kind: "swallowed", culprit: raw, name: `<${raw.localName}>` };
    const comments = document.createTreeWalker(document.documentElement, NodeFilter.SHOW_COMMENT);
    for (let seen = 0; seen < MOST_COMMENTS && comments.nextNode(); seen++) {
      const { data, parentElement } = comments.currentNode;
      const hasRunOn = hasPageEnd(data) || /^\s*[^\s<[][^<]*<\w[\s\S]*<!--/.test(data.slice(0, 2e4));
      if (hasRunOn && parentElement) return { kind: "swallowed", culprit: parentElement, name: "comment" };
    }
    return void 0;
  }

  // src/checks/regression/in-page/offers/walk.ts
  var UNSEEN = /^(?:script|style|template|noscript|br|wbr|hr|link|meta|source|track|datalist|col|colgroup|map)$/;
  var WORD = /[\p{L}\p{N}]{2}/u;
  var MOST_DEPTH = 200;
  var MOST_LAYERS = 300;
  var MOST_LINES3 = 8;
  var MOST_FILLS = 80;
  var LEAST_EXCESS = 30;
  var LEAST_PICTURE = 24;
  var SHARES2 = {
    main: 0.4,
    form: 0.12,
    nav: 0.18,
    header: 0.05,
    sidebar: 0.15,
    footer: 0.06,
    search: 0.02,
    dialog: 0.02
  };
  var FRAME = "nav,header,footer,aside,form,div[role],div[class*=footer],div[id*=footer],div[class*=sidebar],div[id*=sidebar]";
  var Walk = class {
    constructor(isMainView) {
      this.isMainView = isMainView;
      const start = {
        sight: pageSight(),
        place: "main",
        isInContent: false,
        path: "",
        block: { hasText: false }
      };
      this.visit(document.body, start, 0, 0);
    }
    isMainView;
    found = [];
    layers = [];
    lists = [];
    fills = [];
    /** The outermost boxes that pass the right edge. */
    tooWide = [];
    isCut = false;
    keys = /* @__PURE__ */ new Set();
    counts = /* @__PURE__ */ new Map();
    hiddenContent = 0;
    frameAndAbove;
    buttons = new Set(document.querySelectorAll(BUTTONS));
    foreign = new Set(document.querySelectorAll(FOREIGN_SELECTOR));
    range = document.createRange();
    width = innerWidth;
    elements = 0;
    visit(element, around, position, depth) {
      const tag = element.localName;
      const isWordInText = around.block.hasText && !element.firstElementChild && /^(?:span|code|em|b|i|strong|var|tt)$/.test(tag);
      if (UNSEEN.test(tag) || this.foreign.has(element) || isWordInText && !this.buttons.has(element)) return;
      if (this.isBeyondContent(element, around) || ++this.elements > LIMITS.elementsForOffers || depth > MOST_DEPTH) {
        this.isCut = true;
        return;
      }
      const here = { ...around, path: `${around.path}/${tag}${around.list ? position : ""}` };
      const { box, isButton: isButton2 } = this.measure(element, here);
      if (depth > 0 && tag !== "a" && tag !== "span") here.place = placeOf2(element, around.place, around.isInContent);
      if (element.shadowRoot) here.isInShadow = true;
      here.isInContent ||= tag === "main" || tag === "article";
      if (!here.runOn && runsOn(element)) here.runOn = element;
      const role = roleOf(element, isButton2 && !around.action);
      if (role && role !== "picture" && !here.runOn) here.action = element;
      if (role && here.runOn !== element) this.addElement(element, role, here, box);
      if (role !== "picture" && role !== "field") this.visitChildren(element, here, depth);
    }
    isFull(place) {
      return (this.counts.get(place) ?? 0) >= LIMITS.offersPerView * SHARES2[place];
    }
    /** Once enough content is read, only the frame is left. Where much was hidden, a copy for this width may follow. */
    isBeyondContent(element, { place }) {
      if (place !== "main" || !this.isFull(place) || this.hiddenContent > (this.counts.get(place) ?? 0) / 4) return false;
      if (!this.frameAndAbove) {
        const parts = new Set(document.querySelectorAll(FRAME));
        for (const part of parts) if (part.parentElement) parts.add(part.parentElement);
        this.frameAndAbove = parts;
      }
      return !this.frameAndAbove.has(element);
    }
    /** Brings `here` up to date with the element's style and box. */
    measure(element, here) {
      const around = here.block;
      const isListed = here.isInShadow ? element.matches(BUTTONS) : this.buttons.has(element);
      const style = styleOf(element);
      const { display } = style;
      const isInline = display === "inline" || display === "contents";
      const isBlock = !isInline && !/^(?:span|em|b|i|strong|code)$/.test(element.localName);
      if (isBlock) here.block = { hasText: false };
      if (here.sight.obstacle) return { isButton: isListed };
      const box = isInline || display === "none" ? void 0 : element.getBoundingClientRect();
      const position = box && style.position;
      here.sight = sightIn(element, style, here.sight, box, position);
      if (!box || here.sight.obstacle || !spans(box, 0)) return { box, isButton: isListed };
      const { isPinned, clip } = here.sight;
      const overlaps2 = around.lastBox && spans(intersection(box, around.lastBox), 4);
      if ((position !== "static" || overlaps2) && this.layers.length < MOST_LAYERS)
        this.layers.push({ element, box, isPinned });
      around.lastBox = box;
      const isTooWide = !isPinned && !clip.owner && box.right > this.width + LEAST_EXCESS;
      if (isTooWide && !this.tooWide.at(-1)?.element.contains(element)) this.tooWide.push({ element, box });
      if (this.fills.length < MOST_FILLS && this.isMainView) this.fills.push(style.backgroundColor);
      const isSmall = box.height <= 80 && box.width <= 320 && /^(?:div|span|li|i)$/.test(element.localName);
      const isPointedAt = isSmall && !here.action && style.cursor === "pointer" && !element.querySelector("a,button,input");
      return { box, isButton: isListed || isPointedAt };
    }
    visitChildren(element, here, depth) {
      const items = here.action || here.list && element.querySelector(":scope > :is(a,button)") ? [] : itemsOf(element);
      const list = items.length > 0 ? BLOCK_PRINTS.of(here.path) : void 0;
      if (list && /^(?:main|form)$/.test(here.place) && !here.sight.obstacle)
        this.lists.push({ element, key: list, items });
      const isClosed = element.localName === "details" && !element.hasAttribute("open");
      const closed = isClosed ? {
        ...here,
        sight: { ...here.sight, obstacle: here.sight.obstacle ?? { kind: "undisplayed", culprit: element } }
      } : here;
      let [position, index] = [0, 0];
      const take = (child) => {
        const { nodeType } = child;
        if (nodeType === Node.TEXT_NODE) this.addText(child, element, closed);
        if (nodeType !== Node.ELEMENT_NODE) return;
        const around = isClosed && child.nodeName !== "SUMMARY" ? closed : here;
        if (child !== items[index]) this.visit(child, around, position++, depth + 1);
        else if (++index <= LIMITS.itemsPerList || index === items.length)
          this.visit(child, { ...around, list }, 0, depth + 1);
      };
      if (element.shadowRoot || element.localName === "slot") for (const child of drawnChildren(element)) take(child);
      else for (let child = element.firstChild; child; child = child.nextSibling) take(child);
    }
    /** Past the bound a twin is still taken, since it may be the one that a visitor can use. */
    admit(role, name, { place, list, path, sight: sight2 }, to) {
      const offer = { role, name, place, to };
      const key = keyOf(offer);
      if (!this.keys.has(key)) {
        this.isCut ||= this.isFull(place);
        if (this.isFull(place)) return void 0;
        this.keys.add(key);
        this.counts.set(place, (this.counts.get(place) ?? 0) + 1);
        if (place === "main" && sight2.obstacle) this.hiddenContent++;
      }
      return list ? { ...offer, slot: `${list} ${BLOCK_PRINTS.of(path)}` } : offer;
    }
    addText(text, element, here) {
      const { block, sight: sight2, runOn, action } = here;
      if (block.hasText || action || !WORD.test(text.data)) return;
      block.hasText = true;
      const offer = this.admit("text", shorten(text.data), here);
      if (!offer) return;
      const boxes2 = sight2.obstacle ? [] : this.linesOf(text);
      if (boxes2.length === 0 && !sight2.obstacle && styleOf(element).fontSize !== "0px") return;
      const obstacle = obstacleTo(element, sight2, boxes2[0]) ?? (runOn && { kind: "run-on", culprit: runOn });
      this.found.push({ offer, element, sight: sight2, boxes: boxes2, obstacle });
    }
    linesOf(node) {
      this.range.selectNodeContents(node);
      const lines = [];
      const all = this.range.getClientRects();
      for (let index = 0; index < all.length && lines.length < MOST_LINES3; index++)
        if (spans(all[index], 2)) lines.push(all[index]);
      return lines.length > 0 || all.length === 0 ? lines : [all[0]];
    }
    addElement(element, role, here, known) {
      const { sight: sight2, action } = here;
      const name = nameOf3(element, role);
      if (role === "picture" && (element.naturalWidth === 0 || action && !name)) return;
      if (role === "field" && /^(?:checkbox|radio|file)$/.test(element.type)) return;
      const own = sight2.obstacle ? void 0 : known ?? element.getClientRects()[0];
      if (role === "picture" && !name && !(own && spans(own, LEAST_PICTURE))) return;
      const written = role === "link" ? element.getAttribute("href") ?? "" : void 0;
      const to = written === void 0 || /^#(?![/!])/.test(written) ? written : String(element.href);
      const offer = this.admit(role, name, here, to?.slice(0, LIMITS.urlLength));
      if (!offer) return;
      const box = sight2.obstacle || own && spans(own, 2) || role === "picture" ? own : this.linesOf(element)[0] ?? own;
      const obstacle = obstacleTo(element, sight2, box) ?? (role === "picture" ? void 0 : obstacleToUse(element));
      this.found.push({ offer, element, sight: sight2, boxes: box ? [box] : [], obstacle });
    }
  };

  // src/checks/regression/in-page/offers/read.ts
  var MOST_CULPRITS = 20;
  var MOST_PICTURES = 30;
  var TYPE_SAMPLES = 24;
  var COLUMNS = "abcdefghijklmnopqrstuvwxyz";
  var ENGLISH = /(?<!\p{L})(?:the|and|with|your|you|our|this|that|from|are|have|about|which|what|how|their|they|when|more)(?!\p{L})/giu;
  var LETTERS_PER_WORD = 5;
  var LEAST_LETTERS2 = 60;
  var printOf = (values) => BLOCK_PRINTS.of([...new Set(values)].sort().join());
  function barriersOf(walk, selectors) {
    const byCulprit = /* @__PURE__ */ new Map();
    for (const found of walk.found) if (found.obstacle) addTo(byCulprit, found.obstacle.culprit, found);
    const barriers = /* @__PURE__ */ new Map();
    if (byCulprit.size === 0) return barriers;
    const excuses = new Excuses2(walk);
    const known = /* @__PURE__ */ new Map();
    for (const [culprit, all] of byCulprit) {
      const name = kindName(culprit);
      let tags2 = "";
      for (let part = culprit.parentElement; part; part = part.parentElement) tags2 += `${part.localName} `;
      for (const [kind = "undisplayed", barred] of groupBy(all, ({ obstacle }) => obstacle?.kind)) {
        const excuse = excuses.of({ kind, culprit }, barred);
        const selector = selectors.path(culprit);
        const key = `${kind} ${name} ${excuse} ${selector.includes("[")}`;
        const barrier = known.get(key) ?? { kind, name, selector, within: BLOCK_PRINTS.of(tags2), excuse };
        known.set(key, barrier);
        for (const found of barred) barriers.set(found, barrier);
      }
    }
    return barriers;
  }
  function picturesOf(all) {
    return all.flatMap(({ offer, element, boxes: [box] }) => {
      if (offer.role !== "picture" || !offer.name || !box) return [];
      const [width, height] = [Math.round(widthOf2(box)), Math.round(heightOf2(box))];
      const isUnsized = width === element.naturalWidth && !element.hasAttribute("width");
      return { name: offer.name, width, height, isUnsized: isUnsized || void 0 };
    }).slice(0, MOST_PICTURES);
  }
  function overflowOf({ tooWide, found }, selectors) {
    const { scrollWidth } = document.scrollingElement ?? document.documentElement;
    if (scrollWidth <= innerWidth + 1 || !scrollsSideways()) return void 0;
    const [widest] = tooWide.slice(0, MOST_CULPRITS).map(({ element, box }) => ({ element, box, held: found.filter((one) => element.contains(one.element)).length })).sort((a, b) => b.held - a.held);
    const { element: culprit, held = 0 } = widest ?? {};
    const extent = widest && held > found.length / 2 ? Math.round(widest.box.right + scrollX) : scrollWidth;
    return {
      extent,
      share: Math.round(100 * held / Math.max(1, found.length)) / 100,
      name: culprit ? kindName(culprit) : "",
      selector: selectors.path(culprit ?? document.body)
    };
  }
  function lookOf(kept, fills) {
    const width = innerWidth;
    const columnOf = ({ boxes: [box], obstacle }) => box && !obstacle && COLUMNS[Math.floor(COLUMNS.length * (box.left + scrollX) / width)] || "-";
    const worded = kept.filter(({ offer, obstacle }) => !obstacle && offer.role !== "picture");
    const step = Math.ceil(worded.length / TYPE_SAMPLES);
    const styles = worded.filter((_, index) => index % step === 0).map(({ element }) => styleOf(element));
    return {
      columns: kept.map(columnOf).join(""),
      height: document.body.scrollHeight,
      colours: printOf([...fills, ...styles.map(({ color }) => color)]),
      type: printOf(styles.map(({ fontFamily, fontSize, fontWeight }) => `${fontFamily} ${fontSize} ${fontWeight}`))
    };
  }
  function languageOf(all) {
    const [marked = ""] = document.documentElement.lang.toLowerCase().split(/[-_]/);
    if (!/^(?!en)[a-z]{2,3}$/.test(marked)) return void 0;
    const text = all.filter(
      ({ offer, element, obstacle }) => !obstacle && offer.role !== "picture" && !element.closest("pre,code,blockquote,body [lang]")
    ).map(({ element }) => element.textContent?.slice(0, 300)).join(" ");
    const letters = text.replace(/\P{L}/gu, "").length;
    const english = (text.match(ENGLISH)?.length ?? 0) * LETTERS_PER_WORD / letters;
    return letters < LEAST_LETTERS2 ? void 0 : { marked, english: Math.round(100 * english) / 100 };
  }
  function dataOf() {
    return performance.getEntriesByType("resource").filter(
      ({ initiatorType, decodedBodySize }) => /^(?:fetch|xmlhttprequest)$/.test(initiatorType) && decodedBodySize > 0
    ).sort((a, b) => b.decodedBodySize - a.decodedBodySize).slice(0, LIMITS.dataResponses).map(({ name, decodedBodySize }) => [name.replace(/\?.*/, ""), decodedBodySize]);
  }
  function offers(isMainView) {
    if (!document.body) return void 0;
    for (const animation of isMainView ? [] : document.getAnimations())
      if (animation instanceof CSSTransition && animation.playbackRate !== 0) animation.finish();
    const walk = new Walk(isMainView);
    markCovered(walk.found, walk.layers);
    markOverlapped(walk.found);
    const selectors = new Selectors();
    const barriers = barriersOf(walk, selectors);
    const twinsKey = (found) => {
      const { kind, name, excuse } = barriers.get(found) ?? {};
      return `${keyOf(found.offer)} ${kind} ${name} ${excuse}`;
    };
    const twins = [...groupBy(walk.found, twinsKey).values()];
    const kept = twins.flatMap((all) => all[0] ?? []);
    const swallower = findSwallower();
    return {
      width: innerWidth,
      items: kept.map((found, index) => ({ ...found.offer, count: twins[index]?.length, barrier: barriers.get(found) })),
      isCut: walk.isCut || void 0,
      overflow: overflowOf(walk, selectors),
      pictures: picturesOf(kept),
      swallower: swallower && {
        kind: swallower.kind,
        name: swallower.name,
        selector: selectors.path(swallower.culprit),
        within: ""
      },
      look: lookOf(kept, walk.fills),
      ...isMainView && { lists: collectionsOf(walk.lists, selectors), language: languageOf(kept), data: dataOf() }
    };
  }

  // src/checks/regression/in-page/offers/sent-items.ts
  var MOST_BYTES = 2e6;
  var WAIT_MS = 3e3;
  var EMPTY_STATE = 100;
  function hasRecords(value, depth = 0) {
    if (typeof value !== "object" || value === null || depth > 4) return false;
    const isRecord = (item) => typeof item === "object" && item !== null;
    if (Array.isArray(value) && value.length >= 2 && value.every(isRecord)) return true;
    return Object.values(value).some((inner) => hasRecords(inner, depth + 1));
  }
  async function dataAt(url) {
    try {
      const response = await fetch(url, { cache: "force-cache", signal: AbortSignal.timeout(WAIT_MS) });
      const text = response.ok ? await response.text() : "";
      return text.length > MOST_BYTES ? void 0 : JSON.parse(text);
    } catch {
      return void 0;
    }
  }
  async function listEvidence(selector, samples, urls) {
    const words = [...new Set(samples.map((sample) => sample.replace(/ ?…$/, "")))];
    const names = (text) => words.length > 1 && words.filter((word2) => text.includes(word2)).length > 1;
    const element = findElement(selector);
    const isVacant = element && element.innerText.trim().length <= EMPTY_STATE && !element.querySelector("img,canvas,iframe,video");
    const responses = await Promise.all(urls.map(async (url) => ({ url, data: await dataAt(url) })));
    const isInScript = [...document.scripts].some(({ text, type }) => type !== "application/ld+json" && names(text));
    return {
      list: names(document.body.innerText) ? "shown" : isVacant ? "vacant" : "other",
      namedBy: responses.find(({ data }) => names(JSON.stringify(data ?? "")))?.url ?? (isInScript ? "" : void 0),
      withRecords: responses.flatMap(({ url, data }) => hasRecords(data) ? url : []),
      isUnread: responses.some(({ data }) => data === void 0)
    };
  }

  // src/checks/regression/in-page/index.ts
  function standInOf({ lines, veiled, loadingSigns }) {
    const said = ofKind(lines, "prose");
    const alert = said[0]?.owner.closest("[role=alert]");
    const isNotice = alert && /info|success|warning|secondary|light|empty/.test(namesOf(alert));
    if (alert && !isNotice && said.every(({ owner }) => alert.contains(owner)) && alert.querySelector("button"))
      return "alert";
    if (loadingSigns.length > 0) return "loading";
    return veiled.some((element) => (element.textContent?.trim().length ?? 0) > 40) ? "veil" : void 0;
  }
  function contentTraits() {
    const substance = readSubstance();
    const { lines, exhibits } = substance;
    const prose2 = ofKind(lines, "prose");
    return {
      lines: lines.map(({ text, kind }) => [BLOCK_PRINTS.of(text), text.length, kind === "heading" ? 1 : 0]),
      exhibits: exhibits.length,
      opening: tidy(
        (prose2.length > 0 ? prose2 : lines).slice(0, 6).map(({ text }) => text).join(" "),
        60
      ),
      standIn: standInOf(substance)
    };
  }
  function pageTags() {
    const tags2 = [...document.querySelectorAll("meta,link,script[type]")].flatMap(
      (element) => pageTagOf(element.localName, (name) => element.getAttribute(name)) ?? []
    );
    return [...new Set(document.title.trim() ? ["title", ...tags2] : tags2)];
  }
  function looks() {
    return { content: contentTraits(), styles: styleTraits(), tags: pageTags() };
  }
  function downloads() {
    const entries = ["navigation", "resource"].flatMap(
      (type) => performance.getEntriesByType(type)
    );
    const hints = new Set([...document.querySelectorAll("link[rel~=prefetch]")].map(({ href }) => href));
    const isPartOfPage = ({ name, initiatorType }) => name.startsWith(`${location.origin}/`) && !hints.has(name) && /^(?:navigation|link|script|css|img|image|other)$/.test(initiatorType);
    return [...new Map(entries.filter(isPartOfPage).map(({ name, decodedBodySize }) => [name, decodedBodySize]))];
  }
  function scriptAddresses() {
    return [...document.scripts].map(({ src }) => src).filter(Boolean);
  }
  function opened2(selector) {
    const element = findElement(selector);
    const shows = tidy(
      revealedParts().filter((part) => !element?.contains(part)).map((part) => part.innerText).join(" "),
      50
    );
    return element && shows ? { key: toggleOf(element).key, shows } : void 0;
  }

  // src/checks/resources/in-page/index.ts
  var in_page_exports20 = {};
  __export(in_page_exports20, {
    resources: () => resources
  });
  var import_parse_srcset = __toESM(require_parse_srcset(), 1);

  // src/checks/resources/in-page/styles.ts
  var IMAGE_PROPERTIES = ["background-image", "mask-image", "border-image-source", "list-style-image", "content"];
  var MOST_ELEMENTS3 = 20;
  function filesOfOtherStates(known) {
    const files = [];
    const plainSheets = [];
    const take = (style, base, elements, appliesNow, pseudo) => {
      const named = IMAGE_PROPERTIES.flatMap(
        (property) => [...style.getPropertyValue(property).matchAll(/url\("((?!data:|#)[^"\\]+)"\)/g)].map(([, written = ""]) => ({
          property,
          written
        }))
      );
      for (const { property, written } of named.filter((file) => URL.canParse(file.written, base))) {
        const url = new URL(written, base).href;
        const element = elements().find(
          (candidate) => !appliesNow || getComputedStyle(candidate, pseudo).getPropertyValue(property).includes(url)
        );
        if (element && url.startsWith("http")) files.push({ url, written, element });
      }
    };
    for (const sheet of [...document.styleSheets, ...document.adoptedStyleSheets]) {
      if (sheet.disabled || sheet.href && known.has(sheet.href)) continue;
      let namesFile = false;
      visitRules(sheet, ({ style, selector, media, containers: containers2, base }) => {
        if (!style.cssText.includes("url(")) return;
        namesFile = true;
        const applies = containers2.length === 0 && selector.search(STATE) < 0 && media.every((query) => matchMedia(query).matches);
        take(style, base, () => styledBy(selector, MOST_ELEMENTS3), applies, /::?(?:before|after)\b/.exec(selector)?.[0]);
      });
      if (sheet.href && !namesFile) plainSheets.push(sheet.href);
    }
    for (const element of document.querySelectorAll('[style*="url("],[style*="image-set("]'))
      take(element.style, element.baseURI, () => [element], true);
    return { files, plainSheets };
  }

  // src/checks/resources/in-page/index.ts
  var undrawable = /* @__PURE__ */ new WeakSet();
  var harvester2 = new Harvester(LIMITS.resourcesPerPage, ({ url }) => url);
  async function resources(plainSheets, withStyles) {
    const elements = allElements();
    const images = elements.filter((element) => element.localName === "img");
    const unsized = images.filter(
      ({ complete, naturalWidth, currentSrc }) => complete && naturalWidth === 0 && currentSrc
    );
    await Promise.all(unsized.map((image) => image.decode().catch(() => undrawable.add(image))));
    const named = elements.flatMap((element) => resourcesOf(element).map((file) => [file, element]));
    const styles = withStyles ? filesOfOtherStates(new Set(plainSheets)) : { files: [], plainSheets: [] };
    const styled = styles.files.map(({ element, ...file }) => [
      { ...file, kind: "image", isByState: true },
      element
    ]);
    return { ...harvester2.take([...named, ...styled]), plainSheets: styles.plainSheets };
  }
  function resourcesOf(element) {
    const named = (kind, ...attributes) => attributes.flatMap((name) => addressesIn2(element, name)).map((written) => ({ url: absolute(written, element), written, kind })).filter(({ url }) => /^https?:/i.test(url) && url.length <= LIMITS.urlLength);
    switch (element.localName) {
      case "img": {
        const { currentSrc } = element;
        const hasFailed = undrawable.has(element);
        return named("image", "src", "srcset").map(
          (image) => hasFailed && image.url === currentSrc ? { ...image, undecodable: true } : image
        );
      }
      case "use":
        return symbolOf(element);
      case "source":
        return element.parentElement?.localName === "picture" ? named("image", "srcset") : named("media", "src");
      case "video":
        return [...named("image", "poster"), ...named("media", "src")];
      case "audio":
      case "track":
        return named("media", "src");
      case "input":
        return element.matches("[type=image i]") ? named("image", "src") : [];
      case "script":
        return element.matches(':not([nomodule]):is(:not([type]),[type=""],[type=module i],[type*=javascript i])') ? named("script", "src") : [];
      case "iframe":
      case "frame":
      case "embed":
        return named("frame", "src");
      case "object":
        return named("frame", "data");
      case "link":
        if (element.matches("[rel~=stylesheet i]")) return named("style", "href");
        if (element.matches("[rel~=manifest i]")) return named("other", "href");
        return element.matches("[rel*=icon i]") ? named("icon", "href") : [];
      default:
        return [];
    }
  }
  function symbolOf(use) {
    const written = (use.getAttribute("href") ?? use.getAttribute("xlink:href") ?? "").trim();
    const id = decodeSafely(/#(.+)/.exec(written)?.[1] ?? "");
    const isLocal = written.startsWith("#");
    const url = absolute(written, use);
    const picture = use.closest("svg");
    if (!id || !/^https?:/.test(url) || !picture || !isShown(picture)) return [];
    const isThere = isLocal && (use.getRootNode().getElementById(id) ?? use.ownerDocument.getElementById(id));
    return isThere ? [] : [{ url, written, kind: "image", symbol: { id, isLocal } }];
  }
  function addressesIn2(element, attribute) {
    const value = element.getAttribute(attribute)?.trim();
    if (!value || value.startsWith("#")) return [];
    return attribute === "srcset" ? (0, import_parse_srcset.default)(value).map(({ url }) => url) : [value];
  }

  // src/checks/resources/sourceless/in-page/index.ts
  var in_page_exports21 = {};
  __export(in_page_exports21, {
    sourcelessImages: () => sourcelessImages
  });
  var LATER = /src|lazy|original|^data-(?:url|image|img|bg|echo)/;
  function lacksSource(image) {
    const awaitsScript = [...image.attributes].some(
      ({ name, value }) => name !== "src" && value !== "" && LATER.test(name)
    );
    if (awaitsScript || /lazy/i.test(image.className) || image.parentElement?.querySelector(":scope > source[srcset]"))
      return false;
    const { content, backgroundImage } = styleOf(image);
    if (!isPainted(image) || content !== "normal" || backgroundImage !== "none" || isInSample(image)) return false;
    const box = image.getBoundingClientRect();
    if (box.right < 0 || box.left > innerWidth) return false;
    return spans(box, 8) || image.hasAttribute("src") && !image.id && !image.matches('[width="0"],[width="1"]');
  }
  function sourcelessImages() {
    const describer = new Describer();
    return [...document.querySelectorAll('img:is(:not([src]),[src=""],[src=" "],[src="#"])')].slice(0, LIMITS.resourcesPerPage).filter(lacksSource).map((image) => describer.describe(image, "image"));
  }

  // src/checks/spelling/in-page/index.ts
  var in_page_exports22 = {};
  __export(in_page_exports22, {
    prose: () => prose
  });

  // src/checks/spelling/in-page/passages.ts
  var INTERRUPTION = "\uFFFC";
  var tags = (names) => new Set(names.split(" "));
  var UNREAD3 = tags("head script style template noscript desc metadata defs rt rp");
  var CODE2 = tags("code pre kbd samp tt var xmp listing math mjx-container");
  var CODE_CLASS = /(?:^|\s)(?:pre|code|hljs|sig|mono|monospace|font-mono|katex|MathJax\w*|CodeMirror|cm-editor|monaco-editor|ace_editor)(?:\s|$)/;
  var OPAQUE3 = tags("img input textarea iframe video audio canvas object embed title del sup sub");
  var LIGATURE_CLASS = /(?:^|\s)material-(?:icons|symbols)/;
  var BLOCKS = tags(
    "body p div li dt dd td th tr ul ol dl table h1 h2 h3 h4 h5 h6 section article button option select svg text tspan"
  );
  var EMPHASIS = tags("em i cite dfn q abbr");
  var BUTTON_TYPES = tags("button submit reset");
  var DESCRIPTIONS2 = ["description", "og:description", "twitter:description", "og:title", "twitter:title"].map((name) => `meta[name="${name}" i], meta[property="${name}" i]`).join();
  var ATTRIBUTES3 = [
    ["alt", "alt"],
    ["placeholder", "placeholder"],
    ["aria-label", "label"],
    ["title", "label"]
  ];
  function readPassages(root) {
    const reader = new Reader();
    const top = root.documentElement;
    if (!top) return { passages: [], codeWords: [] };
    const lang = langOf(top, "");
    reader.add(root.title, { lang, origin: "title", tag: "title", element: void 0 });
    for (const meta of root.querySelectorAll(DESCRIPTIONS2)) {
      const about = { lang: langOf(meta, lang), origin: "description", tag: "meta", element: void 0 };
      const text = meta.getAttribute("content") ?? "";
      if (!reader.passages.some((passage) => passage.text === tidy2(text))) reader.add(text, about);
    }
    reader.visit(top, { block: top, lang, translate: true, emphasised: false });
    return { passages: reader.passages, codeWords: [...reader.codeWords] };
  }
  var Reader = class {
    passages = [];
    codeWords = /* @__PURE__ */ new Set();
    text = "";
    endsInLetter = false;
    emphasised = [];
    /** The inline elements that began or ended since the last text. */
    seam = [];
    add(raw, about) {
      if (/\p{L}/u.test(raw)) this.passages.push({ text: tidy2(raw), ...about });
    }
    visit(element, outer) {
      const tag = element.localName;
      if (UNREAD3.has(tag) || isForeign(element)) return;
      const classes = element.getAttribute("class") ?? "";
      const lang = langOf(element, outer.lang);
      const translate = isTranslated(element, classes, outer.translate);
      const isBlock = lang !== outer.lang || standsApart(element);
      if (CODE2.has(tag) || CODE_CLASS.test(classes)) {
        this.addCode(element.textContent ?? "", isBlock ? ` ${INTERRUPTION} ` : INTERRUPTION);
        return;
      }
      if (translate) this.readAttributes(element, lang);
      if (OPAQUE3.has(tag) || tag === "br" || LIGATURE_CLASS.test(classes)) {
        this.append(tag === "br" ? " " : ` ${INTERRUPTION} `);
        return;
      }
      const emphasised = outer.emphasised || EMPHASIS.has(tag);
      const scope = { block: isBlock ? element : outer.block, lang, translate, emphasised };
      if (isBlock) this.flush(outer);
      else this.seam.push(element);
      this.visitChildren(element, scope);
      if (isBlock) this.flush(scope);
      else this.seam.push(element);
    }
    visitChildren(element, scope) {
      const assigned = element.localName === "slot" ? element.assignedNodes?.() ?? [] : [];
      for (const node of assigned) this.visitNode(node, scope);
      if (assigned.length > 0) return;
      for (let node = (element.shadowRoot ?? element).firstChild; node; node = node.nextSibling) {
        this.visitNode(node, scope);
      }
    }
    visitNode(node, scope) {
      if (node.nodeType === Node.ELEMENT_NODE) this.visit(node, scope);
      if (node.nodeType !== Node.TEXT_NODE) return;
      const { data } = node;
      if (!scope.translate) {
        this.addCode(data, INTERRUPTION);
        return;
      }
      if (this.endsInLetter && /^\p{L}/u.test(data) && this.seam.some(isSpaced)) this.append(` ${INTERRUPTION} `);
      if (scope.emphasised && data.trim()) this.emphasised.push(tidy2(data));
      this.append(data);
    }
    readAttributes(element, lang) {
      if (!element.hasAttributes()) return;
      const tag = element.localName;
      const read = (name, origin) => {
        const text = element.getAttribute(name);
        if (text) this.add(text, { lang, origin, tag, element });
      };
      for (const [name, origin] of ATTRIBUTES3) read(name, origin);
      if (tag === "input" && BUTTON_TYPES.has(element.type)) read("value", "label");
      if (tag === "optgroup" || tag === "option") read("label", "label");
    }
    addCode(code, standIn) {
      for (const word2 of code.match(/[A-Za-z]{3,40}/g) ?? []) this.codeWords.add(word2.toLowerCase());
      this.append(standIn);
    }
    append(text) {
      if (!text) return;
      this.text += text;
      this.endsInLetter = /\p{L}/u.test(text.slice(-1));
      this.seam.length = 0;
    }
    flush({ block, lang }) {
      if (!this.text) return;
      const emphasis = this.emphasised.length > 0 ? { emphasised: this.emphasised } : {};
      this.add(this.text, { lang, origin: "text", tag: block.localName, element: block, ...emphasis });
      this.text = "";
      this.endsInLetter = false;
      this.emphasised = [];
    }
  };
  function tidy2(text) {
    return text.replace(/[\u00AD\u200B-\u200F\u2060\uFEFF]/g, "").replace(/\s+/g, " ").trim().normalize();
  }
  function langOf(element, inherited) {
    return (element.getAttribute("lang") ?? element.getAttribute("xml:lang"))?.trim().toLowerCase() ?? inherited;
  }
  function isTranslated(element, classes, inherited) {
    if (element.localName === "html" || element.localName === "body") return true;
    const setting = element.getAttribute("translate")?.toLowerCase();
    if (setting === "no" || /(?:^|\s)notranslate(?:\s|$)/.test(classes)) return false;
    return setting === "yes" || setting === "" || inherited;
  }
  function standsApart(element) {
    if (BLOCKS.has(element.localName) || element.localName === "html") return true;
    if (element.localName === "wbr") return false;
    const { display } = getComputedStyle(element);
    if (display === "inline" || display === "contents" || display.startsWith("ruby")) return false;
    return display === "none" || !isInitial(element);
  }
  function isInitial(element) {
    const text = element.childElementCount === 0 ? element.textContent ?? "" : "";
    return /^[\p{L}\s]$/u.test(text);
  }
  function isSpaced(element) {
    if (isInitial(element)) return false;
    const { marginLeft, marginRight, paddingLeft, paddingRight } = getComputedStyle(element);
    return [marginLeft, marginRight, paddingLeft, paddingRight].some((length) => Number.parseFloat(length) >= 3);
  }

  // src/checks/spelling/in-page/index.ts
  var harvester3 = new Harvester(
    LIMITS.textPerPage,
    ({ origin, lang, text }) => `${origin} ${lang} ${text}`,
    ({ text }) => text.length
  );
  function prose() {
    const documents = documentsOf(allElements()).map(readPassages);
    const found = documents.flatMap(({ passages }) => passages);
    return {
      ...harvester3.take(found.map(({ element, ...passage }) => [passage, element])),
      codeWords: documents.flatMap(({ codeWords }) => codeWords)
    };
  }

  // <stdin>
  answerCalls({ "browser": in_page_exports, "login": in_page_exports2, "accessibility": in_page_exports3, "beyond-axe": in_page_exports4, "keyboard": in_page_exports5, "budgets": in_page_exports6, "content": in_page_exports7, "glyphs": in_page_exports8, "invisible": in_page_exports9, "leaks": in_page_exports10, "leftovers": in_page_exports11, "reloads": in_page_exports12, "layout": in_page_exports13, "obscured": in_page_exports14, "obstacles": in_page_exports15, "painted": in_page_exports16, "empty": in_page_exports17, "metadata": in_page_exports18, "regression": in_page_exports19, "resources": in_page_exports20, "sourceless": in_page_exports21, "spelling": in_page_exports22 });
})();
