/**
 * The members of Java's `StringUtils`: null-safe functions that test, search, cut and change text.
 *
 * @module
 */
export * from "./abbreviate.ts";
export * from "./accents.ts";
export * from "./affix.ts";
export * from "./blank.ts";
export * from "./case.ts";
export * from "./charset.ts";
export * from "./classify.ts";
export * from "./compare.ts";
export * from "./constants.ts";
export * from "./convert.ts";
export * from "./defaults.ts";
export * from "./difference.ts";
export * from "./enclose.ts";
export * from "./join.ts";
export * from "./levenshtein.ts";
export * from "./pad.ts";
export * from "./regex/mod.ts";
export * from "./replace.ts";
export * from "./replace_each.ts";
export * from "./reverse.ts";
export * from "./search.ts";
export * from "./search_any.ts";
export * from "./similarity.ts";
export * from "./split.ts";
export * from "./split_by_type.ts";
export * from "./substring.ts";
export * from "./substring_around.ts";
export * from "./trim.ts";
export * from "./whitespace.ts";
