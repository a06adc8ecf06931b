import { Search } from "./_search.ts";
import { type ServiceName, toService } from "./_service.ts";
import { checkSources, type Implementation, listedIn, type Sources } from "./_sources.ts";

/**
 * Yields a new instance for each line of the services files, as it is reached. One that cannot be
 * loaded or made is skipped, and reported to `sources.onSkip`.
 *
 * @example
 * ```ts
 * import { Service } from "@commons-ts/lang/extras/discovery";
 * import { assertEquals } from "@std/assert";
 *
 * const resources = { "META-INF/services/app.Store": "Map\nGone\nSet" };
 * const stores = Service.providers("app.Store", { loader: { Map, Set }, resources });
 * assertEquals([...stores], [new Map(), new Set()]);
 * ```
 *
 * @throws {TypeError} If the loader gives a promise.
 */
export function* providers<T = unknown>(
  service: ServiceName<T>,
  sources: Sources,
): Generator<T, void> {
  const spi = toService(service);
  const search = new Search(checkSources(sources));
  for (const candidate of listedIn(sources, spi.getSPName())) {
    const instance = search.load(candidate, (type) => spi.newInstance(type as Implementation<T>));
    if (instance !== null) yield instance;
  }
}

/**
 * Like {@linkcode providers}, for a loader such as `import()`.
 *
 * @example
 * ```ts
 * import { providersAsync } from "@commons-ts/lang/extras/discovery";
 * import { assertEquals } from "@std/assert";
 *
 * const loader = () => Promise.resolve({ default: Map });
 * const resources = { "META-INF/services/app.Store": "./memory.ts" };
 * for await (const store of providersAsync("app.Store", { loader, resources })) {
 *   assertEquals(store, new Map());
 * }
 * ```
 */
export async function* providersAsync<T = unknown>(
  service: ServiceName<T>,
  sources: Sources,
): AsyncGenerator<T, void> {
  const spi = toService(service);
  const search = new Search(checkSources(sources));
  for (const candidate of listedIn(sources, spi.getSPName())) {
    const instance = await search.loadAsync(
      candidate,
      (type) => spi.newInstance(type as Implementation<T>),
    );
    if (instance !== null) yield instance;
  }
}
