import { textsIn, valueAt } from "../support/books";
import { near, table } from "../support/cases";
import { calculated, expectedOf, inRow, rowsOf } from "../support/timber";

describe("timber-beams", () => {
  const beams = table("timber-beams.csv");
  const simple = beams.filter(({ support }) => support === "simple");
  const cantilevers = beams.filter(({ support }) => support === "cantilever");
  const results = (book) => rowsOf(book, "actions", "checks");

  test("the example, with the house's cantilevers typed in, gives every figure", async () => {
    const typed = cantilevers.map((each, index) => {
      const [b, h, span, MEd, VEd] = ["b", "h", "span from limits", "MEd", "VEd"].map((key) => Number(each[key]));
      const { member: name, material, support, duration } = each;
      return inRow("members", 15 + index, {
        name,
        material,
        support,
        duration,
        b,
        h,
        span,
        MEd,
        VEd,
        lef: "braced",
        wG: 0,
        wQ: 0,
      });
    });
    const book = await calculated("timber-beams", Object.assign({}, ...typed), { members: 22 });
    const same = (...keys) => Object.fromEntries(keys.map((key) => [key, key]));
    const fromLoads = {
      ...same("qd", "MEd", "VEd", "bending", "shear", "wG", "wQ", "wfin"),
      Uinst: "winst ratio",
      Ufin: "wfin ratio",
    };
    expect(results(book)).toMatchObject([
      ...table("timber-joists.csv").map((each) => ({ name: each.member, Check: "OK", ...expectedOf(each, fromLoads) })),
      ...[...simple, ...cantilevers].map((each) => ({
        name: each.member,
        Check: "OK",
        ...expectedOf(each, same("bending", "shear", "winst", "wfin")),
      })),
      { name: "", Check: "" },
    ]);
    expect(valueAt(book, "beamsVerdict")).toBe("OK in all 21 members. Worst: Beam 21 at 75 %");
    expect(textsIn(book)).toContain("IT2008. Superseded: choose IT for new work");
  });

  test("annex EN, a cantilever, permanent load that governs, kh and shear deformation", async () => {
    const row = {
      b: 45,
      h: 120,
      support: "cantilever",
      span: 1.2,
      width: 0.6,
      g1: 1,
      g2: 2,
      q: 0.4,
      duration: "short",
    };
    const basis = { Annex: "EN", ServiceClass: 2, CC: "CC3", UseKh: true, BendingOnly: false };
    const book = await calculated("timber-beams", { ...basis, ...inRow("members", 0, row) }, { members: 1 });
    const qd = 0.6 * 1.1 * 1.35 * 3;
    const perLoad = 1200 ** 4 / 8 / (11000 * 6.48e6) + (0.6 * 1200 ** 2) / (690 * 5400);
    expect(results(book)[0]).toMatchObject({
      qd: near(qd),
      kmod: 0.6,
      VEd: near(1.2 * qd),
      bending: near((0.72e6 * qd) / 108000 / (1.25 ** 0.2 * ((0.6 * 24) / 1.3))),
      Uinst: near((2.04 * perLoad) / 8),
      Ufin: near(((1.8 * 1.8 + 0.24 * 1.24) * perLoad) / 9.6),
      Check: "FAILS",
    });
    expect(textsIn(book).join()).not.toContain("Superseded");
  });

  test("a row that lacks an input is the worst, and leaves the other rows their checks", async () => {
    const inputs = {
      ...inRow("members", 1, { MEd: 2 }),
      ...inRow("members", 2, { g2: null }),
      ...inRow("members", 3, { b: -1 }),
      ...inRow("members", 4, { lef: null }),
    };
    const book = await calculated("timber-beams", inputs, { members: 5 });
    expect(results(book).map(({ Check }) => Check)).toEqual([
      "OK",
      "INPUT MISSING",
      "INPUT MISSING",
      "INPUT WRONG",
      "INPUT MISSING",
    ]);
    expect(["beamsVerdict", "worst.name", "beamsInputs"].map((key) => valueAt(book, key))).toEqual([
      "NOT OK, input",
      "Floor 21",
      expect.stringMatching(/row 2: .*together with MEd/),
    ]);
  });

  test("a blank load factor fails every row", async () => {
    const book = await calculated(
      "timber-beams",
      { gammaQ: null, ...inRow("members", 1, { b: null }) },
      { members: 3 },
    );
    expect(results(book).map(({ Check }) => Check)).toEqual(["NOT OK, input", "INPUT MISSING", "NOT OK, input"]);
  });
});

describe("timber-studs", () => {
  test("the example gives every stud, and two fail in bearing", async () => {
    const book = await calculated("timber-studs");
    const rows = rowsOf(book, "checks").filter(({ name }) => name);
    expect(rows).toMatchObject([
      ...table("timber-studs.csv").map((each) =>
        expectedOf(each, { kcy: "kc", stability: "stability", bearing: "bearing" }),
      ),
      { name: "Column 1", stability: near(0.04056818074930299), bearing: "", Check: "OK" },
    ]);
    expect(rows.filter(({ Check }) => Check !== "OK").map(({ name, Check }) => [name, Check])).toEqual([
      ["Wall 10 internal", "FAILS"],
      ["Wall 24 internal", "FAILS"],
    ]);
    expect(valueAt(book, "studsVerdict")).toBe("NOT OK in 2 of 83 rows. Worst: Wall 10 internal at 138 %");
    expect(textsIn(book).join()).toContain("Two rows of the example fail");
  });

  test("wind pressure gives the moment, and half of what a check needs is missing input", async () => {
    const inputs = {
      ...inRow("studs", 0, { My: null, p: '=1.5*WIND.NTC(7.6,4,556,"IV",1,1,1,"IT2008")', spacing: 0.6 }),
      ...inRow("studs", 1, { My: null, p: 1 }),
      ...inRow("studs", 2, { l1: null }),
    };
    const book = await calculated("timber-studs", inputs, { studs: 3 });
    expect(rowsOf(book, "checks")).toMatchObject([
      { MyUsed: near((1.5 * 0.8661061983919693 * 0.6 * 2.66 ** 2) / 8), Check: "OK" },
      { Check: "INPUT MISSING" },
      { Check: "INPUT MISSING" },
    ]);
    expect(textsIn(book).join()).not.toContain("Two rows of the example fail");
  });
});
