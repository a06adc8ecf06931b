/**
 * Publishes what `build:npm` has built to npm, and then the source to JSR. A version is permanent on
 * both, so everything that can be checked is checked first, and a second run finishes a first one.
 *
 * @module
 */
import manifest from "../../deno.json" with { type: "json" };
import { run } from "../common/command.ts";
import { ROOT } from "../common/project.ts";

/** What decides the steps of a release. */
export interface Situation {
  version: string;
  /** The git tag that started the release. */
  tag: string | undefined;
  /** The versions that npm has; none if it does not know the package. */
  onNpm: string[];
  hasNpmToken: boolean;
}

/** Returns the commands of a release in their order, or throws if it could not finish. */
export function planRelease(
  { version, tag, onNpm, hasNpmToken }: Situation,
): string[][] {
  if (tag !== `v${version}`) {
    throw new Error(
      `Cannot release the tag ${tag}: deno.json has version ${version}`,
    );
  }
  if (onNpm.length === 0 && !hasNpmToken) {
    throw new Error(
      "Cannot release a first version without the secret NPM_TOKEN: " +
        "npm trusts a publisher only for a package that exists",
    );
  }
  const toNpm = [
    "npm",
    "publish",
    "./npm",
    "--access",
    "public",
    "--tag",
    channelOf(version, onNpm),
  ];
  // npm adds provenance by itself for a trusted publisher, but not for a token.
  if (hasNpmToken) toNpm.push("--provenance");
  // `deno publish` itself skips a version that JSR has.
  const toJsr = ["deno", "publish"];
  return [
    [...toJsr, "--dry-run"],
    ...onNpm.includes(version) ? [] : [toNpm],
    toJsr,
  ];
}

/** Returns npm's tag for a version. Only the highest stable one may be what `npm install` takes. */
function channelOf(version: string, onNpm: string[]): string {
  const isStable = (other: string): boolean => !/^[\d.]+-/.test(other);
  if (!isStable(version)) return "next";
  const isHigher = (other: string): boolean =>
    other.localeCompare(version.split("+")[0], "en", { numeric: true }) > 0;
  // npm refuses a tag that reads as a range of versions, such as "v0.1".
  return onNpm.filter(isStable).some(isHigher)
    ? `line-${version.split(".", 2).join(".")}`
    : "latest";
}

async function versionsOnNpm(): Promise<string[]> {
  try {
    return [
      JSON.parse(
        await run("npm", ["view", manifest.name, "versions", "--json"]),
      ),
    ].flat();
  } catch (error) {
    if (/\bE404\b/.test((error as Error).message)) return [];
    throw error;
  }
}

if (import.meta.main) {
  const commands = planRelease({
    version: manifest.version,
    tag: Deno.env.get("GITHUB_REF_NAME"),
    onNpm: await versionsOnNpm(),
    hasNpmToken: Boolean(Deno.env.get("NPM_TOKEN")),
  });
  for (const [program, ...args] of commands) {
    console.log(await run(program, args, { cwd: ROOT }));
  }
}
