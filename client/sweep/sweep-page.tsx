import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { CatalogueEntry } from '../../shared/protocol.ts';
import { csvOf } from '../../shared/sweep/csv.ts';
import { svgOf } from '../../shared/sweep/plot/index.ts';
import type { SweepRun } from '../../shared/sweep/result.ts';
import { changesText, counted, untimedText } from '../../shared/sweep/words.ts';
import type { Shell } from '../panels/shell.ts';
import { offer } from '../recordings/index.ts';
import { SweepForm } from './form.tsx';
import { Plot } from './plot.tsx';
import { failure, progress, running, type Swept, swept } from './session.ts';

interface SweepPageProps {
  readonly shell: Shell;
  readonly scenarios: readonly CatalogueEntry[];
}

export function SweepPage({ shell, scenarios }: SweepPageProps): JSX.Element {
  useEffect(() => {
    document.title = 'Sweep · l3sim';
  }, []);
  return (
    <main class="front sweep">
      <h1>Sweep</h1>
      <p class="lead">Vary one or two values of a scenario, and see where its outcome changes.</p>
      <div class="columns">
        <div>
          <SweepForm connection={shell.connection} scenarios={scenarios} />
          <Progress />
          {failure.value !== null && <pre role="alert">{failure.value}</pre>}
        </div>
        {swept.value && <Result shell={shell} {...swept.value} />}
      </div>
    </main>
  );
}

/** The count is left out of the status, or a screen reader would never stop talking. */
function Progress(): JSX.Element {
  const now = progress.value;
  const ended =
    now && (now.done === now.of ? `Done: ${counted(now.of, 'run')}.` : `Stopped after ${now.done} of ${now.of} runs.`);
  return (
    <div class="progress">
      <span role="status">{running.value ? (now ? 'Running…' : 'Checking the values…') : ended}</span>
      {running.value && now && (
        <>
          <progress aria-label="Runs" value={now.done} max={now.of} />
          <small>{`${now.done} of ${now.of}`}</small>
        </>
      )}
    </div>
  );
}

function Result({ shell, scenario, sweep }: Swept & { readonly shell: Shell }): JSX.Element {
  const { heading, lines } = changesText(sweep);
  const untimed = untimedText(sweep);
  const play = ({ values, seed }: SweepRun): void =>
    void shell.choose([{ scenario, variant: sweep.variant, seed, set: values }]);
  const save = (extension: string, type: string, text: string): void =>
    offer(`${scenario.split('/').at(-1)}-sweep.${extension}`, new Blob([text], { type }));
  return (
    <section aria-label="Result">
      <div class="frame">
        <Plot sweep={sweep} play={play} />
      </div>
      <div class="actions">
        <button type="button" onClick={() => save('csv', 'text/csv', csvOf(sweep))}>
          Download CSV
        </button>
        <button type="button" onClick={() => save('svg', 'image/svg+xml', svgOf(sweep))}>
          Download the plot
        </button>
        <small>Click a value to play its worst run. Back returns here.</small>
      </div>
      <p>{heading}</p>
      <ul>
        {lines.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
      {untimed && <p>{untimed}</p>}
    </section>
  );
}
