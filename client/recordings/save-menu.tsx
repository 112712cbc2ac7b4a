import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { AnswerTo } from '../../shared/protocol.ts';
import { linkTo } from '../panels/address.ts';
import { Dialog } from '../panels/dialog.tsx';
import { Dropdown } from '../panels/dropdown.tsx';
import type { ShellProps } from '../panels/shell.ts';
import { download, exportPage, offer } from './files.ts';

/** The ways to keep the run on the screen: of two, the upper. */
export function SaveMenu({ showing, shell }: ShellProps): JSX.Element {
  const [naming, setNaming] = useState(false);
  const id = showing.info.value?.recording;
  return (
    <>
      <Dropdown label="Save">
        <button type="button" onClick={() => setNaming(true)}>
          Save as scenario… <small>YAML with your commands, which gives this run again</small>
        </button>
        <button type="button" disabled={!id} onClick={() => id && exportPage(shell, id)}>
          Export as HTML <small>One page that replays with no server</small>
        </button>
        <button type="button" disabled={!id} onClick={() => id && download(shell, id)}>
          Download the recording <small>To drop on any l3sim page</small>
        </button>
        {!showing.player.tape.complete.value && (
          <p>A page or a recording holds the run as far as it has been played.</p>
        )}
      </Dropdown>
      {naming && (
        <Dialog title="Save as scenario" closed={() => setNaming(false)}>
          {(close) => <Naming showing={showing} shell={shell} close={close} />}
        </Dialog>
      )}
    </>
  );
}

const focus = (element: HTMLElement | null): void => element?.focus();

function Naming({ showing, shell, close }: ShellProps & { readonly close: () => void }): JSX.Element {
  const [name, setName] = useState((showing.player.header.value?.title ?? '').slice(0, 100));
  const [saved, setSaved] = useState<AnswerTo<'run:save'> | null>(null);
  const [refusal, setRefusal] = useState<string | null>(null);
  const save = async (event: Event): Promise<void> => {
    event.preventDefault();
    const reply = await shell.connection.ask('run:save', { run: showing.run, name });
    if (reply.ok) setSaved(reply);
    else setRefusal(reply.error);
  };
  if (saved) {
    const { scenario, file, text } = saved;
    const fileName = scenario === null ? `${name}.yaml` : file.replace(/^.*[\\/]/, '');
    return (
      <>
        <p aria-live="polite">{scenario === null ? file : `Saved as ${file}`}</p>
        <div class="row">
          {scenario !== null && (
            <a href={linkTo(scenario)} onClick={close}>
              Play it
            </a>
          )}
          <button type="button" onClick={() => offer(fileName, new Blob([text], { type: 'text/yaml' }))}>
            Download the YAML
          </button>
          <button type="button" class="chief" ref={focus} onClick={close}>
            Done
          </button>
        </div>
      </>
    );
  }
  return (
    <form onSubmit={save}>
      <label>
        Name of the file
        <input
          required
          maxLength={100}
          pattern=".*\S.*"
          value={name}
          onInput={(event) => setName(event.currentTarget.value)}
        />
      </label>
      {refusal !== null && <p role="alert">{refusal}</p>}
      <div class="row">
        <button type="button" onClick={close}>
          Cancel
        </button>
        <button type="submit" class="chief">
          Save
        </button>
      </div>
    </form>
  );
}
