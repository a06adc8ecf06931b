import {
  damerauLevenshteinDistance,
  jaroWinklerSimilarity,
  levenshteinDistance,
} from "@commons-ts/lang/strings/similarity";
import damerau from "damerau-levenshtein";
import { distance } from "fastest-levenshtein";
import jaroWinkler from "jaro-winkler";
import leven from "leven";
import { Random } from "../../testing/random.ts";
import { workload } from "../workload.ts";

const random = new Random(1);

const letters = (length: number): string =>
  random.array(length, length, () => random.pick("abcdefghijklmnopqrstuvwxyz")).join("");

const unrelated = (length: number): string[][] =>
  Array.from({ length: length < 100 ? 200 : 10 }, () => [letters(length), letters(length)]);

/** Pairs of a word and that word with a letter dropped and another changed. */
const misspelled = (length: number): string[][] =>
  Array.from({ length: 200 }, () => {
    const word = letters(length);
    const typed = [...word];
    typed[random.int(0, length - 1)] = letters(1);
    typed.splice(random.int(0, length - 1), 1);
    return [word, typed.join("")];
  });

export default [
  ...[8, 32, 1000].map((length) =>
    workload({
      name: `edit distance, ${length} characters`,
      inputs: unrelated(length),
      contenders: {
        ours: ([a, b]) => levenshteinDistance(a, b),
        "fastest-levenshtein": ([a, b]) => distance(a, b),
        leven: ([a, b]) => leven(a, b),
      },
    })
  ),
  workload({
    name: "edit distance with swaps, a misspelled word",
    inputs: misspelled(10),
    contenders: {
      ours: ([a, b]) => damerauLevenshteinDistance(a, b),
      "damerau-levenshtein": ([a, b]) => damerau(a, b).steps,
    },
  }),
  workload({
    name: "Jaro-Winkler, a misspelled word",
    inputs: misspelled(10),
    comparable: (score) => (score as number).toFixed(9),
    contenders: {
      ours: ([a, b]) => jaroWinklerSimilarity(a, b),
      "jaro-winkler": ([a, b]) => jaroWinkler(a, b),
    },
  }),
];
