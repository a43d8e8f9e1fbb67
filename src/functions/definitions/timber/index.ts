import type { CatalogueEntry } from "../../define";
import { anchors } from "./anchors";
import { fasteners } from "./fasteners";
import { italianLoads } from "./italy";
import { materials } from "./materials";
import { members } from "./members";
import { racking } from "./racking";
import { seismic } from "./seismic";

export const TIMBER_TOPICS: Readonly<Record<string, readonly CatalogueEntry[]>> = {
  "Timber materials": materials,
  "Timber members": members,
  "Nails and staples": fasteners,
  "Timber-frame walls": racking,
  "Anchors of timber walls": anchors,
  Earthquake: seismic,
  "Wind and snow in Italy": italianLoads,
};
