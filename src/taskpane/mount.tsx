import { createRoot } from "react-dom/client";
import type { Host } from "../sheet/host";
import { Pane } from "./Pane";
import { Themed } from "./Themed";

/** Shows the task pane. It follows the system's light or dark mode unless `dark` says which. */
export function mountPane(element: HTMLElement, host: Host, dark?: boolean): void {
  createRoot(element).render(
    <Themed dark={dark}>
      <Pane host={host} />
    </Themed>,
  );
}
