import type { JSX } from 'preact';
import { arrange } from '../../shared/outcome-table.ts';
import type { CatalogueEntry, RunRequest } from '../../shared/protocol.ts';
import { Dropdown } from '../panels/dropdown.tsx';
import type { ShellProps } from '../panels/shell.ts';
import { variantName } from './names.ts';

/** Chooses the run that goes below: another variant, or one that the room has shown. */
export function CompareMenu({
  showing,
  shell,
  entry,
}: ShellProps & { readonly entry: CatalogueEntry | undefined }): JSX.Element {
  const { run, second, player } = showing;
  const header = player.header.value;
  const earlier = shell.connection.room.value?.earlier ?? [];
  const variants = entry ? arrange(entry.hazard, entry.variants).filter(({ name }) => name !== header?.variant) : [];
  const show =
    (...runs: RunRequest[]) =>
    () =>
      void shell.choose(runs);
  return (
    <Dropdown label="Compare">
      {second && (
        <div class="row">
          <button type="button" onClick={show({ run })}>
            Stop comparing
          </button>
          <button type="button" onClick={show({ run: second.run }, { run })}>
            Swap
          </button>
        </div>
      )}
      {entry && variants.length > 0 && (
        <section aria-label="Variants to compare with">
          <h2>With a variant</h2>
          {variants.map(({ name, title, summary }) => (
            <button
              type="button"
              key={name}
              title={summary}
              onClick={show({ run }, { scenario: entry.id, variant: name, seed: shell.seedOf(showing) })}
            >
              {variantName({ variant: name, variantTitle: title, hazard: entry.hazard })}
            </button>
          ))}
        </section>
      )}
      <section aria-label="Earlier runs">
        <h2>With an earlier run</h2>
        {earlier.length === 0 && <p>The runs that you have played stay here.</p>}
        {earlier.map((info) => (
          <div class="row" key={info.id}>
            <button type="button" onClick={show({ run }, { run: info.id })}>
              {shell.nameOf(info)} <small>{info.title}</small>
            </button>
            <button type="button" class="aside" onClick={show({ run: info.id })}>
              Show again
            </button>
          </div>
        ))}
      </section>
    </Dropdown>
  );
}
