/**
 * The type promises of extras/enums, extras/event, extras/objects, extras/system and
 * extras/validate.
 *
 * @module
 */
import * as EnumUtils from "@commons-ts/lang/extras/enums";
import { Enum } from "@commons-ts/lang/extras/enums";
import { EventListenerSupport } from "@commons-ts/lang/extras/event";
import {
  ClassUtils,
  MutableObject,
  ObjectUtils,
  SerializationUtils,
} from "@commons-ts/lang/extras/objects";
import * as SystemUtils from "@commons-ts/lang/extras/system";
import * as Validate from "@commons-ts/lang/extras/validate";
import { notBlank } from "@commons-ts/lang/extras/validate";
import { assertType, type IsExact } from "@std/testing/types";

declare enum Level {
  Low,
  High,
}
const Color = { Red: "r", Green: "g" } as const;

class Shape extends Enum {
  static readonly CIRCLE: Shape = new Shape("circle");
}
class Star extends Shape {
  static readonly PENTAGRAM = new Star("pentagram");
  readonly points = 5;
}

class Money {
  private constructor() {}
  static of(_cents: bigint): Money {
    return new Money();
  }
  cents(): bigint {
    return 0n;
  }
}

interface DocumentListener {
  readonly id: string;
  onSave(name: string, size?: number): boolean;
  onClose?(): Promise<void>;
  toString(): string;
}

export function events(signal: AbortSignal): void {
  const support = EventListenerSupport.create<DocumentListener>();
  support.addListener({ id: "a", onSave: (name) => name.length > 0 }, { signal });
  const fireResult = support.fire().onSave;
  assertType<IsExact<typeof fireResult, (name: string, size?: number) => void>>(true);
  const onCloseResult = support.fireAsync({ continueOnError: true }).onClose();
  assertType<IsExact<typeof onCloseResult, Promise<void>>>(true);
  const getListenersResult = support.getListeners();
  assertType<IsExact<typeof getListenersResult, DocumentListener[]>>(true);
  // @ts-expect-error The argument has the wrong type.
  support.fire().onSave(1);
  // @ts-expect-error A property is not an event.
  support.fire().id;
  // @ts-expect-error A required method is absent.
  support.addListener({ id: "a" });
}

export function enums(name: string | null): void {
  const getEnumResult = EnumUtils.getEnum(Level, name);
  assertType<IsExact<typeof getEnumResult, Level | null>>(true);
  const getEnumIgnoreCaseResult = EnumUtils.getEnumIgnoreCase(Color, name, Color.Red);
  assertType<IsExact<typeof getEnumIgnoreCaseResult, "r" | "g">>(true);
  const keysResult = [...EnumUtils.getEnumMap(Level).keys()];
  assertType<IsExact<typeof keysResult, ("Low" | "High")[]>>(true);
  const processBitVectorResult = EnumUtils.processBitVector(Color, 1n);
  assertType<IsExact<typeof processBitVectorResult, Set<"r" | "g">>>(true);
  const getEnumNameResult = EnumUtils.getEnumName(Color, "r");
  assertType<IsExact<typeof getEnumNameResult, "Red" | "Green" | null>>(true);
  if (EnumUtils.isValidEnum(Level, name)) assertType<IsExact<typeof name, "Low" | "High">>(true);
  else assertType<IsExact<typeof name, string | null>>(true);
  if (EnumUtils.isValidEnum(Shape, name)) name.trim();
  else assertType<IsExact<typeof name, string | null>>(true);
  // @ts-expect-error It is not a member.
  EnumUtils.generateBitVector(Color, "b");

  const getEnumResult2 = Shape.getEnum(name);
  assertType<IsExact<typeof getEnumResult2, Shape | null>>(true);
  const getEnumListResult = EnumUtils.getEnumList(Shape);
  assertType<IsExact<typeof getEnumListResult, Shape[]>>(true);
  // @ts-expect-error The inherited members are plain shapes.
  Star.getEnumList()[0].points;
  // @ts-expect-error Members are made inside the class only.
  new Shape("square");
}

