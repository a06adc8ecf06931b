import { checkPresent, checkString } from "../../internal/checks.ts";
import { type Files, readText } from "../../internal/files.ts";
import { type Lookup, lookUp } from "../../internal/named_values.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { checkOptions } from "../../internal/options.ts";
import { quote } from "../../internal/quote.ts";
import { trim } from "../../strings/trim.ts";

/** A class that implements a service. */
export type Implementation<T = unknown> = new (...args: never[]) => T;

/** What a loader gives for a name: a class, or a module whose default export is one. */
export type Loaded = Implementation | { readonly default: Implementation };

/** One place that was tried in vain. */
export interface Attempt {
  /** Such as `"the settings"`, or the name of a file with a line number. */
  readonly place: string;
  /** The implementation that the place names, or `null` if it names none. */
  readonly name: string | null;
  /** Why that implementation could not be used, or `null`. */
  readonly error: unknown;
}

/** Where to look for implementations, and how to load them: Java's class loaders. */
export interface Sources {
  /** Gives the class for a name. One that gives promises, as `import()` does, needs the `Async` methods. */
  readonly loader: Lookup<Loaded | PromiseLike<Nullable<Loaded>>>;
  /** Implementations by the name of their service, which win over all else: Java's system properties. */
  readonly settings?: Nullable<Lookup<string>>;
  /** The files that may have `META-INF/services/<service>`, or a list of such sets, one per package. */
  readonly resources?: Nullable<Files | readonly Files[]>;
  /** Hears of each implementation that is named and cannot be used, even if another can. */
  readonly onSkip?: Nullable<(attempt: Attempt) => void>;
}

/** A place, and what it names. */
export interface Candidate {
  readonly place: string;
  readonly implementation: string | Implementation | null;
}

/** Returns a checked copy of `sources`. */
export function checkSources(sources: Sources): Sources {
  const { loader, ...rest } = checkOptions(sources, ["loader", "settings", "resources", "onSkip"]);
  checkPresent(loader, "loader");
  return { loader, ...rest };
}

/** Returns what `source`, if it is present, has for `key`. */
export function namedIn(source: Nullable<Lookup<string>>, key: string, place: string): Candidate {
  const implementation = source == null ? null : lookUp(source, key, place);
  if (implementation !== null) checkString(implementation, `${quote(key)} in ${place}`);
  return { place, implementation };
}

/** Yields the lines of each services file of `service`, reading a file only when it is reached. */
export function* listedIn({ resources }: Sources, service: string): Generator<Candidate> {
  const path = `META-INF/services/${service}`;
  const all: readonly Files[] = Array.isArray(resources) ? resources : [resources ?? {}];
  let isListed = false;
  for (const [index, files] of all.entries()) {
    const file = all.length > 1 ? `${path} of resources[${index}]` : path;
    const lines = readText(lookUp(files, path, "resources") ?? "").split("\n");
    for (const [row, line] of lines.entries()) {
      const implementation = trim(line.split("#", 1)[0]);
      if (implementation === "") continue;
      isListed = true;
      yield { place: `${file}, line ${row + 1}`, implementation };
    }
  }
  if (!isListed) yield { place: path, implementation: null };
}
