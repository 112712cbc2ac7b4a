import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { BASE_EVENT_IDS, effectOf, scenarioOfBaseEvent } from '../../../shared/base-events.ts';
import TREE from '../../../shared/safety/etcs-fault-tree.xml';
import { drawingOf, type Placed } from '../../../shared/safety/fault-tree/drawing.ts';
import type { Branch } from '../../../shared/safety/fault-tree/sheet.ts';
import { typeOf } from '../../../shared/safety/fault-tree/symbols.ts';
import { inferenceOf } from '../../../shared/safety/fault-tree/words.ts';
import { elementOf } from '../../look/index.ts';
import { linkTo } from '../../panels/address.ts';
import { Icon } from '../../panels/icon.tsx';

interface SheetProps {
  readonly sheet: Branch;
  /** Those that occur. */
  readonly events: readonly string[];
  readonly brief?: boolean;
  /** With this, each box is a button. */
  readonly choose?: (placed: Placed) => void;
  /** The ids of the scenarios that may be started. */
  readonly scenarios?: readonly string[];
}

function nameOf({ node, occurs }: Placed): string {
  const type = node.kind === 'gate' && node.inputs.length > 1 ? `, ${typeOf(node)} gate` : '';
  return `${node.id}${type}${occurs ? ', occurs' : ''}: ${node.label}. ${inferenceOf(node)}`.trim();
}

export function Sheet({ sheet, events, brief = false, choose, scenarios = [] }: SheetProps): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(0);
  useLayoutEffect(() => {
    const resized = new ResizeObserver(() => setRoom(frame.current?.clientWidth ?? 0));
    if (frame.current) resized.observe(frame.current);
    return () => resized.disconnect();
  }, []);
  const { shapes, places, width, height } = drawingOf(TREE, sheet, { width: room, events, brief });

  const boxOf = (placed: Placed): JSX.Element => {
    const { key, node, branch, occurs, box } = placed;
    const fault = BASE_EVENT_IDS.find((id) => id === node.id && scenarios.includes(scenarioOfBaseEvent(id)));
    const state =
      node.kind === 'gate'
        ? { 'aria-expanded': branch.inputs.length === node.inputs.length }
        : { 'aria-pressed': occurs };
    const style = { left: `${box.x}px`, top: `${box.y}px`, width: `${box.width}px`, height: `${box.height}px` };
    return (
      <li key={key} style={style} title={nameOf(placed)} aria-label={choose ? undefined : nameOf(placed)}>
        {choose && <button type="button" aria-label={nameOf(placed)} {...state} onClick={() => choose(placed)} />}
        {fault && (
          <a
            href={linkTo(scenarioOfBaseEvent(fault))}
            aria-label={`Run ${fault}`}
            title={`Run the scenario: ${effectOf(fault)}`}
          >
            <Icon name="play" />
          </a>
        )}
      </li>
    );
  };
  return (
    <div class="tree-sheet" ref={frame} tabIndex={width > room && !choose ? 0 : undefined}>
      <div style={{ width: `${width}px` }}>
        <svg width={width} height={height} aria-hidden="true">
          {shapes.map(elementOf)}
        </svg>
        <ul aria-label="The fault tree, from the top down">{places.map(boxOf)}</ul>
      </div>
    </div>
  );
}
