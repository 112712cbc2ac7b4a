import type { JSX } from 'preact';
import { type Approach, approachOf, type History, type Spot } from '../diagram/index.ts';
import { GLOSSARY, kmh, nameOf } from '../look/index.ts';
import { roundStep } from '../schematic/index.ts';
import type { PanelProps } from './showing.ts';
import { Term } from './term.tsx';

const LIMITS = [
  ['I', 'Indication: above this speed, the driver is told that it is time to brake.'],
  ['P', 'Permitted: the speed that the driver should keep under.'],
  ['SBI', GLOSSARY.SBI],
  ['EBI', GLOSSARY.EBI],
] as const;

/** The selected train at the cursor, under the braking curves that it then had. */
export function SpeedChart({ showing, history }: PanelProps & { readonly history: History }): JSX.Element | null {
  const chosen = showing.selection.value;
  const moment = chosen?.kind === 'body' ? showing.player.frame.value : null;
  const body = moment?.bodies.find(({ id }) => id === chosen?.id);
  const approach = moment && body && approachOf(moment, body, history.by(moment.time));
  if (!body || !approach) return null;
  const { now, hasTarget, permitted, curves } = approach;
  const summary = hasTarget
    ? `${kmh(body.speed)} of ${Math.round(permitted)} permitted, ${Math.abs(now.distance)} m ${now.distance < 0 ? 'past the stop' : 'to go'}`
    : `${kmh(body.speed)}, with no stop to supervise`;
  return (
    <section class="speed-chart" aria-label="Speed and distance">
      <div class="title-row">
        <h2>Speed of {nameOf(body)}</h2>
        {curves && (
          <ul>
            {LIMITS.map(([limit, means]) => (
              <li key={limit}>
                <svg viewBox="0 0 20 4" aria-hidden="true">
                  <path class={`limit ${limit}`} d="M0 2h20" />
                </svg>
                <Term means={means}>{limit}</Term>
              </li>
            ))}
          </ul>
        )}
      </div>
      <p>{summary}</p>
      <Plot approach={approach} />
    </section>
  );
}

const multiples = (step: number, most: number): number[] =>
  Array.from({ length: Math.floor(most / step) + 1 }, (_, i) => i * step);

function Plot({ approach: { now, hasTarget, ceiling, curves, trail } }: { readonly approach: Approach }): JSX.Element {
  const braking = curves?.I.at(curves.speeds.findIndex((speed) => speed >= Math.max(ceiling, now.speed))) ?? 0;
  // The axes move in round steps, so that it is the train that is seen to move.
  const reach = Math.max(1.15 * now.distance, 1.3 * braking, hasTarget ? 100 : 500);
  const stride = roundStep(reach / 4);
  const far = Math.ceil(reach / stride) * stride;
  const near = Math.min(-0.06 * far, 1.3 * now.distance);
  const behind = trail.findIndex(({ distance }) => distance > far);
  const seen = behind < 0 ? trail : trail.slice(0, behind + 1);
  const fastest = Math.max(10, ceiling, ...seen.map(({ speed }) => speed));
  const top = Math.ceil((1.2 * fastest) / 10) * 10;
  const x = (distance: number): number => (100 * (far - distance)) / (far - near);
  const y = (speed: number): number => 100 - (100 * speed) / top;
  const line = (spots: readonly Spot[]): string =>
    spots.map(({ distance, speed }) => `${x(distance).toFixed(2)},${y(speed).toFixed(2)}`).join(' ');
  const speeds = multiples(roundStep(top / 4.5), top);
  const distances = multiples(stride, far - 1);
  const zero = hasTarget ? 'EoA' : 'here';
  return (
    <div class="axes">
      <svg role="img" aria-label="Speed in km/h against the distance to the stop, with the braking curves">
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          <path class="grid" d={speeds.map((speed) => `M0 ${y(speed)}H100`).join('')} />
          <path class="grid" d={distances.map((distance) => `M${x(distance)} 0V100`).join('')} />
          {hasTarget && <path class="stop" d={`M${x(0)} 0V100`} />}
          {ceiling > 0 && <path class="ceiling" d={`M0 ${y(ceiling)}H${x(0)}`} />}
          {curves &&
            LIMITS.map(([limit]) => (
              <polyline
                key={limit}
                class={`limit ${limit}`}
                points={line(curves.speeds.map((speed, i) => ({ speed, distance: curves[limit][i] ?? 0 })))}
              />
            ))}
          <polyline class="trail" points={line(seen)} />
          <path class="cursor" d={`M${x(now.distance)} 0V100`} />
        </svg>
        {speeds.map((speed) => (
          <text key={speed} class="speed" x="-6" y={`${y(speed)}%`}>
            {speed}
          </text>
        ))}
        {distances.map((distance) => (
          <text key={distance} x={`${x(distance)}%`} y="100%" dy="14">
            {distance === 0 ? zero : stride >= 1000 ? `${distance / 1000} km` : `${distance} m`}
          </text>
        ))}
        <circle cx={`${x(now.distance)}%`} cy={`${y(now.speed)}%`} r="5" />
      </svg>
    </div>
  );
}
