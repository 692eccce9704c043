import type { CatalogInfo } from '../../api';
import { Texts } from '../parts/texts';
import type { Editing } from './editing';

export function Conflict({
  catalog,
  editing: { message, texts, save, discard },
}: {
  catalog: CatalogInfo;
  editing: Editing;
}) {
  return (
    <div class="notice warning conflict" role="alert">
      <p>
        <strong>This message was changed elsewhere while you worked on it.</strong> Nothing has been
        overwritten. Which text should stay?
      </p>
      <div>
        <h3>In the file now</h3>
        <Texts texts={message.fields.map(({ text }) => text)} catalog={catalog} />
        <button type="button" onClick={discard}>
          Keep the file’s
        </button>
      </div>
      <div>
        <h3>Yours</h3>
        <Texts texts={texts} catalog={catalog} />
        <button type="button" onClick={() => save(false, true)}>
          Save mine
        </button>
      </div>
    </div>
  );
}
