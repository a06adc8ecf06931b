/** A value that may be absent. Every function treats `null` and `undefined` alike. */
export type Nullable<T> = T | null | undefined;

/**
 * The result of a function that passes absence through: `Result` when `Input` is present, `null`
 * when it is absent, and either when it may be.
 */
export type NullIfAbsent<Input, Result = string> = Input extends null | undefined ? null : Result;
