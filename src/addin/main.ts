import { associateFunctions } from "../hosts/excel/functions";

associateFunctions();

// The pane is a script of its own, so that cells do not wait for it.
Office.onReady()
  .then(() => import("./pane"))
  .then(({ showPane }) => showPane())
  .catch((error: unknown) => {
    document.body.textContent = `The Loadpath pane could not load (${String(error)}). The functions still work.`;
  });
