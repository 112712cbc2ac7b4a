import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { RULES, type RuleId } from '../../shared/rules.ts';

/** A word that explains itself on hover and on focus. */
export function Term({
  means,
  children,
}: {
  readonly means: string;
  readonly children: ComponentChildren;
}): JSX.Element {
  const id = useId();
  return (
    <span class="term">
      <button type="button" aria-describedby={id}>
        {children}
      </button>
      <span role="tooltip" id={id}>
        {means}
      </span>
    </span>
  );
}

export function Rule({ id }: { readonly id: RuleId }): JSX.Element {
  return (
    <Term means={RULES[id]}>
      <code>{id}</code>
    </Term>
  );
}
