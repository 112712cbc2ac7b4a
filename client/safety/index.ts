/** The safety case: a part for each of its documents, with figures that are computed here from the fields. */
import './safety.css';
import './figures.css';

export { partOf, safetyLink } from './address.ts';
export { SafetyPage } from './safety-page.tsx';
