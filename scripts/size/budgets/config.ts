import { from, type Row } from "../row.ts";

export default [
  [from("DefaultParser, Options", "/extras/cli"), 7500],
  [from("DefaultParser, HelpFormatter, Options", "/extras/cli"), 9500],
  [from("parseProperties", "/extras/properties"), 1500],
  [from("ExtendedProperties", "/extras/properties"), 5400],
  [from("ResourceBundle", "/extras/properties"), 26000],
  [from("ChainBase", "/extras/chain"), 1300],
  [from("ConfigParser", "/extras/chain/config"), 23000],
  [from("DiscoverClass", "/extras/discovery"), 2700],
] satisfies Row[];
