import { useState } from 'preact/hooks';
import type { CatalogInfo, Preview } from '../../api';
import { Findings } from '../message/field';
import { counted, sentence } from '../parts/notice';
import { Texts } from '../parts/texts';

const AT_ONCE = 200;

export function Changes({
  name,
  preview: { changes, warnings },
  catalog,
  leftOut,
  onToggle,
}: {
  name: string;
  preview: Preview;
  catalog: CatalogInfo;
  leftOut: readonly string[];
  onToggle(id: string): void;
}) {
  const [most, setMost] = useState(AT_ONCE);
  return (
    <div class="changes">
      <p>
        <strong>{name}</strong> would change{' '}
        {changes.length > 0 ? counted(changes.length, 'message') : 'nothing'}.
      </p>
      {warnings.slice(0, most).map(({ message, line }) => (
        <p key={`${line} ${message}`} class="finding warning">
          {sentence(line ? `Row ${line}: ${message}` : message)}
        </p>
      ))}
      {changes.length > 0 && (
        <p class="muted">If a text was changed here after the download, untick its row to keep it.</p>
      )}
      {changes.length > 0 && (
        <table>
          <thead>
            <tr>
              <th>Take</th>
              <th>Source</th>
              <th>Now</th>
              <th>From the spreadsheet</th>
            </tr>
          </thead>
          <tbody>
            {changes.slice(0, most).map(({ before, save, findings }) => (
              <tr key={save.id}>
                <td>
                  <input
                    type="checkbox"
                    aria-label={`Take the change to ${before.sources[0]}`}
                    checked={!leftOut.includes(save.id)}
                    onChange={() => onToggle(save.id)}
                  />
                </td>
                <td dir="auto">{before.sources[0]}</td>
                <td>
                  <Texts texts={before.fields.map(({ text }) => text)} catalog={catalog} />
                </td>
                <td>
                  <Texts texts={save.texts} catalog={catalog} />
                  {save.needsReview && <span class="badge warning">Review</span>}
                  {save.comments && (
                    <p class="muted" dir="auto">
                      Comment: {save.comments.join(' ')}
                    </p>
                  )}
                  <Findings findings={findings} subject="This text" />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {Math.max(changes.length, warnings.length) > most && (
        <button type="button" onClick={() => setMost(most * 5)}>
          Show more
        </button>
      )}
    </div>
  );
}
