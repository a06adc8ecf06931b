import { ContextedError } from "../../../exception/mod.ts";
import { Enum } from "../../../extras/enums/mod.ts";
import { BigDecimal, Fraction } from "../../../extras/numbers/mod.ts";
import { CHECKSUM_SIZE, HEADER_SIZE, seal } from "../../../extras/objects/serialization/_format.ts";
import { clone, deserialize, serialize } from "../../../extras/objects/serialization/mod.ts";
import { IntegerRange } from "../../../range/mod.ts";
import type { Target } from "../target.ts";

class Point {
  x = 1;
}
class Registry extends Map<unknown, unknown> {}
class Color extends Enum {
  static readonly RED: Color = new Color("red");
}
class Box {
  readonly #value: unknown;
  constructor(value: unknown) {
    this.#value = value;
  }
  open(): unknown {
    return this.#value;
  }
}

const options = {
  classes: [Point, Registry, Color, BigDecimal, Fraction, IntegerRange, ContextedError, {
    type: Box,
    save: (box: Box) => box.open(),
    load: (value: unknown) => new Box(value),
  }],
};

const ring: unknown[] = [new Point()];
ring.push(ring, { ring, [Symbol.for("key")]: ring[0] });

/** Its stack would make the samples, and so every run, depend on where the project is. */
const error = Object.defineProperty(new TypeError("bad", { cause: ring }), "stack", {
  value: "at",
});
const contexted = Object.assign(new ContextedError("bad"), { stack: "at" });
contexted.addContextValue("self", [contexted]);

const SAMPLES = [
  [undefined, null, true, -1, 300, 0.5, -(2n ** 70n), "é", "\ud800", "é"],
  ring,
  new Registry([[new Set([1]), new Date(1)], [Color.RED, new Box([Color.RED])]]),
  [/a+/g, new URL("a:b"), Object("text"), Object.create(null), Object.assign([], { 9: 1 })],
  [Float64Array.of(1), new ArrayBuffer(2), new DataView(new ArrayBuffer(1))],
  [error, new Temporal.Duration(1), new Temporal.ZonedDateTime(1n, "UTC")],
  [contexted, IntegerRange.of(1, 2), Fraction.ONE_HALF, new BigDecimal("1.50")],
].map((value) => String.fromCharCode(...serialize(value, options)));

const TOKENS = [
  ...Array.from({ length: 0x16 }, (_, tag) => String.fromCharCode(tag)),
  ...["Object", "Array", "Map", "Point", "Box", "__proto__", "length", "constructor", "stack"]
    .map((name) => `\x09${String.fromCharCode(name.length)}${name}`),
  "\x12\x01",
  "\x10\x00",
  "\xff\xff\xff\xff\x0f",
];

function toBytes(text: string): Uint8Array {
  return Uint8Array.from({ length: text.length }, (_, i) => text.charCodeAt(i));
}

/** Whatever is accepted can be stored again, and a deep copy of it is stored alike. */
function read(bytes: Uint8Array): void {
  const value = deserialize(bytes, options);
  let forms;
  try {
    const again = deserialize(serialize(value, options), options);
    forms = [value, again, clone(value, options)].map((x) => serialize(x, options).join());
  } catch (cause) {
    throw new Error(`An accepted value cannot be copied: ${cause}`, { cause });
  }
  if (new Set(forms).size > 1) throw new Error("An accepted value changes when it is copied");
}

const common = { tokens: TOKENS, errors: ["SerializationError"] };

export default [{
  ...common,
  name: "deserialize, envelope",
  samples: SAMPLES,
  run: (input) => read(toBytes(input)),
}, {
  ...common,
  // Sealed after the mutation, or the checksum would stop nearly every input.
  name: "deserialize, payload",
  samples: SAMPLES.map((sample) => sample.slice(HEADER_SIZE, -CHECKSUM_SIZE)),
  run(input): void {
    const bytes = toBytes(" ".repeat(HEADER_SIZE) + input + " ".repeat(CHECKSUM_SIZE));
    seal(bytes);
    read(bytes);
  },
}] satisfies Target[];
