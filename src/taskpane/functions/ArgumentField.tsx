import { Combobox, Field, Input, Option } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { printedUnit } from "../../core/model";
import { capitalised } from "../../functions/help";
import type { ParameterInfo } from "../../functions/parameter";
import { useStyles } from "../styles";

interface Props {
  readonly parameter: ParameterInfo;
  readonly text: string;
  readonly autoFocus: boolean;
  onChange(this: void, text: string): void;
}

export function ArgumentField({ parameter, text, autoFocus, onChange }: Props): ReactElement {
  const styles = useStyles();
  const { name, description, accepts, choices, optional, fallback, takesRange } = parameter;
  const shared = {
    className: styles.wide,
    value: text,
    autoFocus,
    placeholder: fallback === undefined ? undefined : `${fallback} (default)`,
  };
  return (
    <Field
      size="small"
      required={!optional}
      label={
        <>
          <b>{name}</b>
          {description !== name && `: ${description}`}
        </>
      }
      hint={takesRange && accepts ? capitalised(accepts) : undefined}
    >
      {choices ? (
        <Combobox
          {...shared}
          size="medium"
          freeform
          expandIcon={{ tabIndex: -1 }}
          selectedOptions={[text]}
          onChange={({ target }) => onChange(target.value)}
          onOptionSelect={(_, { optionValue }) => optionValue && onChange(optionValue)}
        >
          {choices.values.map(({ value, note }) => (
            <Option key={value} value={value} text={value}>
              {note ? `${value}: ${note}` : value}
            </Option>
          ))}
        </Combobox>
      ) : (
        <Input
          {...shared}
          size="medium"
          contentAfter={<span className={styles.unbroken}>{printedUnit(parameter)}</span>}
          onChange={(_, { value }) => onChange(value)}
        />
      )}
    </Field>
  );
}
