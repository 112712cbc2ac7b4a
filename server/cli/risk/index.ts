/** `l3sim risk`: the figures of the safety case. Each subcommand loads its own code only when it is asked for. */
import type { Command } from 'commander';
import type { Terminal } from '../terminal.ts';

export function addRisk(program: Command, _terminal: Terminal): void {
  const risk = program.command('risk').description('the figures of the safety case');
  risk.helpCommand(false);
}
