import type { Stretch } from '../../shared/etcs/messages.ts';
import { NONE } from '../../shared/none.ts';
import type { Metres } from '../../shared/units.ts';

export const shifted = <Each extends Stretch>(each: Each, by: Metres): Each => ({
  ...each,
  from: by + each.from,
  to: by + each.to,
});

/** Most lists are empty, and then cost nothing. */
export const allShifted = <Each extends Stretch>(stretches: readonly Each[], by: Metres): readonly Each[] =>
  stretches.length === 0 ? NONE : stretches.map((each) => shifted(each, by));
