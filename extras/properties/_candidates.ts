/** Java also finds these languages' files under their codes of before 1989. */
const OLD_CODES: Record<string, string> = { he: "iw", id: "in", yi: "ji" };

const CHINESE_SCRIPTS: Record<string, string> = {
  CN: "Hans",
  SG: "Hans",
  HK: "Hant",
  MO: "Hant",
  TW: "Hant",
};
const CHINESE_REGIONS: Record<string, string> = { Hans: "CN", Hant: "TW" };

/** A locale whose file may belong to a bundle. */
export interface Candidate {
  /** As BCP 47. */
  readonly tag: string;
  /** The endings that its file's name may have, such as `"_de_CH"`. */
  readonly suffixes: readonly string[];
}

const NYNORSK_FALLBACKS: Candidate[] = [
  { tag: "nn-NO", suffixes: ["_no_NO_NY"] },
  { tag: "no-NO", suffixes: ["_no_NO"] },
  { tag: "no", suffixes: ["_no"] },
];

/** Lists the locales to try for the canonical `tag`, most specific first, without the root. */
export function candidatesOf(tag: string): Candidate[] {
  const { baseName, script = "", region = "" } = new Intl.Locale(tag);
  const [code, ...subtags] = baseName.split("-");
  const language = code === "und" ? "" : code;
  const variants = subtags.filter((subtag) => subtag !== script && subtag !== region);
  const isChinese = language === "zh";
  const fullScript = script || isChinese && CHINESE_SCRIPTS[region] || "";
  const plainRegion = region || isChinese && CHINESE_REGIONS[script] || "";

  const tails = [
    ...fullScript ? tailsOf([fullScript], region, variants) : [],
    ...tailsOf([], plainRegion, variants),
  ];
  // Bokmål is the usual Norwegian, so "no" and "nb" stand in for each other.
  const languages = language === "nb"
    ? ["nb", "no"]
    : language === "no"
    ? ["no", "nb"]
    : [language];
  const locales = tails.flatMap((tail) => languages.map((one) => [one, ...tail]));

  const candidates = locales.filter((parts) => parts.join("") !== "").map(([first, ...rest]) => ({
    tag: [first || "und", ...rest].filter(Boolean).join("-"),
    suffixes: [first, OLD_CODES[first] ?? []].flat().map((one) => ["", one, ...rest].join("_")),
  }));
  return language === "nn" ? [...candidates, ...NYNORSK_FALLBACKS] : candidates;
}

/** Lists what may follow the language: everything, and then ever less of it. */
function tailsOf(script: string[], region: string, variants: string[]): string[][] {
  const withVariants = variants.map((_, i) => [region, ...variants.slice(0, variants.length - i)]);
  return [...withVariants, ...region ? [[region]] : [], []].map((tail) => [...script, ...tail]);
}
