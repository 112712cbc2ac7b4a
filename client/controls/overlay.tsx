import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface OverlayProps {
  readonly label: string;
  readonly kind: string;
  readonly children: ComponentChildren;
  close(): void;
}

/** Over the whole page, for as long as it is mounted. The transport's keys stop here. */
export function Overlay({ label, kind, close, children }: OverlayProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => element?.close();
  }, []);
  return (
    <dialog
      ref={dialog}
      class={`controls sheet ${kind}`}
      aria-label={label}
      onClose={close}
      onKeyDown={(event) => event.stopPropagation()}
    >
      {children}
    </dialog>
  );
}
