import type { JSX } from 'preact';
import { areaName, nameOf } from '../look/index.ts';
import type { Selection } from '../scene/index.ts';
import { AreaFacts, TrainFacts } from './facts.tsx';
import type { PanelProps } from './showing.ts';

/** The selected train or area. Its buttons select as a click in the scene does, for those who use the keyboard. */
export function Inspector({ showing: { player, selection } }: PanelProps): JSX.Element | null {
  const moment = player.moment.value;
  if (!moment) return null;
  const chosen = selection.value;
  const isChosen = ({ kind, id }: Selection): boolean => chosen?.kind === kind && chosen.id === id;
  const areas = Object.values(moment.picture.areas);
  const choices = [
    ...moment.bodies.map((body) => ({ kind: 'body', id: body.id, name: nameOf(body) }) as const),
    ...areas.map(
      (area) => ({ kind: 'area', id: area.id, name: `${areaName(area)} ${area.trains[0] ?? area.id}` }) as const,
    ),
  ];
  const body = moment.bodies.find(({ id }) => isChosen({ kind: 'body', id }));
  const area = areas.find(({ id }) => isChosen({ kind: 'area', id }));
  const toggle = (choice: Selection): void => {
    selection.value = isChosen(choice) ? null : choice;
  };
  return (
    <section class="inspector" aria-label="Inspector">
      <h2>Inspect</h2>
      <div class="choices">
        {choices.map((choice) => (
          <button
            type="button"
            key={choice.kind + choice.id}
            aria-pressed={isChosen(choice)}
            onClick={() => toggle(choice)}
          >
            {choice.name}
          </button>
        ))}
      </div>
      {body && <TrainFacts body={body} moment={moment} />}
      {area && <AreaFacts area={area} />}
      {chosen && !body && !area && <p class="absent">{chosen.id} does not exist at this moment.</p>}
    </section>
  );
}
