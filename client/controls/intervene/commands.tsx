import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useId, useMemo, useRef, useState } from 'preact/hooks';
import { type Command, commandSchema } from '../../../shared/scenario/command.ts';
import type { PanelProps } from '../../panels/showing.ts';
import { marks, type Shown } from '../../scene/index.ts';
import { CommandForm, commandFrom } from './command-form.tsx';
import { isCommon, isReady, LINE_OFFERS, type Offer, offersFor, type Role } from './offers.ts';
import { usePicking } from './places.ts';
import { keyOf, type Subject, subjectsAt } from './subjects.ts';

/** Up to this many are shown all at once. */
const FEW = 9;

interface CommandsProps extends PanelProps {
  readonly shown: Shown;
  readonly roles: readonly Role[];
  give(command: Command): Promise<boolean>;
}

/** Whatever these roles can do to the selection, and to the whole line. */
export function Commands({ showing: { player, selection }, shown, roles, give }: CommandsProps): JSX.Element {
  // As text, so that the panel is drawn again only when the list changes, and not with every frame.
  const listed = useMemo(
    () => computed(() => JSON.stringify(player.frame.value ? subjectsAt(player.frame.value, shown) : [])),
    [shown],
  );
  const subjects: Subject[] = JSON.parse(listed.value);
  const chosen = selection.value ? keyOf(selection.value) : '';
  const subject = subjects.find((each) => keyOf(each.selection) === chosen);
  const [open, setOpen] = useState<Offer | null>(null);
  const opener = useRef<Element | null>(null);
  const id = useId();
  useEffect(() => setOpen(null), [chosen]);
  useEffect(() => {
    if (!open && opener.current instanceof HTMLElement) opener.current.focus({ preventScroll: true });
  }, [open]);

  const act: Act = (offer, withForm) => {
    opener.current = withForm ? document.activeElement : null;
    if (withForm) setOpen(offer);
    else void give(commandFrom(offer, offer.filled));
  };
  const allowed = ({ role }: Offer): boolean => roles.includes(role);
  const offers = subject ? offersFor(subject).filter(allowed) : [];
  return (
    <>
      {open && <CommandForm offer={open} shown={shown} give={give} close={() => setOpen(null)} />}
      <div class="commands" hidden={open !== null}>
        <div class="form-field">
          <label for={id}>Command for</label>
          <select
            id={id}
            value={subject ? chosen : ''}
            onInput={({ currentTarget: { value } }) => {
              selection.value = subjects.find((each) => keyOf(each.selection) === value)?.selection ?? null;
            }}
          >
            <option value="">Choose…</option>
            {[...new Set(subjects.map(({ group }) => group))].map((group) => (
              <optgroup key={group} label={group}>
                {subjects
                  .filter((each) => each.group === group)
                  .map((each) => (
                    <option key={keyOf(each.selection)} value={keyOf(each.selection)}>
                      {each.label}
                    </option>
                  ))}
              </optgroup>
            ))}
          </select>
        </div>
        {!subject && <p class="hint">Or click a train, an area, points, a section, a zone or a balise in the scene.</p>}
        {subject && offers.length === 0 && <p class="hint">You have no command for {subject.label}.</p>}
        {subject && offers.length > 0 && (
          <section aria-label={`Commands for ${subject.label}`}>
            <Offers offers={offers} roles={roles} act={act} />
          </section>
        )}
        <section aria-label="Commands for the whole line">
          <h3>The whole line</h3>
          <DragUnknown give={give} />
          <Buttons offers={LINE_OFFERS.filter(allowed)} act={act} />
        </section>
      </div>
    </>
  );
}

type Act = (offer: Offer, withForm: boolean) => void;

interface ButtonsProps {
  readonly offers: readonly Offer[];
  readonly act: Act;
}

function Offers({ offers, roles, act }: ButtonsProps & Pick<CommandsProps, 'roles'>): JSX.Element {
  if (offers.length <= FEW || roles.length === 1) return <Buttons offers={offers} act={act} />;
  return (
    <>
      <Buttons offers={offers.filter(isCommon)} act={act} />
      {roles.map((role) => {
        const rest = offers.filter((offer) => offer.role === role && !isCommon(offer));
        return (
          <details key={role} hidden={rest.length === 0}>
            <summary>
              {role} <small>{rest.length} more</small>
            </summary>
            <Buttons offers={rest} act={act} />
          </details>
        );
      })}
    </>
  );
}

function Buttons({ offers, act }: ButtonsProps): JSX.Element {
  return (
    <ul class="offers">
      {offers.map((offer) => (
        <li key={offer.label} data-role={offer.role} data-fault={offer.subject.fault}>
          <button type="button" title={offer.meaning} onClick={() => act(offer, !isReady(offer))}>
            {isReady(offer) ? offer.label : `${offer.label}…`}
          </button>
          {isReady(offer) && offer.fields.length > 0 && (
            <button
              type="button"
              title="Options"
              aria-label={`${offer.label}: options`}
              onClick={() => act(offer, true)}
            >
              …
            </button>
          )}
        </li>
      ))}
    </ul>
  );
}

function DragUnknown({ give }: Pick<CommandsProps, 'give'>): JSX.Element {
  const [armed, setArmed] = useState(false);
  const take = (over: string): void => {
    setArmed(false);
    marks.value = null;
    void give(commandSchema.parse({ do: 'create-unknown', over: over.split(', ') }));
  };
  usePicking(armed ? 'extent' : null, take, () => setArmed(false));
  return (
    <>
      <button type="button" class="drag-unknown" aria-pressed={armed} onClick={() => setArmed(!armed)}>
        Drag out an Unknown area
      </button>
      {armed && <p class="prompt">Drag along the track in the scene. Press again to cancel.</p>}
    </>
  );
}
