import { toLowerCase, toUpperCase } from "../../../internal/character.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { listEntries } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { AbstractMap } from "../_base/map.ts";
import { edit } from "../_base/state.ts";
import type { Entries } from "../_base/types.ts";
import { Converted } from "../_stores/converted.ts";
import { Table } from "../_stores/table.ts";

/**
 * A map that ignores the case of its keys, in the same way in every locale. As in Java it keeps
 * them in lower case, takes any other value for its text, and allows one absent key.
 *
 * @example
 * ```ts
 * import { CaseInsensitiveMap } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const headers = new CaseInsensitiveMap([["Content-Type", "text/html"]]);
 *
 * assertEquals(headers.get("CONTENT-TYPE"), "text/html");
 * assertEquals([...headers.keys()], ["content-type"]);
 * ```
 */
export class CaseInsensitiveMap<V> extends AbstractMap<string, V> {
  /** Starts with `entries`, if there are any. */
  constructor(entries?: Nullable<Entries<string, V>>) {
    super(new Converted<string, string | null, V>(new Table(), fold, (key) => key!));
    for (const [key, value] of listEntries(entries)) edit(this).set(key, value);
  }

  /** @ignore */
  "~recipe"(): Recipe {
    return { type: CaseInsensitiveMap, name: "CaseInsensitiveMap", args: () => [[...this]] };
  }
}

function fold(key: unknown): string | null {
  if (key == null) return null;
  const text = String(key);
  if (!/[\u0080-\uffff]/.test(text)) return text.toLowerCase();
  // Java goes unit by unit, so a letter beyond the basic plane keeps its case.
  return text.replace(
    /[A-Z\u0080-\uffff]/g,
    (unit) => String.fromCharCode(toLowerCase(toUpperCase(unit.charCodeAt(0)))),
  );
}
