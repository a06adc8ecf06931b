import { encode } from "../../codec.ts";
import type { Difference } from "../../suite.ts";

const PLAIN_KINDS = ["boolean", "char", "Object"];

/** Where `extras/arrays` differs from `ArrayUtils`. */
export const DIFFERENCES: Difference[] = [
  {
    input: "`ArrayUtils.removeAll(new int[] {1, 2}, (int[]) null)`",
    java: "`[0, 0]`",
    ours: "`[1, 2]`",
    reason: "silence",
    test: "extras/arrays/remove_test.ts",
    covers: ({ check, args: [, indexes], java, ours }) => {
      if (!check.startsWith("removeAll(") || indexes !== null || !java.value) return false;
      const [erased, original] = java.value as unknown[][];
      return erased.every((element) => !element || element === "\0") &&
        encode(ours.value) === encode([original, original]);
    },
  },
  {
    input: "`ArrayUtils.add(null, null)`, and likewise `addFirst`",
    java: "`IllegalArgumentException`",
    ours: "`[null]`",
    reason: "types",
    test: "extras/arrays/add_test.ts",
    covers: ({ check, args, java, ours }) =>
      /^add(First)?\(Object/.test(check) && args[0] === null && args.at(-1) === null &&
      java.exception === "IllegalArgumentException" && encode(ours.value) === "[[null],null]",
  },
  {
    input: "`ArrayUtils.add((int[]) null, 1)`, and other results made from an absent array",
    java: "an `int[]`",
    ours: "the plain array `[1]`",
    reason: "types",
    test: "extras/arrays/add_test.ts",
    // It shows in the values only where a `float[]` would have rounded them.
    covers: ({ check, args, java, ours }) =>
      /^add(First|All)?\(float/.test(check) && args[0] === null && !ours.throws &&
      encode(java.value) ===
        encode([
          (ours.value as number[][])[0]?.map(Math.fround),
          ...(ours.value as unknown[]).slice(1),
        ]),
  },
  {
    input: "`ArrayUtils.toPrimitive(new Boolean[] {null})`",
    java: "`[false]`",
    ours: "`TypeError`",
    reason: "types",
    test: "extras/arrays/convert_test.ts",
    covers: ({ check, args: [array], java, ours }) =>
      check === "toPrimitive(Boolean[])" && ours.throws === "TypeError" && !java.throws &&
      (array as unknown[]).every((element) => element === null),
  },
  {
    input: "`ArrayUtils.isSameType(new char[0], new boolean[0])`, and likewise `isEquals`",
    java: "`false`",
    ours: "`true`",
    reason: "types",
    test: "extras/arrays/inspect_test.ts",
    covers: ({ check, args, java, ours }) => {
      if (!/^is(SameType|Equals)\(/.test(check)) return false;
      const [[kindA, a], [kindB, b]] = args as [string, unknown][];
      return kindA !== kindB && PLAIN_KINDS.includes(kindA) && PLAIN_KINDS.includes(kindB) &&
        java.value === false && ours.value === true &&
        (check.startsWith("isSameType") || encode(a) === encode(b));
    },
  },
  {
    input: "`ArrayUtils.hashCode(new Boolean[] {true})`",
    java: "`1860`",
    ours: "`629`",
    reason: "types",
    test: "extras/arrays/contents_test.ts",
    covers: ({ check, args, java, ours }) => {
      if (check !== "hashCode(Object)" || java.throws) return false;
      const [kind, values] = args[0] as [string, unknown[] | null];
      return kind === "Object" && !!values?.length &&
        values.every((value) => typeof value === "boolean") &&
        ours.value === values.reduce((hash, value) => hash * 37 + (value ? 0 : 1), 17);
    },
  },
  {
    input: "`ArrayUtils.indexOf(new Double[] {0.0}, -0.0)`, and other searches and `isSorted`",
    java: "`-1`",
    ours: "`0`",
    reason: "types",
    test: "extras/arrays/search_test.ts",
  },
  {
    input: "`ArrayUtils.indexOf(doubles, x, 1)`, and likewise `lastIndexOf` and `indexesOf`",
    java: "a search from index 1, but with `1.0` one with that tolerance",
    ours: "`TypeError` for a `Float64Array`; pass both, as in `indexOf(doubles, x, 1, 0)`",
    reason: "types",
    test: "extras/arrays/search_test.ts",
  },
  {
    input: "`ArrayUtils.toStringArray(new Object[] {new int[] {1, 2}})`",
    java: "the type and identity hash of the nested array",
    ours: '`["{1,2}"]`',
    reason: "objects",
    test: "extras/arrays/convert_test.ts",
  },
  {
    input: "`ArrayUtils.toMap` with two keys that are `equals` but not the same object",
    java: "one entry",
    ours: "two entries",
    reason: "objects",
    test: "extras/arrays/convert_test.ts",
  },
];
