import { ExcelHost } from "../hosts/excel/host";
import { mountPane } from "../taskpane/mount";

/** Whether Office's theme is dark. Undefined where Office does not say, and the system's then applies. */
function officeIsDark(): boolean | undefined {
  try {
    const red = /^#?([\da-f]{2})/i.exec(Office.context.officeTheme.bodyBackgroundColor)?.[1];
    return red === undefined ? undefined : parseInt(red, 16) < 128;
  } catch {
    return undefined;
  }
}

export function showPane(): void {
  const element = document.getElementById("pane");
  if (element) mountPane(element, new ExcelHost(), officeIsDark());
}
