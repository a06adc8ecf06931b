import type { Nullable } from "../../internal/nullable.ts";

/**
 * Where variables come from: a function, a {@linkcode StrLookup}, anything with a `get` method
 * (`Map`, `URLSearchParams`, `Headers`), or the own properties of any other object. A value is
 * converted with `String`, and `null` or `undefined` means that the variable is undefined.
 */
export type Variables = ((name: string) => unknown) | StrLookup | object;

/**
 * Gives the value of a variable. None of the factories reads the environment, files, scripts or the
 * network: a template sees only what you pass in.
 *
 * @example
 * ```ts
 * import { StrLookup } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * const settings = StrLookup.mapLookup({ port: 8080 });
 * assertEquals(settings.lookup("port"), "8080");
 * assertEquals(settings.lookup("constructor"), null);
 * ```
 */
export abstract class StrLookup {
  /** Returns the value of the variable `name`, or `null` if it is undefined. */
  abstract lookup(name: string): string | null;

  /**
   * Returns a lookup that reads `variables` on each call, so later changes to them show. Missing
   * `variables` define nothing.
   *
   * @throws {TypeError} If `variables` is a primitive.
   */
  static mapLookup(variables: Nullable<Variables>): StrLookup {
    return new FunctionLookup(toReader(variables));
  }

  /** Returns a lookup in which every variable is undefined. */
  static noneLookup(): StrLookup {
    return StrLookup.mapLookup(null);
  }
}

type Reader = (name: string) => unknown;

class FunctionLookup extends StrLookup {
  readonly #read: Reader;

  constructor(read: Reader) {
    super();
    this.#read = read;
  }

  lookup(name: string): string | null {
    const value = this.#read(name);
    return value == null ? null : String(value);
  }
}

function toReader(variables: Nullable<Variables>): Reader {
  if (variables == null) return () => null;
  if (typeof variables === "function") return (name) => variables(name);
  if (typeof variables !== "object") {
    throw new TypeError(
      `Cannot read variables from a ${typeof variables}: expected a record, a Map or a function`,
    );
  }
  const record = variables as Record<string, unknown>;
  const method = [record.lookup, record.get].find((member) => typeof member === "function");
  if (method) return (name) => method.call(record, name);
  return (name) => Object.hasOwn(record, name) ? record[name] : null;
}
