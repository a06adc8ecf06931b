import { from, type Row } from "../row.ts";

export default [
  [from("DefaultParser, Options", "/extras/cli"), 99999],
  [from("DefaultParser, HelpFormatter, Options", "/extras/cli"), 99999],
  [from("parseProperties", "/extras/properties"), 99999],
  [from("ExtendedProperties", "/extras/properties"), 99999],
  [from("ResourceBundle", "/extras/properties"), 99999],
  [from("ChainBase", "/extras/chain"), 99999],
  [from("ConfigParser", "/extras/chain/config"), 99999],
  [from("DiscoverClass", "/extras/discovery"), 99999],
] satisfies Row[];
