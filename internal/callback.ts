/**
 * Callbacks for the classes of `range/` and character sets alone. It is here for compatibility:
 * releases let users write both `values.filter(range.contains)` and Deno's `assertEquals` on two
 * equal ranges. That function compares methods by identity, so it would tell two ranges with bound
 * methods apart. Every other class uses `bindMethods`.
 *
 * @module
 */

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** Makes the named methods of a class work as callbacks. */
export function makeCallbacks<T extends object>(
  { prototype }: { readonly prototype: T },
  ...names: (keyof T & string)[]
): true {
  for (const name of names) makeCallback(prototype, name);
  return true;
}

/**
 * Turns a method into a getter that binds it, once for each instance.
 *
 * `assertEquals` reads every member of both objects in order, inherited ones too. So a marker
 * stands before the method. Only such a walk reads it, and the two instances whose marker was read
 * last then give the unbound method, once.
 */
export function makeCallback<T extends object>(prototype: T, name: keyof T & string): void {
  const method = prototype[name] as Method;
  const bound = new WeakMap<T, Method>();
  let left: unknown;
  let right: unknown;
  delete prototype[name];
  Object.defineProperty(prototype, `_${name}Marker`, {
    get(this: T): null {
      [left, right] = [right, this];
      return null;
    },
  });
  Object.defineProperty(prototype, name, {
    get(this: T): Method {
      if (this === left) left = undefined;
      else if (this === right) right = undefined;
      else if (this !== prototype) return bound.get(this) ?? bind(this);
      return method;
    },
    // Assigning to a method, as a spy or a subclass without `class` does, makes a plain one.
    set(this: T, value: unknown): void {
      Object.defineProperty(this, name, { value, writable: true, configurable: true });
    },
    configurable: true,
  });

  /** The result can still be lent to another instance with `call`. */
  function bind(owner: T): Method {
    const callback: Method = function (...args) {
      const isLent = this !== owner && Object.prototype.isPrototypeOf.call(prototype, this as T);
      return method.apply(isLent ? this : owner, args);
    };
    bound.set(owner, callback);
    return callback;
  }
}
