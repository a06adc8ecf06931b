import type { Nullable } from "../../internal/nullable.ts";
import { optionalText } from "../../internal/optional_text.ts";
import { STATE } from "../../internal/state.ts";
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
  /** @ignore */
  declare readonly [STATE]: {
    fromKey: string | null;
    toKey: string | null;
    value: string | null;
  };

  /** Creates a command with nothing set. */
  constructor() {
    this[STATE] = { fromKey: null, toKey: null, value: null };
  }

  /**
   * Copies, and lets the chain go on.
   *
   * @throws {RangeError} If `toKey` is not set.
   */
  execute(context: object): boolean {
    const { fromKey, toKey, value } = this[STATE];
    if (toKey === null) throw new RangeError("Cannot copy a value: toKey is not set");
    setValue(context, toKey, value ?? (fromKey === null ? null : getValue(context, fromKey)));
    return false;
  }

  /** Returns the key to copy from. */
  getFromKey(): string | null {
    return this[STATE].fromKey;
  }

  /** Sets the key to copy from. */
  setFromKey(fromKey: Nullable<string>): this {
    this[STATE].fromKey = optionalText(fromKey, "fromKey");
    return this;
  }

  /** Returns the key to copy to. */
  getToKey(): string | null {
    return this[STATE].toKey;
  }

  /** Sets the key to copy to. */
  setToKey(toKey: Nullable<string>): this {
    this[STATE].toKey = optionalText(toKey, "toKey");
    return this;
  }

  /** Returns the fixed value. */
  getValue(): string | null {
    return this[STATE].value;
  }

  /** Sets the fixed value. */
  setValue(value: Nullable<string>): this {
    this[STATE].value = optionalText(value, "value");
    return this;
  }

  /** Returns the settings and any fields of a subclass, for `JSON.stringify`. */
  toJSON(): object {
    return { ...this[STATE], ...this };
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
  /** @ignore */
  declare readonly [STATE]: { fromKey: string | null };

  /** Creates a command with no key. */
  constructor() {
    this[STATE] = { fromKey: null };
  }

  /** Removes the key, and lets the chain go on. */
  execute(context: object): boolean {
    if (this[STATE].fromKey !== null) setValue(context, this[STATE].fromKey, null);
    return false;
  }

  /** Returns the key to remove. */
  getFromKey(): string | null {
    return this[STATE].fromKey;
  }

  /** Sets the key to remove. */
  setFromKey(fromKey: Nullable<string>): this {
    this[STATE].fromKey = optionalText(fromKey, "fromKey");
    return this;
  }

  /** Returns the settings and any fields of a subclass, for `JSON.stringify`. */
  toJSON(): object {
    return { ...this[STATE], ...this };
  }
}
