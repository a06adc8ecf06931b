import { removeElements, shuffle } from "@commons-ts/lang/extras/arrays";
import { BigDecimal, DecimalFormat, toDouble, toInt } from "@commons-ts/lang/extras/numbers";
import { IntegerValidator } from "@commons-ts/lang/extras/validator";
import { difference, shuffle as toolkitShuffle } from "es-toolkit";
import lodash from "lodash";
import validator from "validator";
import { Random } from "../../testing/random.ts";
import { type Workload, workload } from "../workload.ts";

const random = new Random(1);

function distinct(length: number): number[] {
  return Array.from({ length }, (_, i) => i * 7 + random.int(0, 6));
}

const US = { locale: "en-US" };
const money = new DecimalFormat("#,##0.00", US);
const intlMoney = new Intl.NumberFormat("en-US", {
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
  roundingMode: "halfEven",
});
const integers = IntegerValidator.getInstance();
const price = (): number => random.int(-1e6, 1e8) / 100;

function printing(name: string, make: () => number | bigint): Workload {
  return workload({
    name: `DecimalFormat, print ${name}`,
    inputs: random.array(5000, 5000, make),
    contenders: {
      ours: (value) => money.format(value),
      "Intl.NumberFormat": (value) => intlMoney.format(value),
    },
  });
}

// The peers' parsers are lenient, so the inputs are ones that all of them read alike.
export default [
  workload({
    name: "toInt",
    inputs: random.array(200, 200, () => `${random.int(-1e6, 1e6)}`),
    contenders: {
      ours: (text) => toInt(text),
      lodash: (text) => lodash.toInteger(text),
      "Number.parseInt": (text) => Number.parseInt(text, 10),
    },
  }),
  workload({
    name: "toDouble",
    inputs: random.array(200, 200, () => (random.next() * 1e4).toFixed(3)),
    contenders: {
      ours: (text) => toDouble(text),
      lodash: (text) => lodash.toNumber(text),
      "Number.parseFloat": (text) => Number.parseFloat(text),
    },
  }),
  printing("a price", price),
  printing("a quotient", () => price() / 7),
  printing("a bigint", () => BigInt(random.int(1, 1e9)) ** 2n),
  workload({
    name: "DecimalFormat, print a BigDecimal",
    inputs: random.array(200, 200, () => new BigDecimal(`${random.int(0, 1e12)}e-4`)),
    contenders: {
      ours: (value) => money.format(value),
      "Intl.NumberFormat": (value) => intlMoney.format(`${value}` as `${number}`),
    },
  }),
  workload({
    name: "DecimalFormat, read a price",
    inputs: random.array(200, 200, () => intlMoney.format(price())),
    contenders: {
      ours: (text) => money.parse(text),
      "Number, without the commas": (text) => Number(text.replaceAll(",", "")),
    },
  }),
  workload({
    name: "IntegerValidator on plain digits",
    inputs: random.array(200, 200, () => `${random.int(0, 1e6)}`),
    contenders: {
      ours: (text) => integers.validate(text, US),
      validator: (text) => validator.isInt(text) ? validator.toInt(text) : null,
    },
  }),
  workload({
    name: "removeElements, 300 of 1,000",
    inputs: random.array(4, 4, () => {
      const array = distinct(1000);
      return { array, values: array.filter((_, i) => i % 10 < 3) };
    }),
    contenders: {
      ours: ({ array, values }) => removeElements(array, values),
      lodash: ({ array, values }) => lodash.difference(array, values),
      "es-toolkit": ({ array, values }) => difference(array, values),
    },
    comparable: String,
  }),
  workload({
    name: "shuffle a copy of 1,000 (only ours is cryptographic)",
    inputs: [distinct(1000)],
    contenders: {
      ours: (array) => {
        const copy = array.slice();
        shuffle(copy);
        return copy;
      },
      lodash: (array) => lodash.shuffle(array),
      "es-toolkit": (array) => toolkitShuffle(array),
    },
    comparable: (output) => String((output as number[]).sort()),
  }),
];
