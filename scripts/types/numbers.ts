import * as BooleanUtils from "@commons-ts/lang/extras/booleans";
import {
  type BigDecimal,
  createInteger,
  createNumber,
  DecimalFormat,
  Fraction,
  max,
  nextInt,
  nextLong,
  type RandomNumbers,
  toInt,
  toLong,
  toScaledBigDecimal,
} from "@commons-ts/lang/extras/numbers";
import { assertType, type IsExact } from "@std/testing/types";
import type { UnwrapRef } from "vue";

declare const text: string;
declare const maybe: string | undefined;
declare const flag: boolean;
declare const maybeFlag: boolean | null;

// A conversion is null only if its default is.
const toIntResult = toInt(maybe);
assertType<IsExact<typeof toIntResult, number>>(true);
const toIntResult2 = toInt(maybe, -1);
assertType<IsExact<typeof toIntResult2, number>>(true);
const toIntResult3 = toInt(maybe, null);
assertType<IsExact<typeof toIntResult3, number | null>>(true);
const mapResult = [text].map(toInt);
assertType<IsExact<typeof mapResult, number[]>>(true);
const toLongResult = toLong(maybe, -1);
assertType<IsExact<typeof toLongResult, bigint>>(true);
const toLongResult2 = toLong(maybe, null);
assertType<IsExact<typeof toLongResult2, bigint | null>>(true);
// @ts-expect-error: only text is converted
toInt(12);

const createIntegerResult = createInteger(text);
assertType<IsExact<typeof createIntegerResult, number>>(true);
const createIntegerResult2 = createInteger(maybe);
assertType<IsExact<typeof createIntegerResult2, number | null>>(true);
const createNumberResult = createNumber(text);
assertType<IsExact<typeof createNumberResult, number | bigint | BigDecimal>>(true);
// @ts-expect-error: the result may be too precise for a number
Math.abs(createNumber(text));
// @ts-expect-error: the modes are in camel case
toScaledBigDecimal(text, 2, "HALF_UP");

const decimals = new DecimalFormat("0.00", { locale: undefined, roundingMode: "halfUp" });
const parsed = [text].map(decimals.parse);
assertType<IsExact<typeof parsed, (number | bigint)[]>>(true);
const parsedAt = decimals.parseBigDecimal(text, { index: 0 });
assertType<IsExact<typeof parsedAt, BigDecimal | null>>(true);
// @ts-expect-error: text has to be read first
decimals.format(text);

type Objects = [BigDecimal, DecimalFormat, Fraction, RandomNumbers];
export const fromRef = (objects: UnwrapRef<Objects>): Objects => objects;

const maxResult = max(new Float64Array(1));
assertType<IsExact<typeof maxResult, number>>(true);
const maxResult2 = max(1n, 2n);
assertType<IsExact<typeof maxResult2, bigint>>(true);
// @ts-expect-error: the result would be of either type
max(1, 2n);

const nextLongResult = nextLong(0, 10);
assertType<IsExact<typeof nextLongResult, bigint>>(true);
// @ts-expect-error: the bounds come as a pair
nextInt(10);

const addResult = Fraction.getFraction(text).add(Fraction.getFraction(1, 2));
assertType<IsExact<typeof addResult, Fraction>>(true);
// @ts-expect-error: a fraction is immutable
Fraction.ONE.numerator = 2;

const mapResult2 = [maybe].map(BooleanUtils.toBoolean);
assertType<IsExact<typeof mapResult2, boolean[]>>(true);
const toBooleanResult = BooleanUtils.toBoolean(text, "y", "n");
assertType<IsExact<typeof toBooleanResult, boolean>>(true);
const toBooleanObjectResult = BooleanUtils.toBooleanObject(1);
assertType<IsExact<typeof toBooleanObjectResult, boolean>>(true);
const toBooleanObjectResult2 = BooleanUtils.toBooleanObject(text);
assertType<IsExact<typeof toBooleanObjectResult2, boolean | null>>(true);
const negateResult = BooleanUtils.negate(flag);
assertType<IsExact<typeof negateResult, boolean>>(true);
const toStringYesNoResult = BooleanUtils.toStringYesNo(maybeFlag);
assertType<IsExact<typeof toStringYesNoResult, "yes" | "no" | null>>(true);
const toStringResult = BooleanUtils.toString(maybeFlag, "y", "n", "?");
assertType<IsExact<typeof toStringResult, string>>(true);
const toStringResult2 = BooleanUtils.toString(maybeFlag, "y", "n", null);
assertType<IsExact<typeof toStringResult2, string | null>>(true);
// @ts-expect-error: a value that may be missing needs a third text
BooleanUtils.toString(maybeFlag, "y", "n");
// @ts-expect-error: a lone null would be taken for a missing list
BooleanUtils.and(maybeFlag);

export function guards(value: boolean | null): void {
  if (BooleanUtils.isTrue(value)) assertType<IsExact<typeof value, true>>(true);
  else assertType<IsExact<typeof value, false | null>>(true);
}
