/**
 * Gives `target` an own property without running a setter, so that `__proto__` is ordinary data.
 * The standard properties of an error, such as `stack` and `cause`, are not enumerable.
 */
export function define(target: object, key: string, value: unknown, enumerable: boolean): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}
