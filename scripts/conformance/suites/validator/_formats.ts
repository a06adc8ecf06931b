/**
 * Checks of the overloads that take a pattern, a locale or a zone, which are one options object here.
 *
 * @module
 */
import type { FormatOptions } from "@commons-ts/lang/extras/validator";
import type { Random } from "../../../testing/random.ts";
import type { Check } from "../../suite.ts";
import { invoke, type Receiver } from "./_routines.ts";

/** Java's types for the options of one overload. */
export type Overload = ("String" | "Locale" | "TimeZone")[];

/** The arguments of such a check. */
export type FormatCall = [
  settings: unknown[],
  value: unknown,
  pattern: string | null,
  locale: string,
  timeZone: string,
];

/** Every overload without a zone. */
export const OVERLOADS: Overload[] = [[], ["Locale"], ["String"], ["String", "Locale"]];

/** Returns the options of a call. */
export function optionsOf([, , pattern, locale, timeZone]: unknown[]): FormatOptions {
  return { pattern, locale, timeZone } as FormatOptions;
}

/** What an overload's check generates, and how each side takes the first argument. */
export interface Subject {
  on: Receiver;
  /** The method's name and first parameter, as in `"validate(String"`. */
  start: string;
  options(random: Random): [pattern: string | null, locale: string, timeZone: string];
  value(random: Random, validator: object, options: FormatOptions): unknown;
  toJava?(value: unknown): unknown;
  toOurs?(value: unknown): unknown;
  fixed?: FormatCall[];
}

/** Checks each overload. What one does not take is the default of the bridge's JVM. */
export function overloads(subject: Subject, list: Overload[]): Check[] {
  const { on, start, toJava = (x) => x, toOurs = (x) => x } = subject;
  return list.map((types) => {
    const name = `${[start, ...types]})`;
    return {
      name,
      fixed: types === list.at(-1) ? subject.fixed ?? [] : [],
      generate(random): FormatCall {
        const [pattern, locale, timeZone] = subject.options(random);
        const call: FormatCall = [
          on.generate(random),
          null,
          types.includes("String") ? pattern : null,
          types.includes("Locale") ? locale : "en-US",
          types.includes("TimeZone") ? timeZone : "UTC",
        ];
        call[1] = subject.value(random, on.ours(...call[0]), optionsOf(call));
        return call;
      },
      java(settings, value, pattern, locale, timeZone): unknown {
        const byType = { String: pattern, Locale: locale, TimeZone: timeZone };
        return on.java(...settings as []).call(
          name,
          toJava(value),
          ...types.map((type) => byType[type]),
        );
      },
      ours: (...call) =>
        invoke(on.ours(...call[0] as []), name, [toOurs(call[1]), optionsOf(call)]),
    };
  });
}

/** Returns what `print` gives, or a stand-in if the pattern is malformed. */
export function printedOr(standIn: string, print: () => unknown): string {
  try {
    return print() as string;
  } catch {
    return standIn;
  }
}
