import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { cellText, type CellRef } from "../../sheet/address";
import type { Host } from "../../sheet/host";
import { useAction } from "../hooks";
import { Message } from "../parts";
import { useStyles } from "../styles";
import { Paged } from "./Paged";

/** A cell's address, which selects it. */
export function CellLink({ host, at, onSelect }: { host: Host; at: CellRef; onSelect?: () => void }): ReactElement {
  const { start, notice } = useAction();
  return (
    <>
      <Link
        as="button"
        type="button"
        onClick={() => (onSelect?.(), start(() => host.select(at).then(() => undefined)))}
      >
        {cellText(at)}
      </Link>
      {notice && <Message intent={notice.intent}>{notice.text}</Message>}
    </>
  );
}

interface Props {
  readonly host: Host;
  readonly title: string;
  readonly cells: readonly { readonly at: CellRef; readonly text: string }[];
}

export function CellList({ host, title, cells }: Props): ReactElement | null {
  const styles = useStyles();
  if (cells.length === 0) return null;
  return (
    <details>
      <summary className={styles.summary}>
        {title} ({cells.length})
      </summary>
      <div className={styles.tight}>
        <Paged
          items={cells}
          step={50}
          show={({ at, text }, index) => (
            <div key={index}>
              <CellLink host={host} at={at} /> <span className={styles.quiet}>{text}</span>
            </div>
          )}
        />
      </div>
    </details>
  );
}
