/**
 * Fills `dist/` with the JavaScript and declarations that `package.json` points to. npm runs this
 * as `prepare`, for `npm pack` and for an install from git. It needs no JSR and no `tar`.
 *
 * @module
 */
import { transform } from "esbuild";
import { rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { runDeno, withTempDir } from "../common/command.ts";
import { ROOT } from "../common/project.ts";
import { finishBuild } from "./finish.ts";
import { TARBALL } from "./manifest.ts";

const BLOCK_SIZE = 512;

/** Lists the files of a tar archive whose paths all fit the 100 bytes of a plain header. */
function* untar(
  archive: Uint8Array,
): Generator<[path: string, content: Uint8Array]> {
  const field = (start: number, length: number): string =>
    new TextDecoder().decode(archive.subarray(start, start + length)).split(
      "\0",
    )[0];
  for (let header = 0; archive[header];) {
    const [path, size] = [
      field(header, 100),
      parseInt(field(header + 124, 12), 8),
    ];
    if (Number(field(header + 156, 1)) !== 0) {
      throw new Error(`Cannot unpack ${path}: not a plain file`);
    }
    const start = header + BLOCK_SIZE;
    yield [path, archive.subarray(start, start + size)];
    header = start + Math.ceil(size / BLOCK_SIZE) * BLOCK_SIZE;
  }
}

const archive = await withTempDir(async (folder) => {
  const output = join(folder, "package.tgz");
  await runDeno([
    "pack",
    "--allow-dirty",
    "--no-source-maps",
    "--output",
    output,
  ], { cwd: ROOT });
  return gunzipSync(await Deno.readFile(output));
});

function write(folder: string, path: string, text: string): void {
  const target = join(ROOT, folder, path);
  Deno.mkdirSync(dirname(target), { recursive: true });
  Deno.writeTextFileSync(target, text);
}

rmSync(join(ROOT, TARBALL.esm), { recursive: true, force: true });
for (const [entry, content] of untar(archive)) {
  const [path, text] = [
    entry.replace(/^package\//, ""),
    new TextDecoder().decode(content),
  ];
  if (path.endsWith(".d.ts")) write(TARBALL.cjs, path, text);
  if (path.endsWith(".js")) {
    write(TARBALL.esm, path, text);
    const { code } = await transform(text, { format: "cjs", target: "es2022" });
    write(TARBALL.cjs, path, code);
  }
}
await finishBuild(ROOT, TARBALL);
