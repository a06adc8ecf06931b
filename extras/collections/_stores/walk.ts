import type { CollectionIterator } from "../_base/types.ts";
import type { Tree } from "./tree.ts";

/** A run of the keys of a tree, from the rank `start()` up to but without `end()`. */
interface Run<K, V> {
  readonly tree: Tree<K, V>;
  start(): number;
  end(): number;
  rankOf(key: K, inclusive: boolean): number;
}

/** Iterates over the keys or the entries of `run`, upwards for a `step` of 1. */
export function walk<K, V, T>(
  run: Run<K, V>,
  step: 1 | -1,
  asPairs: boolean,
): CollectionIterator<T> {
  return new Walk(run, step, asPairs) as unknown as CollectionIterator<T>;
}

/** Returns a base class that inherits the host's iterator helpers, where it has them. */
function hostIterator(): new () => object {
  class HostIterator {}
  const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  Object.setPrototypeOf(HostIterator.prototype, iteratorPrototype);
  return HostIterator;
}

const HostIterator = /* @__PURE__ */ hostIterator();

/**
 * Goes leaf by leaf. After a change it goes on from the last key, wherever that is by then. As a
 * generator, it would take three times as long.
 */
class Walk<K, V> extends HostIterator {
  private readonly run: Run<K, V>;
  private readonly tree: Tree<K, V>;
  private readonly step: 1 | -1;
  private readonly asPairs: boolean;
  private phase: "new" | "running" | "done" = "new";
  private keys: K[] = [];
  private values: unknown[] = [];
  private index = 0;
  /** The index at which the leaf or the run ends, and the rank that it stands for. */
  private stop = 0;
  private stopRank = 0;
  private version = 0;
  private lastKey: K | undefined = undefined;

  constructor(run: Run<K, V>, step: 1 | -1, asPairs: boolean) {
    super();
    this.run = run;
    this.tree = run.tree;
    this.step = step;
    this.asPairs = asPairs;
  }

  next(): IteratorResult<unknown> {
    const done = (this.index === this.stop || this.version !== this.tree.version) && !this.seek();
    let value;
    if (!done) {
      const { index } = this;
      const key = this.lastKey = this.keys[index];
      value = this.asPairs ? [key, this.values[index]] : key;
      this.index += this.step;
    }
    return { value, done } as IteratorResult<unknown>;
  }

  /** Moves to the leaf of the next key, and returns whether there is one. */
  private seek(): boolean {
    if (this.phase === "done") return false;
    const { run, tree, step } = this;
    const rank = this.nextRank();
    const left = step > 0 ? run.end() - rank : rank + 1 - run.start();
    this.phase = left > 0 ? "running" : "done";
    if (left <= 0) return false;
    const { keys, items } = tree.findRank(rank);
    const { index } = tree;
    const distance = step * Math.min(left, step > 0 ? keys.length - index : index + 1);
    this.keys = keys;
    this.values = items;
    this.index = index;
    this.stop = index + distance;
    this.stopRank = rank + distance;
    this.version = tree.version;
    return true;
  }

  private nextRank(): number {
    const { run, step } = this;
    if (this.phase === "new") return step > 0 ? run.start() : run.end() - 1;
    if (this.version === this.tree.version) return this.stopRank;
    return step > 0 ? run.rankOf(this.lastKey!, true) : run.rankOf(this.lastKey!, false) - 1;
  }
}
