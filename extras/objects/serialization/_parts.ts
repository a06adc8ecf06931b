/**
 * Takes an object's contents out as one flat list, and puts such a list into a new object. Copying,
 * writing and reading all walk these lists with a stack of their own, so depth has no limit.
 *
 * @module
 */
import type { Builtin } from "./_builtins.ts";
import { SerializationError } from "./error.ts";

/** The contents of one object. */
export interface Parts {
  /** The items, then the key and the value of each property. */
  readonly children: unknown[];
  readonly itemCount: number;
}

/** An object that is being walked. `next` is the index after the child in hand. */
export interface Frame extends Parts {
  next: number;
}

/** Lists the items and own enumerable properties. The elements of an array with no holes are items. */
export function takeApart(value: object, builtin: Builtin): Parts {
  let keys: PropertyKey[] = builtin.keys === "none" ? [] : Object.keys(value);
  if (builtin.keys === "data") {
    keys = keys.filter((key) => "value" in Object.getOwnPropertyDescriptor(value, key)!);
  }
  const children = builtin.items?.(value as never) ?? [];
  let firstKey = 0;
  // Indexes come first among the keys and in order, so the last one is in place only with no holes.
  if (Array.isArray(value) && keys[value.length - 1] === String(value.length - 1)) {
    for (; firstKey < value.length; firstKey++) children.push(value[firstKey]);
  }
  const itemCount = children.length;
  if (builtin.keys === "all") {
    for (const symbol of Object.getOwnPropertySymbols(value)) {
      if (Object.prototype.propertyIsEnumerable.call(value, symbol)) keys.push(symbol);
    }
  }
  for (let i = firstKey; i < keys.length; i++) children.push(keys[i], value[keys[i] as never]);
  return { children, itemCount };
}

/** Makes the empty object for `head`. With no `prototype` it keeps that of its built-in type. */
export function create(
  type: string,
  builtin: Builtin,
  head: unknown[],
  itemCount: number,
  prototype: object | null | undefined,
): object {
  if (type === "Object") return prototype === undefined ? {} : Object.create(prototype);
  const isDense = type === "Array" && head[0] === itemCount;
  const target = isDense ? [] : builtin.create(...head as never[]);
  const isRight = prototype === undefined || prototype === Object.getPrototypeOf(target);
  return isRight ? target : Object.setPrototypeOf(target, prototype);
}

/** The fills that wait until the walk ends, or until a `load` could look at their objects. */
export type LateFills = (() => void)[];

/** Runs the waiting fills, innermost first. */
export function fillNow(late: LateFills): void {
  if (late.length > 0) late.splice(0).forEach((fill) => fill());
}

/** Puts `parts` into `target` without running a setter. */
export function assemble(
  target: object,
  builtin: Builtin,
  { children, itemCount }: Parts,
  late: LateFills,
): void {
  if (builtin.fillsLast) {
    late.push(() => builtin.fill!(target as never, children.slice(0, itemCount)));
  } else if (builtin.fill) builtin.fill(target as never, children.slice(0, itemCount));
  else for (let i = 0; i < itemCount; i++) (target as unknown[])[i] = children[i];
  for (let i = itemCount; i < children.length; i += 2) {
    const key = children[i] as PropertyKey;
    const value = children[i + 1];
    if (key in target) {
      const descriptor = { value, writable: true, enumerable: true, configurable: true };
      Object.defineProperty(target, key, descriptor);
    } else (target as Record<PropertyKey, unknown>)[key] = value;
  }
}

/** Stands for an object whose `load` has not run yet. */
export const UNFINISHED: unique symbol = /* @__PURE__ */ Symbol();

/** Why a value cannot be copied or written. {@linkcode explain} adds where the value is. */
export class Refusal extends Error {}

/** Refuses an object whose state is out of reach, for the reason `hidden`. */
export function refuseHidden(hidden: string): never {
  throw new Refusal(`${hidden}, so list it in classes with save and load`);
}

/** Refuses an object that is reached from what its `save` returned. */
export function refuseCycle(): never {
  throw new Refusal("what save returned leads back to the instance");
}

/** Turns what was thrown during a walk into an error that names the path of the value in hand. */
export function explain(action: string, stack: Frame[], thrown: unknown): SerializationError {
  // The first frame only holds the root.
  const steps = stack.slice(1).map(({ children, itemCount, next }) => {
    if (next <= itemCount) return `[${next - 1}]`;
    return `.${String(children[next - 1 - (next - 1 - itemCount) % 2])}`;
  }).join("");
  const subject = `Cannot ${action} value${steps.length > 60 ? `...${steps.slice(-60)}` : steps}`;
  return thrown instanceof Refusal
    ? new SerializationError(`${subject}: ${thrown.message}`)
    : new SerializationError(`${subject}: ${describe(thrown)}`, { cause: thrown });
}

/** Returns the message of what foreign code threw. */
export function describe(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message.slice(0, 200) : "something was thrown";
}
