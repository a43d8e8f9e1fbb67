import { Button, Field, Input, Link, Select } from "@fluentui/react-components";
import { useCallback, useEffect, useState, type ReactElement } from "react";
import { survey } from "../../check";
import { COMPARABLE, compareValue, Subject } from "../../check/against";
import { printedUnit } from "../../core/model";
import type { CatalogueEntry } from "../../functions/define";
import { shortNumber } from "../../functions/steps/numbers";
import { cellText, type CellRef } from "../../sheet/address";
import { UserError, type Host } from "../../sheet/host";
import { readBook } from "../../sheet/read";
import type { Call } from "../../working/calls";
import { workingHtml } from "../../working/html";
import { explainOn } from "../../working/inspect";
import { ArgumentField } from "../functions/ArgumentField";
import { ANNEX_SETTING, compose } from "../functions/compose";
import { useAction, useLive } from "../hooks";
import { OutcomeView } from "../OutcomeView";
import { ActionStatus, Message } from "../parts";
import { useStyles } from "../styles";

interface Props {
  readonly host: Host;
  readonly isShown: boolean;
}

interface Chosen {
  readonly at: CellRef;
  readonly subject: Subject;
}

function Verdict({ at, subject, unit, call }: Chosen & { unit: string; call: Call }): ReactElement {
  const [result] = call.entry.results;
  const ours = call.outcome?.error ? undefined : call.outcome?.value;
  if (!result || typeof ours !== "number") return <OutcomeView call={call} />;
  const comparison = compareValue(subject.value, unit, ours, result);
  if (!comparison)
    return (
      <Message intent="warning">
        {call.entry.name} gives {shortNumber(ours)} {result.unit || "without a unit"}, which cannot be held against{" "}
        {unit ? `a value in ${unit}` : "a value without a unit"}.
      </Message>
    );
  const { agrees, expected, deviation } = comparison;
  return (
    <Message intent={agrees ? "success" : "error"}>
      {cellText(at)} is {shortNumber(subject.value)} {unit}, and {call.entry.name} gives {shortNumber(expected)} {unit}.{" "}
      {agrees ? "They agree." : `The cell is ${deviation}.`}
    </Message>
  );
}

function Comparison({ host, isShown, at, subject, entry }: Props & Chosen & { entry: CatalogueEntry }): ReactElement {
  const styles = useStyles();
  const [unit, setUnit] = useState(subject.unit ?? printedUnit(entry.results[0] ?? { unit: "" }));
  const [texts, setTexts] = useState(() =>
    subject
      .guesses(entry)
      .map(
        (guess, index) =>
          guess || (entry.parameters[index]?.name === "annex" && host.settings.get(ANNEX_SETTING)) || "",
      ),
  );
  const { value: call, problem } = useLive(
    host,
    useCallback(
      async () =>
        isShown ? (await explainOn(host, compose(entry, texts, await host.names()), at.sheet)).calls.at(-1) : undefined,
      [host, isShown, entry, texts, at],
    ),
  );
  return (
    <>
      <p className={styles.quiet}>
        {entry.summary} The inputs are our guesses from the sheet: correct them with a value or a cell.
      </p>
      {entry.parameters.map((parameter, index) => (
        <ArgumentField
          key={parameter.name}
          parameter={parameter}
          text={texts[index] ?? ""}
          autoFocus={false}
          onChange={(text) => setTexts((old) => old.with(index, text))}
        />
      ))}
      <Field size="small" label={`Unit of ${cellText(at)}`}>
        <Input className={styles.wide} value={unit} onChange={(_, { value }) => setUnit(value)} />
      </Field>
      {problem && <Message intent="error">{problem}</Message>}
      {call && <Verdict at={at} subject={subject} unit={unit.trim()} call={call} />}
      {call && call.steps.length > 0 && (
        <div role="group" aria-label="Working" dangerouslySetInnerHTML={{ __html: workingHtml(call) }} />
      )}
    </>
  );
}

/** Holds the selected cell against a function of the user's choice. */
export function AgainstForm({ host, isShown, onBack }: Props & { onBack: () => void }): ReactElement {
  const styles = useStyles();
  const action = useAction();
  const [chosen, setChosen] = useState<Chosen>();
  const [entry, setEntry] = useState<CatalogueEntry>();
  const { start } = action;
  const takeSelection = useCallback(
    () =>
      start(async (task) => {
        setChosen(undefined);
        const at = await host.selection();
        const subject = Subject.at(await survey(await readBook(host, task), task), at);
        if (!subject) throw new UserError(`${cellText(at)} holds no number. Select the result of a hand calculation.`);
        setChosen({ at, subject });
        setEntry(subject.likeliest);
        return undefined;
      }),
    [host, start],
  );
  useEffect(takeSelection, [takeSelection]);

  return (
    <div className={styles.stack}>
      <Link as="button" type="button" autoFocus onClick={onBack}>
        ‹ The whole workbook
      </Link>
      <div className={styles.row}>
        {chosen && <h2 className={styles.heading}>{cellText(chosen.at)}</h2>}
        <Button size="small" disabledFocusable={action.isBusy} onClick={takeSelection}>
          Take the selected cell
        </Button>
      </div>
      <ActionStatus action={action} />
      {chosen && (
        <Field size="small" label="Check it against">
          <Select
            className={styles.wide}
            value={entry?.name ?? ""}
            onChange={(_, { value }) => setEntry(COMPARABLE.find(({ name }) => name === value))}
          >
            <option value="">Choose a function</option>
            {COMPARABLE.map(({ name }) => name)
              .sort()
              .map((name) => (
                <option key={name}>{name}</option>
              ))}
          </Select>
        </Field>
      )}
      {chosen && entry && <Comparison key={entry.name} host={host} isShown={isShown} {...chosen} entry={entry} />}
    </div>
  );
}
