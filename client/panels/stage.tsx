import type { JSX, RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Milliseconds } from '../../shared/units.ts';
import { PaneTitle } from '../compare/index.ts';
import type { Task } from '../player/index.ts';
import { type Camera, Scene } from '../scene/index.ts';
import { drawOnDemand } from './frames.ts';
import { Icon } from './icon.tsx';
import type { PanelProps, Showing } from './showing.ts';

const VIEWS = 'The real line, above the line as the trackside believes it';

/** Of two runs, the camera follows the one in which more has gone wrong. */
function troubleIn({ player }: Showing): number {
  const picture = player.moment.value?.picture;
  return picture?.accidents.length ? 2 : picture?.discrepancies.length ? 1 : 0;
}

/** Runs the loop that moves the player and draws. A renderer starts when first needed, and outlives a change of run. */
function animate(hosts: readonly RefObject<HTMLElement | null>[], current: () => Showing): Task {
  const starting: Promise<Scene | undefined>[] = [];
  const scenes: Scene[] = [];
  const start = async (host: HTMLElement, pane: number): Promise<Scene | undefined> => {
    try {
      scenes[pane] = await Scene.on(host, (selection) => {
        current().selection.value = selection;
        if (selection) current().lowerInspected.value = pane === 1;
      });
    } catch (error) {
      current().player.fail(`This browser cannot draw the scene: ${error}`);
    }
    frames.wake();
    return scenes[pane];
  };
  const draw = (showing: Showing, elapsed: Milliseconds): boolean => {
    const panes = [...(showing.second ? [showing, showing.second] : [showing]).entries()];
    for (const [pane] of panes) {
      const host = hosts[pane]?.current;
      if (host) starting[pane] ??= start(host, pane);
    }
    if (panes.some(([pane, { shown }]) => !scenes[pane] || !shown.value)) return false;
    showing.player.tick(elapsed);
    panes.sort(([, a], [, b]) => troubleIn(b) - troubleIn(a));
    const changed = panes.map(
      ([pane, { shown, selection }], rank) =>
        shown.value && scenes[pane]?.show(shown.value, selection.value, elapsed, rank === 0),
    );
    return showing.player.playing.value || changed.includes(true);
  };
  const frames = drawOnDemand((elapsed) => draw(current(), elapsed));
  const resized = new ResizeObserver(frames.wake);
  for (const { current: host } of hosts) if (host) resized.observe(host);
  return {
    wake: frames.wake,
    stop() {
      frames.stop();
      resized.disconnect();
      for (const scene of starting) void scene.then((started) => started?.destroy());
    },
  };
}

export function Stage({ showing }: PanelProps): JSX.Element {
  const upper = useRef<HTMLDivElement>(null);
  const lower = useRef<HTMLDivElement>(null);
  const current = useRef(showing);
  current.current = showing;
  const frames = useRef<Task>(null);
  useEffect(() => {
    frames.current = animate([upper, lower], () => current.current);
    return frames.current.stop;
  }, []);
  useEffect(() => frames.current?.wake(), [showing]);

  const { second } = showing;
  const camera = showing.shown.value?.camera;
  return (
    <section class={second ? 'stage two' : 'stage'}>
      {second && <PaneTitle showing={showing} other={second} />}
      <div class="pane">
        <div class="scene" ref={upper} role="img" aria-label={VIEWS} />
        {camera && <CameraButtons camera={camera} />}
        <Seeking showing={showing} />
      </div>
      {second && <PaneTitle showing={second} other={showing} />}
      <div class="pane" hidden={!second}>
        <div class={second ? 'scene' : undefined} ref={lower} role="img" aria-label={VIEWS} />
      </div>
    </section>
  );
}

function Seeking({ showing: { player } }: PanelProps): JSX.Element | null {
  return player.seeking.value ? <p class="seeking">Catching up…</p> : null;
}

function CameraButtons({ camera }: { readonly camera: Camera }): JSX.Element {
  const following = camera.following.value;
  return (
    <div class="camera" data-covers-scene>
      <button type="button" title="Zoom out (-)" aria-label="Zoom out" onClick={() => camera.zoom(1 / 1.5)}>
        <Icon name="minus" />
      </button>
      <button type="button" title="Zoom in (+)" aria-label="Zoom in" onClick={() => camera.zoom(1.5)}>
        <Icon name="plus" />
      </button>
      <button type="button" onClick={() => (following ? camera.showAll() : camera.resume())}>
        {following ? 'Whole line' : 'Follow the action'}
      </button>
    </div>
  );
}
