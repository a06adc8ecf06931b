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

/** A locale from a request must not decide how many files are looked for. */
const MAX_VARIANTS = 8;
/** The variants of a tag or of Java's name for a locale: what follows language, script and region. */
const VARIANTS =
  /^[a-z]*(?:_[a-z]{4}(?=_|$))?(?:_(?:[a-z]{2}|\d{3})?(?=_|$))?(?:_x_lvariant)?((?:_[a-z\d]{2,})*)/i;
/** A variant that a tag can hold. Others, such as `EURO`, go after its `x`. */
const TAG_VARIANT = /^(?:\w{5,8}|\d\w{3})$/;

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

/**
 * Lists the locales to try for the canonical `tag`, most specific first, without the root. `written`
 * is the caller's name for the locale: a tag has its variants in lower case, and files seldom do.
 */
export function candidatesOf(tag: string, written: string): Candidate[] {
  const { baseName, script = "", region = "" } = new Intl.Locale(tag);
  const [code] = baseName.split("-", 1);
  const language = code === "und" ? "" : code;
  const variants = VARIANTS.exec(written.replaceAll("-", "_"))![1].split("_", MAX_VARIANTS + 1)
    .slice(1);
  const isChinese = language === "zh";
  const fullScript = script || isChinese && CHINESE_SCRIPTS[region] || "";
  const plainRegion = region || isChinese && CHINESE_REGIONS[script] || "";

  const tails = [
    ...fullScript ? tailsOf(fullScript, region, variants) : [],
    ...tailsOf("", plainRegion, variants),
  ];
  // Bokmål is the usual Norwegian, so "no" and "nb" stand in for each other.
  const languages = language === "nb"
    ? ["nb", "no"]
    : language === "no"
    ? ["no", "nb"]
    : [language];
  const candidates = tails.flatMap((tail) => languages.map((one) => toCandidate(one, tail)))
    .filter((candidate) => candidate.tag !== "und");
  return language === "nn" ? [...candidates, ...NYNORSK_FALLBACKS] : candidates;
}

/** What follows the language. */
interface Tail {
  /** The script and the region. A region that is absent before a variant is empty. */
  readonly place: string[];
  readonly variants: string[];
}

/** Lists what may follow the language: everything, and then ever less of it. */
function tailsOf(script: string, region: string, variants: string[]): Tail[] {
  const start = script ? [script] : [];
  const place = [...start, region];
  return [
    ...variants.map((_, i) => ({ place, variants: variants.slice(0, variants.length - i) })),
    ...region ? [{ place, variants: [] }] : [],
    { place: start, variants: [] },
  ];
}

function toCandidate(language: string, { place, variants }: Tail): Candidate {
  const lower = variants.map((variant) => variant.toLowerCase());
  const spellings = [variants, variants.map((variant) => variant.toUpperCase()), lower];
  const suffixes = [language, OLD_CODES[language] ?? []].flat()
    .flatMap((code) => spellings.map((spelling) => ["", code, ...place, ...spelling].join("_")));
  const marker = lower.every((variant) => TAG_VARIANT.test(variant)) ? "" : "x";
  const tag = [language || "und", ...place, marker, ...lower].filter(Boolean).join("-");
  return { tag, suffixes: [...new Set(suffixes)] };
}
