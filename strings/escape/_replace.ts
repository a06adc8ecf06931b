import type { Nullable } from "../../internal/nullable.ts";

/**
 * Replaces each UTF-16 unit that `special`, a global regular expression, matches, unless `escape`
 * gives `undefined` for it. Calling `test` in a loop makes no match objects, and is several times
 * faster than `replace` with a callback.
 */
export function replaceUnits(
  text: Nullable<string>,
  special: RegExp,
  escape: (code: number) => string | undefined,
): string | null {
  if (text == null) return null;
  let output = "";
  let copied = 0;
  special.lastIndex = 0;
  while (special.test(text)) {
    const index = special.lastIndex - 1;
    const escaped = escape(text.charCodeAt(index));
    if (escaped === undefined) continue;
    output += text.slice(copied, index) + escaped;
    copied = index + 1;
  }
  return output + text.slice(copied);
}
