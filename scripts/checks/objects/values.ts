import {
  CompareToBuilder,
  Diff,
  DiffBuilder,
  DiffResult,
  EqualsBuilder,
  HashCodeBuilder,
  MultilineRecursiveToStringStyle,
  RecursiveToStringStyle,
  ReflectionDiffBuilder,
  ReflectionToStringBuilder,
  StandardToStringStyle,
  ToStringBuilder,
  ToStringStyle,
} from "@commons-ts/lang/builder";
import {
  ContextedError,
  DefaultExceptionContext,
  NotImplementedError,
  serializeError,
  UndeclaredThrowableError,
} from "@commons-ts/lang/exception";
import {
  Enum,
  generateBitVector,
  getEnumName,
  getEnumOrdinal,
} from "@commons-ts/lang/extras/enums";
import { EventListenerSupport } from "@commons-ts/lang/extras/event";
import {
  BigDecimal,
  DecimalFormat,
  Fraction,
  RandomNumbers,
} from "@commons-ts/lang/extras/numbers";
import {
  MutableBoolean,
  MutableNumber,
  MutableObject,
  SerializationError,
} from "@commons-ts/lang/extras/objects";
import {
  ImmutablePair,
  ImmutableTriple,
  MutablePair,
  MutableTriple,
  Pair,
  Triple,
} from "@commons-ts/lang/extras/tuple";
import {
  CircularRange,
  DoubleRange,
  IntegerRange,
  Interval,
  LongRange,
  NumberRange,
  Range,
} from "@commons-ts/lang/range";
import { type Sample, sample } from "./_sample.ts";

/** Makes the two objects of a sample from the numbers 1 and 2. */
function numbered<T extends object>(
  type: Sample["type"],
  make: (n: number) => T,
  use: (object: T) => unknown,
): Sample {
  return sample({ type, make: () => make(1), other: () => make(2), use });
}

const STYLE = ToStringStyle.SHORT_PREFIX_STYLE;

const print = (style: ToStringStyle): string =>
  ToStringBuilder.reflectionToString({ a: [null] }, style.with({ useIdentityHashCode: false }));

const useRange = (range: Range<number>): unknown => [
  [0, 1, 5].filter(range.contains),
  range.fit(9),
  range.span(range).toJSON(),
];

const useValue = (value: { equals(other: unknown): boolean; hashCode(): number }): unknown => [
  `${value}`,
  value.equals(value),
  value.hashCode(),
];

class Size extends Enum {
  static readonly SMALL = new Size("small");
  static readonly LARGE = new Size("large");
}

const LISTENERS = [{ id: 1, onRun: (ids: number[]) => ids.push(1) }, { id: 2, onRun() {} }];
const SOURCES = [
  function ones(words: Uint32Array) {
    words.fill(1);
  },
  function twos(words: Uint32Array) {
    words.fill(2);
  },
];

