import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { HAZARDS } from '../../shared/hazards.ts';
import type { CatalogueEntry } from '../../shared/protocol.ts';
import { CompareMenu } from '../compare/index.ts';
import { SaveMenu } from '../recordings/index.ts';
import { linkTo } from './address.ts';
import { LookSwitches } from './look-switches.tsx';
import { Mitigations } from './mitigations.tsx';
import { Presence } from './presence.tsx';
import type { RunPageProps } from './run-page.tsx';
import { listHazards } from './shelves.ts';

export function Heading({ showing, shell, entry }: RunPageProps): JSX.Element {
  const header = showing.player.header.value;
  const hazard = HAZARDS.find(({ id }) => id === header?.hazard);
  const title = header?.title ?? showing.info.value?.title ?? 'l3sim';
  const variant = !entry && !showing.second && header?.variantTitle !== title ? header?.variantTitle : undefined;
  const about = [hazard?.id, variant ?? (hazard?.risk && `${hazard.risk} before mitigation`)].filter(Boolean);
  useEffect(() => {
    document.title = `${title} · l3sim`;
  }, [title]);
  return (
    <header>
      <div class="title">
        <h1>{title}</h1>
        {about.length > 0 && <small>{about.join(' · ')}</small>}
      </div>
      {entry && <Variants entry={entry} current={header?.variant} />}
      <div class="tools">
        {shell && <CompareMenu showing={showing} shell={shell} entry={entry} />}
        {shell && <SaveMenu showing={showing} shell={shell} />}
        <LookSwitches />
        {showing.connection && <Presence connection={showing.connection} />}
      </div>
    </header>
  );
}

interface VariantsProps {
  readonly entry: CatalogueEntry;
  readonly current: string | undefined;
}

function Variants({ entry, current }: VariantsProps): JSX.Element | null {
  const hazard = listHazards([entry]).find((each) => each.entry)?.hazard;
  if (hazard) return <Mitigations key={entry.id} hazard={hazard} entry={entry} current={current} />;
  if (entry.variants.length < 2) return null;
  return (
    <nav class="variants" aria-label="Variants">
      {entry.variants.map(({ name, title, summary }) => (
        <a key={name} href={linkTo(entry.id, name)} title={summary} aria-current={name === current}>
          {title !== entry.title ? title : entry.hazard ? 'No mitigation' : 'As written'}
        </a>
      ))}
    </nav>
  );
}
