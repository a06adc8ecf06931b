/**
 * Spots text that is shaped like a timestamp, and describes it as the pieces of a pattern. Whether
 * it is a real date is left to the formatters. Every repetition here is bounded, so a scan is linear.
 *
 * @module
 */
import { areKnown, LETTER, NAME, type Name } from "./_names.ts";

/** One timestamp, in the letters of `DateTimeFormatter`. */
export interface Shape {
  /** The pieces from the date to the seconds, once for each order that its numbers could have. */
  readonly orders: string[][];
  /** The words in it. */
  readonly names: Name[];
  /** A zone or an offset before the date. Like the following, it is `""` where the text has none. */
  readonly lead: string;
  readonly fraction: string;
  /** Whether the fraction is three digits after a space, which could as well be a process id. */
  readonly isFractionDoubtful: boolean;
  /** AM or PM, and a year that comes before any zone. */
  readonly beforeZone: string;
  readonly offset: string;
  readonly zone: string;
  /** A year that comes after the zone. */
  readonly year: string;
}

export const YEAR = "(?:19|20)\\d\\d";

/** A list, because a log has words such as GET and PUT in the same place, and some name a zone. */
export const ZONES = "UTC|GMT|[ECMPAN][SD]T|AK[SD]T|HST|[WCE]ES?T|BST|IST|MSK|JST|KST|HKT|" +
  "PKT|A[ECW][SD]T|NZ[SD]T|SAST|WAT|CAT|EAT|WIB";
export const REGIONS = "Africa|America|Asia|Atlantic|Australia|Etc|Europe|Indian|Pacific|US";

/** An offset that a zone has. Other signed numbers are more likely amounts. */
const OFFSET = "[-+](?:0\\d|1[0-4]):?(?:00|30|45)\\b";

/** A way to write a time of day: a regular expression, and the letters for its numbers. */
type Clock = readonly [source: string, order: string];

const CLOCK: Clock = ["\\d\\d?:\\d\\d?:\\d\\d?", "H m s"];
/** After a hyphen, 04:00 is more likely the offset of a date. */
const SHORT_CLOCK: Clock = ["(?!(?<=-)(?:0\\d|1[0-2]):[03]0)\\d\\d?:\\d\\d", "H m"];
const DOTTED_CLOCK: Clock = ["(?:\\d\\d-\\d\\d[-.]|\\d\\d?\\.\\d\\d[-.])\\d\\d", "H m s"];
const PACKED_CLOCK: Clock = ["\\d{6}", "HHmmss"];
/** With no date before it, a clock must not be a piece of a MAC or IPv6 address. */
const LONE_CLOCK: Clock = ["(?<![\\dA-F:]:)\\d\\d?:\\d\\d:\\d\\d(?!:[\\dA-F]{2}\\b)", "H m s"];
const LONE_12_HOUR_CLOCK: Clock = ["(?<!\\d:)\\d\\d?:\\d\\d(?=\\s?[AP](?:\\.\\s?)?M\\b)", "H m"];

/** A way to write a date up to its clock, what its numbers can be, and the clocks that can follow. */
type DateForm = readonly [source: string, orders: string[], clocks: Clock[]];

