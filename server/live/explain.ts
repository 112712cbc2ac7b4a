import { InputError } from '../scenario/index.ts';

/** For a browser, which is never shown a stack trace. */
export function explain(error: unknown): string {
  if (error instanceof InputError) return error.message;
  console.error(error);
  return `A fault in l3sim: ${error instanceof Error ? error.message : String(error)}`;
}
