import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { worstRunOf } from '../../shared/sweep/grid.ts';
import { figureOf, measuresOf } from '../../shared/sweep/measures.ts';
import { ON_PAPER, plotOf } from '../../shared/sweep/plot/index.ts';
import type { Sweep, SweepRun } from '../../shared/sweep/result.ts';
import { outcomesText, valuesText } from '../../shared/sweep/words.ts';
import { elementOf, PALETTES, theme } from '../look/index.ts';

interface PlotProps {
  readonly sweep: Sweep;
  play(run: SweepRun): void;
}

/** The command's own drawing, with a button over each value. They are one tab stop, and the arrows move among them. */
export function Plot({ sweep, play }: PlotProps): JSX.Element {
  const { panel, text, quiet, line, accent } = PALETTES[theme.value];
  const { picture, places, width, height } = useMemo(() => {
    const { drawing, places } = plotOf(sweep, { ...ON_PAPER, paper: panel, text, quiet, rule: line, measure: accent });
    return {
      picture: elementOf(drawing),
      places,
      width: Number(drawing.attributes.width),
      height: Number(drawing.attributes.height),
    };
  }, [sweep, theme.value]);
  const [focused, setFocused] = useState(0);
  const group = useRef<HTMLFieldSetElement>(null);
  const columns = sweep.vary[0]?.values.length ?? 1;
  const moves: Readonly<Record<string, number>> = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowDown: -columns,
    ArrowUp: columns,
  };
  const move = (event: KeyboardEvent): void => {
    const by = moves[event.key];
    if (by === undefined || event.altKey) return;
    event.preventDefault();
    group.current?.querySelectorAll('button')[focused + by]?.focus();
  };
  const measures = measuresOf(sweep);
  const share = (part: number, whole: number): string => `${(100 * part) / whole}%`;
  return (
    <div class="drawing">
      {picture}
      <fieldset aria-label="Play a run" ref={group}>
        {places.map(({ cell, box }, i) => {
          const run = worstRunOf(cell);
          const figures = measures.flatMap((measure) => {
            const figure = figureOf(cell, measure);
            return figure ? [`${measure.name} ${figure} ${measure.unit}`] : [];
          });
          const label = `${valuesText(cell.values)}: ${[outcomesText(cell), ...figures].join(', ')}`;
          return (
            <button
              key={i}
              type="button"
              aria-label={label}
              title={run ? `${label}. Play seed ${run.seed}.` : label}
              aria-disabled={!run}
              tabIndex={i === Math.min(focused, places.length - 1) ? 0 : -1}
              style={{
                left: share(box.x, width),
                top: share(box.y, height),
                width: share(box.width, width),
                height: share(box.height, height),
              }}
              onFocus={() => setFocused(i)}
              onKeyDown={move}
              onClick={() => run && play(run)}
            />
          );
        })}
      </fieldset>
    </div>
  );
}
