import type { JSX } from 'preact';
import { Explained } from './term.tsx';

export function Assumptions(props: {
  readonly assumed: readonly string[];
  readonly class?: string;
}): JSX.Element | null {
  if (props.assumed.length === 0) return null;
  return (
    <details class={props.class}>
      <summary>What this scenario assumes</summary>
      {props.assumed.map((text) => (
        <p key={text}>
          <Explained text={text} />
        </p>
      ))}
    </details>
  );
}
