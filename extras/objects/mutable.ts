import { deepEquals, hashCode } from "../../builder/values.ts";
import { checkType } from "../../internal/checks.ts";
import { identityToString, toString } from "./identity.ts";
import { compare } from "./order.ts";

const MAX_NESTING = 256;

/** The holders whose `toString` is running, outermost first. */
const printing: unknown[] = [];

/** A holder of one value that can be replaced. */
export interface Mutable<T> {
  /** Returns the value. */
  get(): T;
  /** Returns the value. */
  getValue(): T;
  /** Replaces the value. */
  setValue(value: T): void;
}

/**
 * A holder of any value, for a result that a function hands back through an argument, or for a
 * slot of a map that changes in place.
 *
 * @example
 * ```ts
 * import { MutableObject } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * const latest = new MutableObject("a");
 * ["b", "c"].forEach((name) => latest.setValue(name));
 * assertEquals(latest.get(), "c");
 * ```
 */
export class MutableObject<T> implements Mutable<T> {
  /** The value. It is an ordinary property so that it can be seen, copied and serialized. */
  protected value: T;

  /** Holds `value`. It may be left out where `T` allows `null`, which is then the value. */
  constructor(...args: null extends T ? [value?: T] : [value: T]) {
    this.value = (args.length ? args[0] : null) as T;
  }

  /** Returns the value. */
  get(): T {
    return this.value;
  }

  /** Returns the value. */
  getValue(): T {
    return this.value;
  }

  /** Replaces the value. */
  setValue(value: T): void {
    this.value = value;
  }

  /** Tells whether `other` is a holder of the same class with an equal value. */
  equals(other: unknown): boolean {
    return other instanceof MutableObject && other.constructor === this.constructor &&
      deepEquals(this.value, other.value);
  }

  /** Returns the hash code of the value, which is 0 for `null`. */
  hashCode(): number {
    return hashCode(this.value);
  }

  /**
   * Returns the text of the value, or `"null"`. A holder that contains itself prints its identity
   * there, and holders nested more than 256 deep are a `RangeError`.
   */
  toString(): string {
    if (printing.includes(this)) return identityToString(this)!;
    if (printing.length === MAX_NESTING) {
      throw new RangeError(
        `Cannot print holders that nest deeper than the limit of ${MAX_NESTING}`,
      );
    }
    printing.push(this);
    try {
      return toString(this.value, "null");
    } finally {
      printing.pop();
    }
  }

  /** Returns the value, so that JSON shows no holder. */
  toJSON(): unknown {
    // `JSON.stringify` does not call `toJSON` a second time, on the result of the first.
    const value = this.value as { toJSON?: unknown } | null;
    return typeof value?.toJSON === "function" ? value.toJSON() : value;
  }

  /** Tells `keyHash` what equal holders agree on. */
  protected "~parts"(): unknown[] {
    return [this.value];
  }
}

/**
 * A holder of a number, in place of Java's six from `MutableByte` to `MutableDouble`. It has the
 * arithmetic of `number`, so nothing wraps around at 32 bits. A method that takes a number takes
 * another holder too, and throws a `TypeError` for anything else.
 *
 * @example
 * ```ts
 * import { MutableNumber } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * const counts = new Map([["tea", new MutableNumber()]]);
 * counts.get("tea")!.increment();
 * assertEquals(counts.get("tea")!.addAndGet(2), 3);
 * ```
 */
export class MutableNumber extends MutableObject<number> {
  /** Holds `value`, which is 0 by default. */
  constructor(value: number | MutableNumber = 0) {
    super(toNumber(value));
  }

  /** Replaces the value. */
  override setValue(value: number | MutableNumber): void {
    this.value = toNumber(value);
  }

  /** Adds `operand`. */
  add(operand: number | MutableNumber): void {
    this.value += toNumber(operand);
  }

  /** Subtracts `operand`. */
  subtract(operand: number | MutableNumber): void {
    this.value -= toNumber(operand);
  }

  /** Adds 1. */
  increment(): void {
    this.value++;
  }

  /** Subtracts 1. */
  decrement(): void {
    this.value--;
  }

  /** Adds `operand` and returns the new value. */
  addAndGet(operand: number | MutableNumber): number {
    return this.value += toNumber(operand);
  }

  /** Adds 1 and returns the new value. */
  incrementAndGet(): number {
    return ++this.value;
  }

  /** Subtracts 1 and returns the new value. */
  decrementAndGet(): number {
    return --this.value;
  }

  /** Adds `operand` and returns the old value. */
  getAndAdd(operand: number | MutableNumber): number {
    const old = this.value;
    this.add(operand);
    return old;
  }

  /** Adds 1 and returns the old value. */
  getAndIncrement(): number {
    return this.value++;
  }

  /** Subtracts 1 and returns the old value. */
  getAndDecrement(): number {
    return this.value--;
  }

  /** Returns the value as Java casts it to `int`: cut toward 0, held within 32 bits, 0 for `NaN`. */
  intValue(): number {
    return Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, this.value)) | 0;
  }

  /** Returns the value as Java casts it to `long`: cut toward 0, held within 64 bits, 0 for `NaN`. */
  longValue(): bigint {
    if (this.value >= 2 ** 63) return 2n ** 63n - 1n;
    return BigInt(Math.trunc(Math.max(-(2 ** 63), this.value)) || 0);
  }

  /** Returns the nearest 32-bit float. */
  floatValue(): number {
    return Math.fround(this.value);
  }

  /** Returns the value. */
  doubleValue(): number {
    return this.value;
  }

  /** Tells whether the value is `NaN`. */
  isNaN(): boolean {
    return Number.isNaN(this.value);
  }

  /** Tells whether the value is positive or negative infinity. */
  isInfinite(): boolean {
    return Math.abs(this.value) === Infinity;
  }

  /** Orders by value, giving -1, 0 or 1. As in Java, `-0` is before `0` and `NaN` is last. */
  compareTo(other: MutableNumber): number {
    return compare(this.value, toNumber(other));
  }

  /** Returns the value, so that `+holder` and `<` work. */
  override valueOf(): number {
    return this.value;
  }
}

/**
 * A holder of a boolean. A method that takes one throws a `TypeError` for anything else.
 *
 * @example
 * ```ts
 * import { MutableBoolean } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * const found = new MutableBoolean();
 * [1, 2].forEach((n) => n > 1 && found.setTrue());
 * assertEquals(found.isTrue(), true);
 * ```
 */
export class MutableBoolean extends MutableObject<boolean> {
  /** Holds `value`, which is `false` by default. */
  constructor(value: boolean = false) {
    super(checkType(value, "the value", "boolean"));
  }

  /** Replaces the value. */
  override setValue(value: boolean): void {
    this.value = checkType(value, "the value", "boolean");
  }

  /** Sets the value to `true`. */
  setTrue(): void {
    this.value = true;
  }

  /** Sets the value to `false`. */
  setFalse(): void {
    this.value = false;
  }

  /** Returns the value. */
  isTrue(): boolean {
    return this.value;
  }

  /** Returns the opposite of the value. */
  isFalse(): boolean {
    return !this.value;
  }

  /** Returns the value. */
  booleanValue(): boolean {
    return this.value;
  }

  /** Returns the value. */
  toBoolean(): boolean {
    return this.value;
  }

  /** Orders `false` before `true`, giving -1, 0 or 1. */
  compareTo(other: MutableBoolean): number {
    return +this.value - +checkType(other?.value, "the value", "boolean");
  }
}

function toNumber(value: number | MutableNumber): number {
  return value instanceof MutableNumber ? value.get() : checkType(value, "the value", "number");
}
