/** Conditions on what is said in a step: in the log, in the cab and over the radio. */
import { MESSAGE_NAMES } from '../../../shared/etcs/messages.ts';
import type { LogEntry } from '../../../shared/log.ts';
import type { RuleId } from '../../../shared/rules.ts';
import { messageNumber, type SimpleKind } from '../../../shared/scenario/condition.ts';
import { toSeconds } from '../../../shared/units.ts';
import type { Heard } from './history.ts';
import type { Evaluators, Moment, Probe } from './probe.ts';

function logged(yes: string, no: string, train: string | undefined, fits: (entry: LogEntry) => boolean): Probe {
  const matches = (entry: LogEntry): boolean => fits(entry) && (!train || entry.train === train);
  const whose = train ? ` for ${train}` : '';
  return {
    text: yes + whose,
    holds: ({ log }) => log.some(matches),
    observe: ({ log }) => log.find(matches)?.text ?? no + whose,
  };
}

const WORDS = {
  alert: { does: 'alerts', doesNot: 'gives no alert', some: 'there is an alert', none: 'there is no alert' },
  refusal: { does: 'refuses', doesNot: 'refuses nothing', some: 'a command is refused', none: 'nothing is refused' },
};

interface Narrowing {
  readonly train?: string | undefined;
  readonly saying?: string | undefined;
}

function raised(level: keyof typeof WORDS, rule: RuleId | true, { train, saying }: Narrowing): Probe {
  const { does, doesNot, some, none } = WORDS[level];
  const words = saying === undefined ? '' : ` with the words "${saying}"`;
  const [yes, no] = rule === true ? [some, none] : [`${rule} ${does}`, `${rule} ${doesNot}`];
  const probe = logged(
    yes + words,
    no + words,
    train,
    (entry) => entry.level === level && (rule === true || entry.rule === rule) && entry.text.includes(saying ?? ''),
  );
  function observe(moment: Moment): string {
    const last = moment.history.latest[level];
    if (!last || probe.holds(moment)) return probe.observe(moment);
    const source = `at ${toSeconds(last.time)} s, by ${last.rule ?? 'no rule'}`;
    return `${probe.observe(moment)}. The last ${level} was ${source}: ${last.text}`;
  }
  return { ...probe, observe };
}

const NAMES: Readonly<Record<number, string>> = MESSAGE_NAMES;
const messageText = (number: number): string => `message ${number} (${NAMES[number]})`;

export const LOG_EVALUATORS = {
  rule: ({ rule, train }) => logged(`${rule} acts`, `${rule} does not act`, train, (entry) => entry.rule === rule),
  alert: (condition) => raised('alert', condition.alert, condition),
  refusal: (condition) => raised('refusal', condition.refusal, condition),
  cabShows: ({ train, cabShows }) =>
    logged(
      `"${cabShows}" is shown`,
      'no such text is shown',
      train,
      ({ source, text }) => source === 'onboard' && text.includes(cabShows),
    ),

  message({ message, from, to, received }) {
    const number = messageNumber(message);
    const stage = received ? 'received' : 'sent';
    const train = from ?? to;
    const subject = `${messageText(number)}${train ? ` ${from ? 'from' : 'to'} ${train}` : ''}`;
    const latest = ({ history }: Moment, fits: (heard: Heard) => boolean): Heard | undefined =>
      [...history.heard.values()]
        .filter((heard) => (!train || heard.train === train) && fits(heard))
        .sort((a, b) => b.time - a.time)[0];
    return {
      text: `${subject} is ${stage}`,
      holds: ({ simulation }) =>
        simulation.traffic[stage].some(
          ({ message }) => message.NID_MESSAGE === number && (!train || message.NID_ENGINE === train),
        ),
      observe(moment) {
        const last = latest(moment, (heard) => heard.number === number && heard.stage === stage);
        if (last?.time === moment.simulation.time) return `${subject} is ${stage}${train ? '' : ` for ${last.train}`}`;
        const sent = latest(moment, (heard) => heard.number === number && heard.stage === 'sent');
        const lost = received && sent ? `, and was last sent at ${toSeconds(sent.time)} s` : '';
        if (last) return `${subject} was last ${stage} at ${toSeconds(last.time)} s${lost}`;
        const other = sent ? undefined : latest(moment, (heard) => heard.stage === stage);
        const instead = other && `. The last was ${messageText(other.number)}, at ${toSeconds(other.time)} s`;
        return `${subject} has never been ${stage}${instead ?? lost}`;
      },
    };
  },
} satisfies Partial<Evaluators<SimpleKind>>;
