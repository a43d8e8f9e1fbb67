import { standard, type Source } from "../model";

export const en1995 = standard("EN 1995-1-1:2004");

export const TIMBER_REPORT: Source = {
  document: "A calculation report on a three-storey timber-frame house in Sicily",
};
