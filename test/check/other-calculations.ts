// Sound calculations that Loadpath does not have, or has only in part, in which its symbols mean other things.
// A line is description | symbol | value, or a formula over the symbols above in braces | unit.

export const OTHER_CALCULATIONS: Record<string, string> = {
  "Beam in bending": `
    Width | b | 300 | mm
    Height | h | 600 | mm
    Cover | c | 35 | mm
    Bar diameter | Ø | 20 | mm
    Span | L | 7.2 | m
    Effective depth | d | {h}-{c}-{Ø}/2-8 | mm
    Concrete strength | fck | 30 | MPa
    Long-term factor | αcc | 0.85 |
    Partial factor | γc | 1.5 |
    Design strength | fcd | {αcc}*{fck}/{γc} | MPa
    Yield strength | fyk | 500 | MPa
    Design yield strength | fyd | {fyk}/1.15 | MPa
    Dead load | gk | 22 | kN/m
    Live load | qk | 15 | kN/m
    Design load | qd | 1.35*{gk}+1.5*{qk} | kN/m
    Design moment | MEd | {qd}*{L}^2/8 | kNm
    Design shear | VEd | {qd}*{L}/2 | kN
    Relative moment | μ | {MEd}*1E6/({b}*{d}^2*{fcd}) |
    Relative depth | β | 1-SQRT(1-2*{μ}) |
    Mechanical ratio | ω | {β} |
    Stress block | λ | 0.8 |
    Stress block | η | 1 |
    Neutral axis | x | {β}*{d}/{λ} | mm
    Lever arm | z | {d}*(1-{β}/2) | mm
    Steel area | As | {MEd}*1E6/({z}*{fyd}) | mm²
    Number of bars | n | 6 |
    Steel strain | ε | 0.0035*({d}-{x})/{x} |
    Steel ratio | ρ | {As}/({b}*{d}) |
    Area | A | {b}*{h} | mm²
    Inertia | I | {b}*{h}^3/12 | mm⁴`,
  "Crack width": `
    Cylinder strength | fck | 35 | MPa
    Tensile strength | fctm | 3.2 | MPa
    Modulus | Ecm | 34 | GPa
    Steel modulus | Es | 200 | GPa
    Modular ratio | αe | {Es}/{Ecm} |
    Bar | φ | 16 | mm
    Cover | c | 40 | mm
    Spacing | s | 150 | mm
    Thickness | h | 300 | mm
    Effective depth | d | {h}-{c}-{φ}/2 | mm
    Eccentricity | e | 120 | mm
    Yield strength | fyk | 500 | MPa
    Steel area | As | 1000/{s}*PI()*{φ}^2/4 | mm²
    Steel stress | σs | 260 | MPa
    Strain | ε | 0.6*{σs}/({Es}*1000) |
    Bond | k1 | 0.8 |
    Distribution | k2 | 0.5 |
    Size | k | 1 |
    Stress distribution | kc | 0.4 |
    Duration | kt | 0.4 |
    Effective ratio | ρp,eff | {As}/(1000*85) |
    Crack spacing | sr,max | 3.4*{c}+0.425*{k1}*{k2}*{φ}/{ρp,eff} | mm
    Crack width | wk | {sr,max}*{ε} | mm`,
  "Steel column": `
    Yield strength | fyk | 355 | MPa
    Partial factor | γM0 | 1.05 |
    Design strength | fyd | {fyk}/{γM0} | MPa
    Modulus | E | 210000 | MPa
    Depth | h | 200 | mm
    Width | b | 200 | mm
    Flange | t | 15 | mm
    Area | A | 7810 | mm²
    Inertia | Iy | 56960000 | mm⁴
    Section modulus | Wy | 570000 | mm³
    Radius of gyration | i | SQRT({Iy}/{A}) | mm
    Material factor | ε | SQRT(235/{fyk}) |
    Length | L | 4.5 | m
    Length factor | β | 0.7 |
    Buckling length | Lcr | {β}*{L} | m
    Slenderness | λ | 1000*{Lcr}/{i} |
    Relative slenderness | λrel | {λ}/(93.9*{ε}) |
    Imperfection factor | α | 0.34 |
    Auxiliary value | Φ | 0.5*(1+{α}*({λrel}-0.2)+{λrel}^2) |
    Reduction factor | χ | 1/({Φ}+SQRT({Φ}^2-{λrel}^2)) |
    Resistance | NRd | {χ}*{A}*{fyd}/1000 | kN
    Load | NEd | 1500 | kN
    Utilisation | U | {NEd}/{NRd} |`,
  Bolts: `
    Diameter | d | 20 | mm
    Stress area | As | 245 | mm²
    Number of bolts | n | 4 |
    Edge distance | e | 40 | mm
    Ultimate strength | fub | 800 | MPa
    Plate strength | fu | 510 | MPa
    Plate yield strength | fyd | 355 | MPa
    Grout strength | fcd | 20 | MPa
    Plate thickness | t | 12 | mm
    Factor | αv | 0.6 |
    Partial factor | γM2 | 1.25 |
    Shear resistance | Fv,Rd | {αv}*{fub}*{As}/{γM2}/1000 | kN
    Tension resistance | Ft,Rd | 0.9*{fub}*{As}/{γM2}/1000 | kN
    Bearing resistance | Fb,Rd | 2.5*0.6*{fu}*{d}*{t}/{γM2}/1000 | kN`,
  "Concrete column": `
    Width | b | 400 | mm
    Depth | h | 400 | mm
    Height | l | 3.6 | m
    Flexibility | k1 | 0.1 |
    Flexibility | k2 | 0.4 |
    Effective length | l0 | 0.5*{l}*SQRT((1+{k1}/(0.45+{k1}))*(1+{k2}/(0.45+{k2}))) | m
    Radius of gyration | i | {h}/SQRT(12) | mm
    Slenderness | λ | 1000*{l0}/{i} |
    Concrete | fck | 30 | MPa
    Design strength | fcd | {fck}/1.5 | MPa
    Steel | fyd | 435 | MPa
    Load | NEd | 2100 | kN
    Area | Ac | {b}*{h} | mm²
    Bars | As | 2513 | mm²
    Relative force | n | 1000*{NEd}/({Ac}*{fcd}) |
    Mechanical ratio | ω | {As}*{fyd}/({Ac}*{fcd}) |
    Creep | φef | 1.5 |
    Factor | A | 0.7 |
    Factor | B | 1.1 |
    Factor | C | 0.7 |
    Limit | λlim | 20*{A}*{B}*{C}/SQRT({n}) |
    Imperfection | ei | 1000*{l0}/400 | mm
    Least eccentricity | e0 | 20 | mm
    Curvature factor | Kr | (1+{ω}-{n})/(1+{ω}-0.4) |`,
  "Pad footing": `
    Length | L | 2.4 | m
    Width | B | 2 | m
    Thickness | h | 0.6 | m
    Depth | z | 1.2 | m
    Column | c | 0.4 | m
    Effective depth | d | 0.54 | m
    Unit weight | γ | 18 | kN/m³
    Friction angle | φ | 32 | °
    Permanent load | G | 800 | kN
    Variable load | Q | 350 | kN
    Weight | W | 25*{L}*{B}*{h} | kN
    Design load | N | 1.35*({G}+{W})+1.5*{Q} | kN
    Moment | M | 120 | kNm
    Horizontal force | H | 45 | kN
    Eccentricity | e | ({M}+{H}*{h})/{N} | m
    Effective area | A | {B}*({L}-2*{e}) | m²
    Pressure | q | {N}/{A} | kPa
    Base resistance | qb | 450 | kPa
    Passive pressure | qp | 3.25*{γ}*{z} | kPa
    Passive coefficient | Kp | 3.25 |
    Friction | μ | 0.45 |
    Settlement | s | 14 | mm`,
  "Beam in shear": `
    Web | bw | 300 | mm
    Height | h | 550 | mm
    Effective depth | d | 500 | mm
    Concrete | fck | 30 | MPa
    Design strength | fcd | 0.85*{fck}/1.5 | MPa
    Links | fyd | 435 | MPa
    Bars | Asl | 1257 | mm²
    Size factor | k | 1+SQRT(200/{d}) |
    Steel ratio | ρl | {Asl}/({bw}*{d}) |
    Factor | CRd,c | 0.12 |
    Axial stress | σcp | 0 | MPa
    Least strength | vmin | 0.035*{k}^1.5*SQRT({fck}) | MPa
    Stress | vRd,c | {CRd,c}*{k}*(100*{ρl}*{fck})^(1/3) | MPa
    Resistance | VRd,c | {vRd,c}*{bw}*{d}/1000 | kN
    Lever arm | z | 0.9*{d} | mm
    Strut | θ | 30 | °
    Link diameter | Ø | 10 | mm
    Link area | Asw | 157 | mm²
    Spacing | s | 200 | mm
    Reduction | ν | 0.6*(1-{fck}/250) |
    Links | VRd,s | {Asw}/{s}*{z}*{fyd}/TAN(RADIANS({θ}))/1000 | kN
    Struts | VRd,max | {bw}*{z}*{ν}*{fcd}*SIN(RADIANS({θ}))*COS(RADIANS({θ}))/1000 | kN`,
  "Masonry wall": `
    Unit strength | fb | 15 | MPa
    Mortar | fm | 5 | MPa
    Constant | K | 0.5 |
    Characteristic compressive strength | fk | {K}*{fb}^0.7*{fm}^0.3 | MPa
    Partial factor | γM | 1.8 |
    Design compressive strength | fd | {fk}/{γM} | MPa
    Height | h | 2.7 | m
    Thickness | t | 200 | mm
    Length | l | 4 | m
    Restraint | ρ | 0.75 |
    Slenderness | λ | 1000*{ρ}*{h}/{t} |
    Eccentricity | ei | 15 | mm
    Reduction | Φ | 1-2*{ei}/{t} |
    Modulus | E | 1000*{fk} | MPa
    Shear modulus | G | 0.4*{E} | MPa
    Resistance | NRd | {Φ}*{t}*{fd} | kN/m`,
  "Timber joist": `
    Width | b | 48 | mm
    Depth | h | 123 | mm
    Span | L | 2.4 | m
    Spacing | s | 0.6 | m
    Dead load | gk | 0.5 | kN/m²
    Live load | qk | 2 | kN/m²
    Line load | q | (1.15*{gk}+1.5*{qk})*{s} | kN/m
    Moment | Md | {q}*{L}^2/8 | kNm
    Shear | Vd | {q}*{L}/2 | kN
    Section modulus | W | {b}*{h}^2/6000 | cm³
    Inertia | I | {b}*{h}^3/120000 | cm⁴
    Bending strength | fm,k | 24 | MPa
    Shear strength | fv,k | 4 | MPa
    Modification factor | kmod | 0.8 |
    Partial factor | γM | 1.3 |
    Depth factor | kh | (150/{h})^0.2 |
    System factor | ksys | 1.1 |
    Design strength | fm,d | {kmod}*{kh}*{ksys}*{fm,k}/{γM} | MPa
    Design shear strength | fv,d | {kmod}*{fv,k}/{γM} | MPa
    Stress | σm,d | 1000*{Md}/{W} | MPa
    Shear stress | τd | 1500*{Vd}/({b}*{h}) | MPa
    Utilisation | U | {σm,d}/{fm,d} |`,
  "Wind with further factors": `
    Fundamental velocity | vb,0 | 26 | m/s
    Direction | cdir | 0.9 |
    Season | cseason | 1 |
    Probability | cprob | 1.04 |
    Basic velocity | vb | {vb,0}*{cdir}*{cseason}*{cprob} | m/s
    Height | z | 7 | m
    Roughness length | z0 | 1 | m
    Least height | zmin | 10 | m
    Orography | c0 | 1 |
    Turbulence factor | kI | 0.854 |
    Air | ρ | 1.225 | kg/m³
    Terrain factor | kr | 0.19*({z0}/0.05)^0.07 |
    Roughness | cr | {kr}*LN({zmin}/{z0}) |
    Mean velocity | vm | {cr}*{c0}*{vb} | m/s
    Turbulence | Iv | {kI}/({c0}*LN({zmin}/{z0})) |
    Peak pressure | qp | (1+7*{Iv})*0.5*{ρ}*{vm}^2/10 | daN/m²
    Width | b | 20 | m
    Depth | d | 12 | m
    Building height | h | 7 | m
    Zone length | e | MIN({b},2*{h}) | m
    External | cpe | 0.74 |
    Internal | cpi | -0.3 |
    Net pressure | w | {qp}*({cpe}-{cpi}) | daN/m²
    Area | Aref | {b}*{h} | m²
    Force | Fw | {w}*{Aref}/100 | kN`,
  "Spectrum in m/s²": `
    Reference acceleration | agR | 1.6 | m/s²
    Importance | γI | 1.2 |
    Ground acceleration | ag | {agR}*{γI} | m/s²
    Soil factor | S | 1.2 |
    Corner | TB | 0.15 | s
    Corner | TC | 0.5 | s
    Corner | TD | 2 | s
    Behaviour factor | q | 3 |
    Lower bound | β | 0.2 |
    Height | H | 21 | m
    Coefficient | Ct | 0.075 |
    Period | T1 | {Ct}*{H}^0.75 | s
    Design spectrum | Sd | {ag}*{S}*2.5/{q}*{TC}/{T1} | m/s²
    Mass | m | 2400 | t
    Correction | λ | 0.85 |
    Base shear | Fb | {Sd}*{m}*{λ} | kN`,
  "Concrete at an early age and by the second generation": `
    Strength | fck | 50 | MPa
    Mean strength | fcm | {fck}+8 | MPa
    Age | t | 3 |
    Cement | s | 0.25 |
    Growth | βcc | EXP({s}*(1-SQRT(28/{t}))) |
    Mean strength | fcm(t) | {βcc}*{fcm} | MPa
    Tensile strength | fctm(t) | {βcc}*0.3*{fck}^(2/3) | MPa
    Modulus | Ecm(t) | 22*({fcm(t)}/10)^0.3 | GPa
    Brittleness | ηcc | (40/{fck})^(1/3) |
    Duration | ktc | 0.85 |
    Partial factor | γc | 1.5 |
    Design strength | fcd | {ηcc}*{ktc}*{fck}/{γc} | MPa
    Creep | φ | 2.1 |
    Effective modulus | Ec,eff | 37/(1+{φ}) | GPa`,
  "Assessment of an existing frame": `
    Mean strength from cores | fcm | 24 | MPa
    Characteristic strength | fck | 19 | MPa
    Confidence factor | FC | 1.2 |
    Partial factor | γc | 1.5 |
    Design strength | fcd | {fcm}/{FC}/{γc} | MPa
    Yield strength | fyk | 430 | MPa
    Partial factor | γs | 1.15 |
    Design yield strength | fyd | {fyk}/{FC}/{γs} | MPa`,
};

