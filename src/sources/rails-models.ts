/** A Rails schema does not name its classes, so they are read from the models beside it. */
import type * as Models from '../../parsers/schema/models';
import type { Model } from '../../parsers/syntax';
import type { Settings } from '../options/settings';
import { normalised } from '../system/decode';
import { slashed } from '../system/paths';
import type { FileConfig } from './file-config';
import { type Finder, findFiles } from './finding/find';
import { type FoundFile, textsOf } from './trees/texts';
import type { Tree } from './trees/tree';

/** What follows the application's folder in a schema's path. */
const SCHEMA_PATH = /(?:\/db(?:\/[^/]+)?)?\/[^/]+$/;

/** The models of each schema's application, by the schema's path. */
export async function modelsBySchema(
  tree: Tree,
  settings: Settings,
  onFolder: Finder['onFolder'],
): Promise<Map<string, Model[]>> {
  const byFolder = new Map<string, Model[]>();
  const bySchema = new Map<string, Model[]>();
  for (const schema of settings.modelAttributes?.map(slashed) ?? []) {
    const folder = schema.replace(SCHEMA_PATH, '/app/models');
    const models = byFolder.get(folder) ?? (await modelsUnder(folder, tree, settings, onFolder));
    byFolder.set(folder, models);
    bySchema.set(schema, models);
  }
  return bySchema;
}

/** As a part of a schema's settings, the models also key its row in the cache. */
export function withModels(config: FileConfig, classes: readonly Model[]): FileConfig {
  const { dialect } = config.settings;
  const models = { ...dialect?.models, classes };
  return { ...config, settings: { ...config.settings, dialect: { ...dialect, models } } };
}

async function modelsUnder(
  folder: string,
  tree: Tree,
  settings: Settings,
  onFolder: Finder['onFolder'],
): Promise<Model[]> {
  const files: FoundFile[] = [];
  // A schema may come without models, so a missing folder is not reported.
  await findFiles({ ...settings, path: [folder], files: [], modelAttributes: [], exclude: [] }, tree, {
    onFolder,
    onFile(path, { id, store, target }) {
      if (path.endsWith('.rb')) files.push({ path: target ?? path, id, store });
      return true;
    },
  });
  const sources: string[] = [];
  for await (const text of textsOf(files.sort((a, b) => (a.path < b.path ? -1 : 1))))
    sources.push(normalised(text));
  return (require('../../parsers/schema/models') as typeof Models).modelsIn(sources);
}
