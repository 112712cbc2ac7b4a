import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** Its state is plain data, so that it is part of a snapshot. */
export type Stream = ReturnType<typeof xoroshiro128plus>;

/** Each source has a stream of its own, so that a variant changes only the draws of what it names. */
export function streamOf(seed: number, source: string): Stream {
  let hash = 0x811c9dc5;
  for (const character of `${seed} ${source}`) hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193);
  const generator = xoroshiro128plus(hash);
  // The first draws after similar seeds are alike.
  generator.jump();
  return generator;
}

export const draw = (stream: Stream, from = 0, to = 1): number => from + uniformFloat64(stream) * (to - from);

/** As if that many had been drawn. */
export function skip(stream: Stream, draws: number): void {
  for (let i = 0; i < draws; i++) {
    stream.next();
    stream.next();
  }
}
