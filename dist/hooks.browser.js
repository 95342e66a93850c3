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

  // src/browser/in-page/private-state.ts
  function keepStatePrivate(view) {
    Object.defineProperty(view.Document.prototype, "cookie", { set: () => {
    } });
    if (view.CookieStore) Object.assign(view.CookieStore.prototype, { set: async () => {
    }, delete: async () => {
    } });
    const copies = /* @__PURE__ */ new WeakMap();
    for (const name of ["localStorage", "sessionStorage"]) {
      try {
        const storage = view[name];
        const copy = itemsOf(storage);
        const value = standIn(view.Storage.prototype, copy);
        copies.set(storage, copy).set(value, copy);
        Object.defineProperty(view, name, { value, configurable: true });
      } catch {
      }
    }
    redirectMethods(view.Storage.prototype, (storage) => copies.get(storage) ?? /* @__PURE__ */ new Map());
  }
  function itemsOf(storage) {
    const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? "");
    return new Map(keys.map((key) => [key, storage.getItem(key) ?? ""]));
  }
  function redirectMethods(prototype, copyOf) {
    prototype.getItem = function(key) {
      return copyOf(this).get(String(key)) ?? null;
    };
    prototype.setItem = function(key, value) {
      copyOf(this).set(String(key), String(value));
    };
    prototype.removeItem = function(key) {
      copyOf(this).delete(String(key));
    };
    prototype.clear = function() {
      copyOf(this).clear();
    };
    prototype.key = function(index) {
      return [...copyOf(this).keys()][index] ?? null;
    };
    Object.defineProperty(prototype, "length", {
      get() {
        return copyOf(this).size;
      }
    });
  }
  function standIn(prototype, copy) {
    return new Proxy(Object.create(prototype), {
      get: (target, key, receiver) => key in target ? Reflect.get(target, key, receiver) : copy.get(String(key)),
      set: (_target, key, value) => Boolean(copy.set(String(key), String(value))),
      deleteProperty: (_target, key) => copy.delete(String(key)) || true,
      has: (target, key) => key in target || copy.has(String(key)),
      ownKeys: () => [...copy.keys()],
      getOwnPropertyDescriptor: (_target, key) => copy.has(String(key)) ? { value: copy.get(String(key)), writable: true, enumerable: true, configurable: true } : void 0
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
    keepStatePrivate(view);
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
    restrain: () => restrain(window, () => refusals++),
    refusals: () => refusals
  };
  Object.defineProperty(window, /* @__PURE__ */ Symbol.for("site-audit"), { value: hooks });
})();
