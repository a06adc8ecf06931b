import { checkString } from "../../internal/checks.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { checkOptions } from "../../internal/options.ts";
import { STATE } from "../../internal/state.ts";
import type { Implementation } from "./_sources.ts";

/** The options of an {@linkcode SPInterface}. */
export interface SPInterfaceOptions {
  /** The key in the settings and properties. The default is the name of the service. */
  readonly propertyName?: Nullable<string>;
  /** The arguments for an implementation's constructor. */
  readonly args?: Nullable<readonly unknown[]>;
}

/**
 * The name of a service, together with its type `T`. Where one is expected, a name alone will do.
 *
 * @example
 * ```ts
 * import { DiscoverClass, SPInterface } from "@commons-ts/lang/extras/discovery";
 * import { assertEquals } from "@std/assert";
 *
 * const clock = new SPInterface<Date>("app.Clock", { propertyName: "CLOCK", args: [0] });
 * const discover = new DiscoverClass({ loader: { Date }, settings: { CLOCK: "Date" } });
 * assertEquals(discover.newInstance(clock).getTime(), 0);
 * ```
 */
export class SPInterface<T = unknown> {
  /** @ignore */
  declare readonly [STATE]: { name: string; propertyName: string; args: readonly unknown[] };

  /** Describes the service `name`, which is also the name of its services file. */
  constructor(name: string, options?: Nullable<SPInterfaceOptions>) {
    checkString(name, "the name of a service");
    const { propertyName, args } = checkOptions(options, ["propertyName", "args"]);
    this[STATE] = { name, propertyName: propertyName ?? name, args: [...args ?? []] };
  }

  /** Returns the name of the service. */
  getSPName(): string {
    return this[STATE].name;
  }

  /** Returns the key in the settings and properties. */
  getPropertyName(): string {
    return this[STATE].propertyName;
  }

  /** Makes an instance of `implementation`. */
  newInstance(implementation: Implementation<T>): T {
    return Reflect.construct(implementation, this[STATE].args);
  }

  /** Returns the settings and any fields of a subclass, for `JSON.stringify`. */
  toJSON(): object {
    return { ...this[STATE], ...this };
  }
}

/** A service, by name or with its type. */
export type ServiceName<T> = string | SPInterface<T>;

/** Wraps a name. */
export function toService<T>(service: ServiceName<T>): SPInterface<T> {
  return service instanceof SPInterface ? service : new SPInterface(service);
}
