import { Interval } from "@commons-ts/lang/range";
import { assertEquals } from "@std/assert";
import { freeSlots, listSlots } from "./free_slots.ts";

const NIGHTS = {
  timeZone: "Europe/Berlin",
  shifts: [{ days: [7], opens: [1, 0], closes: [4, 0] }],
};

Deno.test("a night has two more slots when clocks go back, and two fewer when they go forward", () => {
  const list = (date) => listSlots(freeSlots(new Date(date), NIGHTS, []), "Europe/Berlin");
  assertEquals(list("2025-10-22"), [
    "Sun 26 Oct (GMT+2): 01:00 01:30 02:00 02:30",
    "Sun 26 Oct (GMT+1): 02:00 02:30 03:00 03:30",
  ]);
  assertEquals(list("2025-03-26"), [
    "Sun 30 Mar (GMT+1): 01:00 01:30",
    "Sun 30 Mar (GMT+2): 03:00 03:30",
  ]);
});

Deno.test("a booking takes the slots that it overlaps, and the viewer sees the rest in their zone", () => {
  const booking = Interval.of(
    new Date("2025-10-26T01:30+02:00"),
    new Date("2025-10-26T02:10+01:00"),
  );
  assertEquals(
    listSlots(freeSlots(new Date("2025-10-22"), NIGHTS, [booking]), "America/New_York"),
    [
      "Sat 25 Oct (GMT-4): 19:00 21:30 22:00 22:30",
    ],
  );
});
