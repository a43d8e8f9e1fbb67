import {
  cylinderStrength,
  designCompressiveStrength,
  designTensileStrength,
  meanTensileStrength,
  q,
  secantModulus,
} from "../../core/materials/concrete";
import { barArea, designYieldStrength, q as rebar } from "../../core/materials/rebar";
import { define } from "../define";
import { number, optional } from "../parameter";
import { annex, concreteClass, grade } from "./common";

export const materials = [
  define({
    name: "CONCRETE.FCK",
    summary: "Characteristic cylinder strength of a concrete class.",
    keywords: "compressive",
    parameters: { class: concreteClass },
    result: q.fck,
    example: ["C30/37"],
    compute: (args, steps) => cylinderStrength(args.class, steps),
  }),
  define({
    name: "CONCRETE.FCD",
    summary: "Design compressive strength of concrete.",
    notes: ["αcc is 1.0 for annex EN, and 0.85 for FI and IT."],
    parameters: { class: concreteClass, annex },
    result: q.fcd,
    example: ["C30/37", "FI"],
    compute: (args, steps) => designCompressiveStrength({ ...args, concrete: args.class }, steps),
  }),
  define({
    name: "CONCRETE.FCTM",
    summary: "Mean tensile strength of concrete.",
    notes: ["By the formula of Table 3.1, not the table's rounded value."],
    parameters: { class: concreteClass },
    result: q.fctm,
    example: ["C30/37"],
    compute: (args, steps) => meanTensileStrength(args.class, steps),
  }),
  define({
    name: "CONCRETE.FCTD",
    summary: "Design tensile strength of concrete.",
    notes: ["The same in all three annexes."],
    parameters: { class: concreteClass, annex },
    result: q.fctd,
    example: ["C30/37"],
    compute: (args, steps) => designTensileStrength(args.class, steps),
  }),
  define({
    name: "CONCRETE.ECM",
    summary: "Secant modulus of elasticity of concrete.",
    keywords: "Young's stiffness",
    parameters: { class: concreteClass },
    result: q.Ecm,
    example: ["C30/37"],
    compute: (args, steps) => secantModulus(args.class, steps),
  }),
  define({
    name: "REBAR.FYD",
    summary: "Design yield strength of reinforcing steel.",
    notes: ["The same in all three annexes."],
    parameters: { grade, annex },
    result: rebar.fyd,
    example: ["B500B"],
    compute: (args, steps) => designYieldStrength(args.grade, steps),
  }),
  define({
    name: "REBAR.AREA",
    summary: "Cross-sectional area of reinforcing bars.",
    keywords: "steel",
    parameters: { diameter: number(rebar.diameter), count: optional(number(rebar.count), 1) },
    result: rebar.As,
    example: [12, 4],
    compute: barArea,
  }),
];
