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
import { expectType } from "./_expect.ts";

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
  expectType<(name: string, size?: number) => void>()(support.fire().onSave);
  expectType<Promise<void>>()(support.fireAsync({ continueOnError: true }).onClose());
  expectType<DocumentListener[]>()(support.getListeners());
  // @ts-expect-error The argument has the wrong type.
  support.fire().onSave(1);
  // @ts-expect-error A property is not an event.
  support.fire().id;
  // @ts-expect-error A required method is absent.
  support.addListener({ id: "a" });
}

export function enums(name: string | null): void {
  expectType<Level | null>()(EnumUtils.getEnum(Level, name));
  expectType<"r" | "g">()(EnumUtils.getEnumIgnoreCase(Color, name, Color.Red));
  expectType<("Low" | "High")[]>()([...EnumUtils.getEnumMap(Level).keys()]);
  expectType<Set<"r" | "g">>()(EnumUtils.processBitVector(Color, 1n));
  expectType<"Red" | "Green" | null>()(EnumUtils.getEnumName(Color, "r"));
  if (EnumUtils.isValidEnum(Level, name)) expectType<"Low" | "High">()(name);
  else expectType<string | null>()(name);
  if (EnumUtils.isValidEnum(Shape, name)) name.trim();
  else expectType<string | null>()(name);
  // @ts-expect-error It is not a member.
  EnumUtils.generateBitVector(Color, "b");

  expectType<Shape | null>()(Shape.getEnum(name));
  expectType<Shape[]>()(EnumUtils.getEnumList(Shape));
  // @ts-expect-error The inherited members are plain shapes.
  Star.getEnumList()[0].points;
  // @ts-expect-error Members are made inside the class only.
  new Shape("square");
}

export function objects(text: string | undefined, list: number[] | null, other: unknown): void {
  expectType<string>()(ObjectUtils.defaultIfNull(text, String(1)));
  expectType<string | null>()(ObjectUtils.firstNonNull(text, text));
  expectType<string | null>()(ObjectUtils.cloneIfPossible(text));
  expectType<string | number>()(ObjectUtils.getIfNull(text, () => Date.now()));
  expectType<string>()(ObjectUtils.toString(other));
  expectType<string | null>()(ObjectUtils.toString(other, null));
  expectType<string | null>()(ObjectUtils.identityToString(other));
  expectType<number>()(ObjectUtils.max(Date.now(), list?.[0]));
  expectType<number | null>()(ObjectUtils.min(list));
  expectType<number>()(ObjectUtils.median(...list ?? []));
  ObjectUtils.median(1, 2, 3).toFixed();
  ObjectUtils.compare("a", "b");
  // @ts-expect-error Plain objects have no natural order.
  ObjectUtils.compare({}, {});

  if (ObjectUtils.isNotEmpty(text)) text.trim();
  else expectType<string | undefined>()(text);
  if (!ObjectUtils.isEmpty(list)) expectType<number[]>()(list);
  else {
    list?.push(1);
    // @ts-expect-error An empty value may be missing.
    list.push(1);
  }

  expectType<string>()(ClassUtils.getName(Money));
  expectType<string | null>()(ClassUtils.getName(other, null));
  expectType<null>()(ClassUtils.getAllSuperclasses(null));
  expectType<string>()(new MutableObject(String(1)).get());
  expectType<string | null>()(new MutableObject<string | null>().get());
  // @ts-expect-error It would hold null.
  new MutableObject<string>();
}

export function serialization(bytes: Uint8Array): void {
  const money = { type: Money, save: (value: Money) => value.cents(), load: Money.of };
  expectType<Money>()(SerializationUtils.clone(Money.of(1n), { classes: [money, Shape] }));
  expectType<unknown>()(SerializationUtils.deserialize(bytes));
  expectType<Money>()(SerializationUtils.deserialize<Money>(bytes, { classes: [money] }));
  // The bytes are not in shared memory, so web APIs take them.
  new Response(SerializationUtils.serialize(1));
}

export function system(): void {
  expectType<"\n" | "\r\n" | null>()(SystemUtils.LINE_SEPARATOR);
  expectType<string>()(SystemUtils.getEnvironmentVariable("PORT", "80"));
  expectType<string | null>()(SystemUtils.getEnvironmentVariable("PORT"));
  // @ts-expect-error It is not a runtime.
  SystemUtils.isRuntimeVersionAtLeast("java", "21");
}

export function validate(
  [a, b, c, d]: (string | null)[],
  [e, f, g]: unknown[],
  list: (string | undefined)[] | null,
  count?: number,
): void {
  expectType<string>()(Validate.requireNotNull(a));
  expectType<string | null>()(a);
  Validate.notNull(a, "%s is required", "a");
  notBlank(b);
  Validate.notEmpty(c, () => "empty");
  Validate.matchesPattern(d, /\w+/);
  Validate.isTrue(typeof e === "number");
  Validate.isInstanceOf(Money, f);
  Validate.isInstanceOf(String, g);
  Validate.finite(count);
  Validate.noNullElements(list);
  expectType<readonly [string, string, string, string]>()([a, b, c, d] as const);
  expectType<readonly [number, Money, string, number]>()([e, f, g, count] as const);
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
