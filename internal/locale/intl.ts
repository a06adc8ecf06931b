/**
 * The one place where a locale's texts are asked of `Intl`.
 *
 * @module
 */
import { memo } from "./memo.ts";

/** The locale that stands in for one that the host lacks. */
const FALLBACK = "en-US";

/** What CLDR's root locale calls January. */
const PLACEHOLDER_MONTH = "M01";

/** Returns whether the host has names for a locale. Some claim locales that they have none for. */
export function hostHasNames(tag: string): boolean {
  return /^en\b/.test(tag) ||
    memo(["has names", tag], () =>
      Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0 &&
      createFormat(tag, { month: "long" }).format(0) !== PLACEHOLDER_MONTH);
}

/** Returns the locale whose names are used for `tag`: itself, or English if the host has none. */
export function namingTag(tag: string): string {
  return hostHasNames(tag) ? tag : FALLBACK;
}

/** Returns a Gregorian format with ASCII digits, in UTC unless `options` has a zone. */
export function intlFormat(tag: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return createFormat(namingTag(tag), options);
}

/** Returns a function that prints one part of an instant, or `""` if the locale leaves it out. */
export function partReader(
  tag: string,
  type: Intl.DateTimeFormatPartTypes,
  options: Intl.DateTimeFormatOptions,
): (epochMillis: number) => string {
  const format = intlFormat(tag, options);
  return (epochMillis) =>
    format.formatToParts(epochMillis).find((part) => part.type === type)?.value ?? "";
}

function createFormat(tag: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(tag, {
    timeZone: "UTC",
    calendar: "gregory",
    numberingSystem: "latn",
    ...options,
  });
}
