import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import TREE from '../../../shared/safety/etcs-fault-tree.xml';
import { pathsFrom } from '../../../shared/safety/fault-tree/sheet.ts';
import { KEY } from '../../../shared/safety/fault-tree/symbols.ts';
import { provenanceOf } from '../../../shared/safety/fault-tree/words.ts';
import { Dialog } from '../../panels/dialog.tsx';
import type { Player } from '../../player/index.ts';
import { Sheet } from './sheet.tsx';
import { Verdict } from './verdict.tsx';

/** A tree for each train, since a fault on one and a fault on another do not make a cut set. */
export function ActiveFaults({ player }: { readonly player: Player }): JSX.Element {
  // As text, so that nothing is drawn again until a fault comes or goes.
  const active = useMemo(() => computed(() => JSON.stringify(faultsIn(player))), [player]);
  const trains: TrainFaults[] = JSON.parse(active.value);
  return (
    <>
      {trains.map(({ train, events }) => (
        <FaultsOfTrain key={train} train={train} events={events} player={player} />
      ))}
    </>
  );
}

interface TrainFaults {
  readonly train: string;
  readonly events: readonly string[];
}

const faultsIn = ({ frame }: Player): TrainFaults[] =>
  Object.entries(frame.value?.picture.onboards ?? {}).flatMap(([train, { faults }]) =>
    faults?.length ? { train, events: faults } : [],
  );

/** The tree says what may happen. This says what has. */
function SoFar({ player }: { readonly player: Player }): JSX.Element {
  const count = player.timeline.log.slice(0, player.logged.value).filter(({ level }) => level === 'finding').length;
  return (
    <p class={count > 0 ? 'so-far found' : 'so-far'}>
      In this run so far: {count || 'no'} finding{count > 1 && 's'}.
    </p>
  );
}

function FaultsOfTrain({ train, events, player }: TrainFaults & { readonly player: Player }): JSX.Element {
  const [enlarged, setEnlarged] = useState(false);
  const sheet = pathsFrom(TREE, events);
  const title = `Fault tree of ${train}`;
  return (
    <section class="active-faults" aria-label={title}>
      <div class="title-row choices">
        <h2>{title}</h2>
        <button type="button" onClick={() => setEnlarged(true)}>
          Enlarge
        </button>
      </div>
      <Verdict events={events} />
      <SoFar player={player} />
      <Sheet sheet={sheet} events={events} brief />
      {enlarged && (
        <Dialog title={title} closed={() => setEnlarged(false)}>
          {(close) => (
            <>
              <button type="button" class="close" onClick={close}>
                Close
              </button>
              <Verdict events={events} />
              <SoFar player={player} />
              <Sheet sheet={sheet} events={events} />
              <small>
                {KEY} {provenanceOf(TREE)}
              </small>
            </>
          )}
        </Dialog>
      )}
    </section>
  );
}
