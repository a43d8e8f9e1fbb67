import type { Snapshot } from "../hosts/univer/browser";

/** The workbook of one tab, as the browser keeps it between visits. */
export interface Draft {
  readonly format: 1;
  readonly name: string;
  /** It has changes that no downloaded file has. */
  readonly isUnsaved: boolean;
  readonly snapshot: Snapshot;
  readonly time: number;
}

const STORE = "drafts";
const TAB_KEY = "loadpath.draft";

function result<Value>(request: IDBRequest<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error("The browser's storage failed."));
  });
}

/** Holds a draft for as long as this page lives, unless another tab has it. */
function claim(id: string, waitMs: number): Promise<boolean> {
  return new Promise((resolve) => {
    const held = (): Promise<never> => (resolve(true), new Promise(() => undefined));
    navigator.locks
      .request(`${TAB_KEY}.${id}`, { signal: AbortSignal.timeout(waitMs) }, held)
      .catch(() => resolve(false));
  });
}

/** Each tab has a draft of its own, so that two tabs never overwrite each other's work. */
export class Drafts {
  private constructor(
    private readonly database: IDBDatabase,
    private readonly id: string,
    /** What this tab had before a reload, or else what a closed tab left. */
    readonly found?: Draft,
  ) {}

  static async open(): Promise<Drafts> {
    const opening = indexedDB.open("loadpath", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    const database = await result(opening);
    const store = database.transaction(STORE).objectStore(STORE);
    const [ids, drafts] = await Promise.all([
      result(store.getAllKeys()),
      result(store.getAll() as IDBRequest<Draft[]>),
    ]);
    const own = sessionStorage.getItem(TAB_KEY);
    const candidates = drafts
      .map((draft, index) => ({ draft, id: ids[index] as string }))
      .sort(
        (a, b) =>
          Number(b.id === own) - Number(a.id === own) ||
          Number(b.draft.isUnsaved) - Number(a.draft.isUnsaved) ||
          b.draft.time - a.draft.time,
      );
    for (const { id, draft } of [...candidates, { id: crypto.randomUUID(), draft: undefined }]) {
      // After a reload, the page before this one may still be letting go.
      if (!(await claim(id, id === own || !draft ? 3000 : 300))) continue;
      sessionStorage.setItem(TAB_KEY, id);
      return new Drafts(database, id, draft);
    }
    throw new Error("The browser's storage is in use.");
  }

  save(draft: Omit<Draft, "format" | "time">): Promise<void> {
    const transaction = this.database.transaction(STORE, "readwrite");
    transaction.objectStore(STORE).put({ ...draft, format: 1, time: Date.now() } satisfies Draft, this.id);
    transaction.commit();
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve();
      transaction.onabort = () => reject(transaction.error ?? new Error("The browser's storage failed."));
    });
  }
}
