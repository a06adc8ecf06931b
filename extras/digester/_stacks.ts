import { quote } from "../../internal/quote.ts";
import { STATE } from "../../internal/state.ts";
import { type Scope, Scopes, viewOf } from "./_scopes.ts";

/** The stacks on which a digester's rules leave objects and arguments for each other. */
export class DigesterStacks {
  /** @ignore */
  declare readonly [STATE]: { scopes: Scopes };

  /** Creates empty stacks. */
  constructor() {
    this[STATE] = { scopes: new Scopes() };
  }

  /**
   * Puts an object on the stack. The one at the bottom is the root, which `parse` returns. Outside a
   * rule, the object is for the next parse alone.
   */
  push(object: unknown): this;
  /** Puts a value on a named stack, which only your own rules use. */
  push(stackName: string, value: unknown): this;
  push(first: unknown, second?: unknown): this {
    const { scopes } = this[STATE];
    const scope = scopes.forPush();
    if (arguments.length > 1) scope.pushNamed(first as string, second);
    else scope.push(first);
    // A parse that is begun on the view shows that the push was meant for it.
    return scope.isDraft ? viewOf(this, scopes, scope) : this;
  }

  /**
   * Removes and returns the top object, or `null` if there is none.
   *
   * @throws {RangeError} If a named stack is empty.
   */
  pop<T = unknown>(stackName?: string): T | null {
    const stack = stackName === undefined
      ? scopeOf(this).objects
      : filled(scopeOf(this), stackName, 0);
    return (stack.pop() ?? null) as T | null;
  }

  /** Returns the object `depth` places below the top, or `null` if there is none. */
  peek<T = unknown>(depth?: number): T | null;
  /**
   * Returns the value `depth` places below the top of a named stack.
   *
   * @throws {RangeError} If there is none.
   */
  peek<T = unknown>(stackName: string, depth?: number): T;
  peek(first: string | number = 0, depth = 0): unknown {
    return typeof first === "string"
      ? below(filled(scopeOf(this), first, depth), depth)
      : below(scopeOf(this).objects, first);
  }

  /** Tells whether a named stack is empty. */
  isEmpty(stackName: string): boolean {
    return !scopeOf(this).named.get(stackName)?.length;
  }

  /** Returns how many objects are on the stack. */
  getCount(): number {
    return scopeOf(this).objects.length;
  }

  /**
   * Returns the latest object that was put on the empty stack, or `null`. It outlasts a parse
   * that no other has overlapped.
   */
  getRoot<T = unknown>(): T | null {
    return scopeOf(this).root as T | null;
  }

  /** Forgets the root. */
  resetRoot(): void {
    this[STATE].scopes.forClear().root = null;
  }

  /** Opens a list of arguments, which the rules of `addCallParam` then fill. */
  pushParams(...params: unknown[]): void {
    this[STATE].scopes.forPush().params.push(params);
  }

  /** Removes and returns the innermost list of arguments, or `null` if there is none. */
  popParams(): unknown[] | null {
    return scopeOf(this).params.pop() ?? null;
  }

  /** Returns the list of arguments `depth` places below the innermost, or `null`. */
  peekParams(depth = 0): unknown[] | null {
    return below(scopeOf(this).params, depth);
  }

  /** Empties the stacks, as the end of a parse does. The rules stay. */
  clear(): void {
    const scope = this[STATE].scopes.forClear();
    scope.objects = [];
    scope.named = new Map();
    scope.params = [];
  }
}

/** Returns the scope of the parse that is calling. */
export function scopeOf(digester: DigesterStacks): Scope {
  return digester[STATE].scopes.current();
}

/** Returns a digester that stays with the parse that is calling, also after an `await`. */
export function ownView<T extends DigesterStacks>(digester: T): T {
  const { scopes } = digester[STATE];
  return scopes.active?.progress ? viewOf(digester, scopes, scopes.active) : digester;
}

/** Returns a named stack that has a value at `depth`. */
function filled({ named }: Scope, name: string, depth: number): unknown[] {
  const stack = named.get(name) ?? [];
  if (depth >= 0 && depth < stack.length) return stack;
  throw new RangeError(`Cannot read the stack ${quote(name)}: it holds ${stack.length} values`);
}

function below<T>(stack: T[], depth: number): T | null {
  return depth < stack.length ? stack[stack.length - 1 - depth] ?? null : null;
}
