import { wrongType } from "../../internal/checks.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { STATE } from "../../internal/state.ts";
import {
  type Command,
  type CommandLike,
  execute,
  type Filter,
  isFilter,
  overridesOnlyExecute,
  type Result,
  settled,
  start,
  toCommand,
} from "./_command.ts";
import { checkContext } from "./_context.ts";
import { nested } from "./_depth.ts";

/** A command that holds others. */
export interface Chain<C extends object = object> extends Command<C> {
  /** Adds `command` at the end. */
  addCommand(command: CommandLike<C>): unknown;
}

/**
 * Runs commands in order until one returns `true` or throws. Then the filters among those that ran
 * are called in reverse. An error is thrown on unless one of them returns `true`; what a filter
 * throws there is ignored.
 *
 * @example
 * ```ts
 * import { ChainBase } from "@commons-ts/lang/extras/chain";
 * import { assertEquals } from "@std/assert";
 *
 * const chain = new ChainBase<{ user?: string; reply?: string }>()
 *   .addCommand((context) => context.user === undefined)
 *   .addCommand((context) => void (context.reply = `Hello, ${context.user}`));
 * const context = { user: "admin", reply: "" };
 * chain.execute(context);
 * assertEquals(context.reply, "Hello, admin");
 * ```
 */
export class ChainBase<C extends object = object> implements Chain<C> {
  /** @ignore */
  declare readonly [STATE]: { commands: Command<C>[]; frozen: boolean };

  /** Creates a chain of one command or a list of them, or an empty one if they are absent. */
  constructor(commands?: Nullable<CommandLike<C> | Iterable<CommandLike<C>>>) {
    this[STATE] = { commands: [], frozen: false };
    if (commands == null) return;
    const list = Symbol.iterator in Object(commands) ? commands : [commands];
    this.commands = Array.from(list as Iterable<CommandLike<C>>, toCommand);
  }

  /** The commands in the order in which they run. */
  protected get commands(): Command<C>[] {
    return this[STATE].commands;
  }

  protected set commands(commands: Command<C>[]) {
    if (!Array.isArray(commands)) throw wrongType(commands, "commands", "an array");
    this[STATE].commands = commands;
  }

  /** Whether the chain has run, after which it cannot change. */
  protected get frozen(): boolean {
    return this[STATE].frozen;
  }

  protected set frozen(frozen: boolean) {
    this[STATE].frozen = frozen;
  }

  /**
   * Adds `command` at the end.
   *
   * @throws {TypeError} If it is no command, or the chain has already run.
   */
  addCommand(command: CommandLike<C>): this {
    if (this.frozen) throw new TypeError("Cannot add a command: the chain has already run");
    this.commands.push(toCommand(command));
    return this;
  }

  /**
   * Runs the chain, and returns whether a command completed the work.
   *
   * @throws {TypeError} If a command or a filter returns a promise.
   * @throws {RangeError} If chains and lookups nest over 500 deep.
   */
  execute(context: C): boolean {
    checkContext(context);
    this.frozen = true;
    return nested(() => {
      const run = new Run<C>();
      try {
        for (const command of this.commands) {
          run.enter(command);
          run.isComplete = execute(command, context);
          if (run.isComplete) break;
        }
      } catch (error) {
        run.fail(error);
      }
      for (const filter of run.filters.reverse()) {
        const result = run.postprocess(filter, context);
        try {
          if (settled(result, filter)) run.isHandled = true;
        } catch (error) {
          run.fail(error);
        }
      }
      return run.end();
    });
  }

  /** Like {@linkcode ChainBase.execute}, but awaits each command and each filter. */
  async executeAsync(context: C): Promise<boolean> {
    if (overridesOnlyExecute(this)) return this.execute(context);
    checkContext(context);
    this.frozen = true;

    const run = new Run<C>();
    try {
      for (const command of this.commands) {
        run.enter(command);
        run.isComplete = await start(command, context) === true;
        if (run.isComplete) break;
      }
    } catch (error) {
      run.fail(error);
    }
    for (const filter of run.filters.reverse()) {
      const result = await Promise.resolve(run.postprocess(filter, context)).catch(() => false);
      if (result === true) run.isHandled = true;
    }
    return run.end();
  }

  /** Returns the commands and any fields of a subclass, for `JSON.stringify`. */
  toJSON(): object {
    return { ...this[STATE], ...this };
  }
}

/** What has happened in one run of a chain. */
class Run<C extends object> {
  readonly filters: Filter<C>[] = [];
  isComplete = false;
  isHandled = false;
  private error: unknown = null;

  enter(command: Command<C>): void {
    if (isFilter(command)) this.filters.push(command);
  }

  fail(error: unknown): void {
    // To a filter, null means that nothing went wrong.
    this.error = error ?? new Error(`A command threw ${error}`);
    this.isHandled = false;
  }

  postprocess(filter: Filter<C>, context: C): Result {
    try {
      return filter.postprocess(context, this.error);
    } catch {
      // One filter's failure must neither stop the others nor hide the command's error.
      return false;
    }
  }

  end(): boolean {
    if (this.error !== null && !this.isHandled) throw this.error;
    return this.isComplete;
  }
}
