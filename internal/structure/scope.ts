import { hasEquals, kindOf } from "./kinds.ts";

/** Any class, abstract or not. */
export type Class = abstract new (...args: never[]) => unknown;

/** What a reflective comparison was asked to do. */
export interface Scope {
  /** The objects passed in. A cycle that leads back to this pair finds it equal. */
  readonly left?: unknown;
  readonly right?: unknown;
  readonly exclude?: ReadonlySet<PropertyKey> | undefined;
  /** Whether to exclude at every depth and to look past `equals` methods. */
  readonly recursive?: boolean | undefined;
  /** Whether the symbol keys of every plain object count. */
  readonly symbols?: boolean | undefined;
  /** Classes whose `equals` counts even if `recursive` is set. */
  readonly bypass?: readonly Class[] | undefined;
}

/** The scope of `deepEquals`. */
export const NO_SCOPE: Scope = {};

/** Returns whether a nested `value` is compared by its own `equals`. */
export function usesEquals(value: object, { recursive, bypass }: Scope): boolean {
  return hasEquals(value) &&
    (!recursive || kindOf(value) === "hidden" || !!bypass?.some((type) => value instanceof type));
}
