import { type Comparator, compareNatural } from "../../../internal/natural_order.ts";
import { badOrder } from "../_base/checks.ts";
import type { Undoable } from "./batch.ts";

const MOST_KEYS = 64;
/** Well below half, so that adding and removing one key cannot split and merge in turn. */
const FEWEST_KEYS = 16;

/**
 * A leaf has keys and their values. A branch has children, and the last key below each of them.
 *
 * @internal
 */
export interface Node<K, V> {
  keys: K[];
  items: (V | Node<K, V>)[];
  readonly isLeaf: boolean;
  parent: Node<K, V> | undefined;
  /** The number of keys in the leaves below. */
  size: number;
}

/**
 * A B+ tree that counts its keys, so that it finds an entry by key or by rank in logarithmic time.
 * A million keys make it four levels deep, in whatever order they come.
 *
 * The finders return a leaf and leave the place within it in `index`, which spares an allocation.
 *
 * @internal
 */
export class Tree<K, V> implements Undoable {
  index = 0;
  /** Grows whenever keys move, which tells an iterator to find its place again. */
  version = 0;
  undo: Undoable["undo"] = undefined;
  private root: Node<K, V> = makeNode([], [], true);
  /** The node that was last searched or joined. Keys that come in order find their leaf here. */
  private latest: Node<K, V> = this.root;

  get size(): number {
    return this.root.size;
  }

  /** Finds `key`. If it is not there, `index` is the complement (`~`) of where it belongs. */
  findKey(key: K, compare: Comparator<K>): Node<K, V> {
    const isPlain = compare === compareNatural &&
      (typeof key === "string" || (typeof key === "number" && !Number.isNaN(key)));
    if (isPlain) return this.findPlain(key);
    for (let node = this.root;;) {
      const index = search(node.keys, key, compare);
      if (node.isLeaf) {
        this.index = index;
        return node;
      }
      const child = index >= 0 ? index : Math.min(~index, node.items.length - 1);
      node = node.items[child] as Node<K, V>;
    }
  }

  /** Finds the entry that has `rank` others before it, or the end for a rank of `size`. */
  findRank(rank: number): Node<K, V> {
    let node = this.root;
    while (!node.isLeaf) {
      const children = node.items as Node<K, V>[];
      let child = 0;
      if (rank < node.size >> 1) {
        while (rank >= children[child].size) rank -= children[child++].size;
      } else {
        rank -= node.size;
        child = children.length;
        do rank += children[--child].size; while (rank < 0);
      }
      node = children[child];
    }
    this.index = rank;
    return node;
  }

  /** Counts the keys before `key`, and `key` itself if it is there and `inclusive` is set. */
  rankOf(key: K, compare: Comparator<K>, inclusive: boolean): number {
    const leaf = this.findKey(key, compare);
    return rankAt(leaf, this.index < 0 ? ~this.index : this.index + Number(inclusive));
  }

  keyAt(rank: number): K {
    return this.findRank(rank).keys[this.index];
  }

  insert(leaf: Node<K, V>, index: number, key: K, value: V): void {
    if (this.undo) this.remember("insert", leaf, index);
    const { keys, items } = leaf;
    for (let i = keys.length; i > index; i--) {
      keys[i] = keys[i - 1];
      items[i] = items[i - 1];
    }
    keys[index] = key;
    items[index] = value;
    this.count(leaf, 1);
    if (index === keys.length - 1) passUpLastKey(leaf);
    if (keys.length > MOST_KEYS) this.split(leaf);
  }

  replace(leaf: Node<K, V>, index: number, value: V): void {
    if (this.undo) this.remember("replace", leaf, index);
    leaf.items[index] = value;
  }

  remove(leaf: Node<K, V>, index: number): void {
    if (this.undo) this.remember("remove", leaf, index);
    const { keys, items } = leaf;
    removeAt(keys, index);
    removeAt(items, index);
    this.count(leaf, -1);
    // A removed key must leave the branches too, because its owner may change it from now on.
    if (index === keys.length) passUpLastKey(leaf);
    if (keys.length < FEWEST_KEYS) this.merge(leaf);
  }

  clear(): void {
    this.root = this.latest = makeNode([], [], true);
    this.version++;
  }

  /** Finds a string or a number in natural order, in half the time that calls would take. */
  private findPlain(key: K): Node<K, V> {
    const isNear = typeof key === "number" && spans(this.latest.keys as number[], key);
    for (let node = isNear ? this.latest : this.root;;) {
      const { keys } = node;
      const index = typeof key === "number"
        ? countBeforeNumber(keys as number[], key)
        : countBeforeString(keys as string[], key as string);
      const nearest = Math.min(index, keys.length - 1);
      if (node.isLeaf) {
        this.latest = node;
        this.index = nearest >= 0 && isSame(key, keys[nearest]) ? index : ~index;
        return node;
      }
      node = node.items[nearest] as Node<K, V>;
    }
  }

