import { deepEquals } from "../../../builder/values.ts";
import { wrongType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { STATE } from "../../../internal/state.ts";
import { listEntries } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { AbstractMap } from "../_base/map.ts";
import { changed, edit, read } from "../_base/state.ts";
import { batch } from "../_stores/batch.ts";
import { Converted } from "../_stores/converted.ts";
import { Table } from "../_stores/table.ts";
import { MultiKey } from "./multi_key.ts";

/**
 * A map whose keys have several parts, which match by value. Its methods take the parts one after
 * another, or one {@linkcode MultiKey}.
 *
 * @example
 * ```ts
 * import { MultiKeyMap } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const labels = new MultiKeyMap<[name: string, locale: string], string>();
 * labels.set("title", "de", "Titel").set("title", "fr", "Titre");
 *
 * assertEquals(labels.get("title", "fr"), "Titre");
 * labels.removeAll("title");
 * assertEquals(labels.size, 0);
 * ```
 */
export class MultiKeyMap<Keys extends readonly [unknown, unknown, ...unknown[]], V>
  extends AbstractMap<MultiKey<Keys>, V, Converted<MultiKey<Keys>, Keys, V>> {
  /** Starts with `entries`, whose keys are each a `MultiKey` or an array of the parts. */
  constructor(entries?: Nullable<Iterable<readonly [MultiKey<Keys> | Keys, V]>>) {
    super(new Converted(new Table(), (key) => partsOf([key]), (parts) => new MultiKey(...parts)));
    for (const [key, value] of listEntries(entries)) {
      edit(this).inner.set(partsOf([Array.isArray(key) ? new MultiKey(...key) : key]), value);
    }
  }

  /** Returns the value of the key, or `undefined` if there is none. */
  override get(...key: Keys | [key: MultiKey<Keys>]): V | undefined {
    return read(this).inner.get(partsOf(key));
  }

  /** Returns whether the key has an entry. */
  override has(...key: Keys | [key: MultiKey<Keys>]): boolean {
    return read(this).inner.has(partsOf(key));
  }

  /** Gives the key a value, which is the last argument. */
  override set(...entry: [...Keys, value: V] | [key: MultiKey<Keys>, value: V]): this {
    const value = entry.pop() as V;
    edit(this).inner.set(partsOf(entry), value);
    changed(this);
    return this;
  }

  /** Removes the entry of the key, and returns whether there was one. */
  override delete(...key: Keys | [key: MultiKey<Keys>]): boolean {
    const found = edit(this).inner.delete(partsOf(key));
    if (found) changed(this);
    return found;
  }

  /** Removes each entry whose key starts with these parts, and returns whether there was one. */
  removeAll(...prefix: [first: Keys[0], ...rest: Keys[number][]]): boolean {
    if (prefix.length === 0) throw wrongType(undefined, "prefix", "at least one part of a key");
    const before = this.size;
    const chosen = [...this.keys()]
      .filter((key) => deepEquals(prefix, key.getKeys().slice(0, prefix.length)));
    batch(this, chosen, () => chosen.forEach((key) => this.delete(key)));
    return this.size < before;
  }

  /** @ignore */
  "~recipe"(): Recipe {
    const args = () => [[...read(this).inner.entries()]];
    return { type: MultiKeyMap, name: "MultiKeyMap", args };
  }
}

function partsOf<Keys>(args: readonly unknown[]): Keys {
  if (args.length > 1) return args as Keys;
  if (args[0] instanceof MultiKey) return args[0][STATE].keys as Keys;
  throw wrongType(args[0], "key", "a MultiKey, or two or more parts");
}
