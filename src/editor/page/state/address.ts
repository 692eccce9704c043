/** The address holds what is shown, so that it can be linked, reloaded and gone back to. */
import { useEffect, useState } from 'preact/hooks';
import { FILTERS, type Filter } from '../../api';
import { queryOf } from './client';

export interface Address {
  readonly catalog?: string | undefined;
  readonly q?: string | undefined;
  readonly filter?: Filter | undefined;
  readonly message?: string | undefined;
  /** From the overlay. It is replaced by a catalog and a message. */
  readonly mark?: string | undefined;
}

function current(): Address {
  const values = Object.fromEntries(new URLSearchParams(location.search));
  return { ...values, filter: FILTERS.find((one) => one === values.filter) };
}

export function hrefOf({ catalog, q, filter, message }: Address): string {
  return `/${queryOf({ catalog, q, filter: filter === 'all' ? undefined : filter, message })}`;
}

export function go(address: Address, how: 'pushState' | 'replaceState' = 'pushState'): void {
  history[how](null, '', hrefOf(address));
  dispatchEvent(new PopStateEvent('popstate'));
}

/** The properties of a link within the page. With a modifier key, the browser does as it always does. */
export function linkTo(address: Address) {
  return {
    href: hrefOf(address),
    onClick(event: MouseEvent) {
      if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
      event.preventDefault();
      go(address);
    },
  };
}

export function useAddress(): Address {
  const [address, setAddress] = useState(current);
  useEffect(() => {
    const read = () => setAddress(current());
    addEventListener('popstate', read);
    return () => removeEventListener('popstate', read);
  }, []);
  return address;
}
