/**
 * Fetches the pinned jars, compiles the bridge and talks to it.
 *
 * @module
 */
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { run } from "../common/command.ts";
import { ROOT } from "../common/project.ts";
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
  "commons-validator:commons-validator:1.11.0":
    "b7e1dcdc60d581de82934f4600e25af9ad9366730af1704ddcbf459e4dcc85e5",
  "org.apache.commons:commons-collections4:4.6.0":
    "4e0d0896bac5356cead277bac0283f09813e14417e3e84e0c86b573b54d218a3",
  "commons-collections:commons-collections:3.2.2":
    "eeeae917917144a68a741d4c0dff66aa5c5c5fd85593ff217bced3fc8ca783b8",
  "org.apache.commons:commons-digester3:3.2":
    "1c150e3d2df4b4237b47e28fea2079fb0da324578d5cca6a5fed2e37a62082ec",
  "commons-digester:commons-digester:2.1":
    "e0b2b980a84fc6533c5ce291f1917b32c507f62bcad64198fff44368c2196a3d",
  "commons-chain:commons-chain:1.2":
    "d5489b5f6b54b74665ad76ad3ffb3ad904830fe4863392784f311897ffcbfca8",
  "commons-cli:commons-cli:1.11.0":
    "8f7f8605d68e15bf32db61ec94eac6fdafc51b1bdbe1e0e0802b57d23f387792",
  "commons-discovery:commons-discovery:0.5":
    "e5b7d58ae62e5b309d5c0ffa5a5b1d9d1e0f0c4c3cc18d1fe3103fd29f90149d",
  "org.apache.struts:struts-core:1.3.10":
    "2974f8de85382f119509e455407640dc74071dadc20d0a6f4d66f0026b5be6bb",
  "org.springmodules:spring-modules-validation:0.8":
    "dcfa1a727a50c43b03409c7a9727dc55a613bd273c4da1f960f7407fbf6de194",
  "org.springframework:spring:2.0.3":
    "05f01f0d198b50cb9d38a971d565f0c3065c86b002d5bf14176fbf6d12a9bb09",
  "commons-beanutils:commons-beanutils:1.11.0":
    "9e44ba68ec9a3f21286fa2a8bbb003b735c0f69101bb43144b79f4f8aaa74709",
  "commons-logging:commons-logging:1.3.5":
    "6d7a744e4027649fbb50895df9497d109f98c766a637062fe8d2eabbb3140ba4",
  "antlr:antlr:2.7.7": "88fbda4b912596b9f56e8e12e580cc954bacfb51776ecfddd3e18fc1cf56dc4c",
  "javax.servlet:servlet-api:2.5":
    "c658ea360a70faeeadb66fb3c90a702e4142a0ab7768f9ae9828678e0d9ad4dc",
  "oro:oro:2.0.8": "e00ccdad5df7eb43fdee44232ef64602bf63807c2d133a7be83ba09fd49af26e",
  "cglib:cglib-nodep:2.2.2": "e78c7792e59554ed8a23d18a12e3a0d2f7a244217ecf89621477f63aec074f15",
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
