/**
 * Makes several changes as one, so that a comparator, `equals` or `hashCode` that throws leaves none
 * of them behind. A table asks about all the keys first, because it could not put an entry back in
 * its place. A tree or a heap cannot know its questions in advance, and takes its steps back.
 *
 * @module
 */
import { STATE } from "../../../internal/state.ts";
import type { AbstractCollection } from "../_base/collection.ts";
import { changed, edit } from "../_base/state.ts";

/**
 * A store that can run a {@linkcode batch}. The odd name is one that a user's own map does not have.
 *
 * @internal
 */
export interface Batching<K> {
  "~batch"(keys: K[], change: () => void, values?: unknown[]): void;
}

/**
 * Runs `change`, which adds or removes some of `keys` in a store or a collection, with `values` in a
 * map. A native map, set or array calls no code of the user's, and needs nothing.
 */
export function batch(
  target: object,
  keys: unknown[],
  change: () => void,
  values?: unknown[],
): void {
  if ("~batch" in target) return (target as Batching<unknown>)["~batch"](keys, change, values);
  const collection = target as AbstractCollection<unknown, object>;
  if (!collection[STATE]?.box || overridesChanges(collection)) return change();
  try {
    batch(edit(collection), keys, change, values);
  } catch (error) {
    changed(collection);
    throw error;
  }
}

/** A subclass's own method may keep records, which would be wrong if its work were taken back. */
function overridesChanges(collection: AbstractCollection<unknown>): boolean {
  const { prototype } = collection["~recipe"]().type;
  return ["set", "add", "delete"].some((name) =>
    name in prototype && Reflect.get(collection, name) !== prototype[name]
  );
}

/**
 * A store that notes how to take back each step, for as long as it has a list for that.
 *
 * @internal
 */
export interface Undoable {
  undo: (() => void)[] | undefined;
}

/** Runs `change`, and takes back what it did to `store` if it throws. */
export function undoOnError(store: Undoable, change: () => void): void {
  const outer = store.undo;
  const steps = store.undo = outer ?? [];
  const earlier = steps.length;
  try {
    change();
  } catch (error) {
    store.undo = undefined;
    while (steps.length > earlier) steps.pop()!();
    throw error;
  } finally {
    store.undo = outer;
  }
}
