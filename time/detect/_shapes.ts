/**
 * Spots text that is shaped like a timestamp, and describes it as the pieces of a pattern. Whether
 * it is a real date is left to the formatters. Every repetition here is bounded, so a scan is linear.
 *
 * @module
 */

/** One timestamp, in the letters of `DateTimeFormatter`. */
export interface Shape {
  /** The pieces from the date to the seconds, once for each order that its numbers could have. */
  readonly orders: string[][];
  /** What follows the seconds, each `""` where the text has none. */
  readonly fraction: string;
  readonly amPm: string;
  readonly offset: string;
  readonly zone: string;
  readonly year: string;
}

const YEAR = "(?:19|20)\\d\\d";
const NUMBER = "\\d\\d?";
const MONTH = "(?:Jan(?:uary)?|Feb(?:ruary)?|Mar(?:ch)?|Apr(?:il)?|May|June?|July?|Aug(?:ust)?|" +
  "Sep(?:t|tember)?|Oct(?:ober)?|Nov(?:ember)?|Dec(?:ember)?)";
const WEEKDAY = "(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun|(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day)";
const PACKED_MONTH_DAY = "(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\\d|3[01])";
const ON_WEEKDAY = `(?:${WEEKDAY},? )?`;
const TWO_NUMBERS = `${NUMBER}[-/.]${NUMBER}`;
const DAY_MONTH = `${NUMBER}[-/ ]${MONTH}`;
const MONTH_DAY = `${MONTH}[-/ ] ?${NUMBER}`;
/** What stands between a date and its clock. */
const GAP = '(?:T|,? at | time=|[-_:.,;|@[\\]"\\t ]{1,3})';

/** A list, because a log has words such as GET and PUT in the same place, and some name a zone. */
const ZONE = "UTC|GMT|[ECMPAN][SD]T|AK[SD]T|HST|[WCE]ES?T|BST|IST|MSK|JST|KST|HKT|SGT|PKT|" +
  "A[ECW][SD]T|NZ[SD]T|SAST|WAT|CAT|EAT|WIB";
const REGION =
  "(?:Africa|America|Asia|Atlantic|Australia|Etc|Europe|Indian|Pacific|US)/[\\w/+-]{2,30}";

/** A way to write a time of day: a regular expression, and the letters for its numbers. */
type Clock = readonly [source: string, order: string];

const CLOCK: Clock = [`${NUMBER}:${NUMBER}:${NUMBER}`, "H m s"];
const SHORT_CLOCK: Clock = [`${NUMBER}:\\d\\d`, "H m"];
const DOTTED_CLOCK: Clock = ["\\d\\d[-.]\\d\\d[-.]\\d\\d", "H m s"];
const PACKED_CLOCK: Clock = ["\\d{6}", "HHmmss"];
/** With no date before it, a clock must not be a piece of a MAC or IPv6 address. */
const LONE_CLOCK: Clock = [`(?<![\\dA-F:]:)${NUMBER}:\\d\\d:\\d\\d(?!:[\\dA-F]{2}\\b)`, "H m s"];
const LONE_12_HOUR_CLOCK: Clock = [`${NUMBER}:\\d\\d(?=\\s?[AP]M\\b)`, "H m"];
const USUAL_CLOCKS = [CLOCK, DOTTED_CLOCK, SHORT_CLOCK];

/** A way to write a date up to its clock, what its numbers can be, and the clocks that can follow. */
type DateForm = readonly [source: string, orders: string[], clocks: Clock[]];

/** The first that fits counts. The less a date says, the fewer clocks make it convincing. */
const DATE_FORMS: readonly DateForm[] = [
  // 2024-07-23, 23.07.2024, 07/23/24
  [`${ON_WEEKDAY}${YEAR}[-/.:]${NUMBER}[-/.:]${NUMBER}${GAP}`, ["y M d"], USUAL_CLOCKS],
  [`${ON_WEEKDAY}${TWO_NUMBERS}[-/.]${YEAR}${GAP}`, ["d M y", "M d y"], USUAL_CLOCKS],
  [`${TWO_NUMBERS}[-/.]\\d\\d${GAP}`, ["yy M d", "d M yy", "M d yy"], [CLOCK, SHORT_CLOCK]],
  // 23/Jul/2024, 2024-Jul-23, Jul 23, 2024
  [`${ON_WEEKDAY}${DAY_MONTH}[-/ ]${YEAR}${GAP}`, ["d y"], USUAL_CLOCKS],
  [`${ON_WEEKDAY}${YEAR}[-/ ]${MONTH_DAY}${GAP}`, ["y d"], USUAL_CLOCKS],
  [`${ON_WEEKDAY}${MONTH_DAY}(?:, |[-/ ])${YEAR}${GAP}`, ["d y"], USUAL_CLOCKS],
  // 23-Jul-24, Jul-23-24
  [`${ON_WEEKDAY}${DAY_MONTH}[-/ ]\\d\\d${GAP}`, ["d y"], [CLOCK, DOTTED_CLOCK]],
  [`${MONTH_DAY}[-/]\\d\\d${GAP}`, ["d y"], [CLOCK]],
  // Jul 23, 23 Jul
  [`${ON_WEEKDAY}${MONTH_DAY}${GAP}`, ["d"], [CLOCK, SHORT_CLOCK]],
  [`${ON_WEEKDAY}${DAY_MONTH}${GAP}`, ["d"], [CLOCK, SHORT_CLOCK]],
  // 20240723, 240723
  [`${YEAR}${PACKED_MONTH_DAY}${GAP}`, ["yyyyMMdd"], [CLOCK, PACKED_CLOCK]],
  [`${YEAR}${PACKED_MONTH_DAY}`, ["yyyyMMdd"], [PACKED_CLOCK]],
  [`\\d\\d${PACKED_MONTH_DAY}  ?`, ["yyMMdd"], [CLOCK, PACKED_CLOCK]],
  // 07-23, and glog's I0723, whose letter is the level
  [`(?<!\\w[-/])${TWO_NUMBERS}[- ]`, ["M d", "d M"], [CLOCK]],
  [`(?<=^[IWEF])${PACKED_MONTH_DAY} `, ["MMdd"], [CLOCK]],
  ["", [""], [LONE_CLOCK, LONE_12_HOUR_CLOCK]],
];

