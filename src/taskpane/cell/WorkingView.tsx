import { Button } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import type { Host } from "../../sheet/host";
import type { Call } from "../../working/calls";
import { workingHtml } from "../../working/html";
import { workingBook } from "../../working/sheet";
import { useAction } from "../hooks";
import { ActionStatus } from "../parts";
import { useStyles } from "../styles";
import { insertSheets } from "../templates/insertion";

/** A call's steps, typeset, and the button that writes them to a sheet. */
export function WorkingView({ host, call }: { host: Host; call: Call }): ReactElement {
  const styles = useStyles();
  const action = useAction();
  const html = useMemo(() => workingHtml(call), [call]);
  return (
    <>
      <h4 className={styles.subheading}>Working</h4>
      <div role="group" aria-label="Working" dangerouslySetInnerHTML={{ __html: html }} />
      <div className={styles.row}>
        <Button
          disabledFocusable={action.isBusy}
          onClick={() =>
            action.start(async (task) => insertSheets(host, workingBook([call], await host.sheets()), task))
          }
        >
          Insert working
        </Button>
        <span className={styles.quiet}>as a sheet of plain formulas</span>
      </div>
      <ActionStatus action={action} />
    </>
  );
}
