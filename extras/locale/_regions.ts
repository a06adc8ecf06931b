/** The codes that Unicode gives to regions and ISO 3166 does not give to countries. */
const NOT_IN_ISO = "AC CP CQ DG EA EU EZ IC QO TA UN XA XB XK ZZ";

/** Old codes, for which a host may give the name of the successor. */
const WITHDRAWN =
  "AN BU CS CT DD DY FQ FX HV JT MI NH NQ NT PC PU PZ QU RH SU TP UK VD WK YD YU ZR";

/** The world, Europe and Latin America, which have locales of their own. */
const AREAS = ["001", "150", "419"];

let names: Intl.DisplayNames | undefined;
let regions: string[] | undefined;

/** Tells whether `code` is a country's two capital letters in ISO 3166. */
export function isIsoCountry(code: string): boolean {
  return /^[A-Z]{2}$/.test(code) && !NOT_IN_ISO.includes(code) && isRegion(code);
}

/** Lists every region that a locale can be for. */
export function allRegions(): readonly string[] {
  return regions ??= [...AREAS, ...codesOf(2).map((code) => code.toUpperCase()).filter(isRegion)];
}

/** Lists every string of `length` small letters, in order. */
export function codesOf(length: number): string[] {
  if (length === 0) return [""];
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  return codesOf(length - 1).flatMap((start) => letters.map((letter) => start + letter));
}

function isRegion(code: string): boolean {
  names ??= new Intl.DisplayNames("en", { type: "region", fallback: "none" });
  return !WITHDRAWN.includes(code) && names.of(code) !== undefined;
}