/** What can follow a clock. A comma that goes on to another is between the cells of a table. */
const ENDING = "(?<fraction>\\.\\d{1,12}(?!\\d)|,\\d{1,9}(?![\\d,])|:\\d{1,6}(?!\\d))?" +
  "(?<amPm>[ \\u202f\\u00a0]?(?:[AP]M|[ap]m)\\b(?!-\\w))?" +
  "(?<offset>Z\\b| ?(?:GMT|UTC)?[-+](?:0\\d|1[0-4])(?::?(?:00|30|45))?\\b(?![-.:/]\\d))?" +
  `(?<zone> ?GMT[-+]${NUMBER}\\b|\\[${REGION}\\]| ${REGION}| ?(?:${ZONE})\\b(?![-+]\\w))?` +
  `(?<year> ${YEAR}(?![\\w.:-]))?`;

/** A timestamp starts with a number or a name, and not inside a word or a dotted name. */
const START = `(?<!\\w\\.?)(?:\\d|(?:${MONTH}|${WEEKDAY})\\b)|(?<=^[IWEF])\\d`;

interface Layout {
  readonly expression: RegExp;
  readonly dateOrders: string[];
  readonly clockOrder: string;
}

/** The expressions, which are compiled on first use. */
let scanner: { start: RegExp; layouts: Layout[]; ending: RegExp } | undefined;

function compileLayouts(): Layout[] {
  return DATE_FORMS.flatMap(([date, dateOrders, clocks]) =>
    clocks.map(([clock, clockOrder]) => {
      const expression = new RegExp(`(${date})(${clock})(?!\\d)`, "iy");
      return { expression, dateOrders, clockOrder };
    })
  );
}

/** Lists the timestamps that a line seems to hold. */
export function findShapes(line: string): Shape[] {
  const { start, layouts, ending } = scanner ??= {
    start: new RegExp(START, "gi"),
    layouts: compileLayouts(),
    ending: new RegExp(ENDING, "y"),
  };
  const shapes: Shape[] = [];
  let end = 0;
  for (const { index } of line.matchAll(start)) {
    if (index < end) continue;
    for (const layout of layouts) {
      layout.expression.lastIndex = index;
      const match = layout.expression.exec(line);
      if (!match) continue;
      end = ending.lastIndex = layout.expression.lastIndex;
      shapes.push(describe(layout, match[1], match[2], ending.exec(line)!.groups!));
      break;
    }
  }
  return shapes;
}

function describe(
  { dateOrders, clockOrder }: Layout,
  date: string,
  clock: string,
  { fraction = "", amPm = "", offset = "", zone = "", year }: Record<string, string | undefined>,
): Shape {
  const time = toPieces(clock, amPm ? clockOrder.replaceAll("H", "h") : clockOrder);
  // Only a date that names its month and has no year yet can have one after the clock.
  const isYearLast = year !== undefined && dateOrders[0] === "d";
  return {
    orders: dateOrders.map((order) => [...toPieces(date, order), ...time]),
    fraction: clockOrder.endsWith("s") ? fraction.replace(/\d/g, "S") : "",
    amPm: amPm.replace(/\w+/, "a"),
    offset: offset.replace(/GMT|UTC/, "'$&'").replace(/Z|[-+].*/, offsetLetters),
    zone: zone.replace(/\S+/, zoneLetters),
    year: isYearLast ? " yyyy" : "",
  };
}

/** Replaces each number with the next letters of `order`, and each name with its own. */
function toPieces(text: string, order: string): string[] {
  const fields = order.split(" ");
  return (text.match(/\d+|[A-Za-z]+=?|[[\]]+| +|[^]/g) ?? []).map((piece) => {
    if (/\d/.test(piece)) {
      const letters = fields.shift()!;
      return letters.length > 1 ? letters : letters.repeat(piece.length);
    }
    if (/^[A-Za-z]{3,}$/.test(piece)) {
      const letter = /^(Mon|Tue|Wed|Thu|Fri|Sat|Sun)/i.test(piece) ? "E" : "M";
      return letter.repeat(piece.length === 3 || /^Sept$/i.test(piece) ? 3 : 4);
    }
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
