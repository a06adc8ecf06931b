/**
 * What a file in `suites/` declares. Suites also run outside Deno, against the built package, so
 * they import the library by its package name and use no host API.
 *
 * @module
 */
import type { Random } from "../testing/random.ts";
import type { JavaClass } from "./expression.ts";

/** Makes one argument. */
export type Generator<T> = (random: Random) => T;

/** A value, or the name of the error that was thrown (on Java's side, the name we should throw). */
export interface Outcome {
  value?: unknown;
  throws?: string;
  /** The simple name of Java's exception, or `"Hang"`. */
  exception?: string;
  errorOffset?: number;
}

/** One question put to both sides. Arguments are JSON values, bigints and any number. */
export interface Check<Args extends unknown[] = unknown[]> {
  /** Unique in its suite; usually the Java signature. */
  name: string;
  generate(random: Random): Args;
  /** Builds the Java expression, or an array of them. */
  java(...args: Args): unknown;
  ours(...args: Args): unknown;
  /** Arguments that every run and every recording includes. */
  fixed?: Args[];
  /** Set for a check with nothing to generate, such as a constant. */
  once?: boolean;
}

/** A call on which the two sides disagreed. */
export interface Mismatch {
  check: string;
  args: unknown[];
  java: Outcome;
  ours: Outcome;
}

/** The reasons that many differences share, by the word that stands for each on the page. */
export const REASONS = {
  documented: "Java's result contradicts its own documentation, and ours follows that.",
  types: "JavaScript has one number type, one kind of array, no `char` and no typed `null`.",
  objects: "JavaScript objects have no declared fields, no inherited `equals` and no JVM classes.",
  host: "Zone offsets, localized names and Unicode tables come from the host.",
  calendar: "The calendar is that of `Date`: Gregorian in all years and locales, until 275760.",
  misread: "Java misreads zone names that it printed itself.",
  input: "Readers accept ordinary input that Java refuses or garbles.",
  silence: "Where Java loses data or passes over a mistake in silence, we keep the data or throw.",
  limit: "A small input must not hang a program, or use up its memory or its stack.",
};

/** A deliberate difference from Java: a row of `docs/java-differences.md`, in Markdown. */
export interface Difference {
  input: string;
  java: string;
  ours: string;
  /** One of the reasons that many rows share. A row needs this, or `why`, or both. */
  reason?: keyof typeof REASONS;
  why?: string;
  /** The test file that pins our result, from the project root. */
  test: string;
  /**
   * Recognizes the difference among generated calls; omitted where no check can reach it. It must
   * look at both outcomes, so that a new fault on the same input still fails.
   */
  covers?(mismatch: Mismatch): boolean;
  /** Set where only the data of a host other than Deno causes it, so no recording shows it here. */
  onOtherHosts?: true;
}

/** The checks for one Java class. */
export interface Suite {
  javaClass: JavaClass;
  /** The module namespace or class that should have each public Java member by name. */
  counterpart: object;
  /** The recorded sample, from the project root: `"strings/testdata/string_utils.jsonl"`. */
  recording: string;
  /** Generated calls recorded per check. The default is 10. */
  sampleSize?: number;
  checks: Check[];
  /** Java members, by name or signature, that are absent or renamed here, each with the reason. */
  omitted?: Record<string, string>;
  /** Our error name for Java exceptions that the standard mapping in `judge.ts` lacks. */
  errors?: Record<string, string>;
  differences?: Difference[];
}

/** Declares a check, with the types of `java` and `ours` inferred from `generate`. */
export function check<Args extends unknown[]>(declaration: Check<Args>): Check {
  return declaration as Check;
}

/** Declares checks of static members whose counterpart has the same name and parameters. */
export class StaticChecks {
  readonly #javaClass: JavaClass;
  readonly #members: Record<string, unknown>;

  constructor(javaClass: JavaClass, counterpart: object) {
    this.#javaClass = javaClass;
    this.#members = counterpart as Record<string, unknown>;
  }

  /** A method, with one generator for the whole argument list. */
  method(signature: string, generate: Generator<unknown[]>, ...fixed: unknown[][]): Check {
    return {
      name: signature,
      generate,
      fixed,
      java: (...args) => this.#javaClass.call(signature, ...args),
      ours: (...args) => this.#invoke(signature, args),
    };
  }

  /** A method whose last argument is an array in Java and rest parameters here. */
  varargs(signature: string, generate: Generator<unknown[]>, ...fixed: unknown[][]): Check {
    return {
      ...this.method(signature, generate, ...fixed),
      ours: (...args) => this.#invoke(signature, [...args.slice(0, -1), ...args.at(-1) as []]),
    };
  }

  /** A constant. */
  field(name: string): Check {
    return {
      name,
      once: true,
      generate: () => [],
      java: () => this.#javaClass.field(name),
      ours: () => this.#members[name],
    };
  }

  #invoke(signature: string, args: unknown[]): unknown {
    const method = this.#members[signature.slice(0, signature.indexOf("("))];
    return Reflect.apply(method as () => unknown, this.#members, args);
  }
}
