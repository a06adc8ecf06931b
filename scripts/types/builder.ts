import {
  CompareToBuilder,
  deepCompare,
  type Diff,
  type Diffable,
  DiffBuilder,
  type DiffResult,
  EqualsBuilder,
  hashCode,
  HashCodeBuilder,
  ReflectionDiffBuilder,
  ReflectionToStringBuilder,
  StandardToStringStyle,
  ToStringBuilder,
  ToStringStyle,
} from "@commons-ts/lang/builder";
import { assertType, type IsExact } from "@std/testing/types";

class Person implements Diffable<Person> {
  name = "";
  age: number | null = null;
  nicknames: readonly (string | undefined)[] = [];

  diff(other: Person): DiffResult<Person> {
    return new DiffBuilder<Person>(this, other).append("name", this.name, other.name).build();
  }
}

const a = new Person();
const b = new Person();

const reflectionEqualsResult = EqualsBuilder.reflectionEquals(a, null, {
  exclude: ["age"] as const,
});
assertType<IsExact<typeof reflectionEqualsResult, boolean>>(true);
const reflectionEqualsResult2 = EqualsBuilder.reflectionEquals(a, b, { exclude: undefined });
assertType<IsExact<typeof reflectionEqualsResult2, boolean>>(true);
// @ts-expect-error: excluded names go in the options object
EqualsBuilder.reflectionEquals(a, b, "age");
// @ts-expect-error: a string is not a list of names
EqualsBuilder.reflectionEquals(a, b, { exclude: "age" });
// @ts-expect-error: both sides are needed
new EqualsBuilder().append(a.name);

const hashCodeResult = hashCode(undefined);
assertType<IsExact<typeof hashCodeResult, number>>(true);
const buildResult = new HashCodeBuilder(17, 37).append(a).appendLong(1n).appendLong(1).build();
assertType<IsExact<typeof buildResult, number>>(true);
// @ts-expect-error: a double is a number
new HashCodeBuilder().appendDouble(1n);

const toComparisonResult = new CompareToBuilder().append(a.age, b.age).append(1, null)
  .toComparison();
assertType<IsExact<typeof toComparisonResult, number>>(true);
// @ts-expect-error: the two sides have one type
new CompareToBuilder().append(a.name, 1);
// A comparator never sees an absent value or an array.
new CompareToBuilder().append(a.nicknames, b.nicknames, (x, y) => {
  assertType<IsExact<typeof x, string>>(true);
  return x.localeCompare(y);
});
new CompareToBuilder().append(a.name, b.name, new Intl.Collator().compare);
// @ts-expect-error: a comparator returns a number
new CompareToBuilder().append(a.name, b.name, (x, y) => x < y);
const sortResult = [a, b].sort(deepCompare);
assertType<IsExact<typeof sortResult, Person[]>>(true);

// Chaining keeps the subclass.
const appendResult = new ReflectionToStringBuilder(a).append("x", 1).append(2);
assertType<IsExact<typeof appendResult, ReflectionToStringBuilder>>(true);
const reflectionToStringResult = ToStringBuilder.reflectionToString(a, new StandardToStringStyle());
assertType<IsExact<typeof reflectionToStringResult, string>>(true);
const reflectionToStringResult2 = ToStringBuilder.reflectionToString(a, {
  style: ToStringStyle.JSON_STYLE,
});
assertType<IsExact<typeof reflectionToStringResult2, string>>(true);
// @ts-expect-error: a field name is a string
new ToStringBuilder(a).append(1, 2);
// @ts-expect-error: there is no such setting
ToStringStyle.DEFAULT_STYLE.with({ nulText: "" });
// @ts-expect-error: the constants cannot be replaced
ToStringStyle.JSON_STYLE = ToStringStyle.DEFAULT_STYLE;

const getLeftResult = DiffBuilder.reflectionDiff(a, b).getLeft();
assertType<IsExact<typeof getLeftResult, Person>>(true);
const buildResult2 = new ReflectionDiffBuilder(a, b).build();
assertType<IsExact<typeof buildResult2, DiffResult<Person>>>(true);
const buildResult3 = DiffBuilder.builder<Person>().setLeft(a).setRight(b).build();
assertType<IsExact<typeof buildResult3, DiffBuilder<Person>>>(true);
const buildResult4 = [...new DiffBuilder(a, b).append("inner", a.diff(b)).build()];
assertType<IsExact<typeof buildResult4, Diff[]>>(true);
// @ts-expect-error: a single value must be a nested result
new DiffBuilder(a, b).append("name", a.name);
// @ts-expect-error: a result cannot be changed
a.diff(b).getDiffs().pop();
