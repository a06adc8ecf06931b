import {
  type Catalog,
  ChainBase,
  execute,
  executeAsync,
  type Filter,
  LookupCommand,
} from "@commons-ts/lang/extras/chain";
import { ConfigParser } from "@commons-ts/lang/extras/chain/config";
import {
  type CommandLine,
  DefaultParser,
  HelpFormatter,
  Option,
  Options,
} from "@commons-ts/lang/extras/cli";
import {
  DiscoverClass,
  DiscoverSingleton,
  Service,
  SPInterface,
} from "@commons-ts/lang/extras/discovery";
import {
  ExtendedProperties,
  parseProperties,
  type PropertyValue,
} from "@commons-ts/lang/extras/properties";
import { assertType, type IsExact } from "@std/testing/types";

export function commandLines(args: string[], name: string, maybe: number | undefined): CommandLine {
  const port = Option.builder("p").longOpt("port").hasArg().converter(Number).get();
  const options = new Options()
    .addOption(port)
    .addOption("f", "file", true, "The input")
    .addOption(new Option({ longOpt: "size", args: 1, converter: BigInt }));
  const line = new DefaultParser().parse(options, args);
  const values = {
    byOption: line.getParsedOptionValue(port),
    byName: line.getParsedOptionValue("p", 80),
    lazily: line.getParsedOptionValue("port", () => 80),
    perhaps: line.getParsedOptionValue("port", maybe),
    all: line.getParsedOptionValues("size"),
    file: line.getParsedOptionValue("file"),
    unknown: line.getParsedOptionValue(name),
    text: line.getOptionValue("p", "80"),
  };
  assertType<
    IsExact<typeof values, {
      byOption: number | null;
      byName: number;
      lazily: number;
      perhaps: number | null;
      all: bigint[] | null;
      file: string | null;
      unknown: unknown;
      text: string;
    }>
  >(true);
  // @ts-expect-error: the type of an option's value is fixed
  port.setConverter(BigInt);
  new HelpFormatter().printHelp("app", null, options, "footer", true);
  new DefaultParser().parse(options, args, parseProperties(""), true);
  return line;
}

export function properties(maybe: string | undefined): ReadonlyMap<string, PropertyValue> {
  const config = new ExtendedProperties();
  const values = [
    config.getInt("a"),
    config.getInt("a", null),
    config.getLong("a", 1n),
    config.getString("a", "b"),
    config.getString("a", maybe),
  ] as const;
  assertType<
    IsExact<typeof values, readonly [number, number | null, bigint, string, string | null]>
  >(true);
  return config;
}

interface Order {
  total: number;
}

export async function chains(catalog: Catalog<Order>, audit: Filter<Order>): Promise<boolean> {
  const chain = new ChainBase<Order>([audit, new LookupCommand<Order>()])
    .addCommand((order) => order.total === 0)
    .addCommand(async () => {
      await Promise.resolve();
    });
  // @ts-expect-error: the context has a type
  chain.execute({ sum: 1 });
  // @ts-expect-error: and so has that of a command
  chain.addCommand((user: { name: string }) => user.name === "");
  // @ts-expect-error: a class must be a command
  new ConfigParser({ classes: { Date } });
  return execute(chain, { total: 1 }) || await executeAsync(catalog.getCommand("a")!, { total: 1 });
}

export async function discovery(path: string): Promise<void> {
  const clock = new SPInterface<Date>("Clock");
  const discover = new DiscoverClass({ loader: (name) => import(`${path}/${name}`) });
  const found = [
    await discover.newInstanceAsync(clock, parseProperties(""), "a"),
    new DiscoverSingleton({ loader: { Date } }).find<Date>("Clock", Date),
    ...Service.providers(clock, { loader: { Date } }),
  ];
  assertType<IsExact<typeof found, Date[]>>(true);
  const untyped = discover.newInstance("Clock");
  assertType<IsExact<typeof untyped, unknown>>(true);
  // @ts-expect-error: the default must implement the service
  discover.find(clock, Map);
}
