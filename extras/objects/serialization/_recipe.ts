/**
 * Classes that give a {@linkcode Recipe}, as the collections do, so that nothing here imports them.
 * In the byte format their items are the arguments of the constructor.
 *
 * @module
 */
import { RECIPE, type Recipe } from "../../../internal/structure/protocols.ts";
import type { Builtin } from "./_builtins.ts";

interface WithRecipe {
  [RECIPE](): Recipe;
}

/** Returns the recipe of one of the library's own classes. A user's subclass has none. */
export function ownRecipe(prototype: object): Recipe | undefined {
  if (!(RECIPE in prototype)) return undefined;
  const recipe = (prototype as WithRecipe)[RECIPE]();
  // A view has no public constructor, so it names the class whose contents it shows.
  const isOwn = recipe.type.prototype === prototype || Object.hasOwn(prototype, RECIPE);
  return isOwn ? recipe : undefined;
}

/** Returns how the objects of `type`, or of a subclass, are taken apart and put together. */
export function fromRecipe({ type }: Recipe, isSubclass: boolean): Builtin {
  return {
    signature: "",
    keys: isSubclass ? "data" : "none",
    fillsLast: true,
    head: () => [],
    create: () => ({}),
    items: (value: WithRecipe) => value[RECIPE]().args(),
    // The object exists before its arguments do, so that they may lead back to it.
    fill(target: object, args: unknown[]): void {
      const made = new type(...args as never[]);
      Object.defineProperties(target, Object.getOwnPropertyDescriptors(made));
      if (Object.isFrozen(made)) Object.freeze(target);
    },
  };
}
