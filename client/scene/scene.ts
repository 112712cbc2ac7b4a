import { Container, Graphics, type Renderer, Ticker } from 'pixi.js';
import { isSameList } from '../../shared/remember.ts';
import type { Setup } from '../../shared/scenario/setup.ts';
import type { Milliseconds } from '../../shared/units.ts';
import { COLOURS, calm, FONT, presenting, theme } from '../look/index.ts';
import type { Player } from '../player/index.ts';
import type { Schematic } from '../schematic/index.ts';
import { drawAccidents, drawDiscrepancies } from './alarms.ts';
import { drawAuthorities } from './authorities.ts';
import { drawBackdrop } from './backdrop.ts';
import type { Camera } from './camera.ts';
import { CanvasPen } from './canvas-pen.ts';
import { drawEntryPoints } from './entry-points.ts';
import { drawOverview, drawRuler } from './foot.ts';
import { subjectOf } from './framing.ts';
import { attachGestures } from './gestures.ts';
import { drawGhosts } from './ghosts.ts';
import { attachHints } from './hints.ts';
import type { Box } from './label-layout.ts';
import { Lettering } from './lettering.ts';
import type { Pen } from './pen.ts';
import { drawPermanentWay } from './permanent-way.ts';
import { drawPicked } from './picked.ts';
import { marks } from './picking.ts';
import { drawMessages } from './radio.ts';
import { takeRenderer } from './renderer.ts';
import { drawSeparations } from './separation.ts';
import { isCrowded, type Selection, type Sheet } from './sheet.ts';
import { drawTrackStatus } from './track-status.ts';
import { labelTrains } from './train-labels.ts';
import { drawVehicles } from './vehicles.ts';
import { View } from './view.ts';
import { drawZones } from './zones.ts';

export interface Shown {
  readonly player: Player;
  readonly setup: Setup;
  readonly schematic: Schematic;
  readonly camera: Camera;
}

/** From the back to the front. */
const LAYERS = [
  drawBackdrop,
  drawPermanentWay,
  drawEntryPoints,
  drawZones,
  drawTrackStatus,
  drawAuthorities,
  drawGhosts,
  drawVehicles,
  labelTrains,
  drawSeparations,
  drawDiscrepancies,
  drawAccidents,
  drawPicked,
  drawRuler,
  drawOverview,
] as const;

/** In wall time: how long the trail of a message stays. */
const TRAIL: Milliseconds = 700;
/** In simulated time: older messages are not looked at. */
const OLDEST_MESSAGE: Milliseconds = 70_000;

export class Scene {
  private readonly stage = new Container();
  private readonly nothing = new Container();
  private readonly graphics = new Graphics();
  /** Null on WebGL. */
  private readonly context: CanvasRenderingContext2D | null;
  private readonly lettering = new Lettering();
  private last: { readonly sheet: Sheet; readonly camera: Camera } | null = null;
  /** All that the last picture was drawn from. */
  private inputs: readonly unknown[] = [];

  static async on(host: HTMLElement, select: (selection: Selection | null) => void): Promise<Scene> {
    // A canvas does not wait for a font, and would keep the fallback's letters.
    const [, renderer] = await Promise.all([document.fonts.load(`700 16px "${FONT}"`), takeRenderer()]);
    const scene = new Scene(host, renderer);
    attachGestures(renderer.canvas, { drawn: () => scene.last, select });
    attachHints(renderer.canvas, () => scene.lettering.written);
    return scene;
  }

  private constructor(
    private readonly host: HTMLElement,
    private readonly renderer: Renderer,
  ) {
    this.context = renderer.canvas.getContext('2d');
    if (!this.context) this.stage.addChild(this.graphics);
    this.stage.addChild(this.lettering.container);
    this.stage.eventMode = 'none';
    renderer.canvas.dataset.renderer = renderer.name;
    // A finger that goes up or down scrolls the page, which a phone has little else to do it by.
    renderer.canvas.style.touchAction = 'pan-y';
    host.append(renderer.canvas);
  }

  /** Moves the camera on by this much wall time, and draws if anything has changed. Says whether it drew. */
  show(
    { player, setup, schematic, camera }: Shown,
    selection: Selection | null,
    elapsed: Milliseconds,
    steers = true,
  ): boolean {
    const moment = player.moment.value;
    const { clientWidth: width, clientHeight: height } = this.host;
    if (!moment || width === 0 || height === 0) return false;
    if (steers) {
      // A train that has left hands the camera back to the action.
      if (camera.riding.value !== null && !moment.bodies.some(({ id }) => id === camera.riding.value)) camera.resume();
      const riding = camera.riding.value;
      if (camera.following.value || riding !== null) camera.follow(subjectOf(schematic, moment, riding));
      camera.glide(calm.value ? Number.POSITIVE_INFINITY : elapsed);
    }
    const window = camera.window.value;
    const inputs = [moment, window, selection, marks.value, theme.value, presenting.value, width, height];
    if (isSameList(inputs, this.inputs)) return false;
    this.inputs = inputs;
    const before = this.last?.sheet.view;
    if (before?.width !== width || before.height !== height) this.renderer.resize(width, height);

    const view = new View(schematic, window, width, height, presenting.value);
    const blank = { pen: this.wipe(), labels: [], solids: this.covered() };
    const sheet: Sheet = { view, moment, setup, selection, crowded: isCrowded(view, moment), ...blank };
    for (const draw of LAYERS) draw(sheet);
    const messages = player.timeline.messagesSent(moment.time - OLDEST_MESSAGE, moment.time);
    drawMessages(sheet, messages, TRAIL * player.speed.value);
    this.lettering.write(sheet);
    this.renderer.render({ container: this.stage, clear: !this.context });
    Ticker.system.update();
    this.last = { sheet, camera };
    return true;
  }

  private wipe(): Pen {
    const { renderer, context } = this;
    // Opaque, because without a GPU it is cheaper to copy a canvas to the screen than to blend it.
    renderer.background.color = COLOURS.page;
    if (!context) return this.graphics.clear();
    // Pixi resizes its canvas only when it next renders, which would wipe out what the pen had painted.
    renderer.render(this.nothing);
    return new CanvasPen(context, renderer.resolution);
  }

  /** The parts of the canvas that lie under buttons, where no label should go. */
  private covered(): Box[] {
    const { x, y } = this.host.getBoundingClientRect();
    return [...(this.host.parentElement?.querySelectorAll('[data-covers-scene]') ?? [])].map((element) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      return { left: left - x, right: right - x, top: top - y, bottom: bottom - y };
    });
  }

  destroy(): void {
    this.stage.destroy({ children: true });
    this.renderer.destroy({ removeView: true });
  }
}
