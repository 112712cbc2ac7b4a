import type { JSX } from 'preact';
import { clock } from '../look/index.ts';
import type { ShellProps } from './shell.ts';

export function BranchButton({ showing, shell }: ShellProps): JSX.Element {
  const branch = async (): Promise<void> => {
    const reply = await showing.branchHere();
    if (!reply.ok) shell.complain(reply.error);
  };
  return (
    <button
      type="button"
      class="branch-here"
      title="Go on from this moment in a new run. This one stays."
      onClick={branch}
    >
      Branch here
    </button>
  );
}

/** Over a branch: the ways back to the run that it came from. */
export function BranchBar({ showing, shell }: ShellProps): JSX.Element | null {
  const branch = showing.info.value?.branch;
  if (!branch || showing.second) return null;
  const first = { run: branch.of };
  return (
    <div class="branch-bar">
      <p>
        <b>Branch at {clock(branch.at, true)}.</b> Try something else from there.
      </p>
      {shell.connection.room.value?.earlier.some(({ id }) => id === branch.of) && (
        <>
          <button type="button" onClick={() => shell.choose([{ run: showing.run }, first])}>
            Compare with the first run
          </button>
          <button type="button" onClick={() => shell.choose([first])}>
            Show the first run
          </button>
        </>
      )}
    </div>
  );
}
