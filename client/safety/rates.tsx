/** The parts that are figures and nothing else. */
import type { JSX } from 'preact';
import { conflictIn, MTBIF_INPUTS, mtbifFigures, mtbifOf } from '../../shared/safety/mtbif.ts';
import { catalogueFigures, ratedSystemHazards } from '../../shared/safety/system-hazards.ts';
import { THR_INPUTS, thrFigures, thrOf } from '../../shared/safety/thr.ts';
import { linkTo } from '../panels/address.ts';
import { safetyLink } from './address.ts';
import { Calculator, sheetOf } from './calculator.tsx';
import { Tables } from './tables.tsx';

const thr = sheetOf(THR_INPUTS);
const mtbif = sheetOf(MTBIF_INPUTS);

export const SystemHazards = (): JSX.Element => (
  <>
    <p class="lead">
      What signalling must never let happen, by the Index 47 Justification Report. A run's log puts each finding under
      these. DB's rates follow from <a href={safetyLink('thr')}>inputs that you can change</a>.
    </p>
    <Tables figures={catalogueFigures(ratedSystemHazards(thrOf(thr.values.value)))} />
  </>
);

export const TolerableRates = (): JSX.Element => (
  <Calculator sheet={thr} figuresOf={(values) => thrFigures(thrOf(values))}>
    How often each <a href={safetyLink('hazards')}>system hazard</a> may arise, derived from the risk that one passenger
    may bear, as DB did for its ETCS pilot line.
  </Calculator>
);

export const Reliability = (): JSX.Element => (
  <Calculator sheet={mtbif} figuresOf={(values) => mtbifFigures(mtbifOf(values))} conflictIn={conflictIn}>
    How reliable an on-board unit must be, if a second train is seldom to fail while the first is being removed.{' '}
    <a href={linkTo('faults/immobilising-failure')}>Watch that happen</a>.
  </Calculator>
);
