import { assertEquals } from "@std/assert";
import { fc } from "../../../scripts/testing/fast_check.ts";
import { isEmail } from "../generic_validator.ts";
import { isEmailAddress } from "./_email.ts";

Deno.test("the short way gives the verdict of `isEmail`, also at each limit of length", () => {
  const part = fc.tuple(
    fc.constantFrom(..."aaaa7-_A"),
    fc.constantFrom(0, 1, 1, 31, 32, 33, 63, 64),
  )
    .map(([letter, count]) => letter.repeat(count));
  const dotted = (maxLength) =>
    fc.array(part, { minLength: 1, maxLength }).map((it) => it.join("."));
  const end = fc.constantFrom("com", "de", "de", "nosuch", "localhost", "c", "com.", "com\n");
  fc.assert(
    fc.property(dotted(2), dotted(4), end, (user, labels, top) => {
      const text = `${user}@${labels}.${top}`;
      assertEquals(isEmailAddress(text), isEmail(text));
    }),
    { numRuns: 3000 },
  );
});
