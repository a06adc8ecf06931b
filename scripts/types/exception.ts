import {
  ContextedError,
  deserializeError,
  getMessage,
  getRootCause,
  getRootError,
  parseStackFrames,
  rethrow,
  serializeError,
  throwableOfThrowable,
  throwableOfType,
  throwUnchecked,
  toError,
} from "@commons-ts/lang/exception";
import { assertType, type IsExact } from "@std/testing/types";

declare const caught: unknown;
declare const port: number | undefined;

declare class HttpError extends Error {
  constructor(status: number);
  status: number;
}
declare abstract class DomainError extends Error {
  code: string;
}
declare class SealedError extends Error {
  private constructor();
  reason: string;
}
declare class PaymentError extends ContextedError {
  amount: number;
}

const throwableOfTypeResult = throwableOfType(caught, HttpError);
assertType<IsExact<typeof throwableOfTypeResult, HttpError | null>>(true);
const throwableOfThrowableResult = throwableOfThrowable(caught, HttpError, 1);
assertType<IsExact<typeof throwableOfThrowableResult, HttpError | null>>(true);
const throwableOfTypeResult2 = throwableOfType(caught, DomainError);
assertType<IsExact<typeof throwableOfTypeResult2, DomainError | null>>(true);
const throwableOfTypeResult3 = throwableOfType(caught, SealedError);
assertType<IsExact<typeof throwableOfTypeResult3, SealedError | null>>(true);
const throwableOfTypeResult4 = throwableOfType(caught, AggregateError);
assertType<IsExact<typeof throwableOfTypeResult4, AggregateError | null>>(true);
// @ts-expect-error There may be no such error in the chain.
throwableOfType(caught, HttpError).status;
// @ts-expect-error A name is not a class.
throwableOfType(caught, "HttpError");
// @ts-expect-error An instance is not a class.
throwableOfType(caught, new HttpError(503));

const getRootCauseResult = getRootCause(caught);
assertType<IsExact<typeof getRootCauseResult, unknown>>(true);
const getMessageResult = getMessage(caught);
assertType<IsExact<typeof getMessageResult, string>>(true);
const toErrorResult = toError(caught);
assertType<IsExact<typeof toErrorResult, Error>>(true);
const throwUncheckedResult = throwUnchecked(new HttpError(503));
assertType<IsExact<typeof throwUncheckedResult, HttpError>>(true);
const rethrowResult = port ?? rethrow(caught);
assertType<IsExact<typeof rethrowResult, number>>(true);
const parseStackFramesResult = parseStackFrames(caught)[0].line;
assertType<IsExact<typeof parseStackFramesResult, number | null>>(true);
const addContextValueResult = new PaymentError("declined", { cause: caught }).addContextValue(
  "a",
  1,
);
assertType<IsExact<typeof addContextValueResult, PaymentError>>(true);

const serializeErrorResult = serializeError(caught, { stack: undefined }).message;
assertType<IsExact<typeof serializeErrorResult, string>>(true);
const deserializeErrorResult = deserializeError(serializeError(caught), { classes: { HttpError } });
assertType<IsExact<typeof deserializeErrorResult, Error>>(true);
// @ts-expect-error Only error classes can be restored.
deserializeError(caught, { classes: { Date } });
const contextedErrorResult = new ContextedError("declined", new HttpError(503));
assertType<IsExact<typeof contextedErrorResult, ContextedError>>(true);
// @ts-expect-error A cause that is no error goes in the options.
new ContextedError("declined", "timeout");

const { message } = getRootError(caught);
assertType<IsExact<typeof message, string>>(true);

export class RequestError extends ContextedError {
  context = { requestId: 1 };
}
