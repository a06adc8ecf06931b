import {
  ContextedError,
  deserializeError,
  getMessage,
  getRootCause,
  parseStackFrames,
  rethrow,
  serializeError,
  throwableOfThrowable,
  throwableOfType,
  throwUnchecked,
  toError,
} from "@commons-ts/lang/exception";
import { expectType } from "./_expect.ts";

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

expectType<HttpError | null>()(throwableOfType(caught, HttpError));
expectType<HttpError | null>()(throwableOfThrowable(caught, HttpError, 1));
expectType<DomainError | null>()(throwableOfType(caught, DomainError));
expectType<SealedError | null>()(throwableOfType(caught, SealedError));
expectType<AggregateError | null>()(throwableOfType(caught, AggregateError));
// @ts-expect-error There may be no such error in the chain.
throwableOfType(caught, HttpError).status;
// @ts-expect-error A name is not a class.
throwableOfType(caught, "HttpError");
// @ts-expect-error An instance is not a class.
throwableOfType(caught, new HttpError(503));

expectType<unknown>()(getRootCause(caught));
expectType<string>()(getMessage(caught));
expectType<Error>()(toError(caught));
expectType<HttpError>()(throwUnchecked(new HttpError(503)));
expectType<number>()(port ?? rethrow(caught));
expectType<number | null>()(parseStackFrames(caught)[0].line);
expectType<PaymentError>()(new PaymentError("declined", { cause: caught }).addContextValue("a", 1));

expectType<string>()(serializeError(caught, { stack: undefined }).message);
expectType<Error>()(deserializeError(serializeError(caught), { classes: { HttpError } }));
// @ts-expect-error Only error classes can be restored.
deserializeError(caught, { classes: { Date } });
expectType<ContextedError>()(new ContextedError("declined", new HttpError(503)));
// @ts-expect-error A cause that is no error goes in the options.
new ContextedError("declined", "timeout");
