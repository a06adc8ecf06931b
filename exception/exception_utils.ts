/**
 * The members of Java's `ExceptionUtils`, for any value that JavaScript can throw.
 *
 * @module
 */
export {
  forEach,
  getCause,
  getDefaultCauseMethodNames,
  getRootCause,
  getThrowableCount,
  getThrowableList,
  getThrowables,
  stream,
} from "./chain.ts";
export { getMessage, getRootCauseMessage } from "./message.ts";
export {
  hasCause,
  indexOfThrowable,
  indexOfType,
  throwableOfThrowable,
  throwableOfType,
} from "./search.ts";
export {
  getRootCauseStackTrace,
  getRootCauseStackTraceList,
  getStackFrames,
  getStackTrace,
  printRootCauseStackTrace,
  removeCommonFrames,
} from "./stack_trace.ts";
export {
  asRuntimeException,
  isChecked,
  isUnchecked,
  rethrow,
  throwUnchecked,
  wrapAndThrow,
} from "./throwing.ts";
