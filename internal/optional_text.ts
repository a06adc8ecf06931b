import { checkString } from "./checks.ts";
import type { Nullable } from "./nullable.ts";

/** Returns `text`, or `null` if it is absent. Throws a `TypeError` that names any other value. */
export function optionalText<Text extends string>(text: Nullable<Text>, name: string): Text | null {
  if (text != null) checkString(text, name);
  return text ?? null;
}
