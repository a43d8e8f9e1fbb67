import { DURATIONS, TIMBER_ANNEXES, WOODS } from "../../functions/definitions/timber/lists";
import { hint, input, number, preset, result, word } from "../declare";
import type { Item, Rule, SizeSpec } from "../model";

export const WOOD = word(WOODS);
export const DURATION = word(
  DURATIONS,
  DURATIONS.map((each) => `${each}-term`),
);
export const LENGTH = number({ above: 0, atMost: 100 });
export const EFFECTIVE_LENGTH: Rule = { ...LENGTH, also: ["braced"] };
export const FRACTION = number({ atLeast: 0, atMost: 1 });
export const LOAD_FACTOR = number({ atLeast: 1, atMost: 2 });

export const orEmpty = (rule: Rule): Rule => ({ ...rule, optional: true });

export const [ONE, TWO, THREE] = ["0.0", "0.00", "0.000"];
/** Wide enough for "instantaneous" or "GL24h-EN1194". */
export const WORDY = { width: 104 };

export const annex = input(["Annex", "National annex"], word(TIMBER_ANNEXES, ["IT2018"]), "IT2008", {
  remark: "EN: the recommended values. IT: NTC 2018. IT2008: NTC 2008",
});
export const SUPERSEDED = 'IF([Annex]="IT2008","IT2008. Superseded: choose IT for new work","")';

export const serviceClass = preset(
  ["ServiceClass", "Service class"],
  number({ atLeast: 1, atMost: 3, whole: true }),
  1,
);
export const gammaQ = preset(["gammaQ", "Factor on variable load", "γQ"], LOAD_FACTOR, 1.5);
export const psi2 = preset(["psi2", "Quasi-permanent factor of the imposed load", "ψ2"], FRACTION, 0.3, {
  remark: "0.3 in dwellings and offices. It does not follow the use by itself",
});

export const INPUT_HINT = hint(
  "Yellow cells are inputs. To change the number of rows, use Resize in the Loadpath pane.",
);

export const STOREYS: SizeSpec = { key: "storeys", label: "Storeys", usual: 3, most: 30 };
export const storeyNumber: Item = result(["storey", "Storey"], ({ row }) => `${row + 1}`);
