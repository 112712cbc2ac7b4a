/** Fields, and the figures that follow from them. */
import { type Signal, signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { Figures } from '../../shared/safety/figures.ts';
import { defaultsOf, type Inputs, readInput, type Values } from '../../shared/safety/inputs.ts';
import type { Milliseconds } from '../../shared/units.ts';
import { Tables } from './tables.tsx';

/** A number that is half typed may ask for a long simulation. */
const TYPING: Milliseconds = 250;

/** It outlives the part, so that what was typed is still there after a look at a scenario. */
interface Sheet<Name extends string> {
  readonly inputs: Inputs<Name>;
  readonly typed: Signal<Partial<Record<Name, string>>>;
  /** The last that had no mistake. */
  readonly values: Signal<Values<Name>>;
}

export const sheetOf = <Name extends string>(inputs: Inputs<Name>): Sheet<Name> => ({
  inputs,
  typed: signal({}),
  values: signal(defaultsOf(inputs)),
});

interface CalculatorProps<Name extends string> {
  readonly sheet: Sheet<Name>;
  readonly figuresOf: (values: Values<Name>) => Figures[];
  readonly conflictIn?: (values: Values<Name>) => string | null;
  readonly children: ComponentChildren;
}

const written = (value: number): string => (value > 0 && value < 0.01 ? value.toExponential() : String(value));

export function Calculator<Name extends string>(props: CalculatorProps<Name>): JSX.Element {
  const { sheet, figuresOf, conflictIn, children } = props;
  const { inputs, typed, values } = sheet;
  const fields = (Object.keys(inputs) as Name[]).map((name) => {
    const text = typed.value[name] ?? written(inputs[name].byDefault);
    return { name, text, read: readInput(inputs[name], text) };
  });
  const numbers = fields.every(({ read }) => typeof read === 'number')
    ? (Object.fromEntries(fields.map(({ name, read }) => [name, read])) as Values<Name>)
    : null;
  const refusal = numbers ? conflictIn?.(numbers) : 'The figures wait for a number in every field.';
  useEffect(() => {
    const timer = setTimeout(() => {
      if (numbers && !refusal) values.value = numbers;
    }, TYPING);
    return () => clearTimeout(timer);
  }, [typed.value]);
  const figures = useMemo(() => figuresOf(values.value), [values.value]);
  return (
    <>
      <p class="lead">{children}</p>
      <div class="calculator">
        <form onSubmit={(event) => event.preventDefault()}>
          <h2>Inputs</h2>
          {fields.map(({ name, text, read }) => (
            <label key={name}>
              {inputs[name].label}
              <input
                value={text}
                aria-invalid={typeof read === 'string'}
                onInput={({ currentTarget }) => {
                  typed.value = { ...typed.value, [name]: currentTarget.value };
                }}
              />
              {typeof read === 'string' && <small>{read}</small>}
            </label>
          ))}
          <button
            type="button"
            onClick={() => {
              typed.value = {};
            }}
          >
            Back to the source's values
          </button>
        </form>
        {refusal ? <p role="alert">{refusal}</p> : <Tables figures={figures} />}
      </div>
    </>
  );
}
