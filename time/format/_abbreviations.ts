/**
 * The English zone abbreviations that Java prints, most of which `Intl` lacks.
 *
 * @module
 */

/** The short names that a group of zones shares. Without names, Java prints the offsets. */
export interface Abbreviations {
  /** Matches the English long names and the id of the zones in the group. */
  readonly zones: RegExp;
  /** The standard and the daylight name. */
  readonly names: string[];
  /** The offsets, in minutes, that the two names stand for in a parsed text. */
  readonly offsets: number[];
}

/**
 * Rows of: zones, standard name, daylight name, and their offsets in hours. The first row that
 * fits a zone names it, and the first row with offsets decides what a shared name means. `T5` to
 * `T8P` fit `EST5EDT` and its like, for which some hosts have no names.
 */
const TABLE = "n Central S,ACST,ACDT,9.5,9.5;n Eastern,AEST,AEDT,10,11;" +
  "Australian W,AWST,AWDT,8,8;Alaska,AKST,AKDT,-9,-8;Atlantic S,AST,ADT,-4,-3;" +
  "Central S|T6,CST,CDT,-6,-5;Eastern S|T5,EST,EDT,-5,-4;Mountain|Mexican|T7,MST,MDT,-7,-6;" +
  "Pacific S|T8P,PST,PDT,-8,-7;Newf,NST,NDT,-3.5,-2.5;Aleutian D,HAST,HADT,-10,-9;" +
  "Hawaii,HST,HDT,-10,-10;New Z,NZST,NZDT,12,13;Israel,IST,IDT,2,3;Japan,JST,JDT,9,9;" +
  "Hong,HKT,HKST,8,8;Pakis,PKT,PKST,5,5;Central E,CET,CEST,1,2;Eastern E|Famag,EET,EEST,2,3;" +
  "Western E,WET,WEST,0,1;British S|Guern|Jersey|Isle_,GMT,BST,0,1;Irish,GMT,IST;Greenwich,GMT;" +
  "Coord,UTC,,0;Central A,CAT,,2;East A,EAT,,3;South A,SAST,,2;West A,WAT,,1;Chamorro,ChST,,10;" +
  "Korea,KST,,9;Moscow|Kirov|Volgo,MSK,,3;Pago|Midway|n Samoa|/Samoa,SST,,-11;Western I,WIB,,7;" +
  "Central I,WITA,,8;Eastern I,WIT,,9;China|Cuba|Tai[pw],CST,CDT;Philip,PST,PDT;India S,IST;" +
  "Yukon,MST;Casab|Aaiun,,,0,1;Cook,,,-10,-9.5;Brunei|Malay|Singa,,,8,8.33";

let rows: Abbreviations[] | undefined;

/** Returns every group, in order of precedence. */
export function allAbbreviations(): Abbreviations[] {
  return rows ??= TABLE.split(";").map((row) => {
    const [zones, standard, daylight, ...offsets] = row.split(",");
    return {
      zones: new RegExp(zones),
      names: [standard, daylight || standard],
      offsets: offsets.map((hours) => Math.round(+hours * 60)),
    };
  });
}
