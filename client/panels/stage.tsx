import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Milliseconds } from '../../shared/units.ts';
import { type Camera, Scene } from '../scene/index.ts';
import { Icon } from './icon.tsx';
import type { PanelProps } from './showing.ts';

/** A tab that was hidden goes on from where it was. */
const LONGEST_TICK: Milliseconds = 250;

/** Holds the scene, and runs the loop that moves the player and draws. The renderer outlives a change of run. */
export function Stage({ showing }: PanelProps): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const current = useRef(showing);
  current.current = showing;

  useEffect(() => {
    if (!host.current) return undefined;
    let scene: Scene | null = null;
    let before = performance.now();
    let request = requestAnimationFrame(function loop(now) {
      const { player, shown, selection } = current.current;
      const elapsed = Math.min(Math.max(now - before, 0), LONGEST_TICK);
      before = now;
      request = requestAnimationFrame(loop);
      if (!scene || !shown.value) return;
      player.tick(elapsed);
      scene.show(shown.value, selection.value, elapsed);
    });
    const starting = Scene.on(host.current, (selection) => {
      current.current.selection.value = selection;
    }).then(
      (started) => {
        scene = started;
      },
      (error: unknown) => current.current.player.fail(`This browser cannot draw the scene: ${error}`),
    );
    return () => {
      cancelAnimationFrame(request);
      void starting.then(() => scene?.destroy());
    };
  }, []);

  const camera = showing.shown.value?.camera;
  return (
    <section class="stage">
      <div
        class="scene"
        ref={host}
        role="img"
        aria-label="The real line, above the line as the trackside believes it"
      />
      {camera && <CameraButtons camera={camera} />}
    </section>
  );
}

function CameraButtons({ camera }: { readonly camera: Camera }): JSX.Element {
  const following = camera.following.value;
  return (
    <div class="camera">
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
