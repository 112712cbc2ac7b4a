/** The values of parameters, and the probabilities of basic events. */
import { descendants, type Element } from '../xml.ts';
import { contentOf, type Definition, type Definitions, inOrderOfUse, refuse } from './definitions.ts';
import { OPERATIONS } from './operations.ts';

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** NaN for what JavaScript alone would take for a number, such as nothing at all or 0x1. */
export const decimal = (text: string): number => (DECIMAL.test(text.trim()) ? Number(text) : Number.NaN);

export function truthOf(file: string, element: Element): boolean {
  const value = element.attributes.value?.trim() ?? '';
  if (!/^(true|false|1|0)$/.test(value)) refuse(file, element, `expected true or false, not "${value}"`);
  return value === 'true' || value === '1';
}

/** The one formula or expression of a definition. */
export function bodyOf({ file, element, name }: Definition): Element | undefined {
  const [body, more] = contentOf(element);
  return more
    ? refuse(file, more, `"${name}" holds <${more.name}> after <${body?.name}>, but may hold only one`)
    : body;
}

export class Expressions {
  usedMissionTime = false;
  private readonly values = new Map<Definition, number>();

  constructor(
    private readonly definitions: Definitions,
    private readonly missionTime: number,
  ) {}

  probabilityOf(event: Definition): number | null {
    const body = bodyOf(event);
    if (!body) return null;
    const unknown = (user: Definition): Definition[] =>
      descendants(user.element, 'parameter')
        .map((reference) => this.definitions.find(user, reference, ['parameter']))
        .filter((parameter) => !this.values.has(parameter));
    for (const parameter of inOrderOfUse(unknown(event), unknown)) this.settle(parameter);
    const value = this.valueOf(event, body);
    if (value >= 0 && value <= 1) return value;
    return refuse(event.file, body, `the probability of "${event.name}" is ${value}, which is not from 0 to 1`);
  }

  private settle(parameter: Definition): void {
    const { file, element, name } = parameter;
    this.checkUnit(file, element);
    const body = bodyOf(parameter) ?? refuse(file, element, `the parameter "${name}" has no value`);
    this.values.set(parameter, this.valueOf(parameter, body));
  }

  private checkUnit(file: string, element: Element): void {
    const { unit = '' } = element.attributes;
    if (!/^(years|years-1|fit)$/.test(unit)) return;
    this.definitions.warn(file, element, `the unit "${unit}" is not converted: the number is used as it stands`);
  }

  private valueOf(user: Definition, element: Element): number {
    const { name, children, attributes } = element;
    const fail = (message: string): never => refuse(user.file, element, message);
    const inner = (each: Element | undefined): number => this.valueOf(user, each ?? fail(`<${name}> lacks a part`));
    this.checkUnit(user.file, element);
    switch (name) {
      case 'float':
      case 'int': {
        const value = decimal(attributes.value ?? '');
        const fits = name === 'int' ? Number.isInteger(value) : Number.isFinite(value);
        return fits ? value : fail(`"${attributes.value ?? ''}" is no value for <${name}>`);
      }
      case 'bool':
        return Number(truthOf(user.file, element));
      case 'parameter':
        return this.values.get(this.definitions.find(user, element, ['parameter'])) ?? Number.NaN;
      case 'system-mission-time':
      case 'mission-time':
        this.usedMissionTime = true;
        return this.missionTime;
      case 'ite':
        return children.length === 3 ? inner(children[inner(children[0]) ? 1 : 2]) : fail('<ite> takes 3 arguments');
      case 'switch': {
        const cases = children.slice(0, -1);
        if (cases.some((each) => each.name !== 'case' || each.children.length !== 2)) {
          fail('<switch> takes cases, each a condition and a value, and then a value');
        }
        return inner(cases.find((each) => inner(each.children[0]))?.children[1] ?? children.at(-1));
      }
    }
    const { takes, value } = OPERATIONS.get(name) ?? fail(`the expression <${name}> is not supported`);
    if (!(takes?.includes(children.length) ?? children.length > 0)) {
      fail(`<${name}> is supported with ${takes?.join(' or ') ?? '1 or more'} arguments, not ${children.length}`);
    }
    const values = children.map(inner);
    const result = value(values);
    return Number.isFinite(result) ? result : fail(`<${name}> has no value for ${values.slice(0, 5).join(', ')}`);
  }
}
