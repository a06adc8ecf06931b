import { remember } from "../../internal/bounded_cache.ts";

/** The method names that are never events, because `await`, loggers and comparisons call them. */
export type ReservedName =
  | "then"
  | "toJSON"
  | "equals"
  | "hashCode"
  | keyof typeof Object.prototype;

/** The methods of the listener interface `L`, none of them optional, each returning `Result`. */
export type Dispatcher<L, Result = void> = {
  readonly [
    K in Exclude<keyof L & string, ReservedName> as NonNullable<L[K]> extends
      (...args: never[]) => unknown ? K : never
  ]: NonNullable<L[K]> extends (...args: infer Args) => unknown ? (...args: Args) => Result : never;
};

const MAX_CACHED_EVENTS = 1024;

/** Returns an object on which calling any method passes its name and arguments to `dispatch`. */
export function createDispatcher(dispatch: (event: string, args: unknown[]) => unknown): object {
  const methods = new Map<string | symbol, unknown>();
  return new Proxy({}, {
    get(target, name): unknown {
      const known = methods.get(name);
      if (known) return known;
      if (typeof name === "symbol" || name in target) return Reflect.get(target, name);
      if (/^(then|toJSON|equals|hashCode)$/.test(name)) return undefined;
      const method = (...args: unknown[]): unknown => dispatch(name, args);
      return remember(methods, MAX_CACHED_EVENTS, name, method);
    },
  });
}

/** Calls `event` on the listeners in order. Errors go into `errors`, or are thrown without it. */
export function notify(
  listeners: readonly object[],
  event: string,
  args: unknown[],
  errors?: unknown[],
): void {
  for (const listener of listeners) {
    try {
      invoke(listener, event, args);
    } catch (error) {
      if (!errors) throw error;
      errors.push(error);
    }
  }
  if (errors?.length) throw aggregate(errors, event, listeners.length);
}

/** Works like {@linkcode notify}, and awaits each listener before it calls the next. */
export async function notifyAsync(
  listeners: readonly object[],
  event: string,
  args: unknown[],
  errors?: unknown[],
): Promise<void> {
  for (const listener of listeners) {
    try {
      await invoke(listener, event, args);
    } catch (error) {
      if (!errors) throw error;
      errors.push(error);
    }
  }
  if (errors?.length) throw aggregate(errors, event, listeners.length);
}

function invoke(listener: object, event: string, args: unknown[]): unknown {
  const method = (listener as Record<string, unknown>)[event];
  if (typeof method === "function") return method.apply(listener, args);
  if (method == null) return undefined;
  throw new TypeError(`Cannot fire "${event}": a listener's member of that name is not a function`);
}

function aggregate(errors: unknown[], event: string, listenerCount: number): AggregateError {
  const cause = `${errors.length} of ${listenerCount} listeners failed`;
  return new AggregateError(errors, `Cannot deliver "${event}" to all: ${cause}`);
}
