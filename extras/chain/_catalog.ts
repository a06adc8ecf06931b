import { checkString, checkType } from "../../internal/checks.ts";
import { pairsOf } from "../../internal/named_values.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { quote } from "../../internal/quote.ts";
import { STATE } from "../../internal/state.ts";
import { type Command, type CommandLike, toCommand } from "./_command.ts";

/** Commands by name. */
export interface Catalog<C extends object = object> {
  /** Adds `command`, in place of any with that name. */
  addCommand(name: string, command: CommandLike<C>): unknown;
  /** Returns the command with that name, or `null`. */
  getCommand(name: string): Command<C> | null;
  /** Returns the names of the commands. */
  getNames(): string[];
}

/**
 * The standard {@linkcode Catalog}.
 *
 * @example
 * ```ts
 * import { CatalogBase } from "@commons-ts/lang/extras/chain";
 * import { assertEquals } from "@std/assert";
 *
 * const catalog = new CatalogBase().addCommand("stop", () => true);
 * assertEquals(catalog.getCommand("stop")?.execute({}), true);
 * ```
 */
export class CatalogBase<C extends object = object> implements Catalog<C> {
  /** @ignore */
  declare readonly [STATE]: { commands: Map<string, Command<C>> };

  /** Creates a catalog with the commands of a `Map` or a record, if that is present. */
  constructor(
    commands?: Nullable<
      ReadonlyMap<string, CommandLike<C>> | Readonly<Record<string, CommandLike<C>>>
    >,
  ) {
    this[STATE] = { commands: new Map() };
    for (const [name, command] of pairsOf(commands ?? [], "commands")) {
      this.addCommand(name, command);
    }
  }

  /** The commands by name. */
  protected get commands(): Map<string, Command<C>> {
    return this[STATE].commands;
  }

  protected set commands(commands: Map<string, Command<C>>) {
    checkType(commands?.get, "commands.get", "function");
    this[STATE].commands = commands;
  }

  /** Adds `command`, in place of any with that name. */
  addCommand(name: string, command: CommandLike<C>): this {
    checkString(name, "name");
    this.commands.set(name, toCommand(command));
    return this;
  }

  /** Returns the command with that name, or `null`. */
  getCommand(name: string): Command<C> | null {
    return this.commands.get(name) ?? null;
  }

  /** Returns the names in the order in which they were added. */
  getNames(): string[] {
    return [...this.commands.keys()];
  }
}

let shared: CatalogFactory<never> | null = null;

/**
 * A default catalog and any number of named ones. Lookups and `ConfigParser` use the shared factory
 * of `getInstance` unless they are given another.
 *
 * @example
 * ```ts
 * import { CatalogBase, CatalogFactory } from "@commons-ts/lang/extras/chain";
 * import { assertEquals } from "@std/assert";
 *
 * const factory = new CatalogFactory();
 * factory.addCatalog("admin", new CatalogBase({ stop: () => true }));
 * assertEquals(factory.getCommand("admin:stop")?.execute({}), true);
 * ```
 */
export class CatalogFactory<C extends object = object> {
  /** @ignore */
  declare readonly [STATE]: { catalog: Catalog<C> | null; catalogs: Map<string, Catalog<C>> };

  /** Creates a factory with no catalogs. */
  constructor() {
    this[STATE] = { catalog: null, catalogs: new Map() };
  }

  /** Returns the shared factory. Nothing checks that its commands take a `C`. */
  static getInstance<C extends object = object>(): CatalogFactory<C> {
    return (shared ??= new CatalogFactory()) as CatalogFactory<C>;
  }

  /** Makes the next `getInstance` return a new, empty factory. */
  static clear(): void {
    shared = null;
  }

  /** Returns the catalog with that name, or the default one if `name` is absent, or `null`. */
  getCatalog(name?: Nullable<string>): Catalog<C> | null {
    return name == null ? this[STATE].catalog : this[STATE].catalogs.get(name) ?? null;
  }

  /** Sets the default catalog. An absent one removes it. */
  setCatalog(catalog: Nullable<Catalog<C>>): void {
    if (catalog != null) checkType(catalog.getCommand, "catalog.getCommand", "function");
    this[STATE].catalog = catalog ?? null;
  }

  /** Adds `catalog`, in place of any with that name. */
  addCatalog(name: string, catalog: Catalog<C>): void {
    checkString(name, "name");
    checkType(catalog?.getCommand, "catalog.getCommand", "function");
    this[STATE].catalogs.set(name, catalog);
  }

  /** Returns the names of the catalogs. */
  getNames(): string[] {
    return [...this[STATE].catalogs.keys()];
  }

  /**
   * Returns the command `"catalog:command"`, or `"command"` of the default catalog, or `null`.
   *
   * @throws {RangeError} If `id` has more than one colon.
   */
  getCommand(id: string): Command<C> | null {
    checkString(id, "id");
    const colon = id.indexOf(":");
    if (colon !== id.lastIndexOf(":")) {
      throw new RangeError(`Cannot use ${quote(id)} as the id of a command: it has over one colon`);
    }
    const catalog = this.getCatalog(colon < 0 ? null : id.slice(0, colon));
    return catalog?.getCommand(id.slice(colon + 1)) ?? null;
  }
}
