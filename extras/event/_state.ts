/**
 * The parts of a list of listeners that logs and comparisons should not see. They are `#private`,
 * which a proxy would break, so each class has a tag: Vue wraps no object that has one.
 *
 * @module
 */

/** One addition of a listener. */
export class Registration<L> {
  readonly listener: L;
  readonly #remove: () => void;

  constructor(listener: L, remove: () => void) {
    this.listener = listener;
    this.#remove = remove;
    Object.defineProperty(this, Symbol.for("nodejs.util.inspect.custom"), { value: showListener });
  }

  get [Symbol.toStringTag](): string {
    return "Registration";
  }

  /** Takes the registration out of its list and off its signal. */
  remove(): void {
    this.#remove();
  }
}

/** Makes `console.log` show the listener in place of its registration. */
function showListener<L>(this: Registration<L>): L {
  return this.listener;
}

/** What a list works out from its registrations. */
export class Cache<L> {
  /** Dropped on each change and never edited, so a fire under way keeps the list it began with. */
  #listeners: readonly L[] | undefined;
  readonly #dispatchers: object[] = [];

  get [Symbol.toStringTag](): string {
    return "Cache";
  }

  listeners(registrations: Iterable<Registration<L>>): readonly L[] {
    return this.#listeners ??= Array.from(registrations, ({ listener }) => listener);
  }

  dropListeners(): void {
    this.#listeners = undefined;
  }

  dispatchers(): object[] {
    return this.#dispatchers;
  }
}
