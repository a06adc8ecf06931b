import { assertEquals, assertThrows } from "@std/assert";
import { fc } from "../scripts/testing/fast_check.ts";
import { getLevenshteinDistance } from "./levenshtein.ts";

/** The textbook table, one row at a time. */
function byTable(a, b) {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length];
}

function assertDistance(a, b) {
  const distance = byTable(a, b);
  assertEquals(getLevenshteinDistance(a, b), distance);
  assertEquals(getLevenshteinDistance(b, a, distance), distance);
  assertEquals(getLevenshteinDistance(a, b, distance + 1), distance);
  if (distance > 0) assertEquals(getLevenshteinDistance(a, b, distance - 1), -1);
}

const text = (maxLength) =>
  fc.string({ unit: fc.constantFrom("a", "b", "c", "\0", "\uffff"), maxLength, size: "max" });

Deno.test("unrelated texts have the distance of the full table", () => {
  fc.assert(fc.property(text(140), text(140), assertDistance));
});

Deno.test("shifted texts, whose best path is at the edge of the band, have it too", () => {
  fc.assert(fc.property(text(40), text(200), text(40), (before, shared, after) => {
    assertDistance(before + shared, shared + after);
    assertDistance(shared + before + shared, shared + shared);
  }));
});

Deno.test("lengths around a block's 32 rows", () => {
  for (const a of [31, 32, 33, 63, 64, 65]) {
    for (const b of [0, 1, 32, 33, 64]) {
      assertDistance("ab".repeat(40).slice(0, a), "bca".repeat(30).slice(0, b));
    }
  }
});

Deno.test("absent text and a negative threshold are refused", () => {
  assertThrows(() => getLevenshteinDistance("a", null), RangeError, "null as other");
  assertThrows(() => getLevenshteinDistance("a", "b", -1), RangeError, "-1 as threshold");
});
