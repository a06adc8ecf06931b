import { wrongType } from "../../internal/checks.ts";
import { lookUp } from "../../internal/named_values.ts";
import { isObject } from "../../internal/kind.ts";
import { printable, quote } from "../../internal/quote.ts";
import { abandon } from "../../internal/thenable.ts";
import type { Attempt, Candidate, Implementation, Sources } from "./_sources.ts";

/** Thrown when a service has no implementation. The message lists every place that was tried. */
export class DiscoveryError extends Error {
  /** Always `"DiscoveryError"`. */
  override name = "DiscoveryError";
  /** The places, in the order in which they were tried. */
  readonly attempts: readonly Attempt[];

  /** Creates an error for the service with the name `service`. */
  constructor(service: string, attempts: readonly Attempt[]) {
    const lines = attempts.map(({ place, name, error }) => {
      const reason = printable(String(error instanceof Error ? error.message : error));
      return `\n  ${printable(place)}: ${name === null ? "nothing" : `${quote(name)} (${reason})`}`;
    });
    super(`Cannot find an implementation of ${quote(service)}: tried${lines.join("")}`);
    this.attempts = attempts;
  }
}

/** Loads candidates one at a time, and keeps a record of those that fail. */
export class Search {
  readonly attempts: Attempt[] = [];
  private readonly sources: Sources;

  constructor(sources: Sources) {
    this.sources = sources;
  }

  /** Returns what `use` makes of the candidate's class, or `null` if either step fails. */
  load<T>(candidate: Candidate, use: (type: Implementation) => T): T | null {
    let loaded: unknown;
    try {
      loaded = this.ask(candidate);
      if (!isObject(loaded) || !("then" in loaded)) return use(toClass(loaded));
    } catch (error) {
      return this.skip(candidate, error);
    }
    // The error below says more than the promise's own would.
    abandon(loaded);
    throw new TypeError("Cannot wait for the loader's promise: call the method that ends in Async");
  }

  /** The same, with a loader that may give promises. */
  async loadAsync<T>(candidate: Candidate, use: (type: Implementation) => T): Promise<T | null> {
    try {
      return use(toClass(await this.ask(candidate)));
    } catch (error) {
      return this.skip(candidate, error);
    }
  }

  private ask({ implementation }: Candidate): unknown {
    if (typeof implementation !== "string") return implementation;
    return lookUp(this.sources.loader, implementation, "loader");
  }

  private skip({ place, implementation }: Candidate, error: unknown): null {
    const name = typeof implementation === "function" ? implementation.name : implementation;
    const attempt = { place, name, error: name === null ? null : error };
    this.attempts.push(attempt);
    if (name !== null) this.sources.onSkip?.(attempt);
    return null;
  }
}

function toClass(loaded: unknown): Implementation {
  if (loaded == null) throw new RangeError("the loader does not have it");
  const type = isObject(loaded) && "default" in loaded ? loaded.default : loaded;
  if (typeof type === "function" && type.prototype) return type as Implementation;
  throw wrongType(
    type,
    "an implementation",
    "a class, or a module that exports one as its default",
  );
}
