import { Link, Tab, TabList } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Book } from "../sheet/book";
import type { Host } from "../sheet/host";
import { CellTab } from "./cell/CellTab";
import { CheckTab } from "./check/CheckTab";
import { FunctionsTab } from "./functions/FunctionsTab";
import { HelpTab } from "./help/HelpTab";
import { ShareTab } from "./share/ShareTab";
import { useStyles } from "./styles";
import { TemplatesTab } from "./templates/TemplatesTab";

/** How a host gives its workbook as values. */
export interface ValuesCopier {
  /** Otherwise it copies the whole workbook. */
  readonly choosesSheets: boolean;
  /** Makes the copy, with this line on each sheet, and says where it is. */
  copy(sheets: readonly string[], line: string): Promise<string>;
}

export interface PaneProps {
  readonly host: Host;
  readonly copier: ValuesCopier;
  /** Reads a workbook file, which the pane cannot do itself. */
  readonly readFile: (bytes: Uint8Array) => Promise<Book>;
}

export interface TabProps extends PaneProps {
  /** A hidden tab keeps what was typed in it, but should not keep reading the workbook. */
  readonly isShown: boolean;
}

const TABS: readonly (readonly [string, (props: TabProps) => ReactElement | null])[] = [
  ["Functions", FunctionsTab],
  ["Templates", TemplatesTab],
  ["This cell", CellTab],
  ["Check", CheckTab],
  ["Share", ShareTab],
];

/** It opens from the foot of the pane, since 320 pixels have no room for another tab. */
const HELP = ["Help and self-test", HelpTab] as const;

export function Pane(props: PaneProps): ReactElement {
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
      {[...TABS, HELP].map(([name, Content]) => (
        <div key={name} className={styles.panel} role="tabpanel" aria-label={name} hidden={name !== shown}>
          <Content {...props} isShown={name === shown} />
        </div>
      ))}
      <footer className={styles.foot}>
        <Link as="button" className={styles.quiet} onClick={() => setShown(HELP[0])}>
          {HELP[0]}
        </Link>
      </footer>
    </div>
  );
}
