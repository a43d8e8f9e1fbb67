import { ExcelHost } from "../hosts/excel/host";
import { mountPane } from "../taskpane/mount";

/** Whether Office's theme is dark. Undefined where Office does not say, and the system's then applies. */
function officeIsDark(): boolean | undefined {
  const background = /^#?([\da-f]{2})/i.exec(Office.context.officeTheme?.bodyBackgroundColor ?? "")?.[1];
  return background === undefined ? undefined : parseInt(background, 16) < 128;
}

export function showPane(): void {
  const element = document.getElementById("pane");
  if (element) mountPane(element, new ExcelHost(), officeIsDark());
}
