/**
 * Makes a method of an immutable class work as a callback: `values.filter(range.contains)`.
 *
 * `bindMethods` would give each instance a function of its own, and Deno's `assertEquals` compares
 * every member by identity, so it would tell two equal instances apart. Here the method becomes a
 * getter that hands out the same function as last time if `actAlike` holds for the two instances.
 * That also spares repeated calls on one instance from making a function each.
 */
export function makeCallback<T extends object>(
  prototype: T,
  name: keyof T & string,
  actAlike: (a: T, b: T) => boolean,
): void {
  const method = prototype[name] as (this: T, value: unknown) => unknown;
  const isInstance = (value: unknown): value is T =>
    Object.prototype.isPrototypeOf.call(prototype, value as object);
  let owner: T | undefined;
  let callback = method;
  Object.defineProperty(prototype, name, {
    get(this: T): unknown {
      if (this === owner) return callback;
      // Through a prototype, as in `Range.prototype.contains.call(range, 1)`, nothing is bound.
      if (Object.hasOwn(this, "constructor")) return method;
      const isAlike = owner && owner.constructor === this.constructor && actAlike(owner, this);
      if (!isAlike) callback = bind(this);
      owner = this;
      return callback;
    },
    // Assigning to a method, as a spy or a subclass without `class` does, makes a plain one.
    set(this: T, value: unknown): void {
      Object.defineProperty(this, name, { value, writable: true, configurable: true });
    },
    configurable: true,
  });

  function bind(instance: T): typeof method {
    return function (this: unknown, value: unknown): unknown {
      return method.call(this === instance || !isInstance(this) ? instance : this, value);
    };
  }
}
