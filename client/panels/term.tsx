import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useId, useRef, useState } from 'preact/hooks';
import { RULES, type RuleId } from '../../shared/rules.ts';
import { glossed, showTip } from '../look/index.ts';

interface TermProps {
  readonly means: string;
  readonly children: ComponentChildren;
}

/** A word that explains itself on hover, on focus and at a tap. Escape puts the explanation away. */
export function Term({ means, children }: TermProps): JSX.Element {
  const id = useId();
  const word = useRef<HTMLButtonElement>(null);
  const tip = useRef<HTMLSpanElement>(null);
  const [open, setOpen] = useState(false);
  const [show, hide] = [() => setOpen(true), () => setOpen(false)];

  useEffect(() => {
    if (!open) return undefined;
    const place = (): void => {
      if (tip.current && word.current) showTip(tip.current, word.current.getBoundingClientRect());
    };
    const dismiss = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      hide();
    };
    const stop = new AbortController();
    addEventListener('keydown', dismiss, { capture: true, signal: stop.signal });
    addEventListener('scroll', place, { capture: true, signal: stop.signal });
    place();
    return () => {
      stop.abort();
      if (tip.current?.isConnected) tip.current.togglePopover(false);
    };
  }, [open]);

  return (
    <span class="term" onPointerEnter={show} onPointerLeave={hide}>
      <button type="button" ref={word} aria-describedby={id} onFocus={show} onClick={show} onBlur={hide}>
        {children}
      </button>
      <span role="tooltip" popover="manual" id={id} ref={tip}>
        {means}
      </span>
    </span>
  );
}

/** Plain text, in which each abbreviation is a term. */
export function Explained({ text }: { readonly text: string }): JSX.Element {
  return (
    <>
      {glossed(text).map(({ words, means }, i) =>
        means ? (
          <Term key={i} means={means}>
            {words}
          </Term>
        ) : (
          words
        ),
      )}
    </>
  );
}

/** The same inside a link or a button, where a term cannot stand. */
export function Abbreviated({ text }: { readonly text: string }): JSX.Element {
  return (
    <>
      {glossed(text).map(({ words, means }, i) =>
        means ? (
          <abbr key={i} title={means}>
            {words}
          </abbr>
        ) : (
          words
        ),
      )}
    </>
  );
}

export function Rule({ id }: { readonly id: RuleId }): JSX.Element {
  return (
    <Term means={RULES[id]}>
      <code>{id}</code>
    </Term>
  );
}
