import { useContext, useMemo, useState } from 'preact/hooks';
import type { CatalogInfo, Fault } from '../../api';
import { knownLocales, nameOf } from '../parts/languages';
import { Trouble } from '../parts/notice';
import { ask, faultOf } from '../state/client';
import { ConnectionContext } from '../state/connection';

export function AddLocale({ catalogs }: { catalogs: readonly CatalogInfo[] }) {
  const { refresh } = useContext(ConnectionContext);
  const known = useMemo(knownLocales, []);
  const [typed, setTyped] = useState('');
  const [outcome, setOutcome] = useState<Fault | string>('');

  async function add(event: Event) {
    event.preventDefault();
    const name = typed.trim();
    const present = catalogs.map(({ locale }) => [nameOf(locale), locale] as const);
    const locale =
      [...present, ...known].find(([one]) => one.toLowerCase() === name.toLowerCase())?.[1] ?? name;
    try {
      await ask('/catalogs', { method: 'POST', body: { locale } });
      setTyped('');
      setOutcome(`Added ${name}.`);
      refresh();
    } catch (thrown) {
      const fault = faultOf(thrown);
      const plain = {
        exists: `“${name}” is here already`,
        'bad-option': `“${name}” is not a language that the editor knows; choose one from the list`,
      }[fault.code];
      setOutcome(plain ? { code: fault.code, message: plain } : fault);
    }
  }

  return (
    <form class="add" onSubmit={add}>
      <input
        list="languages"
        aria-label="Language to add"
        placeholder="Polish, or pt_BR"
        required
        value={typed}
        onInput={(event) => setTyped(event.currentTarget.value)}
      />
      <datalist id="languages">
        {[...known]
          .filter(([, code]) => !catalogs.some(({ locale }) => locale === code))
          .map(([name, code]) => (
            <option key={code} value={name} label={code} />
          ))}
      </datalist>
      <button type="submit" class="primary">
        Add language
      </button>
      {typeof outcome === 'string' ? (
        <p class="muted" role="status">
          {outcome}
        </p>
      ) : (
        <Trouble fault={outcome} />
      )}
    </form>
  );
}
