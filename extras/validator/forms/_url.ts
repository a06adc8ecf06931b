import { isIpv4 } from "../_net/addresses.ts";

/** The variables of the rule `url`. */
export interface UrlOptions {
  /** `null` admits every scheme. */
  schemes: readonly string[] | null;
  allow2Slashes: boolean;
  noFragments: boolean;
}

const PARTS =
  /^([a-z][a-z\d+.-]*):\/\/([a-z\d.-]*)(?::\d{1,5})?[\0- ]*(\/[^?#]*)?(?:\?[^#\r\n]*)?(#.*)?$/i;
const PATH = /^[\w:@&=+,.!/~*'%$;-]*$/;
const TOP_LEVEL = /^[a-z].{1,3}$/i;

/**
 * Checks a URL as Struts does once the rule has a variable. It then takes Commons Validator's first
 * `UrlValidator`, which knows no list of domains, and no user name before the host.
 */
export function isUrlWith(
  text: string,
  { schemes, allow2Slashes, noFragments }: UrlOptions,
): boolean {
  const found = /[^\0-\x7f]/.test(text) ? null : PARTS.exec(text);
  if (!found) return false;
  const [, scheme, host, path = "", fragment] = found;
  return (schemes?.includes(scheme) ?? true) && isHost(host) && isPath(path, allow2Slashes) &&
    !(noFragments && fragment);
}

function isHost(host: string): boolean {
  const labels = host.split(".");
  return isIpv4(host) ||
    labels.length > 1 && !labels.includes("") && TOP_LEVEL.test(labels.at(-1)!);
}

function isPath(path: string, allow2Slashes: boolean): boolean {
  const count = (token: RegExp): number => path.match(token)?.length ?? 0;
  const [doubles, ups] = [count(/\/(?=\/)/g), count(/\.(?=\.)/g)];
  return PATH.test(path) && (allow2Slashes || doubles === 0) &&
    (ups === 0 || count(/\//g) - doubles - 1 > ups);
}
