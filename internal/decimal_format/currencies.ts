/**
 * The currency of each region, which `Intl` does not tell: ISO 4217 as JDK 25 reports it.
 *
 * @module
 */

/** Currencies of the region whose code is their first two letters. */
const NATIONAL =
  "AED AFN ALL AMD AOA ARS AUD AWG AZN BAM BBD BDT BHD BIF BMD BND BOB BRL BSD BTN BWP BYN " +
  "BZD CAD CDF CHF CLP CNY COP CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB FJD FKP GBP GEL " +
  "GHS GIP GMD GNF GTQ GYD HKD HNL HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR " +
  "KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR " +
  "MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB " +
  "RWF SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SVC SYP SZL THB TJS TMT TND TOP TRY " +
  "TTD TWD TZS UAH UGX USD UYU UZS VES VND VUV WST YER ZAR ZMW ZWG";

/** The regions that use a currency which is not named after them. */
const SHARED: Record<string, string> = {
  AUD: "CC CX HM KI NF NR TV",
  CHF: "LI",
  DKK: "FO GL",
  EUR: "AD AT AX BE BG BL CY DE EE ES FI FR GF GP GR HR IE IT LT LU LV MC ME MF MQ MT NL PM PT " +
    "RE SI SK SM TF VA XK YT",
  GBP: "GG GS IM JE",
  ILS: "PS",
  MAD: "EH",
  NOK: "BV SJ",
  NZD: "CK NU PN TK",
  USD: "AS BQ EC FM GU IO MH MP PR PW TC TL UM VG VI",
  XAF: "CF CG CM GA GQ TD",
  XCD: "AG AI DM GD KN LC MS VC",
  XCG: "CW SX",
  XOF: "BF BJ CI GW ML NE SN TG",
  XPF: "NC PF WF",
};

const WITHOUT_DECIMALS = "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF";
const WITH_THREE_DECIMALS = "BHD IQD JOD KWD LYD OMR TND";

/** Returns the code of the region's currency, or `"XXX"` if it has none. */
export function currencyOf(region: string | undefined): string {
  if (!region) return "XXX";
  return NATIONAL.split(" ").find((code) => code.startsWith(region)) ??
    Object.keys(SHARED).find((code) => SHARED[code].split(" ").includes(region)) ?? "XXX";
}

/**
 * Returns ISO's number of decimals, as Java does. `Intl` gives fewer where coins are out of use.
 */
export function currencyDigits(code: string): number {
  if (WITHOUT_DECIMALS.split(" ").includes(code)) return 0;
  return WITH_THREE_DECIMALS.split(" ").includes(code) ? 3 : 2;
}
