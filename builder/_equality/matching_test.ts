import { assertEquals } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import { canPair } from "./matching.ts";

Deno.test("canPair() finds a pairing whenever one exists, even if the relation is not transitive", () => {
  const row = fc.array(fc.boolean(), { minLength: 5, maxLength: 5 });
  fc.assert(
    fc.property(
      fc.array(row, { minLength: 5, maxLength: 5 }),
      fc.func(fc.nat(2)),
      (allowed, hint) => {
        const exists = (i, free) =>
          i === 5 || free.some((j) => allowed[i][j] && exists(i + 1, free.filter((k) => k !== j)));
        const members = [0, 1, 2, 3, 4];
        assertEquals(
          canPair([members, members], (i, j) => allowed[i][j], hint),
          exists(0, members),
        );
      },
    ),
  );
});
