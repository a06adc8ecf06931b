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
import { expectType } from "./_expect.ts";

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

expectType<boolean>()(EqualsBuilder.reflectionEquals(a, null, { exclude: ["age"] as const }));
expectType<boolean>()(EqualsBuilder.reflectionEquals(a, b, { exclude: undefined }));
// @ts-expect-error: excluded names go in the options object
EqualsBuilder.reflectionEquals(a, b, "age");
// @ts-expect-error: a string is not a list of names
EqualsBuilder.reflectionEquals(a, b, { exclude: "age" });
// @ts-expect-error: both sides are needed
new EqualsBuilder().append(a.name);

expectType<number>()(hashCode(undefined));
expectType<number>()(new HashCodeBuilder(17, 37).append(a).appendLong(1n).appendLong(1).build());
// @ts-expect-error: a double is a number
new HashCodeBuilder().appendDouble(1n);

expectType<number>()(new CompareToBuilder().append(a.age, b.age).append(1, null).toComparison());
// @ts-expect-error: the two sides have one type
new CompareToBuilder().append(a.name, 1);
// A comparator never sees an absent value or an array.
new CompareToBuilder().append(a.nicknames, b.nicknames, (x, y) => {
  expectType<string>()(x);
  return x.localeCompare(y);
});
new CompareToBuilder().append(a.name, b.name, new Intl.Collator().compare);
// @ts-expect-error: a comparator returns a number
new CompareToBuilder().append(a.name, b.name, (x, y) => x < y);
expectType<Person[]>()([a, b].sort(deepCompare));

// Chaining keeps the subclass.
expectType<ReflectionToStringBuilder>()(new ReflectionToStringBuilder(a).append("x", 1).append(2));
expectType<string>()(ToStringBuilder.reflectionToString(a, new StandardToStringStyle()));
expectType<string>()(ToStringBuilder.reflectionToString(a, { style: ToStringStyle.JSON_STYLE }));
// @ts-expect-error: a field name is a string
new ToStringBuilder(a).append(1, 2);
// @ts-expect-error: there is no such setting
ToStringStyle.DEFAULT_STYLE.with({ nulText: "" });
// @ts-expect-error: the constants cannot be replaced
ToStringStyle.JSON_STYLE = ToStringStyle.DEFAULT_STYLE;

expectType<Person>()(DiffBuilder.reflectionDiff(a, b).getLeft());
expectType<DiffResult<Person>>()(new ReflectionDiffBuilder(a, b).build());
expectType<DiffBuilder<Person>>()(DiffBuilder.builder<Person>().setLeft(a).setRight(b).build());
expectType<Diff[]>()([...new DiffBuilder(a, b).append("inner", a.diff(b)).build()]);
// @ts-expect-error: a single value must be a nested result
new DiffBuilder(a, b).append("name", a.name);
// @ts-expect-error: a result cannot be changed
a.diff(b).getDiffs().pop();
