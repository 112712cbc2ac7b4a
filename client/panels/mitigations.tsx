import type { JSX } from 'preact';
import { useId, useRef } from 'preact/hooks';
import { arrange, rowTitle } from '../../shared/outcome-table.ts';
import { HazardCard, type HazardProps } from './hazard-card.tsx';
import { Icon } from './icon.tsx';

/** Names the variant that is playing, and drops the hazard's card down to choose another. */
export function Mitigations({ hazard, entry, current }: HazardProps): JSX.Element {
  const id = useId();
  const sheet = useRef<HTMLDivElement>(null);
  const playing = arrange(hazard.id, entry.variants).find(({ name }) => name === current);
  const closeOnChoice = ({ target }: Event): void => {
    if (target instanceof Element && target.closest('a')) sheet.current?.hidePopover();
  };
  return (
    <nav class="mitigations" aria-label="Variants">
      {playing && <b>{rowTitle(playing)}</b>}
      <button type="button" popovertarget={id}>
        Mitigations <Icon name="down" />
      </button>
      <div id={id} popover="auto" ref={sheet} onClickCapture={closeOnChoice}>
        <HazardCard hazard={hazard} entry={entry} current={current} />
      </div>
    </nav>
  );
}
