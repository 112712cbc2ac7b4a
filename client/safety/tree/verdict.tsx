import type { JSX } from 'preact';
import TREE from '../../../shared/safety/etcs-fault-tree.xml';
import { occurring } from '../../../shared/safety/fault-tree/tree.ts';

const UNPROTECTED = TREE.findIndex(({ id }) => id === 'GATE1');

/** What the tree makes of these base events. It knows nothing of their size, nor of what else happens in a run. */
function verdictOn(events: readonly string[]): [string, string] {
  const occurs = occurring(TREE, events);
  if (occurs.at(-1)) {
    return [
      'can reach the core hazard',
      'That is the worst case: in a run, a check such as linking may still catch it.',
    ];
  }
  return occurs[UNPROTECTED]
    ? ['can take away the protection of ETCS', 'The core hazard also needs a wrong move, by the driver or by rolling.']
    : ['cannot reach the core hazard alone', 'ETCS still protects the train.'];
}

export function Verdict({ events }: { readonly events: readonly string[] }): JSX.Element {
  const [verdict, reason] = verdictOn(events);
  return (
    <p class="tree-verdict">
      <b>
        {events.join(' + ')} {verdict}.
      </b>{' '}
      {reason}
    </p>
  );
}
