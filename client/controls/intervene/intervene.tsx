import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { clock } from '../../look/index.ts';
import type { PanelProps } from '../../panels/showing.ts';
import { tab } from '../../panels/tab.ts';
import { type Hindrance, useGiving } from '../giving.ts';
import { Receipt, refusalsOf } from '../receipt.tsx';
import { Commands } from './commands.tsx';
import { describeCommand, ROLES } from './offers.ts';

const WHY_NOT: Record<Hindrance, string> = {
  replay: 'This is a replay.',
  ended: 'This run has been played to its end.',
  past: 'You are looking at the past.',
};

/** The presenter's commands. */
export function Intervene({ showing }: PanelProps): JSX.Element | null {
  const { hindrance, give, error } = useGiving(showing);
  const { player } = showing;
  const shown = showing.shown.value;
  const all = player.interventions.value;
  if (!shown) return null;
  return (
    <section class="controls intervene" aria-label="Intervene">
      {hindrance ? (
        <BranchOffer showing={showing} hindrance={hindrance} />
      ) : (
        <>
          <Commands key={showing.run} showing={showing} shown={shown} roles={ROLES} give={give} />
          <Receipt player={player} given={all.at(-1) ?? null} error={error} />
        </>
      )}
      {all.length > (hindrance ? 0 : 1) && (
        <details class="given">
          <summary>
            Commands in this run <small>{all.length}</small>
          </summary>
          <ol>
            {[...all.entries()].map(([i, each]) => (
              <li key={i}>
                <time>{clock(each.time)}</time> {describeCommand(each.command)}{' '}
                {refusalsOf(player, each).length > 0 && <b>refused</b>}
              </li>
            ))}
          </ol>
        </details>
      )}
    </section>
  );
}

/** From the facts about a selection to its commands. */
export function ToCommands({ showing }: PanelProps): JSX.Element | null {
  if (!showing.controls || !showing.selection.value) return null;
  const open = (): void => {
    tab.value = 'Intervene';
  };
  return (
    <button type="button" onClick={open}>
      Give it a command
    </button>
  );
}

function BranchOffer({ showing, hindrance }: PanelProps & { readonly hindrance: Hindrance }): JSX.Element {
  const [error, setError] = useState<string | null>(null);
  const { player } = showing;
  const nothingLeft = player.finished.value && player.end.value !== null;
  async function branch(): Promise<void> {
    const reply = await showing.branchHere();
    setError(reply.ok ? null : reply.error);
  }
  return (
    <>
      <p>
        {WHY_NOT[hindrance]} To try something else, {nothingLeft ? 'scrub back and branch' : 'branch from this moment'}.
        The first run stays.
      </p>
      <div class="actions">
        <button type="button" class="primary" disabled={nothingLeft} onClick={branch}>
          Branch here
        </button>
        {hindrance === 'past' && (
          <button type="button" onClick={() => player.seek(player.edge.value)}>
            Go to the present
          </button>
        )}
      </div>
      {error !== null && <p role="alert">{error}</p>}
    </>
  );
}
