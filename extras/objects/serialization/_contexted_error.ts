import { ContextedError } from "../../../exception/contexted_error.ts";
import { type Builtin, builtinNamed, forEachPair } from "./_builtins.ts";

/**
 * How a `ContextedError` is taken apart and put together, which is part of the byte format. It is
 * treated like a built-in type, and not given a `save` and `load`, so that its subclasses are
 * covered and its context may lead back to it. The methods are those of the class itself, because
 * a subclass's may rely on fields that are not there yet.
 */
export function contextedError(): Builtin {
  const { addContextValue, getContextEntries, getRawMessage } = ContextedError.prototype;
  const plain = builtinNamed("Error")!;
  return {
    signature: "boolean string",
    keys: "all",
    head(error: ContextedError): unknown[] {
      const message = getRawMessage.call(error);
      return [message !== null, String(message ?? "")];
    },
    create: (hasMessage: boolean, message: string) =>
      new ContextedError(hasMessage ? message : null),
    items(error: ContextedError): unknown[] {
      const entries = getContextEntries.call(error);
      const items = [entries.length, ...entries.flat()];
      // `message` is worked out from the raw message and the context.
      forEachPair(plain.items!(error as never), (key, value) => {
        if (key !== "message") items.push(key, value);
      });
      return items;
    },
    fill(error: ContextedError, items: unknown[]): void {
      const count = items[0] as number;
      if (!(Number.isInteger(count) && count >= 0 && 2 * count < items.length)) {
        throw new TypeError("the size of its context is wrong");
      }
      forEachPair(
        items.slice(1, 1 + 2 * count),
        (label, value) => addContextValue.call(error, label as string, value),
      );
      plain.fill!(error as never, items.slice(1 + 2 * count));
    },
  };
}
