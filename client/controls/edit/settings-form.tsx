import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { faultIn } from '../fields.ts';
import { AS_WRITTEN, differs, SETTINGS, type Setting, type Values } from './settings.ts';

interface SettingsFormProps {
  readonly values: Values;
  readonly file: Values;
  /** Those of the run on the screen. */
  readonly running: Values;
  change(values: Values): void;
  run(): void;
}

function faultOf({ field }: Setting, text: string): string | null {
  if (text === AS_WRITTEN) return null;
  return faultIn({ ...field, required: true }, text);
}

export function SettingsForm({ values, file, running, change, run }: SettingsFormProps): JSX.Element {
  const changed = SETTINGS.filter((setting) => differs(setting, values, file)).length;
  const pending = SETTINGS.some((setting) => differs(setting, values, running));
  const faulty = SETTINGS.some((setting) => faultOf(setting, values[setting.field.key] ?? ''));
  function submit(event: Event): void {
    event.preventDefault();
    run();
  }
  return (
    <form class="settings" aria-label="Settings" onSubmit={submit}>
      {SETTINGS.map((setting) => {
        const { key } = setting.field;
        return (
          <Row
            key={key}
            setting={setting}
            text={values[key] ?? ''}
            written={file[key] ?? ''}
            changed={differs(setting, values, file)}
            change={(text) => change({ [key]: text })}
          />
        );
      })}
      <p class="hint" aria-live="polite">
        {changed === 0 ? 'As in the file' : `${changed} ${changed === 1 ? 'differs' : 'differ'} from the file`}
        {pending ? '; not run yet.' : '.'}
      </p>
      <div class="actions">
        <button type="submit" class="primary" disabled={faulty}>
          Run with these
        </button>
        <button type="button" disabled={changed === 0} onClick={() => change(file)}>
          Reset
        </button>
      </div>
    </form>
  );
}

interface RowProps {
  readonly setting: Setting;
  readonly text: string;
  readonly written: string;
  readonly changed: boolean;
  change(text: string): void;
}

function Row({ setting, text, written, changed, change }: RowProps): JSX.Element {
  const id = useId();
  const { label, field, unit, figure } = setting;
  const [off, on, first] = setting.modes;
  const isNumber = (each: string): boolean => each !== 'false' && each !== AS_WRITTEN;
  const fault = faultOf(setting, text);
  const inFile = isNumber(written)
    ? `${written} ${unit}`
    : written === 'false'
      ? off.toLowerCase()
      : 'its own sections';
  const number = isNumber(text) && (
    <>
      <input
        id={`${id}-number`}
        type="text"
        inputMode="decimal"
        autocomplete="off"
        value={text}
        aria-invalid={fault !== null}
        aria-describedby={`${id}-note`}
        onInput={({ currentTarget }) => change(currentTarget.value)}
      />
      <span class="hint unit">{unit}</span>
    </>
  );
  const mode = field.canBeOff && (
    <select
      id={id}
      aria-label={figure ? undefined : `${label}, on or off`}
      value={isNumber(text) ? 'on' : text}
      onInput={({ currentTarget: { value } }) => change(value !== 'on' ? value : isNumber(written) ? written : first)}
    >
      {written === AS_WRITTEN && <option value={AS_WRITTEN}>As in the file</option>}
      <option value="false">{off}</option>
      <option value="on">{on}</option>
    </select>
  );
  return (
    <div class={changed ? 'setting changed' : 'setting'} title={field.meaning}>
      <div>
        <label for={figure || !number ? id : `${id}-number`}>{label}</label>
        {mode}
        {!figure && number}
      </div>
      {figure && number && (
        <div class="figure">
          <label for={`${id}-number`} class="hint">
            {figure}
          </label>
          {number}
        </div>
      )}
      <p id={`${id}-note`} class={fault ? 'fault' : 'prompt'}>
        {fault ?? (changed && `In the file: ${inFile}`)}
      </p>
    </div>
  );
}
