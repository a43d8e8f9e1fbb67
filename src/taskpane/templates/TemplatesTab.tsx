import { Button, Checkbox, Divider, Field, Radio, RadioGroup, Select } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Content } from "../../sheet/book";
import { findTemplate, TEMPLATES } from "../../templates";
import { buildTogether, linkedIds, sizeProblem, withUsualSizes } from "../../templates/build";
import type { Template } from "../../templates/model";
import { fieldsOf } from "../../templates/place";
import { ANNEX_SETTING } from "../functions/compose";
import { useAction } from "../hooks";
import type { TabProps } from "../Pane";
import { ActionStatus, Message } from "../parts";
import { useStyles } from "../styles";
import { existingIn, insertSheets } from "./insertion";
import { ResizeForm } from "./ResizeForm";
import { SizeFields, toSizes, type TypedSizes } from "./SizeFields";

function InsertForm({ host, template }: Pick<TabProps, "host"> & { template: Template }): ReactElement {
  const styles = useStyles();
  const [typed, setTyped] = useState<TypedSizes>({});
  const [start, setStart] = useState<"example" | "empty">("example");
  const [, setChosenAnnex] = useState("");
  const [isLinked, setLinked] = useState(false);
  const sources = linkedIds(template).flatMap((id) => findTemplate(id) ?? []);
  const action = useAction();
  const usual = withUsualSizes(template);
  const sizes = toSizes(template, typed, usual);
  const problem = sizeProblem(template, sizes);

  const annexInput = template
    .sheets(usual)
    .flatMap(fieldsOf)
    .find(({ key }) => key === "Annex");
  const annexes = annexInput?.rule?.words ?? [];
  const remembered = host.settings.get(ANNEX_SETTING);
  const annex = annexes.find((each) => each === remembered) ?? annexes.find((each) => each === annexInput?.example);

  function insert(): void {
    action.start(async (task) => {
      const given = (key: unknown): Content | undefined => (key === "Annex" && annex ? { value: annex } : undefined);
      const others = isLinked ? sources.map((source) => ({ template: source, sizes, start })) : [];
      return insertSheets(
        host,
        buildTogether([...others, { template, sizes, start, given }], await existingIn(host)),
        task,
      );
    });
  }

  return (
    <form
      className={styles.stack}
      noValidate
      aria-label="Insert a template"
      onSubmit={(event) => (event.preventDefault(), insert())}
    >
      <p className={styles.quiet}>{template.summary}</p>
      <SizeFields template={template} typed={typed} otherwise={usual} onChange={setTyped} />
      {annex && (
        <Field
          label="National annex"
          hint={
            remembered && remembered !== annex ? `This template is not built for your annex, ${remembered}.` : undefined
          }
        >
          <Select
            value={annex}
            onChange={(_, { value }) => (host.settings.set(ANNEX_SETTING, value), setChosenAnnex(value))}
          >
            {annexes.map((each) => (
              <option key={each}>{each}</option>
            ))}
          </Select>
        </Field>
      )}
      <Field label="Start from">
        <RadioGroup
          layout="horizontal"
          value={start}
          onChange={(_, { value }) => setStart(value === "empty" ? "empty" : "example")}
        >
          <Radio value="example" label="The example" />
          <Radio value="empty" label="Empty" />
        </RadioGroup>
      </Field>
      {sources.length > 0 && (
        <Checkbox
          label={`Insert “${sources.map(({ title }) => title).join("” and “")}” too, and take inputs from it`}
          checked={isLinked}
          onChange={(_, { checked }) => setLinked(checked === true)}
        />
      )}
      {problem && <Message intent="error">{problem}</Message>}
      <div className={styles.row}>
        <Button appearance="primary" type="submit" disabled={problem !== undefined} disabledFocusable={action.isBusy}>
          Insert
        </Button>
        <span className={styles.quiet}>as new sheets</span>
      </div>
      <ActionStatus action={action} />
    </form>
  );
}

export function TemplatesTab({ host, isShown }: TabProps): ReactElement {
  const styles = useStyles();
  const [id, setId] = useState(TEMPLATES[0]?.id ?? "");
  const template = findTemplate(id);
  return (
    <div className={styles.stack}>
      <Field label="Template">
        <Select value={id} onChange={(_, { value }) => setId(value)}>
          {TEMPLATES.map((each) => (
            <option key={each.id} value={each.id}>
              {each.title}
            </option>
          ))}
        </Select>
      </Field>
      {template && <InsertForm key={id} host={host} template={template} />}
      <Divider />
      <ResizeForm host={host} isShown={isShown} />
    </div>
  );
}
