import { Tab, TabList } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Host } from "../sheet/host";
import { CellTab } from "./cell/CellTab";
import { FunctionsTab } from "./functions/FunctionsTab";
import { useStyles } from "./styles";
import { TemplatesTab } from "./templates/TemplatesTab";

export interface TabProps {
  readonly host: Host;
  /** A hidden tab keeps what was typed in it, but should not keep reading the workbook. */
  readonly isShown: boolean;
}

const TABS: readonly (readonly [string, (props: TabProps) => ReactElement | null])[] = [
  ["Functions", FunctionsTab],
  ["Templates", TemplatesTab],
  ["This cell", CellTab],
];

export function Pane({ host }: { host: Host }): ReactElement {
  const styles = useStyles();
  const [shown, setShown] = useState("Functions");
  return (
    <div className={styles.pane}>
      <TabList
        className={styles.tabs}
        size="small"
        aria-label="Loadpath"
        selectedValue={shown}
        selectTabOnFocus
        onTabSelect={(_, { value }) => setShown(String(value))}
      >
        {TABS.map(([name]) => (
          <Tab key={name} value={name}>
            {name}
          </Tab>
        ))}
      </TabList>
      {TABS.map(([name, Content]) => (
        <div key={name} className={styles.panel} role="tabpanel" aria-label={name} hidden={name !== shown}>
          <Content host={host} isShown={name === shown} />
        </div>
      ))}
    </div>
  );
}
