/**
 * Fills `dist/` with the JavaScript and declarations that `package.json` points to. npm runs this
 * as `prepare`, for `npm pack` and for an install from git. It needs no JSR and no `tar`.
 *
 * @module
 */
import { rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { runDeno, withTempDir } from "../shared/command.ts";
import { bundleForNode } from "./node_bundle.ts";
import { ROOT } from "../shared/project.ts";

const DIST = join(ROOT, "dist");
const BLOCK_SIZE = 512;

/** Lists the files of a tar archive whose paths all fit the 100 bytes of a plain header. */
function* untar(archive: Uint8Array): Generator<[path: string, content: Uint8Array]> {
  const field = (start: number, length: number): string =>
    new TextDecoder().decode(archive.subarray(start, start + length)).split("\0")[0];
  for (let header = 0; archive[header];) {
    const [path, size] = [field(header, 100), parseInt(field(header + 124, 12), 8)];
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
  await runDeno(["pack", "--allow-dirty", "--no-source-maps", "--output", output], { cwd: ROOT });
  return gunzipSync(await Deno.readFile(output));
});

rmSync(DIST, { recursive: true, force: true });
for (const [path, content] of untar(archive)) {
  if (!/\.(js|d\.ts)$/.test(path)) continue;
  const target = join(DIST, path.replace(/^package\//, ""));
  await Deno.mkdir(dirname(target), { recursive: true });
  await Deno.writeFile(target, content);
}
await bundleForNode(join(DIST, "node"));
