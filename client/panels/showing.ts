import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import type { Reply, RunInfo, RunRequest } from '../../shared/protocol.ts';
import { buildRailway } from '../../shared/track/build-railway.ts';
import type { Milliseconds } from '../../shared/units.ts';
import { Partings } from '../compare/index.ts';
import { type LiveConnection, Player, type Source } from '../player/index.ts';
import { Camera, type Selection, type Shown } from '../scene/index.ts';
import { hull, Schematic } from '../schematic/index.ts';

export type Edit = Pick<Extract<RunRequest, { scenario: string }>, 'set' | 'text' | 'seed'>;

const NOT_HERE = { ok: false, error: 'That needs a scenario, and the server.' } as const;

export interface Feed {
  readonly run: string;
  readonly source: Source;
}

/** One run on the screen: what the panels share. */
export class Showing {
  /** Its id in the room. */
  readonly run: string;
  /** This page is the presenter's. */
  readonly controls: boolean;
  readonly player: Player;
  readonly selection: Signal<Selection | null>;
  /** In a comparison, the run below. It has the same clock, camera and selection, and no second of its own. */
  readonly second: Showing | null;
  /** Where this run and the second part. */
  readonly partings: Partings | null;
  /** The side panel tells of the second run. */
  readonly lowerInspected = signal(false);
  /** What the room says of the run, or last said. Null in an exported page. */
  readonly info = computed<RunInfo | null>(() => {
    this.known = this.connection?.room.value?.shown.find(({ id }) => id === this.run) ?? this.known;
    return this.known;
  });
  /** Null until it is known what the run is. */
  readonly shown = computed<Shown | null>(() => {
    const [setup, schematic, camera] = [this.player.header.value?.setup, this.schematic.value, this.camera.value];
    return setup && schematic && camera ? { player: this.player, setup, schematic, camera } : null;
  });
  private readonly schematic = computed(() => {
    const setup = this.player.header.value?.setup;
    return setup ? new Schematic(buildRailway(setup.layout), setup.trains) : null;
  });
  private known: RunInfo | null = null;
  private readonly camera: ReadonlySignal<Camera | null>;

  /** With a time it opens there, paused. */
  constructor(
    /** Null in an exported page. */
    readonly connection: LiveConnection | null,
    [feed, other]: readonly [Feed, (Feed | undefined)?],
    start: Milliseconds | Showing | null,
  ) {
    const first = start instanceof Showing ? start : null;
    this.run = feed.run;
    this.controls = connection?.presents ?? false;
    this.player = new Player(feed.source, start instanceof Showing ? start.player.clock : start);
    this.selection = first?.selection ?? signal(null);
    this.camera = first?.camera ?? computed(() => this.newCamera());
    this.second = other ? new Showing(connection, [other], this) : null;
    this.partings = this.second && new Partings([this.player, this.second.player]);
  }

  /** The room then shows the branch, paused at the cursor. */
  async branchHere(): Promise<Reply<'run:branch'>> {
    const at = Math.floor(this.player.cursor.value);
    return this.connection?.ask('run:branch', { run: this.run, at }) ?? NOT_HERE;
  }

  /** The room then shows the same variant with this edit, from the start. */
  async rerun(edit: Edit): Promise<Reply<'room:show'>> {
    const { scenario, variant } = this.info.value ?? {};
    if (!this.connection || !scenario) return NOT_HERE;
    return this.connection.ask('room:show', { runs: [{ scenario, variant, ...edit }] });
  }

  stop(): void {
    this.player.stop();
    this.second?.stop();
    this.partings?.stop();
  }

  private newCamera(): Camera | null {
    const [own, other] = [this.schematic.value, (this.second ?? this).schematic.value];
    const bounds = own && other && hull([own.bounds, other.bounds]);
    return bounds ? new Camera(bounds) : null;
  }
}

export interface PanelProps {
  readonly showing: Showing;
}
