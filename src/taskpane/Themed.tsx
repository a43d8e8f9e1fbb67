import { FluentProvider, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { useSyncExternalStore, type ReactElement, type ReactNode } from "react";

const DARK = "(prefers-color-scheme: dark)";

function onSchemeChange(listener: () => void): () => void {
  const query = matchMedia(DARK);
  query.addEventListener("change", listener);
  return () => query.removeEventListener("change", listener);
}

export function Themed({ dark, children }: { dark?: boolean; children: ReactNode }): ReactElement {
  const systemIsDark = useSyncExternalStore(onSchemeChange, () => matchMedia(DARK).matches);
  const isDark = dark ?? systemIsDark;
  return (
    <FluentProvider
      theme={isDark ? webDarkTheme : webLightTheme}
      style={{ height: "100%", colorScheme: isDark ? "dark" : "light" }}
    >
      {children}
    </FluentProvider>
  );
}
