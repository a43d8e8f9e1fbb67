import "./concrete";
import "./loads";

export { HAND_FORMS, VARIANTS } from "./forms";
export { cubeStrength, q as HAND_CONCRETE } from "./concrete";
