import { presenting } from '../look/index.ts';
import { goToEvent } from './events.ts';
import { togglePresenting, toggleSide } from './look-switches.tsx';
import type { Showing } from './showing.ts';

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16, 32, 64, 100] as const;
/** In frames: what Shift makes of a step. */
const STRIDE = 50;
/** Every key is theirs. */
const TYPED_IN = 'textarea, input:not([type=range], [type=checkbox]), form *, dialog *';

function actionsOf(showing: Showing, frames: number): Readonly<Record<string, () => void>> {
  const { player, shown, selection } = showing;
  const camera = shown.value?.camera;
  const speed = player.speed.value;
  return {
    ' ': () => player.toggle(),
    ArrowLeft: () => player.step(-frames),
    ArrowRight: () => player.step(frames),
    ArrowUp: () => player.setSpeed(SPEEDS.find((each) => each > speed) ?? speed),
    ArrowDown: () => player.setSpeed(SPEEDS.findLast((each) => each < speed) ?? speed),
    ',': () => goToEvent(showing, -1),
    '.': () => goToEvent(showing, 1),
    // These two are what a presenter's clicker sends.
    ...(presenting.value && { PageUp: () => goToEvent(showing, -1), PageDown: () => goToEvent(showing, 1) }),
    Home: () => player.seek(0),
    End: () => player.goLive(),
    '+': () => camera?.zoom(1.5),
    '=': () => camera?.zoom(1.5),
    '-': () => camera?.zoom(1 / 1.5),
    a: () => camera?.pan(-0.2),
    d: () => camera?.pan(0.2),
    f: () => camera?.resume(),
    w: () => camera?.showAll(),
    t: () => selection.value?.kind === 'body' && camera?.ride(selection.value.id),
    p: togglePresenting,
    s: toggleSide,
    Escape: () => {
      if (selection.value === null) presenting.value = false;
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
    if (event.defaultPrevented || (target instanceof Element && target.matches(TYPED_IN))) return;
    if (key === 'Escape' && document.querySelector('[popover=auto]:popover-open, [popover=""]:popover-open')) return;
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
