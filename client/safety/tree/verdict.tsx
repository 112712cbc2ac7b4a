import type { JSX } from 'preact';
import TREE from '../../../shared/safety/etcs-fault-tree.xml';
import { inputsOf } from '../../../shared/safety/fault-tree/sheet.ts';
import { nodeAt, occurring } from '../../../shared/safety/fault-tree/tree.ts';

/** What the tree makes of these base events. It knows nothing of their size, nor of what else happens in a run. */
export function Verdict({ events }: { readonly events: readonly string[] }): JSX.Element {
  const occurs = occurring(TREE, events);
  const unreached = inputsOf(TREE, TREE.length - 1).flatMap((side) => (occurs[side] ? [] : nodeAt(TREE, side).id));
  const [subject, s] = [events.join(' + '), events.length === 1 ? 's' : ''];
  return (
    <p class="tree-verdict">
      {occurs.at(-1) ? (
        <>
          <b>{subject} can reach the core hazard.</b> The tree takes the worst case: only a run shows whether harm
          comes.
        </>
      ) : (
        <>
          <b>
            {subject} stop{s} at the AND gate.
          </b>{' '}
          The core hazard also needs {unreached.join(' and ')}, which no active base event reaches.
        </>
      )}
    </p>
  );
}
