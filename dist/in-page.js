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
    finishAnimations: () => finishAnimations,
    hasControls: () => hasControls,
    holdFadedSections: () => holdFadedSections,
    idle: () => idle,
    links: () => links,
    noteRevealed: () => noteRevealed,
    outline: () => outline,
    saysLoading: () => saysLoading,
    scrollBack: () => scrollBack,
    scrollThrough: () => scrollThrough,
    showsSecret: () => showsSecret,
    spotlight: () => spotlight,
    stopDrawing: () => stopDrawing,
    storedItems: () => storedItems,
    whereabouts: () => whereabouts
  });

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
    const isFrame = element.localName === "iframe" || element.localName === "frame";
    const inner = isFrame ? element.contentDocument : null;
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
      for (let current = element, steps = 0; current && steps < 5; current = current.parentElement, steps++) {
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
  var PAGINATION = ":is([class*=pagination i],[class*=pager i],nav[aria-label*=pagina i]) :is(button,a,[role=button])";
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
  var NOTHING_TO_REVEAL = ":disabled,[aria-disabled=true],[aria-selected=true],[aria-expanded=true],[aria-current=page],.disabled,.disabled > *,details[open] > summary";
  var RISKY_LABEL = /^\W*(?:delete|remove|destroy|(?:log|sign)[ -]?(?:out|off)|buy|pay|purchase|order now|check ?out|unsubscribe|submit|send|accept|(?:i )?agree|allow|consent|subscribe|got it|ok(?:ay)?|reject|decline|add to (?:cart|bag|basket))\b/i;
  var FILTER_WORDS = /filter|sort|categor|order.?by|per.?page|show/i;
  var clicked = /* @__PURE__ */ new WeakSet();
  var clickedNames = /* @__PURE__ */ new Set();
  var everShown = /* @__PURE__ */ new WeakSet();
  var lastRevealed = [];
  var chosen;
  function isSafeControl(element) {
    if (!element.matches(CONTROLS) || element.matches(NOTHING_TO_REVEAL) || !isShown(element)) return false;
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
    return allElements().filter((element) => !clicked.has(element) && isSafeControl(element)).sort((a, b) => rank(a) - rank(b)).map((element) => ({ element, control: { label: nameOf(element), selector: selectors.path(element) } })).find(({ control }) => !clickedNames.has(JSON.stringify(control)));
  }
  function nameOf(element) {
    if (element.localName !== "select") return labelOf(element, 60) || `<${element.localName}>`;
    return tidy(otherOption(element)?.textContent, 60);
  }
  function hasControls() {
    return allElements().some(isSafeControl);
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
    const view = element.ownerDocument.defaultView;
    const pointer = {
      ...bubbling,
      view,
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

  // src/model/limits.ts
  var LIMIT_TABLE = {
    inputFileBytes: [5e6, "Bytes in a config, routes or session file", "The run ends with `error`"],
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
    linksPerPage: [25e3, "Distinct links on a page", "The rest are listed as not checked"],
    resourcesPerPage: [5e3, "Files that the markup of a page names", "The rest are listed as not checked"],
    textPerPage: [2e6, "Characters of text on a page", "The rest is listed as not checked"],
    elementsForAxe: [75e3, "Elements on a page, for axe", "Its accessibility is listed as not checked"],
    messagesPerPage: [500, "Distinct console messages of each kind on a page", "The rest are listed as not checked"],
    messageLength: [2e3, "Characters in a console message", "Cut, with an ellipsis"],
    requestsPerPage: [5e3, "Requests that a page makes", "The rest are listed as not checked"],
    probedHtmlBytes: [
      1e7,
      "Bytes read of a linked page beyond the cap",
      "Its fragments are judged in the browser"
    ],
    confirmations: [200, "Pages beyond the cap opened to judge a fragment or a soft 404", "Listed as not checked"],
    clicksPerPage: [20, "Safe clicks on a page", "The rest are listed as not checked"],
    settleMs: [8e3, "Milliseconds for a loaded page to come to rest", "Audited as it is; pending requests are listed"],
    sweepQueue: [1e5, "Addresses that the sweep keeps in line", "The rest are not read; noted"],
    sweptAssets: [
      500,
      "Stylesheets and scripts that are compared with the baseline",
      "A change in the rest is not seen; noted"
    ],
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
    sweptConfirmations: [
      10,
      "Pages opened to judge a fragment or a soft 404 that only the sweep met, new ones first",
      "Listed as not checked"
    ],
    loadingMs: [5e3, "Milliseconds for a page that says it is loading", "Audited as it is"],
    scrolledBoxes: [
      5,
      "Boxes on a page that are scrolled through, the largest first",
      "What the others load late is not seen"
    ],
    fadedSections: [40, "Faded sections on a page that are scrolled into view", "The rest are judged as they are"],
    tracedElements: [60, "Faulty elements on a page traced to a vendor's script", "The rest count as the site's own"],
    secondLookPages: [30, "Pages loaded again to confirm new problems", "The other problems block as seen once; noted"],
    storedFingerprints: [
      2e4,
      "Unusual words and stylesheets that a baseline remembers",
      "After a change of word lists, no typo is compared"
    ],
    retryAfterMs: [1e4, "Milliseconds of `Retry-After` obeyed", "The link is unverified"],
    screenshotBytes: [6e6, "Bytes in all screenshots", "Further problems have none; noted"],
    screenshotMs: [3e4, "Milliseconds for all screenshots", "Further problems have none; noted"]
  };
  var LIMITS = Object.fromEntries(Object.entries(LIMIT_TABLE).map(([name, [limit]]) => [name, limit]));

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
    constructor(limit, keyOf, sizeOf = () => 1) {
      this.limit = limit;
      this.keyOf = keyOf;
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
    return harvester.take(anchors.flatMap((element) => linkOf(element).map((link) => [link, element])));
  }
  function linkOf(element) {
    const written = element.getAttribute("href") ?? element.getAttribute("xlink:href");
    if (written === null) return [];
    const { href } = element;
    const url = (typeof href === "string" ? href : absolute(written, element)).slice(0, LIMITS.urlLength + 1);
    const text = labelOf(element);
    const link = {
      url,
      written: written.slice(0, LIMITS.urlLength),
      text,
      acts: element.matches(ACTING) || readsAsSignOut(text, url) || void 0,
      scripted: (url.includes("#") || /^(?:mailto|tel):/.test(url)) && element.matches(SCRIPTED) || void 0,
      download: element.hasAttribute("download") || void 0
    };
    return [link];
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
  function spans(box, pixels) {
    return box.right - box.left > pixels && box.bottom - box.top > pixels;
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
      const holds = escaping === "" || holdsFixed || escaping === "absolute" && style.position !== "static";
      if (!holds) continue;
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

  // src/browser/in-page/loading.ts
  var BUSY = "[aria-busy=true],progress:not([value]),[role=progressbar]:not([aria-valuenow])";
  var NAME = /(?:^|[^a-z])(?:(?:pre)?loader|loading|spinner|skeleton|shimmer|placeholder-glow|animate-(?:pulse|spin))(?![a-z])/;
  var WORDS = /^(?:loading|fetching|please wait|one moment|just a moment|checking your browser|lädt|wird geladen|laden|chargement|cargando|carregando|caricamento|ładowanie|загрузка|加载中|読み込み中|로딩)(?:[ ,]+[\p{L} ]{1,30}(?=\.\.|…))?[\s.…!]*$/iu;
  var LONGEST_WORDS = 60;
  function saysLoading() {
    const { body } = document;
    if (!body) return false;
    const elements = allElements(document, false);
    const isEmpty = !body.innerText.trim() && !elements.some((element) => element.shadowRoot || element.matches("img,svg,canvas,video,iframe"));
    const saysSo = (element) => {
      const { childElementCount, localName } = element;
      if (element.matches(BUSY)) return true;
      const names = `${element.getAttribute("class")} ${element.getAttribute("id")}`.replace(/(?<=[a-z])(?=[A-Z])/g, "-").toLowerCase();
      const isNamed = NAME.test(names) && !/^(?:img|a|h\d)$/.test(localName);
      const text = isNamed || childElementCount === 0 ? (element.textContent ?? "").trim() : void 0;
      return text !== void 0 && text.length < LONGEST_WORDS && (isNamed || WORDS.test(text));
    };
    return isEmpty || elements.some((element) => saysSo(element) && isPainted(element) && element.getBoundingClientRect().height > 0);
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
    const scrolls = (element) => element.scrollHeight > element.clientHeight * 1.2 && /auto|scroll/.test(styleOf(element).overflowY) || element.scrollWidth > element.clientWidth * 1.2 && /auto|scroll/.test(styleOf(element).overflowX);
    const area = ({ clientWidth, clientHeight }) => clientWidth * clientHeight;
    return allElements(document, false).filter(
      (element) => area(element) > 0 && element !== document.scrollingElement && !element.matches("pre,code,textarea,select") && scrolls(element)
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
    const kindOf2 = (element) => `${element.localName} ${element.getAttribute("class")}`;
    const fadedForGood = /* @__PURE__ */ new Set();
    let visits = 0;
    let hasHeld = false;
    for (const [element, before] of faded) {
      if (fadedForGood.has(kindOf2(element)) || ++visits > LIMITS.fadedSections) continue;
      show(element, "center");
      for (let frame = 0, still = 0, last = before; frame < FADE_FRAMES.most && still < FADE_FRAMES.still && last < 1; frame++) {
        await nextFrame();
        if (element.getAnimations().length > 0) finishAnimations();
        still = opacityOf(element) === last ? still + 1 : 0;
        last = opacityOf(element);
      }
      const opacity = opacityOf(element);
      const isScrollDriven = element.getAnimations().some(({ timeline }) => timeline !== document.timeline);
      if (opacity <= before && !isScrollDriven) fadedForGood.add(kindOf2(element));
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
  function spotlight(selector, word) {
    marker?.remove();
    for (const restore of restorers.splice(0)) restore();
    const element = findElement(selector);
    if (!element || !isShown(element) || element === document.documentElement || element === document.body)
      return void 0;
    const isTall = element.getBoundingClientRect().height > innerHeight * 0.7;
    element.scrollIntoView({ block: isTall ? "start" : "center", inline: "nearest", behavior: "instant" });
    const range = word ? rangeOf(element, word) : void 0;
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
      let cover = document.elementFromPoint(x, y);
      while (cover && !/fixed|sticky/.test(getComputedStyle(cover).position)) cover = cover.parentElement;
      if (!cover || cover.contains(element) || element.contains(cover) || element.getRootNode() !== document) return;
      const { style } = cover;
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
  function rangeOf(element, word) {
    const walker = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    const pattern = new RegExp(`(?<!\\p{L})${word.replace(/[^\p{L}\s]/gu, ".").replace(/\s+/g, "\\s+")}(?!\\p{L})`, "iu");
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

  // src/checks/accessibility/in-page/index.ts
  var in_page_exports2 = {};
  __export(in_page_exports2, {
    describeViolations: () => describeViolations,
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
    for (let parent = element.parentElement, steps = 0; parent && steps < 4; parent = parent.parentElement, steps++) {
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

  // src/checks/accessibility/in-page/contrast-screen.ts
  var SAFE_RATIO = { small: 4.6, large: 3.1 };
  var LARGE_POINTS = { bold: 14, regular: 18 };
  var BAND_HEIGHT = 256;
  var MOST_BANDS = 4e3;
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
    bands = /* @__PURE__ */ new Map();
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
      for (const band of bandsOf(reach2)) {
        for (const layer of this.bands.get(band) ?? []) {
          if (!ancestors.has(layer.element) && spans(intersection(layer.box, reach2), -2)) colours2.push(layer.colour);
        }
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
        for (const band of bandsOf(traits.layer.box)) addTo(this.bands, band, traits.layer);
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
  function bandsOf({ top, bottom }) {
    const bandAt = (y) => Math.max(-MOST_BANDS, Math.min(MOST_BANDS, Math.floor(y / BAND_HEIGHT)));
    const first = bandAt(top - 2);
    return Array.from({ length: bandAt(bottom + 2) - first + 1 }, (_, index) => first + index);
  }
  function worstRatio([red, green, blue, alpha], backgrounds) {
    const extreme = (pick) => [0, 1, 2].map((channel) => backgrounds.map((colour) => colour[channel] ?? 0).reduce((a, b) => pick(a, b)));
    const over = (background) => [red, green, blue].map((part, channel) => part * alpha + (background[channel] ?? 0) * (1 - alpha));
    const [darkest, lightest] = [extreme(Math.min), extreme(Math.max)];
    const ratio = (light, dark) => (luminance(light) + 0.05) / (luminance(dark) + 0.05);
    return Math.max(ratio(darkest, over(lightest)), ratio(over(darkest), lightest));
  }
  function luminance(channels) {
    const [red = 0, green = 0, blue = 0] = channels.map(
      (part) => part <= 10.31 ? part / 3294.6 : ((part / 255 + 0.055) / 1.055) ** 2.4
    );
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  }

  // src/checks/accessibility/in-page/axe-screens.ts
  var stockMatches = /* @__PURE__ */ new WeakMap();
  function screenRules(axe, target) {
    const { _audit, utils, commons } = axe;
    const parse = (css) => {
      const { red, green, blue, alpha } = new commons.color.Color().parseString(css);
      return [red, green, blue, alpha];
    };
    let contrast;
    screen(utils.getRule("color-contrast"), (element) => {
      contrast ??= new ContrastScreen(target, parse);
      return contrast.mayFail(element);
    });
    const { evaluate: standsOutByStyle } = _audit.checks["link-in-text-block-style"];
    const unheard = { relatedNodes() {
    }, data() {
    } };
    screen(utils.getRule("link-in-text-block"), (element) => standsOutByStyle.call(unheard, element) !== true);
  }
  function screen(rule, mayFail) {
    const stock = stockMatches.get(rule) ?? rule.matches;
    stockMatches.set(rule, stock);
    rule.matches = (element, ...rest) => mayFail(element) && stock(element, ...rest);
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

  // src/model/identity/build-hash.ts
  var ASSET = /([\w.~-]{1,200})(\.(?:m?js|css|map|wasm|json|png|jpe?g|gif|webp|avif|svg|ico|woff2?|[ot]tf|eot|mp[34]|webm))\b(\?[\w=&.%-]*)?/gi;
  var NAMELESS_CHUNK = /(?<=\/_next\/static\/(?:immutable\/)?chunks\/)[\w.~-]{12,40}(?=\.(?:js|css)\b)|(?<=\/(?:_nuxt|immutable\/chunks)\/)[\w-]{8}(?=\.js\b)/g;
  var CODE_ENDING = /^\.(?:m?js|css|map|wasm)$/i;
  var CACHE_BUSTER = /^(?:v|ver|version|t|ts|_|cb|h|hash|rev|build|dpl|id)=|^[\da-f.]+$/i;
  function looksRandom(word) {
    if (word.length < 5) return false;
    if (/^[\da-f]{6,}$/.test(word)) return /\d/.test(word) && (/[a-f]/.test(word) || word.length >= 16);
    if (/^\D*\d+x\d+$/.test(word)) return false;
    if (/\d[a-z]+\d|[a-z]\d+[a-z]|^\d+[a-z]{3}.*[A-Z]/i.test(word) && !/^[a-z]{2,}\d[a-z]{3,}$|^[a-z]\d\d[a-z]$/.test(word))
      return true;
    const isWords = /^(?:[a-z]{2,}|[A-Z]+[a-z]{2,})(?:[A-Z][a-z]{2,})*\d*$/.test(word);
    return !isWords && /[A-Z]/.test(word) && /[a-z]/.test(word);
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

  // src/checks/accessibility/in-page/index.ts
  function axeIn(target) {
    const axe = target.defaultView?.axe;
    if (typeof axe?.run !== "function") return void 0;
    axe.configure({ noHtml: true });
    screenRules(axe, target);
    return axe;
  }
  async function runAxe(disabledRules, revealedOnly) {
    const violations = await runOnce(disabledRules, revealedOnly);
    if (!isBehindDialog()) return violations;
    const behind = await withoutDialog(() => runOnce(disabledRules, revealedOnly));
    return [...violations, ...behind.map((violation) => ({ ...violation, isBehindDialog: true }))];
  }
  async function runOnce(disabledRules, revealedOnly) {
    const axe = axeIn(document);
    if (!axe) throw new Error("axe could not be loaded into the page");
    const context = {
      ...revealedOnly && { include: revealedParts() },
      exclude: [...document.querySelectorAll(FOREIGN_SELECTOR)]
    };
    const options = {
      resultTypes: ["violations"],
      rules: Object.fromEntries(disabledRules.map((id) => [id, { enabled: false }])),
      // Only the rule on sound that plays by itself needs anything preloaded.
      preload: document.querySelector("audio[autoplay],video[autoplay]:not([muted])") ? { assets: ["media"], timeout: 2e3 } : false
    };
    const { violations } = allElements(document, false).some(scriptableFrame) ? await axe.finishRun(await partialRuns(axe, context, options), options) : await axe.run(context, { ...options, iframes: false, elementRef: true, selectors: false });
    const positions = new Map(significantElements().map((element, index) => [element, index]));
    return violations.flatMap(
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
  }
  function scriptableFrame(element) {
    const inner = frameDocument(element);
    return inner && !element.matches("[sandbox]:not([sandbox~=allow-scripts])") ? inner : void 0;
  }
  async function partialRuns(axe, context, options) {
    const frames = axe.utils.getFrameContexts(context, options);
    const results = [await axe.runPartial(context, options)];
    for (const { frameSelector, frameContext } of frames) {
      const frame = axe.utils.shadowSelect(frameSelector);
      const inner = frame && scriptableFrame(frame);
      const innerAxe = inner && axeIn(inner);
      results.push(...innerAxe ? await partialRuns(innerAxe, frameContext, options) : [null]);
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

  // src/checks/budgets/in-page/index.ts
  var in_page_exports3 = {};
  __export(in_page_exports3, {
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

  // src/checks/layout/in-page/index.ts
  var in_page_exports4 = {};
  __export(in_page_exports4, {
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
      const pixels = Math.round(lowest - element.getBoundingClientRect().top);
      faults.push({ kind: "collapsed", element, pixels, victim: tidy(victim.text, 60) || `<${victim.owner.localName}>` });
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
      const beyond = (box) => excess(box) - margin;
      const reached = Math.round(reach(element, beyond));
      if (reached <= TOLERANCE) continue;
      const pixels = reached + margin;
      const isWrapper = !isCut && excess(element.getBoundingClientRect()) >= pixels - 1;
      covered.set(element, isWrapper ? pixels + WIDER_STILL : Number.POSITIVE_INFINITY);
      if (pixels <= CUT_TOLERANCE && !isPainted(element)) continue;
      const victim = isCut ? cutText(element, excess) : void 0;
      if (isCut && !victim) continue;
      const textBlock = textBlockOf(element, beyond);
      const kind = kindOf(textBlock ?? element);
      const rank = kinds.get(kind) ?? 0;
      kinds.set(kind, rank + 1);
      if (rank < MOST_OF_A_KIND)
        faults.push({ kind: isCut ? "clipped" : "overflow", element, textBlock, pixels, victim, isNested: margin > 0 });
    }
    if (covered.size > 0 || isCut) return faults;
    return [{ kind: "overflow", element: innermostOverflowing(body), pixels: scrollWidth - width }];
  }
  function kindOf(element) {
    return [element.localName, element.getAttribute("id"), element.classList, element.parentElement?.classList].join();
  }
  function reach(element, excess) {
    const box = element.getBoundingClientRect();
    let pixels = box.width > 0 && box.height > 0 ? excess(box) : 0;
    const mayLeak = element.scrollWidth > element.clientWidth && pixels <= TOLERANCE;
    if (mayLeak && (element === document.body || !clipsSideways(element))) {
      const texts = [...element.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE);
      pixels = texts.flatMap(textBoxes).reduce((most, line) => Math.max(most, excess(line)), 0);
    }
    if (pixels <= TOLERANCE || !element.checkVisibility()) return 0;
    const { chain, pinned } = containers(element);
    return pinned || chain.some((container) => container !== element && clipsSideways(container)) ? 0 : pixels;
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
  function layoutFaults(viewport) {
    finishAnimations();
    const describer = new Describer();
    return [...findOverflow(), ...findCollapsed()].map(({ element, textBlock, ...fault }) => ({
      ...fault,
      viewport,
      element: describer.describe(element, fault.kind),
      textBlock: textBlock && describer.describe(textBlock, "block"),
      inlineSized: element.matches(SIZED_INLINE) || element.querySelector(SIZED_INLINE) !== null
    }));
  }

  // src/checks/metadata/in-page/index.ts
  var in_page_exports5 = {};
  __export(in_page_exports5, {
    metadata: () => metadata
  });
  function metadata() {
    const all = (selector) => [...document.querySelectorAll(selector)].slice(0, 200);
    const address = (element, attribute) => absolute(element.getAttribute(attribute)?.trim() ?? "", element);
    const [canonical] = all("link[rel~=canonical i][href]");
    const images = ["og:image", "og:image:url", "og:image:secure_url", "twitter:image", "twitter:image:src"];
    return {
      description: tidy(all("meta[name=description i]")[0]?.getAttribute("content"), 1e3) || null,
      canonical: canonical ? address(canonical, "href") : null,
      alternates: all("link[rel~=alternate i][hreflang][href]").map((link) => ({
        lang: link.getAttribute("hreflang") ?? "",
        url: address(link, "href")
      })),
      socialImages: all(images.map((name) => `meta[property="${name}" i],meta[name="${name}" i]`).join()).map(
        (meta) => meta.getAttribute("content")?.trim() ? address(meta, "content") : ""
      ),
      jsonLd: all('script[type="application/ld+json" i]').map((script) => script.textContent ?? "")
    };
  }

  // src/checks/resources/in-page/index.ts
  var in_page_exports6 = {};
  __export(in_page_exports6, {
    resources: () => resources
  });
  var import_parse_srcset = __toESM(require_parse_srcset(), 1);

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

  // src/checks/resources/in-page/styles.ts
  var IMAGE_PROPERTIES = ["background-image", "mask-image", "border-image-source", "list-style-image", "content"];
  var STATE = /:(?:hover|active|focus(?:-visible|-within)?|checked|target|visited|disabled|(?:user-)?invalid|open|popover-open)(?![\w-])/g;
  var PSEUDO_ELEMENT = /::?(?:before|after)\b|::[\w-]+/g;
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
    const walk = (rules, base, appliesNow, parent = "") => {
      let namesFile = false;
      for (const rule of rules) {
        let applies = appliesNow;
        let selector = parent;
        if (rule instanceof CSSImportRule && rule.styleSheet)
          namesFile = walkSheet(rule.styleSheet, appliesNow) || namesFile;
        if (rule instanceof CSSSupportsRule && !CSS.supports(rule.conditionText)) continue;
        if (rule instanceof CSSMediaRule) applies &&= matchMedia(rule.conditionText).matches;
        if (rule instanceof CSSContainerRule) applies = false;
        if (rule instanceof CSSStyleRule)
          selector = parent ? rule.selectorText.replaceAll("&", `:is(${parent})`) : rule.selectorText;
        const { style, cssRules } = rule;
        if (style?.cssText.includes("url(") && selector) {
          const stateless = selector.replace(STATE, ":where(*)");
          const pseudo = /::?(?:before|after)\b/.exec(selector)?.[0];
          take(
            style,
            base,
            () => matching(stateless.replace(PSEUDO_ELEMENT, ":where(*)")),
            applies && stateless === selector,
            pseudo
          );
          namesFile = true;
        }
        if (cssRules?.length) namesFile = walk(cssRules, base, applies, selector) || namesFile;
      }
      return namesFile;
    };
    const walkSheet = (sheet, appliesNow) => {
      const { href, media } = sheet;
      if (sheet.disabled || href && known.has(href)) return false;
      const namesFile = walk(rulesOf(sheet), href ?? document.baseURI, appliesNow && matchMedia(media.mediaText).matches);
      if (href && !namesFile) plainSheets.push(href);
      return namesFile;
    };
    for (const sheet of [...document.styleSheets, ...document.adoptedStyleSheets]) walkSheet(sheet, true);
    for (const element of document.querySelectorAll('[style*="url("],[style*="image-set("]'))
      take(element.style, element.baseURI, () => [element], true);
    return { files, plainSheets };
  }
  function matching(selector) {
    try {
      return [...document.querySelectorAll(selector)].slice(0, 20);
    } catch {
      return [];
    }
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
    const named = (kind, ...attributes) => attributes.flatMap((name) => addressesIn(element, name)).map((written) => ({ url: absolute(written, element), written, kind })).filter(({ url }) => /^https?:/i.test(url) && url.length <= LIMITS.urlLength);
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
  function addressesIn(element, attribute) {
    const value = element.getAttribute(attribute)?.trim();
    if (!value || value.startsWith("#")) return [];
    return attribute === "srcset" ? (0, import_parse_srcset.default)(value).map(({ url }) => url) : [value];
  }

  // src/checks/spelling/in-page/index.ts
  var in_page_exports7 = {};
  __export(in_page_exports7, {
    prose: () => prose
  });

  // src/checks/spelling/in-page/passages.ts
  var INTERRUPTION = "\uFFFC";
  var tags = (names) => new Set(names.split(" "));
  var UNREAD = tags("head script style template noscript desc metadata defs rt rp");
  var CODE = tags("code pre kbd samp tt var xmp listing math mjx-container");
  var CODE_CLASS = /(?:^|\s)(?:pre|code|hljs|sig|mono|monospace|font-mono|katex|MathJax\w*|CodeMirror|cm-editor|monaco-editor|ace_editor)(?:\s|$)/;
  var OPAQUE = tags("img input textarea iframe video audio canvas object embed title del sup sub");
  var LIGATURE_CLASS = /(?:^|\s)material-(?:icons|symbols)/;
  var BLOCKS = tags(
    "body p div li dt dd td th tr ul ol dl table h1 h2 h3 h4 h5 h6 section article button option select svg text tspan"
  );
  var EMPHASIS = tags("em i cite dfn q abbr");
  var BUTTON_TYPES = tags("button submit reset");
  var DESCRIPTIONS = ["description", "og:description", "twitter:description", "og:title", "twitter:title"].map((name) => `meta[name="${name}" i], meta[property="${name}" i]`).join();
  var ATTRIBUTES = [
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
    for (const meta of root.querySelectorAll(DESCRIPTIONS)) {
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
      if (UNREAD.has(tag) || isForeign(element)) return;
      const classes = element.getAttribute("class") ?? "";
      const lang = langOf(element, outer.lang);
      const translate = isTranslated(element, classes, outer.translate);
      const isBlock = lang !== outer.lang || standsApart(element);
      if (CODE.has(tag) || CODE_CLASS.test(classes)) {
        this.addCode(element.textContent ?? "", isBlock ? ` ${INTERRUPTION} ` : INTERRUPTION);
        return;
      }
      if (translate) this.readAttributes(element, lang);
      if (OPAQUE.has(tag) || tag === "br" || LIGATURE_CLASS.test(classes)) {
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
      for (const [name, origin] of ATTRIBUTES) read(name, origin);
      if (tag === "input" && BUTTON_TYPES.has(element.type)) read("value", "label");
      if (tag === "optgroup" || tag === "option") read("label", "label");
    }
    addCode(code, standIn) {
      for (const word of code.match(/[A-Za-z]{3,40}/g) ?? []) this.codeWords.add(word.toLowerCase());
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
  answerCalls({ "browser": in_page_exports, "accessibility": in_page_exports2, "budgets": in_page_exports3, "layout": in_page_exports4, "metadata": in_page_exports5, "resources": in_page_exports6, "spelling": in_page_exports7 });
})();
