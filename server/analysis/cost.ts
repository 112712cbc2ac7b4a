/** The price of a mitigation, in what its trains lose against the run without it. */
import type { RunResult, TrainResult } from '../../shared/scenario/result.ts';

type Traffic = Pick<RunResult, 'trains'>;

/** In seconds. Less is within what the sampling and a driver's reactions make of equal runs. */
const NOTICEABLE = 3;

export function costOf({ trains }: Traffic, without: Traffic): string[] {
  return trains.flatMap((train) => {
    const losses = lossesOf(
      train,
      without.trains.find(({ id }) => id === train.id),
    );
    const last = losses.pop();
    return last ? [`${train.id} ${losses.join(', ')}${losses.length > 0 ? ' and ' : ''}${last}`] : [];
  });
}

function lossesOf(train: TrainResult, before: TrainResult | undefined): string[] {
  const extra = (now: number, then: number, words: (seconds: string) => string): string[] =>
    now - then >= NOTICEABLE ? [words(`${Math.round(now - then)} s`)] : [];
  const { waited = 0, onSight = 0, arrived = null } = before ?? {};
  const sight = extra(train.onSight, onSight, (time) => `runs ${time}${onSight > 0 ? ' more' : ''} on sight`);
  // How long such a train has stood says only when the run was ended.
  if (train.leftWaiting) {
    const anyway = before?.leftWaiting && before.held === train.held;
    return anyway ? sight : [...sight, `is left waiting: ${train.held}`];
  }
  return [
    ...extra(train.waited, waited, (time) => `stands ${time}${waited >= NOTICEABLE ? ' longer' : ''}`),
    ...sight,
    ...(arrived === null ? [] : extra(train.arrived ?? 0, arrived, (time) => `arrives ${time} later`)),
  ];
}
