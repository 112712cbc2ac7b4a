import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { presenting, switchTheme, theme } from '../look/index.ts';
import { Icon } from './icon.tsx';
import { tab } from './tab.ts';

/** In presentation mode, the side panel is there only when it is asked for, or was in use for commands. */
const sideShown = signal(false);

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
  sideShown.value = tab.value === 'Intervene';
}

export function toggleSide(): void {
  sideShown.value = presenting.value && !sideShown.value;
}

export function LookSwitches(): JSX.Element {
  return (
    <span class="look-switches">
      {presenting.value && (
        <button
          type="button"
          class="plain side-switch"
          title="Side panel (S)"
          aria-label="Side panel"
          aria-pressed={sideShown.value}
          onClick={toggleSide}
        >
          <Icon name="side" />
        </button>
      )}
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
