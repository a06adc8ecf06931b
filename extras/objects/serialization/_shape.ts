/**
 * Tells from a prototype what its objects are made of. It goes by names and not by identity, so
 * that it knows the built-ins of another realm.
 *
 * @module
 */
import { ContextedError } from "../../../exception/contexted_error.ts";
import { typeName } from "../../../internal/type_name.ts";
import { Enum } from "../../enums/enum.ts";
import { type Builtin, builtinNamed } from "./_builtins.ts";
import { contextedError } from "./_contexted_error.ts";
import { fromRecipe, ownRecipe } from "./_recipe.ts";

/** What all objects with one prototype have in common. */
export interface Shape {
  /** The nearest built-in type in the chain, `"Enum"`, `"ContextedError"` or `"Recipe"`. */
  readonly type: string;
  /** The prototype that copies get in place of this one, which is that of a view. */
  readonly copiedAs?: object | undefined;
  readonly builtin: Builtin;
  /** Whether the objects are of a class, which has to be listed, and not of the bare type. */
  readonly derived: boolean;
  /** Why the state of these objects is out of reach, if it is. */
  readonly hidden: string | undefined;
  /** Whether the class itself freezes its instances, as an immutable one does. */
  readonly freezes: boolean;
}

let shapes: WeakMap<object, Shape> | undefined;

/** Returns the shape of the objects that have `prototype`. */
export function shapeOf(prototype: object | null): Shape {
  prototype ??= Object.prototype;
  shapes ??= new WeakMap();
  let shape = shapes.get(prototype);
  if (!shape) shapes.set(prototype, shape = inspect(prototype));
  return shape;
}

/** Tells why `value` cannot be copied whole, if it cannot. */
export function hiddenState(value: object, { hidden, freezes, type }: Shape): string | undefined {
  // An immutable class, such as a date format, keeps what it compiled out of sight.
  const hasUnlisted = freezes && type === "Object" &&
    Object.getOwnPropertyNames(value).length > Object.keys(value).length;
  return hasUnlisted ? `the ${typeName(value)} hides its state` : hidden;
}

function inspect(prototype: object): Shape {
  let unknownBuiltin: string | undefined;
  let hidden: string | undefined;
  let freezes = false;
  let type = "Object";
  let step: object | null = prototype;
  for (; step; step = Object.getPrototypeOf(step)) {
    if (step === ContextedError.prototype) {
      return { type: "ContextedError", builtin: contextedError(), derived: true, hidden, freezes };
    }
    const recipe = ownRecipe(step);
    if (recipe) {
      const builtin = fromRecipe(recipe, step !== prototype);
      const copiedAs = step === prototype ? recipe.type.prototype : undefined;
      return { type: "Recipe", copiedAs, builtin, derived: true, hidden, freezes };
    }
    const owner = Object.getOwnPropertyDescriptor(step, "constructor")?.value;
    const source = typeof owner === "function" ? Function.prototype.toString.call(owner) : "";
    // The language and the web platform mark their classes with a read-only tag. The oldest
    // built-ins have none, but they have no source either.
    const tag = Object.getOwnPropertyDescriptor(step, Symbol.toStringTag);
    const isNative = /^function[^{]*\{\s*\[native code\]/.test(source);
    const tagged = tag?.writable === false ? String(tag.value) : undefined;
    // Bun's Buffer wears the tag of its parent.
    const name = isNative && !tagged?.endsWith(owner.name) ? owner.name : tagged;
    if (step === Enum.prototype || (name && builtinNamed(name))) {
      type = name ?? "Enum";
      break;
    }
    unknownBuiltin ??= name;
    // No reflection sees `#private` members, and a copy without them fails only when it is used.
    if (/\bthis\??\.#/.test(source)) hidden ??= `the class "${owner.name}" has #private members`;
    freezes ||= source.includes("Object.freeze(this)");
  }
  // An unknown kind of error or of byte array is as good as a subclass.
  if (unknownBuiltin && type === "Object") hidden = `the ${unknownBuiltin} hides its state`;
  const builtin = builtinNamed(type) ?? builtinNamed("Object")!;
  return { type, builtin, derived: step !== prototype, hidden, freezes };
}
