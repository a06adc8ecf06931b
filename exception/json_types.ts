/**
 * A stored value. JSON's own values stand for themselves. An object with a `$type` is an error, a
 * reference, or a value that JSON lacks, such as `{ $type: "BigInt", value: "12" }`.
 */
export type SerializedValue =
  | null
  | boolean
  | number
  | string
  | SerializedValue[]
  | { [key: string]: SerializedValue };

/** The stored form of an error. Those inside it have the same form, less the last three members. */
export type SerializedError = {
  /** Tells an error from plain data. */
  $type: "Error";
  /** The error's `name`. */
  name: string;
  /** The error's `message`. */
  message: string;
  /** The names of its class and superclasses below `Error`, its own first. Absent if none. */
  classes?: string[];
  /** The error's `stack`, as the engine wrote it. */
  stack?: string;
  /** The error's `cause`. */
  cause?: SerializedValue;
  /** The members of an `AggregateError`. */
  errors?: SerializedValue;
  /** The later failure in a `SuppressedError`. */
  error?: SerializedValue;
  /** The earlier failure in a `SuppressedError`. */
  suppressed?: SerializedValue;
  /** The message of a `ContextedError` without its context. */
  rawMessage?: string | null;
  /** The labels and values of a `ContextedError`. */
  context?: [label: SerializedValue, value: SerializedValue][];
  /** The other own enumerable properties, such as `code`. */
  properties?: { [key: string]: SerializedValue };
  /** The version of this format. */
  version: 1;
  /** The objects that `{ $type: "Ref", id }` refers to. The first has id 1; the root has id 0. */
  refs?: SerializedValue[];
  /** Present if values were left out because there were more than 1,000,000. */
  truncated?: true;
};
