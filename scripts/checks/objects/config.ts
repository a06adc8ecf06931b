import * as chain from "@commons-ts/lang/extras/chain";
import { ConfigParser } from "@commons-ts/lang/extras/chain/config";
import * as cli from "@commons-ts/lang/extras/cli";
import * as discovery from "@commons-ts/lang/extras/discovery";
import * as properties from "@commons-ts/lang/extras/properties";
import { type Sample, sample } from "./_sample.ts";

/** Declares a sample whose two objects differ in one name. */
function named<T extends object>(
  type: Sample["type"],
  make: (name: string) => T,
  use: (object: T) => unknown,
): Sample {
  return sample({ type, make: () => make("a"), other: () => make("b"), use });
}

const option = (name: string): cli.Option => new cli.Option(name, true, null);
const options = (name: string): cli.Options => new cli.Options().addOption(option(name));
const group = (name: string): cli.OptionGroup => new cli.OptionGroup().addOption(option(name));
const line = (value: string): cli.CommandLine =>
  new cli.DefaultParser().parse(options("a"), ["-a", value]);
const message = (error: Error): string => error.message;

const copy = (name: string): chain.CopyCommand => new chain.CopyCommand().setToKey(name);
function factory(name: string): chain.CatalogFactory {
  const made = new chain.CatalogFactory();
  made.setCatalog(new chain.CatalogBase({ [name]: copy(name) }));
  return made;
}

class Door extends chain.DispatchCommand {
  a(): boolean {
    return true;
  }
}

const sources = (name: string): discovery.Sources => ({ loader: { [name]: Map } });

export default [
  named(cli.Option, option, (one) => one.getKey()),
  named(
    cli.Options,
    options,
    (all) => new cli.DefaultParser().parse(all, ["-a1", "-a2"]).getOptionValues("a"),
  ),
  named(cli.OptionGroup, group, (one) => one.getNames()),
  named(
    cli.CommandLine,
    (name) => new cli.DefaultParser().parse(options("a"), ["-a1", name]),
    (parsed) => [parsed.getOptionValue("a"), parsed.getOptions()[0].getValue()],
  ),
  named(cli.ParsedOption, (value) => line(value).getOptions()[0], (one) => one.getValue()),
  named(
    cli.DefaultParser,
    (name) => new cli.DefaultParser(name === "a"),
    (parser) => parser.parse(options("a"), ["x"]).getArgs(),
  ),
  named(
    cli.HelpFormatter,
    (argName) => new cli.HelpFormatter({ argName }),
    (help) => help.renderOptions(options("a")),
  ),
  named(cli.UnrecognizedOptionError, (name) => new cli.UnrecognizedOptionError(name), message),
  named(cli.AmbiguousOptionError, (name) => new cli.AmbiguousOptionError(name, []), message),
  named(cli.MissingArgumentError, (name) => new cli.MissingArgumentError(option(name)), message),
  named(cli.MissingOptionError, (name) => new cli.MissingOptionError([option(name)]), message),
  named(
    cli.AlreadySelectedError,
    (name) => new cli.AlreadySelectedError(group(name), option(name)),
    message,
  ),

  named(
    properties.ExtendedProperties,
    (key) => new properties.ExtendedProperties(`${key}=1`),
    (all) => [all.getInt("a"), [...all]],
  ),
  named(
    properties.MessageFormat,
    (text) => new properties.MessageFormat(`${text}{0}`),
    (format) => format.format([1]),
  ),
  named(
    properties.ResourceBundle,
    (text) => properties.ResourceBundle.getBundle("m", () => `k=${text}{0}`),
    (bundle) => [bundle.format("k", [1]), bundle.format("k", [2])],
  ),
  named(
    properties.MissingResourceError,
    (text) => new properties.MissingResourceError(text),
    message,
  ),

  named(chain.ChainBase, (name) => new chain.ChainBase(copy(name)), (one) => one.execute({})),
  named(
    chain.CatalogBase,
    (name) => new chain.CatalogBase({ [name]: copy(name) }),
    (one) => one.getNames(),
  ),
  named(chain.CatalogFactory, factory, (one) => one.getCommand("a")?.execute({})),
  named(
    chain.CopyCommand,
    copy,
    (one) => [one.execute({}), one.getFromKey(), one.getToKey(), one.getValue()],
  ),
  named(
    chain.RemoveCommand,
    (name) => new chain.RemoveCommand().setFromKey(name),
    (one) => one.getFromKey(),
  ),
  named(
    chain.LookupCommand,
    (name) => new chain.LookupCommand(factory("a")).setName(name),
    (one) => one.execute({}),
  ),
  named(chain.DispatchCommand, (name) => new Door().setMethod(name), (one) => one.execute({})),
  named(
    chain.DispatchLookupCommand,
    (name) => new chain.DispatchLookupCommand(factory("a")).setName(name).setMethod("execute"),
    (one) => one.execute({}),
  ),
  named(
    ConfigParser,
    (name) =>
      new ConfigParser({ classes: { [name]: Door }, catalogFactory: new chain.CatalogFactory() }),
    (parser) => {
      const catalog = new chain.CatalogBase();
      parser.parse(catalog, '<command name="x" className="a"/>');
      return catalog.getNames();
    },
  ),

  named(discovery.SPInterface, (name) => new discovery.SPInterface(name), (one) => one.getSPName()),
  named(
    discovery.DiscoverClass,
    (name) => new discovery.DiscoverClass(sources(name)),
    (one) => one.find("S", "a").name,
  ),
  named(
    discovery.DiscoverSingleton,
    (name) => {
      const singletons = new discovery.DiscoverSingleton(sources("a"));
      singletons.find(name, "a");
      return singletons;
    },
    (one) => one.find<Map<string, string>>("S", "a").size,
  ),
  named(discovery.DiscoveryError, (name) => new discovery.DiscoveryError(name, []), message),
];
