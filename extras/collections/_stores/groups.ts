import { batch, type Undoable, undoOnError } from "./batch.ts";
import type { SetStore } from "./store.ts";
import { Table } from "./table.ts";

/**
 * The values of one key.
 *
 * @internal
 */
export interface Group<V> extends Omit<SetStore<V>, "clear"> {
  /** Takes back the last `add`, which returned `handle`. */
  drop(handle: unknown): unknown;
}

/**
 * The groups, none of which is empty, and the sum of their sizes. Only `put` can be taken back.
 *
 * @internal
 */
export class Groups<K, V, G extends Group<V>> implements Undoable {
  readonly table: Table<K, G>;
  total = 0;
  undo: Undoable["undo"] = undefined;
  private readonly groupType: new (identity: boolean) => G;

  constructor(groupType: new (identity: boolean) => G, identity: boolean) {
    this.table = new Table(identity);
    this.groupType = groupType;
  }

  /** Adds `value` to those of `key`, and returns whether it is one more. */
  put(key: K, value: V): boolean {
    const { table } = this;
    const group = table.get(key) ?? new this.groupType(table.identity);
    const before = group.size;
    const valueHandle = group.add(value);
    if (group.size === before) return false;
    const keyHandle = before === 0 ? table.set(key, group) : undefined;
    this.total++;
    this.undo?.push(() => {
      group.drop(valueHandle);
      if (before === 0) table.drop(keyHandle);
      this.total--;
    });
    return true;
  }

  /** Removes `value` from those of `key` once, and returns whether it was there. */
  removeMapping(key: K, value: V): boolean {
    const { table } = this;
    const group = table.get(key);
    // The key is looked up before the value goes, because that may throw.
    const handle = group?.size === 1 ? table.handleOf(key) : undefined;
    if (!group?.delete(value)) return false;
    if (group.size === 0) table.drop(handle);
    this.total--;
    return true;
  }

  /** Runs a {@linkcode batch} that either adds some of `values` to `key` or removes some. */
  batchValues(key: K, values: V[], change: () => void): void {
    batch(this.table, [key], () => {
      const group = this.table.get(key);
      if (group) batch(group, values, change);
      else undoOnError(this, change);
    });
  }
}
