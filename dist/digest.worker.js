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

// src/crawl/sweep/digest.worker.ts
import { parentPort, workerData } from "node:worker_threads";

// src/model/urls.ts
var TRACKING_PARAMETER = /^(?:utm_\w+|gclid|gbraid|wbraid|dclid|fbclid|msclkid|yclid|igshid|mc_[ce]id|_ga|_gl|_hs\w+)(?:=|$)/i;
function isHttp(url) {
  return /^https?:\/\//i.test(url) && URL.canParse(url);
}
function originOf(url) {
  return URL.canParse(url) ? new URL(url).origin : "";
}
function isHashRoute(hash) {
  return /^#(?:\/|!.)/.test(hash);
}
function withoutHash(url) {
  const start2 = url.indexOf("#");
  return start2 < 0 ? url : url.slice(0, start2);
}
function withoutFragment(url) {
  const bare = withoutHash(url);
  return isHashRoute(url.slice(bare.length)) ? url : bare;
}
function fragmentOf(url) {
  const fragment = url.slice(withoutFragment(url).length + 1).replace(/:~:.*/, "");
  return /^(?:top|!)$/i.test(fragment) ? "" : fragment;
}
function decodeSafely(text) {
  return text.replace(/(?:%[0-9a-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}
function requestKey(address) {
  const url = new URL(address);
  const parameters = url.search.slice(1).split("&").filter((parameter) => parameter !== "" && !TRACKING_PARAMETER.test(parameter));
  const path = url.pathname.replace(/%[0-9a-f]{2}/gi, (escaped) => {
    const character = String.fromCharCode(Number.parseInt(escaped.slice(1), 16));
    return /[\w~-]/.test(character) ? character : escaped.toUpperCase();
  });
  const query = parameters.length > 0 ? `?${parameters.sort().join("&")}` : "";
  return `${url.origin}${path}${query}${isHashRoute(url.hash) ? url.hash : ""}`;
}
function pageKey(address) {
  return requestKey(address).replace(/^([^?#]*\/)index\.html?(?=$|[?#])/, "$1").replace(/#!?\/$/, "");
}
function pathKey(address) {
  return isHttp(address) ? pageKey(address).slice(originOf(address).length) : address;
}

// src/model/site-address.ts
var SiteAddress = class {
  /**
   * `production` is an origin, or an origin and the path below which the site lives there. `base` is that path here,
   * such as `/pr-7`, or empty. With `isMoved` the two paths stand for each other; otherwise every path stands for itself.
   */
  constructor(start2, production2, base2 = "", isMoved2 = false) {
    this.start = start2;
    this.production = production2;
    this.base = base2;
    this.isMoved = isMoved2;
    this.origin = originOf(start2);
  }
  start;
  production;
  base;
  isMoved;
  origin;
  isOwn(url) {
    return url.startsWith(`${this.origin}/`) || url.includes("@") && originOf(url) === this.origin;
  }
  /** A production URL's counterpart on the audited site; any other URL as it is. */
  localise(url) {
    if (!this.production || !`${url}/`.startsWith(`${this.production}/`)) return url;
    if (this.isMoved) return this.origin + this.base + (url.slice(this.production.length) || "/");
    return this.origin + url.slice(originOf(this.production).length);
  }
  /** A redirect to another page of production is followed here. One to the same page only names the proper host. */
  redirectTarget(from, to) {
    const local = this.localise(to);
    return this.isOwn(from) && pageKey(local) !== pageKey(from) ? local : to;
  }
  /** A page's name on any host and below any base. */
  placeOf(url) {
    const path = pathKey(this.localise(url));
    return path.startsWith(`${this.base}/`) ? path.slice(this.base.length) : path;
  }
  isBelowBase(url) {
    return `${new URL(url).pathname}/`.startsWith(`${this.base}/`);
  }
  /** Own URLs as paths, others whole. */
  display(url) {
    const local = this.localise(url);
    return local.startsWith(`${this.origin}/`) ? local.slice(this.origin.length) : url;
  }
  /** Text with the site's own URLs in it as paths. */
  relativise(text) {
    const origins = [this.origin, ...this.production ? [originOf(this.production)] : []];
    return origins.reduce((rest, origin) => rest.replaceAll(`${origin}/`, "/"), text);
  }
};

// src/crawl/sweep/digest.ts
import { createHash } from "node:crypto";

// src/model/sweep.ts
var DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
var HASH_START = 2166136261;
var hashOn = (hash, code) => Math.imul(hash ^ code, 16777619);
function mixed(hash) {
  const value = Math.imul(hash ^ hash >>> 15, 2246822507);
  return (value ^ value >>> 13) >> 1;
}
function rawHashOf(text, start2) {
  let hash = start2 | 0;
  for (let index = 0; index < text.length; index++) hash = hashOn(hash, text.charCodeAt(index));
  return hash;
}
function hashOf(text, context = HASH_START) {
  return mixed(rawHashOf(text, context));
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
  ofHash(hash) {
    let value = Math.imul(hash ^ hash >>> 15, 2246822507);
    value ^= value >>> 13;
    let print = "";
    for (let digit = 0; digit < this.width; digit++, value >>>= 6) print += DIGITS[value & 63];
    return print;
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
  const [, stem, hash = ""] = /^(.+)[.-]([\w-]{8})$/.exec(name) ?? [];
  const isViteHash = /[A-Z]/.test(hash) && (isCode ? !/^[A-Z][a-z]+$/.test(hash) : looksRandom(hash.replace(/[_-]/g, "")));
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

// src/model/text.ts
function truncate(text, length) {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, "")}\u2026`;
}
function oneLine(text) {
  return text.replace(/[\p{Cc}\s]+/gu, " ").replace(/[\u202A-\u202E\u2066-\u2069]/g, "").trim();
}
function detached(text) {
  return text.length < 13 ? text : Buffer.from(text, "utf16le").toString("utf16le");
}

// src/crawl/sweep/memo.ts
var MOST_ENTRIES = 5e4;
var LONGEST_KEY = 300;
function memo(compute) {
  const known = /* @__PURE__ */ new Map();
  return (key) => {
    if (key.length > LONGEST_KEY) return compute(key);
    let value = known.get(key);
    if (value === void 0) {
      if (known.size >= MOST_ENTRIES) known.clear();
      const own = detached(key);
      value = compute(own);
      known.set(own, value);
    }
    return value;
  };
}

// src/crawl/sweep/normalise.ts
var MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*\\.?";
var TIME = new RegExp(
  [
    "\\d{4}[-/]\\d\\d[-/]\\d\\d(?:T[\\d:.]+(?:Z|[+-][\\d:]+)?)?",
    "\\b\\d\\d?[./]\\d\\d?[./]\\d{4}",
    `(?:\\b(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*,? )?(?:\\b${MONTH} \\d\\d?,?|\\b\\d\\d? ${MONTH}) \\d{4}`,
    "\\b\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?: ?[AP]M)?",
    "\\b\\d+ (?:second|minute|hour|day|week|month|year)s? ago",
    "\\b1\\d{9}(?:\\d{3})?\\b",
    "\\b[\\da-f]{8}(?:-[\\da-f]{4}){3}-[\\da-f]{12}\\b",
    "\\b(?=[a-f]*\\d)(?=\\d*[a-f])[\\da-f]{7,64}\\b"
  ].join("|"),
  "g"
);
var NAMED_BUILD = /\b(build|commit|revision|deploy(?:ment)?)([-_ ]?(?:id|number|hash))?["']?[\s:=#"']{1,4}[\w.-]*\d[\w.-]*/gi;
var VOLATILE_ATTRIBUTE = /^(?:nonce|integrity|uid|datetime|data-(?:v-|astro-cid-|svelte-h|.*(?:build|nonce|hash|commit|version|deploy|dpl|time|csrf|token)))/;
var ADDRESS_ATTRIBUTE = /^(?:href|src|poster|action|data|xlink:href)$/;
var ANCHOR_TAG = /^(?:h\d|section|dt|a|span)$/;
function holdsToken(tag, { name, property, type }) {
  return tag === "meta" && /csrf|token|nonce|build|generator|time|date|version|commit|trace|baggage/i.test(name ?? property ?? "") || type === "hidden";
}
var Normaliser = class {
  constructor(site) {
    this.site = site;
    const origins = [site.origin, ...site.production ? [originOf(site.production)] : []];
    const roots = [
      site.origin + site.base,
      site.production ?? "",
      ...origins,
      ...origins.map((origin) => new URL(origin).host)
    ];
    this.hosts = [...new Set(roots)].filter(Boolean).sort((a, b) => b.length - a.length);
  }
  site;
  hosts;
  address = memo((url) => this.stableAddress(url));
  value = memo((value) => this.code(value));
  classes = memo((list) => stableClasses(list.split(/\s+/)).join(" "));
  /** Text as it would be on any host and below any base. */
  withoutSite(text) {
    const plain = this.withoutHosts(text);
    return this.site.base ? plain.replaceAll(`${this.site.base}/`, "/") : plain;
  }
  withoutHosts(text) {
    if (text.length < (this.hosts.at(-1)?.length ?? 0)) return text;
    let plain = text;
    for (const host of this.hosts) if (plain.includes(host)) plain = plain.replaceAll(host, "");
    return plain;
  }
  text(text) {
    const plain = this.withoutHosts(text);
    return /\d/.test(plain) ? plain.replace(TIME, "*").replace(NAMED_BUILD, "$1") : plain;
  }
  /** For a script, a style or an attribute, where a random word is a token and no prose. */
  code(code) {
    const local = this.site.base ? this.text(code).replaceAll(`${this.site.base}/`, "/") : this.text(code);
    const named = local.includes(".") ? withoutBuildHashes(local) : local;
    return named.replace(/[\w+=-]{8,}/g, (word) => looksRandom(word.replace(/[_+=-]/g, "")) ? "*" : word);
  }
  stableAddress(url) {
    const { site } = this;
    const local = site.localise(url);
    if (!site.isOwn(local)) return this.code(url);
    const path = local.slice(
      site.origin.length + (local.startsWith(`${site.origin}${site.base}/`) ? site.base.length : 0)
    );
    return /\.html(?:#|$)|\/(?:#|$)/.test(path) ? path : this.text(withoutBuildHashes(path));
  }
  /** What decides how an element looks. Empty where it has neither class nor style. */
  look(tag, { class: list, style }) {
    const look = (list ? this.classes(list) : "") + (style ? ` ${this.code(style.replace(/[\s;]/g, ""))}` : "");
    return look && `${tag}.${look}`;
  }
  tag(tag, attributes, resolve, look = this.look(tag, attributes)) {
    const isToken = holdsToken(tag, attributes);
    let text = look || tag;
    for (const name in attributes) {
      const value = attributes[name] ?? "";
      if (name === "class" || name === "style" || VOLATILE_ATTRIBUTE.test(name) || isToken && (name === "content" || name === "value"))
        continue;
      if (name === "id") text += ANCHOR_TAG.test(tag) ? "" : ` #${stableId(value)}`;
      else if (ADDRESS_ATTRIBUTE.test(name))
        text += ` ${name}=${value.startsWith("#") ? value : this.address(resolve(value))}`;
      else text += ` ${name}=${value.length < 8 ? value : this.value(value)}`;
    }
    return text;
  }
};

// src/model/ignore-mark.ts
var IGNORE_ATTRIBUTE = "data-site-audit-ignore";
var IN_SELECTOR = new RegExp(`\\[${IGNORE_ATTRIBUTE}="([^"]*)"\\]`, "g");
function markSelector(value) {
  return value !== null && /^[\w*/,\s-]{0,300}$/.test(value) ? `[${IGNORE_ATTRIBUTE}="${value.replace(/[^\S ]/g, (space) => `\\${space.charCodeAt(0).toString(16)} `)}"]` : "";
}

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

// node_modules/entities/dist/decode-codepoint.js
var c1 = [
  8364,
  0,
  8218,
  402,
  8222,
  8230,
  8224,
  8225,
  710,
  8240,
  352,
  8249,
  338,
  0,
  381,
  0,
  0,
  8216,
  8217,
  8220,
  8221,
  8226,
  8211,
  8212,
  732,
  8482,
  353,
  8250,
  339,
  0,
  382,
  376
];
function isInvalidCodePoint(codePoint) {
  return codePoint === 0 || codePoint >= 55296 && codePoint <= 57343 || codePoint > 1114111;
}
function replaceCodePoint(codePoint) {
  if (isInvalidCodePoint(codePoint)) {
    return 65533;
  }
  if (codePoint >= 128 && codePoint <= 159) {
    return c1[codePoint - 128] || codePoint;
  }
  return codePoint;
}
function replaceCodePointXML(codePoint) {
  return isInvalidCodePoint(codePoint) ? 65533 : codePoint;
}

// node_modules/entities/dist/internal/decode-shared.js
var BASE91_INVERSE = /* @__PURE__ */ (() => {
  const table = new Uint8Array(127);
  let code = 0;
  for (let char = 33; char <= 126; char++) {
    if (char !== 34 && char !== 36 && char !== 92) {
      table[char] = code++;
    }
  }
  return table;
})();
function decodeTrieDict(input, resultLength, atomCount, dict1AtomCount, ngramCount, dictSize) {
  const base2 = 91;
  const inputLength = input.length;
  const twoCharBias = dictSize * (base2 - 1);
  let pos = 0;
  const readSlotCode = () => {
    const c12 = BASE91_INVERSE[input.charCodeAt(pos++)];
    return c12 < dictSize ? c12 : c12 * base2 - twoCharBias + BASE91_INVERSE[input.charCodeAt(pos++)];
  };
  const dict2AtomCount = atomCount - dict1AtomCount;
  const slotCount = atomCount + ngramCount;
  const single = new Int32Array(slotCount);
  single.fill(-1, dict1AtomCount, dictSize);
  single.fill(-1, dictSize + dict2AtomCount, slotCount);
  const start2 = new Int32Array(slotCount);
  const length = new Int32Array(slotCount);
  function decodeDelta(count, off) {
    let previous = 0;
    let slot = off;
    const end = off + count;
    while (slot < end) {
      const code = BASE91_INVERSE[input.charCodeAt(pos++)];
      if (code < 89) {
        previous += code;
        single[slot++] = previous;
      } else if (code === 89) {
        let runLength = BASE91_INVERSE[input.charCodeAt(pos++)] + 2;
        while (runLength--)
          single[slot++] = ++previous;
      } else {
        const next = BASE91_INVERSE[input.charCodeAt(pos++)];
        previous += 89 + // eslint-disable-next-line unicorn/prefer-minimal-ternary -- branches read a different number of side-effecting input bytes
        (next < 90 ? next * base2 + BASE91_INVERSE[input.charCodeAt(pos++)] : BASE91_INVERSE[input.charCodeAt(pos++)] * 8281 + BASE91_INVERSE[input.charCodeAt(pos++)] * base2 + BASE91_INVERSE[input.charCodeAt(pos++)]);
        single[slot++] = previous;
      }
    }
  }
  decodeDelta(dict1AtomCount, 0);
  decodeDelta(dict2AtomCount, dictSize);
  const references = new Int32Array(ngramCount * 2);
  let poolSize = 0;
  let ngramIndex = 0;
  function readNgramReferences(count, startSlot) {
    for (let index = 0; index < count; index++) {
      const slot = startSlot + index;
      const a = readSlotCode();
      const b = readSlotCode();
      references[ngramIndex * 2] = a;
      references[ngramIndex * 2 + 1] = b;
      ngramIndex += 1;
      start2[slot] = poolSize;
      const entryLength = (single[a] < 0 ? length[a] : 1) + (single[b] < 0 ? length[b] : 1);
      length[slot] = entryLength;
      poolSize += entryLength;
    }
  }
  readNgramReferences(ngramCount - dictSize + dict1AtomCount, dictSize + dict2AtomCount);
  readNgramReferences(dictSize - dict1AtomCount, dict1AtomCount);
  const pool = new Uint16Array(poolSize);
  let write = 0;
  for (let index = 0; index < ngramIndex; index++) {
    for (let half = 0; half < 2; half++) {
      const source = references[index * 2 + half];
      const value = single[source];
      if (value < 0) {
        let read = start2[source];
        const readEnd = read + length[source];
        while (read < readEnd)
          pool[write++] = pool[read++];
      } else {
        pool[write++] = value;
      }
    }
  }
  const out = new Uint16Array(resultLength);
  let outIndex = 0;
  while (pos < inputLength) {
    let slot = BASE91_INVERSE[input.charCodeAt(pos++)];
    if (slot >= dictSize) {
      slot = slot * base2 - twoCharBias + BASE91_INVERSE[input.charCodeAt(pos++)];
    }
    const value = single[slot];
    if (value < 0) {
      let read = start2[slot];
      const readEnd = read + length[slot];
      while (read < readEnd)
        out[outIndex++] = pool[read++];
    } else {
      out[outIndex++] = value;
    }
  }
  return out;
}

// node_modules/entities/dist/generated/decode-data-html.js
var htmlDecodeTree = /* @__PURE__ */ decodeTrieDict("!}.&u%}'&}*'~!6*)%&,~!J~!J~%L~y<~!R,~~%Lu~~#GD~~#|)1#%}^%}2%+#.##%##%}&%##%'#%##&%#%#'%#&#%#&#'#%%#&#%##%#)%''%&%#%#'%#%%#%%}%%%#%#&(23#%%#&-%0%('1#(##%#'##+%'*.:1}#%#6-+(%'%%#%%%}#L'2351&('%}&/N'(0(/*-%(%%}#'+&T%7.2}#&%&#%#36/5##%&%%#&#%%#))2%%##%&&'0~!#*+&'%1~!%).'3q?&%'1~!.##%6(~!+%%%(Gw'rT~!E#<nA%#jZ~!H%(~!42##~!*31&~!G%U~#)5~#`3~!J~!Z~%]~%Y~%C~!q~!u~#kz~%#~!6'~!D~!U~!?~#T~!c%~!G#'~%7|~!G~!J~!G&~#pb~(Df}#%}*&}#%##%##%##&#-}&'#'&%#.++}%mI,#,@&(}*%}*'%&##&#%##%}&0}#.},U},%}+%}&%}#%##&}B%(}(%}+%)})%##%#&}&%##%&}<%}>%#%&}*%}(%}9%}/%})%}*%}*%}?&}&%}3%}&*#%})%#%#)}#&#-#+*%E%%'%'#%}#*V##&##I}#&&##%&%#&&Qf%%))w/0+&%#(#.%-''''++++7}>%4'',##1,#%#&%##&#'##&#*#9)%&%}#*}%,#+P(%A&%#'&##wSD',9E00#y#@}(+}&%&>~!#~!X}#*}(&&}(&}(,%}%&#+&}#&}I%#%}%)#(},'%#*}4%%#%}(''}#/##(##),%-##%%)#&}(.}&%#&}%%}*&#%},&&}&%}#%*'#%})%}D&}&%}-&}6&#&}-,%}#%})-(~+`~,=?~I9'9%~!,#%})%})%}@%}?%}(~!?~#<~#pP~#BG~#=1#%K+~#?#~%;)~#A~#mF1~#A'~'X%'~#lR~#N~'N~#r~#m#-~#i'?%#'%~#B%##%,%#~#_%#0%~#]732~,w~2+#:&#%&'0%&>%}#>##F+)#%&&#(+_}4&}-%}(&}@&}O7Fdf0@+/v4}&WU##&/0#&'('B#%}.%}'+#%}#%%&#&%#%##+#&#)#6#'#.},%}c%},%#%##%&#&%#&~#>'*-.%##%##%}#%%}%'~#)D1}#%*&~#_%%'(~#S2%'.}#~#=##*'*-%}&'%'##&&~'E%.#&~#M4}%%##&'%#~#O1##%&#'+~#<B%##%%'%+~#;#@%}#&%#&&%#(~#H1}'%'##&&~#?A}&'~#D#%32}'&&&&~#[}'(#%}'~#;C})&}%%#%~#=&%,3}%'(#%%~#^'#&&)#%'~#Y%-~#d-%'~#^%%&#&&&}#~#b~2t*&'~&(~&@~0%~e~3}%*''0})&}+~!9##-}#%-hD*)1fC#%/&/fB#40~!+#)*4~!+~!K'&:~!/*7~!.#~!H~!L':~%x&~!H#~!*~%1~!I#~!+A~#p'~!F~~#-#~,,(~.Z~!V~%;'B'mq-W~!N~%I%#&&#&}#%},%%}'%}+X#%}#&}(%}'%}<%}#%}%%'}'%}:~![)9@~%>~#UA%-%##&~!C%~!-.9:~!1~!-^2/:a~!y,D*J#-5)/4~%23,~#G~!L1~!0X3`~!2+~!!0-~&E~!W~!o,>Y&]~%cZx_&~#O*9#A#'#+I'%#)~!0B*-5A+-((F&*M#)(-7-5+'-3a5Vi~!Y~!?+[)%3),ERHm~!+:D,VG.+)?fB%%*(%)'(#&80%1'8`K8?`+'Z#&O&'H5#*9)A%%5&3))0%39+.*7#()&&*=4@**L)<'_&*+..;(#*+)./&0#3)%')-8(4ixD(&.}%,('aI:,)%,k2231T)I'#/-W7,/'Q#.'Y24+h')37</31&83##&0#),H(?'&?/1##%#&&#%''-%&&&#(&''&#.-'%#%%(,')*'&#&#'##%(%(#%('#&##%%%%('%#%#%%#%#&%##h>w+v<ayvyvcg.uuhKr}g/v|g>u9i[~>g5uI~=RvdwEg;v/g;uk!!TTSx]@RT!U!#!@VBRUU!'UTe-d0c`e&gSdicedFcrdTaqb.kYcAohdYd@a3e+d}dMdtd.aJ#bqcK`dle/e.e'dwdPdodddjbEb}ogd^ofdpduc6j?l%d{drdqc)d7bacOdQ%T#Y)X.sR[yH>6Vyv3[xwLu>vo'!*.[yBacahoj>6Rew3[xqdZa#!a&#^(X-[yG>6Vyu3[xvg3sEr|g.u/Ri9db0T#^(Xa)!-[y;>6Vylg4wKs{JwNZt3@3r=c4Z([xlg;wKt!cpq's@v7A'*a(a+!-a#[y<3Dt?3Dt'>6Vym3[xmg9rxsNJwLZt4~?r?db1T#`-!(Xa,!0[yS>6Vz%NuQs.g4wKtnJwNZtS@3r>c4Z([y%g;wKtrdga8!a(!#&T*Y-Xa#!a0<or[yc3Dtq>6Vz43[y3JwNZtf@3s!Ju}!%Dti:pm3c_%X#tjB5pkd6q!r]u?voC'*-a.a2!0a&a+[yI3DtI3Ds~3DtH>6Vyw3[xx;:s#~<5pKJwNZtE@3r~d`a)!a2T#a.(!+U.X1[yT3Dt`3Dtv>6Vz&3[y&g9rxwzcxstPu.<rAJwLZtT~?r@dZa%!a.&^*Za(/Reu[ya>6Vz23[y1g3sEr}wkg{NuQRg{ci(U#5@b`~,cg#U(2WnH5wugcRh7dX#T(Y,a'Ta!!a,[yZ<]mj>6Vz,3[y+Pv#5ReZKu+=,%!H}7ABwkaS?Rh:BcW(X#<]mrj:ubv/ARekdg%!(!a.*Ta(Y.X1!#sP>Rl*Dt6[y>>6Vyo3Wf*jOvuumvuRgRJuq*!:9<B@bX~3jVv&v@s@5Re[d/rQt{uAvo&a&a*)a2!,0Wf!3Dt0=Bs'>6Re}3[xy~<5s%JwJZt1~Gs)c;&!#2sJkNuXvzq7rxu,Re8dka4!a8(aEZ+a@Y.X1Xa)[yd=Bs(3DtP>6Vz53[y4cX#X&Re:avRe9~<5s&JwJZtQ~Gs*i^rzvdRg+Jv{%!2sbB@bX}kdga,!Za?&^*T1/!a'Dt+[y6>6Vyf3Wf%g/u;s4hGu6?Rh-JvZ,!c%#&RoX54Rivj7uyvf8RgTKvZB%*!2sGh<vu5Rgq<=C::9bb~#dZ#T&Ta6Y.X*Dt>[y93Wf)coZ(T,6VyifluvRgC@95@B@bX~/hFu34cC#T,k/unq8w8Q5RkUklwQuzunq8w8Q5Rk8d/rJu?v8w9)-&!a0a;a&aIWejg3sEr/h1s<DtDJvyZqY5aws3Jvy!&Wei~Hr1:au5@Bag>23E~5c:Z&bX};kKv?w&unuVu5Rjc;>bs)#~@:Rh.=ay<a]C;b`}Vd6s/t{uAvoaxa()!a,a7%-a#a2Dt,[yF2Wo[>6Vyt3[xuNuPRi&NuPwpi#RoWh?vf8Ri%Jv]!%Ri:KvxD!.'2WeAjZu`q9rxu,Re7woeAg-unLq(qA_/*2Wg_g3u5q^9:4E}/jTrxrzv=Wkkd~0UX#^^Xa-a1a5T&a=U1a'*aEa]!a*aPaA-adok[y54Rn>;:p3~Dp5g9rpsFNvZqjg3uJp4~<5p0Pw;5qlJwNZt*@3p1Pw:5p/Ou!5p2JvG'!6Vye=<qnJvh_[xhg3v,Rh3kOwOw-sDuev/Re^dha[a%!%!a+#Ta7)-5TaCaO!aka!a)sf[yb2>Rl!9ARiq5E}Qg=ucRkBE|oJrJ_@Wk~@Wk{JrJ_@Wk|@WkyJrJ_@Wk}@WkzJvO_[y2g-vMRmiKuYC!)&>Ri;>Ri<@3RkNc](X#@9Rk=g5vuRmhKvDB!+'=]meg3u4Rmgd)#Y'Vz3CARmfd`a+!%T'!+#Ta1Ta6TaM-sTDt9[yA9sYd'%Y#s[[xpj:ueunaXRgEjRq,v-vuqdd2'`#6Rev<32@5>:2<E}5xIo9a*X#Y(;5RePJvD_g>vyRgNj8w)v8<wggs:RgXiZt|vjx,hSq3ah!-(~@:Ro/Ou!5RhWj^v(pyw8unRhUdx-UY#^Ua.a3a70!)%UX1TaDa)'omRiRRhE[y:3Dsz=Br,>6Vyj3[xkg6ruwjcqsrPw;5r*Ku]D'Zt-@3r(~?r.i[vwv]dU1a--U#`a4(g/vsRhPOu!5RhLj:rmu9Wo!~@:wdh@g/vsRiTjXuvvNr}:RhBj^v(pyw8unRn]dz1UYa'a+^Y(!aETZalaRY.Ta?a4[yDJw1!#qLsW>6Vyrfzq-pLflpwRe|Js>%!Dt@3Dt&Jvy_[xs~HrnjMuwpsw'RecKu+D#'!t<~Grl~?rjg5u-x,gwp{ah!-(~@:Rg~Ou!5Rh'jXuvvNr}:Rh#cW#X/c;&!#2sLi[v7u7RgpJv)(!iLrxu,Re6j7v@s@5Se[e7d`aW!Za(a`T.a#!a3!&aDa-!9)Dt_=6s+3[x~~DR|h~DS6avhGun5RkZj3w)v-]mkKunB!&*]kb97R|i<ARk<c:Z(6Vy}Juh'!wziMRoS:F|vkLuauJv5vtvQRh1d='T+Y#VyO~DR|jcF#T'7R|g97R|kJv3'!ay<Rj,Jvh&!:ReXcsa6*a+#a#_aIRf9aLRf?c,Z&Rf5Rf7c.Z&Rf;Rf>cQ#%T'p-Rf8Rf=ct#%'(*!,p,Rf4p+Rf6Rf:Rf<d~'Ua%U*^UYa(!a,-!#a4YaTalaEX0a8a<Weo3Dt/3Dsx=Br93Wen~Dr;~<5p<JwNZt2@3p=Pw:5p;Ou!5r3c7&!#:p>3Ds}KvGB)_6Vyk2sM=<r7x'eovA(!hFu1ARf}cV#X&@r5j6rvwQa^Rf3c=Za'wkghJv__g;unRggA53B9=b^}%j6uduo5Jq;!(hIv%2Re`Ou4ARe_e%a#^^^Xa&!a*a2!&a6YaP!*ad!#a:aE/5Rn?[y@>6Vyp;:pE~DrY~<5pBJwNZt8@3pCh=rt3rWPw:5pAJup_[xoNuPpF9c!#'45pD5ARn)d8#X'X*3@rU72s]h>v<<sSjJpqvewOJq/(!hNw'5ReBk0s2u3w/w'5ReE5@Jq.!a+JQ!&WeU23d(#Y&RjG5]jBk!u7w&u0udARjEe#+^^^Ub#!a2/a`Z(agT1!a-a;|@TaG!aS[yV=Re~fow'RguNuPRe?bz#'>RoUWeL>:Cbb|?JwPZtVg6ruRmzJvD'!6Vz(g/vmRh~Jvy_[y(g9voRgyx*cy(#2>Ri2B9b]~9kIw9u7rluJu3Rg]dI#a%UY'@=p%CAx.gQZ&RhwwygtRm{x5g_Z'+ABqR9Woa=Bp&dV#^*Xa'!&@o{g4v]Rk;Jv{!%Rk[wkkiA5RkiwwfUB=x,fUuqC&*!>RfTg8v0RfV~ARfSd;rJsAuAv9wR'ae+/aO!a@aza/a#[yQ@Wg!2Wemg3sEr0JvB_g>uvReWg2v+Re=KupB_+[y!2AbY~-~Hr2AJwD!(h<~El>h<~El?Kun@+_:9b`}Kg-v/Ri3g;vtwyk_9]k_d=&T#*U.6qh@Ab`|K9:H|CJv[!&3Dtex'fDwC%!Rf[9WlMd[(^X,!a%Z06Vz!@WgBg=v~Rgvg,QRe@awd,#Y+jTv|Q~EfWj]uNr|~FRfXdy#Y&^Ua%!aO.!(a)Ua;=!a@aKap!a-,a!Ta]a[rSa]p?[y82sK=Bq~;:p:~<5p8Pw:5p7d'#Y'Wf(;RnRi[u4w&RgJJvG'!6Vyh=<r#ijuuv/sIKuYD'ZtG@3p9~Gr&d2#`(g<vtRgFj`u5w&rqpxRf2CJuY!+:wfnTOu!5Rg}jNs1ucv&RfwJvA!&3@q|BDcC#T,k/unq8w8Q5RkTklwQuzunq8w8Q5Rk9dga#!a'!a=#a0!:+Tb*b@aO.a4!aba8aFJv^}?!VyR~Dr<g;u%Rn.~<5p[x'e`wNZtR@3p]Pw:5pZhNvjBp.woe_g5u-r4JwF!%DtO3:ooc7&!#:p^3DtpLuGw(!+%)Dtk6Vz#2sd=<r8d'#Y([y#<x3gJt`w@!)%}MRiowzikRij=]ilxAf3,U(#B2Rf#g0v-Rm[ck{`U#]giKv3>)!&6Ri154s,KuGB_%@r68r:dJ|t`#X(9<E|u2@H|rx3gJu?w'!+'1Nu7Reg4=H~+9<wxgY95Rm]xLggZ-`(X}U2:Ri4h<uOawRmsJv__5@bb{jbV~3dka#a'a]!,#a+U=a>b6a3b%!/aKa/)!arwve^VyJ;:pR~DpTg3uJpS~<5pOPw;5qmPw:5pNOu!5pQJvG'!6Vyx=<qoJvA!{~Jup!%@qk7Rn/KvyD!}''[xz;>wkh'?Rh,x8gyt`w5D!&),(SgyccRgztJ@3pPB5p#d'(Y#<]mmifubw&RgoJvE&!82s^JvF&!8Rf,ADb]~;x=h'rNu]vK!,%'*0RnORh)4Rh*AqQg-vaRnNg;wHwkh'ba~4cE#Ta*x3gctyw@'!+%RnFRnD<4Rn@hFvK5RnCxWg[#`&a0Ua()`1Rm75Rg[c]%X#qi8Rg^NvdRj>BwzgZauwji7Rm6A4wgg]d1#&(*,.0a#Rm;Rm<Rm=Rm>Rm?Rm@RmARmBe%#^^^Xaea?aC/b+(,!a+a#!a/!>a&Ta<aKbD!2wphBRnk[yPw}hE|.=Br-3Dtm>6Vy~g6urRf.x,hPrNav!%'RnqRo%Ro#Nu;q[Pw;5r+JwNZtM@3r)d'#Y'Weh;xChL#`&RnmRnoKu}>%(!Rne~Bs-;2wjcussJv+'!aYSO}6@B<5?ba~8LrNvj!.%*ROwungw~ng~:9;Ri^>wtnig;wHRnixDh@|(UZ.x1h@|)!#:2<H|*xHn]#-UX'3Ro)z=iT}6ARns=Bwsn_wpnaRncw]aR(#UXa&Ua*a/=]iPd'#Y&Ro'WnXf{QRm2hNvj]nZd`'T~&1`{|`#9b]{}c:'!#Wl{>@=be}]?cl{{U#:5Abb}Jds#^YaF!a*b4a#a3aPa>&Tb!bH!*a_!Eau?/a&RjY<]gj>6Vz*;:pe~DrZg,QRj1JwNZtX@wihspcJvZ&!VyX9WmOJu|!|N2WmHJvh&!]ht~Bpbcn&T(!#RmQ<s7Nu;padH#X'`+WmJ@>RmKCARhnKup=!)&Wf+:RhqNuPpf9c!#'45pd5AwghpARn(Ls@w!%,)!RmP@Wfe<E|IJva!&WmNg8vsRmLd`*.`#Y'Xa!axRn*]hrA8Rhug5s@rXg8u!RmMd8#X'X*3@rV72smdI*#UY&RmICARho~GsgxVgd)Ta'U-Y&Xa!T#RnEWnA@Wffg1uDRi0hFvK5RnBxGnG&#`%owp)@wsf+bX}Ze-*1!a*^^^Ua|!#a.aq&Ya2!a>.a6!a:aO`aJDtL[y`@Wg#>6Vz12@wzoYRoZNuPRi!NuPRhzg=ucRi,@=b`{Yg=ucRi-ACJvB!&Sh[ebSh]ebi`wUuFRm4Jw2_[y0JvB!.<Ju(!&SoG}6Shd}6<Ju(!&SoH}6She}6Kur@._g5vHRieJvx!{L2G{Kx6gd'T#?Rh82Wi5cZ#X(g1w)Rm5dW-Y(Ta#!a)!#aYa=wnfE=su2>>bU{0j9udv:<svj8uQv-7RgHdE%#^'sq9sp=>Bb_{TJv`!&g/r|snj6v(us5d,#Y(56H}[978H}]Jw5!&g1rushJvB!+j;v{u5?zDhd}6}bj;v{u5?zDhe}6}ce*#`(^^^a[aea!=!a6a*aoXb1a.!aAbL!b>,b'aL!aV@Wf|2Wlg3[y/JwNZt^@3piPw:5pgJunZou3@rsJva&!Vy_g<v~Rm#JvG'!6Vz0=<r{Ju{%!:pj@WfsiXuJu3Rm:JvZ&!WfA~Bph@c4Z&Dtwax5rubx(#:awRk1@d,#Y&RfjRfid1#,Y(@Wfp2Wlrg5s@ryKu[@!,'=]ig9wlk?Rk>g5u-rqJvy'!@9RkQcH(T#=>Ri~@<wkj(Wj(KuZB*!&<7rw@9RkRcH(T#=>Ri}@<wkj)Wj)dg(Ta2Xa9X#`-!a*CARhg@@=I}d9x;c~#X%so=<sj>2@@=aybb}XjWv0Q~EfEj3vLv;<d,#Y(56H}`978H}_dgaPaFa'a/!#a3Y0a_a;a|!1(a7-[yE3[xt;:pJNvZrrg3uJrvJwNZt=@3pIh=rt3rxPw:5pGOu!5rpJvG'!6Vys=<rz@c4Z&Dt(ax5rtJvZ!&~BpH@wsfNg-vaRlNci*U#=<wei<F}a5@Jq.!a*JQ!%@qZ23d(#Y&RjH5]jCk!u7w&u0udARjFd/prq=tyvpaEa(a:.!a1aZ(@@=I}:9wpd%=<sX55w_h}@@=I{t=ay<aU@@=I}T=ay<2@@=I})?C9:9au@9Cb]}DP~=x-fAZ(2Wl1=ay<aU@@=I}>5@d##Y+jTv|vV~EfFj]uNpn~FRfGdgaK!Z2&!a8a-Tb({E!acTbM*!a(DtY[yYd'%Y#sl[y*hHvh>Re5x2c{Z}.j4uCvcawRiMd+#X+_x&d!},<5RkX;2Hzw@x,gavfB-!{CcF&T#Roe;RodwWbBg5urRgaKvHC*_6Vz+<4opieuew&Rmq@d]&Y)X,T#X0Rh}<BqP=4qS9:ReMg/ujReNJw0!/<Jui%!bd{kawwnemRelAxUa?a3#*.&UX(Ya+a/RhvRnQ<o}9Wmtd-#Y&RgSRmw9;Rmxay=Rmyg-vaRmuxEhSrNu,v-voC!%(aR.a(a7+1Ro1>Ro5CE{A9b]{@;5x#eO{:g;urRi+KrNA!%(Ro3>Ro79;Ri_Ku@>{;&!x%gX|{KunA_+g5QRj/g3u5Rj#g>uERj%wio/xRhS&!,!#^1U}wba{8>>@=be}qC@:D5ba{7Ku+A&!}x?ba}t>>@=be}se(aA^^^Uat!b0#{pa+awUazbGa#aLb9bgaWac'a5TbS=Br!d1#`%scp_Jvl!#rT>Re0JvX&!VyN=H{Fcm#U&:pY=ReaJv2&!]h0=]nUJvG'!6Vy|=<r%JrM_=]h2@Wlud'#)U'Wf'b]{i=]h/Jvh!&~BpWg=v]RnMx+ny#'Nu;pVwjnu=]nwxJnx,T#`&Reqwjnt=]nvieu9vrRjLLuYwP(#+!th@wih5pX~Gr'g5v/Rh4KunA'!-CARnP@wwiN:Rm_9x'cvw>!|l=<saKvAA!0&3@q}>w^e1bp#&Re2Re3BDx7gH#T|f5H|eKuZ>!%(:qNAH{]Jv6!+3B2B9=b^{X<5<B92:E{ZLvhwA(a;a%!igQuyRmad+#Y}m@3Rh5d8#X'X*:AqUAHzmaxwbh<aXRnVcF}RT#Nw&cj#U(BWnug/vsRntdka)(a3+.Zb7aYYan1!bVa@Xa}[y^@b[{G=H{+hFu73Rj&Pv#5ReQcK%T#sig1v{Rj'Ku+D#'!t]~Grm~?rkKuMB!01d5#`'Vy.ta3Dtu~Hroc8#'{^45s85AwZbP&!#Rn!wghxWn#KvEA!)&2RlA2RlBx:h|#(T,=]j09Wobz>x]z/@awRoTd+#Y(az]hFhCrm4d,#Y+jTv|Q~EfMj]uNr|~FRfOdCa!Xa9_X#@<plJvf!%b`{(9;Rgwc;.!#2x7cw#T|UDb]|T5Ju={(!=@E{&Jv)&!Ab`{'awJvf!~*>>@=be{#KuY>!+&4Ezyi[ugv&RjIdea+T)#UXa&T-T&a!Rh9auRmW=]kLg5vuRn+g3u4Rn-Ow6ARn,hHus5xNk?#UX(U~)/g8v0RkD~AwkkF?Ri.OuNBwkkA?Ri/d|a2`a*^UYa.!aBTZaTa'Xa;!(!2!-a#b2[yC>6Vyq3[xr2Wi?g1rusVh%s?DtF~<5rbJs;%!DtBfswKtCj[uvuSsEu3RgVx3o:u+wN'*Zt;@3rd~Grh~?rfg8w)Lq)qE&-a%!>bI|`jWv0vV~EfCjTv|vV~Ef@j]uNpn~FRfBcK#T']gWNu7x,k7q4ai(0!hHv8<RhmkMu9vrsBuev/RhlCJvB!,g<v{wchh~@:Rhji[vrv{wchi~@:RhkdS&a5UY#Ta!RgPwwiI5BwciI~@:Rh`x'iJvj'!5]iJPu8Bwch]~@:Rhach)U#h3rp]gLh@t|Ax,hTq3ah!-(~@:Ro0Ou!5RhXj^v(pyw8unRhVd|)`,^UYas!a?/a2Z'a^Ta{Tb7Ta(a#!a,Wf&9sZ3DtAadamov=Bqt3[xig8vsRm~>waiL2b`{QJv*_Ouv2qgj<v]v2BqfdR'X*X#Y-@3qr~Gqv~?p6hHv-]glPup5Lq+q?_%*b_{qF{n9b^{rOu4ARhpKvCD!+&~Bqp:5Dbb}nwoiKl&unuTuBv]v+ueunaXRf0=Jvh!0nKufu8v1w&w7q%w&uHrz:Rgnj5w,uxDJq/(!hNw'5ReCk0s2u3w/w'5ReFd>Za&!*UaA=<wkgsRnSJv^!%Refifw3vyRgOKu_B'!,<]gkiiu:w&Rh<=C@a^<B57@2F{[<B5@aW:=3away9A5aW=<B=C@a^<B57@2F{Ie-#`(^^^bCara.b8aza6!/bZ,!adTbnTbOb+aFaS!aAT9@Wf~2Wli3Dtl2@d,#Y&RfnRfmJwJZtN~GqyJva&!VyMg<v~Rm%iXuJu3Rm9Jv[_=]ih9wlkDRkCd1#`(@Wg>2Wls3cH#T(@<Rj*=>Ri|b~'#23s9h<~El.d'#Y&Dtxi^rzvdRl#d*#U%(o|B2s`hJwSaxRmDKv4B&!1:Rmdd5#`'Vx}to~Hq{x'f1v3(!BA5ba|bJv_&!Wfug1v]ReIdO+U/Y#&G}-8wze=Rh{g1v]ReHg/uQRf/by#)ibQwERl/cH#T(@<Rj+=>Ri{cNu+vlax-!(#a0qa9<Rii2;;bU{H;x<i=&X#Rk`<4wwi=C9H~8xAI(Y#<azRi@45wXI<B9;5bb~7dL(X#Xa(+!aL6Vy{g5QqOau:5au2@ay547EzbxOcU(UX-T#Ta#:Cbb|A?wjh/b_|SOw6ARgtihr}u7Rhy<d1#T)X1@@=I|~=ay<2@@=aybb}Sj3vLv;<d,#Y(56H}A978H}@dGpvs@uAu`vcw9*!aFa+ai%(b!aXa8.a?a[ozWey=sU2@G}Nch&U#Rf_WexKu+D#'!t:~Gr`~?r^j]uNr|~FRg*j^psurwJt|RmcKv)@&!)7Rkv~Br[@wxfO:Rl3co#U'6Rezj_q#vIuavjRltwzeyh@vr5JqD0!>aY?C9:9au@9Cb]}9cl#U*5;5<H||jbuus1ucv&Rfvg1v~d/pppzqFr^a--a~!aMat1(hFv;Wiz@@=Izoj5uuv-7Rix~Cw`fk2WlVcZ#X,k)u3vWs@u2]ktg;wEx'fBq(_2Wg/jTv|vV~EfoJv]!15x'hzqG!(P~EfU~CRl_j6v(us5x4i-#T(2WmZ?C2F|d>Kq<aj1!*jTqIsBv=Wl`~Cw`fi2WlWj`v0u*~>RlR=c>Z,k#u3vWs@u2]kr<c1Z+jTqIsBv=Wla~Cw`fm2WlXdmb3!a{(arZa`bkTa%TbQTa-a9+c'!aM!/[yL=Bqug.w'RifhFvyDRj.g>vgwyk^9]k^Jv3_@WfbAARkhJw2_[x|JvB_wkoIRoKwkoJRoLd'(Y#<]gm=<9<H|yd'%_X#skDtb3awwqkgNulRkgdB#^',9:p'hJwSaxRmEBwVb8@4=H|qLu+w50&!)@3qs~?pU>Awwn;;Rn=c:Z'ARn<=<qwKvC@!/&~BqqJv6!&]eVb^z^xRge'/a%+^`#Sge}6<4Rn3=]n0Pw2>Rn8Jw0!&>Rn:>Rn6cY#a7+!a&=<wkaNw~h3z_c5Z{=wjh#=]nLKv^D!&)Vyz=bW|swYb<WetcG#T(2wxa@qVx@gD#Y&b^|V5JwG&!5bb|pg/w&RgD@x=kHs=uAvn!a%%/'+RmSRh694Ro`g-vaRmRhHv-]mlxCcS#`&ba~.5cD#Ta)P~=d,#Y(56H{>978H{Dd_#{2^Y%_+qbbb{6g3sERhsbU{?dfa.,`a(Xa<!aiX#(55RiG54RiHcI#T'WiU3RiVNvdwtfcRlKNvdd,#Y&RlHRlExQgf.1*^T'X#Sgf}6Wn4=]hfPrk>Rn7Jw0!&>Rn5>Rn9Lunw?&a2!,5<oq@@wqfdRlJj5Q~=d,#Y(~ARfcOuN]fdDKw;ay(}i!547E}j?cI#T(@5bV}iCbV}hdv(^^Tb?a40,b##Tbo!a*bR!a<b|a/!aKai!aU[yK=]o^g:v>ReGJwPZtK<7Rh+h<~El,Pv#5ReR@awwxjCg,ulRjDJv6&!]j!z?aQeeg>w=Sh<eeJw;!&axEzOg,Qosc!#*:wkeJ]eJ>x'h-u(!%Ro.w~h.zPdNZ(X,Ya![x{;9ReY;wkgxRiF:x?ap#Y&RmUg<s2Rkod]+UY0TZ'!a&A9sw<=bczLNvuw{gqzNhJwSaxRmCKuLay!#&s_Rf-55b^{uJvZa!!c%#(55Ri654wmiu5RiuawLu,vp!+}^%b_}Y9;wkgxba}o>A9:=b^}zKuh=a''!3awRk3c*'!#aHRk6c+Z&Rk5Rk4Jv)&!awRjSawd9*`#0?C2@EzMj8u<uJ5RmbjQrquJu3x,k>uq@_+=ayb^|W~ARkEOuN]k@7dhzV^X/X&a-#zRzSb`zXcJzTT#2WkVKvDBzW!%FzY9;5bbzWjQrquJu3Jw3%!b`zU=ayb^zQd:#X(T-a!6Vyywxh}=b]{Jg=u1RiAdGp~qHtzv!w(wA+a+a;<!aJaYai'anasb(=azRmV:Cbb{MLq2vb!%')RjuRjrRjtRjqx3jnqCw3!%')Rk(Rk+Rk&Rk)Lq2vb!%')Rj{RjxRjzRjwLq2vb!%')RjsRjpRjfRjex3jcqCw3!%')Rk'Rk*RjkRjl9<CbbzfOu4ARhxLq2vb!%')RjyRjvRjhRjgx=joq*uKvb!%')+-Rk.Rk%Rj~Rk-Rk#Rj}x=jdq*uKvb!%')+-Rk,Rk!Rj|RjmRjjRjidAq&qKs@uAv8Aa.'*-a@a&0!aM@a5[y73Dsy3Ds|3Dt):wxgI2sHJwJZt.~Gqxwsf0ikrzt}Rl0Jvy_[xj~HqzKv_A|D!&WfP8axRoVcf,U#k(v]v+ueunaXRf1Ju}'!g8u#Ri=jQw!sCunLprq>!,')~<5qeGzq9F{W=c##%s5au:5aU3CBE|;d4#X(D!a&6Vygx(b;#(=]ed?C2F{N<capoq2r[a&!aPa9,'Pw;5s:@@=I|,55w_h|@@=IzcP~=x'fCqB_2Wl2>aU@@=I|1OuNBc1Z+jTqIsBv=Wlc~Cw`fl2WlZ~AcTa%!Z+jTqIsBv=Wlb~Cw`fh2WlYk+uNqJsBv=WlSg,u3dca3#UXaMYa)TaB-=cM|7T#<bI}l5@B932:aV2G{BOuNBJq:|M!5Ezt=<B=C@a^<B57@2F{v>cB{/T#=ay<bI{3Jv6!a.6BKq0ah&+!5E}HP~Ef{978BaU@@=Iza<7d#.Y#978BaU@@=IzH~AJq0!(@@=IzG978BaU@@=IzFe,aU*Y&^^^bvJb,b:bFad!a,c2Ta>aL.bo6!a#CbTa'T#Re{2Wlh2@G{yg6t~Ro_NvdRfticuRQRllJv3&!x&c|zs@Jw3!%RflwpfkRlpKuL;%(!Re<@G|C2GzdhIvuBwgjAg-u0RjAKQB%!(GzZ@G|5NuuRl7d='T+Y#Vy[g<v~Rm!==G|>JvA!)@wma=]m1ifuaw&RmnLs@vT'!|/+[y,g:v>ReTJw1!#qX=x!eC{bLu+wT&)ZtZauq_~Graci&U#F|89:r_Lupvq!.)&2RlG8RfaC=x!eF{_h?rpWlmd&'!#X|&]k::xJey#`'T|+<E|&2@H|%dE#(^,g;u.RiEg6vjRiC9xCkA{O|zY#g=ucRmXKs0@!&*@G|m@awRknJuh!,3d(}gY}eJvj!%Rm):Jw3!%Rm+Rm-Ls0w(&!a(a#@b[|6cZ#X'7RkxWgAOu4ARn'dH'U#Y*Vz-Wm'CARm}d]*#a%^a*T'aK!a<9bV{PC=p*Jw4!&SgxcbB5r]idw(wBRmF7xFkt#&`(Rm/Rm8E|!JuY_9:Rl5=wrgr2:bbxd@xXfB(a*#T+!.X0X1Ta/a'T&RlDRfL>RlyARl9b[z[>RfZ:RlL:RfRwlg/ARl;9;RlxKv,A/!%7s69<74=BA5ba{-8Bde#`a<XaKYa1,a'P~=wxfB2bZ}}?C972@@=I}r8@55B9;5bb}G978B2@@=aybb}3j3vLv;<Jw3&!>Rfk=ayb^}4~Ad1#`*@@=aybb{w2@>==<bbz]dx+UY#^UaF!a9!bB'Ya1.!ajXa#%olRhD[y=3Dt#Ov5BrHKuMB%!(Rf^Wep~HrJwkiQjKr|~FRg)Ku+D#'!t5~GrF~?rDdV)UY,Z/_7RkuG{<~BrBg,rlsO:235B@bX}|d?a1!#`(6Vyn5@d##Y+jTv|vV~EfIj]uNpn~FRfH7Lq2vb1!a9-978BaU@@=Iz9978BbU}#~AJq0!(@@=Iz8978BaU@@=Iz7~AJQ|}!978BbU}!JvkaK!AdUa21-U#`a+(g/vsRn~Ou!5RPj:rmu9WhOjXuvvNr}:RhAj^v(pyw8unRn[kPr}p|u7vwv]RiSBd;pppzq@qHQa?(b.!a.a`@.|xa(hFv;Wiyj5uuv-7Riw~Cw`fg2WlU978BbU|wOuNBJqG!(P~EfD~CRlQcZ#X,k)u3vWs@u2]ksg;wEx'f@q1_2Wg.j]uNpn~FRfqJv]!15x'h{qG!(@@=IzK~CRl^j6v(us5x4i,#T(2WmY?C2F{1>Kq<aj1!*jTqIsBv=Wld~Cw`fj2Wl[j`v0u*~>RlT=c>Z,k#u3vWs@u2]kq<c1Z+jTqIsBv=Wle~Cw`fn2Wl]dn1#c(a(b^a2!b/bAT(bj!aDa7bu,a_a{c0!2T0g:v>ReD2@G{42@G{5~DpM~<5rc=Bx6i>{RT#RnI@zCx]y]z:2Jv[!zr5Awyk]9]k]dD(Y+X#6Vz.g=wKtgwhaCwgmTWj2Lu,w%_+/[y-B;b^xeg3u3Rj-2@bX{*KrJ<!+'@Wg(g?QRlC@Jv`!%b[zIwsfII}8JQ_@w|kW|=Jv(%!AqcOuNBJvEzh!bYzjLs@wP#(0!oy@>RkdJwMZtc3Dtd@BcG#T'9bWxg2@2Fznd*#Y+;2x'c}w<zizixNgwa#Z'U+!/!a'!a+w~g~z6wcn{Rn}wcnzRn|5Rh%=]nJg5vuRmvNvdRlvcprJu}w*az*a#!%.a.'Bot9qT]kj@Wg'ay2Gzv@Jv`!%b[zEwsfHI}1;ck#Ux`<Cbbx_Lu+w!a&0*!wko*wwo,So,}6Juqxf!E}PigQuyRm`d3(`#8>Rn%:A5B;bZ~%KvhCa!a2!x>k7#Uxb@b{#xaRk7Jw0!)>wwhlShl}6>wwhmShm}6CJvB!.x'hhvj{!!5Bwkhhbaz}x'hivjz~!5Bwkhibaz|xEhTrNu,v-vpD!a%&/)a3a.,%Ro2t[CE{)@3re9b]{%wjo09:rgc:Z&Ro6=<riifuaw&RmoKrNA!%(Ro4>Ro89;Ri`dSaL'UYzxZb)7Rka3xRhT&!,!#^1U}vbaz{>>@=be}yC@:D5bazzKu+A&!}{?ba}y>>@=be}wxBh[t`u~vJvr!%a!a()a,a0a4RoC=]o;Ju(!%RoGRhdwjh`=]oAg>w#Ro?g5vuRo=NvdRl|Ku]C.!&;RoEJvB!%RoORoMBx'h[v+_?w~h`}~5?w~hd~!xKh]oiptu-utv.vp!#%&a30a@a'a+(a/aOp(o~p!RoDJu(!%RoHRhewjha=]oBNvdRl}g>w#Ro@g5vuRo>c[#X']o<CauRoRAd-#Y':RkpauRoQKu]C.!&;RoFJvB!%RoNRoPBx'h]v+_?w~ha}t5?w~he}ue!/UbhYacXaW^Tc&a;b:a-c/#b&aja1(!cL+!bKbt!bmcRc9aIc?8[yW3Dtt94Rg`Jv}!&SiRMzBhEebShEMNuPRe>x7gL#TzuwjirRipc<Z&>on;>z=h-MSh.Mwqczx'a7vj&!>Re4@=ResJt__NuPRi*NuPRi)j]uNr|~FRfzKrJ>_+@Wfy@Wf]2WocKrJ<!+'@Wg%g/QRl@@Jv`!&awRl<wsfFIzgLu(w*!.*&ShBMwvhIRhI9;RhNx1hK'!#Sn]Mx1hK~0!#:2<H~7cNu+w7D*'1ZtW>Rn1~?rOc:Z&Rn2=<rQ<7wjh&=BSnLMc]#X(6Vz)w[b=a!U#9wzgMc3#&(RgMRitRis<x,gKt`ax!&+SioM=BSilMc3#&(RgKRinRimKurB,!&SiQMzBhDebShDM6BJQ!(P~Efx978B2@@=I}WLrJw!!,a*&@G}O@9wkibRid@@x'fKwC!&SlDMSfLMjUv~Q~EfKKv3@a+!(hFv-]mpx/hYZ(C5RiWz<o/MwkhY?So/M@x,gbvfB*&!SgEM:SoeeehFu3:Rgbda(,^TZa)X/7Sg[eb:2RgI~BrMC@wgkc:wwkcRerx3h(uUvK!&*,SnOM4Sh*MArRg;wHRh(x=h;rJvPwI!a4',a'0@Wg&=BSh/Mg>w=Rh=g3w*wwgGRgGcW(X#;Sg}M2Gzk@Jv`!&awRl=wsfGIz`dKZ*T'Y-:RhR7RhQg5u-p`j6v(us5d,#Y+~Awkia?RicOuNBwkibba}Ld6p~tyu_vbAa'a+!a/'a3aEa8a!>Sh,ebJv{!&Sh@ebSaReb9;SgwebNuPRi(NvdRl)NuPRi'hHu^<Rm^Jvv_@Wl(g;u1Si/ebKu'B&!*Sh?eb@Wl'z@aPeb95Si.ebcpputyvjB)!,&a+0a%ShAMWeK@G}C@WfJ9;RhMwvhH9w{ia}ix,hJvRA1(!zAn[MRhHx1hJ~*!#hFv(BSn[MBJQ!(@@=I~'978B2@@=I}2db.Ua<'X}+T#a0XaG2G}E;wkg|wuh!Rh!x,hZu,@)!&So0MVy)C5RiXACJvB!&5RiY5RiZg8w)cG}*T#2@bU}=KsA>(!a.3wkhZba~(x,h^u(A!&(SoCMRhb5Bz=h[eb?w~hb~6x,h_u(A!&(SoDMRhc5Bz=h]eb?w~hc~6e)aA1T#T,^^^c-bMb&blcPaP(a/!0!bA=b5c@a(!bfbrc#2afwmhARnjwchORnp2Wlf3DtsNvdRl-2@wpa<]m0bx(#:awRk2@Jw3!%RfhwpfgRlnKQB%!(G{V@G|'NuuRl6d='T+Y#VyUg<v~Rl~==G|<Jv+'!aYShC}6@B<5?ba~8@Jw3'!g2QRljhLrpWlOd+#Y'g.w'rIg>w*wgj@g-u0Rj@Lu+wT&)ZtUauq]~GrGci&U#F|39:rELrNvj!.%*RhCwunfw~nf~:9;Ri]>wtnhg;wHRnhx3hDs@v~!/+'@Wfr@9RkSNu&Rlo=@<5GzoKs0@_+@Wl+@awRkmJuh!-3d(}pY#qWJvj!%Rm(:Jw3!%Rm,Rm*de&!1U-U#`)Re;@G|.@9Ri82@wjfvRlq=@<5GzpLvOvr!).&2RlF8Rf`C=x!eE{.Jw3_g2QRlkhLrpWlPde(!#U{s,UXa*Ta'[y'g:v>ReS;x0PZ&RnlRnn~HrKJw1}f!=x!eB|2w]aP(#Xa&a*Ta.Ua2a7=]iOd'#Y&Ro&WnWg;u.RiDg6vjRiBNvdRlzhNvj]nYJuW_2Wm3x)kFze{9d])!a.!,Y01!#&aC!a3RndC=ox~BrC@2b^{pg,rlse7x'ksuq!%Rm.E{xidw(wBRmGx9o+)X#wwo-So-}69:Rl4@xSf@a#XZ'X)X,Ta(/ARl8b[xc>RfY:RlI:RfQwlg.ARl:9;Rlwdn'#^XafaQa1X1TaHTa)@b[{zcZ#X'7RkwWg@Ou4ARn&x)kG#{,g7u/RkGdH'U#Y*Vz'Wm&CARm|bx#(A]gUbUzJj9Q~=d,#Y(56H}l978H{U7d,0#U*2>ABb_xZ978BbU{e~AJQ{g!978BbU{hxMh?ad{oUYZ.x1h?{l!#:2<H{mx3n[t{vl!,&a%3Ro(z=iS}6ARnr=Bwsn^wvn`Rnbd`*T}B0!#^X'BG{c9b]{a>>@=be}F?JvS!&BG{d7BG}(Bde#`a1X,Ya@!a'P~=wxf@2bZ}I56B2@@=aybb}08@55B9;5bb}<j3vLv;<Jw3&!>Rfg=ayb^}&OuNBKuLA!)a!P~=x#fD{f2@>==<bbzl?C972@@=Ix^d6rSu,v7w*C(0a)a6#B+a%!sQ[y?3Dt%3[xn~<5rLOu!5p@Ku+D#'!t7~GrP~?rNKvlaya7'!h+v-5qMg=t|cd,U#5AAaa5Abb{S@52B5@a[@52B5Gx[iXueu;d<#`a(!/549C;ag>23ExY5@Dah89b^~689Jv)!~2b[~1Lv'w(%*!a#bX|aPrmawRe]keu7uhv-q6rxu,q`xTo]/a5aU!bNaDXbi!b-!ao!b<bwA!#5@B932:aV2G|:d-)Y#hJrL>RhG<7@C5<H|_=Cau:5aj5@B932:bJ|ng>vIbs)#?C2F|9jPv0w.vISh-MKvUaz(.!9ABbb|[5;5<H|Eg>unwfh;9:4E|YjQsBt|vjx'hYq3!(?C2F|J:2<BaY?C2F|GOu!5x,g|p{ah!-(?C2F|c9:4E|OjXuvvNr}:Rh&i[w*t|cd+U#jJvsu)vsSn~Mkfrmu9p}u7vwv]So!McW#Xa!ax5@A5aY:5;5<H|>kJv~vYrquJu3x4ib#T)2@SmZM?C2F|Bj:rmu9@xPhI(a*a#U#`a3-5Abb|L~@:RhK9:4E|0@52B5G|#C::aY?C2F|-:2<BaY?C2F|.5Jvk!a)javYrquJu3x4ia#T)2@SmYM?C2F|HAxPhH(!a#U#`a*-5Abb|4~@:RhJ9:4E|R@52B5G|F:2<BaY?C2F|Sc^#Xa2j=Qq5CJvB!-g<v{z;hhM?C2F|Zi[vrv{z;hiM?C2F|XKsA>!a)-g<v{z;h[eb?C2F|]i[vrv{z;h]eb?C2F|^iZu.vix,hZq3ah!.(?C2F|QOu!5ShXM:2<BaY?C2F|P", 13494, 2713, 49, 25, 61);

// node_modules/entities/dist/generated/decode-data-xml.js
var xmlDecodeTree = /* @__PURE__ */ new Uint16Array([
  512,
  26465,
  29036,
  7,
  0,
  2,
  4,
  116,
  24638,
  116,
  24636,
  8693,
  29807,
  24610,
  621,
  1,
  0,
  0,
  3,
  112,
  24614,
  111,
  115,
  24615
]);

// node_modules/entities/dist/internal/bin-trie-flags.js
var BinTrieFlags;
(function(BinTrieFlags2) {
  BinTrieFlags2[BinTrieFlags2["VALUE_LENGTH"] = 49152] = "VALUE_LENGTH";
  BinTrieFlags2[BinTrieFlags2["FLAG13"] = 8192] = "FLAG13";
  BinTrieFlags2[BinTrieFlags2["BRANCH_LENGTH"] = 8064] = "BRANCH_LENGTH";
  BinTrieFlags2[BinTrieFlags2["JUMP_TABLE"] = 127] = "JUMP_TABLE";
  BinTrieFlags2[BinTrieFlags2["VALUE_MASK"] = 8191] = "VALUE_MASK";
})(BinTrieFlags || (BinTrieFlags = {}));

// node_modules/entities/dist/decode.js
var CharCodes;
(function(CharCodes3) {
  CharCodes3[CharCodes3["AMP"] = 38] = "AMP";
  CharCodes3[CharCodes3["NUM"] = 35] = "NUM";
  CharCodes3[CharCodes3["SEMI"] = 59] = "SEMI";
  CharCodes3[CharCodes3["EQUALS"] = 61] = "EQUALS";
  CharCodes3[CharCodes3["ZERO"] = 48] = "ZERO";
  CharCodes3[CharCodes3["NINE"] = 57] = "NINE";
  CharCodes3[CharCodes3["LOWER_A"] = 97] = "LOWER_A";
  CharCodes3[CharCodes3["LOWER_X"] = 120] = "LOWER_X";
})(CharCodes || (CharCodes = {}));
var TO_LOWER_BIT = 32;
function isNumber(code) {
  return code - CharCodes.ZERO >>> 0 <= 9;
}
function isHexadecimalCharacter(code) {
  return (code | TO_LOWER_BIT) - CharCodes.LOWER_A >>> 0 <= 5;
}
function isAlpha(code) {
  return (code | TO_LOWER_BIT) - CharCodes.LOWER_A >>> 0 <= 25;
}
function isEntityInAttributeInvalidEnd(code) {
  return code === CharCodes.EQUALS || isAlpha(code) || isNumber(code);
}
var EntityDecoderState;
(function(EntityDecoderState2) {
  EntityDecoderState2[EntityDecoderState2["EntityStart"] = 0] = "EntityStart";
  EntityDecoderState2[EntityDecoderState2["NumericStart"] = 1] = "NumericStart";
  EntityDecoderState2[EntityDecoderState2["NumericDecimal"] = 2] = "NumericDecimal";
  EntityDecoderState2[EntityDecoderState2["NumericHex"] = 3] = "NumericHex";
  EntityDecoderState2[EntityDecoderState2["NamedEntity"] = 4] = "NamedEntity";
})(EntityDecoderState || (EntityDecoderState = {}));
var DecodingMode;
(function(DecodingMode2) {
  DecodingMode2[DecodingMode2["Legacy"] = 0] = "Legacy";
  DecodingMode2[DecodingMode2["Strict"] = 1] = "Strict";
  DecodingMode2[DecodingMode2["Attribute"] = 2] = "Attribute";
})(DecodingMode || (DecodingMode = {}));
var EntityDecoder = class {
  decodeTree;
  emitCodePoint;
  errors;
  /** The current state of the decoder. */
  state = EntityDecoderState.EntityStart;
  /** Characters that were consumed while parsing an entity. */
  consumed = 1;
  /**
   * The result of the entity.
   *
   * For named entities: the trie index of the best legacy match so far
   * (0 = none). For numeric entities: the accumulated code point.
   */
  result = 0;
  /** The current index in the decode tree. */
  treeIndex = 0;
  /**
   * Characters consumed since the last recorded legacy match, plus one.
   * Invariant at the top of the `stateNamedEntity` loop: `excess` equals
   * the number of unrecorded consumed characters + 1.
   */
  // biome-ignore lint/correctness/noUnusedPrivateClassMembers: False positive (read via destructuring)
  excess = 1;
  /** The mode in which the decoder is operating. */
  decodeMode = DecodingMode.Strict;
  /** The number of characters that have been consumed in the current run. */
  // biome-ignore lint/correctness/noUnusedPrivateClassMembers: False positive
  runConsumed = 0;
  constructor(decodeTree, emitCodePoint, errors) {
    this.decodeTree = decodeTree;
    this.emitCodePoint = emitCodePoint;
    this.errors = errors;
  }
  /**
   * Resets the instance to make it reusable.
   * @param decodeMode Entity decoding mode to use.
   */
  startEntity(decodeMode) {
    this.decodeMode = decodeMode;
    this.state = EntityDecoderState.EntityStart;
    this.result = 0;
    this.treeIndex = 0;
    this.excess = 1;
    this.consumed = 1;
    this.runConsumed = 0;
  }
  /**
   * Write an entity to the decoder. This can be called multiple times with partial entities.
   * If the entity is incomplete, the decoder will return -1.
   *
   * Mirrors the non-streaming `decodeWithTrie`, but with the ability to stop decoding if the
   * entity is incomplete, and resume when the next string is written.
   * @param input The string containing the entity (or a continuation of the entity).
   * @param offset The offset at which the entity begins. Should be 0 if this is not the first call.
   * @returns The number of characters that were consumed, or -1 if the entity is incomplete.
   */
  write(input, offset) {
    switch (this.state) {
      case EntityDecoderState.EntityStart: {
        if (input.charCodeAt(offset) === CharCodes.NUM) {
          this.state = EntityDecoderState.NumericStart;
          this.consumed += 1;
          return this.stateNumericStart(input, offset + 1);
        }
        this.state = EntityDecoderState.NamedEntity;
        return this.stateNamedEntity(input, offset);
      }
      case EntityDecoderState.NumericStart: {
        return this.stateNumericStart(input, offset);
      }
      case EntityDecoderState.NumericDecimal: {
        return this.stateNumericDecimal(input, offset);
      }
      case EntityDecoderState.NumericHex: {
        return this.stateNumericHex(input, offset);
      }
      default: {
        return this.stateNamedEntity(input, offset);
      }
    }
  }
  /**
   * Switches between the numeric decimal and hexadecimal states.
   *
   * Equivalent to the `Numeric character reference state` in the HTML spec.
   * @param input The string containing the entity (or a continuation of the entity).
   * @param offset The current offset.
   * @returns The number of characters that were consumed, or -1 if the entity is incomplete.
   */
  // eslint-disable-next-line unicorn/consistent-class-member-order
  stateNumericStart(input, offset) {
    if (offset >= input.length) {
      return -1;
    }
    if ((input.charCodeAt(offset) | TO_LOWER_BIT) === CharCodes.LOWER_X) {
      this.state = EntityDecoderState.NumericHex;
      this.consumed += 1;
      return this.stateNumericHex(input, offset + 1);
    }
    this.state = EntityDecoderState.NumericDecimal;
    return this.stateNumericDecimal(input, offset);
  }
  /**
   * Parses a hexadecimal numeric entity.
   *
   * Equivalent to the `Hexademical character reference state` in the HTML
   * spec. Digit parsing matches the hex loop in `parseNumericEntity`.
   * The accumulated value is preserved for numeric validation callbacks.
   * @param input The string containing the entity (or a continuation of the entity).
   * @param offset The current offset.
   * @returns The number of characters that were consumed, or -1 if the entity is incomplete.
   */
  stateNumericHex(input, offset) {
    const inputLength = input.length;
    let { result } = this;
    let { consumed } = this;
    while (offset < inputLength) {
      const char = input.charCodeAt(offset);
      if (isNumber(char) || isHexadecimalCharacter(char)) {
        const digit = char <= CharCodes.NINE ? char - CharCodes.ZERO : (char | TO_LOWER_BIT) - CharCodes.LOWER_A + 10;
        result = result * 16 + digit;
        consumed += 1;
        offset += 1;
      } else {
        this.result = result;
        this.consumed = consumed;
        return this.emitNumericEntity(char, 3);
      }
    }
    this.result = result;
    this.consumed = consumed;
    return -1;
  }
  /**
   * Parses a decimal numeric entity.
   *
   * Equivalent to the `Decimal character reference state` in the HTML
   * spec. Digit parsing matches the decimal loop in `parseNumericEntity`.
   * The accumulated value is preserved for numeric validation callbacks.
   * @param input The string containing the entity (or a continuation of the entity).
   * @param offset The current offset.
   * @returns The number of characters that were consumed, or -1 if the entity is incomplete.
   */
  stateNumericDecimal(input, offset) {
    const inputLength = input.length;
    let { result } = this;
    let { consumed } = this;
    while (offset < inputLength) {
      const digit = input.charCodeAt(offset) - CharCodes.ZERO;
      if (digit >>> 0 > 9) {
        this.result = result;
        this.consumed = consumed;
        return this.emitNumericEntity(digit + CharCodes.ZERO, 2);
      }
      result = result * 10 + digit;
      consumed += 1;
      offset += 1;
    }
    this.result = result;
    this.consumed = consumed;
    return -1;
  }
  /**
   * Validate and emit a numeric entity.
   *
   * Implements the logic from the `Hexademical character reference start
   * state` and `Numeric character reference end state` in the HTML spec.
   * @param lastCp The last code point of the entity. Used to see if the
   *               entity was terminated with a semicolon.
   * @param expectedLength The minimum number of characters that should be
   *                       consumed. Used to validate that at least one digit
   *                       was consumed.
   * @returns The number of characters that were consumed.
   */
  emitNumericEntity(lastCp, expectedLength) {
    if (this.consumed <= expectedLength) {
      this.errors?.absenceOfDigitsInNumericCharacterReference(this.consumed);
      return 0;
    }
    if (lastCp === CharCodes.SEMI) {
      this.consumed += 1;
    } else if (this.decodeMode === DecodingMode.Strict) {
      return 0;
    }
    this.emitCodePoint((this.decodeTree === xmlDecodeTree ? replaceCodePointXML : replaceCodePoint)(this.result), this.consumed);
    if (this.errors) {
      if (lastCp !== CharCodes.SEMI) {
        this.errors.missingSemicolonAfterCharacterReference();
      }
      this.errors.validateNumericCharacterReference(this.result);
    }
    return this.consumed;
  }
  /**
   * Flush locally-tracked walk state back to the fields, then emit the
   * recorded legacy match or reject (cold path — at most once per
   * entity). Called after failed navigation (leaf node, branch miss, or
   * compact-run mismatch). In attribute mode, reject if no legacy was
   * recorded at the current node, if we descended past it, or if the
   * pending input character is an invalid attribute terminator.
   * @param consumed Locally-tracked consumed count.
   * @param excess Locally-tracked excess count.
   * @param char Pending input character (may be the mismatching char).
   * @param valueLength Value length at the current trie node.
   */
  flushAndEmitLegacyOrReject(consumed, excess, char, valueLength) {
    this.consumed = consumed;
    this.excess = excess;
    return this.result === 0 || this.decodeMode === DecodingMode.Attribute && (valueLength === 0 || excess > 1 || isEntityInAttributeInvalidEnd(char)) ? 0 : this.emitNotTerminatedNamedEntity();
  }
  /**
   * Parses a named entity.
   *
   * Equivalent to the `Named character reference state` in the HTML spec.
   * @param input The string containing the entity (or a continuation of the entity).
   * @param offset The current offset.
   * @returns The number of characters that were consumed, or -1 if the entity is incomplete.
   */
  stateNamedEntity(input, offset) {
    const { decodeTree } = this;
    const inputLength = input.length;
    const isStrict = this.decodeMode === DecodingMode.Strict;
    let { treeIndex } = this;
    let { excess } = this;
    let { consumed } = this;
    let current = decodeTree[treeIndex];
    while (offset < inputLength) {
      while ((current & (BinTrieFlags.VALUE_LENGTH | BinTrieFlags.FLAG13)) === 0 && (current & BinTrieFlags.JUMP_TABLE) !== 0) {
        const char2 = input.charCodeAt(offset);
        const jumpOffset = current & BinTrieFlags.JUMP_TABLE;
        const branchCount = (current & BinTrieFlags.BRANCH_LENGTH) >> 7;
        if (branchCount === 0) {
          if (char2 !== jumpOffset) {
            return this.flushAndEmitLegacyOrReject(consumed, excess, char2, 0);
          }
          treeIndex += 1;
        } else {
          const slot = char2 - jumpOffset;
          if (slot >>> 0 >= branchCount) {
            return this.flushAndEmitLegacyOrReject(consumed, excess, char2, 0);
          }
          const stored = decodeTree[treeIndex + 1 + slot];
          if (stored === 0) {
            return this.flushAndEmitLegacyOrReject(consumed, excess, char2, 0);
          }
          treeIndex = treeIndex + branchCount + stored & 65535;
        }
        current = decodeTree[treeIndex];
        offset += 1;
        excess += 1;
        if (offset >= inputLength)
          break;
      }
      if (offset >= inputLength)
        break;
      if ((current & (BinTrieFlags.VALUE_LENGTH | BinTrieFlags.FLAG13)) === BinTrieFlags.FLAG13) {
        const runLength = (current & BinTrieFlags.BRANCH_LENGTH) >> 7;
        let { runConsumed } = this;
        if (runConsumed === 0) {
          const char2 = input.charCodeAt(offset);
          if (char2 !== (current & BinTrieFlags.JUMP_TABLE)) {
            return this.flushAndEmitLegacyOrReject(consumed, excess, char2, 0);
          }
          offset += 1;
          excess += 1;
          runConsumed = 1;
        }
        while (runConsumed < runLength) {
          if (offset >= inputLength) {
            this.treeIndex = treeIndex;
            this.excess = excess;
            this.consumed = consumed;
            this.runConsumed = runConsumed;
            return -1;
          }
          const charIndexInPacked = runConsumed - 1;
          const packedWord = decodeTree[treeIndex + 1 + (charIndexInPacked >> 1)];
          const expectedChar = packedWord >> ((charIndexInPacked & 1) << 3) & 255;
          const char2 = input.charCodeAt(offset);
          if (char2 !== expectedChar) {
            this.runConsumed = 0;
            return this.flushAndEmitLegacyOrReject(consumed, excess, char2, 0);
          }
          offset += 1;
          excess += 1;
          runConsumed += 1;
        }
        this.runConsumed = 0;
        treeIndex += 1 + (runLength >> 1);
        current = decodeTree[treeIndex];
        continue;
      }
      const valueLength = current >>> 14;
      const char = input.charCodeAt(offset);
      if (valueLength !== 0) {
        if (!isStrict && (current & BinTrieFlags.FLAG13) === 0) {
          this.result = treeIndex;
          consumed += excess - 1;
          excess = 1;
        }
        if (char === CharCodes.SEMI) {
          return this.emitNamedEntityData(treeIndex, valueLength, consumed + excess);
        }
        if (valueLength === 1) {
          return this.flushAndEmitLegacyOrReject(consumed, excess, char, valueLength);
        }
      }
      const next = determineBranch(decodeTree, current, treeIndex + (valueLength || 1), char);
      if (next < 0) {
        return this.flushAndEmitLegacyOrReject(consumed, excess, char, valueLength);
      }
      treeIndex = next;
      current = decodeTree[treeIndex];
      offset += 1;
      excess += 1;
    }
    if (!isStrict && current >>> 14 !== 0 && (current & BinTrieFlags.FLAG13) === 0) {
      this.result = treeIndex;
      consumed += excess - 1;
      excess = 1;
    }
    this.treeIndex = treeIndex;
    this.excess = excess;
    this.consumed = consumed;
    return -1;
  }
  /**
   * Emit a named entity that was not terminated with a semicolon.
   * @returns The number of characters consumed.
   */
  emitNotTerminatedNamedEntity() {
    const { result, decodeTree } = this;
    const valueLength = decodeTree[result] >>> 14;
    this.emitNamedEntityData(result, valueLength, this.consumed);
    this.errors?.missingSemicolonAfterCharacterReference();
    return this.consumed;
  }
  /**
   * Emit a named entity.
   * @param result The index of the entity in the decode tree.
   * @param valueLength Encoded value length (header plus any value words).
   * @param consumed The number of characters consumed.
   * @returns The number of characters consumed.
   */
  emitNamedEntityData(result, valueLength, consumed) {
    const { decodeTree } = this;
    this.emitCodePoint(valueLength === 1 ? decodeTree[result] & BinTrieFlags.VALUE_MASK : decodeTree[result + 1], consumed);
    if (valueLength === 3) {
      this.emitCodePoint(decodeTree[result + 2], consumed);
    }
    return consumed;
  }
  /**
   * Signal to the parser that the end of the input was reached.
   *
   * Remaining data will be emitted and relevant errors will be produced.
   * @returns The number of characters consumed.
   */
  end() {
    switch (this.state) {
      case EntityDecoderState.NamedEntity: {
        return this.result !== 0 && (this.decodeMode !== DecodingMode.Attribute || this.result === this.treeIndex) ? this.emitNotTerminatedNamedEntity() : 0;
      }
      // Otherwise, emit a numeric entity if we have one.
      case EntityDecoderState.NumericDecimal: {
        return this.emitNumericEntity(0, 2);
      }
      case EntityDecoderState.NumericHex: {
        return this.emitNumericEntity(0, 3);
      }
      case EntityDecoderState.NumericStart: {
        this.errors?.absenceOfDigitsInNumericCharacterReference(this.consumed);
        return 0;
      }
      default: {
        return 0;
      }
    }
  }
};
function determineBranch(decodeTree, current, nodeIndex, char) {
  const branchCount = (current & BinTrieFlags.BRANCH_LENGTH) >> 7;
  const jumpOffset = current & BinTrieFlags.JUMP_TABLE;
  if (jumpOffset) {
    if (branchCount === 0) {
      return char === jumpOffset ? nodeIndex : -1;
    }
    const slot = char - jumpOffset;
    if (slot >>> 0 >= branchCount)
      return -1;
    const stored = decodeTree[nodeIndex + slot];
    return stored === 0 ? -1 : nodeIndex + branchCount + stored - 1 & 65535;
  }
  if (branchCount === 0)
    return -1;
  const packedKeySlots = branchCount + 1 >> 1;
  const branchEnd = nodeIndex + packedKeySlots + branchCount;
  for (let index = 0; index < branchCount; index++) {
    const packed = decodeTree[nodeIndex + (index >> 1)];
    const key = packed >> ((index & 1) << 3) & 255;
    if (key === char) {
      const pointerIndex = nodeIndex + packedKeySlots + index;
      return branchEnd + decodeTree[pointerIndex] & 65535;
    }
    if (key > char)
      return -1;
  }
  return -1;
}

// node_modules/htmlparser2/dist/Tokenizer.js
var CharCodes2;
(function(CharCodes3) {
  CharCodes3[CharCodes3["Tab"] = 9] = "Tab";
  CharCodes3[CharCodes3["NewLine"] = 10] = "NewLine";
  CharCodes3[CharCodes3["FormFeed"] = 12] = "FormFeed";
  CharCodes3[CharCodes3["CarriageReturn"] = 13] = "CarriageReturn";
  CharCodes3[CharCodes3["Space"] = 32] = "Space";
  CharCodes3[CharCodes3["ExclamationMark"] = 33] = "ExclamationMark";
  CharCodes3[CharCodes3["Number"] = 35] = "Number";
  CharCodes3[CharCodes3["Amp"] = 38] = "Amp";
  CharCodes3[CharCodes3["SingleQuote"] = 39] = "SingleQuote";
  CharCodes3[CharCodes3["DoubleQuote"] = 34] = "DoubleQuote";
  CharCodes3[CharCodes3["Dash"] = 45] = "Dash";
  CharCodes3[CharCodes3["Slash"] = 47] = "Slash";
  CharCodes3[CharCodes3["Zero"] = 48] = "Zero";
  CharCodes3[CharCodes3["Nine"] = 57] = "Nine";
  CharCodes3[CharCodes3["Semi"] = 59] = "Semi";
  CharCodes3[CharCodes3["Lt"] = 60] = "Lt";
  CharCodes3[CharCodes3["Eq"] = 61] = "Eq";
  CharCodes3[CharCodes3["Gt"] = 62] = "Gt";
  CharCodes3[CharCodes3["Questionmark"] = 63] = "Questionmark";
  CharCodes3[CharCodes3["UpperA"] = 65] = "UpperA";
  CharCodes3[CharCodes3["LowerA"] = 97] = "LowerA";
  CharCodes3[CharCodes3["UpperF"] = 70] = "UpperF";
  CharCodes3[CharCodes3["LowerF"] = 102] = "LowerF";
  CharCodes3[CharCodes3["UpperZ"] = 90] = "UpperZ";
  CharCodes3[CharCodes3["LowerZ"] = 122] = "LowerZ";
  CharCodes3[CharCodes3["LowerX"] = 120] = "LowerX";
  CharCodes3[CharCodes3["OpeningSquareBracket"] = 91] = "OpeningSquareBracket";
})(CharCodes2 || (CharCodes2 = {}));
var State;
(function(State2) {
  State2[State2["Text"] = 1] = "Text";
  State2[State2["BeforeTagName"] = 2] = "BeforeTagName";
  State2[State2["InTagName"] = 3] = "InTagName";
  State2[State2["InSelfClosingTag"] = 4] = "InSelfClosingTag";
  State2[State2["BeforeClosingTagName"] = 5] = "BeforeClosingTagName";
  State2[State2["InClosingTagName"] = 6] = "InClosingTagName";
  State2[State2["AfterClosingTagName"] = 7] = "AfterClosingTagName";
  State2[State2["BeforeAttributeName"] = 8] = "BeforeAttributeName";
  State2[State2["InAttributeName"] = 9] = "InAttributeName";
  State2[State2["AfterAttributeName"] = 10] = "AfterAttributeName";
  State2[State2["BeforeAttributeValue"] = 11] = "BeforeAttributeValue";
  State2[State2["InAttributeValueDq"] = 12] = "InAttributeValueDq";
  State2[State2["InAttributeValueSq"] = 13] = "InAttributeValueSq";
  State2[State2["InAttributeValueNq"] = 14] = "InAttributeValueNq";
  State2[State2["BeforeDeclaration"] = 15] = "BeforeDeclaration";
  State2[State2["InDeclaration"] = 16] = "InDeclaration";
  State2[State2["InProcessingInstruction"] = 17] = "InProcessingInstruction";
  State2[State2["BeforeComment"] = 18] = "BeforeComment";
  State2[State2["CDATASequence"] = 19] = "CDATASequence";
  State2[State2["DeclarationSequence"] = 20] = "DeclarationSequence";
  State2[State2["InSpecialComment"] = 21] = "InSpecialComment";
  State2[State2["InCommentLike"] = 22] = "InCommentLike";
  State2[State2["SpecialStartSequence"] = 23] = "SpecialStartSequence";
  State2[State2["InSpecialTag"] = 24] = "InSpecialTag";
  State2[State2["InPlainText"] = 25] = "InPlainText";
  State2[State2["InEntity"] = 26] = "InEntity";
})(State || (State = {}));
function isWhitespace(c) {
  return c === CharCodes2.Space || c === CharCodes2.NewLine || c === CharCodes2.Tab || c === CharCodes2.FormFeed || c === CharCodes2.CarriageReturn;
}
function isEndOfTagSection(c) {
  return c === CharCodes2.Slash || c === CharCodes2.Gt || isWhitespace(c);
}
function isASCIIAlpha(c) {
  return c >= CharCodes2.LowerA && c <= CharCodes2.LowerZ || c >= CharCodes2.UpperA && c <= CharCodes2.UpperZ;
}
var QuoteType;
(function(QuoteType2) {
  QuoteType2[QuoteType2["NoValue"] = 0] = "NoValue";
  QuoteType2[QuoteType2["Unquoted"] = 1] = "Unquoted";
  QuoteType2[QuoteType2["Single"] = 2] = "Single";
  QuoteType2[QuoteType2["Double"] = 3] = "Double";
})(QuoteType || (QuoteType = {}));
var Sequences = {
  Empty: new Uint8Array(0),
  Cdata: new Uint8Array([67, 68, 65, 84, 65, 91]),
  // CDATA[
  CdataEnd: new Uint8Array([93, 93, 62]),
  // ]]>
  CommentEnd: new Uint8Array([45, 45, 33, 62]),
  // `--!>`
  Doctype: new Uint8Array([100, 111, 99, 116, 121, 112, 101]),
  // `doctype`
  IframeEnd: new Uint8Array([60, 47, 105, 102, 114, 97, 109, 101]),
  // `</iframe`
  NoembedEnd: new Uint8Array([
    60,
    47,
    110,
    111,
    101,
    109,
    98,
    101,
    100
  ]),
  // `</noembed`
  NoframesEnd: new Uint8Array([
    60,
    47,
    110,
    111,
    102,
    114,
    97,
    109,
    101,
    115
  ]),
  // `</noframes`
  Plaintext: new Uint8Array([
    60,
    47,
    112,
    108,
    97,
    105,
    110,
    116,
    101,
    120,
    116
  ]),
  // `</plaintext`
  ScriptEnd: new Uint8Array([60, 47, 115, 99, 114, 105, 112, 116]),
  // `</script`
  StyleEnd: new Uint8Array([60, 47, 115, 116, 121, 108, 101]),
  // `</style`
  TitleEnd: new Uint8Array([60, 47, 116, 105, 116, 108, 101]),
  // `</title`
  TextareaEnd: new Uint8Array([
    60,
    47,
    116,
    101,
    120,
    116,
    97,
    114,
    101,
    97
  ]),
  // `</textarea`
  XmpEnd: new Uint8Array([60, 47, 120, 109, 112])
  // `</xmp`
};
var specialStartSequences = /* @__PURE__ */ new Map([
  [Sequences.IframeEnd[2], Sequences.IframeEnd],
  [Sequences.NoembedEnd[2], Sequences.NoembedEnd],
  [Sequences.Plaintext[2], Sequences.Plaintext],
  [Sequences.ScriptEnd[2], Sequences.ScriptEnd],
  [Sequences.TitleEnd[2], Sequences.TitleEnd],
  [Sequences.XmpEnd[2], Sequences.XmpEnd]
]);
var Tokenizer = class {
  cbs;
  /** The current state the tokenizer is in. */
  state = State.Text;
  /** The read buffer. */
  buffer = "";
  /** The beginning of the section that is currently being read. */
  sectionStart = 0;
  /** The index within the buffer that we are currently looking at. */
  index = 0;
  /** The start of the last entity. */
  entityStart = 0;
  /** Some behavior, eg. when decoding entities, is done while we are in another state. This keeps track of the other state type. */
  baseState = State.Text;
  /** For special parsing behavior inside of script and style tags. */
  isSpecial = false;
  /** Indicates whether the tokenizer has been paused. */
  running = true;
  /** The offset of the current buffer. */
  offset = 0;
  xmlMode;
  decodeEntities;
  recognizeSelfClosing;
  entityDecoder;
  constructor({ xmlMode = false, decodeEntities = true, recognizeSelfClosing = xmlMode }, cbs) {
    this.cbs = cbs;
    this.xmlMode = xmlMode;
    this.decodeEntities = decodeEntities;
    this.recognizeSelfClosing = recognizeSelfClosing;
    this.entityDecoder = new EntityDecoder(xmlMode ? xmlDecodeTree : htmlDecodeTree, (cp, consumed) => this.emitCodePoint(cp, consumed));
  }
  reset() {
    this.state = State.Text;
    this.buffer = "";
    this.sectionStart = 0;
    this.index = 0;
    this.baseState = State.Text;
    this.isSpecial = false;
    this.currentSequence = Sequences.Empty;
    this.sequenceIndex = 0;
    this.running = true;
    this.offset = 0;
  }
  write(chunk) {
    this.offset += this.buffer.length;
    this.buffer = chunk;
    this.parse();
  }
  end() {
    if (this.running)
      this.finish();
  }
  pause() {
    this.running = false;
  }
  resume() {
    this.running = true;
    if (this.index < this.buffer.length + this.offset) {
      this.parse();
    }
  }
  stateText(c) {
    if (c === CharCodes2.Lt || !this.decodeEntities && this.fastForwardTo(CharCodes2.Lt)) {
      if (this.index > this.sectionStart) {
        this.cbs.ontext(this.sectionStart, this.index);
      }
      this.state = State.BeforeTagName;
      this.sectionStart = this.index;
    } else if (this.decodeEntities && c === CharCodes2.Amp) {
      this.startEntity();
    }
  }
  currentSequence = Sequences.Empty;
  sequenceIndex = 0;
  enterTagBody() {
    if (this.currentSequence === Sequences.Plaintext) {
      this.currentSequence = Sequences.Empty;
      this.state = State.InPlainText;
    } else if (this.isSpecial) {
      this.state = State.InSpecialTag;
      this.sequenceIndex = 0;
    } else {
      this.state = State.Text;
    }
  }
  /**
   * Match the opening tag name against an HTML text-only tag sequence.
   *
   * Some tags share an initial prefix (`script`/`style`, `title`/`textarea`,
   * `noembed`/`noframes`), so we may switch to an alternate sequence at the
   * first distinguishing byte.  On a successful full match we fall back to
   * the normal tag-name state; a later `>` will enter raw-text, RCDATA, or
   * plaintext mode based on `currentSequence` / `isSpecial`.
   * @param c Current character code point.
   */
  stateSpecialStartSequence(c) {
    const lower = c | 32;
    if (this.sequenceIndex < this.currentSequence.length) {
      if (lower === this.currentSequence[this.sequenceIndex]) {
        this.sequenceIndex++;
        return;
      }
      if (this.sequenceIndex === 3) {
        if (this.currentSequence === Sequences.ScriptEnd && lower === Sequences.StyleEnd[3]) {
          this.currentSequence = Sequences.StyleEnd;
          this.sequenceIndex = 4;
          return;
        }
        if (this.currentSequence === Sequences.TitleEnd && lower === Sequences.TextareaEnd[3]) {
          this.currentSequence = Sequences.TextareaEnd;
          this.sequenceIndex = 4;
          return;
        }
      } else if (this.sequenceIndex === 4 && this.currentSequence === Sequences.NoembedEnd && lower === Sequences.NoframesEnd[4]) {
        this.currentSequence = Sequences.NoframesEnd;
        this.sequenceIndex = 5;
        return;
      }
    } else if (isEndOfTagSection(c)) {
      this.sequenceIndex = 0;
      this.state = State.InTagName;
      this.stateInTagName(c);
      return;
    }
    this.isSpecial = false;
    this.currentSequence = Sequences.Empty;
    this.sequenceIndex = 0;
    this.state = State.InTagName;
    this.stateInTagName(c);
  }
  stateCDATASequence(c) {
    if (c === Sequences.Cdata[this.sequenceIndex]) {
      if (++this.sequenceIndex === Sequences.Cdata.length) {
        this.state = State.InCommentLike;
        this.currentSequence = Sequences.CdataEnd;
        this.sequenceIndex = 0;
        this.sectionStart = this.index + 1;
      }
    } else {
      this.sequenceIndex = 0;
      if (this.xmlMode) {
        this.state = State.InDeclaration;
        this.stateInDeclaration(c);
      } else {
        this.state = State.InSpecialComment;
        this.stateInSpecialComment(c);
      }
    }
  }
  /**
   * When we wait for one specific character, we can speed things up
   * by skipping through the buffer until we find it.
   * @param c Current character code point.
   * @returns Whether the character was found.
   */
  fastForwardTo(c) {
    while (++this.index < this.buffer.length + this.offset) {
      if (this.buffer.charCodeAt(this.index - this.offset) === c) {
        return true;
      }
    }
    this.index = this.buffer.length + this.offset - 1;
    return false;
  }
  /**
   * Emit a comment token and return to the text state.
   * @param offset Number of characters in the end sequence that have already been matched.
   */
  emitComment(offset) {
    this.cbs.oncomment(this.sectionStart, this.index, offset);
    this.sequenceIndex = 0;
    this.sectionStart = this.index + 1;
    this.state = State.Text;
  }
  /**
   * Comments and CDATA end with `-->` and `]]>`.
   *
   * Their common qualities are:
   * - Their end sequences have a distinct character they start with.
   * - That character is then repeated, so we have to check multiple repeats.
   * - All characters but the start character of the sequence can be skipped.
   * @param c Current character code point.
   */
  stateInCommentLike(c) {
    if (!this.xmlMode && this.currentSequence === Sequences.CommentEnd && this.sequenceIndex <= 1 && /*
     * We're still at the very start of the comment: the only
     * characters consumed since `<!--` are the dashes that
     * advanced sequenceIndex (0 for `<!-->`, 1 for `<!--->`).
     */
    this.index === this.sectionStart + this.sequenceIndex && c === CharCodes2.Gt) {
      this.emitComment(this.sequenceIndex);
    } else if (this.currentSequence === Sequences.CommentEnd && this.sequenceIndex === 2 && c === CharCodes2.Gt) {
      this.emitComment(2);
    } else if (this.currentSequence === Sequences.CommentEnd && this.sequenceIndex === this.currentSequence.length - 1 && c !== CharCodes2.Gt) {
      this.sequenceIndex = Number(c === CharCodes2.Dash);
    } else if (c === this.currentSequence[this.sequenceIndex]) {
      if (++this.sequenceIndex === this.currentSequence.length) {
        if (this.currentSequence === Sequences.CdataEnd) {
          this.cbs.oncdata(this.sectionStart, this.index, 2);
        } else {
          this.cbs.oncomment(this.sectionStart, this.index, 3);
        }
        this.sequenceIndex = 0;
        this.sectionStart = this.index + 1;
        this.state = State.Text;
      }
    } else if (this.sequenceIndex === 0) {
      if (this.fastForwardTo(this.currentSequence[0])) {
        this.sequenceIndex = 1;
      }
    } else if (c !== this.currentSequence[this.sequenceIndex - 1]) {
      this.sequenceIndex = 0;
    }
  }
  /**
   * HTML only allows ASCII alpha characters (a-z and A-Z) at the beginning of a tag name.
   *
   * XML allows a lot more characters here (@see https://www.w3.org/TR/REC-xml/#NT-NameStartChar).
   * We allow anything that wouldn't end the tag.
   * @param c Current character code point.
   */
  isTagStartChar(c) {
    return this.xmlMode ? !isEndOfTagSection(c) : isASCIIAlpha(c);
  }
  /**
   * Scan raw-text / RCDATA content for the matching end tag.
   *
   * For RCDATA tags (`<title>`, `<textarea>`) entities are decoded inline.
   * For raw-text tags (`<script>`, `<style>`, etc.) we fast-forward to `<`.
   * @param c Current character code point.
   */
  stateInSpecialTag(c) {
    if (this.sequenceIndex === this.currentSequence.length) {
      if (isEndOfTagSection(c)) {
        const endOfText = this.index - this.currentSequence.length;
        if (this.sectionStart < endOfText) {
          const actualIndex = this.index;
          this.index = endOfText;
          this.cbs.ontext(this.sectionStart, endOfText);
          this.index = actualIndex;
        }
        this.isSpecial = false;
        this.sectionStart = endOfText + 2;
        this.stateInClosingTagName(c);
        return;
      }
      this.sequenceIndex = 0;
    }
    if ((c | 32) === this.currentSequence[this.sequenceIndex]) {
      this.sequenceIndex += 1;
    } else if (this.sequenceIndex === 0) {
      if (this.currentSequence === Sequences.TitleEnd || this.currentSequence === Sequences.TextareaEnd) {
        if (this.decodeEntities && c === CharCodes2.Amp) {
          this.startEntity();
        }
      } else if (this.fastForwardTo(CharCodes2.Lt)) {
        this.sequenceIndex = 1;
      }
    } else {
      this.sequenceIndex = Number(c === CharCodes2.Lt);
    }
  }
  stateBeforeTagName(c) {
    if (c === CharCodes2.ExclamationMark) {
      this.state = State.BeforeDeclaration;
      this.sectionStart = this.index + 1;
    } else if (c === CharCodes2.Questionmark) {
      if (this.xmlMode) {
        this.state = State.InProcessingInstruction;
        this.sequenceIndex = 0;
        this.sectionStart = this.index + 1;
      } else {
        this.state = State.InSpecialComment;
        this.sectionStart = this.index;
      }
    } else if (this.isTagStartChar(c)) {
      this.sectionStart = this.index;
      const special = this.xmlMode || this.cbs.isInForeignContext?.() ? void 0 : specialStartSequences.get(c | 32);
      if (special === void 0) {
        this.state = State.InTagName;
      } else {
        this.isSpecial = true;
        this.currentSequence = special;
        this.sequenceIndex = 3;
        this.state = State.SpecialStartSequence;
      }
    } else if (c === CharCodes2.Slash) {
      this.state = State.BeforeClosingTagName;
    } else {
      this.state = State.Text;
      this.stateText(c);
    }
  }
  stateInTagName(c) {
    if (isEndOfTagSection(c)) {
      this.cbs.onopentagname(this.sectionStart, this.index);
      this.sectionStart = -1;
      this.state = State.BeforeAttributeName;
      this.stateBeforeAttributeName(c);
    }
  }
  stateBeforeClosingTagName(c) {
    if (isWhitespace(c)) {
      if (this.xmlMode) {
      } else {
        this.state = State.InSpecialComment;
        this.sectionStart = this.index;
      }
    } else if (c === CharCodes2.Gt) {
      this.state = State.Text;
      if (!this.xmlMode) {
        this.sectionStart = this.index + 1;
      }
    } else {
      this.state = this.isTagStartChar(c) ? State.InClosingTagName : State.InSpecialComment;
      this.sectionStart = this.index;
    }
  }
  stateInClosingTagName(c) {
    if (isEndOfTagSection(c)) {
      this.cbs.onclosetag(this.sectionStart, this.index);
      this.sectionStart = -1;
      this.state = State.AfterClosingTagName;
      this.stateAfterClosingTagName(c);
    }
  }
  stateAfterClosingTagName(c) {
    if (c === CharCodes2.Gt || this.fastForwardTo(CharCodes2.Gt)) {
      this.state = State.Text;
      this.sectionStart = this.index + 1;
    }
  }
  stateBeforeAttributeName(c) {
    if (c === CharCodes2.Gt) {
      this.cbs.onopentagend(this.index);
      this.enterTagBody();
      this.sectionStart = this.index + 1;
    } else if (c === CharCodes2.Slash) {
      this.state = State.InSelfClosingTag;
    } else if (!isWhitespace(c)) {
      this.state = State.InAttributeName;
      this.sectionStart = this.index;
    }
  }
  /**
   * Handle `/` before `>` in an opening tag.
   *
   * In HTML mode, text-only tags ignore the self-closing flag and still enter
   * their raw-text/RCDATA/plaintext state unless self-closing tags are being
   * recognized. In XML mode, or for ordinary tags, the tokenizer returns to
   * regular text parsing after emitting the self-closing callback.
   * @param c Current character code point.
   */
  stateInSelfClosingTag(c) {
    if (c === CharCodes2.Gt) {
      this.cbs.onselfclosingtag(this.index);
      this.sectionStart = this.index + 1;
      if (!this.recognizeSelfClosing) {
        this.enterTagBody();
        return;
      }
      this.state = State.Text;
      this.isSpecial = false;
      this.currentSequence = Sequences.Empty;
    } else if (!isWhitespace(c)) {
      this.state = State.BeforeAttributeName;
      this.stateBeforeAttributeName(c);
    }
  }
  stateInAttributeName(c) {
    if (c === CharCodes2.Eq || isEndOfTagSection(c)) {
      this.cbs.onattribname(this.sectionStart, this.index);
      this.sectionStart = this.index;
      this.state = State.AfterAttributeName;
      this.stateAfterAttributeName(c);
    }
  }
  stateAfterAttributeName(c) {
    if (c === CharCodes2.Eq) {
      this.state = State.BeforeAttributeValue;
    } else if (c === CharCodes2.Slash || c === CharCodes2.Gt) {
      this.cbs.onattribend(QuoteType.NoValue, this.sectionStart);
      this.sectionStart = -1;
      this.state = State.BeforeAttributeName;
      this.stateBeforeAttributeName(c);
    } else if (!isWhitespace(c)) {
      this.cbs.onattribend(QuoteType.NoValue, this.sectionStart);
      this.state = State.InAttributeName;
      this.sectionStart = this.index;
    }
  }
  stateBeforeAttributeValue(c) {
    if (c === CharCodes2.DoubleQuote) {
      this.state = State.InAttributeValueDq;
      this.sectionStart = this.index + 1;
    } else if (c === CharCodes2.SingleQuote) {
      this.state = State.InAttributeValueSq;
      this.sectionStart = this.index + 1;
    } else if (!isWhitespace(c)) {
      this.sectionStart = this.index;
      this.state = State.InAttributeValueNq;
      this.stateInAttributeValueNoQuotes(c);
    }
  }
  handleInAttributeValue(c, quote) {
    if (c === quote || !this.decodeEntities && this.fastForwardTo(quote)) {
      this.cbs.onattribdata(this.sectionStart, this.index);
      this.sectionStart = -1;
      this.cbs.onattribend(quote === CharCodes2.DoubleQuote ? QuoteType.Double : QuoteType.Single, this.index + 1);
      this.state = State.BeforeAttributeName;
    } else if (this.decodeEntities && c === CharCodes2.Amp) {
      this.startEntity();
    }
  }
  stateInAttributeValueDoubleQuotes(c) {
    this.handleInAttributeValue(c, CharCodes2.DoubleQuote);
  }
  stateInAttributeValueSingleQuotes(c) {
    this.handleInAttributeValue(c, CharCodes2.SingleQuote);
  }
  stateInAttributeValueNoQuotes(c) {
    if (isWhitespace(c) || c === CharCodes2.Gt) {
      this.cbs.onattribdata(this.sectionStart, this.index);
      this.sectionStart = -1;
      this.cbs.onattribend(QuoteType.Unquoted, this.index);
      this.state = State.BeforeAttributeName;
      this.stateBeforeAttributeName(c);
    } else if (this.decodeEntities && c === CharCodes2.Amp) {
      this.startEntity();
    }
  }
  /**
   * Distinguish between CDATA, declarations, HTML comments, and HTML bogus
   * comments after `<!`.
   *
   * In HTML mode, only real comments and doctypes stay on declaration paths;
   * everything else becomes a bogus comment terminated by the next `>`.
   * @param c Current character code point.
   */
  stateBeforeDeclaration(c) {
    if (c === CharCodes2.OpeningSquareBracket) {
      this.state = State.CDATASequence;
      this.sequenceIndex = 0;
    } else if (this.xmlMode) {
      this.state = c === CharCodes2.Dash ? State.BeforeComment : State.InDeclaration;
    } else if ((c | 32) === Sequences.Doctype[0]) {
      this.state = State.DeclarationSequence;
      this.currentSequence = Sequences.Doctype;
      this.sequenceIndex = 1;
    } else if (c === CharCodes2.Gt) {
      this.cbs.oncomment(this.sectionStart, this.index, 0);
      this.state = State.Text;
      this.sectionStart = this.index + 1;
    } else if (c === CharCodes2.Dash) {
      this.state = State.BeforeComment;
    } else {
      this.state = State.InSpecialComment;
    }
  }
  /**
   * Continue matching `doctype` after `<!d`.
   *
   * A full `doctype` match stays on the declaration path; any other name falls
   * back to an HTML bogus comment, which matches browser behavior for
   * non-doctype `<!...>` constructs.
   * @param c Current character code point.
   */
  stateDeclarationSequence(c) {
    if (this.sequenceIndex === this.currentSequence.length) {
      this.state = State.InDeclaration;
      this.stateInDeclaration(c);
    } else if ((c | 32) === this.currentSequence[this.sequenceIndex]) {
      this.sequenceIndex += 1;
    } else if (c === CharCodes2.Gt) {
      this.cbs.oncomment(this.sectionStart, this.index, 0);
      this.state = State.Text;
      this.sectionStart = this.index + 1;
    } else {
      this.state = State.InSpecialComment;
    }
  }
  stateInDeclaration(c) {
    if (c === CharCodes2.Gt || this.fastForwardTo(CharCodes2.Gt)) {
      this.cbs.ondeclaration(this.sectionStart, this.index);
      this.state = State.Text;
      this.sectionStart = this.index + 1;
    }
  }
  /**
   * XML processing instructions (`<?...?>`).
   *
   * In HTML mode `<?` is routed to `InSpecialComment` instead, so this
   * state is only reachable in XML mode.
   * @param c Current character code point.
   */
  stateInProcessingInstruction(c) {
    if (c === CharCodes2.Questionmark) {
      this.sequenceIndex = 1;
    } else if (c === CharCodes2.Gt && this.sequenceIndex === 1) {
      this.cbs.onprocessinginstruction(this.sectionStart, this.index - 1);
      this.sequenceIndex = 0;
      this.state = State.Text;
      this.sectionStart = this.index + 1;
    } else {
      this.sequenceIndex = Number(this.fastForwardTo(CharCodes2.Questionmark));
    }
  }
  stateBeforeComment(c) {
    if (c === CharCodes2.Dash) {
      this.state = State.InCommentLike;
      this.currentSequence = Sequences.CommentEnd;
      this.sequenceIndex = 0;
      this.sectionStart = this.index + 1;
    } else if (this.xmlMode) {
      this.state = State.InDeclaration;
    } else if (c === CharCodes2.Gt) {
      this.cbs.oncomment(this.sectionStart, this.index, 0);
      this.state = State.Text;
      this.sectionStart = this.index + 1;
    } else {
      this.state = State.InSpecialComment;
    }
  }
  stateInSpecialComment(c) {
    if (c === CharCodes2.Gt || this.fastForwardTo(CharCodes2.Gt)) {
      this.cbs.oncomment(this.sectionStart, this.index, 0);
      this.state = State.Text;
      this.sectionStart = this.index + 1;
    }
  }
  startEntity() {
    this.baseState = this.state;
    this.state = State.InEntity;
    this.entityStart = this.index;
    this.entityDecoder.startEntity(this.xmlMode ? DecodingMode.Strict : this.baseState === State.Text || this.baseState === State.InSpecialTag ? DecodingMode.Legacy : DecodingMode.Attribute);
  }
  stateInEntity() {
    const indexInBuffer = this.index - this.offset;
    const length = this.entityDecoder.write(this.buffer, indexInBuffer);
    if (length >= 0) {
      this.state = this.baseState;
      if (length === 0) {
        this.index -= 1;
      }
    } else {
      if (indexInBuffer < this.buffer.length && this.buffer.charCodeAt(indexInBuffer) === CharCodes2.Amp) {
        this.state = this.baseState;
        this.index -= 1;
        return;
      }
      this.index = this.offset + this.buffer.length - 1;
    }
  }
  /**
   * Remove data that has already been consumed from the buffer.
   */
  cleanup() {
    if (this.running && this.sectionStart !== this.index) {
      if (this.state === State.Text || this.state === State.InPlainText || this.state === State.InSpecialTag && this.sequenceIndex === 0) {
        this.cbs.ontext(this.sectionStart, this.index);
        this.sectionStart = this.index;
      } else if (this.state === State.InAttributeValueDq || this.state === State.InAttributeValueSq || this.state === State.InAttributeValueNq) {
        this.cbs.onattribdata(this.sectionStart, this.index);
        this.sectionStart = this.index;
      }
    }
  }
  shouldContinue() {
    return this.index < this.buffer.length + this.offset && this.running;
  }
  /**
   * Iterates through the buffer, calling the function corresponding to the current state.
   *
   * States that are more likely to be hit are higher up, as a performance improvement.
   */
  parse() {
    while (this.shouldContinue()) {
      const c = this.buffer.charCodeAt(this.index - this.offset);
      switch (this.state) {
        case State.Text: {
          this.stateText(c);
          break;
        }
        case State.InPlainText: {
          this.index = this.buffer.length + this.offset - 1;
          break;
        }
        case State.SpecialStartSequence: {
          this.stateSpecialStartSequence(c);
          break;
        }
        case State.InSpecialTag: {
          this.stateInSpecialTag(c);
          break;
        }
        case State.CDATASequence: {
          this.stateCDATASequence(c);
          break;
        }
        case State.DeclarationSequence: {
          this.stateDeclarationSequence(c);
          break;
        }
        case State.InAttributeValueDq: {
          this.stateInAttributeValueDoubleQuotes(c);
          break;
        }
        case State.InAttributeName: {
          this.stateInAttributeName(c);
          break;
        }
        case State.InCommentLike: {
          this.stateInCommentLike(c);
          break;
        }
        case State.InSpecialComment: {
          this.stateInSpecialComment(c);
          break;
        }
        case State.BeforeAttributeName: {
          this.stateBeforeAttributeName(c);
          break;
        }
        case State.InTagName: {
          this.stateInTagName(c);
          break;
        }
        case State.InClosingTagName: {
          this.stateInClosingTagName(c);
          break;
        }
        case State.BeforeTagName: {
          this.stateBeforeTagName(c);
          break;
        }
        case State.AfterAttributeName: {
          this.stateAfterAttributeName(c);
          break;
        }
        case State.InAttributeValueSq: {
          this.stateInAttributeValueSingleQuotes(c);
          break;
        }
        case State.BeforeAttributeValue: {
          this.stateBeforeAttributeValue(c);
          break;
        }
        case State.BeforeClosingTagName: {
          this.stateBeforeClosingTagName(c);
          break;
        }
        case State.AfterClosingTagName: {
          this.stateAfterClosingTagName(c);
          break;
        }
        case State.InAttributeValueNq: {
          this.stateInAttributeValueNoQuotes(c);
          break;
        }
        case State.InSelfClosingTag: {
          this.stateInSelfClosingTag(c);
          break;
        }
        case State.InDeclaration: {
          this.stateInDeclaration(c);
          break;
        }
        case State.BeforeDeclaration: {
          this.stateBeforeDeclaration(c);
          break;
        }
        case State.BeforeComment: {
          this.stateBeforeComment(c);
          break;
        }
        case State.InProcessingInstruction: {
          this.stateInProcessingInstruction(c);
          break;
        }
        case State.InEntity: {
          this.stateInEntity();
          break;
        }
      }
      this.index++;
    }
    this.cleanup();
  }
  finish() {
    if (this.state === State.InEntity) {
      this.entityDecoder.end();
      this.state = this.baseState;
    }
    this.handleTrailingData();
    this.cbs.onend();
  }
  handleTrailingCommentLikeData(endIndex) {
    if (this.state !== State.InCommentLike) {
      return false;
    }
    if (this.currentSequence === Sequences.CdataEnd) {
      if (this.xmlMode) {
        if (this.sectionStart < endIndex) {
          this.cbs.oncdata(this.sectionStart, endIndex, 0);
        }
      } else {
        const cdataStart = this.sectionStart - Sequences.Cdata.length - 1;
        this.cbs.oncomment(cdataStart, endIndex, 0);
      }
    } else {
      const offset = this.xmlMode ? 0 : Math.min(this.sequenceIndex, Sequences.CommentEnd.length - 1);
      this.cbs.oncomment(this.sectionStart, endIndex, offset);
    }
    return true;
  }
  handleTrailingMarkupDeclaration(endIndex) {
    if (this.xmlMode) {
      switch (this.state) {
        case State.InSpecialComment:
        case State.BeforeComment:
        case State.CDATASequence:
        case State.DeclarationSequence:
        case State.InDeclaration: {
          this.cbs.ontext(this.sectionStart, endIndex);
          return true;
        }
        default: {
          return false;
        }
      }
    }
    switch (this.state) {
      case State.BeforeDeclaration:
      case State.InSpecialComment:
      case State.BeforeComment:
      case State.CDATASequence: {
        this.cbs.oncomment(this.sectionStart, endIndex, 0);
        return true;
      }
      case State.DeclarationSequence: {
        if (this.sequenceIndex !== Sequences.Doctype.length) {
          this.cbs.oncomment(this.sectionStart, endIndex, 0);
        }
        return true;
      }
      case State.InDeclaration: {
        return true;
      }
      default: {
        return false;
      }
    }
  }
  /** Handle any trailing data. */
  handleTrailingData() {
    const endIndex = this.buffer.length + this.offset;
    if (this.handleTrailingCommentLikeData(endIndex) || this.handleTrailingMarkupDeclaration(endIndex)) {
      return;
    }
    if (this.sectionStart >= endIndex) {
      return;
    }
    switch (this.state) {
      case State.InTagName:
      case State.BeforeAttributeName:
      case State.BeforeAttributeValue:
      case State.AfterAttributeName:
      case State.InAttributeName:
      case State.InAttributeValueSq:
      case State.InAttributeValueDq:
      case State.InAttributeValueNq:
      case State.InClosingTagName: {
        break;
      }
      default: {
        this.cbs.ontext(this.sectionStart, endIndex);
      }
    }
  }
  emitCodePoint(cp, consumed) {
    if (this.baseState !== State.Text && this.baseState !== State.InSpecialTag) {
      if (this.sectionStart < this.entityStart) {
        this.cbs.onattribdata(this.sectionStart, this.entityStart);
      }
      this.sectionStart = this.entityStart + consumed;
      this.index = this.sectionStart - 1;
      this.cbs.onattribentity(cp);
    } else {
      if (this.sectionStart < this.entityStart) {
        this.cbs.ontext(this.sectionStart, this.entityStart);
      }
      this.sectionStart = this.entityStart + consumed;
      this.index = this.sectionStart - 1;
      this.cbs.ontextentity(cp, this.sectionStart);
    }
  }
};

// node_modules/htmlparser2/dist/Parser.js
var { fromCodePoint } = String;
var formTags = /* @__PURE__ */ new Set([
  "input",
  "option",
  "optgroup",
  "select",
  "button",
  "datalist",
  "textarea"
]);
var pTag = /* @__PURE__ */ new Set(["p"]);
var headingTags = /* @__PURE__ */ new Set(["h1", "h2", "h3", "h4", "h5", "h6", "p"]);
var tableSectionTags = /* @__PURE__ */ new Set(["thead", "tbody"]);
var ddtTags = /* @__PURE__ */ new Set(["dd", "dt"]);
var rtpTags = /* @__PURE__ */ new Set(["rt", "rp"]);
var openImpliesClose = /* @__PURE__ */ new Map([
  ["tr", /* @__PURE__ */ new Set(["tr", "th", "td"])],
  ["th", /* @__PURE__ */ new Set(["th"])],
  ["td", /* @__PURE__ */ new Set(["thead", "th", "td"])],
  ["body", /* @__PURE__ */ new Set(["head", "link", "script"])],
  ["a", /* @__PURE__ */ new Set(["a"])],
  ["li", /* @__PURE__ */ new Set(["li"])],
  ["p", pTag],
  ["h1", headingTags],
  ["h2", headingTags],
  ["h3", headingTags],
  ["h4", headingTags],
  ["h5", headingTags],
  ["h6", headingTags],
  ["select", formTags],
  ["input", formTags],
  ["output", formTags],
  ["button", formTags],
  ["datalist", formTags],
  ["textarea", formTags],
  ["option", /* @__PURE__ */ new Set(["option"])],
  ["optgroup", /* @__PURE__ */ new Set(["optgroup", "option"])],
  ["dd", ddtTags],
  ["dt", ddtTags],
  ["address", pTag],
  ["article", pTag],
  ["aside", pTag],
  ["blockquote", pTag],
  ["details", pTag],
  ["div", pTag],
  ["dl", pTag],
  ["fieldset", pTag],
  ["figcaption", pTag],
  ["figure", pTag],
  ["footer", pTag],
  ["form", pTag],
  ["header", pTag],
  ["hr", pTag],
  ["main", pTag],
  ["nav", pTag],
  ["ol", pTag],
  ["pre", pTag],
  ["section", pTag],
  ["table", pTag],
  ["ul", pTag],
  ["rt", rtpTags],
  ["rp", rtpTags],
  ["tbody", tableSectionTags],
  ["tfoot", tableSectionTags]
]);
var DOCUMENT_TYPE = "doctype";
var voidElements = /* @__PURE__ */ new Set([
  "area",
  "base",
  "basefont",
  "br",
  "col",
  "command",
  "embed",
  "frame",
  "hr",
  "img",
  "input",
  "isindex",
  "keygen",
  "link",
  "meta",
  "param",
  "source",
  "track",
  "wbr"
]);
var foreignContextElements = /* @__PURE__ */ new Set(["math", "svg"]);
var htmlIntegrationElements = /* @__PURE__ */ new Set([
  "mi",
  "mo",
  "mn",
  "ms",
  "mtext",
  "annotation-xml",
  "foreignObject",
  "desc",
  "title"
]);
var svgTagNameAdjustments = /* @__PURE__ */ new Map([
  ["altglyph", "altGlyph"],
  ["altglyphdef", "altGlyphDef"],
  ["altglyphitem", "altGlyphItem"],
  ["animatecolor", "animateColor"],
  ["animatemotion", "animateMotion"],
  ["animatetransform", "animateTransform"],
  ["clippath", "clipPath"],
  ["feblend", "feBlend"],
  ["fecolormatrix", "feColorMatrix"],
  ["fecomponenttransfer", "feComponentTransfer"],
  ["fecomposite", "feComposite"],
  ["feconvolvematrix", "feConvolveMatrix"],
  ["fediffuselighting", "feDiffuseLighting"],
  ["fedisplacementmap", "feDisplacementMap"],
  ["fedistantlight", "feDistantLight"],
  ["fedropshadow", "feDropShadow"],
  ["feflood", "feFlood"],
  ["fefunca", "feFuncA"],
  ["fefuncb", "feFuncB"],
  ["fefuncg", "feFuncG"],
  ["fefuncr", "feFuncR"],
  ["fegaussianblur", "feGaussianBlur"],
  ["feimage", "feImage"],
  ["femerge", "feMerge"],
  ["femergenode", "feMergeNode"],
  ["femorphology", "feMorphology"],
  ["feoffset", "feOffset"],
  ["fepointlight", "fePointLight"],
  ["fespecularlighting", "feSpecularLighting"],
  ["fespotlight", "feSpotLight"],
  ["fetile", "feTile"],
  ["feturbulence", "feTurbulence"],
  ["foreignobject", "foreignObject"],
  ["glyphref", "glyphRef"],
  ["lineargradient", "linearGradient"],
  ["radialgradient", "radialGradient"],
  ["textpath", "textPath"]
]);
var ForeignContext;
(function(ForeignContext2) {
  ForeignContext2[ForeignContext2["None"] = 0] = "None";
  ForeignContext2[ForeignContext2["Svg"] = 1] = "Svg";
  ForeignContext2[ForeignContext2["MathML"] = 2] = "MathML";
})(ForeignContext || (ForeignContext = {}));
var reNameEnd = /\s|\//;
var Parser = class {
  options;
  /** The start index of the last event. */
  startIndex = 0;
  /** The end index of the last event. */
  endIndex = 0;
  /**
   * Store the start index of the current open tag,
   * so we can update the start index for attributes.
   */
  openTagStart = 0;
  tagname = "";
  attribname = "";
  attribvalue = "";
  attribs = null;
  stack = [];
  foreignContext;
  cbs;
  lowerCaseTagNames;
  lowerCaseAttributeNames;
  recognizeSelfClosing;
  /** We are parsing HTML. Inverse of the `xmlMode` option. */
  htmlMode;
  tokenizer;
  buffers = [];
  bufferOffset = 0;
  /** The index of the last written buffer. Used when resuming after a `pause()`. */
  writeIndex = 0;
  /** Indicates whether the parser has finished running / `.end` has been called. */
  ended = false;
  constructor(cbs, options = {}) {
    this.options = options;
    this.cbs = cbs ?? {};
    this.htmlMode = !this.options.xmlMode;
    this.lowerCaseTagNames = options.lowerCaseTags ?? this.htmlMode;
    this.lowerCaseAttributeNames = options.lowerCaseAttributeNames ?? this.htmlMode;
    this.recognizeSelfClosing = options.recognizeSelfClosing ?? !this.htmlMode;
    this.tokenizer = new (options.Tokenizer ?? Tokenizer)(this.options, this);
    this.foreignContext = [ForeignContext.None];
    this.cbs.onparserinit?.(this);
  }
  // Tokenizer event handlers
  /**
   * @param start Start index for the current parser event.
   * @param endIndex End index for the current parser event.
   * @internal
   */
  ontext(start2, endIndex) {
    const data = this.getSlice(start2, endIndex);
    this.endIndex = endIndex - 1;
    this.cbs.ontext?.(data);
    this.startIndex = endIndex;
  }
  /**
   * @param cp Current Unicode code point.
   * @param endIndex End index for the current parser event.
   * @internal
   */
  ontextentity(cp, endIndex) {
    this.endIndex = endIndex - 1;
    this.cbs.ontext?.(fromCodePoint(cp));
    this.startIndex = endIndex;
  }
  /** @internal */
  isInForeignContext() {
    return this.foreignContext[0] !== ForeignContext.None;
  }
  /**
   * Checks if the current tag is a void element. Override this if you want
   * to specify your own additional void elements.
   * @param name Name of the pseudo selector.
   */
  isVoidElement(name) {
    return this.htmlMode && voidElements.has(name);
  }
  /**
   * Read a tag name from the buffer.
   *
   * When `lowerCaseTagNames` is enabled (the default in HTML mode), the name
   * is lowercased and may be adjusted for SVG casing or the `image` → `img`
   * alias.
   * @param start Start index of the tag name in the buffer.
   * @param endIndex End index of the tag name in the buffer.
   */
  readTagName(start2, endIndex) {
    const name = this.lowerCaseTagNames ? this.getSlice(start2, endIndex).toLowerCase() : this.getSlice(start2, endIndex);
    if (!(this.lowerCaseTagNames && this.htmlMode)) {
      return name;
    }
    if (this.foreignContext[0] === ForeignContext.Svg) {
      return svgTagNameAdjustments.get(name) ?? name;
    }
    if (this.foreignContext.length > 1) {
      const adjusted = svgTagNameAdjustments.get(name);
      if (adjusted !== void 0 && this.stack.includes(adjusted)) {
        return adjusted;
      }
    }
    if (!this.isInForeignContext()) {
      return name === "image" ? "img" : name;
    }
    return name;
  }
  /**
   * @param start Start index for the current parser event.
   * @param endIndex End index for the current parser event.
   * @internal
   */
  onopentagname(start2, endIndex) {
    this.endIndex = endIndex;
    this.emitOpenTag(this.readTagName(start2, endIndex));
  }
  emitOpenTag(name) {
    this.openTagStart = this.startIndex;
    this.tagname = name;
    if (this.htmlMode && name === "form" && this.stack.includes("form")) {
      this.tagname = "";
      return;
    }
    const impliesClose = this.htmlMode && openImpliesClose.get(name);
    if (impliesClose) {
      while (this.stack.length > 0 && impliesClose.has(this.stack[0])) {
        this.popElement(true);
      }
    }
    if (!this.isVoidElement(name)) {
      this.stack.unshift(name);
      if (this.htmlMode) {
        if (name === "svg") {
          this.foreignContext.unshift(ForeignContext.Svg);
        } else if (name === "math") {
          this.foreignContext.unshift(ForeignContext.MathML);
        } else if (htmlIntegrationElements.has(name)) {
          this.foreignContext.unshift(ForeignContext.None);
        }
      }
    }
    this.cbs.onopentagname?.(name);
    if (this.cbs.onopentag)
      this.attribs = {};
  }
  endOpenTag(isImplied) {
    this.startIndex = this.openTagStart;
    if (this.attribs) {
      this.cbs.onopentag?.(this.tagname, this.attribs, isImplied);
      this.attribs = null;
    }
    if (this.cbs.onclosetag && this.isVoidElement(this.tagname)) {
      this.cbs.onclosetag(this.tagname, true);
    }
    this.tagname = "";
  }
  /**
   * @param endIndex End index for the current parser event.
   * @internal
   */
  onopentagend(endIndex) {
    this.endIndex = endIndex;
    this.endOpenTag(false);
    this.startIndex = endIndex + 1;
  }
  /**
   * @param start Start index for the current parser event.
   * @param endIndex End index for the current parser event.
   * @internal
   */
  onclosetag(start2, endIndex) {
    this.endIndex = endIndex;
    const name = this.readTagName(start2, endIndex);
    if (!this.isVoidElement(name)) {
      const pos = this.stack.indexOf(name);
      if (pos !== -1) {
        for (let index = 0; index < pos; index++) {
          this.popElement(true);
        }
        this.popElement(false);
      } else if (this.htmlMode && name === "p") {
        this.emitOpenTag("p");
        this.closeCurrentTag(true);
      }
    } else if (this.htmlMode && name === "br") {
      this.cbs.onopentagname?.("br");
      this.cbs.onopentag?.("br", {}, true);
      this.cbs.onclosetag?.("br", false);
    }
    this.startIndex = endIndex + 1;
  }
  /**
   * @param endIndex End index for the current parser event.
   * @internal
   */
  onselfclosingtag(endIndex) {
    this.endIndex = endIndex;
    if (this.recognizeSelfClosing || this.isInForeignContext()) {
      this.closeCurrentTag(false);
      this.startIndex = endIndex + 1;
    } else {
      this.onopentagend(endIndex);
    }
  }
  /**
   * Pop the top element off the stack, emit a close event, and maintain
   * the foreign context stack.
   * @param implied Whether this close is implied (not from an explicit end tag).
   */
  popElement(implied) {
    const element = this.stack.shift();
    if (this.htmlMode && (foreignContextElements.has(element) || htmlIntegrationElements.has(element))) {
      this.foreignContext.shift();
    }
    this.cbs.onclosetag?.(element, implied);
  }
  closeCurrentTag(isOpenImplied) {
    const name = this.tagname;
    this.endOpenTag(isOpenImplied);
    if (this.stack[0] === name) {
      this.popElement(!isOpenImplied);
    }
  }
  /**
   * @param start Start index for the current parser event.
   * @param endIndex End index for the current parser event.
   * @internal
   */
  onattribname(start2, endIndex) {
    this.startIndex = start2;
    const name = this.getSlice(start2, endIndex);
    this.attribname = this.lowerCaseAttributeNames ? name.toLowerCase() : name;
  }
  /**
   * @param start Start index for the current parser event.
   * @param endIndex End index for the current parser event.
   * @internal
   */
  onattribdata(start2, endIndex) {
    this.attribvalue += this.getSlice(start2, endIndex);
  }
  /**
   * @param cp Current Unicode code point.
   * @internal
   */
  onattribentity(cp) {
    this.attribvalue += fromCodePoint(cp);
  }
  /**
   * @param quote Quote type used for the current attribute.
   * @param endIndex End index for the current parser event.
   * @internal
   */
  onattribend(quote, endIndex) {
    this.endIndex = endIndex;
    this.cbs.onattribute?.(this.attribname, this.attribvalue, quote === QuoteType.Double ? '"' : quote === QuoteType.Single ? "'" : quote === QuoteType.NoValue ? void 0 : null);
    if (this.attribs && !Object.hasOwn(this.attribs, this.attribname)) {
      this.attribs[this.attribname] = this.attribvalue;
    }
    this.attribvalue = "";
  }
  getInstructionName(value) {
    const index = value.search(reNameEnd);
    let name = index < 0 ? value : value.substr(0, index);
    if (this.lowerCaseTagNames) {
      name = name.toLowerCase();
    }
    return name;
  }
  /**
   * @param start Start index for the current parser event.
   * @param endIndex End index for the current parser event.
   * @internal
   */
  ondeclaration(start2, endIndex) {
    this.endIndex = endIndex;
    const value = this.getSlice(start2, endIndex);
    if (this.cbs.onprocessinginstruction) {
      const name = this.htmlMode ? this.lowerCaseTagNames ? DOCUMENT_TYPE : value.slice(0, DOCUMENT_TYPE.length) : this.getInstructionName(value);
      this.cbs.onprocessinginstruction(`!${name}`, `!${value}`);
    }
    this.startIndex = endIndex + 1;
  }
  /**
   * @param start Start index for the current parser event.
   * @param endIndex End index for the current parser event.
   * @internal
   */
  onprocessinginstruction(start2, endIndex) {
    this.endIndex = endIndex;
    const value = this.getSlice(start2, endIndex);
    if (this.cbs.onprocessinginstruction) {
      const name = this.getInstructionName(value);
      this.cbs.onprocessinginstruction(`?${name}`, `?${value}`);
    }
    this.startIndex = endIndex + 1;
  }
  /**
   * @param start Start index for the current parser event.
   * @param endIndex End index for the current parser event.
   * @param offset Offset applied when computing parser indices.
   * @internal
   */
  oncomment(start2, endIndex, offset) {
    this.endIndex = endIndex;
    this.cbs.oncomment?.(this.getSlice(start2, endIndex - offset));
    this.cbs.oncommentend?.();
    this.startIndex = endIndex + 1;
  }
  /**
   * @param start Start index for the current parser event.
   * @param endIndex End index for the current parser event.
   * @param offset Offset applied when computing parser indices.
   * @internal
   */
  oncdata(start2, endIndex, offset) {
    this.endIndex = endIndex;
    const value = this.getSlice(start2, endIndex - offset);
    if (!this.htmlMode || this.options.recognizeCDATA) {
      this.cbs.oncdatastart?.();
      this.cbs.ontext?.(value);
      this.cbs.oncdataend?.();
    } else if (this.isInForeignContext()) {
      this.cbs.ontext?.(value);
    } else {
      this.cbs.oncomment?.(`[CDATA[${value}]]`);
      this.cbs.oncommentend?.();
    }
    this.startIndex = endIndex + 1;
  }
  /** @internal */
  onend() {
    if (this.cbs.onclosetag) {
      this.endIndex = this.startIndex;
      for (let index = 0; index < this.stack.length; index++) {
        this.cbs.onclosetag(this.stack[index], true);
      }
    }
    this.cbs.onend?.();
  }
  /**
   * Resets the parser to a blank state, ready to parse a new HTML document
   */
  reset() {
    this.cbs.onreset?.();
    this.tokenizer.reset();
    this.tagname = "";
    this.attribname = "";
    this.attribvalue = "";
    this.attribs = null;
    this.stack.length = 0;
    this.startIndex = 0;
    this.endIndex = 0;
    this.cbs.onparserinit?.(this);
    this.buffers.length = 0;
    this.foreignContext.length = 0;
    this.foreignContext.unshift(ForeignContext.None);
    this.bufferOffset = 0;
    this.writeIndex = 0;
    this.ended = false;
  }
  /**
   * Resets the parser, then parses a complete document and
   * pushes it to the handler.
   * @param data Document to parse.
   */
  parseComplete(data) {
    this.reset();
    this.end(data);
  }
  getSlice(start2, end) {
    if (start2 === end) {
      return "";
    }
    while (start2 - this.bufferOffset >= this.buffers[0].length) {
      this.shiftBuffer();
    }
    let slice = this.buffers[0].slice(start2 - this.bufferOffset, end - this.bufferOffset);
    while (end - this.bufferOffset > this.buffers[0].length) {
      this.shiftBuffer();
      slice += this.buffers[0].slice(0, end - this.bufferOffset);
    }
    return slice;
  }
  shiftBuffer() {
    this.bufferOffset += this.buffers[0].length;
    this.writeIndex--;
    this.buffers.shift();
  }
  /**
   * Parses a chunk of data and calls the corresponding callbacks.
   * @param chunk Chunk to parse.
   */
  write(chunk) {
    if (this.ended) {
      this.cbs.onerror?.(new Error(".write() after done!"));
      return;
    }
    this.buffers.push(chunk);
    if (this.tokenizer.running) {
      this.tokenizer.write(chunk);
      this.writeIndex++;
    }
  }
  /**
   * Parses the end of the buffer and clears the stack, calls onend.
   * @param chunk Optional final chunk to parse.
   */
  end(chunk) {
    if (this.ended) {
      this.cbs.onerror?.(new Error(".end() after done!"));
      return;
    }
    if (chunk)
      this.write(chunk);
    this.ended = true;
    this.tokenizer.end();
  }
  /**
   * Pauses parsing. The parser won't emit events until `resume` is called.
   */
  pause() {
    this.tokenizer.pause();
  }
  /**
   * Resumes parsing after `pause` was called.
   */
  resume() {
    this.tokenizer.resume();
    while (this.tokenizer.running && this.writeIndex < this.buffers.length) {
      this.tokenizer.write(this.buffers[this.writeIndex++]);
    }
    if (this.ended)
      this.tokenizer.end();
  }
};

// src/net/html-walk.ts
var CHUNK = 2048;
var Cursor = class {
  open = [];
  parser;
  unseenDepth = 0;
  constructor(visitor) {
    this.parser = new Parser({
      onopentag: (tag, attributes) => {
        if (visitor.unseen.has(tag)) this.unseenDepth++;
        visitor.openTag(tag, attributes, this);
        this.open.push(tag);
      },
      ontext: (text) => visitor.text(text, this),
      onclosetag: (tag, isImplied) => {
        this.open.pop();
        visitor.closeTag?.(tag, isImplied, this);
        if (visitor.unseen.has(tag)) this.unseenDepth--;
      }
    });
  }
  get isUnseen() {
    return this.unseenDepth > 0;
  }
  get start() {
    return this.parser.startIndex;
  }
  get end() {
    return this.parser.endIndex + 1;
  }
};
function walkHtml(html, visitor) {
  const { parser } = new Cursor(visitor);
  const chunk = visitor.hasEnough ? CHUNK : html.length;
  for (let at = 0; at < html.length && !visitor.hasEnough?.(); at += chunk) parser.write(html.slice(at, at + chunk));
  parser.end();
}

// src/crawl/sweep/blocks.ts
var INLINE = new Set(
  "abbr b bdi cite code del dfn em i ins kbd mark q s samp small span strong sub sup time tt u var wbr".split(" ")
);
var CONTROL = /^(?:button|select|label|h\d|th)$/;
var FRAME_TAGS = /* @__PURE__ */ new Set(["nav", "aside", "header", "footer"]);
var FRAME_ROLE = /^(?:navigation|banner|contentinfo|complementary)$/;
var FRAME_NAME = /(?:^|[\s_-])(?:nav|navbar|navigation|navheader|navfooter|menu|sidebar|sphinxsidebar|breadcrumbs?|masthead|topbar|(?:site|page|main)-(?:header|footer))(?:$|[\s_-])|^(?:header|footer|hd|ft)$/i;
var HYDRATION = /self\.__next_f|__NUXT|__sveltekit|__VP_|__remixContext|__reactRouterContext|___chunkMapping|\$R[CB]\b/;
var EXPECTED = ["title", "h1", "main"];
var BlockReader = class {
  constructor(normaliser, resolve) {
    this.normaliser = normaliser;
    this.resolve = resolve;
  }
  normaliser;
  resolve;
  blocks = [];
  /** A sum over the blocks with their depth, and over each script and stylesheet with what comes before it. */
  structure = 0;
  lastCode = "";
  lastTag = "";
  open = [];
  tags = /* @__PURE__ */ new Set();
  text = "";
  textStart = 0;
  scriptType = "";
  openTag(tag, attributes, start2, end) {
    const parent = this.open.at(-1);
    if (parent) parent.isEmpty = false;
    const isInline = INLINE.has(tag);
    if (!isInline && tag !== "a") this.flush(start2);
    this.tags.add(tag);
    const isInContent = tag === "main" || tag === "article" || parent?.isInContent === true;
    const { class: classes, id, role } = attributes;
    const isLandmark = FRAME_TAGS.has(tag) && (tag === "nav" || !isInContent) || role !== void 0 && FRAME_ROLE.test(role) || !isInline && tag !== "body" && tag !== "html" && tag !== "section" && (classes !== void 0 && FRAME_NAME.test(classes) || id !== void 0 && FRAME_NAME.test(id));
    const isFrame = tag !== "main" && (parent?.isFrame === true || isLandmark || tag === "link" || tag === "script" && "src" in attributes);
    const element = { tag, isFrame, isInContent, link: parent?.link, isEmpty: true };
    this.open.push(element);
    if (tag === "script") this.scriptType = attributes.type ?? "";
    const look = this.normaliser.look(tag, attributes);
    const opening = this.normaliser.tag(tag, attributes, this.resolve, look);
    if (look) element.look = this.add("look", look, isFrame, start2, end);
    if (tag === "a") element.link = { start: start2, opening, text: "" };
    else if (opening !== look) this.add("tag", opening, isFrame, start2, end);
    if (tag === "script" || tag === "link" && attributes.rel === "stylesheet") this.addToOrder(opening);
    this.lastTag = tag;
  }
  addText(text, start2) {
    const element = this.open.at(-1);
    if (element?.isEmpty && text.trim()) element.isEmpty = false;
    if (element?.link) element.link.text += text;
    else {
      if (!this.text) this.textStart = start2;
      this.text += text;
    }
  }
  closeTag(end) {
    const element = this.open.at(-1);
    if (!element) return;
    const { tag, look, link, isFrame, isEmpty } = element;
    if (tag === "script" || tag === "style") this.flushCode(tag, end);
    else if (!INLINE.has(tag) && tag !== "a") this.flush(end);
    if (tag === "a" && link) this.add("tag", `${link.opening}>${this.plain(link.text)}`, isFrame, link.start, end);
    if (isEmpty && CONTROL.test(tag)) this.add("tag", `empty ${tag}`, isFrame, end, end);
    if (look) look.end = end;
    this.open.pop();
  }
  finish(end) {
    this.flush(end);
    if (this.tags.has("html") || this.tags.has("body")) {
      for (const tag of EXPECTED) if (!this.tags.has(tag)) this.add("lack", `no ${tag}`, false, 0, 0);
    }
  }
  add(kind, text, isFrame, start2, end) {
    const block = { print: BLOCK_PRINTS.of(text), kind, isFrame, start: start2, end };
    this.blocks.push(block);
    this.structure = this.structure + hashOf(block.print, mixed(this.open.length)) | 0;
    return block;
  }
  addToOrder(code) {
    this.structure = this.structure + hashOf(`${this.lastTag} ${this.lastCode} ${code}`) | 0;
    this.lastCode = code;
  }
  plain(raw) {
    return this.normaliser.text(raw.replace(/\s{2,}|[^\S ]/g, " ").trim());
  }
  flush(end) {
    if (/[\p{L}\d]/u.test(this.text))
      this.add("text", this.plain(this.text), this.open.at(-1)?.isFrame === true, this.textStart, end);
    this.text = "";
  }
  flushCode(tag, end) {
    const { text, scriptType } = this;
    const isData = tag === "script" && (scriptType === "application/json" || HYDRATION.test(text.slice(0, 2e3)));
    if (text.trim()) this.addToOrder(this.add("code", this.normaliser.code(text), isData, this.textStart, end).print);
    this.text = "";
  }
};

// src/net/unsafe.ts
var LEAVES = "(?:log|sign)[-_]?(?:out|off)|end[-_]?session";
var DESTROYS = "delete|destroy|remove|trash|unsubscribe|deactivate|revoke|purge|cancel";
var OWNED = "account|user|profile|item|post|comment|subscription|order|session|token|key|all|cart";
var ACTION = new RegExp(`^(?:(?:\\w+[-_])?(?:${LEAVES})|(?:${DESTROYS})(?:[-_]?(?:my[-_])?(?:${OWNED})s?)?)$`, "i");
var ACTION_PARAMETER = /^(?:action|do|op|cmd|task|mode|_method)$/i;
var READING_SECTION = /\/(?:docs?|documentation|reference|manual|guides?|blog|help|wiki|tags?)\//i;
var CART = "(?:cart|basket|bag|wishlist|compare)";
var CART_VERB = "(?:add|clear|empty|change|update|remove|increase|decrease)";
var CHANGES_CART = new RegExp(
  [
    `/${CART}/(?:items?/)?${CART_VERB}(?:[-_]?(?:items?|products?|all))?(?:\\.\\w+)?(?:[/?]|$)`,
    `[/?&=]${CART_VERB}[-_]?(?:(?:to|from)[-_]?)?${CART}(?:\\.(?:php|aspx?))?(?:[/?&=]|$)`,
    `/${CART}[^?]*\\?(?:.*&)?(?:(?:action|do|op)=)?${CART_VERB}(?:[-_]item)?(?:[=&]|$)`
  ].join("|"),
  "i"
);
var LEAVING = new RegExp(`^(?:${LEAVES})$`, "i");
function isUnsafeAddress(address) {
  const url = new URL(address);
  const path = decodeSafely(url.pathname + (url.hash.startsWith("#/") ? url.hash.slice(1) : ""));
  const segments = path.split("/").filter(Boolean);
  const name = (segments.at(-1) ?? "").replace(/\.(?:php|aspx?|jsp|cgi|do|action)$/i, "");
  const isArticle = READING_SECTION.test(path) && !segments.some((segment) => /^\d+$/.test(segment));
  const action = /^[\da-f-]*\d[\da-f-]*$/i.test(name) ? segments.at(-2) ?? "" : name;
  if (LEAVING.test(name.replace(/\.html?$/i, "")) && !isArticle) return true;
  if (!isArticle && (ACTION.test(action) || /^(?:delete|destroy|unsubscribe)$/i.test(segments[0] ?? ""))) return true;
  if (CHANGES_CART.test(isArticle ? url.search : path + url.search)) return true;
  return [...url.searchParams].some(
    ([key, value]) => ACTION_PARAMETER.test(key) && ACTION.test(value) || ACTION.test(key)
  );
}

// src/crawl/sweep/data-files.ts
var ADDRESS = String.raw`[\w./:@~%-]{1,300}\.json(?:\?[\w=&.%-]{0,200})?`;
var WHOLE = new RegExp(`^${ADDRESS}$`);
var QUOTED = new RegExp(`["'\`](${ADDRESS})(?=\\\\?["'\`])`, "g");
var NO_DATA = /^(?:action|formaction|download|title|alt|id|placeholder|aria-label)$/;
var DataFileReader = class {
  constructor(resolve) {
    this.resolve = resolve;
  }
  resolve;
  urls = /* @__PURE__ */ new Set();
  openTag(tag, attributes) {
    for (const name in attributes) {
      const value = attributes[name] ?? "";
      if (!value.includes(".json") || NO_DATA.test(name)) continue;
      if (name === "href" && (tag !== "link" || !/pre(?:load|fetch)/i.test(attributes.rel ?? ""))) continue;
      if (WHOLE.test(value)) this.add(value);
      else this.addCode(value);
    }
  }
  addCode(code) {
    if (!code.includes(".json")) return;
    for (const [, address = ""] of code.replaceAll("\\/", "/").matchAll(QUOTED)) this.add(address);
  }
  add(address) {
    if (this.urls.size >= LIMITS.dataFilesPerPage) return;
    const url = this.resolve(address);
    if (/^https?:/.test(url) && URL.canParse(url) && !isUnsafeAddress(url.replace(/\.json(?=\?|$)/, "")))
      this.urls.add(url);
  }
};

// src/crawl/sweep/named.ts
var import_parse_srcset = __toESM(require_parse_srcset(), 1);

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

// src/crawl/sweep/named.ts
function linkIn(attributes, url, text, mark) {
  const written = (attributes.href ?? "").slice(0, LIMITS.urlLength);
  const label = truncate(text.replace(/\s+/g, " ").trim() || (attributes["aria-label"] ?? attributes.title ?? ""), 80);
  const acts = METHOD_ATTRIBUTES.some((name) => (attributes[name] ?? "get").toLowerCase() !== "get") || ACTING_ATTRIBUTES.some((name) => name in attributes) || readsAsSignOut(label, url);
  const scripted = SCRIPTED_ROLES.includes(attributes.role ?? "") || SCRIPTED_ATTRIBUTES.some((name) => name in attributes);
  return {
    url: url.slice(0, LIMITS.urlLength + 1),
    written,
    text: label,
    selector: selectorFor("a", "href", written, mark),
    // Whether it is shown only a browser can tell, and nothing may block for being taken as shown.
    hidden: true,
    acts: acts || void 0,
    scripted: scripted || void 0,
    download: "download" in attributes || void 0
  };
}
function filesIn(tag, attributes, parent, resolve, mark) {
  const named = (kind, ...names) => names.flatMap((name) => {
    const value = attributes[name]?.trim();
    if (!value || value.startsWith("#")) return [];
    return (name === "srcset" ? (0, import_parse_srcset.default)(value).map(({ url }) => url) : [value]).map((written) => ({ url: resolve(written), written, kind, selector: selectorFor(tag, name, value, mark) })).filter(
      ({ url, written }) => /^https?:/i.test(url) && url.length <= LIMITS.urlLength && !/\{\{|\$\{|<%/.test(written)
    );
  });
  switch (tag) {
    case "img":
      return named("image", "src", "srcset");
    case "source":
      return parent === "picture" ? named("image", "srcset") : named("media", "src");
    case "video":
      return [...named("image", "poster"), ...named("media", "src")];
    case "audio":
    case "track":
      return named("media", "src");
    case "input":
      return attributes.type?.toLowerCase() === "image" ? named("image", "src") : [];
    case "script":
      return !("nomodule" in attributes) && /^$|^module$|javascript/i.test(attributes.type ?? "") ? named("script", "src") : [];
    case "iframe":
    case "frame":
    case "embed":
      return named("frame", "src");
    case "object":
      return named("frame", "data");
    case "use":
      return named("image", "href", "xlink:href").map((file) => ({
        ...file,
        symbol: file.url.includes("#") ? { id: decodeSafely(fragmentOf(file.url)), isLocal: false } : void 0
      }));
    case "link": {
      const rel = attributes.rel ?? "";
      if (/\bstylesheet\b/i.test(rel)) return named("style", "href");
      return /\bmanifest\b/i.test(rel) ? named("other", "href") : /icon/i.test(rel) ? named("icon", "href") : [];
    }
    default:
      return [];
  }
}
function selectorFor(tag, name, value, mark) {
  const own = /["\\\n:]/.test(value + name) && !/^https?:[^"\\\n]*$/.test(value) ? tag : `${tag}[${name}="${value}"]`;
  return mark ? `${own}:is(${mark}, ${mark} *)` : own;
}

// src/crawl/sweep/page-names.ts
var NameReader = class {
  tags = /* @__PURE__ */ new Set();
  dataAttributes = /* @__PURE__ */ new Set();
  ids = [];
  classLists = /* @__PURE__ */ new Set();
  variants = /* @__PURE__ */ new Set();
  openTag(tag, attributes) {
    const { class: classes, id, role, type } = attributes;
    this.tags.add(tag);
    if (role || type) this.variants.add(`${tag} ${role} ${type}`);
    if (classes) this.classLists.add(classes);
    if (id) this.ids.push(id);
    for (const name in attributes) if (name.length > 5 && name.startsWith("data-")) this.dataAttributes.add(name);
  }
  finish() {
    const hashes = (names) => new Int32Array([...new Set(names)].slice(0, LIMITS.namesPerPage).map((name) => hashOf(name)));
    const classes = [...this.classLists].flatMap((list) => list.trim().split(/\s+/));
    return {
      names: hashes([...this.tags, ...this.dataAttributes, ...classes, ...this.ids]),
      elements: hashes([...this.tags, ...this.variants])
    };
  }
};

// src/crawl/sweep/resolver.ts
var BELOW_FOLDER = /^[\w./][^:]*$|^https?:\/\/\w/;
var PLAIN_FRAGMENT = /^#[\w.:-]*$/;
var absolute = (address, base2) => URL.canParse(address, base2) ? new URL(address, base2).href : address;
var inFolder = memo((key) => absolute(key.slice(key.indexOf(" ") + 1), key.slice(0, key.indexOf(" "))));
function resolverFor(base2) {
  const folder = /^https?:/.test(base2) && URL.canParse(base2) ? new URL(".", base2).href : void 0;
  const onPage = memo((address) => absolute(address, base2));
  const resolve = (address) => {
    const hash = address.indexOf("#");
    if (hash >= 0 && PLAIN_FRAGMENT.test(address.slice(hash)))
      return resolve(address.slice(0, hash)) + address.slice(hash);
    return folder && BELOW_FOLDER.test(address) ? inFolder(`${folder} ${address}`) : onPage(address);
  };
  return resolve;
}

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

// src/crawl/sweep/source-traits.ts
var MOST_HEADINGS = 3;
var NO_PROSE = /* @__PURE__ */ new Set([
  "head",
  "title",
  "script",
  "style",
  "svg",
  "a",
  "button",
  "nav",
  "header",
  "footer",
  "aside",
  "dialog"
]);
var TraitReader = class {
  tags = /* @__PURE__ */ new Set();
  headings = /* @__PURE__ */ new Set();
  sheets = 0;
  prose = 0;
  /** How deep the parser is inside what holds no prose. */
  depthAside = 0;
  openTag(tag, attributes, isInert) {
    if (this.depthAside > 0 || isInert || NO_PROSE.has(tag) || "hidden" in attributes) this.depthAside++;
    if (isInert) return;
    const found = pageTagOf(tag, (name) => attributes[name]);
    if (found) this.tags.add(found);
    if (tag === "style" || tag === "link" && /\bstylesheet\b/i.test(attributes.rel ?? "")) this.sheets++;
  }
  addText(text, tag) {
    if (this.headings.size < MOST_HEADINGS && tag?.length === 2 && /^h\d/.test(tag))
      this.headings.add(BLOCK_PRINTS.of(oneLine(text)));
    if (this.depthAside === 0) this.prose += text.trim().length;
    else if (tag === "title" && this.depthAside <= 2 && this.prose === 0 && text.trim()) this.tags.add("title");
  }
  closeTag() {
    if (this.depthAside > 0) this.depthAside--;
  }
  finish() {
    return { tags: [...this.tags], sheets: this.sheets, prose: this.prose, headings: BLOCK_PRINTS.join(this.headings) };
  }
};

// src/crawl/sweep/tokens.ts
var PER_REQUEST = /nonce|csrf|xsrf|authenticity|verificationtoken|viewstate|eventvalidation|^_token$|trace|baggage/i;
var PER_REQUEST_IN_CODE = /(?:nonce|csrf|xsrf)[\w-]{0,20}[\\"']{0,2}\s?[:=]\s?[\\"']{1,2}[\w+/=.-]+/gi;
var START = HASH_START | 0;
var CLOSING_TAG = hashOf("</");
var [HASH_SIGN, HYPHEN, UNDERSCORE] = [35, 45, 95];
var TokenChecksum = class {
  constructor(normaliser) {
    this.normaliser = normaliser;
  }
  normaliser;
  sum = 0;
  /** A build id may stand any number of times in a page, so what may be one counts once. */
  counted = /* @__PURE__ */ new Set();
  /** The parts of the word being read, which hyphens and underscores join. */
  parts = [];
  openTag(tag, attributes) {
    const isPerRequest = holdsToken(tag, attributes) && PER_REQUEST.test(attributes.name ?? attributes.property ?? attributes.id ?? "");
    if (attributes.class) this.addWords(attributes.class);
    for (const name in attributes) {
      if (name === "class") continue;
      this.add(hashOf(name), name.startsWith("data-"));
      const isSkipped = name === "content" || name === "value" ? isPerRequest : PER_REQUEST.test(name);
      if (!isSkipped) this.addText(attributes[name] ?? "");
    }
  }
  closeTag() {
    this.add(CLOSING_TAG, false);
  }
  addCode(code) {
    this.addText(code.replace(PER_REQUEST_IN_CODE, ""));
  }
  addText(text) {
    this.addWords(this.normaliser.withoutSite(text));
  }
  addWords(text) {
    let hash = START;
    let letters = 0;
    let digits = 0;
    let mayBeId = false;
    for (let index = 0; index <= text.length; index++) {
      const code = index < text.length ? text.charCodeAt(index) : 0;
      const isCapital = code >= 65 && code <= 90;
      if (code >= 97 && code <= 122 || isCapital || code >= 192) {
        mayBeId ||= isCapital && letters > 0;
        letters++;
      } else if (code >= 48 && code <= 57) digits++;
      else {
        const counts = letters > 1 || digits === 0 || text.charCodeAt(index - letters - digits - 1) === HASH_SIGN;
        const goesOn = code === HYPHEN || code === UNDERSCORE;
        mayBeId ||= digits > 0;
        if (letters + digits > 0 && counts) {
          if (goesOn) this.parts.push(mixed(hash));
          else this.add(mixed(hash), mayBeId);
        }
        if (!goesOn) {
          while (this.parts.length > 0) this.add(this.parts.pop() ?? 0, mayBeId);
          mayBeId = false;
        }
        hash = START;
        letters = digits = 0;
        continue;
      }
      hash = hashOn(hash, code);
    }
  }
  add(token, mayBeId) {
    if (mayBeId && this.counted.has(token)) return;
    if (mayBeId) this.counted.add(token);
    this.sum = this.sum + token | 0;
  }
};

// src/crawl/sweep/page-source.ts
var INERT = /* @__PURE__ */ new Set(["template", "noscript", "textarea"]);
var CONTAINER = /^(?:div|main|header|footer|nav|aside|article|table|form)$/;
var PROSE_ATTRIBUTES = /* @__PURE__ */ new Set(["alt", "title", "content", "placeholder", "aria-label"]);
var OUTLINE_DEPTH = 6;
var SHELL_TEXT_LENGTH = 200;
function readSource(html, url, normaliser, { words, withBlocks = true } = {}) {
  let base2 = url;
  let inBase = resolverFor(url);
  const resolve = (address) => inBase(address);
  const reader = withBlocks ? new BlockReader(normaliser, resolve) : void 0;
  const tokens = withBlocks ? new TokenChecksum(normaliser) : void 0;
  const names = new NameReader();
  const data = new DataFileReader(resolve);
  const links = /* @__PURE__ */ new Map();
  const files = /* @__PURE__ */ new Map();
  const root = { name: "", children: [] };
  const open = [];
  let anchor;
  let hasScripts = false;
  let textLength = 0;
  const traits = new TraitReader();
  walkHtml(html, {
    unseen: INERT,
    openTag(tag, attributes, at) {
      const parent = open.at(-1);
      const mark = (parent?.mark ?? "") + markSelector(attributes[IGNORE_ATTRIBUTE] ?? null);
      const holder = open.length <= OUTLINE_DEPTH && (!parent || /^(?:html|body)$/.test(parent.tag) ? root : parent.container);
      const container = holder && CONTAINER.test(tag) ? { name: `${tag}.${normaliser.classes(attributes.class ?? "")}`, children: [] } : void 0;
      if (holder && container) holder.children.push(container);
      open.push({ tag, mark, container });
      if (tag === "base" && attributes.href && base2 === url) base2 = resolve(attributes.href);
      if (tag === "base") inBase = resolverFor(base2);
      reader?.openTag(tag, attributes, at.start, at.end);
      tokens?.openTag(tag, attributes);
      names.openTag(tag, attributes);
      traits.openTag(tag, attributes, at.isUnseen);
      if (at.isUnseen) return;
      data.openTag(tag, attributes);
      hasScripts ||= tag === "script";
      for (const name in attributes) if (PROSE_ATTRIBUTES.has(name)) words?.add(attributes[name] ?? "");
      if ((tag === "a" || tag === "area") && "href" in attributes) anchor = { attributes, text: attributes.alt ?? "" };
      else if (anchor && tag === "img") anchor.text ||= attributes.alt ?? "";
      for (const file of filesIn(tag, attributes, parent?.tag ?? "", resolve, mark))
        if (!files.has(file.url + mark)) files.set(file.url + mark, file);
    },
    text(text, at) {
      if (anchor) anchor.text += text;
      const tag = at.open.at(-1);
      traits.addText(text, tag);
      if (tag === "script" && !at.isUnseen) data.addCode(text);
      if (tag === "script" || tag === "style") tokens?.addCode(text);
      else {
        tokens?.addText(text);
        words?.add(text);
        if (textLength < SHELL_TEXT_LENGTH && !at.isUnseen) textLength += text.trim().length;
      }
      reader?.addText(text, at.start);
    },
    closeTag(tag, isImplied, at) {
      const mark = open.pop()?.mark ?? "";
      reader?.closeTag(at.end);
      traits.closeTag();
      if (!isImplied) tokens?.closeTag();
      if (!anchor || tag !== "a" && tag !== "area") return;
      const link = linkIn(anchor.attributes, resolve((anchor.attributes.href ?? "").trim()), anchor.text, mark);
      const key = `${link.acts}${link.url}${mark}`;
      if (!links.has(key) && links.size < LIMITS.linksPerPage) links.set(key, link);
      anchor = void 0;
    }
  });
  reader?.finish(html.length);
  const assets = [...files.values()].filter(isAsset).map((file) => normaliser.address(file.url));
  return {
    links: [...links.values()],
    files: [...files.values()].slice(0, LIMITS.resourcesPerPage),
    dataFiles: [...data.urls],
    ...names.finish(),
    blocks: reader?.blocks ?? [],
    checksums: reader && tokens && [tokens.sum, reader.structure],
    template: SITE_PRINTS.of(JSON.stringify([layoutOf(root), [...new Set(assets)].sort()])),
    hasScripts,
    traits: traits.finish(),
    isShell: hasScripts && links.size === 0 && textLength < SHELL_TEXT_LENGTH
  };
}
function isAsset({ kind }) {
  return kind === "script" || kind === "style";
}
function layoutOf({ children }) {
  const [only] = children;
  return only && children.length === 1 ? [only.name, ...layoutOf(only)] : [...new Set(children.map(({ name }) => name))].sort();
}
function printOf(path, bytes, { blocks, template, checksums }) {
  const own = blocks.filter(({ isFrame }) => !isFrame).map(({ print }) => print);
  const frame = blocks.filter(({ isFrame }) => isFrame).map(({ print }) => print);
  return {
    path,
    bytes,
    template,
    own: BLOCK_PRINTS.join(new Set(own)),
    frame: BLOCK_PRINTS.join(new Set(frame)),
    order: SITE_PRINTS.of(own.join("")),
    checksums
  };
}

// src/crawl/sweep/vocabulary.ts
var SHORTEST = 3;
var Vocabulary = class {
  hashes = /* @__PURE__ */ new Set();
  fresh = [];
  add(text) {
    if (this.hashes.size > LIMITS.sweptWords) return;
    let hash = HASH_START;
    let length = 0;
    for (let index = 0; index <= text.length; index++) {
      const code = index < text.length ? text.charCodeAt(index) : 0;
      const lower = code | 32;
      if (lower >= 97 && lower <= 122 || code >= 192 && code < 8192) {
        hash = hashOn(hash, code < 223 ? lower : code);
        length++;
      } else if (length > 0) {
        if (length >= SHORTEST) this.addHash(hash >> 1);
        hash = HASH_START;
        length = 0;
      }
    }
  }
  /** Takes in what another has given as new. */
  addHashes(hashes) {
    for (const hash of hashes) if (this.hashes.size <= LIMITS.sweptWords) this.hashes.add(hash);
  }
  addHash(hash) {
    const { size } = this.hashes;
    if (size <= LIMITS.sweptWords && this.hashes.add(hash).size > size) this.fresh.push(hash);
  }
  /** The hashes that `add` has met since the last call. */
  takeNew() {
    return this.fresh.splice(0);
  }
  /** Undefined where there were too many. */
  get prints() {
    return this.hashes.size <= LIMITS.sweptWords ? [...this.hashes].map((hash) => SITE_PRINTS.ofHash(hash)) : void 0;
  }
};

// src/crawl/sweep/digest.ts
function digester(site) {
  const normaliser = new Normaliser(site);
  const words = new Vocabulary();
  return ({ html, url, earlierBytes }) => {
    const bytes = createHash("sha1").update(html).digest("base64url").slice(0, 10);
    const hasChanged = bytes !== earlierBytes;
    const source = readSource(html, url, normaliser, { words, withBlocks: hasChanged });
    const { blocks: _blocks, template: _template, checksums: _checksums, ...kept } = source;
    const print = hasChanged ? printOf(site.placeOf(url), bytes, source) : void 0;
    const ownData = source.dataFiles.map((file) => site.localise(file)).filter((file) => site.isOwn(file));
    const dataFiles = new Map(ownData.map((file) => [file, hashOf(normaliser.address(file))]));
    return { ...kept, dataFiles, print, newWords: words.takeNew() };
  };
}

// src/crawl/sweep/digest.worker.ts
var { start, production, base, isMoved } = workerData;
var digest = digester(new SiteAddress(start, production, base, isMoved));
parentPort?.on("message", (request) => parentPort?.postMessage(digest(request)));
