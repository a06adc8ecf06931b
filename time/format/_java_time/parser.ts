/**
 * The parser of `DateTimeFormatter`.
 *
 * @module
 */
import { languageTag } from "../../../internal/language_tag.ts";
import { getZone } from "../../../internal/zone/zone.ts";
import { MILLIS_PER_DAY, MILLIS_PER_SECOND } from "../../_civil.ts";
import { ISO_WEEKS, weekRules } from "../_locale/weeks.ts";
import { MAX_OFFSET, Parser } from "../_parse/parser.ts";
import { needsWeekRules } from "../_pattern/fields.ts";
import * as Slot from "../_pattern/slots.ts";
import { DateResolver } from "./date_resolver.ts";
import { type Layout, type ParseContext, parseElements } from "./element.ts";
import type { JavaTimeSettings } from "./settings.ts";
import { TimeResolver } from "./time_resolver.ts";

/** A layout compiled for parsing in one zone and locale. */
export class JavaTimeParser extends Parser {
  readonly #context: ParseContext;
  readonly #date: DateResolver;
  readonly #time: TimeResolver;
  readonly #referenceDate: number | null;
  readonly #isInstant: boolean;

  constructor(
    { elements, hasIsoWeeks = false, isInstant = false }: Layout,
    settings: JavaTimeSettings,
  ) {
    const context: ParseContext = {
      zone: getZone(settings.timeZone),
      tag: () => languageTag(settings.locale),
      anyFractionWidth: settings.anyFractionWidth,
      earlierSlots: 0,
      parsedZone: null,
    };
    const steps = parseElements(elements, context);
    const style = isInstant ? "strict" : settings.resolverStyle;
    const needsYear = style === "strict" || Slot.hasSlot(context.earlierSlots, Slot.YEAR);
    super(steps, needsYear ? Slot.YEAR : Slot.YEAR_OF_ERA);
    let rules = hasIsoWeeks ? ISO_WEEKS : null;
    if (needsWeekRules(context.earlierSlots)) rules ??= weekRules(context.tag());
    this.#context = context;
    this.#date = new DateResolver(this, style, { rules, isIso: hasIsoWeeks });
    this.#time = new TimeResolver(this, style);
    this.#time.allowsEndOfDay ||= isInstant;
    this.#referenceDate = settings.referenceDate;
    this.#isInstant = isInstant;
  }

  override explain(text: string): string {
    const fraction = text.slice(this.starts[Slot.NANO_OF_SECOND], this.errorIndex + 1);
    const isInFraction = this.has(Slot.NANO_OF_SECOND) && this.errorIndex < text.length &&
      /^\d\d+$/.test(fraction) && !this.#context.anyFractionWidth;
    return super.explain(text) +
      (isInFraction ? " (anyFractionWidth allows a longer fraction)" : "");
  }

  protected override inZone(localMillis: number): number {
    return this.#context.zone.toEarlierEpoch(localMillis);
  }

  protected override resolve(start: number): number {
    const { values } = this;
    if (this.#isInstant && this.#isLeapSecond()) values[Slot.SECOND] = 59;
    const hasOffset = this.has(Slot.OFFSET);
    if (hasOffset && Math.abs(values[Slot.OFFSET]) > MAX_OFFSET) {
      return this.reject("an offset of at most 18 hours", this.starts[Slot.OFFSET]);
    }
    const offset = hasOffset ? values[Slot.OFFSET] * MILLIS_PER_SECOND : 0;
    const parsedZone = this.has(Slot.ZONE) ? this.#context.parsedZone : null;
    const zone = parsedZone === null ? this.#context.zone : parsedZone.zone;
    const reference = this.#referenceDate;
    const localReference = reference === null
      ? NaN
      : reference + (hasOffset ? offset : zone.offsetAt(reference));

    const time = this.#time.resolve();
    const days = Number.isNaN(time) ? NaN : this.#date.resolve(time, localReference, start);
    if (Number.isNaN(days)) return NaN;
    this.nanos = this.has(Slot.NANO_OF_SECOND) ? values[Slot.NANO_OF_SECOND] : 0;
    // A value far out of range must not reach the zone.
    const local = this.withinRange(days * MILLIS_PER_DAY + time, start, MILLIS_PER_DAY);
    if (hasOffset || Number.isNaN(local)) return this.withinRange(local - offset, start);
    const instant = parsedZone?.isStandard ? zone.toEpoch(local) : zone.toEarlierEpoch(local);
    return this.withinRange(instant, start);
  }

  #isLeapSecond(): boolean {
    const { values } = this;
    return values[Slot.SECOND] === 60 && values[Slot.MINUTE] === 59 && values[Slot.HOUR] === 23;
  }
}
