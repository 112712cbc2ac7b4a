import type { ComponentChildren, JSX } from 'preact';
import { useId, useRef } from 'preact/hooks';
import { Icon } from './icon.tsx';

interface DropdownProps {
  readonly label: string;
  readonly children: ComponentChildren;
}

/** A button in the header, with a sheet of buttons that closes on a choice. */
export function Dropdown({ label, children }: DropdownProps): JSX.Element {
  const id = useId();
  const sheet = useRef<HTMLDivElement>(null);
  const place = ({ currentTarget }: { readonly currentTarget: HTMLElement }): void => {
    const { bottom, right } = currentTarget.getBoundingClientRect();
    sheet.current?.style.setProperty('--top', `${bottom}px`);
    sheet.current?.style.setProperty('--right', `${innerWidth - right}px`);
  };
  const closeOnChoice = ({ target }: Event): void => {
    if (target instanceof Element && target.closest('button')) sheet.current?.hidePopover();
  };
  return (
    <>
      <button type="button" popovertarget={id} onClick={place}>
        {label} <Icon name="down" />
      </button>
      <div id={id} class="dropdown" popover="auto" ref={sheet} onClickCapture={closeOnChoice}>
        {children}
      </div>
    </>
  );
}
