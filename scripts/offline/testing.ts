/**
 * The parts of `@std/testing/mock` and `@std/testing/time` that the tests use, for machines that cannot
 * reach JSR. None of them passes where its namesake fails.
 *
 * @module
 */
import node from "node:assert/strict";

type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;

/** A function that records its calls. */
export type Spy = AnyFunction & {
  calls: { args: unknown[]; returned?: unknown }[];
};

/** A spy that has taken the place of a method, until `restore` or the end of its `using` block. */
export type Stub = Spy & Disposable & { restore(): void };

/** Wraps a function, or replaces a method by one that calls it, to record the calls. */
export function spy(
  target: AnyFunction | object = (): void => {},
  name?: PropertyKey,
): Spy {
  if (name !== undefined) return stub(target, name, Reflect.get(target, name));
  const calls: Spy["calls"] = [];
  return Object.assign(function (this: unknown, ...args: unknown[]): unknown {
    const call: Spy["calls"][number] = { args };
    calls.push(call);
    return call.returned = Reflect.apply(target as AnyFunction, this, args);
  }, { calls });
}

/** Replaces a method by a spy on `fake`. */
export function stub(
  target: object,
  name: PropertyKey,
  fake?: AnyFunction,
): Stub {
  const method = Reflect.get(target, name);
  node.ok(
    method === undefined || typeof method === "function",
    `${String(name)} is no method`,
  );
  const original = Object.getOwnPropertyDescriptor(target, name);
  const restore = (): void => {
    if (original) Object.defineProperty(target, name, original);
    else Reflect.deleteProperty(target, name);
  };
  const value = Object.assign(spy(fake), {
    restore,
    [Symbol.dispose]: restore,
  });
  Object.defineProperty(target, name, {
    value,
    configurable: true,
    writable: true,
  });
  return value;
}

/** Asserts that a spy was called `count` times. */
export function assertSpyCalls({ calls }: Spy, count: number): void {
  node.equal(
    calls.length,
    count,
    `Expected ${count} calls, got ${calls.length}`,
  );
}

/** Stops `Date` and `setTimeout` until `tick` moves them. `performance.now` keeps running. */
export class FakeTime {
  /** The time that `Date.now()` gives. */
  now: number;
  #timers = new Map<number, { due: number; run: () => void }>();
  #lastId = 0;
  #real = { Date, setTimeout, clearTimeout };

  constructor(start: number | string | Date = Date.now()) {
    this.now = new Date(start).getTime();
    Object.assign(globalThis, {
      Date: new Proxy(Date, {
        construct: (type, args, target) =>
          Reflect.construct(type, args.length > 0 ? args : [this.now], target),
        get: (type, key) => key === "now" ? () => this.now : Reflect.get(type, key),
      }),
      setTimeout: (
        callback: AnyFunction,
        delay = 0,
        ...args: unknown[]
      ): number => {
        this.#timers.set(++this.#lastId, {
          due: this.now + delay,
          run: () => callback(...args),
        });
        return this.#lastId;
      },
      clearTimeout: (id: number): void => void this.#timers.delete(id),
    });
  }

  /** Moves the clock, and runs the timers that fall due in their order. */
  tick(milliseconds = 0): void {
    const end = this.now + milliseconds;
    while (true) {
      const [next] = [...this.#timers].sort(([, a], [, b]) => a.due - b.due);
      if (!next || next[1].due > end) break;
      this.#timers.delete(next[0]);
      this.now = next[1].due;
      next[1].run();
    }
    this.now = end;
  }

  /** Lets pending promises settle. */
  runMicrotasks(): Promise<void> {
    const { setTimeout } = this.#real;
    return new Promise((resolve) => setTimeout(resolve));
  }

  /** Lets pending promises settle, and then ticks. */
  async tickAsync(milliseconds = 0): Promise<void> {
    await this.runMicrotasks();
    this.tick(milliseconds);
  }

  /** Puts the real clock back. */
  restore(): void {
    Object.assign(globalThis, this.#real);
  }

  [Symbol.dispose](): void {
    this.restore();
  }
}
