/**
 * Converts international domain names to ASCII by IDNA 2003 (RFC 3490), as Java does. The host's
 * `URL` follows a later standard, which accepts other names.
 *
 * @module
 */
import {
  ALLOWED,
  LEFT_TO_RIGHT_SIGNS,
  NEUTRAL_IN_SCRIPT,
  RIGHT_TO_LEFT,
  UNFOLDED,
} from "./idn_characters.ts";
import { punycode } from "./punycode.ts";

const NOT_ASCII = /[\x80-\uffff]/;
const DOTS = /[.\u3002\uff0e\uff61]/;
const MAX_LABEL_LENGTH = 63;
/** No longer text shrinks to a domain name, and normalizing is quadratic on a run of accents. */
const MAX_LENGTH = 2048;

let patterns: Record<"forbidden" | "folded" | "rightToLeft" | "leftToRight", RegExp> | undefined;

/** Returns the ASCII form of `name`, or `name` itself if it has none. */
export function toAscii(name: string): string {
  if (name.length > MAX_LENGTH || !NOT_ASCII.test(name)) return name;
  const labels = name.split(DOTS);
  for (let i = 0; i < labels.length; i++) {
    const isRoot = labels[i] === "" && (i === labels.length - 1);
    const label = isRoot ? "" : labelToAscii(labels[i]);
    if (label === null) return name;
    labels[i] = label;
  }
  return labels.join(".");
}

function labelToAscii(raw: string): string | null {
  const label = NOT_ASCII.test(raw) ? prepare(raw) : raw;
  if (!label || label.length > MAX_LABEL_LENGTH || /^-|-$/.test(raw)) return null;
  if (!NOT_ASCII.test(label)) return label;
  const encoded = `xn--${punycode(label)}`;
  return label.startsWith("xn--") || encoded.length > MAX_LABEL_LENGTH ? null : encoded;
}

/** Nameprep (RFC 3491): folds case and compatibility forms, and refuses mixed directions. */
function prepare(raw: string): string | null {
  const { forbidden, folded, rightToLeft, leftToRight } = patterns ??= {
    forbidden: new RegExp(`[^${ranges(ALLOWED)}]`, "u"),
    folded: new RegExp(`[^${ranges(UNFOLDED)}]`, "gu"),
    rightToLeft: new RegExp(`[${ranges(RIGHT_TO_LEFT)}]`, "u"),
    leftToRight: new RegExp(
      `[${ranges(LEFT_TO_RIGHT_SIGNS)}]|` +
        `[^\\p{Mn}\\p{Me}\\p{Script=Common}${ranges(RIGHT_TO_LEFT)}${ranges(NEUTRAL_IN_SCRIPT)}]`,
      "u",
    ),
  };
  if (forbidden.test(raw)) return null;
  const label = raw.normalize("NFKC").replace(folded, (char) => char.toUpperCase().toLowerCase())
    .normalize("NFKC");
  const isInOrder = !rightToLeft.test(label) ||
    (rightToLeft.test(label[0]) && rightToLeft.test(label.slice(-1)) && !leftToRight.test(label));
  return isInOrder ? label : null;
}

/** Returns the inside of a character class. */
function ranges(table: string): string {
  return table.replace(/\w+/g, "\\u{$&}").replace(/\s/g, "");
}
