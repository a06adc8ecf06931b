/**
 * Commons Discovery: finds the implementation of a named service in settings, properties,
 * `META-INF/services` files or a default. It opens and imports nothing itself.
 *
 * @example
 * ```ts
 * import { DiscoverClass } from "@commons-ts/lang/extras/discovery";
 * import { assertEquals } from "@std/assert";
 *
 * const discover = new DiscoverClass({ loader: { Map, Set }, settings: { "app.Store": "Set" } });
 * assertEquals(discover.newInstance("app.Store", "Map"), new Set());
 * ```
 *
 * @module
 */
export type { FileContent, Files } from "../../internal/files.ts";
export type { Lookup } from "../../internal/named_values.ts";
export type { Nullable } from "../../internal/nullable.ts";
export { DiscoverClass, type Hints, type Properties } from "./_discover_class.ts";
export { DiscoverSingleton } from "./_discover_singleton.ts";
export { providers, providersAsync } from "./_providers.ts";
/** Java's `Service`: every provider of a service. */
export * as Service from "./_providers.ts";
export { DiscoveryError } from "./_search.ts";
export { type ServiceName, SPInterface, type SPInterfaceOptions } from "./_service.ts";
export type { Attempt, Implementation, Loaded, Sources } from "./_sources.ts";
