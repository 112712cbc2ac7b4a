import type { JSX } from 'preact';
import { MODE_NAMES, type Mode } from '../../../shared/etcs/modes.ts';
import { NO_TARGET, type OnboardPicture } from '../../../shared/frame.ts';
import type { PanelProps } from '../../panels/showing.ts';
import type { Moment } from '../../player/index.ts';
import type { Giving } from '../giving.ts';
import { Dial, DistanceBar, permittedInWords, type Readings, type Supervision } from './dial.tsx';

const QUESTIONS = { 'on-sight': 'On Sight', trip: 'the trip', brake: 'the brake' } as const;

/** In the others the train may not move, or ETCS does not watch its speed. */
const WITH_SPEED_LIMIT: readonly Mode[] = ['FS', 'OS', 'SR', 'SH', 'RV'];

function readingsOf({ picture, gauges }: Moment, train: string, mode: Mode): Readings {
  const first = 4 * Object.keys(picture.onboards).indexOf(train);
  const [speed = 0, permitted = 0, ceiling = 0, toTarget = NO_TARGET] = gauges.slice(first, first + 4);
  return {
    speed: Math.abs(speed) / 10,
    permitted: WITH_SPEED_LIMIT.includes(mode) ? permitted / 10 : null,
    ceiling: ceiling / 10,
    toTarget: toTarget === NO_TARGET ? null : toTarget,
  };
}

function supervisionOf({ speed, permitted, ceiling }: Readings, { intervention }: OnboardPicture): Supervision {
  if (intervention !== null) return 'intervention';
  if (permitted === null) return 'normal';
  if (Math.round(speed) > Math.round(permitted)) return 'overspeed';
  return permitted < ceiling ? 'indication' : 'normal';
}

type CabProps = PanelProps & { readonly train: string; readonly giving: Giving };

/** It shows what the on-board believes, as a real cab does. */
export function Cab({ showing: { player }, train, giving: { give, hindrance } }: CabProps): JSX.Element {
  const moment = player.moment.value;
  const onboard = moment?.picture.onboards[train];
  if (!moment || !onboard) return <p class="hint">{train} is not on the line at this moment.</p>;
  const readings = readingsOf(moment, train, onboard.mode);
  const supervision = supervisionOf(readings, onboard);
  const maxSpeed = player.header.value?.setup.trains.find(({ id }) => id === train)?.maxSpeed ?? 0;
  const lever = player.interventions.value.findLast(
    ({ command }) => 'train' in command && command.train === train && /^(brake|drive-on|leave-cab)$/.test(command.do),
  );
  const held = lever?.command.do === 'brake';
  const disabled = hindrance !== null;
  const messages: Record<Supervision, string> = {
    intervention: `ETCS is braking: ${onboard.intervention}`,
    overspeed: 'Too fast',
    indication: 'Slowing for the target',
    normal: onboard.session ? '' : 'No session with the trackside',
  };
  return (
    <div class="cab">
      <div class="instruments">
        <DistanceBar toTarget={readings.toTarget} />
        <Dial readings={readings} supervision={supervision} maxSpeed={maxSpeed} />
      </div>
      <dl>
        <div>
          <dt>To target</dt>
          <dd>{readings.toTarget === null ? 'none' : `${readings.toTarget} m`}</dd>
        </div>
        <div>
          <dt>Permitted</dt>
          <dd>{permittedInWords(readings)}</dd>
        </div>
        <div>
          <dt>{MODE_NAMES[onboard.mode]}</dt>
          <dd>{onboard.mode}</dd>
        </div>
      </dl>
      <p class={`message ${supervision}`} aria-live="polite">
        {messages[supervision]}
      </p>
      <div class="levers">
        <button
          type="button"
          class={onboard.acknowledge ? 'acknowledge asked' : 'acknowledge'}
          disabled={disabled || !onboard.acknowledge}
          onClick={() => give({ do: 'acknowledge', train })}
        >
          {onboard.acknowledge ? `Acknowledge ${QUESTIONS[onboard.acknowledge]}` : 'Nothing to acknowledge'}
        </button>
        <button type="button" aria-pressed={held} disabled={disabled} onClick={() => give({ do: 'brake', train })}>
          Brake
        </button>
        <button type="button" aria-pressed={!held} disabled={disabled} onClick={() => give({ do: 'drive-on', train })}>
          Drive on
        </button>
      </div>
    </div>
  );
}
