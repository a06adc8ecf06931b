/**
 * The words of XML 1.0, fifth edition, as sticky patterns.
 *
 * @module
 */
import { lazyRegExp } from "../../internal/lazy_regexp.ts";

// The surrogates stand for U+10000 to U+EFFFF. Without the flag `u`, a long name takes no stack.
const NAME_START =
  ":A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c\u200d\u2070-\u218f" +
  "\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\\ud800-\\udb7f";
const NAME_REST = "\\-.0-9\xb7\u0300-\u036f\u203f\u2040\\udc00-\\udfff";

export const NAME = /* @__PURE__ */ lazyRegExp(`[${NAME_START}][${NAME_START}${NAME_REST}]*`, "y");
export const NAME_TOKEN = /* @__PURE__ */ lazyRegExp(`[${NAME_START}${NAME_REST}]+`, "y");
export const SPACE = /[ \t\n\r]+/y;
export const LITERAL = /"[^"]*"|'[^']*'/y;
export const PUBLIC_ID = /"[-\w \n\r'()+,./:=?;!*#@$%]*"|'[-\w \n\r()+,./:=?;!*#@$%]*'/y;

/** Tells whether all of `text` is one name. */
export function isName(text: string): boolean {
  const name = NAME();
  name.lastIndex = 0;
  return name.test(text) && name.lastIndex === text.length;
}
