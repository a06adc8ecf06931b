import { isObject } from "../internal/kind.ts";
import { elementsOf, kindOf } from "../internal/structure/kinds.ts";

/** Returns what JSON holds of `value`, with a form for each part that it would refuse or blank. */
export function toJSONValue(value: unknown): unknown {
  // An object keeps its form, so that `JSON.stringify` still notices a cycle through it.
  const forms = new Map<object, unknown>();
  const text = JSON.stringify(value, (_, part: unknown) => {
    if (!isObject(part)) {
      const isLost = typeof part === "bigint" || typeof part === "symbol" ||
        (typeof part === "number" && !Number.isFinite(part));
      return isLost ? String(part) : part;
    }
    if (!forms.has(part)) forms.set(part, formOf(part));
    return forms.get(part);
  });
  return text && JSON.parse(text);
}

function formOf(value: object): unknown {
  switch (kindOf(value)) {
    case "map":
    case "set":
      return [...value as Iterable<unknown>];
    case "text":
      return String(value);
    case "error":
      return { name: (value as Error).name, message: (value as Error).message, ...value };
    case "binary":
      return "length" in value ? value : Array.from(elementsOf(value));
    default:
      return value;
  }
}
