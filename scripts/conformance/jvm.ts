/**
 * Fetches the pinned jars, compiles the bridge and talks to it.
 *
 * @module
 */
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { run } from "../command.ts";
import { ROOT } from "../project.ts";
import { decode, encode } from "./codec.ts";

const JDK_VERSION = 25;
const CACHE = join(ROOT, ".cache", "java");
const SOURCES = join(ROOT, "scripts", "conformance", "java");

/** Maven coordinates and the SHA-256 of each jar. */
const JARS: Record<string, string> = {
  "org.apache.commons:commons-lang3:3.22.0":
    "2ea88052c8662bf51874f4159467ba24b040b22dfd54d2596e11936896c76192",
  "org.apache.commons:commons-text:1.15.0":
    "58d2da30f058512a1e7f914e39241deca4dff5c27a085b4ed2faa9e7208067f6",
  "com.norconex.commons:norconex-commons-lang:2.2.0":
    "93ba0b4a898aeabbb8f160f492857688350fd2cdefecab3d9680d64cff4e22ca",
};

/** What the bridge says about one expression. */
export interface Answer {
  value?: unknown;
  /** The exception's class and its superclasses. */
  throws?: string[];
  errorOffset?: number;
  /** The members that the expression used, as `class#signature`. */
  called?: string[];
  fault?: string;
}

/** Returns the path of a JDK program, after checking that `JAVA_HOME` is the reference JDK. */
export function jdkTool(name: string): string {
  const home = Deno.env.get("JAVA_HOME");
  const release = home && existsSync(join(home, "release"))
    ? Deno.readTextFileSync(join(home, "release"))
    : "";
  const version = /JAVA_VERSION="(\d+)/.exec(release)?.[1];
  if (Number(version) !== JDK_VERSION) {
    const found = version ? `it is JDK ${version}` : home ? "it is not a JDK" : "it is not set";
    throw new Error(`Cannot run Java: JAVA_HOME must be a JDK ${JDK_VERSION}, but ${found}`);
  }
  return join(home!, "bin", name);
}

/** Returns the class path of the reference jars, fetching those that are not cached. */
export async function jarPath(): Promise<string> {
  await Deno.mkdir(CACHE, { recursive: true });
  const paths = [];
  for (const [coordinates, checksum] of Object.entries(JARS)) {
    const [, artifact, version] = coordinates.split(":");
    const path = join(CACHE, `${artifact}-${version}.jar`);
    // Maven does the download, so that the user's mirror and proxy settings apply.
    if (!existsSync(path)) {
      await run("mvn", [
        "--quiet",
        "--batch-mode",
        "dependency:copy",
        `-Dartifact=${coordinates}`,
        `-DoutputDirectory=${CACHE}`,
      ]);
    }
    if (sha256(await Deno.readFile(path)) !== checksum) {
      throw new Error(`Cannot use ${path}: its checksum is not the pinned one`);
    }
    paths.push(path);
  }
  return paths.join(delimiter);
}

/** Evaluates `expressions` in order, in a JVM whose defaults are UTC and `en-US`. */
export async function askJava(expressions: unknown[]): Promise<Answer[]> {
  const classPath = await compileBridge();
  const answers: Answer[] = [];
  // The bridge exits after a call that hangs, and the next turn continues behind that call.
  while (answers.length < expressions.length) {
    const requests = expressions.slice(answers.length).map(encode).join("\n");
    const output = await run(jdkTool("java"), [
      ...["-Xmx512m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"],
      ...["-Duser.timezone=UTC", "-Duser.language=en", "-Duser.country=US"],
      ...["-cp", classPath, "Bridge"],
    ], { input: requests });
    for (const line of output.trimEnd().split("\n")) {
      const answer = decode(line) as Answer;
      if (answer.fault) {
        throw new Error(`Cannot evaluate ${encode(expressions[answers.length])}: ${answer.fault}`);
      }
      answers.push(answer);
    }
  }
  return answers;
}

async function compileBridge(): Promise<string> {
  const javac = jdkTool("javac");
  const jars = await jarPath();
  const sources = [...Deno.readDirSync(SOURCES)].map(({ name }) => join(SOURCES, name)).sort();
  const classes = join(CACHE, sha256(sources.map((path) => Deno.readTextFileSync(path)).join()));
  if (!existsSync(classes)) {
    const staging = await Deno.makeTempDir({ dir: CACHE });
    await run(javac, ["-nowarn", "-cp", jars, "-d", staging, ...sources]);
    await Deno.rename(staging, classes).catch((error) => {
      if (!existsSync(classes)) throw error;
    });
  }
  return classes + delimiter + jars;
}

function sha256(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("hex");
}
