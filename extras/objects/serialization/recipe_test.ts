import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { RECIPE } from "../../../internal/structure/protocols.ts";
import { clone, deserialize, roundtrip, SerializationError, serialize } from "./mod.ts";

/** Like a hash table, it reads its members when it is made, and hides what it builds from them. */
class Index {
  constructor(members) {
    const byId = new Map(members.map((member) => [member.id.toFixed(), member]));
    Object.defineProperty(this, "byId", { value: byId });
    Object.defineProperty(this, "contents", { get: () => [...byId.values()], enumerable: true });
  }
  [RECIPE]() {
    return { type: Index, name: "Index", args: () => [this.contents] };
  }
}

class IndexView extends Index {
  [RECIPE]() {
    return super[RECIPE]();
  }
}

class Staff extends Index {
  title = "staff";
}

for (const copy of [clone, roundtrip]) {
  Deno.test(`${copy.name} follows a recipe once its arguments are whole, cycles included`, () => {
    const member = { index: null, id: 7 };
    member.index = new Index([member]);
    const result = copy(member);
    assert(result !== member && result.index.byId.get("7") === result);
    const index = copy(member.index);
    assertStrictEquals(index.byId.get("7").index, index);
  });

  Deno.test(`${copy.name} makes a view the plain class, and keeps a subclass`, () => {
    assertStrictEquals(copy(new IndexView([])).constructor, Index);
    const staff = copy(new Staff([{ id: 1 }]));
    assert(staff instanceof Staff);
    assertEquals([staff.title, staff.contents], ["staff", [{ id: 1 }]]);
  });

  Deno.test(`${copy.name} finishes a recipe before a load can look at it`, () => {
    class Size {
      constructor(index) {
        this.size = index.byId.size;
      }
    }
    const index = new Index([{ id: 1 }]);
    const classes = [{ type: Size, save: () => index, load: (index) => new Size(index) }];
    assertEquals(copy(new Size(index), { classes }).size, 1);
  });
}

Deno.test("a recipe is stored under the library's name, and revived only when listed", () => {
  const bytes = serialize(new IndexView([{ id: 1 }]));
  assertThrows(() => deserialize(bytes), SerializationError, '"commons-ts.Index" is not listed');
  assertEquals(deserialize(bytes, { classes: [Index] }).contents, [{ id: 1 }]);
});

Deno.test("arguments that the constructor refuses are a SerializationError", () => {
  const index = new Index([{ id: 1 }]);
  index.contents[0].id = null;
  assertThrows(() => roundtrip(index), SerializationError, "collection cannot be rebuilt");
  assertThrows(() => clone(index), SerializationError, "Cannot clone");
});
