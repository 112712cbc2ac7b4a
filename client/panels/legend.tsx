import type { JSX } from 'preact';
import { explainMode, GLOSSARY } from '../look/index.ts';
import { Term } from './term.tsx';

const KEYS = [
  ['clear', 'Clear', 'The trackside believes that no vehicle is here.'],
  [
    'occupied',
    'Occupied',
    `Where a reporting train is believed to be, from CRE to MSFE. ${GLOSSARY.CRE} ${GLOSSARY.MSFE}`,
  ],
  ['unknown', 'Unknown', 'A vehicle may be here. A train can sweep it by running through On Sight.'],
  ['barred', 'Non-sweepable', 'Unknown track that a passing train does not clear.'],
  ['reserved', 'Reserved', 'Track that is kept for one train.'],
  ['authority', 'EoA, DP', `${GLOSSARY.EoA} ${GLOSSARY.DP}`],
  ['doubt', 'Confidence', 'The confidence interval: where the front can have been, by the train’s last report.'],
  ['section', 'TTD', GLOSSARY.TTD],
  ['mode', 'FS, SB', `A train’s mode. ${explainMode('FS')} ${explainMode('SB')}`],
  ['balise', 'Balise', 'A beacon in the track, from which a train measures its position.'],
  ['wrong', 'Belief is wrong', 'Reality differs from belief in a way that can lead to an accident.'],
] as const;

export function Legend(): JSX.Element {
  return (
    <ul class="legend" aria-label="Legend">
      {KEYS.map(([swatch, name, means]) => (
        <li key={swatch}>
          {swatch !== 'mode' && <i class={swatch} />}
          <Term means={means}>{name}</Term>
        </li>
      ))}
    </ul>
  );
}
