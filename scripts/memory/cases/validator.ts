import { assertEquals } from "@std/assert";
import { DoubleValidator, IntegerValidator } from "../../../extras/validator/mod.ts";

Deno.test("200,000 number patterns and 3,000 locales are not all kept", () => {
  const { format } = DoubleValidator.getInstance();
  const filler = "x".repeat(200);
  for (let i = 0; i < 200_000; i++) {
    assertEquals(format(1, { pattern: `0'${i}${filler}'`, locale: "en" }), `1${i}${filler}`);
  }
  for (let i = 0; i < 3000; i++) {
    assertEquals(IntegerValidator.getInstance().validate("1.000", { locale: `de-x-${i}` }), 1000);
  }
});