/** The first that fits counts. The less a date says, the fewer clocks make it convincing. */
function dateForms(): DateForm[] {
  const number = "\\d\\d?";
  const day = `${number}(?:st|nd|rd|th)?`;
  const month = `(?<month>${NAME})(?![${LETTER}])`;
  const weekday = `(?:(?<weekday>${NAME}),? {1,2})?`;
  const dot = "(?:[-/.]|\\. )";
  const dayMonth = `${day}(?:${dot}| | de | of |(?=\\D{3}\\d))${month}`;
  const monthDay = `${month}[-/ ] ?${day}`;
  const packed = "(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\\d|3[01])";
  // What stands between a date and its clock, which can be "year" in Cyrillic and a word for "at".
  const at = "at|um|à|às|a las|alle(?: ore)?|om|kl\\.|klo|[ouvво]";
  const gap = `(?:\\s[гр]\\.)?(?:T|,? (?:${at}) | time=|[-_:.,;|@[\\]"\\t ]{1,3})`;
  const usual = [CLOCK, DOTTED_CLOCK, SHORT_CLOCK];
  return [
    // 2024-07-23, 2024年7月23日, 23.07.2024, 07/23/24
    [`${weekday}${YEAR}(?:${dot}|:)${number}(?:${dot}|:)${number}${gap}`, ["y M d"], usual],
    [`${YEAR}年${number}月${number}日 ?`, ["y M d"], usual],
    [`${weekday}${number}${dot}${number}${dot}${YEAR}${gap}`, ["d M y", "M d y"], usual],
    [
      `${number}[-/.]${number}[-/.]\\d\\d${gap}`,
      ["yy M d", "d M yy", "M d yy"],
      [CLOCK, SHORT_CLOCK],
    ],
    // 23/Jul/2024, 2024-Jul-23, Jul 23, 2024
    [`${weekday}${dayMonth}(?:[-/.]|,? | de )?${YEAR}${gap}`, ["d y"], usual],
    [`${weekday}${YEAR}(?:${dot}| )${monthDay}${gap}`, ["y d"], usual],
    [`${weekday}${monthDay}(?:, |[-/ ])${YEAR}${gap}`, ["d y"], usual],
    // 23-Jul-24, Jul-23-24
    [`${weekday}${dayMonth}[-/ ]\\d\\d${gap}`, ["d y"], [CLOCK, DOTTED_CLOCK]],
    [`${month}[-/]${number}[-/]\\d\\d${gap}`, ["d y"], [CLOCK]],
    // Jul 23, 23 Jul, 7月 23
    [`${weekday}${monthDay}${gap}`, ["d"], [CLOCK, SHORT_CLOCK]],
    [`${weekday}${dayMonth}${gap}`, ["d"], [CLOCK, SHORT_CLOCK]],
    [`${number}月 {0,2}${number}日? `, ["M d"], [CLOCK]],
    // 20240723, 240723
    [`${YEAR}${packed}${gap}`, ["yyyyMMdd"], [CLOCK, PACKED_CLOCK]],
    [`${YEAR}${packed}`, ["yyyyMMdd"], [PACKED_CLOCK]],
    [`\\d\\d${packed}  ?`, ["yyMMdd"], [CLOCK, PACKED_CLOCK]],
    // 07-23, and glog's I0723, whose letter is the level
    [`(?<!\\w[-/])${number}[-/.]${number}[- ]`, ["M d", "d M"], [CLOCK]],
    [`(?<=^[IWEF])${packed} `, ["MMdd"], [CLOCK]],
    ["", [""], [LONE_CLOCK, LONE_12_HOUR_CLOCK]],
  ];
}

/** What can follow a clock. */
function compileEnding(): RegExp {
  const region = `(?:${REGIONS})/[\\w/+-]{2,30}`;
  const year = ` ${YEAR}(?![\\w.:-])`;
  const parts = [
    // A comma that goes on to another is between the cells of a table.
    "(?<fraction>\\.\\d{1,12}(?!\\d)|,\\d{1,9}(?![\\d,])|:\\d{1,6}(?!\\d)|" +
    "(?<=:\\d\\d:\\d\\d) \\d{3}(?![\\w.-]))?",
    // A host can be called pm-web1.
    `(?<amPm>\\s?(?:[AP]M\\b|[ap]m\\b|[AaPp]\\.\\s?[Mm]\\.)(?:(?=${OFFSET})|(?!-\\w)))?`,
    `(?<earlyYear>${year})?`,
    `(?<offset>Z\\b| ?(?:GMT|UTC)?(?:${OFFSET}|[-+](?:0\\d|1[0-4])\\b)(?![-.:/]\\d))?`,
    `(?<zone> ?GMT[-+]\\d\\d?\\b|\\[${region}\\]| ${region}| ?(?:${ZONES})\\b(?![-+]\\w))?`,
    `(?<year>${year})?`,
  ];
  return new RegExp(parts.join(""), "y");
}

interface Layout {
  readonly date: RegExp;
  readonly orders: string[];
  readonly clocks: { expression: RegExp; order: string }[];
}

interface Scanner {
  /** A timestamp starts with a number or a name, and not inside a word or a dotted name. */
  readonly start: RegExp;
  readonly layouts: Layout[];
  readonly lead: RegExp;
  readonly ending: RegExp;
  readonly piece: RegExp;
}

/** The expressions, which are compiled on first use. */
let scanner: Scanner | undefined;

function compileScanner(): Scanner {
  const word = `(?<![${LETTER}])[${LETTER}](?=\\D{1,40}\\d)`;
  return {
    start: new RegExp(`(?<!\\w\\.?)(?:\\d|${word})|(?<=^[IWEF])\\d`, "g"),
    layouts: dateForms().map(([date, orders, clocks]) => ({
      date: new RegExp(date, "iy"),
      orders,
      clocks: clocks.map(([clock, order]) => ({
        expression: new RegExp(`${clock}(?!\\d)`, "iy"),
        order,
      })),
    })),
    lead: new RegExp(`(?<=(?:^|[\\s["(])(${ZONES}|${OFFSET}) )`, "y"),
    ending: compileEnding(),
    piece: new RegExp(`\\d+|time=|${NAME}|[[\\]]+| +|[^]`, "g"),
  };
}

