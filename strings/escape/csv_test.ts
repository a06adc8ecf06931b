import { assertEquals, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import { escapeCsv, unescapeCsv } from "./csv.ts";

const SAFE = { escapeFormulas: true };
const fields = fc.string({ unit: fc.constantFrom(...`a1=-@'" ,;\t\r\n`) });

Deno.test("escapeFormulas leaves no formula, whichever separator a spreadsheet expects", () => {
  assertEquals(escapeCsv("a;=1+1;", SAFE), `"a;'=1+1;"`);
  fc.assert(fc.property(fields.filter((field) => !/^-\d+$/.test(field)), (field) => {
    // A reader that ignores our quotes sees these cells, and may drop quotes at their start.
    for (const cell of escapeCsv(field, SAFE).split(/[,;\t\r\n]/).slice(1)) {
      assertEquals(/^[" ]*[=\-@]/.test(cell), false);
    }
    assertEquals(unescapeCsv(escapeCsv(field, SAFE), SAFE), field);
  }));
});

Deno.test("the CSV functions refuse a misspelled option, and work as callbacks", () => {
  for (const convert of [escapeCsv, unescapeCsv]) {
    assertThrows(() => convert("=1", { escapeFormula: true }), TypeError, '"escapeFormulas"');
    assertEquals(["a", "b"].map(convert), ["a", "b"]);
  }
});
