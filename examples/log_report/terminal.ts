/**
 * Everything that the report prints passes through here, because a log is a stranger's text.
 *
 * @module
 */
import { leftPad, rightPad } from "@commons-ts/lang/strings";

/** What could move the cursor, retitle the window or turn the line around. */
const CONTROL = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

function printable(text: string): string {
  return text.replace(CONTROL, (char) => `\\u${leftPad(char.charCodeAt(0).toString(16), 4, "0")}`);
}

/** Prints lines of the report. */
export function print(...lines: string[]): void {
  console.log(lines.map(printable).join("\n"));
}

/** Prints lines that a pipe should not get. */
export function printAside(...lines: string[]): void {
  console.error(lines.map(printable).join("\n"));
}

export function printTable(title: string, rows: [label: string, value: string][]): void {
  if (rows.length === 0) return;
  const cells = rows.map((row) => row.map(printable));
  const width = (column: number): number => Math.max(...cells.map((row) => row[column].length));
  print("", title);
  for (const [label, value] of cells) {
    print(`  ${rightPad(label, width(0))}  ${leftPad(value, width(1))}`);
  }
}
