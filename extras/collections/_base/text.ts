import { doubleToString } from "../../../internal/java_number.ts";
import { nested } from "../../../internal/structure/nesting.ts";
import { toText } from "../../../internal/to_text.ts";

let open: Set<object> | undefined;

/** Returns what `write` returns, or `"[Circular]"` if `container` is already being written. */
export function writeOnce(container: object, write: () => string): string {
  open ??= new Set();
  if (open.has(container)) return "[Circular]";
  open.add(container);
  try {
    return nested("collections in collections", write);
  } finally {
    open.delete(container);
  }
}

/** Writes an item as Java does, taking an array for a list. */
export function show(item: unknown): string {
  if (Array.isArray(item)) return writeOnce(item, () => `[${Array.from(item, show).join(", ")}]`);
  if (typeof item === "number" && !Number.isInteger(item)) return doubleToString(item);
  return toText(item ?? null);
}
