/**
 * Time zones by name, and conversion between instants and wall-clock time.
 *
 * @module
 */
import { ownKey, remember } from "../bounded_cache.ts";
import { checkString } from "../checks.ts";
import { quote } from "../quote.ts";
import { intlSource, offsetFromMatch, temporalHostName, temporalSource } from "./offset_source.ts";
import { OffsetTable } from "./offset_table.ts";
import { SHORT_IDS } from "./short_ids.ts";

const MAX_CACHED_NAMES = 1024;

const UTC_NAMES = ["UTC", "UT", "GMT", "Z"];
const OFFSET = /^(?:GMT|UTC?)?([+\u2212-])([01]?\d|2[0-3])(?::?([0-5]\d)(?::([0-5]\d))?)?$/i;

/** The rules of one time zone. Local time is counted in milliseconds since 1970-01-01T00:00. */
export class Zone {
  /** The name as Java's `TimeZone.getID()` gives it: `"PST"`, `"Asia/Kolkata"`, `"GMT+05:30"`. */
  readonly id: string;
  readonly #intlId: string | null | (() => string);
  readonly #table: OffsetTable | null;
  readonly #fixedOffset: number;

  constructor(
    id: string,
    intlId: string | null | (() => string),
    table: OffsetTable | null,
    fixedOffset = 0,
  ) {
    this.id = id;
    this.#intlId = intlId;
    this.#table = table;
    this.#fixedOffset = fixedOffset;
    // Vue leaves a frozen object alone; behind its proxy the private fields would be out of reach.
    Object.freeze(this);
  }

  /** The `timeZone` to hand to `Intl`, or `null` for a bare offset. Reading it may load `Intl`. */
  get intlId(): string | null {
    return typeof this.#intlId === "function" ? this.#intlId() : this.#intlId;
  }

  /** Returns the milliseconds to add to an instant to get local time. */
  offsetAt(epochMillis: number): number {
    return this.#table === null ? this.#fixedOffset : this.#table.offsetAt(epochMillis);
  }

  /**
   * Returns the instant of a local time as Java's `Calendar` does: a repeated time is its later
   * occurrence, and a skipped time moves forward by the length of the gap. It checks no range.
   */
  toEpoch(localMillis: number): number {
    return localMillis -
      (this.#table === null ? this.#fixedOffset : this.#table.offsetAtLocal(localMillis));
  }

  /** Like {@linkcode Zone.toEpoch}, but a repeated time is its earlier occurrence, as in `java.time`. */
  toEarlierEpoch(localMillis: number): number {
    return localMillis -
      (this.#table === null ? this.#fixedOffset : this.#table.offsetAtLocal(localMillis, true));
  }
}

const zones = /* @__PURE__ */ new Map<string, Zone>();
/** By upper-case name. Only names that the host knows get in, so it needs no limit. */
const tables = /* @__PURE__ */ new Map<string, OffsetTable>();
let hostZone: Zone | undefined;
let lastName: string | undefined;
let lastZone: Zone;

/**
 * Returns the zone with an IANA name, a Java short id or an offset, in any case. An absent name
 * gives the zone that the host had at the first such call.
 *
 * @throws {RangeError} If the name is unknown.
 */
export function getZone(timeZone: string | null | undefined): Zone {
  if (timeZone == null) return hostZone ??= findHostZone();
  if (timeZone !== lastName) {
    lastZone = zones.get(timeZone) ??
      remember(zones, MAX_CACHED_NAMES, timeZone, createZone(ownKey(timeZone)));
    lastName = timeZone;
  }
  return lastZone;
}

function findHostZone(): Zone {
  const temporalName = temporalHostName();
  if (temporalName) return getZone(temporalName);
  const source = intlSource(undefined);
  const { name } = source;
  if (name === "UTC") return getZone(name);
  const table = new OffsetTable(source);
  if (/^(?!Etc\/Unk)[A-Z][^:]*$/.test(name ?? "")) return new Zone(name, name, table);
  // A TZ such as "JST-9" leaves the host with offsets but no usable name. `Date()` has "GMT+0900".
  const [offset] = /GMT.\d+/.exec(Date())!;
  return offset === "GMT+0000" ? getZone("UTC") : new Zone(getZone(offset).id, null, table);
}

function createZone(name: string): Zone {
  checkString(name, "a time zone");
  // A region skips the regular expression, whose first use adds half a millisecond to a cold start.
  const offset = name.includes("/") ? null : OFFSET.exec(name);
  if (offset) {
    const [, sign, hours, minutes = "00", seconds = "00"] = offset;
    const size = `${hours.padStart(2, "0")}:${minutes}${+seconds ? ":" + seconds : ""}`;
    return new Zone(`GMT${sign === "+" ? "+" : "-"}${size}`, null, null, offsetFromMatch(offset));
  }
  // A few letters such as the dotless i have ASCII capitals, but spell no zone.
  const capitals = name.toUpperCase();
  const key = capitals.toLowerCase() === name.toLowerCase() ? capitals : name;
  if (UTC_NAMES.includes(key)) return new Zone(key === "GMT" ? key : "UTC", "UTC", null);
  const table = tables.get(key) ?? createTable(SHORT_IDS[key] ?? name);
  tables.set(key, table);
  const { intlName, name: hostName } = table.source;
  // Only `Intl` corrects the case of a name, so that the id is the same on a host without Temporal.
  const isCorrected = name !== hostName && !SHORT_IDS[key] && intlName().toUpperCase() === key;
  return new Zone(isCorrected ? intlName() : name, intlName, table);
}

function createTable(name: string): OffsetTable {
  try {
    return new OffsetTable(temporalSource(name) ?? intlSource(name));
  } catch {
    throw new RangeError(
      `Cannot use time zone ${quote(name)}: ` +
        `expected a name such as "Europe/Berlin" or an offset such as "+05:30"`,
    );
  }
}