export function objects(text: string | undefined, list: number[] | null, other: unknown): void {
  const defaultIfNullResult = ObjectUtils.defaultIfNull(text, String(1));
  assertType<IsExact<typeof defaultIfNullResult, string>>(true);
  const firstNonNullResult = ObjectUtils.firstNonNull(text, text);
  assertType<IsExact<typeof firstNonNullResult, string | null>>(true);
  const cloneIfPossibleResult = ObjectUtils.cloneIfPossible(text);
  assertType<IsExact<typeof cloneIfPossibleResult, string | null>>(true);
  const getIfNullResult = ObjectUtils.getIfNull(text, () => Date.now());
  assertType<IsExact<typeof getIfNullResult, string | number>>(true);
  const toStringResult = ObjectUtils.toString(other);
  assertType<IsExact<typeof toStringResult, string>>(true);
  const toStringResult2 = ObjectUtils.toString(other, null);
  assertType<IsExact<typeof toStringResult2, string | null>>(true);
  const identityToStringResult = ObjectUtils.identityToString(other);
  assertType<IsExact<typeof identityToStringResult, string | null>>(true);
  const maxResult = ObjectUtils.max(Date.now(), list?.[0]);
  assertType<IsExact<typeof maxResult, number>>(true);
  const minResult = ObjectUtils.min(list);
  assertType<IsExact<typeof minResult, number | null>>(true);
  const medianResult = ObjectUtils.median(...list ?? []);
  assertType<IsExact<typeof medianResult, number>>(true);
  ObjectUtils.median(1, 2, 3).toFixed();
  ObjectUtils.compare("a", "b");
  // @ts-expect-error Plain objects have no natural order.
  ObjectUtils.compare({}, {});

  if (ObjectUtils.isNotEmpty(text)) text.trim();
  else assertType<IsExact<typeof text, string | undefined>>(true);
  if (!ObjectUtils.isEmpty(list)) assertType<IsExact<typeof list, number[]>>(true);
  else {
    list?.push(1);
    // @ts-expect-error An empty value may be missing.
    list.push(1);
  }

  const getNameResult = ClassUtils.getName(Money);
  assertType<IsExact<typeof getNameResult, string>>(true);
  const getNameResult2 = ClassUtils.getName(other, null);
  assertType<IsExact<typeof getNameResult2, string | null>>(true);
  const getAllSuperclassesResult = ClassUtils.getAllSuperclasses(null);
  assertType<IsExact<typeof getAllSuperclassesResult, null>>(true);
  const getResult = new MutableObject(String(1)).get();
  assertType<IsExact<typeof getResult, string>>(true);
  const getResult2 = new MutableObject<string | null>().get();
  assertType<IsExact<typeof getResult2, string | null>>(true);
  // @ts-expect-error It would hold null.
  new MutableObject<string>();
}

export function serialization(bytes: Uint8Array): void {
  const money = { type: Money, save: (value: Money) => value.cents(), load: Money.of };
  const cloneResult = SerializationUtils.clone(Money.of(1n), { classes: [money, Shape] });
  assertType<IsExact<typeof cloneResult, Money>>(true);
  const deserializeResult = SerializationUtils.deserialize(bytes);
  assertType<IsExact<typeof deserializeResult, unknown>>(true);
  const deserializeResult2 = SerializationUtils.deserialize<Money>(bytes, { classes: [money] });
  assertType<IsExact<typeof deserializeResult2, Money>>(true);
  // The bytes are not in shared memory, so web APIs take them.
  new Response(SerializationUtils.serialize(1));
}

export function system(): void {
  assertType<IsExact<typeof SystemUtils.LINE_SEPARATOR, "\n" | "\r\n" | null>>(true);
  const getEnvironmentVariableResult = SystemUtils.getEnvironmentVariable("PORT", "80");
  assertType<IsExact<typeof getEnvironmentVariableResult, string>>(true);
  const getEnvironmentVariableResult2 = SystemUtils.getEnvironmentVariable("PORT");
  assertType<IsExact<typeof getEnvironmentVariableResult2, string | null>>(true);
  // @ts-expect-error It is not a runtime.
  SystemUtils.isRuntimeVersionAtLeast("java", "21");
}

export function validate(
  [a, b, c, d]: (string | null)[],
  [e, f, g]: unknown[],
  list: (string | undefined)[] | null,
  count?: number,
): void {
  const requireNotNullResult = Validate.requireNotNull(a);
  assertType<IsExact<typeof requireNotNullResult, string>>(true);
  assertType<IsExact<typeof a, string | null>>(true);
  Validate.notNull(a, "%s is required", "a");
  notBlank(b);
  Validate.notEmpty(c, () => "empty");
  Validate.matchesPattern(d, /\w+/);
  Validate.isTrue(typeof e === "number");
  Validate.isInstanceOf(Money, f);
  Validate.isInstanceOf(String, g);
  Validate.finite(count);
  Validate.noNullElements(list);
  const constResult = [a, b, c, d] as const;
  assertType<IsExact<typeof constResult, readonly [string, string, string, string]>>(true);
  const constResult2 = [e, f, g, count] as const;
  assertType<IsExact<typeof constResult2, readonly [number, Money, string, number]>>(true);
  list[0].trim();
  list.map((item) => item.trim());
  for (const item of list) item.trim();
  Validate.inclusiveBetween(1, 12, count);
  // @ts-expect-error A string is not between numbers.
  Validate.inclusiveBetween(1, 12, a);
}

export function generic<T extends object>(value: T): T {
  return ObjectUtils.cloneIfPossible(value);
}
