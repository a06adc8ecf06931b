/**
 * Declares the checks of a utility class whose arguments are lists, maps and functors.
 *
 * @module
 */
import { HashedMap } from "@commons-ts/lang/extras/collections";
import { type JavaClass, typed, withValue } from "../../expression.ts";
import type { Check, Difference, Generator, Suite } from "../../suite.ts";
import {
  AS_IT_IS,
  commons,
  IGNORED,
  type Loose,
  type Reading,
  recordingOf,
  toJava,
  toOurs,
} from "./_arguments.ts";

/** Gives one reason for the members in `lists`, each of which names several with spaces between. */
export function because(reason: string, ...lists: string[]): Record<string, string> {
  return Object.fromEntries(lists.flatMap((list) => list.split(" ")).map((name) => [name, reason]));
}

/** A Java utility class and our namespace for it. */
export class Calls {
  readonly javaClass: JavaClass;
  readonly #namespace: Loose;

  constructor(name: string, namespace: object) {
    this.javaClass = commons(name);
    this.#namespace = namespace;
  }

  /** Calls our function. */
  invoke(name: string, args: unknown[]): Loose {
    return this.#namespace[name](...args);
  }

  /** Checks a function with the same parameters on both sides. */
  of(signature: string, args: Generator<unknown>[], reading: Reading = AS_IT_IS): Check {
    return this.#check(signature, args, reading, (given) => given);
  }

  /** Checks a function whose last argument is an array in Java and rest parameters here. */
  spreading(signature: string, args: Generator<unknown>[], reading: Reading = AS_IT_IS): Check {
    return this.#check(
      signature,
      args,
      reading,
      (given) => [...given.slice(0, -1), ...given.at(-1)],
    );
  }

  /** Checks a function by its first argument afterwards, and by its result if both have the same. */
  changing(signature: string, args: Generator<unknown>[], hasResult = true): Check {
    const reading = hasResult ? AS_IT_IS : IGNORED;
    return {
      ...this.of(signature, args),
      java: (first, ...rest) =>
        withValue(typed(typesOf(signature)[0] === "Map" ? "Map" : "List", first), (target) => [
          reading.java(this.javaClass.call(signature, target, ...rest.map(toJava))),
          target,
        ]),
      ours: (...given) => {
        const converted = oursOf(signature, given);
        return [reading.ours(this.invoke(signature.split("(")[0], converted)), converted[0]];
      },
    };
  }

  /** Declares the suite. */
  suite(checks: Check[], omitted: Record<string, string>, differences: Difference[] = []): Suite {
    const { javaClass } = this;
    return {
      javaClass,
      counterpart: this.#namespace,
      recording: recordingOf(javaClass),
      sampleSize: 4,
      checks,
      omitted,
      differences,
      errors: { NoSuchElementException: "RangeError", UnsupportedOperationException: "TypeError" },
    };
  }

  #check(
    signature: string,
    args: Generator<unknown>[],
    reading: Reading,
    arrange: (given: Loose[]) => unknown[],
  ): Check {
    return {
      name: signature,
      generate: (random) => args.map((generate) => generate(random)),
      java: (...given) => reading.java(this.javaClass.call(signature, ...given.map(toJava))),
      ours: (...given) =>
        reading.ours(this.invoke(signature.split("(")[0], arrange(oursOf(signature, given)))),
    };
  }
}

function typesOf(signature: string): string[] {
  return signature.split(/[(,)]/).slice(1);
}

/** Makes a map or an iterator of a list where Java's parameter is one. */
function oursOf(signature: string, args: unknown[]): Loose[] {
  const types = typesOf(signature);
  return toOurs(args).map((value: Loose, index: number) => {
    if (value !== null && types[index] === "Map") return new HashedMap(value);
    return value !== null && types[index] === "Iterator" ? value.values() : value;
  });
}
