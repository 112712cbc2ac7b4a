import type { JSX, RefObject } from 'preact';
import type { LocatedProblem } from '../../../shared/scenario/result.ts';

interface CodeAreaProps {
  readonly text: string;
  readonly problems: readonly LocatedProblem[];
  readonly area: RefObject<HTMLTextAreaElement | null>;
  change(text: string): void;
}

/** A plain text area over a copy of its text. The copy gives it its size, its line numbers and its marks. */
export function CodeArea({ text, problems, area, change }: CodeAreaProps): JSX.Element {
  return (
    <div class="code">
      <div>
        <div class="copy" aria-hidden="true">
          {[...text.split('\n').entries()].map(([i, line]) => (
            <Line key={i} number={i + 1} text={line} problems={problems.filter((each) => each.line === i + 1)} />
          ))}
        </div>
        <textarea
          ref={area}
          aria-label="The scenario’s YAML"
          aria-invalid={problems.length > 0}
          value={text}
          wrap="off"
          spellcheck={false}
          autocapitalize="off"
          onInput={({ currentTarget }) => change(currentTarget.value)}
        />
      </div>
    </div>
  );
}

interface LineProps {
  readonly number: number;
  readonly text: string;
  readonly problems: readonly LocatedProblem[];
}

function Line({ number, text, problems }: LineProps): JSX.Element {
  const [first] = problems;
  if (!first) return <div data-line={number}>{text}</div>;
  const [, word = '', rest] = /^([^\s,:}\]]+|.?)(.*)$/s.exec(text.slice(first.column - 1)) ?? [];
  return (
    <div data-line={number} class="faulty">
      {text.slice(0, first.column - 1)}
      <mark>{word || ' '}</mark>
      {rest}
      <em>{problems.map(({ message }) => message).join('; ')}</em>
    </div>
  );
}
