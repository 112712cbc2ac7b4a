import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Milliseconds, STEP } from '../../shared/units.ts';
import { PartingMark } from '../compare/index.ts';
import { clock } from '../look/index.ts';
import { digestOf, thinned } from './digest.ts';
import { playersOf } from './events.ts';
import type { PanelProps, Showing } from './showing.ts';

/** Of one kind, for each run. */
const MOST_MARKS = 50;

interface Mark {
  readonly kind: 'said' | 'finding' | 'intervention';
  readonly time: Milliseconds;
  readonly text: string;
}

export function Scrubber({ showing }: PanelProps): JSX.Element {
  const marks = useMemo(() => <Marks showing={showing} />, [showing]);
  const { player } = showing;
  const [cursor, edge, span] = [player.frameTime.value, player.edge.value, player.span.value];
  return (
    <div class="timeline">
      <span role="timer">{clock(cursor, true)}</span>
      <div class="scrubber" style={{ '--played': `${(100 * cursor) / span}%`, '--run': `${(100 * edge) / span}%` }}>
        {marks}
        <input
          type="range"
          aria-label="Time"
          aria-valuetext={clock(cursor)}
          max={span}
          // Its length is not known before then, and a click would seek to the start.
          disabled={player.header.value === null}
          step={STEP}
          value={cursor}
          onInput={(event) => player.seek(event.currentTarget.valueAsNumber)}
        />
      </div>
    </div>
  );
}

function marksOf(showing: Showing): Mark[] {
  const apart = showing.player.span.value / MOST_MARKS;
  return playersOf(showing).flatMap((player): Mark[] => {
    const { story, findings } = digestOf(player);
    return [
      ...thinned(story, apart).map(({ time, text }): Mark => ({ kind: 'said', time, text })),
      ...thinned(findings, apart).map(({ time, text }): Mark => ({ kind: 'finding', time, text: `Finding: ${text}` })),
      ...thinned(player.interventions.value, apart).map(
        ({ time, command }): Mark => ({
          kind: 'intervention',
          time,
          text: `Intervention: ${command.do.replaceAll('-', ' ')}`,
        }),
      ),
    ];
  });
}

/** Tab passes them by: the keyboard has the keys for the next and the previous event. */
function Marks({ showing }: PanelProps): JSX.Element {
  const marks = useMemo(() => computed(() => marksOf(showing)), [showing]);
  const { player } = showing;
  return (
    <div class="marks">
      <PartingMark showing={showing} />
      {marks.value.map(({ kind, time, text }, i) => (
        <button
          type="button"
          key={i}
          tabIndex={-1}
          class={kind}
          style={{ left: `${(100 * time) / player.span.value}%` }}
          title={`${clock(time)} ${text}`}
          onClick={() => player.seek(time)}
        />
      ))}
    </div>
  );
}
