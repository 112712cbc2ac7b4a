import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { OUTCOME_WORDS } from '../look/index.ts';
import type { PanelProps, Showing } from '../panels/showing.ts';
import { nameOfShowing } from './names.ts';

/** Over each scene of a comparison: which run it is, its story, and at its end the outcome. */
export function PaneTitle({ showing, other }: PanelProps & { readonly other: Showing }): JSX.Element {
  const { player } = showing;
  const over = useMemo(() => computed(() => player.cursor.value >= player.tape.edge.value), [player]);
  const outcome = over.value ? player.end.value?.outcome : undefined;
  const title = player.header.value?.title;
  const story = player.story.value?.text;
  return (
    <div class="pane-title">
      <h2>
        {title !== other.player.header.value?.title && `${title ?? ''} · `}
        {nameOfShowing(showing)}
      </h2>
      <p title={story}>{story}</p>
      {outcome && <output class={outcome}>{OUTCOME_WORDS[outcome]}</output>}
    </div>
  );
}
