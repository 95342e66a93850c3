"use strict";
(() => {
  // src/browser/in-page/activity.ts
  var LOAD_HORIZON_MS = 1500;
  function watchActivity() {
    const now = performance.now.bind(performance);
    const dueTimes = /* @__PURE__ */ new Map();
    const firstUses = /* @__PURE__ */ new Map();
    const pollers = /* @__PURE__ */ new Set();
    let horizon = LOAD_HORIZON_MS;
    let lastChange = Number.NEGATIVE_INFINITY;
    let watchesViewport = false;
    const noteTimer = (id, callback, delay) => {
      const wait = typeof delay === "number" || typeof delay === "string" ? Math.max(0, Number(delay) || 0) : 0;
      if (wait > horizon) return;
      const source = typeof callback === "function" ? Function.prototype.toString.call(callback).slice(0, 200) : "";
      const time = now();
      const firstUse = firstUses.get(source) ?? time;
      firstUses.set(source, firstUse);
      if (time + wait > firstUse + horizon) pollers.add(source);
      else if (!pollers.has(source)) dueTimes.set(id, time + wait);
    };
    for (const name of ["setTimeout", "setInterval"]) {
      observeCalls(window, name, ([callback, delay], id) => noteTimer(id, callback, delay));
    }
    for (const name of ["clearTimeout", "clearInterval"])
      observeCalls(window, name, ([id]) => dueTimes.delete(id));
    observeCalls(IntersectionObserver.prototype, "observe", () => {
      watchesViewport = true;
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
        return { timersMs, sinceChangeMs: Math.min(time - lastChange, 1e6), watchesViewport, isScripted };
      },
      restart: (horizonMs) => {
        horizon = horizonMs;
        dueTimes.clear();
        firstUses.clear();
      }
    };
  }
  function observeCalls(owner, name, observe) {
    owner[name] = new Proxy(owner[name], {
      apply(target, self, args) {
        const result = Reflect.apply(target, self, args);
        observe(args, result);
        return result;
      }
    });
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
    keepStateInMemory(view);
    for (let index = 0; index < view.length; index++) {
      try {
        restrain(view[index], onRefusal);
      } catch {
      }
    }
  }
  function keepStateInMemory({ Storage, Document }) {
    const { getItem } = Storage.prototype;
    const written = /* @__PURE__ */ new Map();
    const write = (storage, key, value) => {
      written.set(storage, (written.get(storage) ?? /* @__PURE__ */ new Map()).set(String(key), value));
    };
    Storage.prototype.getItem = function(key) {
      const value = written.get(this)?.get(String(key));
      return value === void 0 ? getItem.call(this, key) : value;
    };
    Storage.prototype.setItem = function(key, value) {
      write(this, key, String(value));
    };
    Storage.prototype.removeItem = function(key) {
      write(this, key, null);
    };
    Storage.prototype.clear = () => {
    };
    Object.defineProperty(Document.prototype, "cookie", { set: () => {
    } });
  }

  // src/browser/in-page/hooks.browser.ts
  var activity = watchActivity();
  var refusals = 0;
  var hooks = {
    activity: activity.read,
    restart: activity.restart,
    restrain: () => restrain(window, () => refusals++),
    refusals: () => refusals
  };
  Object.defineProperty(window, /* @__PURE__ */ Symbol.for("site-audit"), { value: hooks });
})();