/** One of them as a workbook: with formulas or typed results, and with or without its descriptions. */
export function otherCalculation(name: string, hasFormulas: boolean, hasDescriptions: boolean) {
  const lines = OTHER_CALCULATIONS[name]
    .trim()
    .split("\n")
    .map((line) => line.split("|").map((part) => part.trim()));
  const rowOf = (symbol) => lines.findIndex((line) => line[1] === symbol);
  const values: number[] = [];
  const functions = {
    SQRT: Math.sqrt,
    LN: Math.log,
    EXP: Math.exp,
    MIN: Math.min,
    TAN: Math.tan,
    SIN: Math.sin,
    COS: Math.cos,
    PI: () => Math.PI,
    RADIANS: (degrees) => (degrees * Math.PI) / 180,
  };
  const cells = lines.flatMap(([description, symbol, how, unit], row) => {
    const code = how.replace(/\{(.*?)\}/g, (_, other) => `(${values[rowOf(other)]})`).replaceAll("^", "**");
    values[row] = new Function(...Object.keys(functions), `return ${code}`)(...Object.values(functions));
    const formula =
      hasFormulas && how.includes("{")
        ? `=${how.replace(/\{(.*?)\}/g, (_, other) => `C${rowOf(other) + 1}`)}`
        : undefined;
    const value = hasFormulas ? values[row] : Number(values[row].toPrecision(4));
    return [hasDescriptions ? description : "", symbol, value, unit].flatMap((each, col) =>
      each === "" ? [] : [{ row, col, value: each, formula: col === 2 ? formula : undefined }],
    );
  });
  return { sheets: [{ name: "Sheet1", cells }], names: [] };
}
