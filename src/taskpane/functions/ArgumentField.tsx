import { Combobox, Field, Input, Option } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { printedUnit } from "../../core/model";
import { capitalised, literal } from "../../functions/help";
import type { ParameterInfo } from "../../functions/parameter";
import type { Choices } from "../../functions/values/fields";
import { useStyles } from "../styles";

interface Props {
  readonly parameter: ParameterInfo;
  readonly text: string;
  readonly autoFocus: boolean;
  onChange(this: void, text: string): void;
}

export function ArgumentField({ parameter, text, autoFocus, onChange }: Props): ReactElement {
  const styles = useStyles();
  const { name, description, accepts, optional, fallback = parameter.otherwise, takesRange, isSwitch } = parameter;
  const choices: Pick<Choices, "values"> | undefined = isSwitch
    ? { values: [{ value: "TRUE" }, { value: "FALSE" }] }
    : parameter.choices;
  const shared = {
    className: styles.wide,
    value: text,
    autoFocus,
    placeholder: fallback === undefined ? undefined : `${isSwitch ? literal(fallback) : fallback} (default)`,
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
