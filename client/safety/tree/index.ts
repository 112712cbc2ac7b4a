/** The ETCS fault tree: as a part of the safety case, and beside a run in which faults are active. */
import './tree.css';

export { ActiveFaults } from './active-faults.tsx';
export { TreePart } from './tree-part.tsx';
