import type { JSX } from 'preact';
import type { LogEntry } from '../../shared/log.ts';
import { arrange } from '../../shared/outcome-table.ts';
import type { CatalogueEntry } from '../../shared/protocol.ts';
import { clock, OUTCOME_WORDS } from '../look/index.ts';
import { linkTo } from './address.ts';
import type { PanelProps } from './showing.ts';

type CaptionProps = PanelProps & { readonly entry: CatalogueEntry | undefined };

/** The scenario's own words in large type, and under them the last thing of note. */
export function Caption({ showing, entry }: CaptionProps): JSX.Element {
  const { player } = showing;
  const log = player.timeline.log.slice(0, player.logged.value).filter(({ level }) => level !== 'routine');
  const story = log.findLast(({ source }) => source === 'story');
  const since = log.slice(story ? log.indexOf(story) + 1 : 0);
  const latest = since.at(-1);
  // A finding is not pushed aside by what is logged in the same breath.
  const news =
    since.findLast(({ level, time }) => level === 'finding' && time + 10_000 > (latest?.time ?? 0)) ?? latest;
  const header = player.header.value;
  return (
    <section class="caption" aria-label="Caption">
      <div aria-live="polite">
        <p class="story">{story?.text ?? (header?.variantSummary || header?.summary || header?.title)}</p>
        {news && <News entry={news} />}
      </div>
      {player.finished.value && <Verdict showing={showing} entry={entry} />}
    </section>
  );
}

function News({ entry: { time, level, text } }: { readonly entry: LogEntry }): JSX.Element {
  return (
    <p class={`news ${level}`}>
      <time>{clock(time)}</time> {text}
    </p>
  );
}

function Verdict({ showing: { player }, entry }: CaptionProps): JSX.Element | null {
  const outcome = player.end.value?.outcome;
  const variants = entry ? arrange(entry.hazard, entry.variants) : [];
  const next = variants[variants.findIndex(({ name }) => name === player.header.value?.variant) + 1];
  if (!outcome) return null;
  return (
    <div class="verdict">
      <output class={outcome}>{OUTCOME_WORDS[outcome]}</output>
      {entry && next && <a href={linkTo(entry.id, next.name)}>Next: {next.title}</a>}
    </div>
  );
}
