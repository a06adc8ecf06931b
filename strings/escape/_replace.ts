import type { Nullable } from "../../internal/nullable.ts";
import { checkText } from "../_arguments.ts";
import { Pieces } from "../_pieces.ts";

/** What stands in for each UTF-16 unit, by code. A unit without an entry stays. */
export type Replacements = (string | undefined)[];

/** How many units after a hit are read one by one, before searching again. */
const NEARBY = 4;

/**
 * Replaces the units of `text` that have `replacements`. `candidates` is a global regular
 * expression that matches at least those. It skips long plain stretches; just after a hit, where
 * markup tends to have another, a loop is faster. `beyond` answers for the units past the table.
 */
export function replaceUnits(
  text: Nullable<string>,
  candidates: RegExp,
  replacements: Replacements,
  beyond?: (text: string, index: number) => string | undefined,
): string | null {
  text = checkText(text);
  if (text === null) return null;
  const output = new Pieces();
  let copied = 0;
  let index = 0;
  do {
    candidates.lastIndex = index;
    if (!candidates.test(text)) break;
    index = candidates.lastIndex - 1;
    for (let stop = index + 1; index < stop; index++) {
      const code = text.charCodeAt(index);
      const replacement = code < replacements.length ? replacements[code] : beyond?.(text, index);
      if (replacement === undefined) continue;
      if (copied < index) output.add(text.slice(copied, index));
      output.add(replacement);
      copied = index + 1;
      stop = Math.min(copied + NEARBY, text.length);
    }
  } while (index < text.length);
  return copied === 0 ? text : output.finish(text.slice(copied));
}
