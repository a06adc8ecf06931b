/**
 * Generators of date patterns, instants and the texts that nearly match them.
 *
 * @module
 */
import type { Random } from "../../../testing/random.ts";

/** Locales whose short and medium forms are the same in Java and in `Intl`. */
export const DATE_LOCALES = ["en-US", "en-US", "de-DE", "fr-FR", "ja-JP", "it-IT", "sv-SE"];

/** Zones with summer time, an odd offset, or neither. */
export const ZONES = ["UTC", "Europe/Berlin", "America/New_York", "Asia/Kolkata", "GMT-03:30"];

const DATES = [
  ..."yyyy-MM-dd yyyyMMdd dd.MM.yyyy d.M.yy MM/dd/yy yyMMdd M/d/y yyyy-DDD MM/yyyy ddMMMyyyy".split(
    " ",
  ),
  ...["d MMM yyyy", "EEE, d MMMM yyyy", "yyyy-MM-dd G", "YYYY-'W'ww-u", "d 'o''f' LLLL yyyy"],
];
const TIMES = [
  ..."HH:mm HHmmss H:m:s.SSS kk:mm HH:mmXXX HHmmX HH:mmXX".split(" "),
  ...["h:mm a", "KK:mm a", "HH:mm a", "HH:mm Z", "HH:mm ZZ"],
];

/** A pattern for `SimpleDateFormat`, now and then absent or malformed. */
export function datePattern(random: Random): string | null {
  if (random.chance(0.03)) return random.pick([null, "", " ", "yyyy-qq", "'yyyy"]);
  const [date, time] = [random.pick(DATES), random.pick(TIMES)];
  return random.pick([date, date, date, time, `${date} ${time}`, `${date}'T'${time}`]);
}

/** An instant from 1990 to 2025, often near the turn of a month or year, or a change of the clocks. */
export function instant(random: Random): number {
  const year = random.int(1990, 2025);
  const [month, day] = random.pick([[0, 1], [2, 1], [2, 28], [9, 28], [
    random.int(0, 11),
    random.int(1, 28),
  ]]);
  return Date.UTC(year, month, day) + random.int(-4, 4) * 86_400_000 +
    random.pick([0, random.int(0, 23) * 3_600_000, random.int(0, 86_399_999)]);
}

/** An instant, and another that is from a millisecond to a year away. */
export function instants(random: Random): [number, number] {
  const first = instant(random);
  return [first, first + random.pick([-1, 1]) * random.int(0, 2 ** random.int(0, 35))];
}

/** `text`, or half of the time `text` with a slip or two. */
export function mistyped(random: Random, text: string): string {
  const slips = [..."0123456789 \t-/.:x٣", "", "", ""];
  while (random.chance(0.4)) {
    const at = random.pick([text.length, ...random.array(4, 4, () => random.int(0, text.length))]);
    text = text.slice(0, at) + random.pick(slips) + text.slice(at + random.pick([0, 1, 1]));
  }
  return random.chance(0.05) ? text.toLowerCase() : text;
}
