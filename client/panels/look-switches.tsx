import type { JSX } from 'preact';
import { presenting, switchTheme, theme } from '../look/index.ts';
import { Icon } from './icon.tsx';

export function ThemeSwitch(): JSX.Element {
  const other = theme.value === 'dark' ? 'light' : 'dark';
  const name = `Switch to the ${other} theme`;
  return (
    <button type="button" class="plain theme-switch" title={name} aria-label={name} onClick={switchTheme}>
      <Icon name={other} />
    </button>
  );
}

export function togglePresenting(): void {
  presenting.value = !presenting.value;
}

export function LookSwitches(): JSX.Element {
  return (
    <span class="look-switches">
      <ThemeSwitch />
      <button
        type="button"
        class="plain present"
        title="Presentation mode (P)"
        aria-label="Presentation mode"
        aria-pressed={presenting.value}
        onClick={togglePresenting}
      >
        <Icon name={presenting.value ? 'shrink' : 'expand'} />
      </button>
    </span>
  );
}
