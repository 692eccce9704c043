import { useEffect, useState } from 'preact/hooks';
import type { CatalogInfo, Fault } from '../api';
import { Workspace } from './list/workspace';
import { Overview } from './overview/overview';
import { nameOf } from './parts/languages';
import { Trouble } from './parts/notice';
import { type Address, go, linkTo, useAddress } from './state/address';
import { ConnectionContext, useConnection } from './state/connection';
import { allDrafts } from './state/drafts';
import { useLoaded } from './state/loaded';

const ADVICE: Readonly<Record<string, string>> = {
  gone: 'The editor’s program has stopped, so nothing can be saved. Run “potsmith edit” again, and open the address that it prints. If that has another port, what you typed stays here: copy it over.',
  'no-token':
    'This page has no key to the editor that is running. Open the address that “potsmith edit” printed. What you typed is kept.',
};

export function App() {
  const connection = useConnection();
  const { status, stamp, fault } = connection;
  const address = useAddress();
  const catalogs = useLoaded<{ catalogs: CatalogInfo[] }>(status && '/catalogs', { stamp }).value?.catalogs;
  const catalog = catalogs?.find(({ id }) => id === address.catalog);
  const title = catalog && `${nameOf(catalog.locale)} · ${catalog.domain}`;
  useEffect(() => {
    document.title = [title, status?.name, 'potsmith'].filter(Boolean).join(' – ');
  }, [title, status?.name]);

  return (
    <ConnectionContext.Provider value={connection}>
      <header class="top">
        <nav aria-label="Where you are">
          <a class="home" {...linkTo({})}>
            <img src="/icon.svg" alt="" width="24" height="24" />
            {catalog ? 'All languages' : 'potsmith'}
          </a>
          {title && <h1>{title}</h1>}
        </nav>
        <span class="muted project">{catalog?.file ?? status?.name}</span>
      </header>
      {fault && <Banner fault={fault} />}
      {catalogs && address.catalog && !catalog && (
        <Banner
          fault={{
            code: 'not-found',
            message: `the project has no catalog ${address.catalog} now, but anything that you typed for it is kept`,
          }}
        />
      )}
      {address.mark ? (
        <Marked mark={address.mark} stamp={stamp} />
      ) : catalog ? (
        <Workspace key={catalog.id} catalog={catalog} address={address} />
      ) : (
        catalogs && <Overview catalogs={catalogs} />
      )}
    </ConnectionContext.Provider>
  );
}

function Banner({ fault }: { fault: Fault }) {
  const advice = ADVICE[fault.code];
  const drafts = () =>
    allDrafts()
      .map(({ source = '', texts }) => [source, ...texts].join('\n'))
      .join('\n\n');
  const [copy, setCopy] = useState<string>();
  return (
    <aside class="banner" aria-label="Connection">
      <Trouble fault={advice ? { code: fault.code, message: advice } : fault}>
        {advice && (
          <button type="button" onClick={() => setCopy(drafts())}>
            Show what is not saved
          </button>
        )}
      </Trouble>
      {advice && copy !== undefined && (
        <textarea
          readOnly
          rows={6}
          dir="auto"
          aria-label="Not saved"
          placeholder="All is saved."
          value={copy}
          onFocus={(event) => event.currentTarget.select()}
        />
      )}
    </aside>
  );
}

/** Leads from a text that was clicked in the overlay to its message. */
function Marked({ mark, stamp }: { mark: string; stamp: string }) {
  const { value, fault } = useLoaded<Address>(`/marks/${encodeURIComponent(mark)}`, { stamp });
  useEffect(() => value && go(value, 'replaceState'), [value]);
  return <main class="overview">{fault?.code === 'not-found' && <Trouble fault={fault} />}</main>;
}
