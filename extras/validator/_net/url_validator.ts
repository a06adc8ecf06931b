import { bindMethods } from "../../../internal/bind.ts";
import { checkInteger, checkString, wrongType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { STATE, stateful } from "../../../internal/state.ts";
import { shared } from "../_shared.ts";
import { isText } from "../_arguments.ts";
import type { RegexValidator } from "../_codes/regex_validator.ts";
import { isIpv4, isIpv6 } from "./addresses.ts";
import { toAscii } from "./idn.ts";
import { checkAgreement } from "./local.ts";
import { parseUri } from "./uri.ts";
import { DomainValidator } from "./domain_validator.ts";

const DEFAULT_SCHEMES = ["http", "https", "ftp"];
const AUTHORITY =
  /^(?:[\w%.~!$&'()*+,;=-]+(?::[\w%.~!$&'()*+,;=-]*)?@)?(?:\[([\da-f:.]+)\]|([a-z\d.-]+))(?::(\d*))?$/i;
/** The usual path, of a few segments that hold no escape and do not start with a dot. */
const PLAIN_PATH = /^(?:\/[\w-][\w.-]*){0,20}\/?$/;
const PATH = /^(?:\/[\w:@&?=+,.!/~*'%$;()-]*)?$/;
const MAX_PORT = 65535;

/**
 * Checks the form of a URL, and that its top-level domain exists. It never contacts the host. The
 * text is not trimmed or repaired, and an absent or empty one is not valid.
 *
 * @example
 * ```ts
 * import { UrlValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const urls = ["https://example.org/a?b=c", "https://localhost:8443/", "example.org"];
 * assertEquals(urls.map(UrlValidator.getInstance().isValid), [true, false, false]);
 * const local = new UrlValidator(["https"], UrlValidator.ALLOW_LOCAL_URLS);
 * assertEquals(urls.map(local.isValid), [true, true, false]);
 * ```
 */
export class UrlValidator {
  /** Admits every well-formed scheme. */
  static readonly ALLOW_ALL_SCHEMES = 1;
  /** Admits `//` in the path. */
  static readonly ALLOW_2_SLASHES = 2;
  /** Refuses a `#` and what follows it. */
  static readonly NO_FRAGMENTS = 4;
  /** Admits hosts such as `localhost` and `intranet`. */
  static readonly ALLOW_LOCAL_URLS = 8;

  /** @ignore */
  declare readonly [STATE]: {
    readonly schemes: readonly string[];
    readonly authorityValidator: Pick<RegexValidator, "isValid"> | null;
    readonly options: number;
    readonly domainValidator: DomainValidator;
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);

  /**
   * Creates a validator for `http`, `https` and `ftp`. `options` is a sum of this class's flags.
   */
  constructor(options?: number);
  /** Creates a validator for `schemes`, in any case. Absent ones are `http`, `https` and `ftp`. */
  constructor(schemes: Nullable<readonly string[]>, options?: number);
  /** Creates a validator that also admits every `user@host:port` that `authorityValidator` does. */
  constructor(authorityValidator: Nullable<RegexValidator>, options?: number);
  /**
   * Creates a validator with all its settings.
   *
   * @throws {RangeError} If `domainValidator` and `ALLOW_LOCAL_URLS` disagree about local names.
   */
  constructor(
    schemes: Nullable<readonly string[]>,
    authorityValidator: Nullable<RegexValidator>,
    options?: number,
    domainValidator?: DomainValidator,
  );
  constructor(...args: unknown[]) {
    const isSchemes = args[0] == null || Array.isArray(args[0]);
    const schemes = (isSchemes ? args.shift() : null) as Nullable<string[]> ?? DEFAULT_SCHEMES;
    const authority = (typeof args[0] === "number" ? null : args.shift()) as RegexValidator;
    const [options = 0, domainValidator] = args as [number?, DomainValidator?];
    for (const scheme of schemes) checkString(scheme, "a scheme");
    if (authority != null && typeof authority.isValid !== "function") {
      throw wrongType(authority, "a setting", "an array of schemes, a RegexValidator or flags");
    }
    checkInteger(options, "options");
    const allowLocal = (options & UrlValidator.ALLOW_LOCAL_URLS) !== 0;
    this[STATE] = {
      schemes: schemes.map((scheme) => scheme.toLowerCase()),
      authorityValidator: authority ?? null,
      options,
      domainValidator: checkAgreement(
        domainValidator ?? DomainValidator.getInstance(allowLocal),
        allowLocal,
      ),
    };
    bindMethods(this, ["isValid"]);
  }

  /** Returns the shared validator for `http`, `https` and `ftp`. */
  static getInstance(): UrlValidator {
    return shared(UrlValidator);
  }

  /** Tells whether `url` is an absolute URL whose every part is valid. */
  isValid(url: Nullable<string>): boolean {
    const uri = isText(url) && parseUri(url);
    if (!uri || !this.isValidScheme(uri.scheme)) return false;
    if (uri.scheme === "file") {
      // As in Java, nothing more is asked of a file on this machine.
      if (uri.authority === "") return true;
      if (uri.authority.includes(":")) return false;
    }
    return uri.authority !== "" && this.isValidAuthority(uri.authority) &&
      this.isValidPath(uri.path) && this.isValidQuery(uri.query ?? null) &&
      this.isValidFragment(uri.fragment ?? null);
  }

  /** Checks a well-formed scheme. A subclass may override this and the other checks of parts. */
  protected isValidScheme(scheme: string): boolean {
    return hasOption(this, UrlValidator.ALLOW_ALL_SCHEMES) ||
      this[STATE].schemes.includes(scheme) ||
      this[STATE].schemes.includes(scheme.toLowerCase());
  }

  /** Checks the user, host and port. */
  protected isValidAuthority(authority: string): boolean {
    const { authorityValidator, domainValidator } = this[STATE];
    if (authorityValidator?.isValid(authority)) return true;
    // Most are a domain and no more.
    if (domainValidator.isValid(authority)) return true;
    const match = AUTHORITY.exec(toAscii(authority));
    if (!match) return false;
    const [, ipv6, host, port = 0] = match;
    return Number(port) <= MAX_PORT &&
      (ipv6 ? isIpv6(ipv6) : domainValidator.isValid(host) || isIpv4(host));
  }

  /** Checks the path, which must not lead above the root, even by escaped dots and slashes. */
  protected isValidPath(path: string): boolean {
    if (PLAIN_PATH.test(path)) return true;
    if (!PATH.test(path)) return false;
    const decoded = path.includes("%") ? path.replace(/%2e/gi, ".").replace(/%2f/gi, "/") : path;
    return (hasOption(this, UrlValidator.ALLOW_2_SLASHES) || !decoded.includes("//")) &&
      !(decoded.includes("/..") && leavesRoot(decoded));
  }

  /** Checks what follows the `?`, or `null`. Every well-formed query is valid. */
  protected isValidQuery(_query: string | null): boolean {
    return true;
  }

  /** Checks what follows the `#`, or `null`. */
  protected isValidFragment(fragment: string | null): boolean {
    return fragment === null || !hasOption(this, UrlValidator.NO_FRAGMENTS);
  }
}

/** Tells whether a flag is set. */
function hasOption(validator: UrlValidator, option: number): boolean {
  return (validator[STATE].options & option) !== 0;
}

function leavesRoot(path: string): boolean {
  let depth = 0;
  for (const [segment] of path.matchAll(/[^/]+/g)) {
    if (segment !== ".") depth += segment === ".." ? -1 : 1;
    if (depth < 0) return true;
  }
  return false;
}
