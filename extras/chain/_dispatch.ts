import type { Nullable } from "../../internal/nullable.ts";
import { optionalText } from "../../internal/optional_text.ts";
import { quote } from "../../internal/quote.ts";
import { typeName } from "../../internal/type_name.ts";
import type { Command, Result } from "./_command.ts";
import { checkContext, resolveName } from "./_context.ts";
import { LookupCommand } from "./_lookup_command.ts";

/**
 * A command that calls one of its subclass's methods, chosen by name. With `setMethodKey`, whoever
 * fills the context can choose any of them, even one that TypeScript calls private.
 *
 * @example
 * ```ts
 * import { DispatchCommand } from "@commons-ts/lang/extras/chain";
 * import { assertEquals } from "@std/assert";
 *
 * class Door extends DispatchCommand {
 *   open = () => true;
 * }
 * assertEquals(new Door().setMethodKey("action").execute({ action: "open" }), true);
 * ```
 */
export abstract class DispatchCommand<C extends object = object> implements Command<C> {
  private method: string | null = null;
  private methodKey: string | null = null;

  /**
   * Calls the method with the context, and returns its result.
   *
   * @throws {RangeError} If no method is named, or the subclass has no such method.
   */
  execute(context: C): Result {
    checkContext(context);
    const name = resolveName(context, this.method, this.methodKey, "method");
    return methodOf(this, name, DispatchCommand.prototype).execute(context);
  }

  /** Returns the name of the method. */
  getMethod(): string | null {
    return this.method;
  }

  /** Sets the name of the method. */
  setMethod(method: Nullable<string>): this {
    this.method = optionalText(method, "method");
    return this;
  }

  /** Returns the key under which the context has the name, if no method is set. */
  getMethodKey(): string | null {
    return this.methodKey;
  }

  /** Sets the key under which the context has the name, if no method is set. */
  setMethodKey(methodKey: Nullable<string>): this {
    this.methodKey = optionalText(methodKey, "methodKey");
    return this;
  }
}

/**
 * A {@linkcode LookupCommand} that calls a method of the command, chosen by name.
 *
 * @example
 * ```ts
 * import { CatalogBase, CatalogFactory, DispatchLookupCommand } from "@commons-ts/lang/extras/chain";
 * import { assertEquals } from "@std/assert";
 *
 * const door = { execute: () => false, open: () => true };
 * const factory = new CatalogFactory();
 * factory.setCatalog(new CatalogBase({ door }));
 * assertEquals(new DispatchLookupCommand(factory).setName("door").setMethod("open").execute({}), true);
 * ```
 */
export class DispatchLookupCommand<C extends object = object> extends LookupCommand<C> {
  private method: string | null = null;
  private methodKey: string | null = null;

  /** Returns the name of the method. */
  getMethod(): string | null {
    return this.method;
  }

  /** Sets the name of the method. */
  setMethod(method: Nullable<string>): this {
    this.method = optionalText(method, "method");
    return this;
  }

  /** Returns the key under which the context has the name, if no method is set. */
  getMethodKey(): string | null {
    return this.methodKey;
  }

  /** Sets the key under which the context has the name, if no method is set. */
  setMethodKey(methodKey: Nullable<string>): this {
    this.methodKey = optionalText(methodKey, "methodKey");
    return this;
  }

  /** Returns the method, as a command. */
  protected override getTarget(context: C): Command<C> | null {
    if (this.method === null && this.methodKey === null) {
      throw new RangeError("Cannot tell what to run: set method or methodKey");
    }
    const command = this.getCommand(context);
    if (command === null) return null;
    const name = resolveName(context, this.method, this.methodKey, "method");
    return name === "execute" ? command : methodOf(command, name, Object.prototype);
  }

  /** As in Java, `ignoreExecuteResult` does not apply to a dispatched method. */
  protected override toResult(isComplete: boolean): boolean {
    return isComplete;
  }
}

/** Returns the method `name` of `target`, unless `base` has it too. */
function methodOf<C extends object>(target: object, name: string, base: object): Command<C> {
  const method = name in base ? null : Reflect.get(target, name);
  if (typeof method === "function") return { execute: method.bind(target) };
  throw new RangeError(`Cannot dispatch to ${quote(name)}: ${typeName(target)} has no such method`);
}
