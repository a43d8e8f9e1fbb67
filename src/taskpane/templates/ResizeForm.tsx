import { Button, Field, Select } from "@fluentui/react-components";
import { useCallback, useState, type ReactElement } from "react";
import { parseArea } from "../../sheet/address";
import type { DefinedName } from "../../sheet/book";
import type { Host, Task } from "../../sheet/host";
import { readAreas, readBook } from "../../sheet/read";
import { sizeProblem } from "../../templates/build";
import { blockArea } from "../../templates/map";
import type { Sizes } from "../../templates/model";
import { leadingTable, resize, rowLabels, type Resizing } from "../../templates/resize";
import { belongsTo } from "../../templates/record";
import { sheetsOf, storedCopies, type StoredCopy } from "../../templates/stored";
import { useAction, useLive, type Action, type Notice } from "../hooks";
import type { TabProps } from "../Pane";
import { ActionStatus, Message } from "../parts";
import { useStyles } from "../styles";
import { existingIn, insertSheets } from "./insertion";
import { SizeFields, toSizes, type TypedSizes } from "./SizeFields";

interface Selected {
  readonly stored: StoredCopy;
  /** As they are now, with rows put in by hand. */
  readonly sizes: Sizes;
  /** The names of the rows that the template's first size counts. */
  readonly labels: readonly string[];
}

/** The copy that the selected sheet belongs to, or the workbook's only one. */
async function selectedCopy(host: Host): Promise<Selected | undefined> {
  const [{ sheet }, existing] = [await host.selection(), await existingIn(host)];
  const copies = storedCopies(existing);
  const stored = copies.find((copy) => sheetsOf(copy).includes(sheet)) ?? (copies.length === 1 ? copies[0] : undefined);
  if (!stored || stored.template.sizes.length === 0) return undefined;
  const keys = stored.template.sizes.map(({ key }) => key);
  const places = keys.flatMap((key) => stored.map.tables.get(leadingTable(stored, key)?.id ?? "") ?? []);
  const book = await readAreas(
    host,
    places.map((place) => blockArea(place, 0)),
    [],
  );
  const sizes = Object.fromEntries(
    keys.map((key) => [key, rowLabels(stored, book, key)?.length || (stored.copy.sizes[key] ?? 1)]),
  );
  return { stored, sizes, labels: rowLabels(stored, book, keys[0] ?? "") ?? [] };
}

async function resizeCopy(host: Host, prefix: string, resizing: Resizing, task: Task): Promise<Notice> {
  const existing = await existingIn(host);
  const stored = storedCopies(existing).find(({ copy }) => copy.prefix === prefix);
  if (!stored) return { intent: "error", text: "The sheets are no longer there." };
  const old = await readBook(host, task, (sheet) => sheetsOf(stored).includes(sheet));
  const { book, leftBehind } = resize(stored, old, resizing, existing);
  const lost = leftBehind > 0 ? `${leftBehind} filled cells have no place in the smaller copy. ` : "";
  return insertSheets(
    host,
    book,
    task,
    `${lost}Fill in any new rows, on every sheet. The old sheets are unchanged until you delete them.`,
  );
}

async function deleteCopy(host: Host, prefix: string): Promise<Notice> {
  const existing = await existingIn(host);
  const stored = storedCopies(existing).find(({ copy }) => copy.prefix === prefix);
  if (!stored) return { intent: "info", text: "The old sheets are already gone." };
  const isOnThem = ({ formula }: DefinedName): boolean => sheetsOf(stored).includes(parseArea(formula)?.sheet ?? "");
  const names = existing.names
    .filter((each) => !each.sheet && belongsTo(prefix, each) && (each.hidden === true || isOnThem(each)))
    .map(({ name }) => name);
  await host.remove(sheetsOf(stored), names);
  return { intent: "success", text: `Deleted ${sheetsOf(stored).join(", ")}.` };
}

