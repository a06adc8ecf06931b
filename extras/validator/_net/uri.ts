/**
 * Splits an absolute URI by RFC 2396, and refuses what `java.net.URI` refuses. The host's `URL`
 * would repair the text.
 *
 * @module
 */
import { isIpv6 } from "./addresses.ts";

/** The parts of a URI as they are written, without their delimiters. */
export interface Uri {
  readonly scheme: string;
  /** Empty where there is none. */
  readonly authority: string;
  readonly path: string;
  readonly query: string | undefined;
  readonly fragment: string | undefined;
}

/** The usual URI, in which nothing needs a closer look. It halves the time that a URL takes. */
const PLAIN = /^([a-z]+):\/\/([\w.:-]+)(\/[\w./-]*)?(?:\?([\w.=&+-]*))?$/;
/** Once the scheme has matched, the rest always does, so nothing is tried twice. */
const PARTS = /^([a-z][a-z\d+.-]*):(\/\/[^/?#]*)?([^?#]*)(?:\?([^#]*))?(?:#([^]*))?/i;
/** What must be escaped anywhere: control characters, spaces of any width, and nine signs. */
const ILLEGAL = /[\0-\x20\x7f-\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000"<>\\^`{|}]/;
const BAD_ESCAPE = /%(?![\da-f]{2})/i;
const IPV6_AUTHORITY = /^\/\/(?:[^@[\]]*@)?\[([^%\]]*)(%[\w.]+)?\](?::(\d*))?$/;
const MAX_INT = 2 ** 31 - 1;

/** Returns the parts of `text`, or `null` if it is not an absolute URI. */
export function parseUri(text: string): Uri | null {
  const plain = PLAIN.exec(text);
  if (!plain) return parseInFull(text);
  const [, scheme, authority, path = "", query] = plain;
  return { scheme, authority, path, query, fragment: undefined };
}

function parseInFull(text: string): Uri | null {
  const match = ILLEGAL.test(text) ? null : PARTS.exec(text);
  if (!match) return null;
  const [, scheme, slashed, path, query, fragment] = match;
  const authority = slashed?.slice(2) ?? "";
  if (fragment?.includes("#")) return null;
  if (!authority && !path && query === undefined && !(slashed && fragment !== undefined)) {
    return null;
  }
  const escaped = text.includes("[") || text.includes("]") ? checkBrackets(match) : text;
  if (escaped === null || (text.includes("%") && BAD_ESCAPE.test(escaped))) return null;
  return { scheme, authority, path, query, fragment };
}

/**
 * Returns `null` if a bracket is in a path or is not around an IPv6 host. Otherwise returns the URI
 * without that host's zone, whose `%` starts no escape.
 */
function checkBrackets([text, , slashed = "", path]: RegExpExecArray): string | null {
  if (path.startsWith("/") && /[[\]]/.test(path)) return null;
  if (!/[[\]]/.test(slashed)) return text;
  const [, address = "", zone = "", port = 0] = IPV6_AUTHORITY.exec(slashed) ?? [];
  // Here, unlike elsewhere, the numbers of an IPv4 address may have leading zeros.
  const isHost = isIpv6(address.replace(/(?<=\.)0+(?=\d)|(?<=:)0+(?=\d{1,3}\.)/g, ""));
  return isHost && Number(port) <= MAX_INT ? text.replace(`${zone}]`, "]") : null;
}
