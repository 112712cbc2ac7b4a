import type { Showing } from './showing.ts';

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16, 32, 64, 100] as const;
/** In frames: what Shift makes of a step. */
const STRIDE = 50;

function actionsOf({ player, shown, selection }: Showing, frames: number): Readonly<Record<string, () => void>> {
  const camera = shown.value?.camera;
  const speed = player.speed.value;
  return {
    ' ': () => player.toggle(),
    ArrowLeft: () => player.step(-frames),
    ArrowRight: () => player.step(frames),
    ArrowUp: () => player.setSpeed(SPEEDS.find((each) => each > speed) ?? speed),
    ArrowDown: () => player.setSpeed(SPEEDS.findLast((each) => each < speed) ?? speed),
    Home: () => player.seek(0),
    End: () => player.goLive(),
    '+': () => camera?.zoom(1.5),
    '=': () => camera?.zoom(1.5),
    '-': () => camera?.zoom(1 / 1.5),
    a: () => camera?.pan(-0.2),
    d: () => camera?.pan(0.2),
    f: () => camera?.resume(),
    w: () => camera?.showAll(),
    Escape: () => {
      selection.value = null;
    },
  };
}

/** Returns the way to stop listening. */
export function listenToKeys(showing: Showing): () => void {
  // Someone who came to a control by Tab expects Space to work it. After a click, Space should still pause.
  let tabbed = false;
  const stop = new AbortController();
  const onKey = (event: KeyboardEvent): void => {
    const { key, target, shiftKey, ctrlKey, metaKey, altKey } = event;
    tabbed ||= key === 'Tab';
    const own = key === ' ' ? 'button, summary, select, [type=checkbox]' : 'select';
    if (ctrlKey || metaKey || altKey || (tabbed && target instanceof Element && target.matches(own))) return;
    const act = actionsOf(showing, shiftKey ? STRIDE : 1)[key];
    if (!act) return;
    event.preventDefault();
    act();
  };
  const onPress = (): void => {
    tabbed = false;
  };
  addEventListener('keydown', onKey, stop);
  addEventListener('pointerdown', onPress, stop);
  return () => stop.abort();
}
