import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { ContextedError } from "../../../exception/mod.ts";
import {
  CircularRange,
  DoubleRange,
  IntegerRange,
  Interval,
  LongRange,
  NumberRange,
  Range,
} from "../../../range/mod.ts";
import { FastDateFormat } from "../../../time/mod.ts";
import { BigDecimal, Fraction } from "../../numbers/mod.ts";
import { clone, deserialize, roundtrip, SerializationError, serialize } from "./mod.ts";

const VALUES = [
  Range.of("a", "z"),
  Range.of(new Date(0), new Date(9)),
  Range.of(Fraction.ONE_THIRD, Fraction.ONE_HALF),
  new NumberRange(0.5, Infinity),
  IntegerRange.of(-1, 9),
  LongRange.of(0n, 2n ** 63n - 1n),
  DoubleRange.of(-0, 0),
  CircularRange.between(0, 23, 22, 5),
  Interval.of(new Date(0), new Date(9)),
  Fraction.TWO_QUARTERS,
  Fraction.getFraction(-(2 ** 31), 2 ** 31 - 1),
  new BigDecimal("-1.500"),
  new BigDecimal("0E+9"),
];

for (const copy of [clone, roundtrip]) {
  Deno.test(`${copy.name} keeps the library's values equal and frozen`, () => {
    for (const value of VALUES) {
      const result = copy(value);
      assert(value.equals(result) && Object.isFrozen(result), `${value}`);
      assertEquals([result.hashCode(), `${result}`], [value.hashCode(), `${value}`]);
    }
    assert(copy(CircularRange.between(0, 23, 22, 5)).contains(2));
  });

  Deno.test(`${copy.name} keeps a ContextedError, its subclass and its cycles`, () => {
    class OrderError extends ContextedError {
      status = 409;
    }
    const order = { lines: [1] };
    const error = new OrderError("failed", { cause: new TypeError("root") })
      .addContextValue("order", order).addContextValue("order", [2, 3]);
    order.error = error;

    const result = copy(error);
    const [first, second] = result.getContextValues("order");
    assert(result instanceof OrderError && result.cause instanceof TypeError);
    assert(first !== order && first.error === result);
    assertEquals([first.lines, second, result.status], [[1], [2, 3], 409]);
    assertEquals([result.message, result.stack], [error.message, error.stack]);

    result.addContextValue("later", 1);
    assert(result.message.includes("later=1") && !error.message.includes("later"));
    for (const message of [null, ""]) {
      assertStrictEquals(copy(new ContextedError(message)).getRawMessage(), message);
    }
  });

  Deno.test(`${copy.name} refuses a ContextedError with private members of its own`, () => {
    class Sealed extends ContextedError {
      #code = 1;
      code() {
        return this.#code;
      }
    }
    assertThrows(() => copy(new Sealed("a")), SerializationError, '"Sealed" has #private');
  });
}

Deno.test("the library's classes are revived only when listed", () => {
  for (const value of [Range.of(1, 2), Fraction.ONE, new ContextedError("a")]) {
    const type = value.constructor;
    const bytes = serialize(value);
    assertThrows(() => deserialize(bytes), SerializationError, `"commons-ts.${type.name}" is not`);
    assert(deserialize(bytes, { classes: [type] }) instanceof type);
  }
});

Deno.test("a caller's name or load replaces the library's", () => {
  const renamed = { classes: [{ type: Range, name: "Span" }] };
  const bytes = serialize(Range.of(1, 2), renamed);
  assert(deserialize(bytes, renamed).equals(Range.of(1, 2)));
  assertThrows(() => deserialize(bytes, { classes: [Range] }), SerializationError, '"Span"');

  const byLength = (a, b) => a.length - b.length;
  const range = Range.of("z", "aaa", byLength);
  assertThrows(() => serialize({ range }), SerializationError, "value.range: the range has a comp");
  const classes = [{
    type: Range,
    save: (range) => [range.getMinimum(), range.getMaximum()],
    load: ([from, to]) => Range.of(from, to, byLength),
  }];
  assert(roundtrip(range, { classes }).contains("zz"));
});

Deno.test("clone thaws what the caller froze", () => {
  class Point {
    x = 1;
  }
  assert(!Object.isFrozen(clone(Object.freeze(new Point()))));
});

Deno.test("classes must be an array", () => {
  assertThrows(() => serialize(1, { classes: Range }), TypeError, "as classes: expected an array");
});

Deno.test("a copy shares a date format, which is immutable", () => {
  const format = FastDateFormat.getInstance("yyyy");
  assertStrictEquals(clone({ format }).format, format);
  assertThrows(() => serialize({ format }), SerializationError, "FastDateFormat hides its state");
});

Deno.test("a copy shares a range, whose bounds may hide their state", () => {
  const [from, to] = [new WeakMap(), new WeakMap()];
  for (const range of [Range.of(from, to, () => 0), CircularRange.between(from, to, () => 0)]) {
    assertStrictEquals(clone([range])[0], range);
  }
});
