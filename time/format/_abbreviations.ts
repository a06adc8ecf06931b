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
 * Rows of: zones, standard name, daylight name, standard offset, daylight offset. The first row that
 * fits a zone names it, and the first row with offsets decides what a shared name means.
 */
const TABLE = "n Central S,ACST,ACDT,570,570;n Eastern,AEST,AEDT,600,660;" +
  "Australian W,AWST,AWDT,480,480;Alaska,AKST,AKDT,-540,-480;Atlantic S,AST,ADT,-240,-180;" +
  "Central S,CST,CDT,-360,-300;Eastern S,EST,EDT,-300,-240;" +
  "Mountain|Mexican,MST,MDT,-420,-360;Pacific S,PST,PDT,-480,-420;Newf,NST,NDT,-210,-150;" +
  "Aleutian D,HAST,HADT,-600,-540;Hawaii,HST,HDT,-600,-600;New Z,NZST,NZDT,720,780;" +
  "Israel,IST,IDT,120,180;Japan,JST,JDT,540,540;Hong,HKT,HKST,480,480;Pakis,PKT,PKST,300,300;" +
  "Central E,CET,CEST,60,120;Eastern E|Famag,EET,EEST,120,180;Western E,WET,WEST,0,60;" +
  "British S|Guern|Jersey|Isle_,GMT,BST,0,60;Irish,GMT,IST;Greenwich,GMT;Coord,UTC,,0;" +
  "Central A,CAT,,120;East A,EAT,,180;South A,SAST,,120;West A,WAT,,60;Chamorro,ChST,,600;" +
  "Korea,KST,,540;Moscow|Kirov|Volgo,MSK,,180;Pago|Midway|n Samoa|US/Samoa|c/Samoa,SST,,-660;" +
  "Western I,WIB,,420;Central I,WITA,,480;Eastern I,WIT,,540;" +
  "China|Cuba|Tai[pw],CST,CDT;Philip,PST,PDT;India S,IST;Yukon,MST;" +
  "Casab|Aaiun,,,0,60;Cook,,,-600,-570;Brunei|Malay|Singa,,,480,500";

let rows: Abbreviations[] | undefined;

/** Returns every group, in order of precedence. */
export function allAbbreviations(): Abbreviations[] {
  return rows ??= TABLE.split(";").map((row) => {
    const [zones, standard, daylight, ...offsets] = row.split(",");
    return {
      zones: new RegExp(zones),
      names: [standard, daylight || standard],
      offsets: offsets.map(Number),
    };
  });
}
