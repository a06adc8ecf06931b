import { assert, assertEquals } from "@std/assert";
import { HashCodeBuilder } from "../../../builder/mod.ts";
import { DefaultExceptionContext } from "../../../exception/mod.ts";
import { CharRange } from "../../../strings/chars/mod.ts";
import { IBANFormat } from "../../validator/mod.ts";
import { deserialize, serialize } from "./mod.ts";

class Tagged extends DefaultExceptionContext {
  tag = "t";
}

const options = { classes: [CharRange, IBANFormat, HashCodeBuilder, Tagged] };
const read = (base64) => deserialize(Uint8Array.fromBase64(base64), options);

Deno.test("the library's objects that 0.1.0 stored by their fields open whole", () => {
  const range = read(
    "iUNUUwEzAAAAEwkGT2JqZWN0CQlDaGFyUmFuZ2UAAAMJBXN0YXJ0CQFhCQNlbmQJAWMJB25lZ2F0ZWQCrjiCAw==",
  );
  assertEquals(range, CharRange.isIn("a", "c"));
  const builder = read(
    "iUNUUwE1AAAAEwkGT2JqZWN0CQ9IYXNoQ29kZUJ1aWxkZXIAAAIJCm11bHRpcGxpZXIEJQkFdG90YWwE9gR5oJz8",
  );
  assertEquals(builder.append(2), new HashCodeBuilder().append(1).append(2));
  const context = read(
    "iUNUUwEuAAAAEwkGT2JqZWN0CQZUYWdnZWQAAAIJB2VudHJpZXMSARICCQFhBAEJA3RhZwkBdD9WQBQ=",
  );
  assert(context instanceof Tagged);
  assertEquals([context.tag, context.getContextEntries()], ["t", [["a", 1]]]);
  const iban = read(
    "iUNUUwFNAAAAEwkGT2JqZWN0CQpJQkFORm9ybWF0AAADCQxjb3VudHJ5Q29kZXMSAQkCREUJCmliYW5MZW5ndGgEFgkJYWZ0ZXJDb2RlCQZcZHsyMH1VdoZ+",
  );
  assertEquals([iban.countryCodes, iban.getIbanLength()], [["DE"], 22]);
});

Deno.test("an object is stored with its state apart from the fields of a subclass", () => {
  const context = Object.assign(new Tagged(), { entries: 1 }).addContextValue("a", 1);
  assertEquals(deserialize(serialize(context), options), context);
});
