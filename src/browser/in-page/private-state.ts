export type View = Window & typeof globalThis;

/** A remembered tab or theme would change how later pages render, and in an order that differs from run to run. */
export function keepStatePrivate(view: View): void {
  Object.defineProperty(view.Document.prototype, 'cookie', { set: () => {} });
  // Only a secure context has it.
  if (view.CookieStore) Object.assign(view.CookieStore.prototype, { set: async () => {}, delete: async () => {} });

  const copies = new WeakMap<Storage, Map<string, string>>();
  for (const name of ['localStorage', 'sessionStorage'] as const) {
    try {
      const storage = view[name];
      const copy = itemsOf(storage);
      const value = standIn(view.Storage.prototype, copy);
      copies.set(storage, copy).set(value, copy);
      Object.defineProperty(view, name, { value, configurable: true });
    } catch {
      // A sandboxed page has no storage.
    }
  }
  redirectMethods(view.Storage.prototype, (storage) => copies.get(storage) ?? new Map());
}

/** `Object.entries` would miss an item named like a method, such as `key`. */
function itemsOf(storage: Storage): Map<string, string> {
  const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '');
  return new Map(keys.map((key) => [key, storage.getItem(key) ?? '']));
}

/** Covers a script that has kept hold of the real storage, too. */
function redirectMethods(prototype: Storage, copyOf: (storage: Storage) => Map<string, string>): void {
  prototype.getItem = function (key): string | null {
    return copyOf(this).get(String(key)) ?? null;
  };
  prototype.setItem = function (key, value): void {
    copyOf(this).set(String(key), String(value));
  };
  prototype.removeItem = function (key): void {
    copyOf(this).delete(String(key));
  };
  prototype.clear = function (): void {
    copyOf(this).clear();
  };
  prototype.key = function (index): string | null {
    return [...copyOf(this).keys()][index] ?? null;
  };
  Object.defineProperty(prototype, 'length', {
    get(this: Storage): number {
      return copyOf(this).size;
    },
  });
}

/** `localStorage.theme = 'dark'` calls no method. */
function standIn(prototype: Storage, copy: Map<string, string>): Storage {
  return new Proxy(Object.create(prototype) as Storage, {
    get: (target, key, receiver) => (key in target ? Reflect.get(target, key, receiver) : copy.get(String(key))),
    set: (_target, key, value) => Boolean(copy.set(String(key), String(value))),
    deleteProperty: (_target, key) => copy.delete(String(key)) || true,
    has: (target, key) => key in target || copy.has(String(key)),
    ownKeys: () => [...copy.keys()],
    getOwnPropertyDescriptor: (_target, key) =>
      copy.has(String(key))
        ? { value: copy.get(String(key)), writable: true, enumerable: true, configurable: true }
        : undefined,
  });
}
