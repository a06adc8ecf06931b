/**
 * Uses a million different patterns, zones and locales, and fails if the heap keeps growing.
 *
 * @module
 */
import { removeAll } from "@commons-ts/lang/strings";
import { CharSet } from "@commons-ts/lang/strings/chars";
import { FastDateFormat, formatDuration } from "@commons-ts/lang/time";

const COUNT = 1_000_000;

/** A leak of even one short string per key would exceed this at a million keys. */
const MAX_GROWTH_BYTES = 8 * 2 ** 20;

const collectGarbage = (globalThis as unknown as { gc(): void }).gc;

/** Spells a zone's name in one of its millions of mixtures of case. */
function zoneName(index: number): string {
  let bit = 0;
  return "america/argentina/buenos_aires"
    .replace(/[a-z]/g, (letter) => index >> bit++ & 1 ? letter.toUpperCase() : letter);
}

function roundTrip(pattern: string, timeZone: string, locale: string, instant = 0): void {
  const format = FastDateFormat.getInstance(pattern, { timeZone, locale });
  format.parse(format.format(instant));
}

const JOBS: Record<string, (index: number) => unknown> = {
  "date patterns": (i) => roundTrip(`'#${i}' yyyy-MM-dd`, "UTC", "en"),
  "zone names": (i) => roundTrip("HH:mm", zoneName(i), "en"),
  "locales": (i) => roundTrip("yyyy-MM-dd", "UTC", `de-x-${i}`),
  "locales that are asked for names": (i) => i % 100 || roundTrip("MMM w", "UTC", `de-x-${i}`),
  "instants far apart": (i) =>
    i % 10 || roundTrip("HH", "Europe/Berlin", "en", (i - COUNT / 2) * 8e9),
  "duration patterns": (i) => formatDuration(i, `'${i}' HH:mm`),
  "regular expressions": (i) => removeAll("a", `a${i}`),
  "character sets": (i) => CharSet.getInstance(`a-z${i}`),
};

function heapSize(): number {
  // V8 keeps every regular expression that it has compiled until the second collection.
  collectGarbage();
  collectGarbage();
  return Deno.memoryUsage().heapUsed;
}

for (const [name, job] of Object.entries(JOBS)) {
  const before = heapSize();
  for (let i = 0; i < COUNT; i++) job(i);
  const growth = heapSize() - before;
  console.log(`${(growth / 2 ** 20).toFixed(1).padStart(6)} MiB kept: ${name}`);
  if (growth > MAX_GROWTH_BYTES) Deno.exitCode = 1;
}
