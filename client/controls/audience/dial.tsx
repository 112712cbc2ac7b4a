/** The speed dial and the distance bar, in the manner of the ETCS driver's display. */
import type { JSX } from 'preact';
import { clamp, type KilometresPerHour, type Metres } from '../../../shared/units.ts';

export interface Readings {
  readonly speed: KilometresPerHour;
  readonly permitted: KilometresPerHour | null;
  readonly ceiling: KilometresPerHour;
  readonly toTarget: Metres | null;
}

export type Supervision = 'normal' | 'indication' | 'overspeed' | 'intervention';

/** The top of each scale, and the step between its figures. */
const SCALES = [
  [140, 20],
  [180, 20],
  [250, 50],
  [400, 50],
  [500, 100],
] as const;
/** In degrees either side of straight up. */
const SWEEP = 144;
const DISTANCE_MARKS: readonly Metres[] = [0, 100, 200, 500, 1000];

export const permittedInWords = ({ permitted }: Readings): string =>
  permitted === null ? 'none' : `${Math.round(permitted)} km/h`;

interface DialProps {
  readonly readings: Readings;
  readonly supervision: Supervision;
  readonly maxSpeed: KilometresPerHour;
}

export function Dial({ readings, supervision, maxSpeed }: DialProps): JSX.Element {
  const { speed, permitted, ceiling } = readings;
  const [top, step] = SCALES.find(([most]) => most >= maxSpeed) ?? SCALES[4];
  const angleOf = (value: number): number => SWEEP * (2 * clamp(value / top, 0, 1) - 1);
  const at = (value: number, radius: number): { x: number; y: number } => {
    const angle = (angleOf(value) * Math.PI) / 180;
    return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
  };
  const point = (value: number, radius: number): string => Object.values(at(value, radius)).join(' ');
  const arc = (from: number, to: number, radius: number): string =>
    `M${point(from, radius)}A${radius} ${radius} 0 ${angleOf(to) - angleOf(from) > 180 ? 1 : 0} 1 ${point(to, radius)}`;
  const ticks = Array.from({ length: top / 10 + 1 }, (_, i) => i * 10);
  const label = `Speed ${Math.round(speed)} km/h, permitted ${permittedInWords(readings)}`;
  return (
    <svg class={`dial ${supervision}`} viewBox="-142 -142 284 262" role="img" aria-label={label}>
      <path class="ticks" d={ticks.map((v) => `M${point(v, 122)}L${point(v, v % step === 0 ? 104 : 113)}`).join('')} />
      {ticks
        .filter((value) => value % step === 0)
        .map((value) => (
          <text key={value} {...at(value, 86)}>
            {value}
          </text>
        ))}
      {permitted !== null && (
        <g class={permitted < ceiling ? 'permitted braking' : 'permitted'}>
          <path d={arc(0, permitted, 132)} />
          <path d={`M${point(permitted, 136.5)}L${point(permitted, 116)}`} class="hook" />
        </g>
      )}
      {permitted !== null && speed > permitted && <path class="excess" d={arc(permitted, speed, 127)} />}
      <g class="needle">
        <path d="M-5 0V-76L-1.5 -86V-106h3V-86L5 -76V0z" transform={`rotate(${angleOf(speed)})`} />
        <circle r="31" />
      </g>
      <text class="figure">{Math.round(speed)}</text>
      <text class="unit" y="100">
        km/h
      </text>
    </svg>
  );
}

/** Linear over the last 100 m, and logarithmic from there to 1000 m. */
function heightOf(distance: Metres): number {
  const near = clamp(distance, 0, 1000);
  return near < 100 ? near / 2 : 50 + 160 * Math.log10(near / 100);
}

export function DistanceBar({ toTarget }: Pick<Readings, 'toTarget'>): JSX.Element {
  const height = heightOf(toTarget ?? 0);
  return (
    <svg class="distance-bar" viewBox="0 -236 64 262" aria-hidden="true">
      <path class="ticks" d={DISTANCE_MARKS.map((mark) => `M36 ${-heightOf(mark)}h8`).join('')} />
      {DISTANCE_MARKS.map((mark) => (
        <text key={mark} x="32" y={-heightOf(mark)}>
          {mark}
        </text>
      ))}
      <rect x="48" y={-height} width="14" height={height} />
    </svg>
  );
}
