import { quote } from "../../internal/quote.ts";
import { typeName } from "../../internal/type_name.ts";
import { trim } from "../../strings/trim.ts";
import { convert, type Converter } from "./_convert.ts";
import { type Attributes, Rule } from "./_rule.ts";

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
export class LinkRule extends Rule {
  private readonly receiver: "next" | "top" | "root";
  private readonly method: Method;
  private readonly fireOnBegin: boolean;

  constructor(receiver: "next" | "top" | "root", method: Method, fireOnBegin: boolean) {
    super();
    this.receiver = receiver;
    this.method = method;
    this.fireOnBegin = fireOnBegin;
  }

  override begin(): void {
    if (this.fireOnBegin) this.link();
  }

  override end(): void {
    if (!this.fireOnBegin) this.link();
  }

  private link(): void {
    const digester = this.getDigester();
    const top = digester.peek();
    const other = this.receiver === "root" ? digester.getRoot() : digester.peek(1);
    const [target, argument] = this.receiver === "top" ? [top, other] : [other, top];
    if (argument === null) throw new TypeError("Cannot link two objects: the stack has too few");
    invoke(target, this.method, [argument]);
  }
}

/** Calls a method at the end of an element, with the arguments that other rules have gathered. */
export class CallMethodRule extends Rule {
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

  override end(): void {
    const params = this.paramCount > 0 ? this.getDigester().popParams() ?? [] : [];
    // This is how Java makes a setter optional: without its one argument, it is not called.
    if (this.paramCount !== 1 || params[0] !== null) this.call(params);
  }

  protected call(params: unknown[]): void {
    const digester = this.getDigester();
    const offset = this.targetOffset + (this.targetOffset < 0 ? digester.getCount() : 0);
    const args = params.map((param, i) =>
      this.paramTypes[i] && (param === null || typeof param === "string")
        ? convert(param, this.paramTypes[i])
        : param
    );
    invoke(digester.peek(offset), this.method, args);
  }
}

/** Calls a method at the end of an element, with its text. */
export class CallWithTextRule extends CallMethodRule {
  declare private text: string;

  constructor(method: Method, paramTypes: readonly Converter[], targetOffset: number) {
    super(method, 0, paramTypes, targetOffset);
    Object.defineProperty(this, "text", { value: "", writable: true });
  }

  override body(_namespace: string, _name: string, text: string): void {
    this.text = trim(text);
  }

  override end(): void {
    this.call([this.text]);
  }
}

/** Gives an argument to the innermost call that is gathering them. */
export class CallParamRule extends Rule {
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
  declare private text: string;

  constructor(index: number) {
    super(index, { from: "text" });
    Object.defineProperty(this, "text", { value: "", writable: true });
  }

  override body(_namespace: string, _name: string, text: string): void {
    this.text = trim(text);
  }

  override end(): void {
    this.give(this.text);
  }
}

function invoke(target: unknown, method: Method, args: unknown[]): void {
  if (typeof method === "function") {
    (method as (...args: unknown[]) => unknown)(target, ...args);
    return;
  }
  const found = (target as Record<string, unknown> | null)?.[method];
  if (typeof found !== "function") {
    const cause = target === null
      ? "the stack has no object to call it on"
      : `${typeName(target)} has no such method`;
    throw new TypeError(`Cannot call ${quote(method)}: ${cause}`);
  }
  found.apply(target, args);
}
