import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Refusal } from '../../../shared/protocol.ts';
import type { Edit as Changes, PanelProps } from '../../panels/showing.ts';
import { reasonFor } from '../giving.ts';
import { type Applied, appliedTo, drafts, keep } from './drafts.ts';
import { setOf, type Values, valuesOf } from './settings.ts';
import { SettingsForm } from './settings-form.tsx';
import { YamlEditor } from './yaml-editor.tsx';

/** The settings act on top of the text that is running, be that the file's or an edited one. */
export function Edit({ showing }: PanelProps): JSX.Element | null {
  const [writing, setWriting] = useState(false);
  const [refusal, setRefusal] = useState<Refusal | null>(null);
  useEffect(() => setRefusal(null), [showing]);
  const { connection } = showing;
  const [room, info, setup] = [connection?.room.value, showing.info.value, showing.player.header.value?.setup];
  if (!connection || !room || !info || !setup) return null;
  const { scenario, variant } = info;
  if (scenario === null)
    return <p class="controls hint">A recording has no file to edit. Save it as a scenario first.</p>;

  const applied = appliedTo(info.id, [...room.shown, ...room.earlier]);
  const file = applied.settings?.file ?? valuesOf(setup);
  const running = applied.settings?.values ?? file;
  const form = `${scenario} ${variant}`;
  const touched = drafts.value.forms[form];
  const values = { ...running, ...touched };
  const draft = drafts.value.texts[scenario];

  async function rerun(changes: Changes, made: Applied): Promise<Refusal | null> {
    const reply = await showing.rerun(changes);
    if (!reply.ok) return reply;
    for (const run of reply.runs) keep('runs', run, made);
    return null;
  }
  function change(changed: Values): void {
    // A field that is back as it was must follow the file again, should that change.
    const all = Object.entries({ ...touched, ...changed });
    keep('forms', form, Object.fromEntries(all.filter(([key, text]) => text !== file[key] || text !== running[key])));
  }
  const runSettings = async (): Promise<void> => {
    const { text } = applied;
    const refused = await rerun({ text, set: setOf(values, file, setup.layout) }, { text, settings: { file, values } });
    setRefusal(refused);
    if (!refused)
      keep('forms', form, Object.fromEntries(Object.entries(values).filter(([key, each]) => each !== file[key])));
  };
  return (
    <section class="controls edit" aria-label="Edit">
      <div class="actions">
        <button type="button" onClick={() => setWriting(true)}>
          Edit the YAML
        </button>
        {draft !== undefined && draft !== applied.text && <span class="prompt">Has edits that are not running.</span>}
        {applied.text !== undefined && (draft ?? applied.text) === applied.text && (
          <span class="prompt">An edited text is running.</span>
        )}
      </div>
      <SettingsForm values={values} file={file} running={running} change={change} run={runSettings} />
      {refusal && <p role="alert">{reasonFor(refusal)}</p>}
      {writing && (
        <YamlEditor
          connection={connection}
          scenario={scenario}
          run={(text) => rerun({ text }, { text })}
          close={() => setWriting(false)}
        />
      )}
    </section>
  );
}
