import { Button, Checkbox, Divider } from "@fluentui/react-components";
import { useCallback, useState, type ReactElement } from "react";
import { VERSION } from "../../functions/definitions/calc";
import { BUSY, isError, type Book } from "../../sheet/book";
import { UserError, type Host, type Task } from "../../sheet/host";
import { readBook } from "../../sheet/read";
import { valuesLine } from "../../sheet/values-copy";
import { download } from "../download";
import { useAction, useLive, type Notice } from "../hooks";
import type { TabProps } from "../Pane";
import { ActionStatus } from "../parts";
import { useStyles } from "../styles";
import { writeReportAside } from "./background";

/** The workbook, once its results are sure to match its inputs. */
async function settledBook(host: Host, task: Task): Promise<Book> {
  if ((await host.calculated(task)) === "manual") {
    throw new UserError(
      "Calculation is set to manual, so results may be out of date. Set it to automatic under Formulas, and try again.",
    );
  }
  const book = await readBook(host, task);
  if (book.sheets.some(({ cells }) => cells.some(({ value }) => isError(value) && value.error === BUSY))) {
    throw new UserError("Some cells are still waiting for their results. Try again in a moment.");
  }
  return book;
}

async function makeReport(host: Host, task: Task): Promise<Notice> {
  const book = await settledBook(host, { ...task, progress: (done) => task.progress?.(0.7 * done) });
  download(
    "Calculation report.html",
    await writeReportAside({ book, pictures: await host.pictures() }, task.signal),
    "text/html",
  );
  return { intent: "success", text: "The report is among your downloads. Open it in a browser, and print it on A4." };
}

export function ShareTab({ host, isShown, copier }: TabProps): ReactElement {
  const styles = useStyles();
  const [report, copy] = [useAction(), useAction()];
  const [unticked, setUnticked] = useState<readonly string[]>([]);
  const listed = useLive(
    host,
    useCallback(async () => (isShown && copier.choosesSheets ? host.sheets() : []), [host, isShown, copier]),
  );
  const sheets = (listed.value ?? []).filter(({ hidden, used }) => used && !hidden).map(({ name }) => name);
  const chosen = sheets.filter((name) => !unticked.includes(name));

  async function copyValues(task: Task): Promise<Notice> {
    await settledBook(host, task);
    return { intent: "success", text: await copier.copy(chosen, valuesLine(VERSION)) };
  }

  return (
    <div className={styles.stack}>
      <h2 className={styles.heading}>Report</h2>
      <p className={styles.quiet}>
        One file to print: inputs, tables, charts, verdicts, the working of each governing row, and what was not
        checked.
      </p>
      <div className={styles.row}>
        <Button
          appearance="primary"
          disabledFocusable={report.isBusy}
          onClick={() => report.start((task) => makeReport(host, task))}
        >
          Make report
        </Button>
      </div>
      <ActionStatus action={report} />
      <Divider />
      <h2 className={styles.heading}>A copy that opens anywhere</h2>
      <p className={styles.quiet}>
        For a reader without Loadpath: values in place of all formulas, with the formats and charts. The original stays
        as it is.
      </p>
      {sheets.length > 0 && (
        <div className={styles.tight} role="group" aria-label="Sheets to copy">
          {sheets.map((name) => (
            <Checkbox
              key={name}
              label={name}
              checked={chosen.includes(name)}
              onChange={(_, { checked }) =>
                setUnticked(checked ? unticked.filter((each) => each !== name) : [...unticked, name])
              }
            />
          ))}
        </div>
      )}
      <div className={styles.row}>
        <Button
          disabled={copier.choosesSheets && chosen.length === 0}
          disabledFocusable={copy.isBusy}
          onClick={() => copy.start(copyValues)}
        >
          Copy as values
        </Button>
      </div>
      <ActionStatus action={copy} />
    </div>
  );
}
