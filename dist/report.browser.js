"use strict";
(() => {
  // src/model/text.ts
  function truncate(text, length) {
    if (text.length <= length) return text;
    return `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, "")}\u2026`;
  }
  function count(amount, singular, plural = `${singular}s`) {
    return `${amount.toLocaleString("en-US")} ${amount === 1 ? singular : plural}`;
  }

  // src/report/wording.ts
  function number(amount) {
    return amount.toLocaleString("en-US");
  }
  function capitalise(word) {
    return word.charAt(0).toUpperCase() + word.slice(1);
  }
  function standingOf({
    state,
    uncompared,
    unsteady
  }) {
    if (unsteady) return "unsteady";
    return uncompared ? "uncompared" : state;
  }
  function ignoreEntry(id) {
    return `ignore:
  - group: "${id}"
    reason: "Say why this is acceptable"`;
  }

  // src/report/literals.ts
  function content(depth) {
    const namesake = depth > 0 ? String.raw`|<\1(?![\w-])[^<>]{0,300}>${content(depth - 1)}<\/\1>` : "";
    return String.raw`(?:(?!<\/?\1(?![\w-])).${namesake}){0,300}`;
  }
  var ELEMENT = new RegExp(String.raw`<([a-z][\w-]{0,30})(?![\w-])[^<>]{0,300}>${content(3)}<\/\1>`);
  var CUT_MARKUP = /<[a-z][\w-]{0,30} [\w-]{1,30}=.{0,300}…$/;
  var TAG = /<\/?[a-z][^<>]{0,300}>/;
  var TOKEN = new RegExp(`\\s+|(?:${ELEMENT.source}|${CUT_MARKUP.source}|${TAG.source}|\\S)+`, "gi");
  var OPENING = /^[("'“‘]*/;
  var CLOSING = `.,;:!?"'\u201D\u2019)`;
  var SELECTOR = /^(?:a|p|div|span|li|[ou]l|img|svg|table|t[dhr]|pre|code|h[1-6]|button|input|select|textarea|form|nav|main|header|footer|section|aside|iframe)\.[a-z][\w-]/;
  var TECHNICAL = new RegExp(`${/^\.{0,2}\/[\w.%~]|:\/\/|<\/?[a-z]|#\w/.source}|${SELECTOR.source}`, "i");
  function splitWord(word, literal) {
    const start = OPENING.exec(word)?.[0].length ?? 0;
    let end = word.length;
    const keepsBracket = word.includes("(", start);
    while (end > start && CLOSING.includes(word.charAt(end - 1)) && !(keepsBracket && word[end - 1] === ")")) end--;
    const core = word.slice(start, end);
    if (!literal.test(core)) return [{ text: word, literal: literal.test(word) }];
    return [
      { text: word.slice(0, start), literal: false },
      { text: core, literal: true },
      { text: word.slice(end), literal: false }
    ];
  }
  function splitLiterals(prose2, literal) {
    return (prose2.match(TOKEN) ?? []).flatMap((word) => splitWord(word, literal)).filter((piece) => piece.text !== "");
  }

  // src/report/html/markup.ts
  var Markup = class {
    constructor(source) {
      this.source = source;
    }
    source;
  };
  var ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
  function sourceOf(content2) {
    if (content2 instanceof Markup) return content2.source;
    if (Array.isArray(content2)) return content2.map(sourceOf).join("");
    if (content2 === false || content2 === void 0) return "";
    return String(content2).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? "");
  }
  function html(strings, ...values) {
    return new Markup(strings.map((text, index) => text.replace(/\n\s*/g, "\n") + sourceOf(values[index])).join(""));
  }
  function code(text) {
    return html`<code>${text.split(/(?<=\w\/)(?=\w)/).map((part, index) => [index > 0 && html`<wbr>`, part])}</code>`;
  }
  function prose(text) {
    return html`${splitLiterals(text, TECHNICAL).map((piece) => piece.literal ? code(piece.text) : piece.text)}`;
  }
  var ICON_PATHS = {
    passed: "M5 12.5l4.5 4.5L19 7.5",
    failed: "M6.5 6.5l11 11m0-11l-11 11",
    error: "M12 5.5v8m0 4.8v.2",
    link: "M9.5 14.5l5-5M11 6.5l1.2-1.2a4.6 4.6 0 016.5 6.5L17.5 13M13 17.5l-1.2 1.2a4.6 4.6 0 01-6.5-6.5L6.5 11",
    open: "M6 9.5l6 6 6-6",
    search: "M20 20l-4.6-4.6M17.5 10.5a7 7 0 11-14 0 7 7 0 0114 0",
    theme: "M20 14.2A8.3 8.3 0 019.8 4a8.3 8.3 0 1010.2 10.2z"
  };
  function icon(name) {
    return html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${ICON_PATHS[name]}"/></svg>`;
  }

  // src/report/html/model.ts
  var BATCH = 50;
  function fromRanges(ranges) {
    return ranges.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, step) => first + step));
  }
  function anchorOf(id) {
    return `problem-${id}`;
  }

  // src/report/html/card.ts
  var PAGES_SHOWN = 3;
  function severityBadge(severity) {
    return html`<span class="badge ${severity}">${capitalise(severity)}</span>`;
  }
  function pageLink(path, origin) {
    const label = html`<code>${truncate(path, 200)}</code>`;
    return origin && path.startsWith("/") ? html`<a href="${origin}${path}">${label}</a>` : label;
  }
  function pageItems(indexes, { paths, origin }) {
    return html`${indexes.map((index) => html`<li>${pageLink(paths[index] ?? "", origin)}</li>`)}`;
  }
  function row(label, value) {
    return html`<div><dt>${label}</dt><dd>${value}</dd></div>`;
  }
  function where(card, site) {
    const pages = fromRanges(card.pages);
    const rest = pages.length - PAGES_SHOWN;
    return row(
      pages.length === 1 ? "Page" : count(pages.length, "page"),
      html`<ul class="paths">${pageItems(pages.slice(0, PAGES_SHOWN), site)}
      ${rest > 0 && html`<li><button type="button" class="plain" data-all-pages="${card.id}">and ${number(rest)} more</button></li>`}
    </ul>`
    );
  }
  function example(evidence) {
    return html`<dl class="example">${evidence.map(([label, value]) => row(label, html`<code>${value}</code>`))}</dl>`;
  }
  function details(card) {
    const accept = html`<div class="accept">
    <p>To accept this problem, add this to the config file:</p>
    <pre><code>${ignoreEntry(card.id)}</code></pre>
    <button type="button" class="button" data-copy="${card.id}">Copy the entry</button>
  </div>`;
    return html`<details>
    <summary>Evidence${card.state !== "ignored" && " and ignore entry"}</summary>
    <p>Problem <code>${card.id}</code>, from ${count(card.findings, "finding")}. ${card.grouping}</p>
    ${card.examples?.map(example)}
    ${card.state !== "ignored" && accept}
  </details>`;
  }
  function figure({ dataUrl, width, height, viewport }) {
    return html`<figure>
    <button type="button" class="shot" data-zoom aria-label="Enlarge the screenshot">
      <img src="${dataUrl}" width="${width}" height="${height}" alt="The page, with the faulty element outlined">
    </button>
    <figcaption>Viewport ${viewport.replace("x", " \xD7 ")}</figcaption>
  </figure>`;
  }
  function problemCard(card, site, screenshot) {
    const anchor = anchorOf(card.id);
    const showsState = site.compared || card.unsteady || card.state === "ignored";
    return html`<article class="card problem" id="${anchor}" tabindex="-1" translate="no">
    <div class="tags">
      ${severityBadge(card.severity)}
      ${showsState && html`<span class="tag ${card.state}" title="${card.uncompared ?? ""}">${capitalise(standingOf(card))}</span>`}
      ${card.blocking && html`<span class="tag blocking">Fails the run</span>`}
      <code class="rule">${card.rule}</code>
      <a class="permalink" href="#${anchor}" aria-label="Link to problem ${card.id}">${icon("link")}</a>
    </div>
    <div class="story">
      <h3>${prose(card.title)}</h3>
      ${card.observed && html`<p class="observed">${prose(card.observed)}</p>`}
      <dl>
        ${card.fix && row("Fix", html`${prose(card.fix)} ${card.help && html`<a href="${card.help}">Help page</a>`}`)}
        ${where(card, site)}
        ${card.control && row("Shown by", html`a click on “${card.control}”`)}
        ${card.source && row("Source", html`<code>${card.source}</code>`)}
        ${card.ignored && row("Ignored", prose(card.ignored))}
      </dl>
    </div>
    ${screenshot && figure(screenshot)}
    ${details(card)}
  </article>`;
  }

  // src/report/html/filter.ts
  function isActive({ search, severities, check, state, page }) {
    return search.trim() !== "" || severities.length > 0 || check !== "" || state !== "" || page !== void 0;
  }
  function searchableText(card) {
    const { id, rule, title, observed, fix, source, control, ignored, examples = [] } = card;
    const evidence = examples.flat().map(([, value]) => value);
    return [id, rule, title, observed, fix, source, control, ignored, ...evidence].join(" ").toLowerCase();
  }
  function createMatcher({ cards, paths }) {
    const entries = cards.map((card) => ({ card, text: searchableText(card), pages: fromRanges(card.pages) }));
    const lowerPaths = paths.map((path) => path.toLowerCase());
    return ({ search, severities, check, state, page }) => {
      const words = (search.toLowerCase().match(/\S+/g) ?? []).map((word) => ({
        word,
        inPath: lowerPaths.map((path) => path.includes(word))
      }));
      return entries.filter(
        ({ card, text, pages }) => (severities.length === 0 || severities.includes(card.severity)) && (check === "" || card.check === check || card.rule === check) && (state === "" || (state === "blocking" ? card.blocking : card.state === state)) && (page === void 0 || pages.includes(page)) && words.every(({ word, inPath }) => text.includes(word) || pages.some((index) => inPath[index]))
      ).map(({ card }) => card);
    };
  }

  // src/report/html/problem-list.ts
  function byId(id) {
    return document.getElementById(id);
  }
  var ProblemList = class {
    constructor(data2) {
      this.data = data2;
      this.match = createMatcher(data2);
      this.form.addEventListener("submit", (event) => event.preventDefault());
      this.form.addEventListener("input", () => {
        this.single = void 0;
        this.refresh();
      });
      byId("more").addEventListener("click", () => this.showMore()[0]?.focus());
      byId("clear").addEventListener("click", () => {
        this.reset();
        this.form.querySelector("input")?.focus();
      });
      this.refresh();
    }
    data;
    form = byId("filters");
    list = byId("cards");
    elements = new Map([...this.list.children].map((element) => [element.id, element]));
    match;
    matches = [];
    page;
    /** A problem far down the list that a link asked for. It is shown alone. */
    single;
    showPage(page) {
      this.reset(page);
    }
    /** Brings a problem into the document whatever the filters say. */
    reveal(anchor) {
      const index = this.data.cards.findIndex(({ id }) => anchorOf(id) === anchor);
      const card = this.data.cards[index];
      if (card && !this.elements.get(anchor)?.isConnected) this.reset(void 0, index < BATCH ? void 0 : card);
      return this.elements.get(anchor);
    }
    /** Replaces the short list of pages that holds `button` with the whole one. */
    listAllPages(button) {
      const card = this.data.cards.find(({ id }) => id === button.dataset.allPages);
      const list = button.closest("ul");
      if (!card || !list) return;
      list.innerHTML = pageItems(fromRanges(card.pages), this.data).source;
      list.tabIndex = -1;
      list.focus({ preventScroll: true });
    }
    reset(page, single) {
      this.form.reset();
      this.page = page;
      this.single = single;
      this.refresh();
    }
    filter() {
      const fields = new FormData(this.form);
      const text = (name) => String(fields.get(name) ?? "");
      const severities = fields.getAll("severity").map(String);
      return { search: text("search"), severities, check: text("check"), state: text("state"), page: this.page };
    }
    refresh() {
      const filter = this.filter();
      const filtered = isActive(filter) || this.single !== void 0;
      this.matches = this.single ? [this.single] : this.match(filter);
      this.list.replaceChildren();
      this.showMore();
      const share = filtered && `${number(this.matches.length)} of `;
      const place = this.page !== void 0 && html`, on <code translate="no">${this.data.paths[this.page]}</code>`;
      const ignored = this.matches.filter(({ state }) => state === "ignored").length;
      const aside = ignored > 0 && ` (${number(ignored)} ignored)`;
      byId("showing").innerHTML = html`${share}${count(this.data.cards.length, "problem")}${aside}${place}`.source;
      byId("clear").hidden = !filtered;
      byId("no-match").hidden = this.matches.length > 0;
    }
    showMore() {
      const shown = this.list.childElementCount;
      const batch = this.matches.slice(shown, shown + BATCH).map((card) => this.elementOf(card));
      this.list.append(...batch);
      const left = this.matches.length - shown - batch.length;
      byId("more").hidden = left === 0;
      byId("more").textContent = left > BATCH ? `Show ${BATCH} more of ${number(left)}` : `Show ${left} more`;
      return batch;
    }
    elementOf(card) {
      const known = this.elements.get(anchorOf(card.id));
      if (known) return known;
      const holder = document.createElement("div");
      holder.innerHTML = problemCard(card, this.data).source;
      const element = holder.firstElementChild;
      this.elements.set(element.id, element);
      return element;
    }
  };

  // src/report/html/report.browser.ts
  var COPIED_MS = 2e3;
  var data = JSON.parse(byId("data").textContent ?? "");
  var problems = data.cards.length > 0 ? new ProblemList(data) : void 0;
  function showView(id) {
    for (const view of document.querySelectorAll(".view")) view.hidden = view.id !== id;
    for (const tab of document.querySelectorAll("nav a")) {
      if (tab.hash === `#${id}`) tab.setAttribute("aria-current", "page");
      else tab.removeAttribute("aria-current");
    }
  }
  function followAddress() {
    const target = location.hash.slice(1);
    showView(document.getElementById(target)?.classList.contains("view") ? target : "problems");
    document.querySelector(".linked")?.classList.remove("linked");
    const card = problems?.reveal(target);
    card?.classList.add("linked");
    card?.scrollIntoView();
    card?.focus({ preventScroll: true });
  }
  function showProblemsOfPage(button) {
    problems?.showPage(Number(button.dataset.page));
    showView("problems");
    location.hash = "problems";
    byId("clear").focus();
  }
  function zoom(button) {
    const dialog = byId("zoom");
    dialog.querySelector("img")?.remove();
    dialog.append(button.querySelector("img")?.cloneNode() ?? "");
    dialog.showModal();
  }
  async function copyIgnoreEntry(button) {
    try {
      await navigator.clipboard.writeText(`${ignoreEntry(button.dataset.copy ?? "")}
`);
      button.textContent = "Copied";
    } catch {
      getSelection()?.selectAllChildren(button.previousElementSibling ?? button);
      button.textContent = "Selected: copy it now";
    }
    setTimeout(() => {
      button.textContent = "Copy the entry";
    }, COPIED_MS);
  }
  function setUpTheme() {
    const button = byId("theme");
    const root = document.documentElement;
    const system = matchMedia("(prefers-color-scheme: dark)");
    const isDark = () => root.dataset.theme ? root.dataset.theme === "dark" : system.matches;
    const showState = () => button.setAttribute("aria-pressed", String(isDark()));
    button.addEventListener("click", () => {
      root.dataset.theme = isDark() ? "light" : "dark";
      showState();
    });
    system.addEventListener("change", showState);
    showState();
  }
  var ACTIONS = {
    "[data-page]": showProblemsOfPage,
    "[data-all-pages]": (button) => problems?.listAllPages(button),
    "[data-zoom]": zoom,
    "[data-copy]": copyIgnoreEntry,
    "#zoom": (dialog) => dialog.close()
  };
  document.addEventListener("click", ({ target }) => {
    for (const [selector, act] of Object.entries(ACTIONS)) {
      const element = target instanceof Element && target.closest(selector);
      if (element) act(element);
    }
  });
  addEventListener("hashchange", followAddress);
  document.documentElement.classList.add("scripted");
  setUpTheme();
  followAddress();
})();
