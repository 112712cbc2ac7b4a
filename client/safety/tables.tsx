import type { JSX } from 'preact';
import { type Cell, type Figures, marked } from '../../shared/safety/figures.ts';
import { linkTo } from '../panels/address.ts';

export function CellText({ cell }: { readonly cell: Cell }): JSX.Element {
  const { text, tone, run, note } = marked(cell);
  return (
    <>
      {run ? <a href={linkTo(run.scenario, run.variant)}>{text}</a> : tone ? <b class={tone}>{text}</b> : text}
      {note && <small> {note}</small>}
    </>
  );
}

export function Tables({ figures }: { readonly figures: readonly Figures[] }): JSX.Element {
  return (
    <div class="tables">
      {figures.map(({ title, head, rows, notes }, place) => (
        <div key={place}>
          <h2>{title}</h2>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a wide table scrolls, and must do so by the keyboard too. */}
          <section class="scroll" aria-label={title} tabIndex={0}>
            <table>
              <Head names={head} />
              <tbody>
                {rows.map((row, i) => (
                  <tr key={i}>
                    {row.map((cell, column) => (
                      <td key={column} class={marked(cell).tone}>
                        <CellText cell={cell} />
                      </td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
          </section>
          {notes.map((note) => (
            <p key={note} class="note">
              {note}
            </p>
          ))}
        </div>
      ))}
    </div>
  );
}

export function Head({ names }: { readonly names: readonly string[] }): JSX.Element {
  return (
    <thead>
      <tr>
        {names.map((name) => (
          <th key={name} scope="col">
            {name}
          </th>
        ))}
      </tr>
    </thead>
  );
}
