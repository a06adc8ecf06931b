import { assert, assertEquals, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import { StringEscapeUtils as Escape } from "./mod.ts";

const { escapeCsv, escapeHtml, unescapeCsv, unescapeHtml4, unescapeJava } = Escape;
const FORMULAS = { escapeFormulas: true };

const unit = fc.oneof(
  fc.constantFrom(..."\"'&<>\\/,;#= \t\r\n-1u", "&amp;", "&#65;", "\\u0041", "😀", "é", "€"),
  fc.nat(0xff).map((code) => String.fromCharCode(code)),
  fc.nat(0xffff).map((code) => String.fromCharCode(code)),
);
const anyText = fc.oneof(fc.string({ unit }), fc.string({ unit, minLength: 130, maxLength: 200 }));

const PAIRS = [
  ["Java", "Java"],
  ["EcmaScript", "EcmaScript"],
  ["Json", "Json"],
  ["Html", "Html4"],
  ["Html3", "Html3"],
  ["Html4", "Html4"],
  ["Csv", "Csv"],
  ["Xml10", "Xml", /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu],
  ["Xml11", "Xml", /[\0\p{Surrogate}\ufffe\uffff]/gu],
  ["XSI", "XSI", /\r?\n/g],
];

for (const [there, back, removed = /$^/] of PAIRS) {
  const [escape, unescape] = [Escape[`escape${there}`], Escape[`unescape${back}`]];
  Deno.test(`unescape${back} undoes escape${there}, apart from what is documented to go`, () => {
    fc.assert(fc.property(anyText, (text) => {
      assertEquals(unescape(escape(text)), text.replace(removed, ""));
    }));
    assertEquals([null, undefined, ""].map(escape), [null, null, ""]);
    assertEquals([null, undefined, ""].map(unescape), [null, null, ""]);
  });
}

Deno.test("escapeJson gives ASCII that JSON.parse reads, and unescapeJson reads JSON", () => {
  fc.assert(fc.property(anyText, (text) => {
    assert(/^[ -~]*$/.test(Escape.escapeJson(text)));
    assertEquals(JSON.parse(`"${Escape.escapeJson(text)}"`), text);
    assertEquals(Escape.unescapeJson(JSON.stringify(text).slice(1, -1)), text);
  }));
});

Deno.test("escapeHtml changes the five markup characters and nothing else, at any length", () => {
  const references = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
  fc.assert(fc.property(anyText, (text) => {
    assertEquals(escapeHtml(text), text.replace(/[&<>"']/g, (char) => references[char]));
  }));
  assertEquals(Escape.escapeHtml4("'"), "'");
});

Deno.test("a value that is not a string is refused, so that no markup in it gets through", () => {
  for (const name of Object.keys(Escape).filter((name) => name !== "builder")) {
    assertThrows(() => Escape[name](["<b>"]), TypeError, "expected a string");
  }
});

Deno.test("references that are unknown, unfinished or out of range stay", () => {
  const kept =
    "&#x110000; &#1114112; &#99999999999; &#; &#x; &#6a; &#65 &amp &AMP; &apos; &constructor; &; &";
  assertEquals(unescapeHtml4(kept), kept);
  assertEquals(unescapeHtml4("&amp;lt;&&#X41;&#0000000000066;&thetasym;&frac12;"), "&lt;&ABϑ½");
  assertEquals(unescapeHtml4("&sub;&sube;&su;&subx;&sub&lt;;"), "⊂⊆&su;&subx;&sub<;");
});

Deno.test("a unit outside the names never completes one", () => {
  for (let code = 0; code < 0x400; code++) {
    const unit = String.fromCharCode(code);
    if (/[\w;]/.test(unit)) continue;
    const text = `&${unit}; &${unit}t; &l${unit}; &lt${unit}; &lt${unit}`;
    assertEquals(unescapeHtml4(text), text);
  }
});

Deno.test("XML keeps pairs, and makes none of two halves around a removed character", () => {
  assertEquals(Escape.escapeXml10("<😀\ud83d\0\ude00\ud83d😀\ude00\uffff\ufffd"), "&lt;😀😀\ufffd");
});

Deno.test("unescapeJava reads octal and Unicode escapes as Java does", () => {
  assertEquals(unescapeJava(String.raw`\377\477\08\uu0041\u+0042\x41` + "\\"), "ÿ'7\x008ABx41");
  assertThrows(() => unescapeJava("ab\\u12"), RangeError, "hexadecimal digit at index 6");
  assertThrows(() => unescapeJava("\\u{41}"), RangeError, "hexadecimal digit at index 2");
});

Deno.test("a lone quote is not a quoted CSV field", () => {
  assertEquals(unescapeCsv('"'), '"');
});

Deno.test("escapeFormulas keeps formulas as text and numbers as numbers", () => {
  assertEquals(escapeCsv("=1+1"), "=1+1");
  for (
    const formula of ["=1+1", "+1", "-1+1", "@SUM(A1)", "\tx", "\rx", " =1", "＝1", "'=1"]
  ) {
    assertEquals(escapeCsv(formula, FORMULAS), `"'${formula}"`);
  }
  for (const plain of ["-12.5", "a=b", "'tis", ""]) assertEquals(escapeCsv(plain, FORMULAS), plain);
  assertEquals(escapeCsv("-1\n=2", FORMULAS), `"'-1\n'=2"`);
  const short = fc.string({ unit: fc.constantFrom(..."'\"=-1 \t"), maxLength: 4 });
  fc.assert(fc.property(fc.oneof(short, anyText), (text) => {
    assertEquals(unescapeCsv(escapeCsv(text, FORMULAS), FORMULAS), text);
  }));
});

Deno.test("a builder escapes only what it is asked to", () => {
  assertEquals(
    `${Escape.builder(escapeHtml).append("<i>").escape("<i>").escape(null)}`,
    "<i>&lt;i&gt;null",
  );
  assertThrows(() => Escape.builder(String).escape(["<b>"]), TypeError, "expected a string");
  assertThrows(() => Escape.builder(String).append({}), TypeError, "expected a string");
  assertThrows(() => Escape.builder("html"), TypeError, "as escaper");
});

Deno.test("escapeTemplateLiteral gives text that stays text in a template literal", () => {
  const texts = fc.string({ unit: fc.constantFrom(..."$${}`\\a0\r\n\0'") });
  fc.assert(fc.property(texts, texts, (first, second) => {
    const source = Escape.escapeTemplateLiteral(first) + Escape.escapeTemplateLiteral(second);
    assertEquals(new Function(`return \`${source}\``)(), first + second);
    assertEquals(Escape.unescapeEcmaScript(source), first + second);
  }));
  assertEquals(Escape.escapeTemplateLiteral("a$"), "a\\$");
});

Deno.test("numeric escapes reach the ends of their digits and of Unicode", () => {
  assertEquals(unescapeHtml4("&#xaf;&#x10ffff;&#x110000;"), "\xaf\u{10ffff}&#x110000;");
  assertEquals(unescapeJava("\\u++041"), "A");
});

Deno.test("XML drops just the characters that its version lacks", () => {
  assertEquals(Escape.escapeXml10("\ud7ff\ud800-\udfff\ue000"), "\ud7ff-\ue000");
  assertEquals(Escape.escapeXml11("\0\x01"), "&#1;");
});
