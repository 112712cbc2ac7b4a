import type { FunctionComponent, JSX, TargetedKeyboardEvent } from 'preact';
import { Alerts, Audience, Edit, Intervene, Seat, ToCommands } from '../controls/index.ts';
import { ActiveFaults } from '../safety/tree/index.ts';
import { Assumptions } from './assumptions.tsx';
import { Expectations } from './expectations.tsx';
import { Inspector } from './inspector.tsx';
import { Log } from './log.tsx';
import type { PanelProps } from './showing.ts';
import { type Tab, tab } from './tab.ts';

const TABS = new Map<Tab, FunctionComponent<PanelProps>>([
  ['Watch', Watch],
  ['Intervene', Intervene],
  ['Edit', Edit],
  ['Audience', Audience],
]);

export function Side({ showing }: PanelProps): JSX.Element {
  const Panel = TABS.get(tab.value) ?? Watch;
  const inspected = (showing.lowerInspected.value && showing.second) || showing;
  const either = !showing.controls || tab.value === 'Watch' || tab.value === 'Intervene';
  const which = showing.second && either && <WhichRun showing={showing} />;
  return (
    <aside>
      <Seat showing={showing} on="wide" />
      {showing.controls ? (
        <>
          <Tabs />
          <div id="side-panel" class="side-panel" role="tabpanel" aria-labelledby={`tab-${tab.value}`}>
            {which}
            <Panel showing={either ? inspected : showing} />
          </div>
          <Alerts showing={showing} />
        </>
      ) : (
        <>
          {which}
          <Watch showing={inspected} />
        </>
      )}
    </aside>
  );
}

function WhichRun({ showing: { lowerInspected } }: PanelProps): JSX.Element {
  return (
    <div class="choices which-run">
      {[false, true].map((lower) => (
        <button
          type="button"
          key={lower}
          aria-pressed={lowerInspected.value === lower}
          onClick={() => {
            lowerInspected.value = lower;
          }}
        >
          {lower ? 'Lower run' : 'Upper run'}
        </button>
      ))}
    </div>
  );
}

function Tabs(): JSX.Element {
  const names = [...TABS.keys()];
  const move = (event: TargetedKeyboardEvent<HTMLElement>): void => {
    const by = { ArrowLeft: names.length - 1, ArrowRight: 1 }[event.key];
    if (by === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    tab.value = names[(names.indexOf(tab.value) + by) % names.length] ?? 'Watch';
    document.getElementById(`tab-${tab.value}`)?.focus();
  };
  return (
    <div class="tabs" role="tablist" aria-label="Side panel" onKeyDown={move}>
      {names.map((name) => (
        <button
          type="button"
          role="tab"
          key={name}
          id={`tab-${name}`}
          aria-controls="side-panel"
          aria-selected={name === tab.value}
          tabIndex={name === tab.value ? 0 : -1}
          onClick={(event) => {
            tab.value = name;
            // After a click with the pointer, the arrows should still step the run.
            if (event.detail > 0) event.currentTarget.blur();
          }}
        >
          {name}
        </button>
      ))}
    </div>
  );
}

function Watch({ showing }: PanelProps): JSX.Element {
  const assumed = showing.player.header.value?.assumed ?? [];
  return (
    <>
      <Inspector showing={showing} />
      <ToCommands showing={showing} />
      <ActiveFaults player={showing.player} />
      <Expectations showing={showing} />
      <Assumptions assumed={assumed} class="assumed" />
      <Log showing={showing} />
    </>
  );
}
