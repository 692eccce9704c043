/** `import()`, which the build keeps out of the bundles because a precompiled one cannot use it. */
export function importModule(url: string): Promise<{ readonly default?: unknown }> {
  return import(url);
}
