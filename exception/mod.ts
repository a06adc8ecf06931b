/**
 * Chains of causes, stack traces and serialization for whatever a `catch` block receives. No getter,
 * proxy or cycle in a thrown value makes these functions throw.
 *
 * ```ts
 * import { getRootCauseMessage, throwableOfType } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new Error("cannot start", { cause: new RangeError("port 70000") });
 * assertEquals(getRootCauseMessage(error), "RangeError: port 70000");
 * assertEquals(throwableOfType(error, RangeError)?.message, "port 70000");
 * ```
 *
 * @module
 */
export type { Nullable } from "../internal/nullable.ts";
export { ContextedError, type ContextedErrorOptions } from "./contexted_error.ts";
export { deserializeError, type DeserializeErrorOptions } from "./deserialize.ts";
export { DefaultExceptionContext, type ExceptionContext } from "./exception_context.ts";
export * from "./exception_utils.ts";
export type { SerializedError, SerializedValue } from "./json_types.ts";
export { NotImplementedError, type NotImplementedErrorOptions } from "./not_implemented_error.ts";
export type { ErrorClass } from "./search.ts";
export { serializeError, type SerializeErrorOptions } from "./serialize.ts";
export { parseStackFrames, type StackFrame } from "./stack_frames.ts";
export { UndeclaredThrowableError } from "./throwing.ts";
export { getRootError, toError } from "./to_error.ts";

/** The functions of Java's `ExceptionUtils`. */
export * as ExceptionUtils from "./exception_utils.ts";
