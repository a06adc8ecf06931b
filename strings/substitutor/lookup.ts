import { bindMethods } from "../../internal/bind.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { STATE, stateful } from "../../internal/state.ts";
import { checkVariables, readVariable } from "./_variables.ts";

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
   * Returns a lookup that reads `variables` on each call, so later changes to them show. Absent
   * `variables` define nothing.
   *
   * @throws {TypeError} If `variables` is a primitive.
   */
  static mapLookup(variables: Nullable<Variables>): StrLookup {
    return new VariablesLookup(variables);
  }

  /** Returns a lookup in which every variable is undefined. */
  static noneLookup(): StrLookup {
    return StrLookup.mapLookup(null);
  }
}

class VariablesLookup extends StrLookup {
  declare readonly [STATE]: { readonly variables: Nullable<Variables> };
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  static readonly "~unhashed" = true;

  constructor(variables: Nullable<Variables>) {
    super();
    checkVariables(variables);
    this[STATE] = { variables };
    bindMethods(this, ["lookup"]);
  }

  lookup(name: string): string | null {
    return readVariable(this[STATE].variables, name);
  }
}