/** Lists the timestamps that a line seems to hold, with names in one of `languages`. */
export function findShapes(line: string, languages: readonly string[]): Shape[] {
  const { start, layouts, lead, ending } = scanner ??= compileScanner();
  const shapes: Shape[] = [];
  let end = 0;
  for (const { index } of line.matchAll(start)) {
    if (index < end) continue;
    for (const layout of layouts) {
      const body = matchLayout(layout, line, index, languages);
      if (!body) continue;
      // Before a later timestamp, a zone may be the end of the one before.
      const zone = shapes.length === 0 && matchAt(lead, line, index)?.[1] || "";
      end = index + body.date.length + body.clock.length;
      shapes.push(describe(body, zone, matchAt(ending, line, end)!.groups!));
      break;
    }
  }
  return shapes;
}

/** The text of a date and its clock, and what their numbers and words are. */
interface Body {
  readonly date: string;
  readonly dateOrders: string[];
  readonly clock: string;
  readonly clockOrder: string;
  readonly names: Name[];
}

function matchLayout(
  layout: Layout,
  line: string,
  index: number,
  languages: readonly string[],
): Body | null {
  const match = matchAt(layout.date, line, index);
  if (!match) return null;
  for (const { expression, order } of layout.clocks) {
    const clock = matchAt(expression, line, index + match[0].length)?.[0];
    if (!clock) continue;
    const names = (["weekday", "month"] as const)
      .map((kind) => ({ kind, text: match.groups?.[kind] ?? "" })).filter(({ text }) => text);
    // With no month to show the language, the "to" before a date is not the Finnish Thursday.
    const possible = match.groups?.month ? languages : [languages[0], "en"];
    if (!areKnown(names, possible)) return null;
    return { date: match[0], dateOrders: layout.orders, clock, clockOrder: order, names };
  }
  return null;
}

/** Returns the match of a sticky expression at `index`, or that of a global one from there on. */
export function matchAt(expression: RegExp, line: string, index: number): RegExpExecArray | null {
  expression.lastIndex = index;
  return expression.exec(line);
}

function describe(
  { date, dateOrders, clock, clockOrder, names }: Body,
  lead: string,
  ending: Record<string, string | undefined>,
): Shape {
  // Only a date that names its month and has no year yet can have one after the clock.
  const isYearLast = dateOrders[0] === "d";
  const { fraction = "", amPm = "", earlyYear, year } = ending;
  const { offset = "", zone = "" } = earlyYear && !isYearLast ? {} : ending;
  const time = toPieces(clock, amPm ? clockOrder.replaceAll("H", "h") : clockOrder, []);
  return {
    orders: dateOrders.map((order) => [...toPieces(date, order, names), ...time]),
    names: amPm ? [...names, { kind: "amPm", text: amPm.trim() }] : names,
    lead: !lead || offset || zone ? "" : `${/\d/.test(lead) ? offsetLetters(lead) : "z"} `,
    fraction: clockOrder.endsWith("s") ? fraction.replace(/\d/g, "S") : "",
    isFractionDoubtful: /^ [1-9]/.test(fraction) && !(amPm || offset || zone),
    beforeZone: amPm.replace(/\S.*/, "a") + (isYearLast && earlyYear ? " yyyy" : ""),
    offset: offset.replace(/GMT|UTC/, "'$&'").replace(/Z|[-+].*/, offsetLetters),
    zone: zone.replace(/\S+/, zoneLetters),
    year: isYearLast && year && !earlyYear ? " yyyy" : "",
  };
}

/** Replaces each number with the next letters of `order`, and each of `names` with its own. */
function toPieces(text: string, order: string, names: Name[]): string[] {
  const [fields, words] = [order.split(" "), [...names]];
  return (text.match(scanner!.piece) ?? []).map((piece) => {
    if (/\d/.test(piece)) {
      const letters = fields.shift()!;
      return letters.length > 1 ? letters : letters.repeat(piece.length);
    }
    if (piece === words[0]?.text) {
      const letter = words.shift()!.kind === "month" ? "M" : "E";
      return letter.repeat(/^.{2,3}$|\.$|^Sept$/i.test(piece) ? 3 : 4);
    }
    if (/^(st|nd|rd|th)$/.test(piece)) return "['st']['nd']['rd']['th']";
    if (piece === "  ") return " [ ]";
    return /[\w[\]]/.test(piece) ? `'${piece}'` : piece;
  });
}

function offsetLetters(offset: string): string {
  return offset === "Z" || offset.includes(":") ? "XXX" : offset.length > "+01".length ? "XX" : "X";
}

function zoneLetters(zone: string): string {
  if (zone.includes("/")) return zone.startsWith("[") ? "'['VV']'" : "VV";
  return /\d/.test(zone) ? "O" : "z";
}
