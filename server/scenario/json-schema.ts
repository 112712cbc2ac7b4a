/** The schemas that check files, as JSON Schema for editors. */

import * as z from 'zod';
import { dimensions } from '../../shared/scenario/fields.ts';
import { layoutSchema } from '../../shared/scenario/layout.ts';
import { meaningAt } from '../../shared/scenario/meanings.ts';
import { FORMAT, scenarioSchema } from '../../shared/scenario/scenario.ts';
import { QUANTITY_PATTERN } from './check/quantities.ts';

type Node = z.core.JSONSchema.JSONSchema;

const $schema = z.string().optional().describe('Where an editor finds this schema.');

const nodesIn = (value: unknown): Node[] =>
  [value].flat().filter((each): each is Node => typeof each === 'object' && each !== null);

/** A key that says nothing of itself is explained by its path, or by the command that it belongs to. */
function explain(node: Node, path: readonly string[]): void {
  const command = path.at(-1) === 'events' ? node.description : undefined;
  for (const [key, value] of Object.entries(node.properties ?? {})) {
    for (const child of nodesIn(value)) {
      child.description ??= (key === 'at' || key === 'when' ? undefined : command) ?? meaningAt([...path, key]);
      explain(child, [...path, key]);
    }
  }
  const inner = [node.anyOf, node.oneOf, node.items, node.additionalProperties, Object.values(node.definitions ?? {})];
  for (const child of inner.flatMap(nodesIn)) explain(child, path);
}

function jsonSchemaOf(what: 'scenario' | 'layout', schema: z.ZodType): Node {
  const root = z.toJSONSchema(schema, {
    io: 'input',
    target: 'draft-7',
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }) {
      // The `do` of an event that has only a caption.
      if (zodSchema instanceof z.ZodUndefined) jsonSchema.not = {};
      // Bounds apply only to the number, and the pattern only to the text.
      if (dimensions.get(zodSchema))
        Object.assign(jsonSchema, {
          type: [jsonSchema.type ?? 'number', 'string'].flat().slice(0, 2),
          pattern: QUANTITY_PATTERN,
        });
    },
  });
  explain(root, [what]);
  return { title: `l3sim ${what}`, description: 'Lengths are metres, speeds km/h and times seconds.', ...root };
}

/** By the names under which the package exports them. */
export const jsonSchemas = (): Record<string, Node> => ({
  'scenario.schema.json': jsonSchemaOf(
    'scenario',
    scenarioSchema.extend({ $schema, layout: z.union([layoutSchema, z.string().min(1)]) }),
  ),
  'layout.schema.json': jsonSchemaOf('layout', layoutSchema.extend({ $schema, format: z.literal(FORMAT).optional() })),
});