  /** Notes how to take back a step. It goes by rank, so that it needs no comparator. */
  private remember(step: "insert" | "replace" | "remove", leaf: Node<K, V>, index: number): void {
    const rank = rankAt(leaf, index);
    const key = leaf.keys[index];
    const value = leaf.items[index] as V;
    this.undo!.push(() => {
      const found = this.findRank(rank);
      if (step === "insert") this.remove(found, this.index);
      else if (step === "remove") this.insert(found, this.index, key, value);
      else this.replace(found, this.index, value);
    });
  }

  private count(leaf: Node<K, V>, change: number): void {
    for (let node: Node<K, V> | undefined = leaf; node; node = node.parent) node.size += change;
    this.version++;
  }

  private split(node: Node<K, V>): void {
    const parent = node.parent ?? (this.root = makeNode([node.keys.at(-1)!], [node], false));
    const half = node.keys.length >> 1;
    const right = makeNode(node.keys.splice(half), node.items.splice(half), node.isLeaf);
    right.parent = parent;
    node.size -= right.size;
    const index = parent.items.lastIndexOf(node);
    parent.keys.splice(index, 0, node.keys[half - 1]);
    parent.items.splice(index + 1, 0, right);
    if (parent.keys.length > MOST_KEYS) this.split(parent);
  }

  /** Joins `node` and a neighbour, and splits them anew if that makes too many keys. */
  private merge(node: Node<K, V>): void {
    const { parent } = node;
    if (!parent) return;
    const index = Math.max(parent.items.indexOf(node) - 1, 0);
    const [left, right] = parent.items.slice(index, index + 2) as Node<K, V>[];
    const joined = makeNode(
      left.keys.concat(right.keys),
      left.items.concat(right.items),
      node.isLeaf,
    );
    this.latest = joined;
    parent.keys.splice(index, 1);
    parent.items.splice(index, 2, joined);
    if (parent === this.root && parent.items.length === 1) this.root = joined;
    else joined.parent = parent;
    if (joined.keys.length > MOST_KEYS) this.split(joined);
    else if (parent.keys.length < FEWEST_KEYS) this.merge(parent);
  }
}

function makeNode<K, V>(keys: K[], items: Node<K, V>["items"], isLeaf: boolean): Node<K, V> {
  const node: Node<K, V> = { keys, items, isLeaf, parent: undefined, size: 0 };
  if (isLeaf) {
    node.size = keys.length;
  } else {
    for (const child of items as Node<K, V>[]) {
      child.parent = node;
      node.size += child.size;
    }
  }
  return node;
}

/** `splice` would be slower, as it makes an array of what it removes. */
function removeAt(list: unknown[], index: number): void {
  if (index === 0) return void list.shift();
  for (let i = index + 1; i < list.length; i++) list[i - 1] = list[i];
  list.pop();
}

function rankAt<K, V>(leaf: Node<K, V>, index: number): number {
  let rank = index;
  for (let node = leaf; node.parent; node = node.parent) {
    const siblings = node.parent.items as Node<K, V>[];
    for (let i = 0; siblings[i] !== node; i++) rank += siblings[i].size;
  }
  return rank;
}

function passUpLastKey<K, V>(leaf: Node<K, V>): void {
  for (let node = leaf; node.parent; node = node.parent) {
    const { keys, items } = node.parent;
    let index = items.length - 1;
    while (items[index] !== node) index--;
    keys[index] = node.keys[node.keys.length - 1];
    if (index < keys.length - 1) return;
  }
}

function search<K>(keys: K[], key: K, compare: Comparator<K>): number {
  let low = 0;
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    const order = compare(key, keys[middle]);
    if (order > 0) low = middle + 1;
    else if (order < 0) high = middle;
    else if (order === 0) return middle;
    else throw badOrder(order);
  }
  return ~low;
}

/** Also refuses a key of another type than the rest, which `<` has only converted. */
function isSame(key: unknown, other: unknown): boolean {
  if (typeof key === "number" && typeof other === "number") return key === other;
  if (typeof key === "string" && typeof other === "string") return key === other;
  return compareNatural(key, other) === 0;
}

function spans(keys: number[], key: number): boolean {
  return keys.length > 0 && key <= keys[keys.length - 1] && key >= keys[0];
}

/** Counts the keys before a number by `<` alone. Keys that come in order land at one of the ends. */
function countBeforeNumber(keys: number[], key: number): number {
  let low = 1;
  let high = keys.length - 1;
  if (high < 0 || !(keys[0] < key)) return 0;
  if (keys[high] < key) return keys.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keys[middle] < key) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Does the same for a string. A `<` that has seen both types would be slow for both. */
function countBeforeString(keys: string[], key: string): number {
  let low = 0;
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keys[middle] < key) low = middle + 1;
    else high = middle;
  }
  return low;
}
