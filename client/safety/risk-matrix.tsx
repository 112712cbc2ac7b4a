import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { type OutcomeTable, rowTitle } from '../../shared/outcome-table.ts';
import { hazardLogCsv, logged, RESIDUAL_RISK, riskCell } from '../../shared/safety/hazard-log.ts';
import {
  type Estimates,
  FREQUENCIES,
  matrixFigures,
  type Rating,
  ratingsOf,
  SEVERITIES,
} from '../../shared/safety/matrix.ts';
import { linkTo } from '../panels/address.ts';
import { fetchTable } from '../panels/outcomes.tsx';
import { offer } from '../recordings/index.ts';
import { CellText, Head, Tables } from './tables.tsx';

const estimates = signal<Estimates>({});
const tables = signal<Readonly<Record<string, OutcomeTable | 'failed'>>>({});

/** One after another, and only while the part is shown, since the server runs every variant for each. */
function fetchTables(): () => void {
  let shown = true;
  void (async () => {
    for (const { id } of ratingsOf()) {
      if (!shown || typeof tables.peek()[id] === 'object') continue;
      const table = await fetchTable(id).catch(() => 'failed' as const);
      tables.value = { ...tables.peek(), [id]: table };
    }
  })();
  return () => {
    shown = false;
  };
}

export function RiskMatrix(): JSX.Element {
  useEffect(fetchTables, []);
  const ratings = ratingsOf(estimates.value);
  const log = ratings.flatMap((rating) => {
    const table = tables.value[rating.id];
    return typeof table === 'object' ? logged(rating, table) : [];
  });
  return (
    <>
      <p class="lead">
        The risk of each hazard, from its severity and frequency, and beside it what comes of each mitigation in the
        simulator. Change an estimate, and the risk follows.
      </p>
      <div class="matrix">
        <Tables figures={[matrixFigures(ratings)]} />
      </div>
      <div class="log-title">
        <h2>Hazard log</h2>
        <button
          type="button"
          disabled={log.length < ratings.length}
          onClick={() => offer('hazard-log.csv', new Blob([hazardLogCsv(log)], { type: 'text/csv' }))}
        >
          Download CSV
        </button>
        <button
          type="button"
          onClick={() => {
            estimates.value = {};
          }}
        >
          Back to Part 6's estimates
        </button>
        {log.length < ratings.length && <output>{`${log.length} of ${ratings.length} hazards have been run`}</output>}
      </div>
      <p class="note">{RESIDUAL_RISK}</p>
      <div class="scroll">
        <table class="hazard-log">
          <Head
            names={[
              'Hazard',
              'Severity',
              'Frequency',
              'Risk before mitigation',
              'Each mitigation, and its simulated outcome',
            ]}
          />
          <tbody>
            {ratings.map((rating) => (
              <tr key={rating.id}>
                <th scope="row">
                  {rating.id} <small>{rating.title}</small>
                </th>
                <Estimate rating={rating} of="severity" levels={SEVERITIES} />
                <Estimate rating={rating} of="frequency" levels={FREQUENCIES} />
                <td>
                  <CellText cell={riskCell(rating)} />
                </td>
                <td>
                  <Runs rating={rating} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}

interface EstimateProps {
  readonly rating: Rating;
  readonly of: keyof Estimates;
  readonly levels: readonly string[];
}

function Estimate({ rating, of, levels }: EstimateProps): JSX.Element {
  const { id } = rating;
  const unrated = !ratingsOf().find((each) => each.id === id)?.[of];
  return (
    <td>
      <select
        aria-label={`${id} ${of}`}
        value={rating[of] ?? ''}
        onChange={({ currentTarget: { value } }) => {
          estimates.value = { ...estimates.value, [of]: { ...estimates.value[of], [id]: value || undefined } };
        }}
      >
        {unrated && <option value="">–</option>}
        {levels.map((level) => (
          <option key={level}>{level}</option>
        ))}
      </select>
    </td>
  );
}

function Runs({ rating }: { readonly rating: Rating }): JSX.Element {
  const table = tables.value[rating.id];
  if (typeof table !== 'object') return <small>{table ? 'Could not be run' : 'Running…'}</small>;
  return (
    <ul>
      {logged(rating, table).runs.map((run) => (
        <li key={run.name}>
          <a style={{ '--depth': run.depth }} href={linkTo(`hazards/${rating.id}`, run.name)}>
            {rowTitle(run)}
          </a>
          <span>
            <CellText cell={{ text: run.outcome, tone: run.outcome, note: run.detail }} />
          </span>
        </li>
      ))}
    </ul>
  );
}
