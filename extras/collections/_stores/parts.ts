import { wrongType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkOptions } from "../../../internal/options.ts";
import { refusal } from "../_base/checks.ts";

/** The options of a composite whose parts are of the type `Part`. */
export interface CompositeOptions<Part, Key> {
  /** The part that takes what is new, or a function that picks it. Without one, adding throws. */
  readonly addTo?: Nullable<Part | ((key: Key) => Part)>;
}

/**
 * The collections behind a composite.
 *
 * @internal
 */
export class Parts<Part, Key> {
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

  /** Returns the constructor's arguments for a composite of the same parts. */
  args(): unknown[] {
    return [[...this.list], { addTo: this.addTo }];
  }
}
