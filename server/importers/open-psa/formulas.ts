/** Events, and the formulas that join them, with every name resolved. */
import type { Element } from '../xml.ts';
import { contentOf, type Definition, type Definitions, EVENT_KINDS, refuse } from './definitions.ts';
import { bodyOf, truthOf } from './expressions.ts';

/** A defined event, or a formula inside another, which has no name. */
export interface Term extends Definition {
  min: number;
  inputs: Term[];
  value: boolean;
}

const NEGATING = ['not', 'xor', 'nand', 'nor', 'iff', 'imply', 'cardinality'];

const termOf = (definition: Definition): Term => ({ ...definition, min: 1, inputs: [], value: false });

function minOf(file: string, formula: Element, inputs: readonly Term[]): number {
  if (inputs.length === 0) refuse(file, formula, `<${formula.name}> has no inputs`);
  if (formula.name !== 'atleast') return formula.name === 'and' ? inputs.length : 1;
  const min = formula.attributes.min?.trim() ?? '';
  if (!/^\d+$/.test(min) || Number(min) > inputs.length) {
    refuse(file, formula, `<atleast> needs a whole min of at most its ${inputs.length} inputs, not "${min}"`);
  }
  const seen = new Set<Term>();
  const repeated = inputs.find((input) => seen.size === seen.add(input).size);
  if (repeated) refuse(file, formula, `<atleast> has "${repeated.name}" twice, which could count once or twice`);
  return Number(min);
}

export function termsOf(definitions: Definitions): Term[] {
  const terms = new Map(definitions.all.flatMap((each) => (each.kind === 'parameter' ? [] : [[each, termOf(each)]])));

  /** Null unless it is one. */
  function leaf(user: Definition, element: Element): Term | null {
    const { name, attributes } = element;
    if (name === 'constant') {
      return { ...termOf({ ...user, kind: 'house-event', name: '', element }), value: truthOf(user.file, element) };
    }
    const type = name === 'event' ? attributes.type : name;
    const kinds = EVENT_KINDS.filter((kind) => kind === (type ?? kind));
    if (kinds.length > 0) return terms.get(definitions.find(user, element, kinds)) ?? null;
    return name === 'event' ? refuse(user.file, element, `"${type}" is no type of event`) : null;
  }

  function fill(gate: Term, formula: Element): Term {
    const { name } = formula;
    if (!['and', 'or', 'atleast'].includes(name)) {
      const what = NEGATING.includes(name) ? `the gate <${name}> is not supported` : `<${name}> is not a formula`;
      refuse(gate.file, formula, `${what}: only and, or and atleast are solved`);
    }
    gate.inputs = contentOf(formula).map(
      (element) => leaf(gate, element) ?? fill(termOf({ ...gate, name: '', element }), element),
    );
    gate.min = minOf(gate.file, formula, gate.inputs);
    return gate;
  }

  for (const term of terms.values()) {
    const { kind, file, element, name } = term;
    const body = bodyOf(term);
    if (kind === 'house-event' && body) {
      if (body.name !== 'constant') refuse(file, body, `a house event holds a <constant>, not <${body.name}>`);
      term.value = truthOf(file, body);
    } else if (kind === 'gate') {
      const formula = body ?? refuse(file, element, `the gate "${name}" has no formula`);
      const only = leaf(term, formula);
      if (only) term.inputs = [only];
      else fill(term, formula);
    }
  }
  return [...terms.values()];
}
