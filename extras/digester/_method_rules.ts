import { quote } from "../../internal/quote.ts";
import { typeName } from "../../internal/type_name.ts";
import { convert, type Converter } from "./_convert.ts";
import { type Attributes, BuiltInRule } from "./_rule.ts";
import { keepText, takeText } from "./_text.ts";

/** The name of a method of `Target`, or a function that takes the target and then the arguments. */
export type Method<Target = never, Args extends unknown[] = never> =
  | string
  | ((target: Target, ...args: Args) => unknown);

/** Where a call takes one of its arguments from. */
export type ParamSource =
  | { from: "text" | "path" }
  | { from: "attribute"; name: string }
  | { from: "stack"; index: number }
  | { from: "value"; value: unknown };

/** Passes one object of the stack to a method of another. */
export class LinkRule extends BuiltInRule {
  private readonly receiver: "next" | "top" | "root";
  private readonly method: Method;
  private readonly fireOnBegin: boolean;

  constructor(receiver: "next" | "top" | "root", method: Method, fireOnBegin: boolean) {
    super();
    this.receiver = receiver;
    this.method = method;
    this.fireOnBegin = fireOnBegin;
  }

  override begin(): unknown {
    return this.fireOnBegin && this.link();
  }

  override end(): unknown {
    return !this.fireOnBegin && this.link();
  }

  private link(): unknown {
    const digester = this.getDigester();
    const top = digester.peek();
    const other = this.receiver === "root" ? digester.getRoot() : digester.peek(1);
    const [target, argument] = this.receiver === "top" ? [top, other] : [other, top];
    if (argument === null) throw new TypeError("Cannot link two objects: the stack has too few");
    return invoke(target, this.method, [argument]);
  }
}

/** Calls a method at the end of an element, with the arguments that other rules have gathered. */
export class CallMethodRule extends BuiltInRule {
  private readonly method: Method;
  private readonly paramCount: number;
  private readonly paramTypes: readonly Converter[];
  private readonly targetOffset: number;

  constructor(
    method: Method,
    paramCount: number,
    paramTypes: readonly Converter[],
    targetOffset: number,
  ) {
    super();
    this.method = method;
    this.paramCount = paramCount;
    this.paramTypes = paramTypes;
    this.targetOffset = targetOffset;
  }

  override begin(): void {
    if (this.paramCount > 0) this.getDigester().pushParams(...Array(this.paramCount).fill(null));
  }

  override end(): unknown {
    const params = this.paramCount > 0 ? this.getDigester().popParams() ?? [] : [];
    // This is how Java makes a setter optional: without its one argument, it is not called.
    return this.paramCount === 1 && params[0] === null ? null : this.call(params);
  }

  protected call(params: unknown[]): unknown {
    const digester = this.getDigester();
    const offset = this.targetOffset + (this.targetOffset < 0 ? digester.getCount() : 0);
    const args = params.map((param, i) =>
      this.paramTypes[i] && (param === null || typeof param === "string")
        ? convert(param, this.paramTypes[i])
        : param
    );
    return invoke(digester.peek(offset), this.method, args);
  }
}

/** Calls a method at the end of an element, with its text. */
export class CallWithTextRule extends CallMethodRule {
  constructor(method: Method, paramTypes: readonly Converter[], targetOffset: number) {
    super(method, 0, paramTypes, targetOffset);
  }

  override body(_namespace: string, _name: string, text: string): void {
    keepText(this, text);
  }

  override end(): unknown {
    return this.call([takeText(this)]);
  }
}

/** Gives an argument to the innermost call that is gathering them. */
export class CallParamRule extends BuiltInRule {
  private readonly index: number;
  private readonly source: ParamSource;

  constructor(index: number, source: ParamSource) {
    super();
    this.index = index;
    this.source = source;
  }

  override begin(_namespace: string, _name: string, attributes: Attributes): void {
    const { source } = this;
    const digester = this.getDigester();
    if (source.from === "attribute") this.give(attributes[source.name]);
    else if (source.from === "stack") this.give(digester.peek(source.index));
    else if (source.from === "value") this.give(source.value);
    else if (source.from === "path") this.give(digester.getMatch());
  }

  protected give(value: unknown): void {
    if (value == null) return;
    const params = this.getDigester().peekParams();
    if (!params || this.index >= params.length) {
      throw new RangeError(`Cannot set the argument at index ${this.index}: no open call has one`);
    }
    params[this.index] = value;
  }
}

/** Gives an element's text as an argument. */
export class TextParamRule extends CallParamRule {
  constructor(index: number) {
    super(index, { from: "text" });
  }

  override body(_namespace: string, _name: string, text: string): void {
    keepText(this, text);
  }

  override end(): void {
    this.give(takeText(this));
  }
}

/** Returns the result, for a parse to wait for. A fluent method's own object is no promise of work. */
function invoke(target: unknown, method: Method, args: unknown[]): unknown {
  const result = typeof method === "function"
    ? (method as (...args: unknown[]) => unknown)(target, ...args)
    : Reflect.apply(methodOf(target, method), target, args);
  return result === target ? null : result;
}

function methodOf(target: unknown, name: string): () => unknown {
  const found = (target as Record<string, unknown> | null)?.[name];
  if (typeof found === "function") return found as () => unknown;
  const cause = target === null
    ? "the stack has no object to call it on"
    : `${typeName(target)} has no such method`;
  throw new TypeError(`Cannot call ${quote(name)}: ${cause}`);
}
