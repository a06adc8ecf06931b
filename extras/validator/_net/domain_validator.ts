import { bindMethods } from "../../../internal/bind.ts";
import { checkString, checkType, wrongType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkOptions } from "../../../internal/options.ts";
import { quote } from "../../../internal/quote.ts";
import { STATE, stateful } from "../../../internal/state.ts";
import { isText } from "../_arguments.ts";
import { toAscii } from "./idn.ts";
import { COUNTRY_CODE, GENERIC, INFRASTRUCTURE, LOCAL } from "./tlds.ts";

/** A built-in list of top-level domains: the `_RO` values of Java's `ArrayType`. */
export type TldList = "generic" | "countryCode" | "infrastructure" | "local";

/** A list of domains to add (`Plus`) or to take away (`Minus`), which wins if both have one. */
export type TldOverride = `${"generic" | "countryCode" | "local"}${"Plus" | "Minus"}`;

/** Changes to the built-in lists, in ASCII and without dots: `{ genericPlus: ["internal"] }`. */
export type TldOverrides = { readonly [List in TldOverride]?: readonly string[] | undefined };

const OVERRIDES: readonly TldOverride[] = [
  "genericPlus",
  "genericMinus",
  "countryCodePlus",
  "countryCodeMinus",
  "localPlus",
  "localMinus",
];
const BUILT_IN: Record<TldList, string> = {
  generic: GENERIC,
  countryCode: COUNTRY_CODE,
  infrastructure: INFRASTRUCTURE,
  local: LOCAL,
};

const MAX_LENGTH = 253;
const HOST_NAME = /^(?!-)[a-z\d-]{1,63}(?<!-)$/i;
/** Labels with no hyphen at either end, of which the last starts with a letter. */
const DOMAIN_NAME = /^(?:(?!-)[a-z\d-]{1,63}(?<!-)\.)+[a-z][a-z\d-]{0,62}(?<!-)\.?$/i;

const globalOverrides: Partial<Record<TldOverride, string[]>> = {};
/** The shared validators, without and with local names. */
const instances: DomainValidator[] = [];
let isInUse = false;
let listByTld: Map<string, TldList> | undefined;

/**
 * Checks the form of a domain name and that its top-level domain exists. It asks no name server.
 * International names are converted by IDNA 2003. Absent and empty texts are not valid.
 *
 * @example
 * ```ts
 * import { DomainValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const names = ["example.org", "bücher.de", "wiki.internal"];
 * assertEquals(names.map(DomainValidator.getInstance().isValid), [true, true, false]);
 * const ours = DomainValidator.getInstance(false, { genericPlus: ["internal"] });
 * assertEquals(ours.isValid("wiki.internal"), true);
 * ```
 */
export class DomainValidator {
  /** @ignore */
  declare readonly [STATE]: {
    readonly allowLocal: boolean;
    /** Absent where there are none. */
    readonly overrides: TldOverrides | undefined;
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);

  private constructor(allowLocal: boolean, overrides: TldOverrides) {
    this[STATE] = {
      allowLocal,
      overrides: Object.keys(overrides).length > 0 ? overrides : undefined,
    };
    bindMethods(this, ["isValid", "isValidTld"]);
  }

  /**
   * Returns a validator. With `allowLocal` it also takes a bare host name, and `localhost` and
   * `localdomain` as top-level domains. Each list in `overrides` replaces that of
   * {@linkcode DomainValidator.updateTLDOverride} for this validator.
   *
   * @throws {TypeError} If an override is not an array of strings.
   */
  static getInstance(
    allowLocal: boolean = false,
    overrides?: Nullable<TldOverrides>,
  ): DomainValidator {
    checkType(allowLocal, "allowLocal", "boolean");
    isInUse = true;
    if (overrides == null) {
      return instances[+allowLocal] ??= new DomainValidator(allowLocal, globalOverrides);
    }
    const given = checkOptions(overrides, OVERRIDES);
    const lists = { ...globalOverrides };
    for (const list of OVERRIDES) if (given[list]) lists[list] = normalized(given[list], list);
    return new DomainValidator(allowLocal, lists);
  }

  /**
   * Replaces one override for the whole program, email and URL validators included.
   *
   * @throws {Error} Once any validator of domains has been made.
   * @throws {RangeError} If `list` is not the name of an override.
   */
  static updateTLDOverride(list: TldOverride, ...tlds: string[] | [readonly string[]]): void {
    if (isInUse) {
      throw new Error(
        "Cannot change the top-level domains once a validator uses them: " +
          "call updateTLDOverride first, or pass overrides to DomainValidator.getInstance",
      );
    }
    globalOverrides[checkOverride(list)] = normalized(tlds.flat(), list);
  }

