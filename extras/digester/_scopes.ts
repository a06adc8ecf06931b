/**
 * Keeps the parses of one digester apart.
 *
 * Rules call `peek` and `push` on the digester, which all parses share, so each call has to be
 * matched to a parse. While a rule runs, that is certain. Once a rule has awaited, JavaScript does
 * not tell its calls from those of other code. They then go to its parse if that has had the digester
 * to itself, and are refused otherwise: a guess could hand one request the data of another.
 *
 * @module
 */
import type { Locator } from "./_error.ts";

/** Where in its document a parse is. */
export interface Progress {
  readonly path: string;
  readonly elementName: string;
  readonly publicId: string | null;
  readonly namespaces: ReadonlyMap<string, string> | undefined;
  locate(): Locator;
}

/** All that belongs to one parse. */
export class Scope {
  objects: unknown[] = [];
  named: Map<string, unknown[]> = new Map();
  params: unknown[][] = [];
  /** What built-in rules keep between `body` and `end`. */
  texts: string[] = [];
  root: unknown = null;
  /** Is `null` until the parse begins, and after it. */
  progress: Progress | null = null;
  /** Marks what was pushed while a rule was waiting: by that rule, or for another parse. */
  isDraft = false;

  push(object: unknown): void {
    if (this.objects.length === 0) this.root = object ?? null;
    this.objects.push(object);
  }

  pushNamed(name: string, value: unknown): void {
    if (!this.named.has(name)) this.named.set(name, []);
    this.named.get(name)!.push(value);
  }

  /** Pushes all that `draft` holds. */
  adopt({ objects, named, params }: Scope): void {
    for (const object of objects) this.push(object);
    for (const [name, values] of named) for (const value of values) this.pushNamed(name, value);
    this.params.push(...params);
  }
}

/** The scopes of one digester. It counts parses and does not list them, so a stalled one can be freed. */
export class Scopes {
  /** The scope whose code is running right now. */
  active: Scope | null = null;
  /** What has been pushed for the next parse. */
  private next = new Scope();
  /** The open parse, if no other has overlapped it. */
  private alone: Scope | null = null;
  private readonly drafts = new Set<Scope>();
  private openParses = 0;
  private waitingRules = 0;
  /** How often drafts were dropped because they had no certain owner. */
  private mixUps = 0;

  /** Returns the scope that a call reads. */
  current(): Scope {
    const { active, alone, next } = this;
    if (active && !active.isDraft) return active;
    if (this.waitingRules === 0) {
      return alone && next.root === null && !next.named.size ? alone : next;
    }
    if (!alone) throw mixUp();
    this.settleDrafts();
    return alone;
  }

  /** Returns the scope that a call pushes on. */
  forPush(): Scope {
    if (this.active && !this.active.isDraft) return this.active;
    if (this.waitingRules === 0) return this.active ?? this.next;
    if (this.active && this.drafts.has(this.active)) return this.active;
    const draft = new Scope();
    draft.isDraft = true;
    this.drafts.add(draft);
    return draft;
  }

  /** Returns the scope that a call empties, which is never that of a parse that someone else began. */
  forClear(): Scope {
    return this.active ?? this.next;
  }

  /** Runs `work` as code of `scope`. */
  within<T>(scope: Scope, work: () => T): T {
    const outer = this.active;
    this.active = scope;
    try {
      return work();
    } finally {
      this.active = outer;
    }
  }

  /** Begins a parse, which takes what was pushed for it. */
  open(): Scope {
    const scope = this.active ?? this.next;
    if (scope.progress) {
      throw new TypeError("Cannot parse XML: this digester is reading a document");
    }
    if (!this.active) this.next = new Scope();
    // A draft must be unspent, and without one it is unknown whether the others were meant.
    const isCertain = scope.isDraft ? this.drafts.delete(scope) : this.drafts.size === 0;
    if (!isCertain) {
      this.drafts.clear();
      this.mixUps++;
      throw mixUp();
    }
    scope.isDraft = false;
    this.alone = this.openParses++ === 0 ? scope : null;
    return scope;
  }

  /** Ends a parse. Its root outlasts it, unless a caller could take that for the root of another. */
  close(scope: Scope): void {
    if (this.alone && this.next.objects.length === 0) this.next.root = scope.root;
    scope.progress = this.alone = null;
    this.openParses--;
  }

  /** Waits for the promise of a rule. */
  async wait(promise: PromiseLike<unknown>): Promise<void> {
    const { mixUps } = this;
    this.waitingRules++;
    try {
      await promise;
    } finally {
      this.waitingRules--;
      this.settleDrafts();
    }
    if (this.mixUps !== mixUps) throw mixUp();
  }

  /** A draft that no parse has taken comes from a rule. */
  private settleDrafts(): void {
    if (this.drafts.size > 0 && !this.alone) this.mixUps++;
    for (const draft of this.drafts) this.alone?.adopt(draft);
    this.drafts.clear();
  }
}

/** Returns a view of `digester` whose methods run as code of `scope`, whenever they are called. */
export function viewOf<T extends object>(digester: T, scopes: Scopes, scope: Scope): T {
  const view: T = new Proxy(digester, {
    get(_, key): unknown {
      const value = Reflect.get(digester, key);
      const isMethod = typeof value === "function" && key !== "constructor" &&
        !Object.hasOwn(digester, key);
      if (!isMethod) return value;
      return (...args: unknown[]) => {
        const result = scopes.within(scope, () => value.apply(digester, args));
        return result === digester ? view : result;
      };
    },
    set: (_, key, value) => Reflect.set(digester, key, value),
  });
  return view;
}

function mixUp(): TypeError {
  return new TypeError(
    "Cannot tell which of several parses a call to the digester is for: write " +
      "push(object).parseStream(stream) as one expression, and in an async rule " +
      "keep this.getDigester() from before the first await",
  );
}
