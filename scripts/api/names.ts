/**
 * Compares the public names with `scripts/api/names.txt`. A listed name that has disappeared
 * always fails; `--update` adds new names and removes none.
 *
 * @module
 */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runDeno } from "../common/command.ts";
import { ENTRY_POINTS, ROOT } from "../common/project.ts";

const LIST = join(ROOT, "scripts", "api", "names.txt");

/** The part of `deno doc --json` that names things. */
interface DocSymbol {
  name: string;
  declarations: {
    declarationKind: string;
    def?: {
      methods?: Member[];
      properties?: Member[];
      elements?: DocSymbol[];
      /** The name of a class's base, or an interface's bases. */
      extends?: string | { repr: string }[];
    };
  }[];
}

interface Member {
  name: string;
  isStatic?: boolean;
  accessibility?: string;
}

/** The state is the library's own, as is a name that starts with `~`, but for Standard Schema's. */
function isPublic({ name, accessibility }: Member): boolean {
  return accessibility !== "private" && !/^(\[STATE\]|~(?!standard).*)$/.test(name);
}

/** Lists exports, and their members as `Class.static`, `Class#member` and `Namespace.member`. */
function listNames(symbols: DocSymbol[]): string[] {
  return symbols.flatMap(({ name, declarations }) =>
    declarations.filter(({ declarationKind }) => declarationKind !== "private")
      .flatMap(({ def: { methods = [], properties = [], elements = [] } = {} }) => [
        name,
        ...[...methods, ...properties].filter(isPublic)
          .map((member) => `${name}${member.isStatic ? "." : "#"}${member.name}`),
        ...elements.map((element) => `${name}.${element.name}`),
      ])
  );
}

/** Lists the instance members that exports have from the bases that are exported beside them. */
function listInherited(symbols: DocSymbol[]): string[] {
  return symbols.flatMap(({ name, declarations }) => {
    const bases = declarations.map(({ def }) => def?.extends ?? [])
      .flatMap((base) => typeof base === "string" ? base : base.map(({ repr }) => repr));
    return listNames(symbols.filter((symbol) => bases.includes(symbol.name)))
      .filter((member) => member.includes("#")).map((member) => member.replace(/^\w+/, name));
  });
}

const listed = new Set(Deno.readTextFileSync(LIST).split(/\r?\n/).filter(Boolean));
const current = new Set<string>();
for (const [specifier, file] of Object.entries(ENTRY_POINTS)) {
  const { nodes } = JSON.parse(await runDeno(["doc", "--json", file]));
  const { symbols } = nodes[pathToFileURL(file).href];
  for (const name of listNames(symbols)) current.add(`${specifier} ${name}`);
  // A member that has moved to a base is still there.
  for (const name of listInherited(symbols)) {
    if (listed.has(`${specifier} ${name}`)) current.add(`${specifier} ${name}`);
  }
}

const gone = [...listed.difference(current)];
const added = [...current.difference(listed)];

if (gone.length > 0) throw new Error(`Public names have disappeared:\n${gone.join("\n")}`);
if (Deno.args.includes("--update")) {
  Deno.writeTextFileSync(LIST, [...current].sort().join("\n") + "\n");
} else if (added.length > 0) {
  throw new Error(
    `New public names; list them with "deno task api --update":\n${added.join("\n")}`,
  );
}
console.log(`All ${current.size} public names are present`);
