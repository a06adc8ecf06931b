import type { Nullable } from "../../internal/nullable.ts";
import { optionalText } from "../../internal/optional_text.ts";
import { quote } from "../../internal/quote.ts";
import { STATE } from "../../internal/state.ts";
import { typeName } from "../../internal/type_name.ts";
import type { CatalogFactory } from "./_catalog.ts";
import type { Command, Result } from "./_command.ts";
import { checkContext, resolveName } from "./_context.ts";
import { LookupCommand } from "./_lookup_command.ts";

/** What chains and filters have for other callers. */
const NO_ACTIONS = ["addCommand", "postprocess", "toJSON"];

/**
 * A command that calls one of its subclass's methods, chosen by name. With `setMethodKey`, whoever
 * fills the context can choose any of them, even one that TypeScript calls private, but no accessor:
 * neither a `get` or `set` property, nor `setX`, nor a `getX` or `isX` without parameters.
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
  /** @ignore */
  declare readonly [STATE]: { method: string | null; methodKey: string | null };

  /** Creates a command with no method chosen. */
  constructor() {
    this[STATE] = { method: null, methodKey: null };
  }

  /**
   * Calls the method with the context, and returns its result.
   *
   * @throws {RangeError} If no method is named, or the subclass has no such method.
   */
  execute(context: C): Result {
    checkContext(context);
    const { method, methodKey } = this[STATE];
    const name = resolveName(context, method, methodKey, "method");
    return methodOf(this, name, DispatchCommand.prototype, method === null).execute(context);
  }

  /** Returns the name of the method. */
  getMethod(): string | null {
    return this[STATE].method;
  }

  /** Sets the name of the method. */
  setMethod(method: Nullable<string>): this {
    this[STATE].method = optionalText(method, "method");
    return this;
  }

  /** Returns the key under which the context has the name, if no method is set. */
  getMethodKey(): string | null {
    return this[STATE].methodKey;
  }

  /** Sets the key under which the context has the name, if no method is set. */
  setMethodKey(methodKey: Nullable<string>): this {
    this[STATE].methodKey = optionalText(methodKey, "methodKey");
    return this;
  }

  /** Returns the settings and any fields of a subclass, for `JSON.stringify`. */
  toJSON(): object {
    return { ...this[STATE], ...this };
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
  /** @ignore */
  declare readonly [STATE]: LookupCommand<C>[typeof STATE] & {
    method: string | null;
    methodKey: string | null;
  };

  /** Creates a lookup in `factory`, or in the shared factory if that is absent. */
  constructor(factory?: Nullable<CatalogFactory<C>>) {
    super(factory);
    Object.assign(this[STATE], { method: null, methodKey: null });
  }

  /** Returns the name of the method. */
  getMethod(): string | null {
    return this[STATE].method;
  }

  /** Sets the name of the method. */
  setMethod(method: Nullable<string>): this {
    this[STATE].method = optionalText(method, "method");
    return this;
  }

  /** Returns the key under which the context has the name, if no method is set. */
  getMethodKey(): string | null {
    return this[STATE].methodKey;
  }

  /** Sets the key under which the context has the name, if no method is set. */
  setMethodKey(methodKey: Nullable<string>): this {
    this[STATE].methodKey = optionalText(methodKey, "methodKey");
    return this;
  }

  /** Returns the method, as a command. */
  protected override getTarget(context: C): Command<C> | null {
    const { method, methodKey } = this[STATE];
    if (method === null && methodKey === null) {
      throw new RangeError("Cannot tell what to run: set method or methodKey");
    }
    const command = this.getCommand(context);
    if (command === null) return null;
    const name = resolveName(context, method, methodKey, "method");
    return name === "execute"
      ? command
      : methodOf(command, name, Object.prototype, method === null);
  }

  /** As in Java, `ignoreExecuteResult` does not apply to a dispatched method. */
  protected override toResult(isComplete: boolean): boolean {
    return isComplete;
  }
}

/** Returns the method `name` of `target`, unless `base` has it too. */
function methodOf<C extends object>(
  target: object,
  name: string,
  base: object,
  isFromContext: boolean,
): Command<C> {
  const isHidden = name in base || isFromContext && !isAction(target, name);
  const method = isHidden ? null : Reflect.get(target, name);
  if (typeof method === "function") return { execute: method.bind(target) };
  const lack = isFromContext ? "no such method that a context may name" : "no such method";
  throw new RangeError(`Cannot dispatch to ${quote(name)}: ${typeName(target)} has ${lack}`);
}

/**
 * Tells whether `name` is a method that does work, and not one that reads or changes the command,
 * which all runs share. It runs no getter to find out.
 */
function isAction(target: object, name: string): boolean {
  let owner: object | null = target;
  while (owner && !Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner);
  const method = owner && Object.getOwnPropertyDescriptor(owner, name)!.value;
  if (typeof method !== "function" || NO_ACTIONS.includes(name)) return false;
  return !/^set(?![a-z])/.test(name) && !(method.length === 0 && /^(?:get|is)(?![a-z])/.test(name));
}
