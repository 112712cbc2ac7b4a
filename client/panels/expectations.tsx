import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Icon } from './icon.tsx';
import type { PanelProps } from './showing.ts';
import { Explained } from './term.tsx';

export function Expectations({ showing: { player } }: PanelProps): JSX.Element | null {
  // The list is new at every move of the cursor, but needs drawing only when a verdict changes.
  const states = useMemo(() => computed(() => player.expectations.value.map(({ state }) => state).join()), [player]);
  if (states.value === '') return null;
  return (
    <section class="expectations">
      <h2>Expected</h2>
      <ul>
        {player.expectations.peek().map(({ text, state }, i) => (
          <li key={i} class={state}>
            <span role="img" aria-label={state} title={state}>
              <Icon name={state} />
            </span>
            <p>
              <Explained text={text} />
            </p>
          </li>
        ))}
      </ul>
    </section>
  );
}
