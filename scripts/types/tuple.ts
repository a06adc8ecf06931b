import { ImmutablePair, MutablePair, Pair, Triple } from "@commons-ts/lang/extras/tuple";
import { assertType, type IsExact } from "@std/testing/types";

declare const name: string | null;

const pair = Pair.of("Ada", 36);
const [left, right] = pair;
assertType<IsExact<[typeof left, typeof right], [string, number]>>(true);
const [, middle] = Triple.of("Ada", true, 36);
assertType<IsExact<typeof middle, boolean>>(true);

const ages = new Map([pair]);
assertType<IsExact<typeof ages, Map<string, number>>>(true);
const entries = [...ages].map((entry) => Pair.of(entry));
assertType<IsExact<typeof entries, Pair<string, number>[]>>(true);

const present = ImmutablePair.ofNonNull(name, 1);
assertType<IsExact<typeof present.left, string>>(true);

new MutablePair<string | null, number | null>().right = 1;
// @ts-expect-error Only elements that may be null can be left out.
new MutablePair<string, number>();
// @ts-expect-error It is immutable.
pair.left = "Bo";
// @ts-expect-error One value is no entry.
Pair.of("Ada");
