import {
  capitalize,
  center,
  format,
  leftPad,
  replace,
  replaceOnce,
  split,
  splitByWholeSeparatorPreserveAllTokens,
  strip,
} from "@commons-ts/lang/strings";
import { toSnakeCase } from "@commons-ts/lang/strings/words";
import * as toolkit from "es-toolkit";
import * as compat from "es-toolkit/compat";
import lodash from "lodash";
import sprintf from "sprintf-js";
import { Random } from "../../testing/random.ts";
import { type Workload, workload } from "../workload.ts";

const random = new Random(1);
const letters = (min: number, max: number): string =>
  random.array(min, max, () => random.pick("abcdefghijklmnopqrstuvwxyz")).join("");
const word = (): string => letters(3, 9);
const many = <T>(make: () => T): T[] => Array.from({ length: 200 }, make);
const surrounded = (chars: string): string =>
  [
    random.array(0, 3, () => random.pick(chars)),
    word(),
    " ",
    word(),
    random.array(0, 3, () => random.pick(chars)),
  ].flat().join("");
const fields = (separator: string): string => random.array(6, 12, word).join(separator);

/** Unrelated texts, which gain nothing from a common start or end. */
const workloads: Workload[] = [
  workload({
    name: "format a line of a report",
    inputs: many(() => [word(), random.int(0, 9999), random.int(0, 99999) / 100]),
    contenders: {
      ours: (values) => format("%-10s %05d %8.2f", ...values),
      "sprintf-js": (values) => sprintf.sprintf("%-10s %05d %8.2f", ...values),
    },
  }),
  workload({
    name: "pad on the left",
    inputs: many(word),
    contenders: {
      ours: (text) => leftPad(text, 12, "0"),
      lodash: (text) => lodash.padStart(text, 12, "0"),
      "es-toolkit": (text) => compat.padStart(text, 12, "0"),
    },
  }),
  workload({
    name: "pad on both sides",
    inputs: many(word),
    contenders: {
      ours: (text) => center(text, 20),
      lodash: (text) => lodash.pad(text, 20),
      "es-toolkit": (text) => toolkit.pad(text, 20),
    },
  }),
  workload({
    name: "strip whitespace",
    inputs: many(() => surrounded(" \t\n")),
    contenders: {
      ours: (text) => strip(text),
      lodash: (text) => lodash.trim(text),
      "es-toolkit": (text) => toolkit.trim(text),
    },
  }),
  workload({
    name: "strip characters",
    inputs: many(() => surrounded("-_")),
    contenders: {
      ours: (text) => strip(text, "-_"),
      lodash: (text) => lodash.trim(text, "-_"),
      "es-toolkit": (text) => toolkit.trim(text, ["-", "_"]),
    },
  }),
  workload({
    name: "split at a character",
    inputs: many(() => fields(",")),
    comparable: String,
    contenders: {
      ours: (text) => split(text, ","),
      lodash: (text) => lodash.split(text, ","),
      "es-toolkit": (text) => compat.split(text, ","),
    },
  }),
  workload({
    name: "split at a string",
    inputs: many(() => fields(" | ")),
    comparable: String,
    contenders: {
      ours: (text) => splitByWholeSeparatorPreserveAllTokens(text, " | "),
      lodash: (text) => lodash.split(text, " | "),
      "es-toolkit": (text) => compat.split(text, " | "),
    },
  }),
  workload({
    name: "split at whitespace",
    inputs: many(() => fields(random.pick([" ", "  ", "\t"]))),
    comparable: String,
    contenders: {
      ours: (text) => split(text),
      lodash: (text) => lodash.split(text, /\s+/),
      "es-toolkit": (text) => compat.split(text, /\s+/),
    },
  }),
  workload({
    name: "replace the first match",
    inputs: many(() => fields(", ")),
    contenders: {
      ours: (text) => replaceOnce(text, ", ", " and "),
      lodash: (text) => lodash.replace(text, ", ", " and "),
      "es-toolkit": (text) => compat.replace(text, ", ", " and "),
    },
  }),
  workload({
    name: "replace every match",
    inputs: many(() => fields(", ")),
    contenders: {
      ours: (text) => replace(text, ", ", " and "),
      lodash: (text) => lodash.replace(text, /, /g, " and "),
      "es-toolkit": (text) => compat.replace(text, /, /g, " and "),
    },
  }),
  // The peers' `capitalize` also puts the rest in lower case; `upperFirst` is the same job.
  workload({
    name: "capitalize",
    inputs: many(() => random.array(1, 3, word).join(" ")),
    contenders: {
      ours: (text) => capitalize(text),
      lodash: (text) => lodash.upperFirst(text),
      "es-toolkit": (text) => toolkit.upperFirst(text),
    },
  }),
  ...Object.entries({ ASCII: "abcdefghijklmnopqrstuvwxyz", Cyrillic: "абвгдежзиклмнопрстуя" })
    .map(([script, alphabet]) =>
      workload({
        name: `camel to snake case, ${script}`,
        inputs: many(() =>
          random.array(2, 4, () => random.array(3, 9, () => random.pick(alphabet)).join(""))
            .map((part, i) => i ? capitalize(part) : part).join("")
        ),
        contenders: {
          ours: (text) => toSnakeCase(text),
          "es-toolkit": (text) => toolkit.snakeCase(text),
        },
      })
    ),
];

export default workloads;
