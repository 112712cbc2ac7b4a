import { computed, signal } from '@preact/signals';
import { buildRailway } from '../../shared/track/build-railway.ts';
import { type LiveConnection, Player } from '../player/index.ts';
import { Camera, type Selection, type Shown } from '../scene/index.ts';
import { Schematic } from '../schematic/index.ts';
import type { Address } from './address.ts';

/** One run on the screen: what the panels share. */
export class Showing {
  readonly player: Player;
  readonly selection = signal<Selection | null>(null);
  /** Null until the server has said what the run is. */
  readonly shown = computed<Shown | null>(() => {
    const setup = this.player.header.value?.setup;
    if (!setup) return null;
    const schematic = new Schematic(buildRailway(setup.layout), setup.trains);
    return { player: this.player, setup, schematic, camera: new Camera(schematic.bounds) };
  });

  constructor(
    readonly connection: LiveConnection,
    readonly address: Address,
    /** Its id in the room. */
    readonly run: string,
  ) {
    this.player = new Player(connection.sourceOf(run), address.time);
  }
}

export interface PanelProps {
  readonly showing: Showing;
}