export default [
  numbered(
    CompareToBuilder,
    (n) => new CompareToBuilder().append(n, 1),
    (b) => b.append(1, 2).build(),
  ),
  numbered(
    EqualsBuilder,
    (n) => new EqualsBuilder().append(n, 1),
    (b) => b.reflectionAppend([1], [1]).build(),
  ),
  numbered(HashCodeBuilder, (n) => new HashCodeBuilder().append(n), (b) => b.append([2]).build()),
  numbered(Diff, (n) => new Diff("a", 0, n), String),
  numbered(
    DiffBuilder,
    (n) => new DiffBuilder({ a: 0 }, { a: n }, STYLE),
    (b) => `${b.reflectionAppend().copy().build()}`,
  ),
  numbered(
    DiffResult,
    (n) => DiffBuilder.reflectionDiff({ a: 0 }, { a: n }, { style: STYLE }),
    (result) => [`${result}`, [...result].length],
  ),
  numbered(
    ReflectionDiffBuilder,
    (n) => new ReflectionDiffBuilder({ a: 0 }, { a: n }, STYLE),
    (b) => `${b.setExcludeFieldNames("b").build()}`,
  ),
  numbered(
    ToStringBuilder,
    (n) => new ToStringBuilder({ n }, STYLE).append("n", n),
    (b) => b.append("list", [{ a: 1 }]).toString(),
  ),
  numbered(
    ReflectionToStringBuilder,
    (n) => new ReflectionToStringBuilder({ list: [n] }, STYLE),
    (b) => b.setExcludeNullValues(true).toString(),
  ),
  numbered(ToStringStyle, (n) => new ToStringStyle({ nullText: `${n}` }), print),
  numbered(
    StandardToStringStyle,
    (n) => new StandardToStringStyle({ nullText: `${n}` }),
    (style) => (style.setArrayStart("<"), print(style)),
  ),
  numbered(RecursiveToStringStyle, (n) => new RecursiveToStringStyle(n * 100), print),
  sample({
    type: MultilineRecursiveToStringStyle,
    make: () => new MultilineRecursiveToStringStyle(),
    use: print,
  }),

  numbered(
    ContextedError,
    (n) => new ContextedError("failed").addContextValue("n", n),
    (error) => [error.addContextValue("m", 0).message, serializeError(error).context],
  ),
  numbered(
    DefaultExceptionContext,
    (n) => new DefaultExceptionContext().addContextValue("n", n),
    (context) => context.setContextValue("m", 0).getFormattedExceptionMessage("failed"),
  ),
  numbered(
    NotImplementedError,
    (n) => new NotImplementedError("later", `${n}`),
    (error) => error.getCode(),
  ),
  numbered(UndeclaredThrowableError, (n) => new UndeclaredThrowableError(n), String),
  numbered(SerializationError, (n) => new SerializationError(`${n}`), String),

  numbered(Range, (n) => Range.of(n, 3), useRange),
  numbered(NumberRange, (n) => new NumberRange(n, 3), useRange),
  numbered(IntegerRange, (n) => IntegerRange.of(n, 3), useRange),
  numbered(DoubleRange, (n) => DoubleRange.of(n, 3), useRange),
  numbered(LongRange, (n) => LongRange.of(n, 3), (range) => [...range].filter(range.contains)),
  numbered(Interval, (n) => Interval.of(n, 3), (interval) => [
    [1, 3].filter(interval.contains),
    interval.intersectionWith(interval).toJSON(),
  ]),
  numbered(
    CircularRange,
    (n) => CircularRange.between(0, 23, 22, n),
    (range) => [[1, 2].filter(range.contains), range.containsRange(range), `${range}`],
  ),

  numbered(Enum, (n) => n === 1 ? Size.SMALL : Size.LARGE, (size) => [
    size.equals(Size.SMALL),
    Size.LARGE.compareTo(size),
    generateBitVector(Size, size),
    getEnumName(Size, size),
    getEnumOrdinal(Size, size),
  ]),
  numbered(EventListenerSupport, (n) => {
    const list = new EventListenerSupport<{ onRun(ids: number[]): unknown }>();
    list.addListener(LISTENERS[n - 1]);
    return list;
  }, (list) => {
    const ids: number[] = [];
    list.addListener(LISTENERS[0]);
    list.fire().onRun(ids);
    return ids;
  }),
  numbered(BigDecimal, (n) => new BigDecimal(`${n}.5`), useValue),
  numbered(
    DecimalFormat,
    (n) => new DecimalFormat("0".repeat(n), { locale: "en-US", roundingMode: "up" }),
    (format) => [format.format(1.2), format.parse("3"), `${format.parseBigDecimal("1.50")}`],
  ),
  numbered(Fraction, (n) => Fraction.getFraction(n, 3), (fraction) => `${fraction.add(fraction)}`),
  numbered(
    RandomNumbers,
    (n) => new RandomNumbers(SOURCES[n - 1]),
    (random) => random.randomInt(0, 5),
  ),
  numbered(
    MutableObject,
    (n) => new MutableObject([n]),
    (holder) => (holder.setValue([0]), useValue(holder)),
  ),
  numbered(MutableNumber, (n) => new MutableNumber(n), (number) => number.addAndGet(number)),
  numbered(
    MutableBoolean,
    (n) => new MutableBoolean(n === 1),
    (flag) => (flag.setFalse(), useValue(flag)),
  ),
  ...[Pair, ImmutablePair].map((type) =>
    numbered(type, (n) => (type as typeof Pair).of("a", n), useValue)
  ),
  numbered(
    MutablePair,
    (n) => MutablePair.of("a", n),
    (pair) => (pair.setLeft("b"), useValue(pair)),
  ),
  numbered(
    MutableTriple,
    (n) => MutableTriple.of("a", "b", n),
    (triple) => (triple.setLeft("c"), useValue(triple)),
  ),
  ...[Triple, ImmutableTriple].map((type) => numbered(type, (n) => type.of("a", "b", n), useValue)),
];
