import { from, type Row } from "../row.ts";

export default [
  [from("isBlank", "/strings"), 400],
  [from("abbreviate", "/strings"), 800],
  [from("escapeHtml", "/strings/escape")],
  [from("format", "/strings"), 10_500],
  [from("StrSubstitutor", "/strings"), 5000],
  [from("levenshteinDistance", "/strings/similarity"), 1300],
  [from("toSnakeCase", "/strings/words"), 1000],
  [from("wrapOnSpaces", "/strings/words"), 1000],
  [from("replaceAll", "/strings")],
  [
    'import * as StringUtils from "@commons-ts/lang/strings"; export default StringUtils.isBlank;',
    400,
  ],
  ['import { StringUtils } from "@commons-ts/lang"; export default StringUtils.isBlank;'],
] satisfies Row[];
