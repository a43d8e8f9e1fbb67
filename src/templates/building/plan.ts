import { paragraph } from "../declare";
import { planOf } from "../drawings";
import type { SheetSpec, Sizes } from "../model";

const upTo = (limit: number): string => `IFERROR(AND([props.fails]=0,[props.u]<=${limit}),FALSE)`;

export const colouredPlan = ({ walls = 0 }: Sizes): ReturnType<typeof planOf> =>
  planOf({
    id: "plan",
    title: "Plan: each wall's greatest utilisation",
    table: "props",
    rows: walls,
    name: "[props.wall]",
    x: "[props.x]",
    y: "[props.y]",
    angle: "[props.angle]",
    length: "[props.L]",
    colours: [
      { name: "to 50 %", color: "#2E8B57", when: upTo(0.5) },
      { name: "to 80 %", color: "#E0B100", when: upTo(0.8) },
      { name: "to 100 %", color: "#E36C0A", when: upTo(1) },
      { name: "above, or NOT OK", color: "#B00020" },
    ],
  });

export function plan(sizes: Sizes): SheetSpec {
  const { chart, helpers } = colouredPlan(sizes);
  return {
    id: "plan",
    name: "Plan",
    title: "Plan of the walls",
    landscape: true,
    usualWidth: 92,
    inputsOn: "inputs",
    isUnreported: true,
    verdict: "[jointsVerdict]",
    sections: [
      paragraph("All walls, to scale. Lengths are in metres."),
      { kind: "charts", charts: [chart], rows: 25, width: 1000 },
      ...helpers,
    ],
  };
}
