/**
 * Inputs that would make a careless scanner quadratic.
 *
 * @module
 */
import {
  format,
  StrMatcher,
  StrSubstitutor,
  type StrSubstitutorOptions,
  StrTokenizer,
} from "../../../strings/mod.ts";
import * as CharSetUtils from "../../../strings/chars/char_set_utils.ts";
import * as Escape from "../../../strings/escape/mod.ts";
import * as Graphemes from "../../../strings/graphemes.ts";
import { random, randomAlphanumeric } from "../../../strings/random.ts";
import * as Similarity from "../../../strings/similarity/mod.ts";
import * as Words from "../../../strings/words.ts";
import type { Scaling } from "../scaling.ts";

/** Runs `scan` on each pattern: a piece repeated to the size, with an optional head and tail. */
function cases(
  name: string,
  scan: (text: string) => unknown,
  ...patterns: (string | string[])[]
): Scaling[] {
  return patterns.map((pattern) => {
    const [head, piece, tail = ""] = typeof pattern === "string" ? ["", pattern] : pattern;
    return {
      name: `${name}: ${JSON.stringify(`${head}${piece}${piece}...${tail}`)}`,
      prepare(size): () => unknown {
        const text = head + piece.repeat(size / piece.length) + tail;
        return () => scan(text);
      },
    };
  });
}

function expand(options: StrSubstitutorOptions): (template: string) => string {
  return (template) =>
    StrSubstitutor.replace(template, { a: "${b}", b: "B" }, { ...options, maxExpansion: Infinity });
}

const customSuffix = StrMatcher.charSetMatcher("})");

export default [
  ...cases("format", (template) => format(template, 1), "%1$s", "%%"),
  ...cases(
    "escapeFormulas",
    (field) => Escape.escapeCsv(field, { escapeFormulas: true }),
    "\n",
    ";=",
    [";", "' "],
    [";", "'"],
  ),
  ...cases("Jaro-Winkler", (text) => Similarity.jaroWinklerSimilarity(text, `b${text}`), "a", "ab"),
  ...cases(
    "Damerau-Levenshtein with a threshold",
    (text) => Similarity.damerauLevenshteinDistance(`b${text}`, `${text}c`, 3),
    "ab",
  ),
  ...cases(
    "template",
    expand({}),
    "${",
    "${a}",
    "${none}",
    ["", "$${", "}"],
    ["${", ":", "}"],
    "$",
  ),
  ...cases(
    "template with nested names",
    expand({ enableSubstitutionInVariables: true }),
    "${",
    ["", "${", "}"],
    "${${b}}",
    "$${}",
  ),
  ...cases("template with a matcher", expand({ suffix: customSuffix }), "${", ["", "$${", ")"]),
  ...cases(
    "CSV tokenizer",
    (text) => StrTokenizer.getCSVInstance(text).size(),
    ['"', "a,"],
    '"',
    ",",
    " ",
    ["a", " ", "b"],
    ['""', ' "a"'],
  ),
  ...cases(
    "ignoring tokenizer",
    (text) => new StrTokenizer(text).setIgnoredChar(":").size(),
    "a:",
    "a ",
  ),
  ...cases("unescapeHtml4", Escape.unescapeHtml4, "&", ["", "&", ";"], "&#", ["&#", "0"], [
    "&",
    "a",
  ], "&amp;"),
  ...cases("unescapeJava", Escape.unescapeJava, "\\", ["\\", "u", "0041"], "\\0"),
  ...cases("unescapeXSI", Escape.unescapeXSI, "\\"),
  ...cases("unescapeCsv", Escape.unescapeCsv, '"'),
  ...cases("escapeCsv", (text) => Escape.escapeCsv(text, { escapeFormulas: true }), '"', "'", " ", [
    "-",
    "1",
    "x",
  ]),
  ...cases("escapeHtml", Escape.escapeHtml, "&"),
  ...cases("escapeHtml4", Escape.escapeHtml4, "é"),
  ...cases("escapeXml11", Escape.escapeXml11, "\ud800"),
  ...cases("escapeJson", Escape.escapeJson, "é"),
  ...cases("escapeXSI", Escape.escapeXSI, "\r", "$"),
  ...cases("wrap", (text) => Words.wrap(text, 80), " ", "a", "a "),
  ...cases("wrap long words", (text) => Words.wrap(text, 2, "\n", true), "a"),
  ...cases(
    "wrap at half the size",
    (text) => Words.wrap(text, text.length >> 1, "\n", false, "-"),
    "-",
    "a-",
  ),
  ...cases("wrap on a pattern", (text) => Words.wrap(text, 2, "\n", false, /-+/), "a", "aaaa-"),
  ...cases("capitalizeFully", Words.capitalizeFully, "a "),
  ...cases("swapCase", Words.swapCase, "aÉ"),
  ...cases("toCamelCase", Words.toCamelCase, "a "),
  ...cases("toSnakeCase", Words.toSnakeCase, "aB", "A", "Éé "),
  ...cases("containsAllWords", (text) => Words.containsAllWords(text, "aa"), "a"),
  ...cases(
    "containsAllWords with half the text",
    (text) => Words.containsAllWords(text, text.slice(text.length >> 1)),
    "a",
  ),
  ...cases(
    "CharSetUtils.count in itself",
    (text) => CharSetUtils.count(text, text),
    "^a-",
    "a-z\u4e00",
  ),
  ...cases("CharSetUtils.squeeze", (text) => CharSetUtils.squeeze(text, "a"), "aab"),
  ...cases("graphemes", Graphemes.length, "a", "中", "🇩", "👨‍👩‍👧", ["a", "\u0301"]),
  ...cases("randomAlphanumeric", (text) => randomAlphanumeric(text.length), "a"),
  ...cases(
    "random digits of any script",
    (text) => random(text.length, 0, 0x10000, false, true),
    "a",
  ),
];
