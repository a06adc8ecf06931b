/**
 * Compares the zone rules with Temporal's transitions. Only listing them needs Temporal.
 *
 * @module
 */
import { getZone } from "../../internal/zone/zone.ts";
import { Random } from "./random.ts";

/** A change of offset, with what Temporal says about it. */
export interface Transition {
  name: string;
  at: number;
  before: number;
  after: number;
  /** Local times at the edges of the gap or overlap, each with its instant by both rules. */
  locals: [local: number, later: number, earlier: number][];
}

type Method = "offsetAt" | "toEpoch" | "toEarlierEpoch";
type Lookup = [name: string, method: Method, input: number, expected: number];

/** The outcome of {@linkcode checkTransitions}. */
export interface Report {
  lookups: number;
  failures: string[];
  /** How many transitions were left out because this host's zone data lacks them, by zone. */
  otherData: Record<string, number>;
}

/** Lists a zone's changes of offset from the start of one year to the end of another. */
export function listTransitions(name: string, firstYear: number, lastYear: number): Transition[] {
  const zoned = (millis: number, zone: string): Temporal.ZonedDateTime =>
    Temporal.Instant.fromEpochMilliseconds(millis).toZonedDateTimeISO(zone);
  const transitions: Transition[] = [];
  let next = zoned(Date.UTC(firstYear, 0) - 1, name).getTimeZoneTransition("next");
  for (; next && next.year <= lastYear; next = next.getTimeZoneTransition("next")) {
    const at = next.epochMilliseconds;
    const before = zoned(at - 1, name).offsetNanoseconds / 1e6;
    const after = next.offsetNanoseconds / 1e6;
    if (before === after) continue;
    const edges = [at + before - 1, at + before, at + after - 1, at + after];
    const locals = edges.map((local): [number, number, number] => {
      const instant = (disambiguation: "later" | "compatible"): number =>
        zoned(local, "UTC").toPlainDateTime().toZonedDateTime(name, { disambiguation })
          .epochMilliseconds;
      return [local, instant("later"), instant("compatible")];
    });
    transitions.push({ name, at, before, after, locals });
  }
  return transitions;
}

/**
 * Looks up every side of every transition, all zones mixed in one shuffled order. With
 * `allowsOtherData`, a transition that the host's own clock display does not show is only counted.
 */
export function checkTransitions(transitions: Transition[], allowsOtherData: boolean): Report {
  const report: Report = { lookups: 0, failures: [], otherData: {} };
  const lookups: Lookup[] = [];
  for (const { name, at, before, after, locals } of transitions) {
    if (allowsOtherData && !(hostShows(name, at - 1, before) && hostShows(name, at, after))) {
      report.otherData[name] = (report.otherData[name] ?? 0) + 1;
      continue;
    }
    lookups.push([name, "offsetAt", at - 1, before]);
    lookups.push([name, "offsetAt", at, after], [name, "offsetAt", at + 1, after]);
    for (const [local, later, earlier] of locals) {
      lookups.push([name, "toEpoch", local, later], [name, "toEarlierEpoch", local, earlier]);
    }
  }
  const random = new Random(1);
  while (lookups.length > 0) {
    const index = random.int(0, lookups.length - 1);
    const [name, method, input, expected] = lookups[index];
    lookups[index] = lookups[lookups.length - 1];
    lookups.pop();
    const actual = getZone(name)[method](input);
    if (actual !== expected) {
      report.failures.push(`${name} ${method}(${input}) is ${actual}, not ${expected}`);
    }
    report.lookups++;
  }
  return report;
}

const clocks = new Map<string, Intl.DateTimeFormat>();

/** Returns whether the time of day that `Intl` prints for an instant fits an offset. */
function hostShows(name: string, millis: number, offset: number): boolean {
  if (!clocks.has(name)) {
    clocks.set(name, new Intl.DateTimeFormat("en-GB", { timeZone: name, timeStyle: "medium" }));
  }
  return clocks.get(name)!.format(millis) === new Date(millis + offset).toISOString().slice(11, 19);
}

/** Returns the ids that each name gives, or its error, as spelled and in both other cases. */
export function describeNames(names: string[]): string[] {
  return names.flatMap((name) => [name, name.toLowerCase(), name.toUpperCase()]).map((name) => {
    try {
      const { id, intlId } = getZone(name);
      return `${name}: ${id}, ${intlId}`;
    } catch (error) {
      return `${name}: ${error}`;
    }
  });
}
