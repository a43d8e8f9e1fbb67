import { evaluate, parseFormula } from "../../src/expr/evaluate";
import { NotEvaluated, simplified } from "../../src/expr/values";
import { bookScope } from "../../src/working/scope";
import { bookOf } from "../support/books";
import { near } from "../support/cases";

const book = bookOf(
  { A1: 2, A2: "text", A3: 5, A4: true, B1: "a", B2: "b", B3: "c", C1: { error: "#DIV/0!" }, D1: "1,5" },
  [
    { name: "twice", formula: "=Sheet1!$A$1*2" },
    { name: "loop", formula: "=loop+1" },
  ],
);
const result = (formula) => simplified(evaluate(parseFormula(formula), bookScope(book, "Sheet1")));

test.each([
  ["=-2^2", 4],
  ["=2^3^2", 64],
  ["=1-A1^2", -3],
  ["=50%*A3", 2.5],
  ["=twice+Z9", 4],
  ["=SUM(A1:A4)", 7],
  ["=SUM(A:A,TRUE)", 8],
  ["=MAX(Z1:Z3)", 0],
  ["=AVERAGE(A1:A5)", 3.5],
  ['=A1&"x"&A4', "2xTRUE"],
  ['="EN"="en"', true],
  ['=Z9=""', true],
  ['=1<"0"', true],
  ["=0.1+0.2=0.3", true],
  ["=IF(A1>1,7,UNKNOWN())", 7],
  ["=IF(A1>9,7)", false],
  ["=IFERROR(C1,3)", 3],
  ["=IFNA(C1,3)", { error: "#DIV/0!" }],
  ["=SQRT(-1)", { error: "#NUM!" }],
  ["=A2*2", { error: "#VALUE!" }],
  ["=1/Z9", { error: "#DIV/0!" }],
  ["=ROUND(1.005,2)", 1.01],
  ["=ROUND(-2.5,0)", -3],
  ["=ROUNDUP(0.1*3,1)", 0.3],
  ["=MOD(-3,2)", 1],
  ["=LOG(8,2)", 3],
  ["=ATAN2(0,1)", Math.PI / 2],
  ['=SUMPRODUCT((B1:B3<>"b")*{1;10;100})', 101],
  ['=INDEX(A1:A3,MATCH("C",B1:B3,0))', 5],
  ["=VLOOKUP(5,A1:B3,2,FALSE)", "c"],
  ["=LET(x,A1,y,x*3,x+y)", 8],
  [
    "={1,2}*{10;20}",
    [
      [10, 20],
      [20, 40],
    ],
  ],
])("%s", (formula, expected) => expect(result(formula)).toEqual(near(expected)));

test.each(["=OFFSET(A1,1,1)", "=nothing+1", "=loop", "=Other!A1", "=MATCH(3,A1:A3)", "=D1*2", "=A1#", "=[1]Sheet1!A1"])(
  "%s is not evaluated, and not guessed",
  (formula) => {
    expect(() => result(formula)).toThrow(NotEvaluated);
  },
);

test.each(["=1+", '="open', `=${"(".repeat(4000)}1`, `=${"1+".repeat(5000)}1`])(
  "a malformed or overlong formula is a syntax error (%#)",
  (formula) => {
    expect(() => parseFormula(formula)).toThrow(SyntaxError);
  },
);
