type Methods = Record<PropertyKey, (...args: unknown[]) => unknown>;

/**
 * Binds methods to `object`, so that they work as callbacks: `dates.map(format.format)`. The bound
 * copies are not enumerable, which keeps them out of logs, comparisons and JSON. Each looks its
 * method up when it is called, so that a stub on the prototype counts only while it is there.
 */
export function bindMethods<T extends object>(object: T, names: readonly (keyof T)[]): void {
  const methods: Methods = Object.getPrototypeOf(object);
  for (const name of names) {
    const value = (...args: unknown[]): unknown => methods[name].apply(object, args);
    Object.defineProperty(object, name, { value, writable: true, configurable: true });
  }
}

/** Binds to `copy` the methods that {@linkcode bindMethods} bound to `original`. */
export function bindLike<T extends object>(original: T, copy: T): void {
  const methods: Methods = Object.getPrototypeOf(original);
  const bound = Object.entries(Object.getOwnPropertyDescriptors(original))
    .filter(([name, { enumerable, value }]) =>
      !enumerable && typeof value === "function" && name in methods
    );
  bindMethods(copy, bound.map(([name]) => name as keyof T));
}
