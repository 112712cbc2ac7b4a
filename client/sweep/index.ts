/** The presenter's sweeps: the form, the runs as they come from the server, and the plot that leads to each run. */
import './sweep.css';

export { SweepPage } from './sweep-page.tsx';

export const SWEEP_LINK = '#sweep';

/** It comes back as `#sweep=` from an address that also held the token. */
export const isSweepLink = (hash: string): boolean => new URLSearchParams(hash.slice(1)).has('sweep');
