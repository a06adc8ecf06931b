import { from, type Row } from "../row.ts";

export default [
  [from("DefaultParser, Options", "/extras/cli"), 8200],
  [from("DefaultParser, HelpFormatter, Options", "/extras/cli"), 10200],
  [from("parseProperties", "/extras/properties"), 1900],
  [from("ExtendedProperties", "/extras/properties"), 5800],
  [from("ResourceBundle", "/extras/properties"), 27500],
  [from("ChainBase", "/extras/chain"), 1300],
  [from("ConfigParser", "/extras/chain/config"), 30000],
  [from("DiscoverClass", "/extras/discovery"), 3000],
] satisfies Row[];