/** Deletes the copy that Resize has replaced, once the user has seen which sheets go. */
function DeleteOld({ old, onDelete }: { old: StoredCopy; onDelete: () => void }): ReactElement {
  const styles = useStyles();
  const [isAsked, setAsked] = useState(false);
  return (
    <>
      {isAsked && (
        <Message intent="warning">
          This deletes {sheetsOf(old).join(", ")}, with anything that you have added on them, and cannot be undone.
          Formulas on other sheets that refer to them will show #REF!.
        </Message>
      )}
      <div className={styles.row}>
        <Button onClick={isAsked ? onDelete : () => setAsked(true)}>
          {isAsked ? "Delete them" : "Delete the old sheets…"}
        </Button>
        {isAsked && <Button onClick={() => setAsked(false)}>Keep them</Button>}
      </div>
    </>
  );
}

function Form({
  host,
  selected: { stored, sizes: now, labels },
  action,
  onResized,
}: {
  host: Host;
  selected: Selected;
  action: Action;
  onResized: (old: StoredCopy) => void;
}): ReactElement {
  const styles = useStyles();
  const [typed, setTyped] = useState<TypedSizes>({});
  const [at, setAt] = useState("");
  const { template, copy } = stored;
  const sizes = toSizes(template, typed, now);
  const problem = sizeProblem(template, sizes);
  const warning = !problem && template.sizeWarning?.(sizes);
  const { key = "", label = "" } = template.sizes[0] ?? {};
  const added = (sizes[key] ?? 0) - (now[key] ?? 0);
  const resizing = { sizes, at: { [key]: at === "" ? undefined : Number(at) } };
  return (
    <form
      className={styles.stack}
      noValidate
      aria-label="Resize"
      onSubmit={(event) => (
        event.preventDefault(),
        action.start(async (task) => {
          const notice = await resizeCopy(host, copy.prefix, resizing, task);
          if (notice.intent !== "error") onResized(stored);
          return notice;
        })
      )}
    >
      <p className={styles.quiet}>
        Makes a new copy of {sheetsOf(stored)[0]} and its companion sheets, with your inputs and overtyped cells.
      </p>
      <SizeFields template={template} typed={typed} otherwise={now} onChange={setTyped} />
      {!problem && added !== 0 && (
        <Field label={`${added > 0 ? "Add" : "Take out"} ${label.toLowerCase()}`}>
          <Select value={at} onChange={(_, { value }) => setAt(value)}>
            <option value="">at the end</option>
            {labels.slice(0, labels.length + Math.min(0, added + 1)).map((name, row) => (
              <option
                key={row}
                value={row}
              >{`${added > 0 ? "above" : "starting with"} ${name || `row ${row + 1}`}`}</option>
            ))}
          </Select>
        </Field>
      )}
      {problem && <Message intent="error">{problem}</Message>}
      {warning && <Message intent="warning">{warning}</Message>}
      <div className={styles.row}>
        <Button type="submit" disabled={problem !== undefined} disabledFocusable={action.isBusy}>
          Resize
        </Button>
      </div>
    </form>
  );
}

export function ResizeForm({ host, isShown }: Pick<TabProps, "host" | "isShown">): ReactElement {
  const styles = useStyles();
  const action = useAction();
  const [old, setOld] = useState<StoredCopy>();
  const { value: selected, problem } = useLive(
    host,
    useCallback(async () => (isShown ? selectedCopy(host) : undefined), [host, isShown]),
  );
  return (
    <section className={styles.stack}>
      <h2 className={styles.heading}>Resize</h2>
      {problem && <Message intent="error">{problem}</Message>}
      {selected ? (
        <Form key={selected.stored.copy.prefix} host={host} selected={selected} action={action} onResized={setOld} />
      ) : (
        <p className={styles.quiet}>Go to a sheet of an inserted template to change its number of rows.</p>
      )}
      <ActionStatus action={action} />
      {old && !action.isBusy && selected && selected.stored.copy.prefix !== old.copy.prefix && (
        <DeleteOld
          old={old}
          onDelete={() => (setOld(undefined), action.start(() => deleteCopy(host, old.copy.prefix)))}
        />
      )}
    </section>
  );
}
