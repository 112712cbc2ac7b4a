/** The commands and their flags, which are public. But for `run`, each loads its code only when it is asked for. */
import { type Command, Option } from 'commander';
import { addChange, addWord, addWords, speedList, wholeNumber } from './arguments.ts';
import type { CheckFlags } from './check/flags.ts';
import type { CurveFlags } from './curves.ts';
import type { ExploreFlags } from './explore.ts';
import type { ImportFlags } from './import.ts';
import { queueOption, queueTimeoutOption, workersOption } from './pool-arguments.ts';
import type { RequirementFlags } from './requirements.ts';
import { addRisk } from './risk/index.ts';
import { type RunFlags, run } from './run.ts';
import type { ServeFlags } from './serve.ts';
import type { SweepFlags } from './sweep.ts';
import { addAxis, seedChoice } from './sweep-arguments.ts';
import type { ExitStatus, Terminal } from './terminal.ts';
import type { WorkerFlags } from './worker.ts';

const seed = wholeNumber(0xffff_ffff);

export function addCommands(program: Command, terminal: Terminal, conclude: (status: ExitStatus) => void): void {
  program
    .command('serve', { isDefault: true })
    .description('serve the page, and print its address (the default)')
    .argument('[dir]', 'a folder of scenarios to offer beside the built-in ones')
    .option('--port <n>', 'the port, or 0 for any free one', wholeNumber(65_535))
    .option('--host <host>', 'the address to listen on (default: this machine only)')
    .option('--data-dir <dir>', "where recordings and saved scenarios go (default: the user's data directory)")
    .allowExcessArguments()
    .action(async (_folder: string | undefined, flags: ServeFlags, { args }: Command) => {
      const commands = program.commands.map((command) => command.name());
      await (await import('./serve.ts')).serve(args, flags, commands, terminal);
    });

  program
    .command('run')
    .description('run one variant, and tell what happened')
    .argument('<file|hazard>', 'a scenario file, or a hazard id such as H-Movements-001')
    .option('--variant <name>', 'the variant (default: base)')
    .option('--seed <n>', "in place of the scenario's seed", seed)
    .option('--set <path=value>', 'change a value, such as trackside.l3Margin=0; may be repeated', addChange)
    .option('--json', 'print the result as JSON')
    .option('--frames <file>', 'write a line of JSON for each simulated second')
    .option('--record <file>', 'write a recording, which the page can replay')
    .option('--html <file>', 'write one page that replays the run with no server')
    .action(async (name: string, flags: RunFlags) => {
      conclude(await run(name, flags, terminal));
    });

  program
    .command('check')
    .description('check every variant of every scenario against its expectations')
    .argument('[path...]', 'scenario files and folders (default: the built-in scenarios)')
    .option('--hazard <ids>', 'only these hazards, such as H-Points-001 or all of H-Movements', addWords)
    .option('--variant <name>', 'only variants of this name; may be repeated', addWord)
    .option('--tag <tags>', 'only variants with one of these tags, such as rules,operations', addWords)
    .option('--seed <n>', "in place of each scenario's seed", seed)
    .addOption(
      new Option('--seeds <n>', 'run each variant with the seeds 1 to N')
        .argParser(wholeNumber(10_000, 1))
        .conflicts('seed'),
    )
    .addOption(new Option('--watch', 'check again whenever a scenario or its layout is saved').conflicts('json'))
    .option('--junit <file>', 'write a JUnit XML report')
    .option('--html <file>', 'write a report with the hazard matrix, and a replay of each failure')
    .option('--json', 'print the results as JSON')
    .addOption(workersOption())
    .action(async (paths: string[], flags: CheckFlags) => {
      conclude(await (await import('./check/index.ts')).check(paths, flags, terminal));
    });

  program
    .command('new')
    .description('write a commented scenario to start from')
    .argument('[file]', 'where; no file is ever overwritten', 'scenario.yaml')
    .action(async (file: string) => (await import('./new.ts')).writeStarter(file, terminal));

  program
    .command('explore')
    .description('run random traffic and faults, and write each distinct failure as a small scenario')
    .argument('<file...>', 'layouts, scenarios or hazard ids; the runs are spread over them')
    .option('--runs <n>', 'how many runs', wholeNumber(1e9), 100)
    .option('--seed <n>', 'the seed of the first run; each run has the next', seed, 1)
    .addOption(
      new Option('--faults <which>', 'none; those that the system is meant to survive; or wrong-side ones too')
        .choices(['none', 'safe', 'all'])
        .default('safe'),
    )
    .option('--variant <name>', 'the variant of a scenario (default: base)')
    .option('--set <path=value>', 'change a value, such as trackside.pointsLocking=false; may be repeated', addChange)
    .option('--layout-only', 'take only the layout of a scenario, and not its trains, events and settings')
    .option('--out <dir>', 'where failures are written', 'l3sim-failures')
    .addOption(workersOption())
    .addOption(queueOption())
    .addOption(queueTimeoutOption())
    .option('--json', 'print the summary as JSON')
    .action(async (names: string[], flags: ExploreFlags) => {
      conclude(await (await import('./explore.ts')).explore(names, flags, terminal));
    });

  program
    .command('import')
    .description('make a layout from railML 2, railML 3 or RailJSON')
    .argument('<file>', "the other tool's file")
    .requiredOption('-o, --output <layout>', 'the layout file to write')
    .option('--force', 'write over a file that is there')
    .option('--json', 'print the counts and warnings as JSON')
    .action(async (file: string, flags: ImportFlags) =>
      (await import('./import.ts')).importFile(file, flags, terminal),
    );

  program
    .command('requirements')
    .description('run the built-in scenarios, and list where each trackside requirement acts and is proved')
    .option('--json', 'print the list as JSON')
    .action(async (flags: RequirementFlags) => {
      conclude(await (await import('./requirements.ts')).requirements(flags, terminal));
    });

  program
    .command('curves')
    .description("print a train's supervision limits, in metres before a stop")
    .argument('<file|hazard>', 'a scenario file, or a hazard id')
    .requiredOption('--train <id>', 'the train, which faces as in the file')
    .requiredOption('--target <position>', 'where it must stop, such as main@1200')
    .requiredOption('--speeds <list>', 'in km/h, such as 60,80', speedList)
    .option('--variant <name>', 'the variant (default: base)')
    .option('--set <path=value>', 'change a value, such as trains.T1.length=400; may be repeated', addChange)
    .option('--json', 'print the limits as JSON')
    .action(async (name: string, flags: CurveFlags) => (await import('./curves.ts')).curves(name, flags, terminal));

  program
    .command('sweep')
    .description('vary one or two values over several seeds, and tell where the outcome changes')
    .argument('<file|hazard>', 'a scenario file, or a hazard id')
    .requiredOption('--vary <path=values>', 'such as trackside.l3Margin=0..50:10, or =0,20,80; once or twice', addAxis)
    .option('--variant <name>', 'the variant (default: base)')
    .option('--set <path=value>', 'change a value in every run; may be repeated', addChange)
    .option('--seeds <n|list>', "how many, from the scenario's own (default: 1); or which, such as 11..20", seedChoice)
    .option('--headway <position>', 'time the trains that pass a position, such as main@1200')
    .addOption(workersOption())
    .addOption(queueOption())
    .addOption(queueTimeoutOption())
    .option('--json', 'print every run as JSON')
    .option('--csv <file>', 'write a line for each run')
    .option('--plot <file>', 'write a plot, as SVG')
    .action(async (name: string, flags: SweepFlags) => (await import('./sweep.ts')).sweep(name, flags, terminal));

  program
    .command('worker')
    .description('do runs for the explore and sweep commands that use a queue, until stopped')
    .requiredOption('--queue <url>', 'the Redis server, such as redis://host:6379')
    .addOption(workersOption(1))
    .action(async (flags: WorkerFlags) => (await import('./worker.ts')).worker(flags, terminal));

  addRisk(program, terminal);
}
