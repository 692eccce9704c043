import { useContext, useEffect, useState } from 'preact/hooks';
import type { CatalogInfo, Fault, Progress } from '../../api';
import { workOf } from '../../api';
import { nameOf } from '../parts/languages';
import { Meter } from '../parts/meter';
import { counted, Trouble } from '../parts/notice';
import { linkTo } from '../state/address';
import { ask, faultOf, pathOf } from '../state/client';
import { ConnectionContext } from '../state/connection';
import { AddLocale } from './add-locale';

type Measured = Readonly<Record<string, Progress | Fault | undefined>>;

export function Overview({ catalogs }: { catalogs: readonly CatalogInfo[] }) {
  const locales = [...new Set(catalogs.map(({ locale }) => locale))].sort((a, b) =>
    nameOf(a).localeCompare(nameOf(b), 'en'),
  );
  const groups = locales.map((locale) => [locale, catalogs.filter((one) => one.locale === locale)] as const);
  const measured = useProgress(groups.flatMap(([, own]) => own));
  return (
    <main class="overview">
      <div class="heading">
        <div>
          <h1>Translations</h1>
          <p class="muted">
            {locales.length > 0
              ? `${counted(locales.length, 'language')}. Choose one to start.`
              : 'There is no language yet. Add one to start.'}
          </p>
        </div>
        <AddLocale catalogs={catalogs} />
      </div>
      <ul class="locales">
        {groups.map(([locale, own]) => (
          <li key={locale}>
            <h2>
              <a class="language" {...linkTo({ catalog: own[0]?.id })}>
                {nameOf(locale)}
              </a>{' '}
              <code>{locale}</code>
            </h2>
            <ul>
              {own.map((catalog) => (
                <Domain key={catalog.id} catalog={catalog} measure={measured[catalog.id]} />
              ))}
            </ul>
          </li>
        ))}
      </ul>
    </main>
  );
}

function Domain({ catalog: { id, domain }, measure }: { catalog: CatalogInfo; measure: Measured[string] }) {
  if (measure && 'code' in measure)
    return (
      <li>
        <Trouble fault={measure} />
      </li>
    );
  const work = measure && workOf(measure);
  const { untranslated = 0, fuzzy = 0, total = 0 } = work ?? {};
  return (
    <li class="domain">
      <a class="name" {...linkTo({ catalog: id })}>
        {domain}
      </a>
      <Meter progress={work} />
      <span class="left">
        {untranslated > 0 && (
          <a {...linkTo({ catalog: id, filter: 'untranslated' })}>
            {untranslated.toLocaleString('en')} to translate
          </a>
        )}
        {fuzzy > 0 && (
          <a {...linkTo({ catalog: id, filter: 'review' })}>{fuzzy.toLocaleString('en')} to review</a>
        )}
        {measure?.surplus && (
          <a class="muted" {...linkTo({ catalog: id, filter: 'surplus' })}>
            {measure.surplus.total.toLocaleString('en')} no longer used
          </a>
        )}
        {measure && untranslated + fuzzy === 0 && (
          <span class="muted">{total > 0 ? 'All done' : 'No messages'}</span>
        )}
      </span>
    </li>
  );
}

/** One catalog after another, so that a click on any of them need not wait for the rest. */
function useProgress(catalogs: readonly CatalogInfo[]): Measured {
  const { stamp } = useContext(ConnectionContext);
  const [measured, setMeasured] = useState<Measured>({});
  useEffect(() => {
    const controller = new AbortController();
    (async () => {
      for (const { id } of catalogs) {
        const measure = await ask<Progress>(`${pathOf(id)}/progress`, controller).catch(faultOf);
        if ('code' in measure && /^(?:gone|no-token)$/.test(measure.code)) return;
        setMeasured((old) => ({ ...old, [id]: measure }));
      }
    })();
    return () => controller.abort();
  }, [stamp, catalogs.length]);
  return measured;
}
