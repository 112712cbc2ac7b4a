import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { BASE_EVENT_IDS, BASE_EVENTS, effectOf } from '../../../shared/base-events.ts';
import TREE from '../../../shared/safety/etcs-fault-tree.xml';
import type { Placed } from '../../../shared/safety/fault-tree/drawing.ts';
import { type Branch, pathsFrom, sheetOf, toggled } from '../../../shared/safety/fault-tree/sheet.ts';
import { KEY } from '../../../shared/safety/fault-tree/symbols.ts';
import { cutSetsOf, provenanceOf } from '../../../shared/safety/fault-tree/words.ts';
import type { PartProps } from '../parts.ts';
import { Sheet } from './sheet.tsx';
import { Verdict } from './verdict.tsx';

const GROUPS = [...new Set(BASE_EVENT_IDS.map((id) => BASE_EVENTS[id].group))];

const sheetFor = (events: readonly string[]): Branch =>
  events.length > 0 ? pathsFrom(TREE, events) : sheetOf(TREE, TREE.length - 1, { columns: 6, levels: 4 });

export function TreePart({ scenarios }: PartProps): JSX.Element {
  const [events, setEvents] = useState<readonly string[]>([]);
  const [sheet, setSheet] = useState(() => sheetFor([]));
  const about = useMemo(() => `${provenanceOf(TREE)} ${cutSetsOf(TREE)}`, []);
  const switched = (id: string): string[] =>
    events.includes(id) ? events.filter((each) => each !== id) : [...events, id];
  const trace = (chosen: readonly string[]): void => {
    setEvents(chosen);
    setSheet(sheetFor(chosen));
  };
  const choose = ({ node, branch }: Placed): void =>
    node.kind === 'gate' ? setSheet(toggled(TREE, sheet, branch)) : setEvents(switched(node.id));
  return (
    <section class="tree-part">
      <p class="about">{about}</p>
      <div class="tree-events">
        {GROUPS.map((group) => (
          <fieldset key={group} class="choices">
            <legend>{group}</legend>
            {BASE_EVENT_IDS.filter((id) => BASE_EVENTS[id].group === group).map((id) => (
              <button
                type="button"
                key={id}
                title={effectOf(id)}
                aria-pressed={events.includes(id)}
                onClick={() => trace(switched(id))}
              >
                {id}
              </button>
            ))}
          </fieldset>
        ))}
      </div>
      <div class="row tree-status" aria-live="polite">
        {events.length > 0 ? (
          <>
            <Verdict events={events} />
            <button type="button" onClick={() => trace([])}>
              Clear
            </button>
          </>
        ) : (
          <p>
            Choose base events to light their paths, or a gate to open or fold it. The play button on a base event runs
            its scenario.
          </p>
        )}
      </div>
      <Sheet sheet={sheet} events={events} choose={choose} scenarios={scenarios.map(({ id }) => id)} />
      <p class="about">{KEY}</p>
    </section>
  );
}
