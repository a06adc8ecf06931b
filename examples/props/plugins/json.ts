import type { Catalog } from "@commons-ts/lang/extras/chain";
import type { Plugin } from "../../props.ts";
import type { Job } from "../commands.ts";

/** Adds the command `json`. */
export default class JsonPlugin implements Plugin {
  addCommands(catalog: Catalog<Job>): void {
    catalog.addCommand("json", ({ properties }) => {
      console.log(JSON.stringify(Object.fromEntries(properties), null, 2));
    });
  }
}
