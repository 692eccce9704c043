import type { Fault, Refusal } from '../../api';
import { store, stored } from './storage';

/** The server's refusal or, with the code `gone`, its silence. */
export class Refused extends Error {
  constructor(
    readonly fault: Fault,
    readonly current?: Refusal['current'],
  ) {
    super(fault.message);
  }
}

export interface Request {
  readonly method?: 'POST' | 'PUT';
  readonly body?: unknown;
  readonly signal?: AbortSignal;
}

/** Moves the token out of the address, so that a link can be shared, and to where other tabs find it. */
function takeToken(): void {
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  if (!token) return;
  store('token', token);
  history.replaceState(null, '', location.pathname + location.search);
}
takeToken();
addEventListener('hashchange', takeToken);

/** Rejects with `Refused`. */
export async function send(path: string, { method, body, signal }: Request = {}): Promise<Response> {
  const isFile = body instanceof Blob;
  const headers = {
    Authorization: `Bearer ${stored('token')}`,
    'Content-Type': isFile ? 'application/octet-stream' : 'application/json',
  };
  const response = await fetch(`/api${path}`, {
    method,
    signal,
    headers,
    body: isFile ? body : JSON.stringify(body),
  }).catch(() => {
    throw new Refused({
      code: 'gone',
      message: 'the editor’s program does not answer',
      remedy: 'start it again with potsmith edit',
    });
  });
  if (response.ok) return response;
  const { error, current }: Refusal = await response.json();
  throw new Refused(error, current);
}

export async function ask<T>(path: string, request?: Request): Promise<T> {
  return (await send(path, request)).json();
}

export function faultOf(thrown: unknown): Fault {
  return thrown instanceof Refused ? thrown.fault : { code: 'internal', message: String(thrown) };
}

/** A query string without its empty values. */
export function queryOf(values: Readonly<Record<string, string | number | undefined>>): string {
  const given = Object.entries(values).flatMap(([name, value]) => (value ? [[name, String(value)]] : []));
  return given.length > 0 ? `?${new URLSearchParams(given)}` : '';
}

export function pathOf(catalog: string, message?: string): string {
  return `/catalogs/${encodeURIComponent(catalog)}${message ? `/messages/${encodeURIComponent(message)}` : ''}`;
}
