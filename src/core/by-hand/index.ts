import "./concrete";
import "./loads";
import "./members";

export { HAND_FORMS, VARIANTS } from "./forms";
export { cubeStrength, q as HAND_CONCRETE } from "./concrete";
