import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Refusal } from '../../../shared/protocol.ts';
import type { LocatedProblem } from '../../../shared/scenario/result.ts';
import type { Milliseconds } from '../../../shared/units.ts';
import type { LiveConnection } from '../../player/index.ts';
import { Overlay } from '../overlay.tsx';
import { CodeArea } from './code-area.tsx';
import { drafts, keep } from './drafts.ts';

const PAUSE_IN_TYPING: Milliseconds = 250;

interface YamlEditorProps {
  readonly connection: LiveConnection;
  readonly scenario: string;
  /** Without a text, it runs the file. Resolves to null when that has worked. */
  run(text: string | undefined): Promise<Refusal | null>;
  close(): void;
}

interface Verdict {
  readonly text: string;
  readonly refusal: Refusal | null;
}

export function YamlEditor({ connection, scenario, run, close }: YamlEditorProps): JSX.Element {
  const [file, setFile] = useState<string | null>(null);
  const [verdict, setVerdict] = useState<Verdict | null>(null);
  const [discarding, setDiscarding] = useState(false);
  const area = useRef<HTMLTextAreaElement>(null);
  const text = drafts.value.texts[scenario] ?? file;
  const connected = connection.state.value === 'connected';

  useEffect(() => {
    void connection.ask('scenario:read', { scenario }).then((reply) => {
      // A text area knows only one kind of line end.
      if (reply.ok) setFile(reply.text.replaceAll('\r\n', '\n'));
      else setVerdict({ text: '', refusal: reply });
    });
  }, [scenario, connection.saved.value, connected]);
  useEffect(() => {
    if (text === null) return undefined;
    let current = true;
    const timer = setTimeout(async () => {
      const reply = await connection.ask('scenario:check', { scenario, text });
      if (current) setVerdict({ text, refusal: reply.ok ? null : reply });
    }, PAUSE_IN_TYPING);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [text, connected]);

  const edited = text !== null && text !== file;
  const refusal = verdict?.refusal;
  const problems = refusal?.problems ?? [];
  // The others lie in its layout file.
  const isHere = ({ file: name }: LocatedProblem): boolean => stemOf(name) === stemOf(scenario);
  function goTo({ line, column }: LocatedProblem): void {
    const before = (text ?? '').split('\n', line - 1).reduce((sum, each) => sum + each.length + 1, 0);
    area.current?.focus({ preventScroll: true });
    area.current?.setSelectionRange(before + column - 1, before + column - 1);
    area.current?.parentElement?.querySelector(`[data-line="${line}"]`)?.scrollIntoView({ block: 'center' });
  }
  async function start(): Promise<void> {
    const refused = await run(edited ? text : undefined);
    if (refused) setVerdict({ text: text ?? '', refusal: refused });
    else close();
  }
  function discard(): void {
    keep('texts', scenario, undefined);
    setDiscarding(false);
  }
  return (
    <Overlay label="Edit the scenario" kind="editor" close={close}>
      <div class="actions">
        <h2>{scenario}</h2>
        <span class="hint">{edited ? 'Edited in this tab. The file is unchanged.' : 'As in the file.'}</span>
        {edited && (
          <button type="button" onClick={() => setDiscarding(!discarding)}>
            {discarding ? 'Keep my edits' : 'Discard my edits…'}
          </button>
        )}
        {edited && discarding && (
          <button type="button" class="danger" onClick={discard}>
            Discard them
          </button>
        )}
        <button type="button" onClick={close}>
          Close
        </button>
        <button type="button" class="primary" disabled={text === null} onClick={start}>
          Run this text
        </button>
      </div>
      {text !== null && (
        <CodeArea
          text={text}
          area={area}
          problems={problems.filter(isHere)}
          change={(typed) => keep('texts', scenario, typed === file ? undefined : typed)}
        />
      )}
      <ul class="problems" aria-label="Problems" aria-live="polite" aria-busy={verdict?.text !== text}>
        {verdict && !refusal && <li class="sound">No problems.</li>}
        {refusal && problems.length === 0 && <li>{refusal.error}</li>}
        {problems.map((problem) => (
          <li key={`${problem.line} ${problem.column} ${problem.message}`}>
            {isHere(problem) ? (
              <button type="button" onClick={() => goTo(problem)}>
                Line {problem.line}, column {problem.column}
              </button>
            ) : (
              <b>{`${problem.file}:${problem.line}:${problem.column}`}</b>
            )}{' '}
            {problem.message}
          </li>
        ))}
      </ul>
    </Overlay>
  );
}

const stemOf = (name: string): string => name.replace(/^.*[\\/]/, '').replace(/\.(ya?ml|json)$/i, '');
