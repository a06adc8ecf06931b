import { wrongType } from "../../internal/checks.ts";

/**
 * Returns `options`, or none if they are absent. Java passes a zone or a locale in this place, and
 * either is a `TypeError` because it would otherwise be ignored without a word.
 */
export function checkOptions<T extends object>(options: T | null | undefined): Partial<T> {
  if (options == null) return {};
  if (typeof options === "object" && !(options instanceof Intl.Locale)) return options;
  throw wrongType(options, "options", "{ timeZone, locale }");
}
