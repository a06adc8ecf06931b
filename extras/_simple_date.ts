import type { DateInput } from "../time/date_input.ts";
import { SimpleDateFormat } from "../time/format/_simple_date_format.ts";

/** Returns a function that prints as `SimpleDateFormat` does. */
export function simpleDateFormat(
  pattern: string,
  options: { locale: string; timeZone: string | null },
): (date: DateInput) => string {
  return new SimpleDateFormat(pattern, options).format;
}
