import { wrongType } from "../internal/checks.ts";
import type { Nullable } from "../internal/nullable.ts";
import { STATE, stateful } from "../internal/state.ts";
import { readNames } from "./_arguments.ts";
import { DiffBuilder } from "./diff_builder.ts";
import type { DiffResult } from "./diff_result.ts";
import type { FieldNames } from "./options.ts";
import type { ToStringStyle } from "./to_string_style.ts";

/** Collects the arguments of a {@linkcode ReflectionDiffBuilder}. It comes from its `builder()`. */
export interface ReflectionDiffBuilderSetup<T> {
  /** Sets the builder that has the two objects and any differences found so far. It is required. */
  setDiffBuilder(diffBuilder: DiffBuilder<T>): this;
  /** Names the properties to leave out. */
  setExcludeFieldNames(...names: FieldNames): this;
  /**
   * Returns the builder.
   *
   * @throws {TypeError} If no `DiffBuilder` was set.
   */
  build(): ReflectionDiffBuilder<T>;
}

/**
 * `DiffBuilder.reflectionDiff` in the form that Java gives it.
 *
 * @example
 * ```ts
 * import { ReflectionDiffBuilder } from "@commons-ts/lang/builder";
 * import { assertEquals } from "@std/assert";
 *
 * const builder = new ReflectionDiffBuilder({ id: 1, age: 36 }, { id: 2, age: 37 });
 * assertEquals(builder.setExcludeFieldNames("id").build().getDiffs().map(String), ["[age: 36, 37]"]);
 * ```
 */
export class ReflectionDiffBuilder<T = unknown> {
  /** @ignore */
  declare readonly [STATE]: {
    /** The two objects and the differences found beforehand. */
    diffBuilder: DiffBuilder<T>;
    /** The properties that are left out. */
    exclude: PropertyKey[];
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  /** @ignore */
  static readonly "~unhashed" = true;

  /**
   * Starts comparing two objects. An absent `style` means `DEFAULT_STYLE`.
   *
   * @throws {TypeError} If either object is absent.
   */
  constructor(left: T, right: T, style?: Nullable<ToStringStyle>) {
    this[STATE] = { diffBuilder: new DiffBuilder(left, right, style), exclude: [] };
  }

  /** Returns an object that collects a `DiffBuilder` and the names to leave out. */
  static builder<T>(): ReflectionDiffBuilderSetup<T> {
    let diffBuilder: unknown;
    let exclude: PropertyKey[] = [];
    const setup: ReflectionDiffBuilderSetup<T> = {
      setDiffBuilder: (value) => (diffBuilder = value, setup),
      setExcludeFieldNames: (...names) => (exclude = readNames(names), setup),
      build() {
        if (!(diffBuilder instanceof DiffBuilder)) {
          throw wrongType(diffBuilder, "diffBuilder", "a DiffBuilder");
        }
        const start = diffBuilder.build();
        const builder = new ReflectionDiffBuilder<T>(start.getLeft(), start.getRight());
        builder[STATE].diffBuilder = diffBuilder;
        return builder.setExcludeFieldNames(exclude);
      },
    };
    return setup;
  }

  /** Returns a copy of the names that are left out. */
  getExcludeFieldNames(): PropertyKey[] {
    return [...this[STATE].exclude];
  }

  /** Names the properties to leave out, in place of any named before. */
  setExcludeFieldNames(...names: FieldNames): this {
    this[STATE].exclude = readNames(names);
    return this;
  }

  /** Compares the objects as they are now, and returns their differences. */
  build(): DiffResult<T> {
    return this[STATE].diffBuilder.copy().reflectionAppend({ exclude: this[STATE].exclude })
      .build();
  }
}
