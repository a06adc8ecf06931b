import { assert } from "@std/assert";
import { squeeze } from "./chars/char_set_utils.ts";
import * as Escape from "./escape/mod.ts";
import { replace, replaceAll, StrSubstitutor, StrTokenizer } from "./mod.ts";
import { capitalize, wrap } from "./words.ts";

Deno.test("a result of many pieces has them all, in order", () => {
  const numbered = (piece) => Array.from({ length: 25_000 }, (_, i) => i + piece).join("") + ".";
  for (
    const [change, before, after] of [
      [Escape.escapeHtml, "<", "&lt;"],
      [Escape.escapeHtml4, "é", "&eacute;"],
      [Escape.unescapeHtml4, "&euro;", "€"],
      [Escape.escapeJson, "\n", "\\n"],
      [Escape.unescapeJava, "\\t", "\t"],
      [(text) => Escape.escapeCsv(text).slice(1, -1), '"', '""'],
      [(text) => Escape.unescapeCsv(`"${text}"`), '""', '"'],
      [(text) => StrTokenizer.getCSVInstance(`"${text}"`).next(), '""', '"'],
      [(text) => StrSubstitutor.replace(text, { a: "A" }), "${a}", "A"],
      [(text) => replace(text, "a", "b"), "a", "b"],
      [(text) => replaceAll(text, "a", "<$0>"), "a", "<a>"],
      [(text) => squeeze(text, "a"), "aa", "a"],
      [(text) => wrap(text, 1), " ", "\n"],
      [capitalize, " a", " A"],
    ]
  ) assert(change(numbered(before)) === numbered(after), String(change));
});
