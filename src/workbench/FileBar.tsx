import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
  makeStyles,
  Text,
  tokens,
} from "@fluentui/react-components";
import { useCallback, useEffect, useRef, useState, useSyncExternalStore, type ReactElement } from "react";
import { useAction, type Notice } from "../taskpane/hooks";
import { Message } from "../taskpane/parts";
import { blank, example, exampleToCheck, type Candidate, type WorkbenchDocument } from "./document";

const useStyles = makeStyles({
  bar: {
    display: "flex",
    flexWrap: "wrap",
    alignItems: "center",
    gap: "8px",
    padding: "6px 12px",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  name: { flexGrow: 1, textAlign: "right", color: tokens.colorNeutralForeground3 },
});

interface QuestionProps {
  readonly candidate: Candidate;
  /** The open workbook's name, if it has unsaved changes. */
  readonly unsaved?: string;
  onAnswer(this: void, opens: boolean): void;
}

function OpenQuestion({ candidate: { name, losses }, unsaved, onAnswer }: QuestionProps): ReactElement {
  return (
    <Dialog open onOpenChange={() => onAnswer(false)}>
      <DialogSurface>
        <DialogBody>
          <DialogTitle>Open {name}?</DialogTitle>
          <DialogContent>
            {unsaved && <p>{unsaved} has changes that you have not saved. Opening another workbook discards them.</p>}
            {losses.length > 0 && (
              <>
                <p>
                  The workbench cannot keep these parts of the file. Your file stays as it is, but a copy saved from
                  here will lack them:
                </p>
                <ul>
                  {losses.map((loss) => (
                    <li key={loss}>{loss}</li>
                  ))}
                </ul>
              </>
            )}
          </DialogContent>
          <DialogActions>
            <Button onClick={() => onAnswer(false)}>Cancel</Button>
            <Button appearance="primary" onClick={() => onAnswer(true)}>
              Open anyway
            </Button>
          </DialogActions>
        </DialogBody>
      </DialogSurface>
    </Dialog>
  );
}

/** The file that `loadpath open FILE` serves. The address forgets it, so that a reload brings back the work instead. */
async function servedFile(workbook: WorkbenchDocument): Promise<Candidate | undefined> {
  const name = new URLSearchParams(location.search).get("open");
  if (name === null) return undefined;
  history.replaceState(null, "", location.pathname);
  const response = await fetch("file");
  if (!response.ok) throw new Error(`${name} is no longer being served.`);
  return workbook.read(name, await response.blob());
}

export function FileBar({ workbook }: { workbook: WorkbenchDocument }): ReactElement {
  const styles = useStyles();
  const { name, isUnsaved, isUnkept } = useSyncExternalStore(workbook.subscribe, () => workbook.state);
  const [asked, setAsked] = useState<Candidate>();
  const picker = useRef<HTMLInputElement>(null);
  const { start, isBusy, notice } = useAction();

  const offer = useCallback(
    (find: () => Candidate | Promise<Candidate | undefined>) =>
      start(async () => {
        const candidate = await find();
        if (candidate && (workbook.state.isUnsaved || candidate.losses.length > 0)) setAsked(candidate);
        else if (candidate) workbook.open(candidate);
        return undefined;
      }),
    [start, workbook],
  );
  useEffect(() => offer(() => servedFile(workbook)), [offer, workbook]);

  async function save(): Promise<Notice | undefined> {
    const lost = await workbook.save();
    return lost.length > 0
      ? { intent: "warning", text: `The saved file lacks the workbook's ${lost.join("; ")}.` }
      : undefined;
  }

  function pick(input: HTMLInputElement): void {
    const [file] = input.files ?? [];
    input.value = "";
    if (file) offer(() => workbook.read(file.name, file));
  }

  return (
    <>
      <div className={styles.bar}>
        <img src="assets/icon.svg" alt="" width={22} height={22} />
        <Text weight="semibold" size={400}>
          Loadpath
        </Text>
        <Button size="small" disabledFocusable={isBusy} onClick={() => offer(blank)}>
          New
        </Button>
        <Button size="small" disabledFocusable={isBusy} onClick={() => offer(example)}>
          Example
        </Button>
        <Button
          size="small"
          disabledFocusable={isBusy}
          title="A hand calculation with a slip in it"
          onClick={() => offer(exampleToCheck)}
        >
          Example to check
        </Button>
        <Button size="small" disabledFocusable={isBusy} onClick={() => picker.current?.click()}>
          Open
        </Button>
        <Button
          size="small"
          disabledFocusable={isBusy}
          appearance="primary"
          title="Download a copy as .xlsx"
          onClick={() => start(save)}
        >
          Save
        </Button>
        <input ref={picker} type="file" accept=".xlsx,.xlsm" hidden onChange={({ target }) => pick(target)} />
        <Text className={styles.name} role="status">
          {isBusy ? "Working…" : `${name}${isUnsaved ? " (not saved)" : ""}`}
        </Text>
      </div>
      {notice && <Message intent={notice.intent}>{notice.text}</Message>}
      {isUnkept && (
        <Message intent="warning">
          The browser is not keeping a draft, so a reload would lose your changes. Save often.
        </Message>
      )}
      {asked && (
        <OpenQuestion
          candidate={asked}
          unsaved={isUnsaved ? name : undefined}
          onAnswer={(opens) => {
            setAsked(undefined);
            if (opens) start(async () => void workbook.open(asked));
          }}
        />
      )}
    </>
  );
}
