import { wrongType } from "../../internal/checks.ts";
import { isObject } from "../../internal/kind.ts";
import { abandon } from "../../internal/thenable.ts";
import { checkContent, type XmlContent } from "./_decoder.ts";
import type { Pause } from "./_dispatcher.ts";
import type { Reader } from "./_reader.ts";
import type { Scope, Scopes } from "./_scopes.ts";

/** A document in chunks. */
type XmlStream = ReadableStream<XmlContent> | AsyncIterable<XmlContent>;

/** Reads a whole document, with rules that do not wait. */
export function readContent(reader: Reader, xml: XmlContent): void {
  checkContent(xml);
  const pause = reader.push(xml) ?? reader.end() ?? reader.finish();
  if (!pause) return;
  abandon(pause.promise);
  throw reader.toError(new TypeError("Cannot wait for the promise of a rule: use parseStream"));
}

/** Reads a stream. It asks for no chunk while a rule is waiting. */
export async function readStream(
  reader: Reader,
  stream: XmlStream,
  scopes: Scopes,
  scope: Scope,
): Promise<void> {
  const complete = async (work: () => Pause | void): Promise<void> => {
    for (let pause = scopes.within(scope, work); pause;) {
      const { promise, resume } = pause;
      try {
        await scopes.wait(promise);
      } catch (error) {
        throw reader.toError(error);
      }
      pause = scopes.within(scope, () => reader.resume(resume));
    }
  };

  const chunks = chunksOf(stream);
  try {
    for (let next = await chunks.next(); !next.done; next = await chunks.next()) {
      const { value } = next;
      await complete(() => reader.push(value));
    }
  } catch (error) {
    // Cancelling one branch of a cloned body takes until the other branch ends, if it ever does.
    abandon(chunks.return?.());
    throw error;
  }
  await complete(() => reader.end());
  await complete(() => reader.finish());
}

function chunksOf(stream: XmlStream): AsyncIterator<XmlContent> {
  if (isObject(stream)) {
    if ("getReader" in stream) return readChunks(stream);
    if (Symbol.asyncIterator in stream) return stream[Symbol.asyncIterator]();
  }
  throw wrongType(stream, "stream", "a ReadableStream or an async iterable");
}

/** Safari's streams are not iterable. */
function readChunks(stream: ReadableStream<XmlContent>): AsyncIterator<XmlContent> {
  const reader = stream.getReader();
  return {
    async next(): Promise<IteratorResult<XmlContent>> {
      const next = await reader.read();
      if (next.done) reader.releaseLock();
      return next as IteratorResult<XmlContent>;
    },
    return(): Promise<IteratorResult<XmlContent>> {
      const cancelled = reader.cancel();
      reader.releaseLock();
      return cancelled.then((value) => ({ done: true, value }));
    },
  };
}
