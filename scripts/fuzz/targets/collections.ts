import { MapUtils } from "../../../extras/collections/mod.ts";
import type { Target } from "../target.ts";

export default {
  name: "MapUtils.getNumber",
  samples: ["1,234.5 rows", "-9223372036854775808", "1.5E-3", "0.00012E5", "-\u221e", "\u0663"],
  tokens: ["-", ",", ".", "E", "E-", "0", "9", "NaN"],
  errors: [],
  run(text): void {
    const map = { text };
    const results = [
      MapUtils.getNumber(map, "text"),
      MapUtils.getInteger(map, "text"),
      MapUtils.getLong(map, "text"),
    ].map((result) => result === null);
    if (new Set(results).size > 1) throw new Error("The getters disagree on what is a number");
  },
} satisfies Target;
