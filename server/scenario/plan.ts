/** One variant with its seed and changes applied: all that a run needs. */
import { must } from '../../shared/assert.ts';
import type { Expectation } from '../../shared/scenario/expectation.ts';
import type { SourceLine } from '../../shared/scenario/result.ts';
import { BASE, type ScenarioEvent } from '../../shared/scenario/scenario.ts';
import type { Setup } from '../../shared/scenario/setup.ts';
import { type Milliseconds, toMilliseconds } from '../../shared/units.ts';
import { checkVariant } from './check/check.ts';
import { contentOf, type Scenario } from './load.ts';
import {
  errorOf,
  gather,
  InputError,
  locate,
  type Place,
  type Problem,
  type Report,
  unknown,
} from './read/problems.ts';
import { changesFrom } from './read/set.ts';
import { entriesAt, itemsAt, type MapNode, placeAt, withEntry } from './read/tree.ts';
import { setupIn } from './setup.ts';

export interface RunOptions {
  /** `base` if left out. */
  readonly variant?: string | undefined;
  /** In place of the scenario's. */
  readonly seed?: number | undefined;
  /** Paths and their new values, as in a variant's `set`. They apply after the variant's. */
  readonly set?: Readonly<Record<string, unknown>> | undefined;
  /** Events as a file would have them, added after the variant's. */
  readonly events?: readonly object[] | undefined;
}

export interface PlannedEvent {
  readonly event: ScenarioEvent;
  readonly source: SourceLine;
  /** A mitigation may well keep an inherited event from firing. */
  readonly inherited: boolean;
}

export interface Plan {
  readonly title: string;
  readonly hazard: string | null;
  readonly summary: string;
  readonly assumed: readonly string[];
  readonly variant: string;
  readonly seed: number;
  readonly duration: Milliseconds;
  readonly pace: number;
  readonly setup: Setup;
  readonly events: readonly PlannedEvent[];
  readonly expect: readonly { readonly expectation: Expectation; readonly source: SourceLine }[];
  /** Where the variant begins. */
  readonly source: SourceLine;
  /** All of it, as if it were a file. */
  readonly root: MapNode;
}

export function planOf(scenario: Scenario, { variant = BASE, seed, set = {}, events = [] }: RunOptions): Plan {
  const content = contentOf(scenario);
  if (!content.names.includes(variant)) {
    throw new InputError(`${scenario.file}: ${unknown('variant', variant, content.names)}`);
  }
  const problems: Problem[] = [];
  const report: Report = (place, message) => gather(problems, { place, message });
  const changes = [...changesFrom('--set', set), ...changesFrom('--seed', { seed })];
  const changed = content.change(must(content.resolve(variant, report), `variant ${variant}`), changes, report);
  const added = events.flatMap((event) => changesFrom('command', { event }).map(([, { node }]) => node));
  const items = [...itemsAt(changed, 'events'), ...added];
  const root =
    added.length === 0 ? changed : withEntry(changed, 'events', { kind: 'list', place: changed.place, items });
  const data = checkVariant(root, report);
  if (!data || problems.length > 0) throw errorOf(problems);

  const parent = content.parentOf(variant);
  const inherited = parent === null ? [] : itemsAt(content.resolve(parent, report) ?? undefined, 'events');
  return {
    title: data.title ?? scenario.title,
    hazard: data.hazard ?? null,
    summary: data.summary ?? '',
    assumed: data.assumed,
    root,
    variant,
    seed: data.seed,
    duration: toMilliseconds(data.duration),
    pace: data.pace,
    setup: setupIn(data),
    events: data.events.map((event, i) => {
      const place = placeAt(root, 'events', i);
      return { event, source: lineOf(place), inherited: inherited.some((each) => each.place === place) };
    }),
    expect: data.expect.map((expectation, i) => ({ expectation, source: lineOf(placeAt(root, 'expect', i)) })),
    source: lineOf(entriesAt(content.root, 'variants').get(variant)?.keyPlace ?? root.place),
  };
}

function lineOf(place: Place): SourceLine {
  const { file, line } = locate(place);
  return { file, line };
}
