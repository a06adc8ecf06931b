import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../common/project.ts";

/** The folders of the five core domains. */
export const CORE: string[] = ["builder", "exception", "range", "strings", "time"];

/** Each file of the library, without its comments. */
export const LIBRARY_SOURCES: { path: string; code: string }[] = ["internal", "extras", ...CORE]
  .flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
      .map((name) => `${folder}/${name.replaceAll("\\", "/")}`)
      .filter((path) => /(?<!_test)\.ts$/.test(path) && !path.includes("/testdata/"))
  ).concat("mod.ts").map((path) => {
    const text = readFileSync(join(ROOT, path), "utf8");
    return { path, code: text.replace(/^\s*(\/\*\*|\*|\/\/).*$/gm, "") };
  });
