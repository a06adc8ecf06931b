import { remember } from "../../internal/bounded_cache.ts";
import { detach } from "../../internal/detach.ts";
import { isObject, isPlainObject } from "../../internal/kind.ts";
import { quote } from "../../internal/quote.ts";
import { abandon, isThenable } from "../../internal/thenable.ts";
import { typeName } from "../../internal/type_name.ts";
import { convertLike } from "./_convert.ts";
import { localName } from "./_namespaces.ts";
import { type Attributes, BuiltInRule } from "./_rule.ts";
import { keepText, takeText, trimmed } from "./_text.ts";

type Bean = Record<string, unknown>;

/** The property for each name in the XML that differs from it. `null` skips the name. */
export type Aliases = Map<string, string | null>;

/** The names of the methods that a Java bean has for a property. */
interface Accessors {
  set: string;
  get: string;
  is: string;
}

const MAX_CACHED_NAMES = 1000;
const MAX_CACHED_LENGTH = 100;
const accessorNames = /* @__PURE__ */ new Map<string, Accessors>();

/** Sets the properties that an element's attributes name. */
export class SetPropertiesRule extends BuiltInRule {
  private readonly aliases: Aliases;
  private readonly ignoreMissing: boolean;

  constructor(aliases: Aliases, ignoreMissing: boolean) {
    super();
    this.aliases = aliases;
    this.ignoreMissing = ignoreMissing;
  }

  override begin(_namespace: string, _name: string, attributes: Attributes): unknown {
    const digester = this.getDigester();
    const bean = digester.peek();
    const namespaceAware = digester.getNamespaceAware();
    let pending: Promise<unknown> | undefined;
    for (const attribute in attributes) {
      const name = namespaceAware ? localName(attribute) : attribute;
      const property = aliasOf(this.aliases, name);
      if (property === null) continue;
      const promise = setProperty(bean, property, attributes[attribute]!, this.ignoreMissing);
      // A later attribute may throw, and then nobody waits for the setters before it.
      if (promise) abandon(pending = Promise.all([pending, promise]));
    }
    return pending;
  }
}

/** Sets the property that one attribute names to the value of another. */
export class SetPropertyRule extends BuiltInRule {
  private readonly nameAttribute: string;
  private readonly valueAttribute: string;

  constructor(nameAttribute: string, valueAttribute: string) {
    super();
    this.nameAttribute = nameAttribute;
    this.valueAttribute = valueAttribute;
  }

  override begin(_namespace: string, _name: string, attributes: Attributes): unknown {
    if (Object.keys(attributes).length === 0) return;
    const name = attributes[this.nameAttribute];
    if (!name) {
      throw new RangeError(`Cannot set a property: ${quote(this.nameAttribute)} names none`);
    }
    return setProperty(
      this.getDigester().peek(),
      name,
      attributes[this.valueAttribute] ?? null,
      false,
    );
  }
}

/** Sets a property to an element's text, once the rules added after it have ended. */
export class BeanPropertySetterRule extends BuiltInRule {
  private readonly property: string | null;

  constructor(property: string | null) {
    super();
    this.property = property;
  }

  override body(_namespace: string, _name: string, text: string): void {
    keepText(this, text);
  }

  override end(_namespace: string, name: string): unknown {
    return setProperty(this.getDigester().peek(), this.property ?? name, takeText(this), false);
  }
}

/** Sets the property that an element names to its text. It fires for each child of a match. */
export class NestedPropertyRule extends BuiltInRule {
  private readonly aliases: Aliases;
  private readonly trimData: boolean;
  private readonly ignoreMissing: boolean;

  constructor(aliases: Aliases, trimData: boolean, ignoreMissing: boolean) {
    super();
    this.aliases = aliases;
    this.trimData = trimData;
    this.ignoreMissing = ignoreMissing;
  }

  override body(_namespace: string, name: string, text: string): unknown {
    const property = aliasOf(this.aliases, name);
    if (property === null) return;
    const value = this.trimData ? trimmed(text) : text;
    return setProperty(this.getDigester().peek(), property, value, this.ignoreMissing);
  }
}

function aliasOf(aliases: Aliases, name: string): string | null {
  return aliases.size > 0 && aliases.has(name) ? aliases.get(name)! : name;
}

/** Sets a property, and returns the promise of its setter if that gives one. */
function setProperty(
  target: unknown,
  name: string,
  text: string | null,
  ignoreMissing: boolean,
): PromiseLike<unknown> | null {
  if (!isObject(target)) {
    const top = target === null ? "the stack is empty" : `a ${typeof target} is on the stack`;
    throw new TypeError(`Cannot set the property ${quote(name)}: ${top}`);
  }
  const bean = target as Bean;
  const { set, get, is } = accessorsOf(name);
  const setter = bean[set];
  if (typeof setter === "function") {
    const getter = bean[get] ?? bean[is];
    const current = typeof getter === "function" ? getter.call(bean) : bean[name];
    const result = setter.call(bean, convertLike(text, current));
    return result !== bean && isThenable(result) ? result : null;
  }
  if (tryAssign(bean, name, text) || ignoreMissing) return null;
  throw new RangeError(`Cannot set the property ${quote(name)}: ${typeName(target)} has none`);
}

/** Sets a property without ever replacing a method or following `name` to another object. */
function tryAssign(bean: Bean, name: string, text: string | null): boolean {
  // The length of an array is no property of the data: setting it drops items or makes up billions.
  if (name === "length" && Array.isArray(bean)) return false;
  if (bean instanceof Map) {
    bean.set(name, text);
  } else if (Object.hasOwn(bean, name)) {
    const current = bean[name];
    if (typeof current === "function") return false;
    if (isObject(current)) {
      throw new RangeError(
        `Cannot set the property ${quote(name)} to text: it holds this ${typeName(current)}`,
      );
    }
    bean[name] = convertLike(text, current);
  } else if (name in bean && !(name in Object.prototype)) {
    const current = bean[name];
    // An inherited property may have only a getter, for which `Reflect.set` gives `false`.
    return typeof current !== "function" && Reflect.set(bean, name, convertLike(text, current));
  } else if (isPlainObject(bean)) {
    // Assigning would call the setter of `__proto__`.
    const field = { value: text, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(bean, name, field);
  } else return false;
  return true;
}

function accessorsOf(name: string): Accessors {
  const known = accessorNames.get(name);
  if (known) return known;
  const suffix = detach(name.charAt(0).toUpperCase() + name.slice(1));
  const names = { set: `set${suffix}`, get: `get${suffix}`, is: `is${suffix}` };
  if (name.length > MAX_CACHED_LENGTH) return names;
  return remember(accessorNames, MAX_CACHED_NAMES, name, names);
}
