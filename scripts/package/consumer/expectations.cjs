// What a user's own tests expect of the library. Jest and Vitest both run this.
module.exports = (
  { test, expect, clock },
  { lang, serialization, manifest },
) => {
  const { deepEquals, FastDateFormat, Range } = lang;
  const berlin = { timeZone: "Europe/Berlin", locale: "en" };

  test("a date is printed in a zone", () => {
    expect(FastDateFormat.getInstance("HH:mm z", berlin).format(1720000000000))
      .toBe("11:46 CEST");
  });

  test("toEqual tells objects apart", () => {
    expect(FastDateFormat.getInstance("yyyy")).not.toEqual(
      FastDateFormat.getInstance("MM"),
    );
    expect(Range.of(1, 2)).toEqual(Range.of(1, 2));
    expect(Range.of(1, 2)).not.toEqual(Range.of(1, 3));
  });

  test("a date from fake timers is a date", () => {
    const real = new Date(1000);
    clock.useFakeTimers({ now: 1000 });
    try {
      expect(deepEquals(new Date(), real)).toBe(true);
      const copy = serialization.deserialize(
        serialization.serialize(new Date()),
      );
      expect(copy.getTime()).toBe(1000);
    } finally {
      clock.useRealTimers();
    }
  });

  test("package.json is exported", () => {
    expect(manifest.name).toBe("@commons-ts/lang");
  });
};
