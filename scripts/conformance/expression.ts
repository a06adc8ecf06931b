/**
 * Builds the expressions that `java/Bridge.java` evaluates. A plain value is a literal, which the
 * bridge converts to the type of the parameter that receives it (see `java/Values.java`).
 *
 * @module
 */

/** A Java expression. */
export class Expression {
  readonly #form: Record<string, unknown>;

  constructor(form: Record<string, unknown>) {
    this.#form = form;
  }

  /** Calls an instance method, named with simple type names: `"append(int[])"`. */
  call(signature: string, ...args: unknown[]): Expression {
    return new Expression({ call: signature, on: this, args });
  }

  toJSON(): Record<string, unknown> {
    return this.#form;
  }
}

/** The static side of a Java class. */
export class JavaClass {
  constructor(name: string) {
    this.name = name;
  }

  /** The full name, or the simple name of a class in `java.lang`, `java.util` or `java/`. */
  readonly name: string;

  /** Calls a static method, or a constructor as `"new(int,int)"`. Varargs are written `T[]`. */
  call(signature: string, ...args: unknown[]): Expression {
    return new Expression({ call: signature, class: this.name, args });
  }

  /** Reads a static field. */
  field(name: string): Expression {
    return new Expression({ field: name, class: this.name });
  }

  /** Lists the public methods and fields that the class itself declares. */
  members(): Expression {
    return new Expression({ members: this.name });
  }
}

/** Gives `value` a Java type where the parameter is only `Object`: `typed("long[]", [1, 2])`. */
export function typed(type: string, value: unknown): Expression {
  return new Expression({ as: type, value });
}

/** Refers to a variable of {@linkcode withValue} or {@linkcode lambda}; the newest is 0. */
export function variable(index: number): Expression {
  return new Expression({ variable: index });
}

/**
 * Evaluates `value` once and then `body`, for objects with state. A body that is an array runs in
 * order and gives every result. A nested use shifts the outer variable to `variable(1)`.
 */
export function withValue(value: unknown, body: (value: Expression) => unknown): Expression {
  return new Expression({ let: [value], in: body(variable(0)) });
}

/** Stands for any functional interface. Its parameters are `variable(0)`, `variable(1)`, ... */
export function lambda(body: unknown): Expression {
  return new Expression({ lambda: body });
}
