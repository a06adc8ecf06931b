import { DefaultParser, Options } from "@commons-ts/lang/extras/cli";
import { parseArgs } from "node:util";
import { workload } from "../workload.ts";

const commandLines = Array.from(
  { length: 64 },
  (_, i) => ["-v", `--port=${8000 + i}`, "-f", "a.txt", "--dry-run", "in", "out"],
);

export default [
  workload({
    name: "define four options and parse a command line",
    inputs: commandLines,
    contenders: {
      ours(args) {
        const options = new Options()
          .addOption("v", "verbose", false, null)
          .addOption("p", "port", true, null)
          .addOption("f", "file", true, null)
          .addOption(null, "dry-run", false, null);
        return new DefaultParser().parse(options, args).getOptionValue("port");
      },
      "util.parseArgs": (args) =>
        parseArgs({
          args,
          allowPositionals: true,
          options: {
            verbose: { type: "boolean", short: "v" },
            port: { type: "string", short: "p" },
            file: { type: "string", short: "f" },
            "dry-run": { type: "boolean" },
          },
        }).values.port,
    },
  }),
];
