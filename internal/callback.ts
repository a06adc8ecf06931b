type Method = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Makes a method work as a callback, as in `values.filter(range.contains)`, by turning it into a
 * getter that binds it. Unlike `bindMethods`, this costs an instance nothing, and leaves two alike
 * instances equal for Deno's `assertEquals`.
 *
 * That function reads every member of both objects in order, inherited ones too, and compares
 * functions by identity. So a marker stands before the method. Only such a walk reads it, and the
 * two instances whose marker was read last then give the unbound method, once.
 */
export function makeCallback<T extends object>(prototype: T, name: keyof T & string): void {
  const method = prototype[name] as Method;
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
      else if (this !== prototype) return bind(this);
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
    return function (...args): unknown {
      const isLent = this !== owner && Object.prototype.isPrototypeOf.call(prototype, this as T);
      return method.apply(isLent ? this : owner, args);
    };
  }
}
