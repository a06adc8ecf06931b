import { wrongType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkOptions } from "../../../internal/options.ts";
import { refusal } from "../_base/checks.ts";
import { batch, type Batching } from "./batch.ts";

/** The options of a composite whose parts are of the type `Part`. */
export interface CompositeOptions<Part, Key> {
  /** The part that takes what is new, or a function that picks it. Without one, adding throws. */
  readonly addTo?: Nullable<Part | ((key: Key) => Part)>;
}

/** The batch of each part runs inside that of the next, so each takes some of the stack. */
const MOST_PARTS_IN_BATCH = 256;

/**
 * The collections behind a composite.
 *
 * @internal
 */
export class Parts<Part extends object, Key> implements Batching<Key> {
  list: readonly Part[] = [];
  readonly addTo: CompositeOptions<Part, Key>["addTo"];

  constructor(options: Nullable<CompositeOptions<Part, Key>>) {
    this.addTo = checkOptions(options, ["addTo"]).addTo ?? null;
  }

  /** Returns the part that takes `key`. */
  target(key: Key): Part {
    const { addTo } = this;
    if (addTo == null) throw refusal("add to a composite", "it has no addTo option");
    const part = typeof addTo === "function" ? (addTo as (key: Key) => Part)(key) : addTo;
    if (!this.list.includes(part)) throw wrongType(part, "addTo", "one of the composite's parts");
    return part;
  }

  remove(part: Part): boolean {
    const before = this.list.length;
    this.list = this.list.filter((candidate) => candidate !== part);
    return this.list.length < before;
  }

  "~batch"(keys: Key[], change: () => void, values?: unknown[]): void {
    if (this.list.length > MOST_PARTS_IN_BATCH) return change();
    const within = (inner: () => void, part: Part) => () => batch(part, keys, inner, values);
    this.list.reduce(within, change)();
  }

  /** Returns the constructor's arguments for a composite of the same parts. */
  args(): unknown[] {
    return [[...this.list], { addTo: this.addTo }];
  }
}
