/** A test of a value. One that is a type guard narrows through the functions that combine it. */
export type Predicate<T> = (value: T) => boolean;

/** Makes one value from another. */
export type Transformer<Input, Output> = (input: Input) => Output;

/** Does something with a value. */
export type Closure<T> = (input: T) => void;

/** Makes a value. */
export type Factory<T> = () => T;

/** A test that tells the compiler that a value is a `Narrowed` exactly when it holds. */
export type Guard<T, Narrowed extends T> = (value: T) => value is Narrowed;

/** The intersection of a list of types. */
export type GuardedByAll<Types> = Types extends [infer First, ...infer Rest]
  ? First & GuardedByAll<Rest>
  : unknown;

/** Marks a value that passed a test, so that failing the test rules out none of its types. */
export interface Passed {
  /** Never there at run time. */
  readonly __passed?: never;
}
