import { removeElements, shuffle } from "@commons-ts/lang/extras/arrays";
import { toDouble, toInt } from "@commons-ts/lang/extras/numbers";
import { difference, shuffle as toolkitShuffle } from "es-toolkit";
import lodash from "lodash";
import { Random } from "../../testing/random.ts";
import { workload } from "../workload.ts";

const random = new Random(1);

function distinct(length: number): number[] {
  return Array.from({ length }, (_, i) => i * 7 + random.int(0, 6));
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
