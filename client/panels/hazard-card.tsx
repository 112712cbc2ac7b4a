import type { JSX } from 'preact';
import type { Hazard } from '../../shared/hazards.ts';
import type { CatalogueEntry } from '../../shared/protocol.ts';
import { RULES, type RuleId } from '../../shared/rules.ts';
import { linkTo } from './address.ts';
import { Assumptions } from './assumptions.tsx';
import { Icon } from './icon.tsx';
import { Outcomes } from './outcomes.tsx';
import { Abbreviated, Rule } from './term.tsx';

export interface HazardProps {
  readonly hazard: Hazard;
  readonly entry: CatalogueEntry;
  /** The variant that is playing. */
  readonly current?: string | undefined;
}

const isRule = (id: string): id is RuleId => Object.hasOwn(RULES, id);

export function HazardCard({ hazard, entry, current }: HazardProps): JSX.Element {
  const { error, summary, related, assumed } = entry;
  return (
    <article class="hazard" aria-label={hazard.title}>
      <div>
        <a class="play" href={linkTo(entry.id)}>
          <small>
            {hazard.id} · section {hazard.section}
          </small>
          <h3>{hazard.title}</h3>
          <p>{error ?? <Abbreviated text={summary} />}</p>
          <span class="go">
            {error === null && <Icon name="play" />}
            {error === null ? 'Play' : 'This file has an error'}
          </span>
        </a>
        <Rating hazard={hazard} />
        {related.length > 0 && (
          <details>
            <summary>Related rules</summary>
            <ul class="related">
              {related.map((id) => (
                <li key={id}>{isRule(id) ? <Rule id={id} /> : <code>{id}</code>}</li>
              ))}
            </ul>
          </details>
        )}
        <Assumptions assumed={assumed} />
      </div>
      {error === null && <Outcomes hazard={hazard} entry={entry} current={current} />}
    </article>
  );
}

function Rating({ hazard: { severity, frequency, risk } }: Pick<HazardProps, 'hazard'>): JSX.Element {
  if (!risk) return <p class="rating">Part 6 does not rate it, since Level 2 has it too.</p>;
  return (
    <p class="rating">
      Severity <b>{severity}</b> · frequency <b>{frequency ?? 'not rated'}</b> · risk <b class={risk}>{risk}</b>
    </p>
  );
}
