/**
 * Builds the output of the option `convert`. Its shape follows from the form alone.
 *
 * @module
 */
import type { PathStep } from "./_bean.ts";

/** The way to a field's value in the output, where `null` stands for each row of a list. */
export type Place = readonly (PathStep | null)[];

/** Takes the value of each field by its slot. A field of a list has an array, with one per row. */
export type Builder = (values: readonly unknown[], row: number) => unknown;

/** A field that goes into the output. */
export interface Leaf {
  slot: number;
  place: Place;
}

/** Prepares the building of what `leaves` name, from the step at `depth` on. */
export function builderOf(leaves: readonly Leaf[], depth = 0): Builder {
  const parts = new Map<PathStep | null, Leaf[]>();
  for (const leaf of leaves) {
    const step = leaf.place[depth];
    if (step !== undefined) parts.set(step, [...parts.get(step) ?? [], leaf]);
  }
  if (parts.size === 0 && depth > 0) return leaves.map(valueBuilder).reduce(preferConverted);

  const inRows = parts.get(null);
  if (inRows) {
    const buildRow = builderOf(inRows, depth + 1);
    const { slot } = inRows[0];
    return (values) => (values[slot] as unknown[]).map((_, row) => buildRow(values, row));
  }

  const keys = [...parts.keys()] as PathStep[];
  const builders = [...parts.values()].map((part) => builderOf(part, depth + 1));
  const isArray = depth > 0 && keys.every((key) => typeof key === "number");
  // To assign to `__proto__` would set the prototype, unless the object has that key already.
  const create = isArray
    ? () => []
    : parts.has("__proto__")
    ? () => ({ ["__proto__"]: null })
    : () => ({});
  return (values, row) => {
    const built = create() as Record<PathStep, unknown>;
    for (let i = 0; i < keys.length; i++) built[keys[i]] = builders[i](values, row);
    return built;
  };
}

function valueBuilder({ slot, place }: Leaf): Builder {
  return place.includes(null)
    ? (values, row) => (values[slot] as unknown[])[row]
    : (values) => values[slot];
}

/** Joins two declarations of one property, of which only one may convert it. */
function preferConverted(first: Builder, second: Builder): Builder {
  return (values, row) => {
    const value = second(values, row);
    return typeof value === "string" ? first(values, row) : value;
  };
}
