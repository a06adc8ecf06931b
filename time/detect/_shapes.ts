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
const BETWEEN = '(?:T|,? at | time=|[-_:.,;|@[\\]"\\t ]{1,3})';

/** A list, because a log has words such as GET and PUT in the same place, and some name a zone. */
const ZONE = "UTC|GMT|[ECMPAN][SD]T|AK[SD]T|HST|[WCE]ES?T|BST|IST|MSK|JST|KST|HKT|SGT|PKT|" +
  "A[ECW][SD]T|NZ[SD]T|SAST|WAT|CAT|EAT|WIB";
const REGION =
  "(?:Africa|America|Asia|Atlantic|Australia|Etc|Europe|Indian|Pacific|US)/[\\w/+-]{2,30}";

/** A way to write a part of a timestamp, and what its numbers can be, in order. */
type Form = readonly [source: string, ...orders: string[]];

const CLOCK: Form = [`${NUMBER}:${NUMBER}:${NUMBER}`, "H m s"];
const SHORT_CLOCK: Form = [`${NUMBER}:\\d\\d`, "H m"];
const DOTTED_CLOCK: Form = ["\\d\\d[-.]\\d\\d[-.]\\d\\d", "H m s"];
const PACKED_CLOCK: Form = ["\\d{6}", "HHmmss"];

/** Each date with the clocks that can follow it. The less a date says, the fewer are convincing. */
function listForms(): [date: Form, clocks: Form[]][] {
  const usual = [CLOCK, DOTTED_CLOCK, SHORT_CLOCK];
  const weekday = `(?:${WEEKDAY},? )?`;
  const then = (source: string): string => source + BETWEEN;
  return [
    [[then(`${weekday}${YEAR}[-/.]${NUMBER}[-/.]${NUMBER}`), "y M d"], usual],
    [[then(`${weekday}${NUMBER}[-/.]${NUMBER}[-/.]${YEAR}`), "d M y", "M d y"], usual],
    [[then(`${NUMBER}[-/.]${NUMBER}[-/.]\\d\\d`), "yy M d", "d M yy", "M d yy"], [
      CLOCK,
      SHORT_CLOCK,
    ]],
    [[then(`${weekday}${NUMBER}[-/ ]${MONTH}[-/ ](?:${YEAR}|\\d\\d)`), "d y"], usual],
    [[then(`${weekday}${YEAR}[-/ ]${MONTH}[-/ ] ?${NUMBER}`), "y d"], usual],
    [[then(`${weekday}${MONTH}[-/ ] ?${NUMBER}(?:, |[-/ ])${YEAR}`), "d y"], usual],
    [[then(`${weekday}${MONTH}[-/ ] ?${NUMBER}`), "d"], [CLOCK, SHORT_CLOCK]],
    [[then(`${weekday}${NUMBER}[-/ ]${MONTH}`), "d"], [CLOCK]],
    [[then(`${YEAR}${PACKED_MONTH_DAY}`), "yyyyMMdd"], [CLOCK, PACKED_CLOCK]],
    [[`\\d\\d${PACKED_MONTH_DAY}  ?`, "yyMMdd"], [CLOCK, PACKED_CLOCK]],
    [[`${YEAR}${PACKED_MONTH_DAY}`, "yyyyMMdd"], [PACKED_CLOCK]],
    [[`${NUMBER}[-/.]${NUMBER}[- ]`, "M d", "d M"], [CLOCK]],
    // Google's logging libraries put the level's letter right before the month.
    [[`(?<=^[IWEF])${PACKED_MONTH_DAY} `, "MMdd"], [CLOCK]],
    // A time alone, but not a piece of a MAC or IPv6 address.
    [["(?<![\\dA-F:]:)", ""], [["\\d\\d?:\\d\\d:\\d\\d(?!:[\\dA-F]{2}\\b)", "H m s"]]],
  ];
}

/** What can follow a clock. A comma that goes on to another is between the cells of a table. */
const ENDING = "(?<fraction>\\.\\d{1,12}(?!\\d)|,\\d{1,9}(?![\\d,])|:\\d{1,6}(?!\\d))?" +
  "(?<amPm>[ \\u202f\\u00a0]?(?:[AP]M|[ap]m)\\b)?" +
  "(?<offset>Z\\b| ?(?:GMT|UTC)?[-+](?:0\\d|1[0-4])(?::?(?:00|30|45))?\\b(?![-.:/]\\d))?" +
  `(?<zone> ?GMT[-+]${NUMBER}\\b|\\[${REGION}\\]| ${REGION}| ?(?:${ZONE})\\b(?![-+]\\d))?` +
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
  return listForms().flatMap(([[date, ...dateOrders], clocks]) =>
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
