import { checkType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { STATE } from "../../../internal/state.ts";
import { listEntries, readIdentity } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { AbstractMap } from "../_base/map.ts";
import { edit, read, type State } from "../_base/state.ts";
import type { Entries, HashOptions } from "../_base/types.ts";
import { Expiring } from "../_stores/expiring.ts";

/** Returns when a new entry ends, in epoch milliseconds. A negative time or `Infinity` is never. */
export type ExpirationPolicy<K, V> = (key: K, value: V) => number;

/**
 * A map whose entries end some time after they were set, by `Date.now()`. It has no timer: each use
 * drops all that is due. Keys match by value.
 *
 * @example
 * ```ts
 * import { PassiveExpiringMap } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const sessions = new PassiveExpiringMap<string, string>(30 * 60_000).set("f3a9", "editor");
 *
 * assertEquals(sessions.get("f3a9"), "editor");
 * ```
 */
export class PassiveExpiringMap<K, V> extends AbstractMap<K, V, Expiring<K, V>> {
  /** @ignore */
  declare readonly [STATE]: State<Expiring<K, V>> & { timeToLive: unknown };

  /**
   * `timeToLive` is in milliseconds, or a function that gives each entry its end. With a negative
   * one nothing ends, and with 0 everything at once. Each of `entries` may have its own end in epoch
   * milliseconds as a third element.
   *
   * @throws {RangeError} If a time is `NaN`.
   */
  constructor(
    timeToLive: number | ExpirationPolicy<K, V> = -1,
    entries?: Nullable<Iterable<readonly [key: K, value: V, expires?: number]>>,
    options?: Nullable<HashOptions>,
  ) {
    super(new Expiring(readIdentity(options), policyOf(timeToLive)));
    this[STATE].timeToLive = timeToLive;
    for (const entry of listEntries(entries as Nullable<Entries<K, V>>)) {
      const [key, value, expires] = entry as readonly [K, V, number?];
      edit(this).set(key, value, expires === undefined ? expires : readTime(expires, "expires"));
    }
  }

  /** @ignore */
  "~recipe"(): Recipe {
    const args = () => {
      const table = read(this).current();
      const entries = Array.from(table.entries(), ([key, it]) => [key, it.value, it.expires]);
      return [this[STATE].timeToLive, entries, { identity: table.identity }];
    };
    return { type: PassiveExpiringMap, name: "PassiveExpiringMap", args };
  }
}

function policyOf<K, V>(timeToLive: number | ExpirationPolicy<K, V>): ExpirationPolicy<K, V> {
  if (typeof timeToLive === "function") {
    return (key, value) => readTime(timeToLive(key, value), "the policy's result");
  }
  const millis = readTime(timeToLive, "timeToLive");
  return () => Date.now() + millis;
}

function readTime(millis: number, name: string): number {
  if (Number.isNaN(checkType(millis, name, "number"))) {
    throw new RangeError(`Cannot use NaN as ${name}: expected milliseconds`);
  }
  return millis < 0 ? Infinity : millis;
}
