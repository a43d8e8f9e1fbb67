import { Button, Divider, Link } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { VERSION } from "../../functions/definitions/calc";
import { a1 } from "../../sheet/address";
import { UserError, type Task } from "../../sheet/host";
import { useAction, type Notice } from "../hooks";
import type { TabProps } from "../Pane";
import { ActionStatus, Bullets } from "../parts";
import { useStyles } from "../styles";
import { repairFormulas } from "./repair";
import { selfTest, type Case, type Tally } from "./self-test";

const MOST_LISTED = 20;

export function HelpTab({ host }: TabProps): ReactElement {
  const styles = useStyles();
  const [testing, repairing] = [useAction(), useAction()];
  const [last, setLast] = useState<Tally>();
  const { name, helpUrl, cautions } = host.capabilities;

  async function test(task: Task): Promise<Notice> {
    setLast(undefined);
    const response = await fetch(`${helpUrl}cases.json`, { signal: task.signal });
    if (!response.ok) throw new UserError("The verification cases could not be loaded from the add-in's site.");
    const tally = await selfTest(host, (await response.json()) as Case[], task);
    setLast(tally);
    return {
      intent: tally.differences.length > 0 ? "error" : "success",
      text: `${tally.cases - tally.differences.length} of ${tally.cases} cases agree in ${name}, with Loadpath ${VERSION}.`,
    };
  }

  async function clear({ sheet }: Tally): Promise<Notice> {
    await host.remove([sheet], []);
    setLast(undefined);
    return { intent: "info", text: `Deleted the sheet “${sheet}”.` };
  }

  return (
    <div className={styles.stack}>
      <h2 className={styles.heading}>Self-test</h2>
      <p className={styles.quiet}>
        Runs the verification cases as formulas on a new sheet, to confirm that {name} gives the expected results.
      </p>
      <div className={styles.row}>
        <Button appearance="primary" disabledFocusable={testing.isBusy} onClick={() => testing.start(test)}>
          Run self-test
        </Button>
        {last && (
          <Button disabledFocusable={testing.isBusy} onClick={() => testing.start(() => clear(last))}>
            Delete its sheet
          </Button>
        )}
      </div>
      <ActionStatus action={testing} />
      {last?.differences.slice(0, MOST_LISTED).map(({ at, formula, expected, found }) => (
        <p key={a1(at)} className={styles.quiet}>
          <Link as="button" inline onClick={() => void host.select(at)}>
            {a1(at)}
          </Link>{" "}
          {formula.slice(1, 80)} shows {found}. Expected: {expected}.
        </p>
      ))}
      {host.reenter && (
        <>
          <Divider />
          <h2 className={styles.heading}>Cells stuck at #NAME?</h2>
          <p className={styles.quiet}>
            If a workbook was opened before the add-in had loaded, recalculating does not help. This enters every
            Loadpath formula again, and changes nothing else.
          </p>
          <div className={styles.row}>
            <Button
              disabledFocusable={repairing.isBusy}
              onClick={() => repairing.start((task) => repairFormulas(host, task))}
            >
              Repair formulas
            </Button>
          </div>
          <ActionStatus action={repairing} />
        </>
      )}
      <Divider />
      <Bullets title="Take care" items={["Results need an engineer's review.", ...cautions]} />
      <Link href={`${helpUrl}index.html`} target="_blank">
        Function reference
      </Link>
      <p className={styles.quiet}>Loadpath {VERSION}</p>
    </div>
  );
}
