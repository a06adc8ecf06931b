/**
 * `B`: periods of the day, such as "in the evening". A period is a set of bits: one for each hour
 * that it covers, and one each for the minutes of noon and midnight.
 *
 * @module
 */
import { namingTag, partReader } from "../../../internal/locale/intl.ts";
import { memo } from "../../../internal/locale/memo.ts";
import { MILLIS_PER_HOUR, MILLIS_PER_MINUTE } from "../../_civil.ts";
import { fieldNames, type NameWidth } from "../_locale/names.ts";
import { NameTrie } from "../_parse/name_trie.ts";
import * as Slot from "../_pattern/slots.ts";
import { toCodes } from "../_print/parts.ts";
import { caseTagOf, type Element } from "./element.ts";

const NOON = 24;
const MIDNIGHT = 25;
const ALL_HOURS = 0xffffff;
const MORNING_HOURS = 0x000fff;

/** The element of `B`. */
export function dayPeriod(width: NameWidth): Element {
  return {
    slot: Slot.DAY_PERIOD,
    print({ tag }) {
      const texts = periodNames(tag(), width).map(toCodes);
      return [{
        slots: Slot.slotSet(Slot.HOUR, Slot.MINUTE),
        text: (fields) => texts[bitOf(fields[Slot.HOUR], fields[Slot.MINUTE])],
      }];
    },
    parse(context) {
      const periods = periodTrie(context.tag(), width, caseTagOf(context));
      return {
        read(text, index, parser): number {
          const period = periods.match(text, index);
          if (period === null) return parser.fail("a period of the day", index);
          parser.store(Slot.DAY_PERIOD, period, index);
          return periods.end;
        },
      };
    },
  };
}

/** Returns whether a period covers a time. */
export function isInPeriod(period: number, hour: number, minute: number): boolean {
  return (period & (1 << hour | 1 << bitOf(hour, minute))) !== 0;
}

/** Returns the minutes from midnight to the middle of a period. */
export function middleOfPeriod(period: number): number {
  if ((period & ALL_HOURS) === 0) return period === 1 << NOON ? 12 * 60 : 0;
  const covers = (hour: number): boolean => (period & 1 << hour % 24) !== 0;
  let first = 0;
  while (first < 24 && !(covers(first) && !covers(first + 23))) first++;
  let hours = 0;
  while (hours < 24 && covers(first + hours)) hours++;
  return (first * 60 + hours * 30) % (24 * 60);
}

function bitOf(hour: number, minute: number): number {
  if (minute !== 0) return hour;
  return hour === 0 ? MIDNIGHT : hour === 12 ? NOON : hour;
}

/** Returns the name of each bit. */
function periodNames(tag: string, width: NameWidth): string[] {
  return memo(["periods", width, tag], () => {
    const clock = { hour: "numeric", minute: "numeric", hour12: true } as const;
    const nameAt = partReader(tag, "dayPeriod", { ...clock, dayPeriod: width });
    const halves = fieldNames(tag, "amPm", "short");
    const names = Array.from(
      { length: 24 },
      (_, hour) => nameAt(hour * MILLIS_PER_HOUR + MILLIS_PER_MINUTE) || halves[hour < 12 ? 0 : 1],
    );
    names[NOON] = nameAt(12 * MILLIS_PER_HOUR) || names[12];
    // Intl never says midnight.
    const isEnglish = /^en\b/.test(namingTag(tag));
    names[MIDNIGHT] = !isEnglish ? names[0] : width === "narrow" ? "mi" : "midnight";
    return names;
  });
}

function periodTrie(tag: string, width: NameWidth, caseTag: string | null): NameTrie<number> {
  const periods = new Map<string, number>();
  periodNames(tag, width).forEach((name, bit) =>
    periods.set(name, (periods.get(name) ?? 0) | 1 << bit)
  );
  const [am, pm] = fieldNames(tag, "amPm", "short");
  const trie = new NameTrie<number>(caseTag);
  for (const [name, period] of periods) trie.add(name, period);
  trie.add(am, MORNING_HOURS);
  trie.add(pm, ALL_HOURS - MORNING_HOURS);
  return trie;
}
