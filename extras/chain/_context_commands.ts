import type { Nullable } from "../../internal/nullable.ts";
import { optionalText } from "../../internal/optional_text.ts";
import type { Command } from "./_command.ts";
import { getValue, setValue } from "./_context.ts";

/**
 * Stores a fixed value in the context, or else copies one. If there is none, it removes the target.
 *
 * @example
 * ```ts
 * import { CopyCommand } from "@commons-ts/lang/extras/chain";
 * import { assertEquals } from "@std/assert";
 *
 * const context = { a: 1, b: 2 };
 * new CopyCommand().setFromKey("a").setToKey("b").execute(context);
 * assertEquals(context.b, 1);
 * ```
 */
export class CopyCommand implements Command {
  private fromKey: string | null = null;
  private toKey: string | null = null;
  private value: string | null = null;

  /**
   * Copies, and lets the chain go on.
   *
   * @throws {RangeError} If `toKey` is not set.
   */
  execute(context: object): boolean {
    if (this.toKey === null) throw new RangeError("Cannot copy a value: toKey is not set");
    const value = this.value ?? (this.fromKey === null ? null : getValue(context, this.fromKey));
    setValue(context, this.toKey, value);
    return false;
  }

  /** Returns the key to copy from. */
  getFromKey(): string | null {
    return this.fromKey;
  }

  /** Sets the key to copy from. */
  setFromKey(fromKey: Nullable<string>): this {
    this.fromKey = optionalText(fromKey, "fromKey");
    return this;
  }

  /** Returns the key to copy to. */
  getToKey(): string | null {
    return this.toKey;
  }

  /** Sets the key to copy to. */
  setToKey(toKey: Nullable<string>): this {
    this.toKey = optionalText(toKey, "toKey");
    return this;
  }

  /** Returns the fixed value. */
  getValue(): string | null {
    return this.value;
  }

  /** Sets the fixed value. */
  setValue(value: Nullable<string>): this {
    this.value = optionalText(value, "value");
    return this;
  }
}

/**
 * Removes a key from the context.
 *
 * @example
 * ```ts
 * import { RemoveCommand } from "@commons-ts/lang/extras/chain";
 * import { assertEquals } from "@std/assert";
 *
 * const context = new Map([["password", "secret"]]);
 * new RemoveCommand().setFromKey("password").execute(context);
 * assertEquals(context.size, 0);
 * ```
 */
export class RemoveCommand implements Command {
  private fromKey: string | null = null;

  /** Removes the key, and lets the chain go on. */
  execute(context: object): boolean {
    if (this.fromKey !== null) setValue(context, this.fromKey, null);
    return false;
  }

  /** Returns the key to remove. */
  getFromKey(): string | null {
    return this.fromKey;
  }

  /** Sets the key to remove. */
  setFromKey(fromKey: Nullable<string>): this {
    this.fromKey = optionalText(fromKey, "fromKey");
    return this;
  }
}
