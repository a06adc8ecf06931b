import { ExceptionUtils } from "@commons-ts/lang/exception";
import { ArrayUtils } from "@commons-ts/lang/extras/arrays";
import { BooleanUtils } from "@commons-ts/lang/extras/booleans";
import { EnumUtils } from "@commons-ts/lang/extras/enums";
import { NumberUtils, RandomUtils } from "@commons-ts/lang/extras/numbers";
import { SerializationUtils } from "@commons-ts/lang/extras/objects/serialization";
import { SystemUtils } from "@commons-ts/lang/extras/system";
import { Validate } from "@commons-ts/lang/extras/validate";
import { assertType, type IsExact } from "@std/testing/types";

export function narrows(name: string | null): void {
  Validate.notNull(name);
  assertType<IsExact<typeof name, string>>(true);
}

export const flags: boolean[] = [
  ExceptionUtils.isChecked(null),
  ArrayUtils.isEmpty([]),
  BooleanUtils.toBoolean("on"),
  EnumUtils.isValidEnum({ A: 1 }, "A"),
  NumberUtils.isDigits("1"),
  RandomUtils.nextBoolean(),
  SerializationUtils.clone(true),
  SystemUtils.IS_OS_LINUX,
];
