import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus, xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';

/** Plain data, so that it is part of a snapshot. */
export interface Stream {
  state: readonly number[];
}

/** Each source has a stream of its own, so that a variant changes only the draws of what it names. */
export function streamOf(seed: number, source: string): Stream {
  let hash = 0x811c9dc5;
  for (const character of `${seed} ${source}`) hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193);
  const generator = xoroshiro128plus(hash);
  // The first draws after similar seeds are alike.
  generator.jump();
  return { state: generator.getState() };
}

export function draw(stream: Stream, from = 0, to = 1): number {
  const generator = xoroshiro128plusFromState(stream.state);
  const value = uniformFloat64(generator);
  stream.state = generator.getState();
  return from + value * (to - from);
}
