import { bindMethods } from "../../../internal/bind.ts";
import { checkType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { STATE, stateful } from "../../../internal/state.ts";
import { trimmedText } from "../_arguments.ts";
import { ISINCheckDigit } from "../_checkdigit/securities.ts";

const ISIN = /^[A-Z]{2}[A-Z\d]{9}\d$/;

/**
 * The codes that ISO 3166 assigns, reserves or leaves to its users, as Commons Validator 1.11.0
 * (July 2026) accepts them on JDK 25.
 */
const COUNTRY_CODES = `
AA AC AD AE AF AG AI AL AM AN AO AP AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO
BQ BR BS BT BU BV BW BX BY BZ CA CC CD CF CG CH CI CK CL CM CN CO CP CQ CR CS CT CU CV CW CX CY CZ
DD DE DG DJ DK DM DO DY DZ EA EC EE EF EG EH EM EP ER ES ET EU EV EW EZ FI FJ FK FL FM FO FQ FR FX
GA GB GC GD GE GF GG GH GI GL GM GN GP GQ GR GS GT GU GW GY HK HM HN HR HT HU HV IB IC ID IE IL IM
IN IO IQ IR IS IT JA JE JM JO JP JT KE KG KH KI KM KN KP KR KW KY KZ LA LB LC LF LI LK LR LS LT LU
LV LY MA MC MD ME MF MG MH MI MK ML MM MN MO MP MQ MR MS MT MU MV MW MX MY MZ NA NC NE NF NG NH NI
NL NO NP NQ NR NT NU NZ OA OM PA PC PE PF PG PH PI PK PL PM PN PR PS PT PU PW PY PZ QA QM QN QO QP
QQ QR QS QT QU QV QW QX QY QZ RA RB RC RE RH RI RL RM RN RO RP RS RU RW SA SB SC SD SE SF SG SH SI
SJ SK SL SM SN SO SR SS ST SU SV SX SY SZ TA TC TD TF TG TH TJ TK TL TM TN TO TP TR TT TV TW TZ UA
UG UK UM UN US UY UZ VA VC VD VE VG VI VN VU WF WG WK WL WO WS WV XA XB XC XD XE XF XG XH XI XJ XK
XL XM XN XO XP XQ XR XS XT XU XV XW XX XY XZ YD YE YT YU YV ZA ZM ZR ZW ZZ`;

/** The shared validators, without and with the check of the country. */
const instances: ISINValidator[] = [];
let countryCodes: Set<string> | undefined;

/**
 * Checks an International Securities Identification Number. The text is trimmed, and an absent or
 * blank one is not valid.
 *
 * @example
 * ```ts
 * import { ISINValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ISINValidator.getInstance(true).isValid("US0378331005"), true);
 * ```
 */
export class ISINValidator {
  /** @ignore */
  declare readonly [STATE]: { readonly checkCountryCode: boolean };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);

  private constructor(checkCountryCode: boolean) {
    this[STATE] = { checkCountryCode };
    bindMethods(this, ["isValid", "validate"]);
  }

  /** Returns a shared validator. With `checkCountryCode` the first two letters must be in use. */
  static getInstance(checkCountryCode: boolean): ISINValidator {
    checkType(checkCountryCode, "checkCountryCode", "boolean");
    return instances[+checkCountryCode] ??= new ISINValidator(checkCountryCode);
  }

  /** Tells whether `code` is an ISIN. */
  isValid(code: Nullable<string>): boolean {
    return this.validate(code) !== null;
  }

  /** Returns the ISIN's twelve characters, or `null`. */
  validate(code: Nullable<string>): string | null {
    const bare = trimmedText(code);
    const isValid = ISIN.test(bare) && ISINCheckDigit.ISIN_CHECK_DIGIT.isValid(bare) &&
      (!this[STATE].checkCountryCode || isCountryCode(bare.slice(0, 2)));
    return isValid ? bare : null;
  }
}

function isCountryCode(code: string): boolean {
  countryCodes ??= new Set(COUNTRY_CODES.trim().split(/\s/));
  return countryCodes.has(code);
}
