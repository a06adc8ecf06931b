import { localeLookupList, toLocale } from "../../../extras/locale/mod.ts";
import { format, StringSubstitutor } from "../../../strings/mod.ts";
import type { Target } from "../target.ts";

const VALUES = [7, -0.5, NaN, 2n ** 70n, "é", true, null, new Date(0), [[1]], Object.create(null)];

/** Lets through only the errors that the library words itself, and none of the engine's. */
function ownErrorsOnly(run: () => unknown): void {
  try {
    run();
  } catch (error) {
    throw (error as Error).message.startsWith("Cannot ") ? error : new Error(`${error}`);
  }
}

export default [
  {
    name: "format",
    samples: ["%s %-8.3S|%2$,+012d %<#x %(,.2f%n", "%08.3a %e %G %c %b %h 100%%", "%tF %<tr %<Tc"],
    tokens: "% $ < - # + 0 , ( . 1 9 2147483648 t T s d f a g z Z B".split(" "),
    errors: ["RangeError"],
    run(input, random): void {
      const options = { locale: random.pick(["en-US", "ar-EG", "tr"]), timeZone: "Asia/Kathmandu" };
      // Every conversion takes an integer, so that a template is often read to its end.
      const values = random.array(8, 8, () => random.chance(0.9) ? 65 : random.pick(VALUES));
      ownErrorsOnly(() => format(options, input, ...values));
    },
  },
  {
    name: "prefixed variables",
    samples: ["${base64:YWRh} ${urlDecoder:a%C3%A9+b} ${urlEncoder:é} ${xmlDecoder:&lt;}"],
    tokens: ["${", "}", ":", ":-", "%", "%f", "=", "base64Encoder:", "xmlEncoder:", "__proto__:"],
    errors: ["RangeError"],
    run: (input) => ownErrorsOnly(() => StringSubstitutor.createInterpolator().replace(input)),
  },
  {
    name: "locale names",
    samples: ["de_DE_1996", "en__POSIX", "_GB", "zh-Hant-TW-u-nu-thai-x-lvariant-a"],
    tokens: ["_", "-", "#", "x-", "u-", "GB", "419", "abcde"],
    errors: ["RangeError"],
    run(input): void {
      ownErrorsOnly(() => localeLookupList(input));
      const tag = toLocale(input);
      if (localeLookupList(tag)[0] !== tag) throw new Error(`${tag} does not read back`);
    },
  },
] satisfies Target[];
