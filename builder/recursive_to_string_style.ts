import { ToStringStyle } from "./to_string_style.ts";

/**
 * Prints nested objects by their properties too, whatever their `toString` would say. An object that
 * comes up a second time is printed as its class name and identity.
 *
 * @example
 * ```ts
 * import { RecursiveToStringStyle, ToStringBuilder } from "@commons-ts/lang/builder";
 * import { assertEquals } from "@std/assert";
 *
 * class Node {
 *   next: Node | null = null;
 * }
 * const list = Object.assign(new Node(), { next: new Node() });
 * const style = new RecursiveToStringStyle().with({ useIdentityHashCode: false });
 * assertEquals(ToStringBuilder.reflectionToString(list, style), "Node[next=Node[next=<null>]]");
 * ```
 */
export class RecursiveToStringStyle extends ToStringStyle {
  /**
   * Makes the style. With a positive `maxOutputLength`, once the text of an object has that length
   * the objects and collections that remain in it are printed as `...<truncated>`.
   *
   * @throws {RangeError} If `maxOutputLength` is not an integer.
   */
  constructor(maxOutputLength: number = 0) {
    super({ recursive: true, maxOutputLength });
  }
}

/**
 * A {@linkcode RecursiveToStringStyle} with each field and element on an indented line of its own.
 *
 * @example
 * ```ts
 * import { MultilineRecursiveToStringStyle, ToStringBuilder } from "@commons-ts/lang/builder";
 * import { assertEquals } from "@std/assert";
 *
 * const style = new MultilineRecursiveToStringStyle().with({ useIdentityHashCode: false });
 * assertEquals(
 *   ToStringBuilder.reflectionToString({ size: { x: 1, y: 2 } }, style),
 *   "Object[\n  size=Object[\n    x=1,\n    y=2\n  ]\n]",
 * );
 * ```
 */
export class MultilineRecursiveToStringStyle extends RecursiveToStringStyle {
  /** Makes the style, which indents by two spaces. */
  constructor() {
    super();
    this.configure({ indent: "  " });
  }
}
