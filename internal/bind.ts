/**
 * Binds methods to `object`, so that they work as callbacks: `dates.map(format.format)`. The bound
 * copies are not enumerable, which keeps them out of logs, comparisons and JSON.
 */
export function bindMethods<T extends object>(object: T, names: readonly (keyof T)[]): void {
  for (const name of names) {
    const value = (object[name] as (this: T) => unknown).bind(object);
    Object.defineProperty(object, name, { value, writable: true, configurable: true });
  }
}
