/**
 * A tool for `.properties` files, whose commands come from `props/catalog.xml` and from the plugins
 * that `props/META-INF/services/props.Plugin` lists.
 *
 *     deno run --allow-read examples/props.ts --help
 *     deno run -RNI --import-map <URL>/import_map.json <URL>/examples/props.ts --help
 *
 * @module
 */
import { type Catalog, CatalogFactory, executeAsync } from "@commons-ts/lang/extras/chain";
import { ConfigParser } from "@commons-ts/lang/extras/chain/config";
import { DefaultParser, HelpFormatter, Option, Options } from "@commons-ts/lang/extras/cli";
import { Service, SPInterface } from "@commons-ts/lang/extras/discovery";
import { CheckMessages, type Job, List, Load } from "./props/commands.ts";

/** What a plugin's default export implements. */
export interface Plugin {
  addCommands(catalog: Catalog<Job>): void;
}

const HOME = new URL("props/", import.meta.url);
const SERVICES = "META-INF/services/props.Plugin";

const options = new Options()
  .addOption("h", "help", false, "Print this help")
  .addOption(
    Option.builder("D").numberOfArgs(2).valueSeparator().argName("key=value")
      .desc("Override a property").get(),
  );

/** Reads one of the tool's own files, from the disk or from wherever the tool was imported. */
async function read(path: string): Promise<Uint8Array> {
  const response = await fetch(new URL(path, HOME));
  if (!response.ok) throw new Error(`Cannot read ${response.url}: status ${response.status}`);
  return await response.bytes();
}

async function loadCommands(): Promise<CatalogFactory<Job>> {
  const catalogFactory = new CatalogFactory<Job>();
  const classes = { "props.CheckMessages": CheckMessages, "props.List": List, "props.Load": Load };
  new ConfigParser({ classes, catalogFactory }).parse(await read("catalog.xml"));

  const plugins = Service.providersAsync(new SPInterface<Plugin>("props.Plugin"), {
    resources: { [SERVICES]: await read(SERVICES) },
    loader: (name) => import(new URL(name, HOME).href),
    onSkip: ({ name, error }) => console.error(`Skipped the plugin ${name}: ${error}`),
  });
  for await (const plugin of plugins) plugin.addCommands(catalogFactory.getCatalog("commands")!);
  return catalogFactory;
}

async function main(args: string[]): Promise<number> {
  const line = new DefaultParser().parse(options, args);
  const catalogs = await loadCommands();
  const commands = catalogs.getCatalog("commands")!;
  const names = commands.getNames().join(", ");
  if (line.hasOption("help") || args.length === 0) {
    new HelpFormatter().printHelp(
      "props [options] <command> <file>",
      null,
      options,
      `Commands: ${names}`,
    );
    return 0;
  }

  const [command, file, ...extra] = line.getArgs();
  if (file === undefined || extra.length > 0) throw new Error("Expected a command and one file");
  if (!commands.getCommand(command)) throw new Error(`Cannot run "${command}": expected ${names}`);
  const job = { command, file, properties: line.getOptionProperties("D"), exitCode: 0 };
  await executeAsync(catalogs.getCommand("main")!, job);
  return job.exitCode;
}

if (import.meta.main) {
  Deno.exitCode = await main(Deno.args).catch((error) => {
    console.error(error.message);
    return 2;
  });
}
