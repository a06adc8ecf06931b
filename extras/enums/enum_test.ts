import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { Enum, generateBitVector, getEnumIgnoreCase, getEnumList, isValidEnum } from "./mod.ts";

class Shape extends Enum {
  static CIRCLE = new Shape("circle");
  static BOX = new Shape("box");
}
class Fancy extends Shape {
  static STAR = new Fancy("star");
}
class Other extends Shape {
  static STAR = new Other("star");
}

const names = (members) => Array.from(members, (member) => member.getName());

Deno.test("a subclass extends the list without changing its parent's or its sibling's", () => {
  assertEquals(names(Shape.getEnumList()), ["circle", "box"]);
  assertEquals(names(Fancy.iterator()), ["circle", "box", "star"]);
  assertEquals([...Other.getEnumMap().keys()], ["circle", "box", "star"]);
  assertStrictEquals(Other.getEnum("star"), Other.STAR);
  assertEquals([Shape.getEnum("star"), Shape.getEnum(null), Shape.getEnum("CIRCLE")], [
    null,
    null,
    null,
  ]);
});

Deno.test("changing a returned list or map changes nothing", () => {
  Shape.getEnumList().pop();
  Shape.getEnumMap().clear();
  assertEquals(Shape.getEnumList().length, 2);
});

Deno.test("EnumUtils works on the class", () => {
  assertEquals(names(getEnumList(Fancy)), ["circle", "box", "star"]);
  assertStrictEquals(getEnumIgnoreCase(Fancy, "BOX"), Shape.BOX);
  assertEquals(isValidEnum(Shape, "name"), false);
  assertEquals(generateBitVector(Fancy, Fancy.STAR, Shape.CIRCLE), 5n);
});

Deno.test("an empty or taken name is refused and adds nothing", () => {
  assertThrows(() => new Fancy("box"), RangeError, 'Cannot add "box" to Fancy: the name is taken');
  assertThrows(() => new Fancy(""), RangeError, "non-empty name");
  assertThrows(() => new Fancy(), RangeError, "non-empty name");
  assertEquals(Fancy.getEnumList().length, 3);
});

Deno.test("a member with a body of its own belongs to the named class", () => {
  class Operation extends Enum {
    static NEGATE = new class extends Operation {
      apply(x) {
        return -x;
      }
    }("negate");
  }
  assertEquals(Operation.getEnum("negate").apply(2), -2);
  assertEquals(`${Operation.NEGATE}`, "Operation[negate]");
  const [First, Second] = [class extends Enum {}, class extends Enum {}];
  assertEquals(names([new First("a"), new Second("a"), ...Shape.iterator()]), [
    "a",
    "a",
    "circle",
    "box",
  ]);
});

Deno.test("members print, hash and compare by name", () => {
  assertEquals(JSON.stringify({ shape: Shape.BOX }), '{"shape":"box"}');
  assertEquals(Shape.BOX.hashCode(), 97739);
  assertEquals([Fancy.STAR.equals(Fancy.STAR), Fancy.STAR.equals(Other.STAR)], [true, false]);
  assertEquals(Fancy.getEnumList().map((member) => Shape.CIRCLE.compareTo(member)), [0, 1, -1]);
  for (const stranger of [Other.STAR, "star", null]) {
    assertThrows(() => Fancy.STAR.compareTo(stranger), TypeError, "Cannot");
  }
});
