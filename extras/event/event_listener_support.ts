import { wrongType } from "../../internal/checks.ts";
import { hasIdentity } from "../../internal/kind.ts";
import { checkOptions } from "../../internal/options.ts";
import { STATE, stateful } from "../../internal/state.ts";
import { Cache, Registration } from "./_state.ts";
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
  /** @ignore */
  declare readonly [STATE]: {
    /** The listeners, in order. */
    readonly registrations: Set<Registration<L>>;
    /** What follows from the registrations. */
    readonly cache: Cache<L>;
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  /** @ignore */
  static readonly "~unhashed" = true;

  /** Starts with no listeners. */
  constructor() {
    this[STATE] = { registrations: new Set(), cache: new Cache() };
  }

  /** Returns an empty list. The type argument takes the place of Java's `Class` argument. */
  static create<L extends object>(): EventListenerSupport<L> {
    return new EventListenerSupport();
  }

  /**
   * Adds `listener` at the end. A boolean stands for the option `allowDuplicate`. A duplicate is
   * the same object, or one that the listener's own `equals` method accepts.
   *
   * @throws {TypeError} If `listener` is absent or is not an object with methods, like a callback.
   */
  addListener(listener: L, options?: boolean | AddListenerOptions): void {
    checkListener(listener);
    const { allowDuplicate = true, signal }: AddListenerOptions = typeof options === "boolean"
      ? { allowDuplicate: options }
      : checkOptions(options, ["allowDuplicate", "signal"]);
    if (signal != null && typeof signal.addEventListener !== "function") {
      throw wrongType(signal, "signal", "an AbortSignal");
    }
    if (signal?.aborted || (!allowDuplicate && find(this, listener))) return;
    const { cache, registrations } = this[STATE];
    const remove = (): void => {
      signal?.removeEventListener("abort", remove);
      registrations.delete(registration);
      cache.dropListeners();
    };
    const registration = new Registration(listener, remove);
    signal?.addEventListener("abort", remove);
    registrations.add(registration);
    cache.dropListeners();
  }

  /**
   * Removes the first occurrence of `listener`, if there is one.
   *
   * @throws {TypeError} If `listener` is absent or is not an object.
   */
  removeListener(listener: L): void {
    checkListener(listener);
    find(this, listener)?.remove();
  }

  /** Returns the listeners in order, as a new array. */
  getListeners(): L[] {
    return [...this[STATE].cache.listeners(this[STATE].registrations)];
  }

  /** Returns the number of listeners, duplicates included. */
  getListenerCount(): number {
    return this[STATE].registrations.size;
  }

  /**
   * Returns an object whose methods call the same method on every listener, in order. A listener
   * without the method is skipped. Listeners added or removed during a call do not affect that call.
   */
  fire(options?: FireOptions): Dispatcher<L> {
    return dispatcherOf(this, notify, options) as Dispatcher<L>;
  }

  /**
   * Works like {@linkcode EventListenerSupport.prototype.fire}, but each listener is awaited before
   * the next is called, and the methods return a promise of the whole fire.
   */
  fireAsync(options?: FireOptions): Dispatcher<L, Promise<void>> {
    return dispatcherOf(this, notifyAsync, options) as Dispatcher<L, Promise<void>>;
  }
}

/** Returns the dispatcher that delivers events by `send`. */
function dispatcherOf<L extends object>(
  support: EventListenerSupport<L>,
  send: typeof notify,
  options: FireOptions | undefined,
): object {
  const collects = options && checkOptions(options, ["continueOnError"]).continueOnError;
  const slot = (send === notify ? 0 : 2) + (collects ? 1 : 0);
  const { cache, registrations } = support[STATE];
  return cache.dispatchers()[slot] ??= createDispatcher((event, args) =>
    send(cache.listeners(registrations), event, args, collects ? [] : undefined)
  );
}

/** Returns the first registration of `listener`. */
function find<L extends object>(
  support: EventListenerSupport<L>,
  listener: L,
): Registration<L> | undefined {
  const { equals } = listener as { equals?: unknown };
  for (const registration of support[STATE].registrations) {
    const other = registration.listener;
    if (other === listener || (typeof equals === "function" && equals.call(listener, other))) {
      return registration;
    }
  }
  return undefined;
}

function checkListener(listener: unknown): void {
  // A callback has no method of any event, so it would never be called. A class may have some.
  const isCallback = typeof listener === "function" && Object.keys(listener).length === 0 &&
    !/^class\b/.test(Function.prototype.toString.call(listener));
  if (isCallback || !hasIdentity(listener)) {
    throw wrongType(listener, "listener", "an object with event methods");
  }
}
