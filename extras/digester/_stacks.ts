import { quote } from "../../internal/quote.ts";

/** The stacks on which a digester's rules leave objects and arguments for each other. */
export class DigesterStacks {
  private objects: unknown[] = [];
  private named = new Map<string, unknown[]>();
  private params: unknown[][] = [];
  private root: unknown = null;

  /** Puts an object on the stack. The one at the bottom is the root, which `parse` returns. */
  push(object: unknown): this;
  /** Puts a value on a named stack, which only your own rules use. */
  push(stackName: string, value: unknown): this;
  push(first: unknown, second?: unknown): this {
    if (arguments.length > 1) {
      const name = first as string;
      if (!this.named.has(name)) this.named.set(name, []);
      this.named.get(name)!.push(second);
    } else {
      if (this.objects.length === 0) this.root = first ?? null;
      this.objects.push(first);
    }
    return this;
  }

  /**
   * Removes and returns the top object, or `null` if there is none.
   *
   * @throws {RangeError} If a named stack is empty.
   */
  pop<T = unknown>(stackName?: string): T | null {
    const stack = stackName === undefined ? this.objects : this.filled(stackName, 0);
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
      ? below(this.filled(first, depth), depth)
      : below(this.objects, first);
  }

  /** Tells whether a named stack is empty. */
  isEmpty(stackName: string): boolean {
    return !this.named.get(stackName)?.length;
  }

  /** Returns how many objects are on the stack. */
  getCount(): number {
    return this.objects.length;
  }

  /** Returns the latest object that was put on the empty stack, or `null`. It outlasts a parse. */
  getRoot<T = unknown>(): T | null {
    return this.root as T | null;
  }

  /** Forgets the root. */
  resetRoot(): void {
    this.root = null;
  }

  /** Opens a list of arguments, which the rules of `addCallParam` then fill. */
  pushParams(...params: unknown[]): void {
    this.params.push(params);
  }

  /** Removes and returns the innermost list of arguments, or `null` if there is none. */
  popParams(): unknown[] | null {
    return this.params.pop() ?? null;
  }

  /** Returns the list of arguments `depth` places below the innermost, or `null`. */
  peekParams(depth = 0): unknown[] | null {
    return below(this.params, depth);
  }

  /** Empties the stacks, as the end of a parse does. The rules stay. */
  clear(): void {
    this.objects = [];
    this.named = new Map();
    this.params = [];
  }

  /** Returns a named stack that has a value at `depth`. */
  private filled(name: string, depth: number): unknown[] {
    const stack = this.named.get(name) ?? [];
    if (depth >= 0 && depth < stack.length) return stack;
    throw new RangeError(`Cannot read the stack ${quote(name)}: it holds ${stack.length} values`);
  }
}

function below<T>(stack: T[], depth: number): T | null {
  return depth < stack.length ? stack[stack.length - 1 - depth] ?? null : null;
}
