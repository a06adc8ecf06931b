/**
 * Generators of number patterns, values and the texts that nearly match them.
 *
 * @module
 */
import type { Random } from "../../../testing/random.ts";

/** Locales whose number symbols are the same in Java and in every host's `Intl`. */
export const LOCALES = [
  ...["en-US", "en-US", "de-DE", "de-DE", "fr-FR", "en-GB", "es-ES", "it-IT", "nl-NL", "sv-SE"],
  ...["pt-BR", "tr-TR", "ja-JP", "hi-IN", "de-AT", "pl-PL", "ar-EG", "fa-IR", "en", "de"],
];

const AFFIXES = ["", "", "", "", "", "%", "‰", "¤", "¤¤ ", "-", "+", " kg", "'#'", "''", "(", "x"];

/** A pattern for `DecimalFormat`, now and then malformed. */
export function numberPattern(random: Random): string {
  if (random.chance(0.08)) return random.array(1, 6, () => random.pick("##00,.;'%-a")).join("");
  const some = (digit: string, most: number): string => digit.repeat(random.int(0, most));
  const whole = random.chance(0.4)
    ? random.pick(["#,##0", "#,###", "#,##,##0", "#,#00", "0,000", "#,####"])
    : some("#", 3) + some("0", 3) || "0";
  const number = whole + (random.chance(0.7) ? `.${some("0", 3)}${some("#", 3)}` : "") +
    (random.chance(0.15) ? `E0${some("0", 2)}` : "");
  const subpattern = (): string => random.pick(AFFIXES) + number + random.pick(AFFIXES);
  return random.chance(0.8) ? subpattern() : `${subpattern()};${subpattern()}`;
}

/** A double, often a tie when it is rounded, or at the edge of an integer type. */
export function double(random: Random): number {
  return random.pick([1, 1, -1]) * random.pick([
    () => random.int(0, 200),
    () => random.int(0, 10 ** random.int(1, 12)),
    () => 2 ** random.pick([7, 15, 31]) + random.int(-1, 1),
    () => Number(`${random.int(0, 10 ** random.int(0, 6))}5e-${random.int(1, 7)}`),
    () => random.int(0, 1e6) / 100,
    () => random.int(0, 999) / 2 ** random.int(1, 6),
    () => random.next() * 10 ** random.int(-8, 13),
    () => random.pick([0, NaN, Infinity, 1e-50, 1e300, 3.5e38, 1e21, 0.9995, 999.9999]),
  ])();
}

/** An integer of up to 30 digits, often at the edge of `long` or of the safe integers. */
export function bigInteger(random: Random): bigint {
  return random.pick([1n, -1n]) *
    (random.chance(0.4)
      ? 2n ** random.pick([53n, 63n]) + BigInt(random.int(-2, 2))
      : BigInt(random.array(1, 30, () => random.pick("0123456789059")).join("")));
}

/** The text of a `BigDecimal`, often with more digits than a double has. */
export function bigDecimal(random: Random): string {
  return `${bigInteger(random)}E${random.int(-32, 4)}`;
}

/** `text`, or half of the time `text` with a slip or two. */
export function misspelled(random: Random, text: string): string {
  const slips = [..."0159,,..-+ E%$€\u00a0٣∞x", "", "", "", "00", "E2", "E-2", ".0", ".5", "NaN"];
  while (random.chance(0.4)) {
    const at = random.pick([0, text.length, random.int(0, text.length)]);
    text = text.slice(0, at) + random.pick(slips) + text.slice(at + random.int(0, 1));
  }
  return text;
}
