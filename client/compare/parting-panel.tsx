import type { JSX } from 'preact';
import { clock } from '../look/index.ts';
import type { PanelProps } from '../panels/showing.ts';

/** In the place of the caption: when and how the two runs part. */
export function PartingPanel({ showing: { partings, player, controls } }: PanelProps): JSX.Element | null {
  if (!partings) return null;
  const found = partings.found.value;
  const [first] = found;
  const none = partings.exhausted.value ? 'They never part' : 'The same so far';
  return (
    <section class="partings" aria-label="Where the runs part">
      <p aria-live="polite">{first ? `They part at ${clock(first.time)}` : none}</p>
      <ol>
        {found.map(({ aspect, time, text }) => (
          <li key={aspect}>
            <button type="button" title="Go to this moment" onClick={() => player.seek(time)}>
              <time>{clock(time)}</time> <b>{aspect}</b> <span>{text}</span>
            </button>
          </li>
        ))}
      </ol>
      {controls && !first && !partings.exhausted.value && (
        <button type="button" disabled={partings.hunting.value} onClick={() => partings.hunt()}>
          Go to where they part
        </button>
      )}
    </section>
  );
}

/** On the scrubber. */
export function PartingMark({ showing: { partings, player } }: PanelProps): JSX.Element | null {
  const first = partings?.found.value[0];
  if (!first) return null;
  const words = `They part at ${clock(first.time)}: ${first.text}`;
  return (
    <span
      class="parting-mark"
      role="img"
      aria-label={words}
      title={words}
      style={{ left: `${(100 * first.time) / player.span.value}%` }}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d="M1 8h5l5-5h4M6 8l5 5h4" />
      </svg>
    </span>
  );
}
