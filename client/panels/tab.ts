import { signal } from '@preact/signals';

export type Tab = 'Watch' | 'Intervene' | 'Edit' | 'Audience';

/** The open tab of the presenter's side panel. It outlives a change of run. */
export const tab = signal<Tab>('Watch');
