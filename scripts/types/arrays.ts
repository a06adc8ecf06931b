import * as ArrayUtils from "@commons-ts/lang/extras/arrays";
import { expectType } from "./_expect.ts";

const { add, addAll, clone, concat, contains, containsAny, get, insert, isEmpty, isNotEmpty } =
  ArrayUtils;

declare const numbers: number[];
declare const frozen: readonly string[];
declare const maybe: string[] | null | undefined;
declare const rows: number[][];
declare const gaps: (number | null)[];
declare const ints: Int32Array<ArrayBuffer>;
declare const maybeInts: Int32Array<ArrayBuffer> | null;
declare const longs: BigInt64Array<ArrayBuffer>;

// A copy has the kind of its source, and is null only where the source may be.
expectType<string[]>()(clone(frozen));
expectType<string[] | null>()(clone(maybe));
expectType<Int32Array<ArrayBuffer>>()(ArrayUtils.subarray(ints, 0, 1));
expectType<Int32Array<ArrayBuffer> | null>()(ArrayUtils.removeAll(maybeInts, 0, 1));
expectType<(1 | 2)[]>()(ArrayUtils.remove([1, 2] as const, 0));
expectType<bigint[]>()(ArrayUtils.toObject(longs));
expectType<number[]>()(ArrayUtils.toPrimitive(gaps, 0));
expectType<string[]>()(ArrayUtils.toStringArray(gaps));
expectType<string[]>()(ArrayUtils.nullToEmpty(maybe));
expectType<Int32Array<ArrayBuffer>>()(ArrayUtils.nullToEmpty(maybeInts, Int32Array));
expectType<Map<string, number>>()(ArrayUtils.toMap([["a", 1], ["b", 2]]));

// Growing never gives null, but a missing typed array grows into a plain one.
expectType<string[]>()(add(maybe, "a"));
add([], 1) satisfies number[];
expectType<number[]>()(add(null, 0, 1));
expectType<BigInt64Array<ArrayBuffer>>()(add(longs, 1n));
expectType<Int32Array<ArrayBuffer> | number[]>()(add(maybeInts, 1));
expectType<string[]>()(addAll(maybe, frozen));
expectType<string[]>()(addAll(maybe, "a", "b"));
expectType<string[] | null>()(addAll(maybe, maybe));
expectType<number[]>()(addAll(numbers, ...numbers));
expectType<Int32Array<ArrayBuffer>>()(addAll(ints, numbers));
expectType<string[]>()(concat(maybe, frozen, null));
expectType<Int32Array<ArrayBuffer>>()(concat(ints, maybeInts));
// @ts-expect-error: a BigInt64Array holds bigints
add(longs, 1);
// @ts-expect-error: the element is of another type
add(numbers, "a");
// @ts-expect-error: text is not an array
isEmpty("text");

// A lone value that could be taken for the whole list is refused.
addAll(rows, [numbers]);
addAll(rows, numbers, numbers);
// @ts-expect-error: this would add the numbers, not the row
addAll(rows, numbers);
// @ts-expect-error: with one row in the list, this would insert its numbers
insert(0, rows, ...rows);
// @ts-expect-error: with one null in the list, this would remove nothing
ArrayUtils.removeElements(gaps, ...gaps);
// @ts-expect-error: this would look for the numbers, not the row
containsAny(rows, numbers);

// Searches take a wider value, but not an unrelated one.
contains(["a", "b"] as const, frozen[0]);
containsAny(ints, 1, 2);
// @ts-expect-error: a number never matches a bigint
contains(longs, 1);

expectType<string | null>()(get(maybe, 0));
expectType<string>()(get(maybe, 0, "default"));
expectType<string | null>()(get(maybe, 0, null));

// Only what is writable can be changed in place.
ArrayUtils.reverse(maybeInts);
expectType<Int32Array<ArrayBuffer>>()(ArrayUtils.setAll(ints, (index) => index));
expectType<number[]>()(ArrayUtils.arraycopy(ints, 0, numbers, 0, 1));
// @ts-expect-error: the array is readonly
ArrayUtils.shuffle(frozen);
// @ts-expect-error: rows have no natural order
ArrayUtils.isSorted(rows);

export function guards(list: string[] | null): void {
  if (isNotEmpty(list)) expectType<string>()(list[0]);
  else expectType<string[] | null>()(list);
  if (isEmpty(list)) {
    // @ts-expect-error: it may be null
    list.join();
    list?.push("it may also be an array");
    return;
  }
  list.push("it is an array");
}

export function generic<T>(list: readonly T[], item: T): T[] {
  containsAny(list, [item]);
  return ArrayUtils.removeElement(insert(0, addAll(add(clone(list), item), list), [item]), item);
}

export function firstOr<T extends object>(list: T[], fallback: T): T {
  return get(list, 0, fallback);
}
