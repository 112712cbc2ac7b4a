/** The first Ctrl-C aborts the signal, so that the work can keep what it has. A second one ends the process. */
export async function interruptible<Value>(
  work: (signal: AbortSignal) => Promise<Value>,
  by: readonly NodeJS.Signals[] = ['SIGINT'],
): Promise<Value> {
  const controller = new AbortController();
  const interrupt = (): void => controller.abort();
  for (const name of by) process.once(name, interrupt);
  try {
    return await work(controller.signal);
  } finally {
    for (const name of by) process.off(name, interrupt);
  }
}
