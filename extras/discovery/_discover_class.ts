import type { Lookup } from "../../internal/named_values.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { STATE } from "../../internal/state.ts";
import { DiscoveryError, Search } from "./_search.ts";
import { type ServiceName, type SPInterface, toService } from "./_service.ts";
import {
  type Candidate,
  checkSources,
  type Implementation,
  listedIn,
  namedIn,
  type Sources,
} from "./_sources.ts";

/** Implementations by the name of their service, such as the result of `parseProperties`. */
export type Properties = ReadonlyMap<string, string> | Readonly<Record<string, Nullable<string>>>;

/** What may follow the service: properties, a default as a name or a class, or both. */
export type Hints<T> =
  | [defaultImplementation?: Nullable<string | Implementation<T>>]
  | [
    properties: Nullable<Properties>,
    defaultImplementation?: Nullable<string | Implementation<T>>,
  ];

/**
 * Finds the implementation of a service: the first that loads from the settings and the properties,
 * or, if neither names one, from the services files and the default.
 *
 * @example
 * ```ts
 * import { DiscoverClass } from "@commons-ts/lang/extras/discovery";
 * import { assertEquals } from "@std/assert";
 *
 * class MemoryStore {}
 * const discover = new DiscoverClass({
 *   loader: { MemoryStore },
 *   resources: { "META-INF/services/app.Store": "MemoryStore # for tests" },
 * });
 * assertEquals(discover.find("app.Store"), MemoryStore);
 * ```
 */
export class DiscoverClass {
  /** @ignore */
  declare readonly [STATE]: Sources;

  /** Creates a finder that looks in `sources`. */
  constructor(sources: Sources) {
    this[STATE] = checkSources(sources);
  }

  /**
   * Returns the class that implements `service`.
   *
   * @throws {DiscoveryError} If there is none.
   * @throws {TypeError} If the loader gives a promise.
   */
  find<T = unknown>(service: ServiceName<T>, ...hints: Hints<T>): Implementation<T> {
    const search = new Search(this[STATE]);
    for (const candidate of candidates(this[STATE], toService(service), hints)) {
      const found = search.load(candidate, (type) => type as Implementation<T>);
      if (found) return found;
    }
    throw new DiscoveryError(toService(service).getSPName(), search.attempts);
  }

  /** Like {@linkcode DiscoverClass.find}, for a loader such as `import()`. */
  async findAsync<T = unknown>(
    service: ServiceName<T>,
    ...hints: Hints<T>
  ): Promise<Implementation<T>> {
    const search = new Search(this[STATE]);
    for (const candidate of candidates(this[STATE], toService(service), hints)) {
      const found = await search.loadAsync(candidate, (type) => type as Implementation<T>);
      if (found) return found;
    }
    throw new DiscoveryError(toService(service).getSPName(), search.attempts);
  }

  /** Returns a new instance of the class that {@linkcode DiscoverClass.find} returns. */
  newInstance<T = unknown>(service: ServiceName<T>, ...hints: Hints<T>): T {
    return toService(service).newInstance(this.find(service, ...hints));
  }

  /** Like {@linkcode DiscoverClass.newInstance}, for a loader such as `import()`. */
  async newInstanceAsync<T = unknown>(service: ServiceName<T>, ...hints: Hints<T>): Promise<T> {
    return toService(service).newInstance(await this.findAsync(service, ...hints));
  }
}

/** Yields the places in the order of the search. */
function* candidates<T>(
  sources: Sources,
  service: SPInterface<T>,
  [first, second]: Hints<T>,
): Generator<Candidate> {
  const isDefaultFirst = typeof first === "string" || typeof first === "function";
  const properties: Nullable<Lookup<string>> = isDefaultFirst ? null : first;
  const key = service.getPropertyName();
  const named = [
    namedIn(sources.settings, key, "the settings"),
    namedIn(properties, key, "the properties"),
  ];
  yield* named;
  // A choice that someone made by name must not give way to another in silence.
  if (named.some(({ implementation }) => implementation !== null)) return;
  yield* listedIn(sources, service.getSPName());
  yield { place: "the default", implementation: isDefaultFirst ? first : second ?? null };
}
