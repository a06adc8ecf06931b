import { checkAtLeast, checkPresent, wrongType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkOptions } from "../../../internal/options.ts";
import { STATE } from "../../../internal/state.ts";
import { hasMethods } from "../_base/checks.ts";
import { AbstractCollection, type Recipe } from "../_base/collection.ts";
import { changed, edit, read, type State } from "../_base/state.ts";
import type { CollectionIterator } from "../_base/types.ts";
import { Linked } from "../_stores/linked.ts";
import { UnboundedFifoBuffer } from "./fifo_buffers.ts";
import { AbstractQueue } from "./queue.ts";

/** The options of {@linkcode BlockingBuffer}. */
export interface BlockingBufferOptions {
  /** The size at which `add` waits. The default is no limit beyond that of the buffer within. */
  readonly maxSize?: number | undefined;
}

/** How to stop waiting. */
export interface WaitOptions {
  /** Rejects the call with the signal's reason. `AbortSignal.timeout(ms)` sets a time limit. */
  readonly signal?: Nullable<AbortSignal>;
}

/**
 * The calls that wait, oldest first. Each tries its job, and returns whether it is over.
 *
 * @internal
 */
export type Line = Linked<() => boolean, undefined>;

/**
 * A buffer, with those who wait for its items and those who wait for room in it.
 *
 * @internal
 */
export interface Waiting<T> {
  readonly buffer: AbstractQueue<T>;
  readonly takers: Line;
  readonly givers: Line;
}

/**
 * A queue between producers and consumers: `remove` waits for an item, and `add` for room. Waiting
 * calls are served in the order in which they were made. One that is aborted takes and adds nothing.
 *
 * @example
 * ```ts
 * import { BlockingBuffer } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const jobs = new BlockingBuffer<string>(null, { maxSize: 100 });
 * const next = jobs.remove();
 * await jobs.add("resize");
 *
 * assertEquals(await next, "resize");
 * ```
 */
export class BlockingBuffer<T> extends AbstractCollection<T, Waiting<T>> {
  /** @ignore */
  declare readonly [STATE]: State<Waiting<T>> & { capacity: number };

  /**
   * Takes over `buffer`, which decides the order and must no longer be changed directly. The default
   * is first in, first out.
   *
   * @throws {RangeError} If `maxSize` is not a positive integer.
   */
  constructor(buffer?: Nullable<AbstractQueue<T>>, options?: Nullable<BlockingBufferOptions>) {
    buffer ??= new UnboundedFifoBuffer();
    if (!(buffer instanceof AbstractQueue)) throw wrongType(buffer, "buffer", "a queue or buffer");
    const { maxSize = Infinity } = checkOptions(options, ["maxSize"]);
    if (maxSize !== Infinity) checkAtLeast(maxSize, 1, "maxSize");
    const waiting: Waiting<T> = { buffer, takers: new Linked(true), givers: new Linked(true) };
    super(waiting, { kind: "queue", isOrdered: true });
    this[STATE].capacity = maxSize;
  }

  /** The number of items. */
  get size(): number {
    return read(this).buffer.size;
  }

  /** Adds `item` as soon as there is room. Rejects with a `TypeError` if it is absent. */
  async add(item: T, options?: Nullable<WaitOptions>): Promise<void> {
    checkPresent(item, "item");
    await wait(this, edit(this).givers, () => store(this, item) || null, options);
  }

  /** Removes the next item as soon as there is one, and resolves to it. */
  remove(options?: Nullable<WaitOptions>): Promise<T> {
    const { takers, buffer } = edit(this);
    return wait(this, takers, () => buffer.poll(), options);
  }

  /** Resolves to the next item as soon as there is one, without removing it. */
  get(options?: Nullable<WaitOptions>): Promise<T> {
    const { takers, buffer } = edit(this);
    return wait(this, takers, () => buffer.peek(), options);
  }

  /** Adds `item` if there is room now, and returns whether there was. */
  offer(item: T): boolean {
    checkPresent(item, "item");
    const added = store(this, item);
    serve(this);
    return added;
  }

  /** Removes and returns the next item, or returns `null` if there is none now. */
  poll(): T | null {
    const item = edit(this).buffer.poll();
    serve(this);
    return item;
  }

  /** Returns the next item, or `null` if there is none now. */
  peek(): T | null {
    return read(this).buffer.peek();
  }

  /** Removes all items, which makes room for the calls of `add` that wait. */
  clear(): void {
    edit(this).buffer.clear();
    serve(this);
  }

  /** Iterates over the items that are there now, without removing them. */
  [Symbol.iterator](): CollectionIterator<T> {
    return read(this).buffer.values();
  }

  /** @ignore */
  "~recipe"(): Recipe {
    const args = () => [read(this).buffer.clone(), { maxSize: this[STATE].capacity }];
    return { type: BlockingBuffer, name: "BlockingBuffer", args };
  }
}

function store<T>(owner: BlockingBuffer<T>, item: T): boolean {
  const { buffer } = edit(owner);
  return buffer.size < owner[STATE].capacity && buffer.offer(item);
}

/** Joins `line` until `attempt` returns something other than `null`. */
function wait<R>(
  owner: BlockingBuffer<unknown>,
  line: Line,
  attempt: () => R | null,
  options: Nullable<WaitOptions>,
): Promise<R> {
  return new Promise((resolve, reject) => {
    const { signal } = checkOptions(options, ["signal"]);
    // A signal in place of the options would be ignored, and the call might never end.
    if (hasMethods(options, "throwIfAborted")) throw wrongType(options, "options", "{ signal }");
    if (signal != null && !hasMethods(signal, "throwIfAborted")) {
      throw wrongType(signal, "signal", "an AbortSignal");
    }
    signal?.throwIfAborted();
    const abort = (): void => {
      line.delete(waiter);
      reject(signal!.reason);
    };
    const waiter = (): boolean => {
      try {
        // An earlier listener of the signal may get here before `abort` has run.
        signal?.throwIfAborted();
        const result = attempt();
        if (result === null) return false;
        resolve(result);
      } catch (error) {
        reject(error);
      }
      signal?.removeEventListener("abort", abort);
      return true;
    };
    signal?.addEventListener("abort", abort, { once: true });
    line.append(waiter, undefined);
    serve(owner);
  });
}

function serve(owner: BlockingBuffer<unknown>): void {
  const { takers, givers } = edit(owner);
  while (serveFirst(takers) || serveFirst(givers));
  changed(owner);
}

function serveFirst(line: Line): boolean {
  const waiter = line.first?.key;
  if (!waiter?.()) return false;
  line.delete(waiter);
  return true;
}
