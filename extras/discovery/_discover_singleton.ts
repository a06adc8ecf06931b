import type { Nullable } from "../../internal/nullable.ts";
import { STATE } from "../../internal/state.ts";
import { DiscoverClass, type Hints } from "./_discover_class.ts";
import { type ServiceName, type SPInterface, toService } from "./_service.ts";
import type { Implementation, Sources } from "./_sources.ts";

/**
 * Keeps one instance for each service, found as {@linkcode DiscoverClass} finds it.
 *
 * @example
 * ```ts
 * import { DiscoverSingleton } from "@commons-ts/lang/extras/discovery";
 * import { assert } from "@std/assert";
 *
 * const services = new DiscoverSingleton({ loader: { Map } });
 * assert(services.find("app.Cache", "Map") === services.find("app.Cache"));
 * ```
 */
export class DiscoverSingleton {
  /** @ignore */
  declare readonly [STATE]: { instances: Map<string, unknown>; discover: DiscoverClass };

  /** Creates a keeper that looks in `sources`. */
  constructor(sources: Sources) {
    this[STATE] = { instances: new Map(), discover: new DiscoverClass(sources) };
  }

  /**
   * Returns the instance for `service`. Only the call that makes it looks at `hints`.
   *
   * @throws {DiscoveryError} If the service has no implementation.
   * @throws {TypeError} If the loader gives a promise.
   */
  find<T = unknown>(service: ServiceName<T>, ...hints: Hints<T>): T {
    const { instances, discover } = this[STATE];
    const spi = toService(service);
    return kept(instances, spi) ?? keep(instances, spi, discover.find(spi, ...hints));
  }

  /** Like {@linkcode DiscoverSingleton.find}, for a loader such as `import()`. */
  async findAsync<T = unknown>(service: ServiceName<T>, ...hints: Hints<T>): Promise<T> {
    const { instances, discover } = this[STATE];
    const spi = toService(service);
    return kept(instances, spi) ?? keep(instances, spi, await discover.findAsync(spi, ...hints));
  }

  /** Forgets the instance for `service`, or all if it is absent, and calls any `release` method. */
  release(service?: Nullable<ServiceName<unknown>>): void {
    const { instances } = this[STATE];
    const names = service == null ? [...instances.keys()] : [toService(service).getSPName()];
    for (const name of names) {
      const instance = instances.get(name) as { release?: unknown } | undefined;
      instances.delete(name);
      if (typeof instance?.release === "function") instance.release();
    }
  }
}

/** Returns the instance, if it has been made. */
function kept<T>(instances: Map<string, unknown>, service: SPInterface<T>): T | undefined {
  return instances.get(service.getSPName()) as T | undefined;
}

/** Makes the instance and keeps it. */
function keep<T>(
  instances: Map<string, unknown>,
  service: SPInterface<T>,
  type: Implementation<T>,
): T {
  // Another call may have made the instance while this one waited for its class.
  const instance = kept(instances, service) ?? service.newInstance(type);
  instances.set(service.getSPName(), instance);
  return instance;
}
