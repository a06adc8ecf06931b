import * as numbers from "@commons-ts/lang/extras/numbers";
import type { Target } from "../target.ts";

const { BigDecimal, DecimalFormat, Fraction } = numbers;

const syntax = {
  samples: [
    ...["12", "-2147483648", "9223372036854775807L", "0x1F", "-#ff", "017", "1.5", "-.5e-3f"],
    ...["16777217.0000000000000001", "1e2147483647", "0x1.8p-1074", " NaN ", "\u0661\u0662.\u0665"],
  ],
  tokens: [..."0159.+-eEfdLxp# \0\u0660\uff21", "0x", "00", "e-", "Infinity", "99999999999"],
};

function ensure(condition: boolean, claim: string): void {
  if (!condition) throw new Error(`Expected that ${claim}`);
}

/** Returns `null` in place of the documented error. */
function attempt<T>(parse: () => T): T | null {
  try {
    return parse();
  } catch (error) {
    if (error instanceof RangeError && error.message.startsWith("Cannot ")) return null;
    throw error;
  }
}

export default [
  {
    name: "numbers: integers",
    ...syntax,
    errors: [],
    run(input): void {
      const long = numbers.toLong(input, null);
      const narrow = [[numbers.toByte, 8], [numbers.toShort, 16], [numbers.toInt, 32]] as const;
      for (const [convert, bits] of narrow) {
        const expected = long !== null && BigInt.asIntN(bits, long) === long ? Number(long) : null;
        ensure(convert(input, null) === expected, `${convert.name} agrees with toLong`);
      }
      const big = attempt(() => numbers.createBigInteger(input));
      for (
        const [create, bits] of [[numbers.createInteger, 32], [numbers.createLong, 64]] as const
      ) {
        const expected = big !== null && BigInt.asIntN(bits, big) === big ? big : null;
        const actual = attempt(() => BigInt(create(input)));
        ensure(actual === expected, `${create.name} agrees with createBigInteger`);
      }
    },
  },
  {
    name: "numbers: floating point",
    ...syntax,
    errors: [],
    run(input): void {
      const [double, float] = [numbers.toDouble(input, null), numbers.toFloat(input, null)];
      ensure(Object.is(attempt(() => numbers.createDouble(input)), double), "createDouble agrees");
      ensure(Object.is(attempt(() => numbers.createFloat(input)), float), "createFloat agrees");
      ensure((double === null) === (float === null), "both widths have one syntax");
      ensure(float === null || Object.is(Math.fround(float), float), "toFloat gives a float");
      const isRead = double !== null || numbers.toLong(input, null) !== null;
      ensure(numbers.isParsable(input) === isRead, "isParsable predicts the conversions");
    },
  },
  {
    name: "numbers: createNumber",
    ...syntax,
    errors: [],
    run(input): void {
      const value = attempt(() => numbers.createNumber(input));
      ensure(numbers.isCreatable(input) === (value !== null), "isCreatable predicts createNumber");
      const exact = attempt(() => new BigDecimal(input));
      // Java prints the smallest doubles with two digits, and JavaScript with one.
      if (
        value === null || !exact || /^[+-]?0[^.e]+$/i.test(input) || /e-32[34]$/.test(`${value}`)
      ) return;
      ensure(new BigDecimal(`${value}`).compareTo(exact) === 0, "no digit is lost");
    },
  },
  {
    name: "numbers: BigDecimal",
    ...syntax,
    errors: [],
    run(input, random): void {
      const value = attempt(() => new BigDecimal(input));
      if (!value) return;
      ensure(new BigDecimal(`${value}`).equals(value), "the text is read back");
      const scale = random.int(-5, 5);
      const [floor, ceiling] = (["floor", "ceiling"] as const)
        .map((mode) => attempt(() => numbers.toScaledBigDecimal(input, scale, mode)) ?? value);
      ensure(floor.compareTo(value) <= 0 && ceiling.compareTo(value) >= 0, "rounding brackets it");
    },
  },
  {
    name: "numbers: DecimalFormat",
    samples: ["-1,234.50", "$12", "($0.5)", "1E-3", "9223372036854775807", "12.5%"],
    tokens: [..."0159,.-E%$()∞\u0661", "NaN", "E99999"],
    errors: ["ParseError"],
    run(input, random): void {
      const pattern = random.pick(["#,##0.###", "0", "¤#,##0.00;(¤#)", "0.0%", "0.0E0"]);
      const format = new DecimalFormat(pattern, { locale: random.pick(["en-US", "de-DE"]) });
      const [position, exactPosition] = [{ index: 0 }, { index: 0 }];
      const value = format.parse(input, position);
      const exact = format.parseBigDecimal(input, exactPosition);
      if (!exact) return void format.parse(input);
      ensure(position.index === exactPosition.index, "both readers end at one place");
      ensure(pattern.includes("%") || Number(value) === exact.doubleValue(), "both read one value");
      attempt(() => format.format(exact));
    },
  },
  {
    name: "numbers: Fraction",
    samples: ["3", "-3/4", "1 3/4", "-2147483648/2147483647", "0.333", "1.5e3", "0 0/1"],
    tokens: [..."019 /.-+e\u0661", "2147483647", "/0"],
    errors: [],
    run(input): void {
      const value = attempt(() => Fraction.getFraction(input));
      if (!value) return;
      ensure(value.denominator > 0, "the denominator is positive");
      ensure(Fraction.getFraction(`${value}`).equals(value), "the text is read back");
      const mixed = Fraction.getFraction(value.toProperString());
      ensure(mixed.compareTo(value) === 0, "the mixed number is read back");
    },
  },
] satisfies Target[];
