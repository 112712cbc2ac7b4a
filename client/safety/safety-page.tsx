import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { safetyLink } from './address.ts';
import { PARTS, type PartProps } from './parts.ts';

export function SafetyPage({ part, scenarios }: PartProps & { readonly part: string }): JSX.Element {
  const shown = PARTS.find(({ name }) => name === part) ?? PARTS[0];
  useEffect(() => {
    document.title = `${shown?.title} · Safety case · l3sim`;
  }, [shown]);
  return (
    <main class="front safety">
      <h1>Safety case</h1>
      <nav class="parts" aria-label="Parts of the safety case">
        {PARTS.map(({ name, title }) => (
          <a key={name} href={safetyLink(name)} aria-current={name === shown?.name ? 'page' : undefined}>
            {title}
          </a>
        ))}
      </nav>
      {shown && <shown.View key={shown.name} scenarios={scenarios} />}
    </main>
  );
}
