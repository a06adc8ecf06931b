import type { CollectionIterator } from "../_base/types.ts";
import { batch, type Batching } from "./batch.ts";
import type { SetStore } from "./store.ts";
import { Table } from "./table.ts";

/**
 * An item of a {@linkcode Listed}.
 *
 * @internal
 */
export interface Member<T> {
  readonly item: T;
  handle: unknown;
  isPresent: boolean;
}

/**
 * A table of items beside an array of them.
 *
 * @internal
 */
export class Listed<T> implements SetStore<T>, Batching<T> {
  readonly table: Table<T, Member<T>>;
  members: Member<T>[] = [];

  constructor(identity: boolean) {
    this.table = new Table(identity);
  }

  get size(): number {
    return this.table.size;
  }

  has(item: T): boolean {
    return this.table.has(item);
  }

  add(item: T): void {
    if (this.table.has(item)) return;
    const member: Member<T> = { item, handle: null, isPresent: true };
    member.handle = this.table.set(item, member);
    this.members.push(member);
  }

  delete(item: T): boolean {
    const index = this.indexOf(item);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  clear(): void {
    this.removeWhere(() => true);
  }

  "~batch"(items: T[], change: () => void): void {
    batch(this.table, items, change);
  }

  /** Goes over a copy of the array, so that a removal makes a loop skip nothing. */
  *keys(): CollectionIterator<T> {
    for (const member of [...this.members]) if (member.isPresent) yield member.item;
  }

  indexOf(item: T): number {
    const member = this.table.get(item);
    return member ? this.members.indexOf(member) : -1;
  }

  /** Adds those of `items` that are new, and moves them to `index` together. */
  insert(index: number, items: T[]): void {
    const { members, size } = this;
    batch(this, items, () => items.forEach((item) => this.add(item)));
    if (members.length === size + 1) {
      members.splice(index, 0, members.pop()!);
    } else if (members.length > size) {
      this.members = members.slice(0, index)
        .concat(members.slice(size), members.slice(index, size));
    }
  }

  removeAt(index: number): T {
    const [member] = this.members.splice(index, 1);
    this.forget(member);
    return member.item;
  }

  /** Asks about every item first, and then removes the chosen ones in one pass. */
  removeWhere(isChosen: (item: T) => unknown): void {
    for (const member of this.members.filter(({ item }) => isChosen(item))) this.forget(member);
    this.members = this.members.filter((member) => member.isPresent);
  }

  private forget(member: Member<T>): void {
    this.table.drop(member.handle);
    member.isPresent = false;
  }
}
