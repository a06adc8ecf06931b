import { type Comparator, compareNatural } from "../../../internal/natural_order.ts";
import { badOrder } from "../_base/checks.ts";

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
export class Tree<K, V> {
  index = 0;
  /** Grows whenever keys move, which tells an iterator to find its place again. */
  version = 0;
  private root: Node<K, V> = makeNode([], [], true);

  get size(): number {
    return this.root.size;
  }

  /** Finds `key`. If it is not there, `index` is the complement (`~`) of where it belongs. */
  findKey(key: K, compare: Comparator<K>): Node<K, V> {
    const isPlain = compare === compareNatural &&
      (typeof key === "string" || (typeof key === "number" && !Number.isNaN(key)));
    for (let node = this.root;;) {
      const index = isPlain ? searchPlain(node, key) : search(node.keys, key, compare);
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
    let node = this.findKey(key, compare);
    let rank = this.index < 0 ? ~this.index : this.index + Number(inclusive);
    for (; node.parent; node = node.parent) {
      const siblings = node.parent.items as Node<K, V>[];
      for (let i = 0; siblings[i] !== node; i++) rank += siblings[i].size;
    }
    return rank;
  }

  keyAt(rank: number): K {
    return this.findRank(rank).keys[this.index];
  }

  insert(leaf: Node<K, V>, index: number, key: K, value: V): void {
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

  remove(leaf: Node<K, V>, index: number): void {
    const { keys, items } = leaf;
    for (let i = index + 1; i < keys.length; i++) {
      keys[i - 1] = keys[i];
      items[i - 1] = items[i];
    }
    keys.pop();
    items.pop();
    this.count(leaf, -1);
    // A removed key must leave the branches too, because its owner may change it from now on.
    if (index === keys.length) passUpLastKey(leaf);
    if (keys.length < FEWEST_KEYS) this.merge(leaf);
  }

  clear(): void {
    this.root = makeNode([], [], true);
    this.version++;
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
      [...left.keys, ...right.keys],
      [...left.items, ...right.items],
      node.isLeaf,
    );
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

function passUpLastKey<K, V>(leaf: Node<K, V>): void {
  for (let node = leaf; node.parent; node = node.parent) {
    const { keys, items } = node.parent;
    const index = items.lastIndexOf(node);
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

/** Searches for a string or a number in natural order by `<` alone, in half the time. */
function searchPlain<K>({ keys, isLeaf }: Node<K, unknown>, key: K): number {
  let low = 0;
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keys[middle] < key) low = middle + 1;
    else high = middle;
  }
  if (!isLeaf || keys.length === 0) return ~low;
  // This also refuses a key of another type than the rest, which `<` would only convert.
  const nearest = keys[Math.min(low, keys.length - 1)];
  return nearest === key || compareNatural(key, nearest) === 0 ? low : ~low;
}
