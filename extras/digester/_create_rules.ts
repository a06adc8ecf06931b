import { quote } from "../../internal/quote.ts";
import { isThenable } from "../../internal/thenable.ts";
import { type Attributes, BuiltInRule, type DigesterState } from "./_rule.ts";
import { ownView } from "./_stacks.ts";

/** Makes the object for an element. Under `parseStream`, it may give a promise of one. */
export type ObjectCreationFactory =
  | ((attributes: Attributes) => unknown)
  | { createObject(attributes: Attributes): unknown };

/** Keeps a new instance of a class on the stack for the length of an element. */
export class ObjectCreateRule extends BuiltInRule {
  private readonly type: (new () => unknown) | null;
  private readonly attributeName: string | null;
  private readonly classes: Readonly<Record<string, new () => unknown>>;

  constructor(
    type: (new () => unknown) | null,
    attributeName: string | null,
    classes: Readonly<Record<string, new () => unknown>>,
  ) {
    super();
    this.type = type;
    this.attributeName = attributeName;
    this.classes = classes;
  }

  override begin(_namespace: string, _name: string, attributes: Attributes): void {
    this.getDigester().push(new (this.classOf(attributes))());
  }

  override end(): void {
    this.getDigester().pop();
  }

  private classOf(attributes: Attributes): new () => unknown {
    const name = this.attributeName === null ? undefined : attributes[this.attributeName];
    if (name === undefined) {
      if (this.type) return this.type;
      throw new RangeError(`Cannot create an object: ${quote(this.attributeName!)} is absent`);
    }
    if (Object.hasOwn(this.classes, name)) return this.classes[name];
    throw new RangeError(`Cannot create ${quote(name)}: it is not in the option "classes"`);
  }
}

/** Keeps what a factory makes on the stack for the length of an element. */
export class FactoryCreateRule extends BuiltInRule {
  private readonly factory: ObjectCreationFactory;
  private readonly ignoreErrors: boolean;

  constructor(factory: ObjectCreationFactory, ignoreErrors: boolean) {
    super();
    this.factory = factory;
    this.ignoreErrors = ignoreErrors;
  }

  override begin(_namespace: string, _name: string, attributes: Attributes): unknown {
    const { factory } = this;
    const digester = this.getDigester();
    let made: unknown;
    try {
      made = typeof factory === "function" ? factory(attributes) : factory.createObject(attributes);
    } catch (error) {
      return this.fail(digester, error);
    }
    if (!isThenable(made)) return this.keep(digester, made);
    const own = ownView(digester);
    return made.then((object) => this.keep(own, object), (error) => this.fail(own, error));
  }

  override end(): void {
    const digester = this.getDigester();
    if (!this.ignoreErrors || digester.pop(CREATED)) digester.pop();
  }

  private keep(digester: DigesterState, object: unknown): void {
    digester.push(object);
    if (this.ignoreErrors) digester.push(CREATED, true);
  }

  private fail(digester: DigesterState, error: unknown): void {
    if (!this.ignoreErrors) throw error;
    digester.push(CREATED, false);
  }
}

/** The named stack that tells, for each open element, whether its factory made an object. */
const CREATED = "FactoryCreateRule.created";
