import type { JSX } from 'preact';
import type { Recording } from '../../shared/recording.ts';
import type { Source } from '../player/index.ts';
import { hashOf, readAddress } from './address.ts';
import { keepAddress, placeIn } from './bookmark.ts';
import { RunPage } from './run-page.tsx';
import { Showing } from './showing.ts';

/** The whole of an exported page. Its address carries the time and the selection. */
export function replayOf({ opening, batch }: Recording): JSX.Element {
  const source: Source = {
    start(sink) {
      sink.begin(opening.header);
      sink.receive(batch);
    },
    setPace() {},
    advanceTo() {},
    stop() {},
  };
  const showing = new Showing(null, [{ run: 'exported', source }], null);
  const goToAddress = (): void => {
    const { time, selection = null } = readAddress(location.hash);
    showing.selection.value = selection;
    if (time === undefined) return;
    showing.player.pause();
    showing.player.seek(time);
  };
  goToAddress();
  addEventListener('popstate', goToAddress);
  keepAddress(() => ({ hash: hashOf(placeIn(showing)) }));
  return (
    <div class="app alone">
      <RunPage showing={showing} />
    </div>
  );
}
