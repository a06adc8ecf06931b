import * as ArrayUtils from "@commons-ts/lang/extras/arrays";
import { assertType, type IsExact } from "@std/testing/types";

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
const cloneResult = clone(frozen);
assertType<IsExact<typeof cloneResult, string[]>>(true);
const cloneResult2 = clone(maybe);
assertType<IsExact<typeof cloneResult2, string[] | null>>(true);
const subarrayResult = ArrayUtils.subarray(ints, 0, 1);
assertType<IsExact<typeof subarrayResult, Int32Array<ArrayBuffer>>>(true);
const removeAllResult = ArrayUtils.removeAll(maybeInts, 0, 1);
assertType<IsExact<typeof removeAllResult, Int32Array<ArrayBuffer> | null>>(true);
const removeResult = ArrayUtils.remove([1, 2] as const, 0);
assertType<IsExact<typeof removeResult, (1 | 2)[]>>(true);
const toObjectResult = ArrayUtils.toObject(longs);
assertType<IsExact<typeof toObjectResult, bigint[]>>(true);
const toPrimitiveResult = ArrayUtils.toPrimitive(gaps, 0);
assertType<IsExact<typeof toPrimitiveResult, number[]>>(true);
const toStringArrayResult = ArrayUtils.toStringArray(gaps);
assertType<IsExact<typeof toStringArrayResult, string[]>>(true);
const nullToEmptyResult = ArrayUtils.nullToEmpty(maybe);
assertType<IsExact<typeof nullToEmptyResult, string[]>>(true);
const nullToEmptyResult2 = ArrayUtils.nullToEmpty(maybeInts, Int32Array);
assertType<IsExact<typeof nullToEmptyResult2, Int32Array<ArrayBuffer>>>(true);
const toMapResult = ArrayUtils.toMap([["a", 1], ["b", 2]]);
assertType<IsExact<typeof toMapResult, Map<string, number>>>(true);

// Growing never gives null, but a missing typed array grows into a plain one.
const addResult = add(maybe, "a");
assertType<IsExact<typeof addResult, string[]>>(true);
add([], 1) satisfies number[];
const addResult2 = add(null, 0, 1);
assertType<IsExact<typeof addResult2, number[]>>(true);
const addResult3 = add(longs, 1n);
assertType<IsExact<typeof addResult3, BigInt64Array<ArrayBuffer>>>(true);
const addResult4 = add(maybeInts, 1);
assertType<IsExact<typeof addResult4, Int32Array<ArrayBuffer> | number[]>>(true);
const addAllResult = addAll(maybe, frozen);
assertType<IsExact<typeof addAllResult, string[]>>(true);
const addAllResult2 = addAll(maybe, "a", "b");
assertType<IsExact<typeof addAllResult2, string[]>>(true);
const addAllResult3 = addAll(maybe, maybe);
assertType<IsExact<typeof addAllResult3, string[] | null>>(true);
const addAllResult4 = addAll(numbers, ...numbers);
assertType<IsExact<typeof addAllResult4, number[]>>(true);
const addAllResult5 = addAll(ints, numbers);
assertType<IsExact<typeof addAllResult5, Int32Array<ArrayBuffer>>>(true);
const concatResult = concat(maybe, frozen, null);
assertType<IsExact<typeof concatResult, string[]>>(true);
const concatResult2 = concat(ints, maybeInts);
assertType<IsExact<typeof concatResult2, Int32Array<ArrayBuffer>>>(true);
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

const getResult = get(maybe, 0);
assertType<IsExact<typeof getResult, string | null>>(true);
const getResult2 = get(maybe, 0, "default");
assertType<IsExact<typeof getResult2, string>>(true);
const getResult3 = get(maybe, 0, null);
assertType<IsExact<typeof getResult3, string | null>>(true);

// Only what is writable can be changed in place.
ArrayUtils.reverse(maybeInts);
const setAllResult = ArrayUtils.setAll(ints, (index) => index);
assertType<IsExact<typeof setAllResult, Int32Array<ArrayBuffer>>>(true);
const arraycopyResult = ArrayUtils.arraycopy(ints, 0, numbers, 0, 1);
assertType<IsExact<typeof arraycopyResult, number[]>>(true);
// @ts-expect-error: the array is readonly
ArrayUtils.shuffle(frozen);
// @ts-expect-error: rows have no natural order
ArrayUtils.isSorted(rows);

export function guards(list: string[] | null): void {
  if (isNotEmpty(list)) {
    const listResult = list[0];
    assertType<IsExact<typeof listResult, string>>(true);
  } else assertType<IsExact<typeof list, string[] | null>>(true);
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
