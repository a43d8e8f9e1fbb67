import { shortNumber } from "../../functions/steps/numbers";
import type { Value } from "../../sheet/model/book";
import { addressFrom, type Spot } from "../cells/grid";
import { outcome, said } from "./of-cells";
import { kinds } from "./scale";

const twinsText = (spot: Spot, twins: readonly Spot[]): string =>
  twins
    .slice(0, 2)
    .map((each) => addressFrom(spot, each))
    .join(" and ");

/** The evidence on a formula that needs no knowledge of what it calculates, or no label. */
// prettier-ignore
export const ofFormula = kinds({
  unitsDiffer: ["sign", (clash: string) => clash],
  unitsMayDiffer: ["hint", (clash: string) => clash],
  againstImplied: ["hint", (spot: Spot, cell: Spot, unit: string, by: readonly Spot[], clash: string) =>
    `${addressFrom(spot, cell)} has no unit, and ${twinsText(spot, by)} ${by.length > 1 ? "take" : "takes"} it for ${unit}. ${clash}`],
  numberCarries: ["doubt", (value: number) => `The ${shortNumber(value)} in it may carry a unit`],
  strip: ["doubt", "It may be meant for a strip one metre or one foot wide"],
  unitBySymbol: ["doubt", "We took a unit from a symbol, where the sheet states none"],
  empirical: ["doubt", "It may be an empirical formula"],
  unitsByChoice: ["denial", "A choice between its branches may be one between units"],
  nothingMends: ["denial", "That may explain it, and no idle cell would mend it"],
  sameCause: ["denial", (spot: Spot, first: Spot) => `It has its cause in common with ${addressFrom(spot, first)}`],
  wouldFit: ["support", (formula: string) => `If the labels are right, one edit that would make the units fit is ${formula}`],

  unlikeLabel: ["sign", (text: string, expected: number, found: Value) => `Its label says “${text}”, which gives ${said(expected)}, not ${said(found)}`],
  unlikeRemark: ["hint", (text: string, expected: number, found: Value) => `“${text}” beside it gives ${said(expected)}, not ${said(found)}`],
  wouldAgree: ["support", (formula: string) => `They would agree with ${formula}`],

  nearForm: ["sign", (form: string, difference: string) => `Its formula is nearly ${form}, but ${difference}`],
  looseForm: ["hint", (form: string, difference: string) => `Its formula looks like ${form}, but ${difference}`],
  otherCode: ["excuse", "The sheet names another code or annex, whose constant may differ"],
  unitsFit: ["denial", "Its units fit as it is, and would not if it were changed"],
  byDesign: ["denial", "Other formulas of the workbook differ from it in the same way"],

  outvoted: ["sign", (spot: Spot, twins: readonly Spot[], formula: string, expected: Value) =>
    `Its formula ${spot.cell.formula} differs from its twins ${twinsText(spot, twins)}, which agree. Like them it would be ${formula}${outcome(spot, expected)}`],
  unlikeTwin: ["hint", (spot: Spot, twins: readonly Spot[], formula: string, expected: Value) =>
    `Its formula ${spot.cell.formula} differs from its twin ${twinsText(spot, twins)}. Like that it would be ${formula}${outcome(spot, expected)}`],
  otherCase: ["denial", "Its twin is more likely another case"],
  againstHabit: ["hint", (spot: Spot, own: string, usual: string, others: readonly Spot[], expected: Value) =>
    `Its formula has ${own} where ${twinsText(spot, others)} ${others.length > 1 ? "have" : "has"} ${usual} with the same cells${outcome(spot, expected)}`],
  againstUnit: ["hint", (spot: Spot, own: string, usual: string, others: readonly Spot[], expected: Value) =>
    `Its formula has ${own} where ${twinsText(spot, others)} have ${usual} with a value in the same unit${outcome(spot, expected)}`],
  lacksCompany: ["hint", (spot: Spot, lacking: Spot, shared: readonly Spot[], others: readonly Spot[]) =>
    `Its formula ${spot.cell.formula} lacks ${addressFrom(spot, lacking)}, which goes with ${twinsText(spot, shared)} in every other formula, such as ${twinsText(spot, others)}`],
  otherCompany: ["hint", (spot: Spot, own: number, usual: number, shared: readonly Spot[], others: readonly Spot[]) =>
    `Its formula ${spot.cell.formula} has ${shortNumber(own)}, but ${shortNumber(usual)} goes with ${twinsText(spot, shared)} in every other formula, such as ${twinsText(spot, others)}`],
  takesInstead: ["support", (spot: Spot, cell: Spot) => `It takes ${addressFrom(spot, cell)}, next to that`],
  restAgrees: ["support", "They have its other factors in common"],
  leavesRow: ["support", "Its twin takes the cell of its own row"],
  oddNumber: ["support", (own: number, usual: number) => `${shortNumber(usual)} is a usual number, and ${shortNumber(own)} is not`],
  everywhereElse: ["support", (count: number) => `All ${count} other places agree`],
  onlyHere: ["support", (value: number) => `No other formula has ${shortNumber(value)}`],
  twinsVary: ["denial", "Its twins differ among themselves in the same place"],

  cancels: ["sign", (spot: Spot, cell: Spot) => `Its formula ${spot.cell.formula} has ${addressFrom(spot, cell)} twice, so that it cancels out`],
  bareNumber: ["hint", (spot: Spot) => `Its formula ${spot.cell.formula} is a bare number`],
  bareTerm: ["hint", (spot: Spot, value: number) => `Its formula ${spot.cell.formula} has a bare ${shortNumber(value)} among terms with a unit`],
  addsItself: ["sign", (spot: Spot, cell: Spot) => `Its formula ${spot.cell.formula} adds ${addressFrom(spot, cell)} to itself`],
  takesNeighbour: ["support", (spot: Spot, taken: Spot, idle: Spot, name: string) =>
    `Its formula takes ${addressFrom(spot, taken)}, while no formula takes ${name} in ${addressFrom(spot, idle)}, next to it`],
  takesTwice: ["hint", (spot: Spot, cell: Spot) => `Its formula ${spot.cell.formula} takes ${addressFrom(spot, cell)} twice`],
  repeats: ["support", (spot: Spot, cell: Spot) => `It takes ${addressFrom(spot, cell)} twice, where its twin takes two cells`],
  takesLater: ["hint", (spot: Spot, cell: Spot) => `Its formula takes ${addressFrom(spot, cell)}, which comes after it, and otherwise only what comes before`],
  squaresOtherwise: ["support", (spot: Spot, above: Spot) => `Other squares are written as powers, and ${addressFrom(spot, above)} has the same unit`],
  straddles: ["sign", (spot: Spot, cells: readonly Spot[]) => `Each of its other terms takes the cells of one row, but one takes ${twinsText(spot, cells)}`],
  outOfLine: ["hint", (spot: Spot, cell: Spot) => `Its formula takes ${addressFrom(spot, cell)}, and otherwise only cells of its own row`],
  leftIdle: ["support", (spot: Spot, idle: Spot) => `No formula takes ${addressFrom(spot, idle)}`],
});
