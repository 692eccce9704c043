import { useContext, useEffect, useRef, useState } from 'preact/hooks';
import { type CatalogInfo, FILTERS, type Filter, type Page, type Progress, workOf } from '../../api';
import { Meter } from '../parts/meter';
import { SheetDialog } from '../sheets/dialog';
import { type Address, go } from '../state/address';
import { ask, pathOf, queryOf } from '../state/client';
import { ConnectionContext } from '../state/connection';
import { useLoaded } from '../state/loaded';

const LABELS: Readonly<Record<Filter, string>> = {
  all: 'All',
  untranslated: 'Untranslated',
  review: 'To review',
  findings: 'With problems',
  new: 'New on this branch',
  surplus: 'No longer used',
};

export function Toolbar({ catalog, address }: { catalog: CatalogInfo; address: Address }) {
  const { stamp } = useContext(ConnectionContext);
  const whole = useLoaded<Progress>(`${pathOf(catalog.id)}/progress`, { stamp }).value;
  const progress = whole && workOf(whole);
  const counts: Partial<Record<Filter, number>> = {
    all: progress?.total,
    untranslated: progress?.untranslated,
    review: progress?.fuzzy,
    surplus: whole?.surplus?.total,
  };
  const [showsSheets, setShowsSheets] = useState(false);
  const search = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      if (event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      search.current?.select();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);

  async function openFirst() {
    const path = `${pathOf(catalog.id)}/messages${queryOf({ q: address.q, filter: address.filter, limit: 1 })}`;
    const [first] = (await ask<Page>(path).catch(() => undefined))?.messages ?? [];
    if (!first) return;
    // If it is open already, no other field will take the focus.
    search.current?.blur();
    if (first.id === address.message) document.querySelector('textarea')?.focus();
    go({ ...address, message: first.id });
  }

  return (
    <div class="toolbar">
      <div class="line">
        <input
          ref={search}
          type="search"
          dir="auto"
          aria-label="Search"
          placeholder="Search texts and files"
          value={address.q ?? ''}
          onInput={(event) => go({ ...address, q: event.currentTarget.value }, 'replaceState')}
          onKeyDown={(event) =>
            event.key === 'Enter' && !event.ctrlKey && !event.metaKey && !event.isComposing && openFirst()
          }
        />
        <button type="button" onClick={() => setShowsSheets(true)}>
          Spreadsheet…
        </button>
      </div>
      <fieldset class="filters" aria-label="Show">
        {FILTERS.filter((filter) => filter !== 'surplus' || whole?.surplus).map((filter) => (
          <button
            key={filter}
            type="button"
            aria-pressed={filter === (address.filter ?? 'all')}
            onClick={() => go({ ...address, filter })}
          >
            {LABELS[filter]}{' '}
            {counts[filter] !== undefined && <span class="count">{counts[filter].toLocaleString('en')}</span>}
          </button>
        ))}
      </fieldset>
      <Meter progress={progress} />
      {showsSheets && <SheetDialog catalog={catalog} onClose={() => setShowsSheets(false)} />}
    </div>
  );
}
