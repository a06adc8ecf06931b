/**
 * Time zones by name, and conversion between instants and wall-clock time.
 *
 * @module
 */
import { remember } from "../../internal/bounded_cache.ts";
import { checkString } from "../../internal/checks.ts";
import { quote } from "../../internal/quote.ts";
import { offsetFromMatch, OffsetTable } from "./_offset_table.ts";

const MAX_CACHED_NAMES = 1024;

/** Java's short ids, which only some engines know, each with the shortest IANA name of its zone. */
const SHORT_IDS = "ACT=Australia/Darwin AET=Australia/NSW AGT=America/Buenos_Aires ART=Egypt " +
  "AST=US/Alaska BET=Brazil/East BST=Asia/Dhaka CAT=Africa/Harare CNT=America/St_Johns " +
  "CST=US/Central CTT=PRC EAT=Africa/Nairobi ECT=Europe/Paris IET=US/East-Indiana " +
  "IST=Asia/Kolkata JST=Japan MIT=Pacific/Apia NET=Asia/Yerevan NST=NZ PLT=Asia/Karachi " +
  "PNT=US/Arizona PRT=America/Puerto_Rico PST=US/Pacific SST=Pacific/Guadalcanal VST=Asia/Saigon";

const OFFSET = /^(?:GMT|UTC?)?([+-])([01]?\d|2[0-3])(?::?([0-5]\d)(?::([0-5]\d))?)?$/i;

/** The rules of one time zone. Local time is counted in milliseconds since 1970-01-01T00:00. */
export class Zone {
  /** The name as Java's `TimeZone.getID()` gives it: `"PST"`, `"Asia/Kolkata"`, `"GMT+05:30"`. */
  readonly id: string;
  /** The `timeZone` to hand to `Intl`, or `null` for a bare offset. */
  readonly intlId: string | null;
  readonly #table: OffsetTable | null;
  readonly #fixedOffset: number;

  constructor(id: string, intlId: string | null, table: OffsetTable | null, fixedOffset = 0) {
    this.id = id;
    this.intlId = intlId;
    this.#table = table;
    this.#fixedOffset = fixedOffset;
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
}

const zones = /* @__PURE__ */ new Map<string, Zone>();
/** By upper-case name. Only names that the host knows get in, so it needs no limit. */
const tables = /* @__PURE__ */ new Map<string, OffsetTable>();
let hostZone: Zone | undefined;
let lastName: string | undefined;
let lastZone: Zone;

/**
 * Returns the zone with an IANA name, a Java short id or an offset, in any case. An absent name
 * gives the zone that the host had at the first such call. An unknown name is a `RangeError`.
 */
export function getZone(timeZone: string | null | undefined): Zone {
  if (timeZone == null) return hostZone ??= findHostZone();
  if (timeZone !== lastName) {
    lastZone = zones.get(timeZone) ??
      remember(zones, MAX_CACHED_NAMES, timeZone, createZone(timeZone));
    lastName = timeZone;
  }
  return lastZone;
}

function findHostZone(): Zone {
  const table = new OffsetTable(undefined);
  const { name } = table;
  if (name === "UTC") return getZone(name);
  if (/^(?!Etc\/Unk)[A-Z][^:]*$/.test(name ?? "")) return new Zone(name, name, table);
  // A TZ such as "JST-9" leaves the host with offsets but no usable name. `Date()` has "GMT+0900".
  return new Zone(getZone(/GMT.\d+/.exec(Date())![0]).id, null, table);
}

function createZone(name: string): Zone {
  checkString(name, "a time zone");
  const offset = OFFSET.exec(name);
  if (offset) {
    const [, sign, hours, minutes = "00", seconds = "00"] = offset;
    const id = `GMT${sign}${hours.padStart(2, "0")}:${minutes}${+seconds ? ":" + seconds : ""}`;
    return new Zone(id, null, null, offsetFromMatch(offset));
  }
  const key = name.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
  if (/^(UTC?|GMT|Z)$/.test(key)) return new Zone(key === "GMT" ? key : "UTC", "UTC", null);
  let table = tables.get(key);
  try {
    const alias = /^[A-Z]{3}$/.test(key) && SHORT_IDS.match(`${key}=(\\S+)`);
    if (!table) tables.set(key, table = new OffsetTable(alias ? alias[1] : name));
  } catch {
    throw new RangeError(
      `Cannot use time zone ${quote(name)}: ` +
        `expected a name such as "Europe/Berlin" or an offset such as "+05:30"`,
    );
  }
  return new Zone(table.name.toUpperCase() === key ? table.name : name, table.name, table);
}
