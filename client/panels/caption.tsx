import type { JSX } from 'preact';
import type { LogEntry } from '../../shared/log.ts';
import { arrange } from '../../shared/outcome-table.ts';
import type { CatalogueEntry } from '../../shared/protocol.ts';
import type { Milliseconds } from '../../shared/units.ts';
import { clock, OUTCOME_WORDS } from '../look/index.ts';
import { linkTo } from './address.ts';
import type { PanelProps } from './showing.ts';
import { Explained } from './term.tsx';

/** A finding is not pushed aside by what is logged this soon after it. */
const SAME_BREATH: Milliseconds = 10_000;

type CaptionProps = PanelProps & { readonly entry: CatalogueEntry | undefined };

/** The scenario's own words in large type, and under them the last thing of note. */
export function Caption({ showing, entry }: CaptionProps): JSX.Element {
  const { player } = showing;
  const story = player.story.value;
  const now = player.timeline.log[player.logged.value - 1]?.time ?? 0;
  const since = player.timeline.newsAt(now, SAME_BREATH).filter(({ time }) => time >= (story?.time ?? 0));
  const news = since.findLast(({ level }) => level === 'finding') ?? since.at(-1);
  const header = player.header.value;
  return (
    <section class="caption" aria-label="Caption">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: long words scroll, and must do so by the keyboard too. */}
      <div aria-live="polite" tabIndex={0}>
        <p class="story">
          <Explained text={story?.text ?? (header?.variantSummary || header?.summary || header?.title || '')} />
        </p>
        {news && <News entry={news} />}
      </div>
      {player.finished.value && <Verdict showing={showing} entry={entry} />}
    </section>
  );
}

function News({ entry: { time, level, text } }: { readonly entry: LogEntry }): JSX.Element {
  return (
    <p class={`news ${level}`}>
      <time>{clock(time)}</time> <Explained text={text} />
    </p>
  );
}

function Verdict({ showing, entry }: CaptionProps): JSX.Element | null {
  const { player } = showing;
  const outcome = player.end.value?.outcome;
  const variants = entry ? arrange(entry.hazard, entry.variants) : [];
  const next = variants[variants.findIndex(({ name }) => name === player.header.value?.variant) + 1];
  if (!outcome) return null;
  return (
    <div class="verdict">
      <output class={outcome}>{OUTCOME_WORDS[outcome]}</output>
      {entry && next && !showing.info.value?.branch && <a href={linkTo(entry.id, next.name)}>Next: {next.title}</a>}
    </div>
  );
}
