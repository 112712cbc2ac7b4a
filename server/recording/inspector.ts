/** Plays a recording through as the page will, so that nonsense is refused here and does not break the page. */
import { enablePatches, Immer } from 'immer';
import * as z from 'zod';
import type { Frame, Picture } from '../../shared/frame.ts';
import { type Opening, RecordingError } from '../../shared/recording.ts';
import type { Inspector } from '../../shared/recording-reader.ts';
import { buildRailway } from '../../shared/track/build-railway.ts';
import type { Railway } from '../../shared/track/railway.ts';
import { toSeconds } from '../../shared/units.ts';
import { checkLayout } from '../scenario/index.ts';
import { logSchema, numbers, pictureSchemas } from './picture-schema.ts';

enablePatches();
const immer = new Immer({ autoFreeze: false });

const patch = z.object({
  op: z.enum(['add', 'replace', 'remove']),
  path: z.array(z.union([z.string(), z.number().max(1e6)])).min(1),
});
const frameSchema = z.object({
  motion: numbers,
  gauges: numbers,
  patches: z.array(patch).optional(),
  log: logSchema.optional(),
});

function railwayOf({ header: { setup } }: Opening): Railway {
  try {
    checkLayout(setup.layout, (_, message) => {
      throw new Error(message);
    });
    return buildRailway(setup.layout);
  } catch (error) {
    throw new RecordingError(`its first line is damaged, in the layout: ${(error as Error).message}`);
  }
}

/** Patches leave what they do not touch as the very same object, which need not be checked again. */
function changesIn(part: unknown, before: unknown): unknown {
  if (!isKeyed(part) || !isKeyed(before)) return part;
  return Object.fromEntries(
    Object.entries(part).filter(([key, value]) => value !== before[key] || value === undefined),
  );
}

const isKeyed = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const inspector: Inspector = (opening) => {
  const schemas = Object.entries(pictureSchemas(railwayOf(opening))) as [keyof Picture, z.ZodType][];
  let picture: Partial<Picture> = {};
  return (frame: Frame) => {
    const damage = (cause: string): RecordingError =>
      new RecordingError(`its frame at ${toSeconds(frame.time)} s is damaged, ${cause}`);
    const demand = (schema: z.ZodType, value: unknown, ...around: string[]): void => {
      const issue = schema.safeParse(value).error?.issues[0];
      if (issue) throw damage(`at ${[...around, ...issue.path].join('.')}: ${issue.message}`);
    };
    demand(frameSchema, frame);
    const before = picture;
    try {
      if (frame.patches) picture = immer.applyPatches(picture, frame.patches);
    } catch {
      throw damage('in a patch that does not fit the picture before it');
    }
    picture = frame.keyframe ?? picture;
    for (const [key, schema] of picture === before ? [] : schemas) {
      const part = picture[key];
      if (part === undefined || part !== before[key]) demand(schema, changesIn(part, before[key]), key);
    }
    const { bodies = [], onboards = {} } = picture;
    if (frame.motion.length !== 2 * bodies.length || frame.gauges.length !== 4 * Object.keys(onboards).length) {
      throw damage('since its motion and gauges do not fit its trains');
    }
  };
};
