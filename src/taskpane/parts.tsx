import { Button, MessageBar, MessageBarBody, ProgressBar } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { Action, Notice } from "./hooks";
import { useStyles } from "./styles";

export function Message({ intent, children }: { intent: Notice["intent"]; children: ReactNode }): ReactElement {
  return (
    <MessageBar intent={intent} layout="multiline" role={intent === "error" ? "alert" : "status"}>
      <MessageBarBody>{children}</MessageBarBody>
    </MessageBar>
  );
}

/** An action's progress while it runs, and then how it ended. */
export function ActionStatus({ action: { isBusy, done, notice, cancel } }: { action: Action }): ReactElement | null {
  const styles = useStyles();
  if (!isBusy) return notice ? <Message intent={notice.intent}>{notice.text}</Message> : null;
  return (
    <div className={styles.stack}>
      <ProgressBar value={done} aria-label="Progress" />
      <Button size="small" onClick={cancel}>
        Cancel
      </Button>
    </div>
  );
}

export function Bullets({ title, items }: { title: string; items: readonly string[] }): ReactElement | null {
  const styles = useStyles();
  if (items.length === 0) return null;
  return (
    <div className={styles.tight}>
      <h3 className={styles.subheading}>{title}</h3>
      <div className={styles.quiet}>
        <ul className={styles.bullets}>
          {items.map((item) => (
            <li key={item}>{item}</li>
          ))}
        </ul>
      </div>
    </div>
  );
}
