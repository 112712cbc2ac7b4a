import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Railway } from '../../shared/track/railway.ts';
import { areaName, nameOf } from '../look/index.ts';
import type { Moment } from '../player/index.ts';
import type { Camera, Selection } from '../scene/index.ts';
import { AreaFacts, BaliseFacts, PointsFacts, SectionFacts, TrainFacts, ZoneFacts } from './facts.tsx';
import { Icon } from './icon.tsx';
import type { PanelProps } from './showing.ts';

const KINDS: Record<Selection['kind'], string> = {
  body: 'Train',
  area: 'Area',
  section: 'Section',
  points: 'Points',
  balise: 'Balise group',
  zone: 'Zone',
};

/** Whatever is selected. Its buttons select as a click in the scene does, for those who use the keyboard. */
export function Inspector({ showing }: PanelProps): JSX.Element {
  return (
    <section class="inspector" aria-label="Inspector">
      <h2>Inspect</h2>
      <Choices showing={showing} />
      <Chosen showing={showing} />
    </section>
  );
}

function choicesIn(moment: Moment | null): (Selection & { readonly name: string })[] {
  return [
    ...(moment?.bodies ?? []).map((body) => ({ kind: 'body', id: body.id, name: nameOf(body) }) as const),
    ...Object.values(moment?.picture.areas ?? {}).map(
      (area) => ({ kind: 'area', id: area.id, name: `${areaName(area)} ${area.trains[0] ?? area.id}` }) as const,
    ),
  ];
}

function Choices({ showing: { player, selection, shown } }: PanelProps): JSX.Element {
  // There is a new moment at every frame, but seldom a new thing in it.
  const listed = useMemo(() => computed(() => JSON.stringify(choicesIn(player.frame.value))), [player]).value;
  const choices = useMemo(() => choicesIn(player.frame.peek()), [listed]);
  const chosen = selection.value;
  const isChosen = ({ kind, id }: Selection): boolean => chosen?.kind === kind && chosen.id === id;
  const equipment = equipmentOf(shown.value?.schematic.railway);
  return (
    <div class="choices">
      {choices.map(({ name, ...choice }) => (
        <button
          type="button"
          key={choice.kind + choice.id}
          aria-pressed={isChosen(choice)}
          onClick={() => {
            selection.value = isChosen(choice) ? null : choice;
          }}
        >
          {name}
        </button>
      ))}
      {equipment.length > 0 && (
        <select
          aria-label="Equipment to inspect"
          value={equipment.findIndex(isChosen)}
          onChange={({ currentTarget }) => {
            selection.value = equipment[Number(currentTarget.value)] ?? null;
          }}
        >
          <option value={-1}>Equipment</option>
          {equipment.map(({ kind, id }, i) => (
            <option key={i} value={i}>
              {KINDS[kind]} {id}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}

function equipmentOf(railway: Railway | undefined): Selection[] {
  if (!railway) return [];
  const lists = { points: railway.points, section: railway.sections, zone: railway.zones, balise: railway.balises };
  return (['points', 'section', 'zone', 'balise'] as const).flatMap((kind) =>
    [...lists[kind].keys()].map((id) => ({ kind, id })),
  );
}

function Chosen({ showing: { player, selection, shown } }: PanelProps): JSX.Element | null {
  const chosen = selection.value;
  const moment = chosen && player.frame.value;
  if (!chosen || !moment || !shown.value) return null;
  const facts = factsOf(chosen, moment, shown.value.schematic.railway);
  if (!facts) return <p class="absent">{chosen.id} does not exist at this moment.</p>;
  const body = moment.bodies.find(({ id }) => chosen.kind === 'body' && id === chosen.id);
  return (
    <>
      <div class="chosen">
        <h3>
          {body?.train === null ? 'Vehicles' : KINDS[chosen.kind]} {body ? nameOf(body) : chosen.id}
        </h3>
        {body && <Follow camera={shown.value.camera} id={body.id} />}
      </div>
      {facts}
    </>
  );
}

function factsOf({ kind, id }: Selection, moment: Moment, railway: Railway): JSX.Element | undefined {
  const body = kind === 'body' && moment.bodies.find((each) => each.id === id);
  if (body) return <TrainFacts body={body} moment={moment} />;
  const area = kind === 'area' && Object.values(moment.picture.areas).find((each) => each.id === id);
  if (area) return <AreaFacts area={area} />;
  const section = kind === 'section' && railway.sections.get(id);
  if (section) return <SectionFacts section={section} moment={moment} />;
  const points = kind === 'points' && railway.points.get(id);
  if (points) return <PointsFacts points={points} moment={moment} />;
  const balise = kind === 'balise' && railway.balises.get(id);
  if (balise) return <BaliseFacts balise={balise} moment={moment} />;
  const zone = kind === 'zone' && railway.zones.get(id);
  return zone ? <ZoneFacts zone={zone} moment={moment} /> : undefined;
}

function Follow({ camera, id }: { readonly camera: Camera; readonly id: string }): JSX.Element {
  const riding = camera.riding.value === id;
  return (
    <button
      type="button"
      title="Keep the camera on this train (T)"
      aria-pressed={riding}
      onClick={() => (riding ? camera.resume() : camera.ride(id))}
    >
      <Icon name="follow" /> Follow
    </button>
  );
}
