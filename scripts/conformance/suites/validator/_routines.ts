/**
 * What the suites of the validator's routines share.
 *
 * @module
 */
import type { Random } from "../../../testing/random.ts";
import { type Expression, JavaClass } from "../../expression.ts";
import type { Check, Generator, Suite } from "../../suite.ts";

/** Returns a class of `org.apache.commons.validator.routines`. */
export function routine(name: string): JavaClass {
  return new JavaClass(`org.apache.commons.validator.routines.${name}`);
}

/** How both sides make a validator from generated settings. */
export interface Receiver<Settings extends unknown[] = unknown[]> {
  generate: Generator<Settings>;
  java(...settings: Settings): Expression;
  ours(...settings: Settings): object;
}

/** Declares a receiver, with the types of `java` and `ours` inferred from `generate`. */
export function receiver<Settings extends unknown[]>(declaration: Receiver<Settings>): Receiver {
  return declaration as Receiver;
}

/** Declares a receiver that has no settings. */
export function only(java: Expression, ours: () => object): Receiver {
  return { generate: () => [], java: () => java, ours };
}

/** Calls our method with the name in a Java `signature`. */
export function invoke(target: object, signature: string, args: unknown[]): unknown {
  return Reflect.apply(Reflect.get(target, signature.split("(")[0]), target, args);
}

/** Checks a method whose parameters are Java's. The first argument holds the receiver's settings. */
export function method(
  on: Receiver,
  signature: string,
  generate?: Generator<unknown[]>,
  ...fixed: unknown[][]
): Check {
  return {
    name: signature,
    once: !generate,
    fixed,
    generate: (random) => [on.generate(random), ...generate?.(random) ?? []],
    java: (settings, ...args) => on.java(...settings as []).call(signature, ...args),
    ours: (settings, ...args) => invoke(on.ours(...settings as []), signature, args),
  };
}

/** Declares the suite of a class, whose recording is named after it. */
export function suite(
  javaClass: JavaClass,
  counterpart: object,
  rest: Omit<Suite, "javaClass" | "counterpart" | "recording">,
): Suite {
  const name = javaClass.name.split(".").at(-1)!.replace(/\B(?=[A-Z][a-z])/g, "_").toLowerCase();
  return { javaClass, counterpart, recording: `extras/validator/testdata/${name}.jsonl`, ...rest };
}

/** Makes valid texts, and about as often texts with a slip or two, and now and then `null`. */
export function nearMiss(
  valid: Generator<string>,
  slips: ArrayLike<string>,
): Generator<[string | null]> {
  return (random) => {
    if (random.chance(0.02)) return [random.pick([null, "", " "])];
    let text = valid(random);
    while (random.chance(0.4)) {
      const at = random.pick([
        0,
        text.length,
        ...random.array(4, 4, () => random.int(0, text.length)),
      ]);
      const slip = random.chance(0.2) ? "" : random.pick(slips);
      text = text.slice(0, at) + slip + text.slice(at + random.int(0, 1));
    }
    return [text];
  };
}

/** Text of `min` to `max` of `pieces`. */
export function run(random: Random, pieces: ArrayLike<string>, min: number, max = min): string {
  return random.array(min, max, () => random.pick(pieces)).join("");
}
