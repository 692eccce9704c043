import { useContext, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { CatalogInfo, Fault, Preview } from '../../api';
import { counted, Trouble } from '../parts/notice';
import { ask, faultOf, pathOf, queryOf, send } from '../state/client';
import { ConnectionContext } from '../state/connection';
import { Changes } from './changes';

export function SheetDialog({ catalog, onClose }: { catalog: CatalogInfo; onClose(): void }) {
  const { refresh } = useContext(ConnectionContext);
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const [rows, setRows] = useState('all');
  const [upload, setUpload] = useState<{ file: File; preview: Preview }>();
  const [outcome, setOutcome] = useState<Fault | string>('');
  const [leftOut, setLeftOut] = useState<readonly string[]>([]);
  const saves =
    upload?.preview.changes.map(({ save }) => save).filter(({ id }) => !leftOut.includes(id)) ?? [];
  const path = pathOf(catalog.id);

  const isWorking = useRef(false);
  const attempt = async (work: () => Promise<string>) => {
    if (isWorking.current) return;
    isWorking.current = true;
    setOutcome('Working…');
    setOutcome(await work().catch(faultOf));
    isWorking.current = false;
  };
  const download = (format: string) =>
    attempt(async () => {
      const href = URL.createObjectURL(
        await (await send(`${path}/sheet${queryOf({ format, rows })}`)).blob(),
      );
      Object.assign(document.createElement('a'), { href, download: `${catalog.id}.${format}` }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
      return `Downloaded ${catalog.id}.${format}.`;
    });
  const read = async (file: File) => {
    setUpload(undefined);
    setUpload({
      file,
      preview: await ask<Preview>(`${path}/sheet${queryOf({ name: file.name })}`, {
        method: 'POST',
        body: file,
      }),
    });
    return '';
  };
  const apply = (file: File) =>
    attempt(async () => {
      try {
        await ask(`${path}/messages`, { method: 'POST', body: saves });
      } catch (thrown) {
        if (faultOf(thrown).code !== 'conflict') throw thrown;
        await read(file);
        return 'Some of these messages have changed meanwhile, so nothing was saved. This is what would change now.';
      }
      setUpload(undefined);
      refresh();
      return `Saved ${counted(saves.length, 'change')}.`;
    });
  const choose = ({ currentTarget: input }: { currentTarget: HTMLInputElement }) => {
    const [file] = input.files ?? [];
    setLeftOut([]);
    // The same file can then be chosen again, after another edit.
    if (file) attempt(() => read(file).finally(() => Object.assign(input, { value: '' })));
  };

  const toggle = (id: string) =>
    setLeftOut(leftOut.includes(id) ? leftOut.filter((one) => one !== id) : [...leftOut, id]);
  return (
    <dialog ref={dialog} aria-labelledby="sheets" onClose={onClose}>
      <h2 id="sheets">Work in a spreadsheet</h2>
      <h3>1. Download it, and fill in the translations</h3>
      <div class="line">
        <select aria-label="Rows" value={rows} onChange={(event) => setRows(event.currentTarget.value)}>
          <option value="all">All messages</option>
          <option value="to-do">Only what is left to do</option>
        </select>
        <button type="button" onClick={() => download('xlsx')}>
          Download for Excel
        </button>
        <button type="button" onClick={() => download('csv')}>
          Download as CSV
        </button>
      </div>
      <h3>2. Upload it again, to see what would change</h3>
      <input type="file" accept=".xlsx,.csv,.tsv" aria-label="Spreadsheet to upload" onChange={choose} />
      {upload && (
        <Changes
          name={upload.file.name}
          preview={upload.preview}
          catalog={catalog}
          leftOut={leftOut}
          onToggle={toggle}
        />
      )}
      {typeof outcome === 'object' && (
        <Trouble
          fault={
            outcome.code === 'encoding'
              ? { ...outcome, remedy: 'save it as “CSV UTF-8”, or as a workbook' }
              : outcome
          }
        />
      )}
      <div class="actions">
        {upload && saves.length > 0 && (
          <button type="button" class="primary" onClick={() => apply(upload.file)}>
            Save {counted(saves.length, 'change')}
          </button>
        )}
        <button type="button" onClick={({ detail }) => detail < 2 && dialog.current?.close()}>
          Close
        </button>
        <span role="status">{typeof outcome === 'string' && outcome}</span>
      </div>
    </dialog>
  );
}
