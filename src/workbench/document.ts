import { handCalculation } from "../check/example";
import { findFunction } from "../functions/catalogue";
import type { Spreadsheet } from "../hosts/univer/browser";
import { checkFileSize, UnreadableFile } from "../hosts/xlsx/package";
import { fromXlsx, type OpenedFile } from "../hosts/xlsx/read";
import { toXlsx } from "../hosts/xlsx/write";
import type { Book } from "../sheet/book";
import { calledFunctions } from "../sheet/formula";
import { UserError } from "../sheet/host";
import { checkCalculable } from "../sheet/limits";
import { valuesOnly } from "../sheet/values-copy";
import { download, XLSX } from "../taskpane/download";
import { build, plan } from "../templates/build";
import { precast } from "../templates/precast";
import type { Drafts } from "./drafts";

/** A workbook that could be opened, and what opening it would lose. */
export interface Candidate {
  readonly name: string;
  readonly book: Book;
  readonly losses: readonly string[];
}

export interface DocumentState {
  readonly name: string;
  readonly isUnsaved: boolean;
  /** The browser has refused to keep a draft. */
  readonly isUnkept: boolean;
}

export const example = (): Candidate => ({
  name: "Precast example.xlsx",
  book: build(plan(precast), { start: "example" }),
  losses: [],
});
export const exampleToCheck = (): Candidate => ({ name: "Hand calculation.xlsx", book: handCalculation(), losses: [] });
export const blank = (): Candidate => ({
  name: "Workbook.xlsx",
  book: { sheets: [{ name: "Sheet1", cells: [] }], names: [] },
  losses: [],
});

/** The workbench's one workbook: its name, its draft in the browser, and its way to and from files. */
export class WorkbenchDocument {
  state: DocumentState = { name: "", isUnsaved: false, isUnkept: false };
  private readonly listeners = new Set<() => void>();
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly spreadsheet: Spreadsheet,
    private readonly drafts: Drafts | undefined,
  ) {
    const draft = drafts?.found;
    if (draft) spreadsheet.restore(draft.snapshot);
    if (draft) this.update({ name: draft.name, isUnsaved: draft.isUnsaved });
    else this.open(example());
    spreadsheet.onEdit(() => {
      this.update({ isUnsaved: true });
      this.timer ??= setTimeout(() => this.keep(), 300);
    });
    addEventListener("beforeunload", (event) => {
      if (this.timer) this.keep();
      if (this.state.isUnkept && this.state.isUnsaved) event.preventDefault();
    });
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  async read(name: string, file: Blob): Promise<Candidate> {
    const opened = async (): Promise<OpenedFile> => {
      checkFileSize(file.size);
      return fromXlsx(new Uint8Array(await file.arrayBuffer()));
    };
    const { book, losses } = await opened().catch((error: unknown) => {
      throw error instanceof UnreadableFile ? new UserError(`${name} ${error.message}`) : error;
    });
    checkCalculable(book);
    const called = new Set(
      book.sheets.flatMap(({ cells }) => cells.flatMap(({ formula }) => (formula ? calledFunctions(formula) : []))),
    );
    const unknown = [...called].filter((each) => !this.spreadsheet.knowsFunction(each));
    const results =
      unknown.length > 0 ? [`The results of functions that it does not have: ${unknown.slice(0, 8).join(", ")}`] : [];
    return { name: `${name.replace(/\.\w+$/, "")}.xlsx`, book, losses: [...results, ...losses] };
  }

  open({ name, book }: Candidate): void {
    this.spreadsheet.open(book);
    this.update({ name, isUnsaved: false });
    this.keep();
  }

  /** Downloads a copy, and names what the workbench holds that the copy does not. */
  async save(): Promise<string[]> {
    await this.spreadsheet.finishEditing();
    await this.spreadsheet.calculated();
    download(this.state.name, await toXlsx(this.spreadsheet.book()), XLSX);
    this.update({ isUnsaved: false });
    this.keep();
    return this.spreadsheet.unsavedFeatures();
  }

  /** Downloads a copy without formulas, and says so. */
  async saveValues(line: string): Promise<string> {
    const name = this.state.name.replace(/\.xlsx$/, " (values).xlsx");
    download(
      name,
      await toXlsx(valuesOnly(this.spreadsheet.book(), line, (each) => findFunction(each) !== undefined)),
      XLSX,
    );
    return `${name} is among your downloads.`;
  }

  private keep(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const { name, isUnsaved } = this.state;
    const kept =
      this.drafts?.save({ name, isUnsaved, snapshot: this.spreadsheet.snapshot() }) ??
      Promise.reject(new Error("No storage."));
    kept.then(
      () => this.update({ isUnkept: false }),
      () => this.update({ isUnkept: true }),
    );
  }

  private update(change: Partial<DocumentState>): void {
    this.state = { ...this.state, ...change };
    this.listeners.forEach((listener) => listener());
  }
}
