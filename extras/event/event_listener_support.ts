import { wrongType } from "../../internal/checks.ts";
import { createDispatcher, type Dispatcher, notify, notifyAsync } from "./dispatcher.ts";

/** How a listener is added. */
export interface AddListenerOptions {
  /** Whether to add a listener that is already in the list. The default is `true`. */
  readonly allowDuplicate?: boolean | undefined;
  /** Takes this addition back when it aborts. Nothing is added if it has already aborted. */
  readonly signal?: AbortSignal | undefined;
}

/** How an event is fired. */
export interface FireOptions {
  /**
   * Whether to call the remaining listeners after one throws, and then throw one `AggregateError`
   * with every error in order. By default the first error ends the fire and is thrown as it is.
   */
  readonly continueOnError?: boolean | undefined;
}

interface Registration<L> {
  readonly listener: L;
  /** Takes the registration out of the list and off its signal. */
  readonly remove: () => void;
}

/**
 * An ordered list of listeners with the interface `L`, and a way to call a method on all of them.
 *
 * @example
 * ```ts
 * import { EventListenerSupport } from "@commons-ts/lang/extras/event";
 * import { assertEquals } from "@std/assert";
 *
 * interface JobListener {
 *   onDone(id: number): void;
 *   onRetry?(id: number): void;
 * }
 *
 * const listeners = new EventListenerSupport<JobListener>();
 * const done: number[] = [];
 * const controller = new AbortController();
 * listeners.addListener({ onDone: (id) => done.push(id) }, { signal: controller.signal });
 *
 * listeners.fire().onRetry(1);
 * listeners.fire().onDone(1);
 * controller.abort();
 * listeners.fire().onDone(2);
 * assertEquals(done, [1]);
 * ```
 */
export class EventListenerSupport<L extends object> {
  readonly #registrations = new Set<Registration<L>>();
  /** Dropped on each change and never edited, so a fire under way keeps the list it began with. */
  #snapshot: readonly L[] | undefined;
  readonly #dispatchers: object[] = [];
  readonly #asyncDispatchers: object[] = [];

  /** Returns an empty list. The type argument takes the place of Java's `Class` argument. */
  static create<L extends object>(): EventListenerSupport<L> {
    return new EventListenerSupport();
  }

  /**
   * Adds `listener` at the end. A boolean stands for the option `allowDuplicate`. A duplicate is
   * the same object, or one that the listener's own `equals` method accepts.
   *
   * @throws {TypeError} If `listener` is missing or is not an object with methods, like a callback.
   */
  addListener(listener: L, options?: boolean | AddListenerOptions): void {
    checkListener(listener);
    const { allowDuplicate = true, signal }: AddListenerOptions = typeof options === "boolean"
      ? { allowDuplicate: options }
      : options ?? {};
    if (signal != null && typeof signal.addEventListener !== "function") {
      throw wrongType(signal, "signal", "an AbortSignal");
    }
    if (signal?.aborted || (!allowDuplicate && this.#find(listener))) return;
    const remove = (): void => {
      signal?.removeEventListener("abort", remove);
      this.#registrations.delete(registration);
      this.#snapshot = undefined;
    };
    const registration = { listener, remove };
    signal?.addEventListener("abort", remove);
    this.#registrations.add(registration);
    this.#snapshot = undefined;
  }

  /**
   * Removes the first occurrence of `listener`, if there is one.
   *
   * @throws {TypeError} If `listener` is missing or is not an object.
   */
  removeListener(listener: L): void {
    checkListener(listener);
    this.#find(listener)?.remove();
  }

  /** Returns the listeners in order, as a new array. */
  getListeners(): L[] {
    return [...this.#listeners()];
  }

  /** Returns the number of listeners, duplicates included. */
  getListenerCount(): number {
    return this.#registrations.size;
  }

  /**
   * Returns an object whose methods call the same method on every listener, in order. A listener
   * without the method is skipped. Listeners added or removed during a call do not affect that call.
   */
  fire(options?: FireOptions): Dispatcher<L> {
    return this.#dispatcher(this.#dispatchers, notify, options) as Dispatcher<L>;
  }

  /**
   * Works like {@linkcode EventListenerSupport.prototype.fire}, but each listener is awaited before
   * the next is called, and the methods return a promise of the whole fire.
   */
  fireAsync(options?: FireOptions): Dispatcher<L, Promise<void>> {
    const dispatcher = this.#dispatcher(this.#asyncDispatchers, notifyAsync, options);
    return dispatcher as Dispatcher<L, Promise<void>>;
  }

  #dispatcher(cache: object[], send: typeof notify, options: FireOptions | undefined): object {
    const collects = options?.continueOnError;
    return cache[collects ? 1 : 0] ??= createDispatcher((event, args) =>
      send(this.#listeners(), event, args, collects ? [] : undefined)
    );
  }

  #listeners(): readonly L[] {
    return this.#snapshot ??= Array.from(this.#registrations, ({ listener }) => listener);
  }

  #find(listener: L): Registration<L> | undefined {
    const { equals } = listener as { equals?: unknown };
    for (const registration of this.#registrations) {
      const other = registration.listener;
      if (other === listener || (typeof equals === "function" && equals.call(listener, other))) {
        return registration;
      }
    }
    return undefined;
  }
}

function checkListener(listener: unknown): void {
  // A callback has no method of any event, so it would never be called. A class may have some.
  const isCallback = typeof listener === "function" && Object.keys(listener).length === 0 &&
    !/^class\b/.test(Function.prototype.toString.call(listener));
  if (isCallback || Object(listener) !== listener) {
    throw wrongType(listener, "listener", "an object with event methods");
  }
}
