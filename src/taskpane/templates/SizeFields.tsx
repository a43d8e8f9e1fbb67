import { Field, Input } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Sizes, SizeSpec, Template } from "../../templates/model";
import { useStyles } from "../styles";

/** What is typed for each size, by key. */
export type TypedSizes = Readonly<Record<string, string>>;

export function toSizes(template: Template, typed: TypedSizes, otherwise: Sizes): Sizes {
  return Object.fromEntries(
    template.sizes.map(({ key }) => [key, typed[key] === undefined ? (otherwise[key] ?? NaN) : Number(typed[key])]),
  );
}

interface Props {
  readonly template: Template;
  readonly typed: TypedSizes;
  readonly otherwise: Sizes;
  /** The key of a size that a loaded table decides. */
  readonly fixed?: string;
  onChange(this: void, typed: TypedSizes): void;
}

export function SizeFields({ template, typed, otherwise, fixed, onChange }: Props): ReactElement {
  const styles = useStyles();
  const fields = (sizes: readonly SizeSpec[]): ReactElement => (
    <div className={styles.pair}>
      {sizes.map(({ key, label, most }) => (
        <Field key={key} label={label}>
          <Input
            className={styles.wide}
            type="number"
            min={1}
            max={most}
            disabled={key === fixed}
            value={(key === fixed ? undefined : typed[key]) ?? String(otherwise[key])}
            onChange={(_, { value }) => onChange({ ...typed, [key]: value })}
          />
        </Field>
      ))}
    </div>
  );
  const minor = template.sizes.filter((size) => size.minor);
  return (
    <>
      {fields(template.sizes.filter((size) => !size.minor))}
      {minor.length > 0 && (
        <details>
          <summary className={styles.summary}>More sizes</summary>
          {fields(minor)}
        </details>
      )}
    </>
  );
}
