import { DateTimeFormatter, FastDateFormat, SimpleDateFormat } from "@commons-ts/lang/time";
import { sample } from "./_sample.ts";

const OPTIONS = { timeZone: "Asia/Tokyo", locale: "en-US" };

export default [
  sample({
    type: FastDateFormat,
    make: () => FastDateFormat.getInstance("yyyy", OPTIONS),
    other: () => FastDateFormat.getInstance("MM", OPTIONS),
    use: (format) => [format.format(0), format.parse("2024"), format.getTimeZone()],
  }),
  sample({
    type: SimpleDateFormat,
    make: () => new SimpleDateFormat("yyyy", OPTIONS),
    other: () => new SimpleDateFormat("MM", OPTIONS),
    use: (format) => [format.format(0), format.parse("2024"), format.getTimeZone()],
  }),
  sample({
    type: DateTimeFormatter,
    make: () => DateTimeFormatter.ofPattern("uuuu", OPTIONS),
    other: () => DateTimeFormatter.ofPattern("MM", OPTIONS),
    use: (format) => [format.format(0), format.parse("2024"), format.withZone("UTC").getZone()],
  }),
];