  /**
   * Returns a sorted copy of a built-in list, or of an override for the whole program.
   *
   * @throws {RangeError} If there is no such list.
   */
  static getTLDEntries(list: TldList | TldOverride): string[] {
    return Object.hasOwn(BUILT_IN, list)
      ? BUILT_IN[list as TldList].trim().split(/\s/)
      : [...globalOverrides[checkOverride(list)] ?? []];
  }

  /**
   * Returns a sorted copy of one of this validator's overrides.
   *
   * @throws {RangeError} If `list` is not the name of an override.
   */
  getOverrides(list: TldOverride): string[] {
    checkOverride(list);
    return [...this[STATE].overrides?.[list] ?? []];
  }

  /** Tells whether local names are valid. */
  isAllowLocal(): boolean {
    return this[STATE].allowLocal;
  }

  /** Tells whether `domain` is a name under a known top-level domain. It may end with a dot. */
  isValid(domain: Nullable<string>): boolean {
    if (!isText(domain)) return false;
    if (isDomainName(domain)) return hasKnownTld(this, domain);
    const name = toAscii(domain);
    if (name !== domain && isDomainName(name)) return hasKnownTld(this, name);
    return this[STATE].allowLocal && HOST_NAME.test(name);
  }

  /** Tells whether `tld`, in any case and perhaps after a dot, is a known top-level domain. */
  isValidTld(tld: Nullable<string>): boolean {
    return isKnown(this, keyOf(tld));
  }

  /** Tells whether `tld` is a generic top-level domain, such as `org`. */
  isValidGenericTld(tld: Nullable<string>): boolean {
    return isIn(this, "generic", keyOf(tld));
  }

  /** Tells whether `tld` is a country's top-level domain, such as `de` or `рф`. */
  isValidCountryCodeTld(tld: Nullable<string>): boolean {
    return isIn(this, "countryCode", keyOf(tld));
  }

  /** Tells whether `tld` is `arpa`. */
  isValidInfrastructureTld(tld: Nullable<string>): boolean {
    return listOf(keyOf(tld)) === "infrastructure";
  }

  /** Tells whether `tld` is a local top-level domain, even if this validator allows none. */
  isValidLocalTld(tld: Nullable<string>): boolean {
    return isIn(this, "local", keyOf(tld));
  }
}

/** Looks up the last label of a well-formed name. */
function hasKnownTld(validator: DomainValidator, name: string): boolean {
  // On a text this short, `lastIndexOf` and a needless `toLowerCase` would double the time.
  const end = name[name.length - 1] === "." ? name.length - 1 : name.length;
  let start = end;
  while (name[start - 1] !== ".") start--;
  const tld = name.slice(start, end);
  return isKnown(validator, tld) || isKnown(validator, tld.toLowerCase());
}

/** Looks up a top-level domain in lower case in every list that applies. */
function isKnown(validator: DomainValidator, key: string): boolean {
  const { overrides, allowLocal } = validator[STATE];
  const list = listOf(key);
  if (!overrides) {
    return list === "local" ? allowLocal : list !== undefined;
  }
  return list === "infrastructure" || isIn(validator, "generic", key) ||
    isIn(validator, "countryCode", key) ||
    (allowLocal && isIn(validator, "local", key));
}

/** Looks it up in one list and its overrides. */
function isIn(
  validator: DomainValidator,
  list: Exclude<TldList, "infrastructure">,
  key: string,
): boolean {
  return (listOf(key) === list || !!validator[STATE].overrides?.[`${list}Plus`]?.includes(key)) &&
    !validator[STATE].overrides?.[`${list}Minus`]?.includes(key);
}

function isDomainName(name: string): boolean {
  return name.length <= MAX_LENGTH && DOMAIN_NAME.test(name);
}

function listOf(key: string): TldList | undefined {
  listByTld ??= new Map(
    (Object.keys(BUILT_IN) as TldList[])
      .flatMap((list) => DomainValidator.getTLDEntries(list).map((tld) => [tld, list] as const)),
  );
  return listByTld.get(key);
}

function keyOf(tld: Nullable<string>): string {
  return isText(tld) ? toAscii(tld).toLowerCase().replace(/^\./, "") : "";
}

function normalized(tlds: readonly string[], list: TldOverride): string[] {
  if (!Array.isArray(tlds)) throw wrongType(tlds, list, "an array of strings");
  for (const tld of tlds) checkString(tld, `a domain in ${list}`);
  return tlds.map((tld) => tld.toLowerCase()).sort();
}

function checkOverride(list: string): TldOverride {
  const override = OVERRIDES.find((name) => name === list);
  if (override) return override;
  throw new RangeError(
    `Cannot use ${quote(`${list}`)} as an override of domains: expected ${OVERRIDES.join(", ")}`,
  );
}
