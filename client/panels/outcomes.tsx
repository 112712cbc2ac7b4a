import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { arrange, NO_COST, type OutcomeRow, type OutcomeTable, rowTitle } from '../../shared/outcome-table.ts';
import { OUTCOMES_ROUTE } from '../../shared/protocol.ts';
import { linkTo } from './address.ts';
import type { HazardProps } from './hazard-card.tsx';

/** One request at a time: a browser has few connections, and the catalogue must not wait for one. */
let queue: Promise<unknown> = Promise.resolve();

export async function fetchTable(hazard: string): Promise<OutcomeTable> {
  const response = await fetch(`${OUTCOMES_ROUTE}/${hazard}`);
  if (!response.ok) throw new Error(response.statusText);
  return response.json();
}

/** The rows can be played at once. The server is asked for their outcomes only when they come into sight. */
export function Outcomes({ hazard, entry, current }: HazardProps): JSX.Element {
  const element = useRef<HTMLTableElement>(null);
  const [table, setTable] = useState<OutcomeTable | 'failed' | null>(null);
  useEffect(() => {
    let inSight = false;
    let known = false;
    const ask = async (): Promise<void> => {
      if (!inSight || known) return;
      const answer = await fetchTable(hazard.id).catch(() => 'failed' as const);
      known = answer !== 'failed';
      setTable(answer);
    };
    const observer = new IntersectionObserver((changes) => {
      inSight = changes.at(-1)?.isIntersecting ?? false;
      queue = queue.then(ask);
    });
    if (element.current) observer.observe(element.current);
    return () => {
      inSight = false;
      observer.disconnect();
    };
  }, [hazard.id]);
  const rows = table === 'failed' ? undefined : table?.rows;
  return (
    <table class="outcomes" ref={element} aria-busy={table === null}>
      <thead>
        <tr>
          <th scope="col">Run</th>
          <th scope="col">Outcome</th>
          <th scope="col">Cost</th>
        </tr>
      </thead>
      <tbody>
        {arrange(hazard.id, entry.variants).map((variant) => {
          const { name, kind, depth, summary } = variant;
          const row = rows?.find((each) => each.name === name);
          return (
            <tr key={name} class={kind} aria-current={name === current}>
              <th scope="row" style={{ '--depth': depth }}>
                <a href={linkTo(entry.id, name)} title={summary}>
                  {rowTitle(variant)}
                </a>
                {kind === 'variation' && <small> variation</small>}
              </th>
              {row ? <Cells row={row} /> : <td colSpan={2}>{table === null ? 'Running…' : 'Could not be run'}</td>}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function Cells({ row: { outcome, detail, cost } }: { readonly row: OutcomeRow }): JSX.Element {
  return (
    <>
      <td>
        <b class={outcome}>{outcome}</b> {detail}
      </td>
      <td>{cost?.length === 0 ? NO_COST : cost?.map((text) => <p key={text}>{text}</p>)}</td>
    </>
  );
}
