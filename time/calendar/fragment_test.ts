import { assertEquals, assertThrows } from "@std/assert";
import {
  getFragmentInDays,
  getFragmentInHours,
  getFragmentInMilliseconds,
  getFragmentInMinutes,
  getFragmentInSeconds,
} from "./fragment.ts";

Deno.test("fragments are read off the wall clock", () => {
  const date = new Date("2024-03-10T07:15:10.538-04:00");
  const read = (get) =>
    ["year", "month", "day", "hour", "minute", "second", "millisecond"].map((fragment) =>
      get(date, fragment, { timeZone: "America/New_York" })
    );
  assertEquals(read(getFragmentInDays), [70, 10, 0, 0, 0, 0, 0]);
  assertEquals(read(getFragmentInHours), [1663, 223, 7, 0, 0, 0, 0]);
  assertEquals(read(getFragmentInMinutes).slice(2), [435, 15, 0, 0, 0]);
  assertEquals(read(getFragmentInSeconds).slice(2), [26_110, 910, 10, 0, 0]);
  assertEquals(read(getFragmentInMilliseconds).slice(3), [910_538, 10_538, 538, 0]);
});

Deno.test("half days and half months are no fragments", () => {
  assertThrows(() => getFragmentInHours(0, "amPm"), RangeError, '"amPm" as fragment');
  assertThrows(() => getFragmentInDays(0, "semiMonth"), RangeError);
});
