import type { CollectionIterator } from "../_base/types.ts";
import { iterableOf, type Source } from "./source.ts";

/** An iterator that can look ahead and take items back, as a parser needs. */
export type LookaheadIterator<T> = CollectionIterator<T> & {
  /** Returns whether there is another item. */
  hasNext(): boolean;
  /** Returns the next item without taking it, or `null` at the end. */
  peek(): T | null;
  /** Makes `item` the next one. */
  pushback(item: T): void;
};

/**
 * Returns an iterator with `peek`, `hasNext` and `pushback`. Leaving a loop over it does not close
 * it, so that another loop can go on from there. It is also exported as `pushbackIterator`.
 *
 * @example
 * ```ts
 * import { peekingIterator } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const tokens = peekingIterator(["-", "1"]);
 * if (tokens.peek() === "-") tokens.next();
 *
 * assertEquals([...tokens], ["1"]);
 * ```
 */
export function peekingIterator<T>(items: Source<T>): LookaheadIterator<T> {
  const source = iterableOf(items)[Symbol.iterator]();
  const held: T[] = [];
  const hasNext = (): boolean => {
    if (held.length > 0) return true;
    const next = source.next();
    if (!next.done) held.push(next.value);
    return !next.done;
  };
  // Every built-in iterator inherits from this object, where the host keeps its iterator helpers.
  const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  return Object.assign(Object.create(iteratorPrototype), {
    hasNext,
    next: () => hasNext() ? { done: false, value: held.pop() } : { done: true, value: undefined },
    peek: () => hasNext() ? held.at(-1) : null,
    pushback: (item: T) => void held.push(item),
  });
}

/** Returns an iterable that can be gone over many times. It keeps each item once it is first read. */
export function asMultipleUseIterable<T>(items: Source<T>): Iterable<T> {
  const source = peekingIterator(items);
  const read: T[] = [];
  return {
    *[Symbol.iterator]() {
      for (let index = 0; index < read.length || source.hasNext(); index++) {
        if (index === read.length) read.push(source.next().value!);
        yield read[index];
      }
    },
  };
}
