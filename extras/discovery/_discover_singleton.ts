import type { Nullable } from "../../internal/nullable.ts";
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
  private readonly instances = new Map<string, unknown>();
  private readonly discover: DiscoverClass;

  /** Creates a keeper that looks in `sources`. */
  constructor(sources: Sources) {
    this.discover = new DiscoverClass(sources);
  }

  /**
   * Returns the instance for `service`. Only the call that makes it looks at `hints`.
   *
   * @throws {DiscoveryError} If the service has no implementation.
   * @throws {TypeError} If the loader gives a promise.
   */
  find<T = unknown>(service: ServiceName<T>, ...hints: Hints<T>): T {
    const spi = toService(service);
    return this.kept(spi) ?? this.keep(spi, this.discover.find(spi, ...hints));
  }

  /** Like {@linkcode DiscoverSingleton.find}, for a loader such as `import()`. */
  async findAsync<T = unknown>(service: ServiceName<T>, ...hints: Hints<T>): Promise<T> {
    const spi = toService(service);
    return this.kept(spi) ?? this.keep(spi, await this.discover.findAsync(spi, ...hints));
  }

  /** Forgets the instance for `service`, or all if it is absent, and calls any `release` method. */
  release(service?: Nullable<ServiceName<unknown>>): void {
    const names = service == null ? [...this.instances.keys()] : [toService(service).getSPName()];
    for (const name of names) {
      const instance = this.instances.get(name) as { release?: unknown } | undefined;
      this.instances.delete(name);
      if (typeof instance?.release === "function") instance.release();
    }
  }

  /** Returns the instance, if it has been made. */
  private kept<T>(service: SPInterface<T>): T | undefined {
    return this.instances.get(service.getSPName()) as T | undefined;
  }

  /** Makes the instance and keeps it. */
  private keep<T>(service: SPInterface<T>, type: Implementation<T>): T {
    // Another call may have made the instance while this one waited for its class.
    const instance = this.kept(service) ?? service.newInstance(type);
    this.instances.set(service.getSPName(), instance);
    return instance;
  }
}
