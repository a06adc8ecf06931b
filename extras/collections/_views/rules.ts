import { refusal } from "../_base/checks.ts";

/** Returns what is to be stored for a key or an item, or throws. */
export type Admit = (value: unknown) => unknown;

/** What a view allows. */
export interface Rules {
  readonly limit?: "unmodifiable" | "of fixed size";
  readonly key: Admit;
  /** Applies to the values of a map too. */
  readonly item: Admit;
}

/** Admits anything unchanged. */
export function asItIs(value: unknown): unknown {
  return value;
}

/** Allows no change. */
export const UNMODIFIABLE: Rules = { limit: "unmodifiable", key: asItIs, item: asItIs };

/** Guards an array. An assignment to an element or to `length` ends in `defineProperty`. */
export function elementTraps({ limit, item }: Rules): ProxyHandler<unknown[]> {
  const refuse = () => refusal("change an array", `the view is ${limit}`);
  return {
    defineProperty(array, name, descriptor) {
      const resizes = name === "length" ? descriptor.value !== array.length : !(name in array);
      if (limit === "unmodifiable" || (limit && resizes)) throw refuse();
      const isElement = name !== "length" && "value" in descriptor;
      return isElement
        ? Reflect.set(array, name, item(descriptor.value))
        : Reflect.defineProperty(array, name, descriptor);
    },
    deleteProperty(array, name) {
      if (limit) throw refuse();
      return Reflect.deleteProperty(array, name);
    },
    preventExtensions(array) {
      if (limit) throw refuse();
      return Reflect.preventExtensions(array);
    },
  };
}
