/** Hands each command to whoever carries it out. */

import { defaultSize, effectOf } from '../../shared/base-events.ts';
import {
  type Command,
  type CommandOf,
  type FaultCommand,
  isForDispatcher,
  isForDriver,
} from '../../shared/scenario/command.ts';
import { type Parts, type Train, trainOf } from './parts.ts';

function presentOrRefused(parts: Parts, { do: name, train }: Extract<Command, { train: unknown }>): Train['present'] {
  const { present, gone } = trainOf(parts, train);
  const why = gone ? 'it has left' : 'it has not yet come to its border';
  if (!present) parts.logOf('world')('refusal', `${name} is not possible for ${train}: ${why}`, { train });
  return present;
}

/** It may come before the train does. */
function baseEvent(parts: Parts, command: CommandOf<'inject-fault' | 'repair-fault'>): void {
  const { train, fault } = command;
  const { faults } = trainOf(parts, train);
  const log = parts.logOf('world');
  if (command.do === 'inject-fault') {
    faults[fault] = command.size ?? defaultSize(fault);
    parts.injected.push({ time: parts.world.state.time, train, fault });
    log('notable', `${fault} on ${train}: ${effectOf(fault, command.size)}`, { train });
  } else if (faults[fault]) {
    delete faults[fault];
    log('notable', `${fault} on ${train} is over`, { train });
  } else log('refusal', `${train} does not have ${fault}`, { train });
}

function faultOfTrain(
  parts: Parts,
  command: Exclude<Extract<FaultCommand, { train: unknown }>, { fault: unknown }>,
): void {
  const { train } = command;
  const log = parts.logOf('world');
  if (command.do === 'cut-radio' || command.do === 'restore-radio') {
    if (command.do === 'cut-radio') parts.radio.state.cut.add(train);
    else parts.radio.state.cut.delete(train);
    parts.logOf('radio')('notable', `The radio of ${train} ${command.do === 'cut-radio' ? 'fails' : 'works again'}`, {
      train,
    });
    return;
  }
  const present = presentOrRefused(parts, command);
  if (!present) return;
  if (command.do === 'part-train') {
    const refusal = present.vehicle.part(command.behind, command);
    if (refusal) log('refusal', `part-train is not possible: ${refusal}`, { train });
    else if (command.brakes === 'both' || command.brakes === 'front') present.driver.noticeParting();
  } else if (command.do === 'fail-brakes' || command.do === 'repair-brakes') {
    const share = command.do === 'fail-brakes' ? command.share : 1;
    present.vehicle.failBrakes(share);
    log('notable', `The brakes of ${train} have ${Math.round(share * 100)} % of their effect`, { train });
  } else if (command.do === 'fail-onboard' || command.do === 'repair-onboard') {
    log('notable', `The on-board of ${train} ${command.do === 'fail-onboard' ? 'fails' : 'is repaired'}`, { train });
    trainOf(parts, train).onboard.setBroken(command.do === 'fail-onboard');
  } else {
    present.vehicle.failTims(command.do === 'fail-tims' ? command.shows : null);
    log('notable', `The TIMS of ${train} ${command.do === 'fail-tims' ? 'fails' : 'works again'}`, { train });
  }
}

function faultOfLine(
  { railway, world, radio, logOf }: Parts,
  command: Exclude<FaultCommand, { train: unknown }>,
): void {
  const log = logOf('world');
  if (command.do === 'fail-balise') {
    world.failBalise(command.balise);
    log('notable', `Balise group ${command.balise} fails`);
  } else if ('section' in command) {
    world.stickSection(command.section, command.do === 'fail-ttd' ? command.shows === 'occupied' : null);
    log('notable', `${command.section} ${command.do === 'fail-ttd' ? `sticks at ${command.shows}` : 'works again'}`);
  } else {
    const zone = railway.zones.get(command.zone);
    if (zone?.kind !== 'radio-hole' || !zone.temporary) {
      logOf('radio')('refusal', `${command.zone} is not a temporary radio hole`);
      return;
    }
    radio.state.uncovered[command.zone] = command.do === 'cut-coverage';
    logOf('radio')(
      'notable',
      `Radio coverage of ${command.zone} ${command.do === 'cut-coverage' ? 'fails' : 'is back'}`,
    );
  }
}

export function applyCommand(parts: Parts, command: Command): void {
  if (isForDispatcher(command)) parts.dispatcher.obey(command);
  else if (isForDriver(command)) presentOrRefused(parts, command)?.driver.obey(command);
  else if ('fault' in command) baseEvent(parts, command);
  else if ('train' in command) faultOfTrain(parts, command);
  else faultOfLine(parts, command);
}
