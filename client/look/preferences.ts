/** How this browser's user wants the page to look. */
import { computed, effect, signal } from '@preact/signals';
import { adoptPalette, COLOURS, type Theme } from './palette.ts';

const THEME_KEY = 'l3sim.theme';

const systemTheme = signal<Theme>('dark');
const chosenTheme = signal<Theme | null>(null);

export const theme = computed<Theme>(() => chosenTheme.value ?? systemTheme.value);
/** The two views and the caption take the screen. */
export const presenting = signal(false);
/** The system asks for reduced motion. */
export const calm = signal(false);

/** Switching to the system's own theme goes back to following the system. */
export function switchTheme(): void {
  const other = theme.value === 'dark' ? 'light' : 'dark';
  const chosen = other === systemTheme.value ? null : other;
  chosenTheme.value = chosen;
  withStorage((storage) => (chosen ? storage.setItem(THEME_KEY, chosen) : storage.removeItem(THEME_KEY)));
}

/** Dresses the document, and keeps it so. To be called before anything is drawn. */
export function applyLook(): void {
  watch('(prefers-color-scheme: light)', (light) => {
    systemTheme.value = light ? 'light' : 'dark';
  });
  watch('(prefers-reduced-motion: reduce)', (reduced) => {
    calm.value = reduced;
  });
  const stored = withStorage((storage) => storage.getItem(THEME_KEY));
  if (stored === 'dark' || stored === 'light') chosenTheme.value = stored;
  const root = document.documentElement;
  effect(() => {
    adoptPalette(theme.value);
    for (const [name, colour] of Object.entries(COLOURS)) root.style.setProperty(`--${name}`, colour);
    root.style.colorScheme = theme.value;
    root.dataset.theme = theme.value;
  });
  effect(() => {
    root.toggleAttribute('data-presenting', presenting.value);
  });
}

function watch(query: string, tell: (matches: boolean) => void): void {
  const media = matchMedia(query);
  tell(media.matches);
  media.addEventListener('change', ({ matches }) => tell(matches));
}

/** A browser may refuse storage, as some do for a file. The choice then lasts as long as the page. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}
