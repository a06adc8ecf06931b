/**
 * Bundles the suites and their recordings into a program that imports the package from outside.
 *
 * @module
 */
import { join, relative } from "node:path";
import { bundle } from "../common/bundle.ts";
import type { Suite } from "../conformance/suite.ts";
import { importDefaults, listModules, ROOT } from "../common/project.ts";

const SUITES = "scripts/conformance/suites";

/** How the program reaches the package. */
export interface ProgramOptions {
  format?: "esm" | "cjs";
  /** Maps an import of the package to what the runtime should load. The default keeps the name. */
  locate?(specifier: string): string;
}

/** Returns a program that runs `ending`, in which `run()` gives a `Replay`. */
export async function replayProgram(
  ending: string,
  { format = "esm", locate = (specifier) => specifier }: ProgramOptions = {},
): Promise<string> {
  const files = listModules(SUITES);
  const recordings = (await importDefaults<Suite>(SUITES))
    .map((
      { recording },
    ) => [recording, Deno.readTextFileSync(join(ROOT, recording))]);
  const source = `
    import { RUNTIME_NAME } from "@commons-ts/lang/extras/system";
    import { replay } from "./scripts/runtimes/replay.ts";
    ${
    files.map((file, i) => `import suite${i} from ${JSON.stringify(file)};`)
      .join("\n")
  }
    const suites = [${files.map((_, i) => `suite${i}`)}].flat();
    const run = () => replay(suites, ${
    JSON.stringify(Object.fromEntries(recordings))
  }, RUNTIME_NAME);
    ${ending}`;
  return await bundle(source, {
    format,
    keepNames: true,
    // Deno cannot parse a lone surrogate followed by an escape of the form \u{...}.
    charset: "utf8",
    plugins: [{
      name: "from-package",
      setup(builder): void {
        builder.onResolve(
          { filter: /^@commons-ts\/lang/ },
          ({ path }) => ({ path: locate(path), external: true }),
        );
        // A suite that reached the library by a relative path would test the source instead.
        builder.onLoad(
          { filter: /\.ts$/ },
          ({ path }) =>
            /^(scripts|examples)/.test(relative(ROOT, path))
              ? undefined
              : { errors: [{ text: `${path} is not the package` }] },
        );
      },
    }],
  });
}
