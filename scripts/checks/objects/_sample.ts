/**
 * Shows one class. A file in this folder default-exports a list of these, and `objects_test.ts`
 * needs one for every class that the package exports.
 */
export interface Sample<T extends object = object> {
  /** The class. */
  // deno-lint-ignore ban-types
  type: Function;
  /** Makes an object. Two calls must give equal ones. */
  make(): T;
  /** Makes an object that holds something else. Absent for a class whose objects hold nothing. */
  other?(): T;
  /** Calls the main methods. The result must be the same behind a proxy. */
  use(object: T): unknown;
}

/** Declares a sample, with the parameter of `use` inferred from `make`. */
export function sample<T extends object>(declaration: Sample<T>): Sample {
  return declaration;
}
