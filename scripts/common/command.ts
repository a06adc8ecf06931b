/**
 * Runs other programs for the scripts.
 *
 * @module
 */
import { rm } from "node:fs/promises";

/** Where and how to run a program. */
export interface RunOptions {
  cwd?: string;
  env?: Record<string, string>;
  input?: string;
}

/** Runs a program to its end and returns what it printed, or throws with that if it fails. */
export async function run(
  program: string,
  args: string[],
  { input = "", ...options }: RunOptions = {},
): Promise<string> {
  const isBatchFile = Deno.build.os === "windows" && ["npm", "mvn"].includes(program);
  const child = new Deno.Command(isBatchFile ? `${program}.cmd` : program, {
    ...options,
    args,
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  // A child that exits early closes its input; its exit code and output tell what happened.
  const written = new Blob([input]).stream().pipeTo(child.stdin).catch(() => {});
  const { success, stdout, stderr } = await child.output();
  await written;
  const [output, errors] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  if (!success) throw new Error(`${program} ${args.join(" ")} failed:\n${output}${errors}`);
  return output;
}

/** Runs the Deno that runs this script. */
export function runDeno(args: string[], options?: RunOptions): Promise<string> {
  return run(Deno.execPath(), args, options);
}

/** Gives `use` a folder outside the checkout, and removes it afterwards. */
export async function withTempDir<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = await Deno.makeTempDir({ prefix: "commons-ts-" });
  try {
    return await use(folder);
  } finally {
    // A browser's helpers may still be writing there.
    await rm(folder, { recursive: true, maxRetries: 5 });
  }
}
