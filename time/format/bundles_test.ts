// Nobody should pay for a pattern language, or a direction, that they do not use.
import { assertEquals } from "@std/assert";
import { bundle } from "../../scripts/common/bundle.ts";

/** The private folders of time/format/ that an import brings into a bundle. */
async function foldersOf(names) {
  const code = await bundle(`export { ${names} } from "@commons-ts/lang/time";`);
  return ["_print", "_parse", "_simple", "_java_text", "_java_time"]
    .filter((folder) => code.includes(`// time/format/${folder}/`));
}

Deno.test({
  name: "each import bundles only its own rules",
  // esbuild keeps its process for the next call.
  sanitizeOps: false,
  sanitizeResources: false,
  async fn() {
    assertEquals(await foldersOf("format, formatUTC"), ["_print", "_simple"]);
    assertEquals(await foldersOf("parseDate"), ["_parse", "_simple"]);
    assertEquals(await foldersOf("FastDateFormat"), ["_print", "_parse", "_simple"]);
    assertEquals(await foldersOf("SimpleDateFormat"), [
      "_print",
      "_parse",
      "_simple",
      "_java_text",
    ]);
    assertEquals(await foldersOf("DateTimeFormatter"), ["_print", "_parse", "_java_time"]);
    assertEquals(await foldersOf("addMonths"), []);
  },
});
