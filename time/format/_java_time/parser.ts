/**
 * The parser of `DateTimeFormatter`.
 *
 * @module
 */
import { languageTag } from "../../../internal/language_tag.ts";
import { getZone, type Zone } from "../../../internal/zone/zone.ts";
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
  protected readonly date: DateResolver;
  protected readonly time: TimeResolver;
  protected readonly isInstant: boolean;
  readonly #context: ParseContext;
  readonly #referenceDate: number | null;

  constructor(
    { elements, hasIsoWeeks = false, isInstant = false }: Layout,
    settings: JavaTimeSettings,
    readsStamps = true,
  ) {
    const context: ParseContext = {
      zone: getZone(settings.timeZone),
      tag: () => languageTag(settings.locale),
      anyFractionWidth: settings.anyFractionWidth,
      caseInsensitive: settings.caseInsensitive,
      earlierSlots: 0,
      parsedZone: null,
    };
    const steps = parseElements(elements, context);
    const style = isInstant ? "strict" : settings.resolverStyle;
    const needsYear = style === "strict" || Slot.hasSlot(context.earlierSlots, Slot.YEAR);
    const yearSlot = needsYear ? Slot.YEAR : Slot.YEAR_OF_ERA;
    super(steps, readsStamps ? yearSlot : null);
    let rules = hasIsoWeeks ? ISO_WEEKS : null;
    if (needsWeekRules(context.earlierSlots)) rules ??= weekRules(context.tag());
    this.#context = context;
    this.date = new DateResolver(this, style, { rules, isIso: hasIsoWeeks });
    this.time = new TimeResolver(this, style);
    this.time.allowsEndOfDay ||= isInstant;
    this.#referenceDate = settings.referenceDate;
    this.isInstant = isInstant;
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
    if (this.isInstant && this.#isLeapSecond()) values[Slot.SECOND] = 59;
    const offset = this.has(Slot.OFFSET) ? values[Slot.OFFSET] : NaN;
    if (Math.abs(offset) > MAX_OFFSET) {
      return this.reject("an offset of at most 18 hours", this.starts[Slot.OFFSET]);
    }
    const reference = this.#referenceDate;
    const localReference = reference === null ? NaN : reference +
      (Number.isNaN(offset) ? this.zone().offsetAt(reference) : offset * MILLIS_PER_SECOND);
    const local = this.resolveLocal(localReference, start);
    if (Number.isNaN(local)) return NaN;
    this.nanos = this.has(Slot.NANO_OF_SECOND) ? values[Slot.NANO_OF_SECOND] : 0;
    return this.toInstant(local, start);
  }

  /** Returns the local time of the fields. `reference` is a local time, or `NaN` for none. */
  protected resolveLocal(reference: number, start: number): number {
    const time = this.time.resolve();
    if (Number.isNaN(time)) return NaN;
    return this.date.resolve(time, reference, start) * MILLIS_PER_DAY + time;
  }

  /** Returns the instant of a local time, at the text's offset if it has one. */
  protected toInstant(local: number, start: number): number {
    if (this.has(Slot.OFFSET)) {
      return this.withinRange(local - this.values[Slot.OFFSET] * MILLIS_PER_SECOND, start);
    }
    // A value far out of range must not reach the zone.
    if (Number.isNaN(this.withinRange(local, start, MILLIS_PER_DAY))) return NaN;
    const zone = this.zone();
    const isStandard = this.has(Slot.ZONE) && this.#context.parsedZone!.isStandard;
    return this.withinRange(isStandard ? zone.toEpoch(local) : zone.toEarlierEpoch(local), start);
  }

  /** Returns the zone of the text, or else the formatter's. */
  protected zone(): Zone {
    return this.has(Slot.ZONE) ? this.#context.parsedZone!.zone : this.#context.zone;
  }

  #isLeapSecond(): boolean {
    const { values } = this;
    return values[Slot.SECOND] === 60 && values[Slot.MINUTE] === 59 && values[Slot.HOUR] === 23;
  }
}
