import "./combinations";
import "./concrete";
import "./loads";
import "./members";
import "./timber";

export { FALLBACKS, HAND_FORMS, VARIANTS } from "./forms";
export { cubeStrength, q as HAND_CONCRETE } from "./concrete";
