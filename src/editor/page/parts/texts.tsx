import type { CatalogInfo } from '../../api';
import { inLanguageOf } from './languages';

/** A translation to read, a line for each form or item. */
export function Texts({ texts, catalog }: { texts: readonly string[]; catalog: CatalogInfo }) {
  if (!texts.some(Boolean)) return <p class="muted">No translation</p>;
  return (
    <div class="texts" {...inLanguageOf(catalog)}>
      {texts.map((text, at) => (
        <p key={at}>{text || '–'}</p>
      ))}
    </div>
  );
}
