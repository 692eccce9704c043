/** Local storage, which all tabs of this address share. Where the browser refuses it, memory stands in. */
const memory = new Map<string, string | undefined>();

export function stored(key: string): string | undefined {
  try {
    return memory.has(key) ? memory.get(key) : (localStorage.getItem(key) ?? undefined);
  } catch {
    return undefined;
  }
}

export function store(key: string, value: string | undefined): void {
  try {
    if (value === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, value);
    memory.delete(key);
  } catch {
    memory.set(key, value);
  }
}
