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

/** The values whose keys start so. */
export function storedUnder(prefix: string): string[] {
  const keys = new Set(memory.keys());
  try {
    for (const key of Object.keys(localStorage)) keys.add(key);
  } catch {
    // Memory has them all then.
  }
  return [...keys].flatMap((key) => (key.startsWith(prefix) && stored(key)) || []);
}
