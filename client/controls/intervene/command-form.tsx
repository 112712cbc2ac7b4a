import type { JSX } from 'preact';
import { useEffect, useId, useRef, useState } from 'preact/hooks';
import { effectOf } from '../../../shared/base-events.ts';
import { type Command, commandSchema } from '../../../shared/scenario/command.ts';
import { marks, type Shown } from '../../scene/index.ts';
import { type Field, faultIn, inWords, valueTyped } from '../fields.ts';
import { BASE_EVENT_GROUPS, fieldsFor } from './base-events.ts';
import type { Offer, Typed } from './offers.ts';
import { marksOf, pickedAs, usePicking } from './places.ts';

export function commandFrom({ name, fields, subject }: Offer, typed: Typed): Command {
  const values = fields.map((field) => [field.key, valueTyped(field, typed[field.key] ?? '')]);
  const given = Object.fromEntries(values.filter(([, value]) => value !== undefined));
  return commandSchema.parse({ do: name, ...subject, ...given });
}

function idsFor({ names }: Field, { setup, schematic: { railway } }: Shown, { subject }: Offer): string[] {
  if (names === 'train') return setup.trains.map(({ id }) => id).filter((id) => id !== subject.train);
  const { points, sections: section, zones: zone, balises: balise, borders: border } = railway;
  const all: Partial<Record<string, ReadonlyMap<string, unknown>>> = { points, section, zone, balise, border };
  return [...(all[names === 'destination' ? 'border' : (names ?? '')]?.keys() ?? [])];
}

interface CommandFormProps {
  readonly offer: Offer;
  readonly shown: Shown;
  /** Resolves to whether the server took it. */
  give(command: Command): Promise<boolean>;
  close(): void;
}

export function CommandForm({ offer, shown, give, close }: CommandFormProps): JSX.Element {
  const { label, meaning } = offer;
  const [typed, setTyped] = useState<Typed>(() => ({
    ...Object.fromEntries(offer.fields.map(({ key, fallback }) => [key, fallback])),
    ...offer.filled,
  }));
  const fields = fieldsFor(offer, typed);
  const nextPlace = (now: Typed): Field | undefined =>
    fields.find((field) => field.required && pickedAs(field) && !now[field.key]);
  const [armed, setArmed] = useState(() => nextPlace(typed));
  const [tried, setTried] = useState(false);
  const form = useRef<HTMLFormElement>(null);

  const take = (text: string): void => {
    const now = armed ? { ...typed, [armed.key]: text } : typed;
    setTyped(now);
    setArmed(nextPlace(now));
  };
  usePicking(armed ? pickedAs(armed) : null, take, () => setArmed(undefined));
  useEffect(() => {
    marks.value = marksOf(shown.schematic.railway, fields, typed);
    return () => {
      marks.value = null;
    };
  }, [typed, armed]);
  useEffect(() => {
    // A phone's keyboard would cover the scene that is to be touched.
    const first = matchMedia('(pointer: coarse)').matches ? null : form.current?.querySelector<HTMLElement>('[name]');
    first?.focus();
  }, []);

  const faultOf = (field: Field): string | null => faultIn(field, typed[field.key] ?? '');
  async function submit(event: Event): Promise<void> {
    event.preventDefault();
    setTried(true);
    if (!fields.some(faultOf) && (await give(commandFrom({ ...offer, fields }, typed)))) close();
  }
  return (
    <form ref={form} class="command-form" aria-label={label} noValidate onSubmit={submit}>
      <h3>{[label, offer.subject.train].filter(Boolean).join(': ')}</h3>
      <p class="hint">{meaning}</p>
      {fields.map((field) => (
        <FieldRow
          key={field.key}
          field={field}
          text={typed[field.key] ?? ''}
          ids={idsFor(field, shown, offer)}
          fault={tried ? faultOf(field) : null}
          armed={armed === field}
          arm={() => setArmed(armed === field ? undefined : field)}
          change={(text) => setTyped((now) => ({ ...now, [field.key]: text }))}
        />
      ))}
      <div class="actions">
        <button type="submit" class="primary">
          Give the command
        </button>
        <button type="button" onClick={close}>
          Cancel
        </button>
      </div>
    </form>
  );
}

function BaseEventOptions(): JSX.Element {
  return (
    <>
      {BASE_EVENT_GROUPS.map(([group, ids]) => (
        <optgroup key={group} label={group}>
          {ids.map((id) => (
            <option key={id} value={id}>
              {id}: {effectOf(id)}
            </option>
          ))}
        </optgroup>
      ))}
    </>
  );
}

interface FieldRowProps {
  readonly field: Field;
  readonly text: string;
  readonly ids: readonly string[];
  readonly fault: string | null;
  readonly armed: boolean;
  arm(): void;
  change(text: string): void;
}

function FieldRow({ field, text, ids, fault, armed, arm, change }: FieldRowProps): JSX.Element {
  const id = useId();
  const place = pickedAs(field);
  const options = field.names && !place ? ids : field.choices;
  const how = place === 'extent' ? 'Drag along the track in the scene.' : 'Click the track in the scene.';
  const note = fault ?? (armed ? how : field.meaning);
  const shared = { id, name: field.key, 'aria-invalid': fault !== null, 'aria-describedby': note && `${id}-note` };
  const onInput = ({ currentTarget }: { currentTarget: { value: string } }): void => change(currentTarget.value);
  return (
    <div class="form-field">
      <label for={id}>{inWords(field.key)}</label>
      <div class="entry">
        {field.flag ? (
          <input {...shared} type="checkbox" checked={text === 'true'} onChange={() => change(`${text !== 'true'}`)} />
        ) : options.length > 0 ? (
          <select {...shared} value={text} onInput={onInput}>
            {field.fallback === '' && <option value="">Choose…</option>}
            {field.key === 'fault' ? (
              <BaseEventOptions />
            ) : (
              options.map((option) => <option key={option}>{option}</option>)
            )}
          </select>
        ) : (
          <input
            {...shared}
            type="text"
            list={`${id}-list`}
            value={text}
            placeholder={field.required ? '' : 'optional'}
            autocomplete="off"
            autocapitalize="off"
            onInput={onInput}
          />
        )}
        {!place && field.unit && <span class="hint">{field.unit}</span>}
        {place && (
          <button type="button" aria-pressed={armed} aria-label={`Pick ${field.key} in the scene`} onClick={arm}>
            Pick
          </button>
        )}
        <datalist id={`${id}-list`}>
          {ids.map((each) => (
            <option key={each} value={each} />
          ))}
        </datalist>
      </div>
      {note && (
        <p id={`${id}-note`} class={fault ? 'fault' : armed ? 'prompt' : 'hint'}>
          {note}
        </p>
      )}
    </div>
  );
}
