import { assertEquals, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import * as similarity from "./mod.ts";

const { cosineSimilarity, damerauLevenshteinDistance, longestCommonSubsequence } = similarity;

const texts = fc.string({ unit: fc.constantFrom(..."abé€"), maxLength: 45, size: "max" });

/** The whole table of the optimal string alignment distance. */
function distanceByTable(a, b) {
  const table = Array.from({ length: a.length + 1 }, () => []);
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      const swaps = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      table[i][j] = i === 0 || j === 0 ? i + j : Math.min(
        table[i - 1][j] + 1,
        table[i][j - 1] + 1,
        table[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1),
        swaps ? table[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return table[a.length][b.length];
}

Deno.test("damerauLevenshteinDistance agrees with the whole table, beyond ASCII too", () => {
  assertEquals(damerauLevenshteinDistance("é", "é"), 0);
  fc.assert(fc.property(texts, texts, fc.nat(25), (a, b, threshold) => {
    const expected = distanceByTable(a, b);
    assertEquals(damerauLevenshteinDistance(a, b), expected);
    assertEquals(
      damerauLevenshteinDistance(a, b, threshold),
      expected <= threshold ? expected : -1,
    );
  }));
});

Deno.test("longestCommonSubsequence is in both texts, and as long as its length says", () => {
  assertEquals(longestCommonSubsequence("😀", "😀"), "😀");
  const isIn = (part, text) =>
    [...text].reduce((at, char) => at + (part[at] === char), 0) === part.length;
  fc.assert(fc.property(texts, texts, (a, b) => {
    const common = longestCommonSubsequence(a, b);
    assertEquals([isIn(common, a), isIn(common, b)], [true, true]);
    assertEquals(common.length, similarity.longestCommonSubsequenceLength(a, b));
  }));
});

Deno.test("what cannot be measured is refused by name", () => {
  assertThrows(() => similarity.hammingDistance("a", "ab"), RangeError, "lengths 1 and 2");
  assertThrows(() => similarity.cosineDistance("a", " "), RangeError, "as right");
  assertThrows(() => similarity.jaccardSimilarity(null, "a"), RangeError, "as left");
  assertThrows(() => cosineSimilarity({ a: 1 }, new Map()), TypeError, "a Map");
});

Deno.test("Jaro matches a character of a long text up to half of the length away", () => {
  // With 40 characters, the reach is 19.
  const withXAt = (index, filler) => "x".padStart(index + 1, filler).padEnd(40, filler);
  const isMatched = ([i, j]) =>
    similarity.jaroWinklerSimilarity(withXAt(i, "a"), withXAt(j, "b")) > 0;
  assertEquals([[0, 19], [19, 0], [0, 20], [20, 0]].map(isMatched), [true, true, false, false]);
});
