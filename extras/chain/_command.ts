import { wrongType } from "../../internal/checks.ts";
import { isObject } from "../../internal/kind.ts";
import { abandon, isThenable } from "../../internal/thenable.ts";
import { typeName } from "../../internal/type_name.ts";
import { nestedAsync } from "./_depth.ts";

/** What a command returns when the work is done, so that no later command runs. */
export const PROCESSING_COMPLETE = true;
/** What a command returns to pass the context on. Returning nothing does the same. */
export const CONTINUE_PROCESSING = false;

/** `true`, or else `false` or nothing. Under `executeAsync` it may be a promise of those. */
export type Result = boolean | void | PromiseLike<boolean | void>;

/** A step that works on a context of type `C`. */
export interface Command<C extends object = object> {
  /** Does the work, and returns `true` to end the chain. */
  execute(context: C): Result;
  /** Takes the place of `execute` under `executeAsync`. Only a command that runs others needs it. */
  executeAsync?(context: C): PromiseLike<boolean | void>;
}

/** A command that is called again, once the commands after it have ended or failed. */
export interface Filter<C extends object = object> extends Command<C> {
  /** Cleans up. `error` is what was thrown, or `null`; returning `true` marks it as handled. */
  postprocess(context: C, error: unknown): Result;
}

/** A command, or just its `execute` function. */
export type CommandLike<C extends object = object> =
  | Command<C>
  | Filter<C>
  | ((context: C) => Result);

/** Wraps a function, and checks anything else. */
export function toCommand<C extends object>(command: CommandLike<C>): Command<C> {
  if (typeof command === "function" && !command.prototype?.execute) return { execute: command };
  if (isCommand(command)) return command;
  throw wrongType(command, "a command", "an object with an execute method, or a function");
}

/** Returns whether `value` has an `execute` method. */
export function isCommand(value: unknown): value is Command<never> {
  return isObject(value) && typeof (value as Command).execute === "function";
}

/** Returns whether `command` has a `postprocess` method. */
export function isFilter<C extends object>(command: Command<C>): command is Filter<C> {
  return typeof (command as Filter<C>).postprocess === "function";
}

/**
 * Runs any command, and returns whether it completed the work.
 *
 * @example
 * ```ts
 * import { execute } from "@commons-ts/lang/extras/chain";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(execute({ execute() {} }, {}), false);
 * ```
 *
 * @throws {TypeError} If the command returns a promise.
 */
export function execute<C extends object>(command: Command<C>, context: C): boolean {
  return settled(command.execute(context), command);
}

/**
 * Runs any command, awaiting it and each command in it.
 *
 * @example
 * ```ts
 * import { executeAsync } from "@commons-ts/lang/extras/chain";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(await executeAsync({ execute: () => Promise.resolve(true) }, {}), true);
 * ```
 */
export async function executeAsync<C extends object>(
  command: Command<C>,
  context: C,
): Promise<boolean> {
  return await start(command, context) === true;
}

/** Calls the method that `executeAsync` awaits. */
export function start<C extends object>(command: Command<C>, context: C): Result {
  if (!command.executeAsync) return command.execute(context);
  return nestedAsync(context, () => command.executeAsync!(context));
}

/** Reads a result without waiting. A promise must not pass for an answer. */
export function settled(result: Result, command: object): boolean {
  if (!isThenable(result)) return result === true;
  abandon(result);
  throw new TypeError(`Cannot wait for the promise of this ${typeName(command)}: use executeAsync`);
}

/**
 * Returns whether a subclass overrides `execute` and not `executeAsync`, as code from Java does.
 * The inherited `executeAsync` must then call the override, which may well be a guard.
 */
export function overridesOnlyExecute(command: object): boolean {
  let owner = command;
  while (!Object.hasOwn(owner, "executeAsync")) {
    if (Object.hasOwn(owner, "execute")) return true;
    owner = Object.getPrototypeOf(owner);
  }
  return false;
}
