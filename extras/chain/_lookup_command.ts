import { checkType } from "../../internal/checks.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { optionalText } from "../../internal/optional_text.ts";
import { quote } from "../../internal/quote.ts";
import { STATE } from "../../internal/state.ts";
import { CatalogFactory } from "./_catalog.ts";
import {
  type Command,
  execute,
  type Filter,
  isFilter,
  overridesOnlyExecute,
  type Result,
  start,
} from "./_command.ts";
import { checkContext, resolveName } from "./_context.ts";
import { nested } from "./_depth.ts";

/**
 * Runs a command from a catalog, which it looks up on each run. It passes `postprocess` on too.
 *
 * @example
 * ```ts
 * import { CatalogBase, CatalogFactory, LookupCommand } from "@commons-ts/lang/extras/chain";
 * import { assertEquals } from "@std/assert";
 *
 * const factory = new CatalogFactory();
 * factory.setCatalog(new CatalogBase({ stop: () => true }));
 * assertEquals(new LookupCommand(factory).setNameKey("action").execute({ action: "stop" }), true);
 * ```
 */
export class LookupCommand<C extends object = object> implements Filter<C> {
  /** @ignore */
  declare readonly [STATE]: {
    catalogName: string | null;
    name: string | null;
    nameKey: string | null;
    optional: boolean;
    ignoreExecuteResult: boolean;
    ignorePostprocessResult: boolean;
    catalogFactory: CatalogFactory<C>;
  };

  /** Creates a lookup in `factory`, or in the shared factory if that is absent. */
  constructor(factory?: Nullable<CatalogFactory<C>>) {
    this[STATE] = {
      catalogName: null,
      name: null,
      nameKey: null,
      optional: false,
      ignoreExecuteResult: false,
      ignorePostprocessResult: false,
      catalogFactory: factory ?? CatalogFactory.getInstance(),
    };
  }

  /**
   * Runs the command.
   *
   * @throws {RangeError} If there is no such catalog, no name, or no such command and it is not optional.
   */
  execute(context: C): boolean {
    const command = this.getTarget(context);
    return command !== null && this.toResult(nested(() => execute(command, context)));
  }

  /** Like {@linkcode LookupCommand.execute}, but awaits the command. */
  async executeAsync(context: C): Promise<boolean> {
    if (overridesOnlyExecute(this)) return this.execute(context);
    const command = this.getTarget(context);
    return command !== null &&
      this.toResult(await start(command, context) === true);
  }

  /** Calls `postprocess` of the command, if it is a filter. */
  postprocess(context: C, error: unknown): Result {
    const command = this.getCommand(context);
    if (command === null || !isFilter(command)) return false;
    const result = nested(() => command.postprocess(context, error));
    if (!this[STATE].ignorePostprocessResult) return result;
    return typeof result === "object" ? Promise.resolve(result).then(() => false) : false;
  }

  /** Returns the factory whose catalogs are searched. */
  getCatalogFactory(): CatalogFactory<C> {
    return this[STATE].catalogFactory;
  }

  /** Sets the factory whose catalogs are searched. */
  setCatalogFactory(factory: CatalogFactory<C>): this {
    checkType(factory?.getCatalog, "factory.getCatalog", "function");
    this[STATE].catalogFactory = factory;
    return this;
  }

  /** Returns the name of the catalog, which is absent for the default one. */
  getCatalogName(): string | null {
    return this[STATE].catalogName;
  }

  /** Sets the name of the catalog, which is absent for the default one. */
  setCatalogName(catalogName: Nullable<string>): this {
    this[STATE].catalogName = optionalText(catalogName, "catalogName");
    return this;
  }

  /** Returns the name of the command. */
  getName(): string | null {
    return this[STATE].name;
  }

  /** Sets the name of the command. */
  setName(name: Nullable<string>): this {
    this[STATE].name = optionalText(name, "name");
    return this;
  }

  /** Returns the key under which the context has the name, if no name is set. */
  getNameKey(): string | null {
    return this[STATE].nameKey;
  }

  /** Sets the key under which the context has the name, if no name is set. */
  setNameKey(nameKey: Nullable<string>): this {
    this[STATE].nameKey = optionalText(nameKey, "nameKey");
    return this;
  }

  /** Returns whether a command that is not found is skipped. */
  isOptional(): boolean {
    return this[STATE].optional;
  }

  /** Sets whether a command that is not found is skipped. */
  setOptional(optional: boolean): this {
    this[STATE].optional = checkType(optional, "optional", "boolean");
    return this;
  }

  /** Returns whether the chain goes on whatever the command returns. */
  isIgnoreExecuteResult(): boolean {
    return this[STATE].ignoreExecuteResult;
  }

  /** Sets whether the chain goes on whatever the command returns. */
  setIgnoreExecuteResult(ignoreExecuteResult: boolean): this {
    this[STATE].ignoreExecuteResult = checkType(
      ignoreExecuteResult,
      "ignoreExecuteResult",
      "boolean",
    );
    return this;
  }

  /** Returns whether an error stays unhandled whatever the filter returns. */
  isIgnorePostprocessResult(): boolean {
    return this[STATE].ignorePostprocessResult;
  }

  /** Sets whether an error stays unhandled whatever the filter returns. */
  setIgnorePostprocessResult(ignorePostprocessResult: boolean): this {
    this[STATE].ignorePostprocessResult = checkType(
      ignorePostprocessResult,
      "ignorePostprocessResult",
      "boolean",
    );
    return this;
  }

  /** Returns the settings and any fields of a subclass, for `JSON.stringify`. */
  toJSON(): object {
    return { ...this[STATE], ...this };
  }

  /** Looks the command up. It is `null` only if it is optional. */
  protected getCommand(context: C): Command<C> | null {
    checkContext(context);
    const { catalogFactory, catalogName, nameKey, optional } = this[STATE];
    const where = catalogName === null ? "default catalog" : `catalog ${quote(catalogName)}`;
    const catalog = catalogFactory.getCatalog(catalogName);
    if (!catalog) throw new RangeError(`Cannot look up a command: there is no ${where}`);
    const name = resolveName(context, this[STATE].name, nameKey, "name");
    const command = catalog.getCommand(name);
    if (command || optional) return command;
    throw new RangeError(`Cannot find the command ${quote(name)} in the ${where}`);
  }

  /** Returns what to run. */
  protected getTarget(context: C): Command<C> | null {
    return this.getCommand(context);
  }

  /** Returns what this command answers when its target answers `isComplete`. */
  protected toResult(isComplete: boolean): boolean {
    return isComplete && !this[STATE].ignoreExecuteResult;
  }
}
