import type { Enum } from "./enum.ts";

export type { EnumMember } from "./enum.ts";

/** The names of the members of `E`, or `string` where the compiler cannot list them. */
export type EnumName<E> = E extends { readonly prototype: Enum } ? string
  : {
    [K in keyof E & (string | number)]: E[K] extends (...args: never[]) => unknown ? never : `${K}`;
  }[keyof E & (string | number)];

/**
 * What `isValidEnum` narrows to. Where the names cannot be listed it is a marked `string`, so that
 * a name that fails the test is still a `string`.
 */
export type ValidEnumName<E> = string extends EnumName<E> ? string & { readonly validEnumName: E }
  : EnumName<E>;

/** The type of a fallback once it is returned: `undefined` has become `null`. */
export type OrNull<T> = T extends undefined ? null : T;
