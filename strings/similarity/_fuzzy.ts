import type { Nullable } from "../../internal/nullable.ts";
import { requireText } from "../_arguments.ts";
import { lowerCase } from "../case.ts";
import type { CaseLocale } from "../types.ts";

/**
 * Scores how well `query` matches `term` in the way of an editor's file finder: one point for each
 * character found in order, and two more where it follows the previous match directly. Both are put
 * in lower case by the rules of `locale`, or of the host's.
 *
 * @throws {RangeError} If a text is absent.
 *
 * @example
 * ```ts
 * import { fuzzyScore } from "@commons-ts/lang/strings/similarity";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(fuzzyScore("Workshop", "wo"), 4);
 * assertEquals(fuzzyScore("Workshop", "ws"), 2);
 * ```
 */
export function fuzzyScore(term: string, query: string, locale?: Nullable<CaseLocale>): number {
  term = lowerCase(requireText(term, "term"), locale);
  query = lowerCase(requireText(query, "query"), locale);
  let score = 0;
  for (let i = 0, from = 0; i < query.length; i++) {
    const index = term.indexOf(query[i], from);
    if (index < 0) break;
    score += i > 0 && index === from ? 3 : 1;
    from = index + 1;
  }
  return score;
}
