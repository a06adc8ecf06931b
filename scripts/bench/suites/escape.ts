import {
  escapeHtml,
  escapeHtml4,
  escapeXml,
  escapeXml10,
  unescapeHtml4,
} from "@commons-ts/lang/strings/escape";
import { decodeHTMLStrict, encodeNonAsciiHTML, escapeUTF8 } from "entities";
import { escape as toolkitEscape } from "es-toolkit";
import he from "he";
import lodash from "lodash";
import { Random } from "../../testing/random.ts";
import { type Workload, workload } from "../workload.ts";

const PLAIN = "the quick brown fox jumps over a lazy dog, 42 times.".split(" ");
const MARKUP = ["<b>", "</b>", "&", '"quoted"', "it's", '<a href="x?a=1&b=2">'];
// The peers know HTML 5, so these are characters whose names it shares with HTML 4.
const ACCENTED = ["café", "über", "naïve", "señor", "5€", "ß", "α", "—", "<b>", "&"];

const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Texts of `words` words, of which the share `density` comes from `special`. */
function texts(words: number, special: string[], density: number): string[] {
  const random = new Random(1);
  const word = (): string => random.pick(random.chance(density) ? special : PLAIN);
  return Array.from(
    { length: words > 100 ? 8 : 64 },
    () => random.array(words, words, word).join(" "),
  );
}

const SHAPES: [name: string, words: number, density: number][] = [
  ["3 plain words", 3, 0],
  ["12 words, 1 in 5 special", 12, 0.2],
  ["2,000 words, 1 in 50 special", 2000, 0.02],
  ["2,000 words, all special", 2000, 1],
];

/** Each library spells the apostrophe in its own way. */
const oneApostrophe = (html: unknown): string => `${html}`.replace(/&apos;|&#x27;/g, "&#39;");

export default SHAPES.flatMap(([shape, words, density]): Workload[] => [
  workload({
    name: `escapeHtml, ${shape}`,
    inputs: texts(words, MARKUP, density),
    comparable: oneApostrophe,
    contenders: {
      ours: (text) => escapeHtml(text),
      entities: (text) => escapeUTF8(text),
      he: (text) => he.escape(text),
      lodash: (text) => lodash.escape(text),
      "es-toolkit": (text) => toolkitEscape(text),
    },
  }),
  workload({
    name: `escapeXml, ${shape}`,
    inputs: texts(words, MARKUP, density),
    contenders: { ours: (text) => escapeXml(text), entities: (text) => escapeUTF8(text) },
  }),
  // `escapeUTF8` alone does less: it does not look for the characters that XML forbids.
  workload({
    name: `escapeXml10, ${shape}`,
    inputs: texts(words, MARKUP, density),
    contenders: {
      ours: (text) => escapeXml10(text),
      entities: (text) => escapeUTF8(text),
      "entities, after removing what XML forbids": (text) => escapeUTF8(text.replace(NOT_XML, "")),
    },
  }),
  workload({
    name: `escapeHtml4, ${shape}`,
    inputs: texts(words, ACCENTED, density),
    contenders: {
      ours: (text) => escapeHtml4(text),
      entities: (text) => encodeNonAsciiHTML(text),
      he: (text) => he.encode(text, { useNamedReferences: true }),
    },
  }),
  workload({
    name: `unescapeHtml4, ${shape}`,
    // Parsing gives a flat string, as reading from a file or socket would.
    inputs: texts(words, ACCENTED, density).map((text) =>
      JSON.parse(JSON.stringify(escapeHtml4(text)))
    ),
    contenders: {
      ours: (html) => unescapeHtml4(html),
      entities: (html) => decodeHTMLStrict(html),
      he: (html) => he.decode(html),
    },
  }),
]);
