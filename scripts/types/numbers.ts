import * as BooleanUtils from "@commons-ts/lang/extras/booleans";
import {
  type BigDecimal,
  createInteger,
  createNumber,
  Fraction,
  max,
  nextInt,
  nextLong,
  toInt,
  toLong,
  toScaledBigDecimal,
} from "@commons-ts/lang/extras/numbers";
import { expectType } from "./_expect.ts";

declare const text: string;
declare const maybe: string | undefined;
declare const flag: boolean;
declare const maybeFlag: boolean | null;

// A conversion is null only if its default is.
expectType<number>()(toInt(maybe));
expectType<number>()(toInt(maybe, -1));
expectType<number | null>()(toInt(maybe, null));
expectType<number[]>()([text].map(toInt));
expectType<bigint>()(toLong(maybe, -1));
expectType<bigint | null>()(toLong(maybe, null));
// @ts-expect-error: only text is converted
toInt(12);

expectType<number>()(createInteger(text));
expectType<number | null>()(createInteger(maybe));
expectType<number | bigint | BigDecimal>()(createNumber(text));
// @ts-expect-error: the result may be too precise for a number
Math.abs(createNumber(text));
// @ts-expect-error: the modes are in camel case
toScaledBigDecimal(text, 2, "HALF_UP");

expectType<number>()(max(new Float64Array(1)));
expectType<bigint>()(max(1n, 2n));
// @ts-expect-error: the result would be of either type
max(1, 2n);

expectType<bigint>()(nextLong(0, 10));
// @ts-expect-error: the bounds come as a pair
nextInt(10);

expectType<Fraction>()(Fraction.getFraction(text).add(Fraction.getFraction(1, 2)));
// @ts-expect-error: a fraction is immutable
Fraction.ONE.numerator = 2;

expectType<boolean[]>()([maybe].map(BooleanUtils.toBoolean));
expectType<boolean>()(BooleanUtils.toBoolean(text, "y", "n"));
expectType<boolean>()(BooleanUtils.toBooleanObject(1));
expectType<boolean | null>()(BooleanUtils.toBooleanObject(text));
expectType<boolean>()(BooleanUtils.negate(flag));
expectType<"yes" | "no" | null>()(BooleanUtils.toStringYesNo(maybeFlag));
expectType<string>()(BooleanUtils.toString(maybeFlag, "y", "n", "?"));
expectType<string | null>()(BooleanUtils.toString(maybeFlag, "y", "n", null));
// @ts-expect-error: a value that may be missing needs a third text
BooleanUtils.toString(maybeFlag, "y", "n");
// @ts-expect-error: a lone null would be taken for a missing list
BooleanUtils.and(maybeFlag);

export function guards(value: boolean | null): void {
  if (BooleanUtils.isTrue(value)) expectType<true>()(value);
  else expectType<false | null>()(value);
}
