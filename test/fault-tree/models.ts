import { readFaultTree } from '../../server/importers/index.ts';

export const events = (...names: string[]): string => names.map((name) => `<event name="${name}"/>`).join('');
export const gate = (name: string, formula: string): string => `<define-gate name="${name}">${formula}</define-gate>`;
export const basic = (name: string, value: number | string = ''): string =>
  `<define-basic-event name="${name}">${typeof value === 'number' ? `<float value="${value}"/>` : value}</define-basic-event>`;

/** The first definition is on line 2, and each has a line of its own. */
export const model = (...definitions: string[]): string =>
  `<opsa-mef><define-fault-tree name="T">\n${definitions.join('\n')}\n</define-fault-tree></opsa-mef>\n`;

export const read = (text: string, options = {}) => readFaultTree([{ file: 'tree.xml', text }], options);

/** Two pumps in parallel, on one supply. */
export const PUMPS = model(
  gate('top', `<and>${events('left', 'right')}</and>`),
  gate('left', `<or>${events('supply', 'a')}</or>`),
  gate('right', `<or>${events('supply', 'b')}</or>`),
  basic('supply', 0.1),
  basic('a', 0.2),
  basic('b', 0.3),
);
