import { typeName } from "../../../internal/type_name.ts";
import { writeOnce } from "./text.ts";

/**
 * Writes a value as the console would.
 *
 * @internal
 */
export type Format = (value: unknown) => string;

/** The method has a computed key, and a bundler drops such a class only if a call makes it. */
function inspectable(): new () => object {
  return class {
    [Symbol.for("nodejs.util.inspect.custom")](
      this: Logged,
      depth: number | null,
      options: object,
      inspect?: (value: unknown, options: object) => string,
    ): string {
      if (depth !== null && depth < 0) return `[${typeName(this)}]`;
      if (!inspect) return this["~describe"]();
      const format: Format = (value) => inspect(value, { ...options, depth });
      return writeOnce(this, () => this["~describe"](format));
    }
  };
}

const Inspectable: new () => object = /* @__PURE__ */ inspectable();

/**
 * The base of a class that chooses its own text in `console.log`, on Deno, Node and Bun.
 *
 * @internal
 */
export abstract class Logged extends Inspectable {
  /** Returns that text. Some tools give nothing to `format` values with. */
  abstract "~describe"(format?: Format): string;
}
