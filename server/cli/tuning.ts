/** V8's flags for each kind of work. None of them changes a result. */
import { setFlagsFromString } from 'node:v8';

/** Node 20's. Flags come and go with V8's versions, and it complains aloud of one that it does not know. */
const MEASURED_ON = '11.3.';

const FLAGS = {
  // It is over before optimised code, or more room for new objects, would pay.
  shortRun: [
    '--no-opt',
    '--semi-space-growth-factor=1',
    '--no-baseline-batch-compilation',
    '--interrupt-budget-for-feedback-allocation=200',
  ],
  longRun: [
    '--opt',
    // The room for new objects takes its full size at once.
    '--semi-space-growth-factor=16',
    // Until a function is optimised, it should at least not be interpreted.
    '--always-sparkplug',
    '--interrupt-budget=30000',
    // By default small functions come first, though most are then compiled again inside their callers.
    '--ticks-before-optimization=8',
    '--max-bytecode-size-for-early-opt=0',
    '--bytecode-size-allowance-per-tick=9000',
    // V8 boxes each number that it passes to a function, and by default inlines too few.
    '--max-inlined-bytecode-size-cumulative=1500',
    '--min-inlining-frequency=0.02',
    // The large functions gain nothing by it, and would be compiled again for each of their callers.
    '--max-inlined-bytecode-size=220',
    // Most loops run once or twice, and a second copy only takes time to compile.
    '--no-turbo-loop-peeling',
    // It would move sums into the loops that they have been kept out of.
    '--no-turbo-splitting',
    // What a function makes while many trains are set up lasts, and V8 would take that to hold for all that it makes.
    '--no-allocation-site-pretenuring',
    '--no-parallel-scavenge',
    // There are more kinds of message than the four that V8 tells apart quickly by default.
    '--max-valid-polymorphic-map-count=10',
  ],
  // Its runs are so short, and so unlike each other, that it pays to inline nothing.
  check: ['--no-turbo-inlining'],
};

export function tuneFor(work: keyof typeof FLAGS): void {
  if (process.versions.v8.startsWith(MEASURED_ON)) setFlagsFromString(FLAGS[work].join(' '));
}
