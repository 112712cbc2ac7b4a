import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type CatalogueEntry, SWEEPS_ROUTE } from '../../shared/protocol.ts';
import { BASE } from '../../shared/scenario/scenario.ts';
import { MOST_RUNS_SERVED, type SweepPaths } from '../../shared/sweep/request.ts';
import { countOf } from '../../shared/sweep/values.ts';
import { counted } from '../../shared/sweep/words.ts';
import type { LiveConnection } from '../player/index.ts';
import { change, type Draft, draft, requestOf, valuesAround } from './draft.ts';
import { failure, running, start } from './session.ts';

interface FormProps {
  readonly connection: LiveConnection;
  readonly scenarios: readonly CatalogueEntry[];
}

const NO_PATHS: SweepPaths = { paths: [], positions: [] };

/** They only help: without them a path can still be typed, and starting tells what is wrong. */
function useSuggestions(connection: LiveConnection, { scenario, variant }: Draft): SweepPaths {
  const [suggestions, setSuggestions] = useState(NO_PATHS);
  useEffect(() => {
    const controller = new AbortController();
    setSuggestions(NO_PATHS);
    connection
      .fetch(`${SWEEPS_ROUTE}/paths?${new URLSearchParams({ scenario, variant })}`, { signal: controller.signal })
      .then((response): Promise<SweepPaths> => response.json())
      .then(setSuggestions, () => {});
    return () => controller.abort();
  }, [scenario, variant, connection.saved.value]);
  return suggestions;
}

export function SweepForm({ connection, scenarios }: FormProps): JSX.Element {
  const typed = draft.value;
  const { paths, positions } = useSuggestions(connection, typed);
  const request = requestOf(typed);
  const runs =
    typeof request === 'string'
      ? 0
      : request.vary.reduce((n, { values }) => n * values.length, countOf(request.seeds ?? 1));
  const submit = (event: Event): void => {
    event.preventDefault();
    if (running.value) return;
    if (typeof request === 'string') failure.value = request;
    else void start(connection, request);
  };
  const axis = (path: 'path' | 'secondPath', values: 'values' | 'secondValues', labels: readonly [string, string]) => {
    const present = (text: string) => paths.find((each) => each.path === text.trim())?.value;
    const now = present(typed[path]);
    const chosen = (text: string): void => {
      const value = present(text);
      if (value !== undefined && typed[values].trim() === '') change({ [values]: valuesAround(value) });
    };
    return (
      <>
        <Field
          label={labels[0]}
          name={path}
          list="sweep-paths"
          typed={chosen}
          hint={now === undefined ? '' : `It is ${now} in this variant.`}
        />
        <Field label={labels[1]} name={values} hint="FROM..TO:STEP, or a list" />
      </>
    );
  };
  return (
    <form onSubmit={submit}>
      <Subject scenarios={scenarios} />
      {axis('path', 'values', ['Path', 'Values'])}
      {axis('secondPath', 'secondValues', ['Second path', 'Second values'])}
      <Field
        label="Headway at"
        name="headway"
        list="sweep-positions"
        hint="Optional: a position at which to time the trains"
      />
      <Field label="Seeds" name="seeds" hint="How many, or which: 11..20" />
      <datalist id="sweep-paths">
        {paths.map(({ path, value }) => (
          <option key={path} value={path}>{`${path} (${value})`}</option>
        ))}
      </datalist>
      <datalist id="sweep-positions">
        {positions.map((position) => (
          <option key={position} value={position} />
        ))}
      </datalist>
      <div class="actions">
        <button type="submit" class="start" aria-disabled={running.value !== null}>
          Run the sweep
        </button>
        <button type="button" aria-disabled={running.value === null} onClick={() => running.value?.abort()}>
          Cancel
        </button>
        {runs > 0 && (
          <small>{`${counted(runs, 'run')}${runs > MOST_RUNS_SERVED ? `: the most is ${MOST_RUNS_SERVED}` : ''}`}</small>
        )}
      </div>
    </form>
  );
}

function Subject({ scenarios }: Pick<FormProps, 'scenarios'>): JSX.Element {
  const { scenario, variant } = draft.value;
  const usable = scenarios.filter(({ error }) => error === null);
  const variants = usable.find(({ id }) => id === scenario)?.variants ?? [];
  return (
    <>
      <div class="entry">
        <label for="sweep-scenario">Scenario</label>
        <select
          id="sweep-scenario"
          onChange={({ currentTarget }) => change({ scenario: currentTarget.value, variant: BASE })}
        >
          {[...new Set(usable.map(({ folder }) => folder))].map((folder) => (
            <optgroup key={folder} label={folder}>
              {usable
                .filter((entry) => entry.folder === folder)
                .map(({ id, title, hazard }) => (
                  <option key={id} value={id} selected={id === scenario}>
                    {hazard ? `${hazard}: ${title}` : title}
                  </option>
                ))}
            </optgroup>
          ))}
        </select>
      </div>
      <div class="entry">
        <label for="sweep-variant">Variant</label>
        <select id="sweep-variant" onChange={({ currentTarget }) => change({ variant: currentTarget.value })}>
          {variants.map(({ name, title }) => (
            <option key={name} value={name} selected={name === variant}>
              {name === BASE ? 'As written' : title}
            </option>
          ))}
        </select>
      </div>
    </>
  );
}

interface FieldProps {
  readonly label: string;
  readonly name: keyof Draft;
  readonly hint: string;
  /** The id of its suggestions. */
  readonly list?: string;
  typed?(text: string): void;
}

function Field({ label, name, hint, list, typed }: FieldProps): JSX.Element {
  const id = `sweep-${name}`;
  const input = ({ currentTarget: { value } }: { readonly currentTarget: HTMLInputElement }): void => {
    change({ [name]: value });
    typed?.(value);
  };
  return (
    <div class="entry">
      <label for={id}>{label}</label>
      <input
        id={id}
        list={list}
        value={draft.value[name]}
        onInput={input}
        aria-describedby={`${id}-hint`}
        autocomplete="off"
        spellcheck={false}
      />
      <small id={`${id}-hint`}>{hint}</small>
    </div>
  );
}
