/**
 * Makes the stack of `error` start where it was created. Firefox, which keeps `stack` on the
 * prototype, would start it inside the constructors of the class.
 */
export function startStackAtCaller(error: Error): void {
  if (Object.hasOwn(error, "stack")) return;
  const host = Error as { captureStackTrace?(error: Error, type: unknown): void };
  host.captureStackTrace?.(error, error.constructor);
}
