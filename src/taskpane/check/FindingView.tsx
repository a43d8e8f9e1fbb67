import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { RULES, type Finding } from "../../check/finding";
import { effectText } from "../../check/report";
import { findFunction } from "../../functions/catalogue";
import { cellText } from "../../sheet/address";
import type { Content } from "../../sheet/book";
import { displayed } from "../../sheet/display";
import { UserError, type Host } from "../../sheet/host";
import { localised } from "../../sheet/notation";
import { readCell } from "../../sheet/read";
import { workingHtml } from "../../working/html";
import { useAction, useNotation, type Notice } from "../hooks";
import { ActionStatus } from "../parts";
import { useStyles } from "../styles";
import { CellLink, CellList } from "./CellList";

/** Applies a finding's fix to its one cell, and takes it back. Neither touches a cell that has changed since. */
function Fix({ host, finding: { at, content }, fix }: { host: Host; finding: Finding; fix: Content }): ReactElement {
  const styles = useStyles();
  const action = useAction();
  const notation = useNotation(host);
  /** What the cell held once it was fixed. */
  const [applied, setApplied] = useState<Content>();

  async function toggle(): Promise<Notice> {
    if (!(await host.write(at, applied ? content : fix, applied ?? content)))
      throw new UserError(`${cellText(at)} has changed since, so it was left as it is. Check again.`);
    setApplied(applied ? undefined : await readCell(host, at));
    await host.select(at);
    return applied
      ? { intent: "info", text: `${cellText(at)} is as it was.` }
      : {
          intent: "success",
          text: `Fixed ${cellText(at)}. Values that were typed from it do not follow: check again.`,
        };
  }

  return (
    <>
      <div className={styles.row}>
        <Button size="small" disabledFocusable={action.isBusy} onClick={() => action.start(toggle)}>
          {applied ? "Undo the fix" : "Fix this cell"}
        </Button>
        <code className={styles.code}>
          {fix.formula ? localised(fix.formula, notation, findFunction) : displayed(fix.value)}
        </code>
      </div>
      <ActionStatus action={action} />
    </>
  );
}

export function FindingView({ host, finding }: { host: Host; finding: Finding }): ReactElement {
  const styles = useStyles();
  const { at, rule, message, theirs, ours, affects = [], fix } = finding;
  const [isOpen, setOpen] = useState(false);
  return (
    <article className={`${styles.stack} ${styles.card}`} aria-label={cellText(at)}>
      <div className={styles.tight}>
        <div>
          <CellLink host={host} at={at} onSelect={() => setOpen(true)} />{" "}
          <span className={styles.quiet}>{RULES[rule]}</span>
        </div>
        <span>{message}</span>
      </div>
      {ours && (
        <details open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
          <summary className={styles.summary}>Their steps and ours</summary>
          {isOpen && (
            <div className={styles.tight}>
              <h4 className={styles.subheading}>On the sheet</h4>
              {theirs?.map((line) => (
                <code key={line} className={styles.code}>
                  {line}
                </code>
              ))}
              <h4 className={styles.subheading}>By the clause</h4>
              <div
                role="group"
                aria-label="By the clause"
                dangerouslySetInnerHTML={{ __html: workingHtml({ steps: ours }) }}
              />
            </div>
          )}
        </details>
      )}
      <CellList
        host={host}
        title="It affects"
        cells={affects.map((effect) => ({ at: effect.at, text: effectText(effect) }))}
      />
      {fix && <Fix host={host} finding={finding} fix={fix} />}
    </article>
  );
}
