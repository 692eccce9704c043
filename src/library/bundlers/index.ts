/** `potsmith/vite` and `potsmith/webpack`. Their types name only what they use, so neither bundler need be installed. */
import { normalize } from 'node:path';
import { type BundlerOptions, moduleOf } from './module';

export type { BundlerOptions };

interface RollupContext {
  addWatchFile(path: string): void;
  warn(message: string): void;
}

export interface VitePlugin {
  readonly name: string;
  configResolved(config: { readonly root: string }): void;
  load(this: RollupContext, id: string): Promise<{ code: string; map: { mappings: '' } } | null>;
}

/** Rollup takes it too. */
export function vite(options: BundlerOptions = {}): VitePlugin {
  let root = process.cwd();
  return {
    name: 'potsmith',
    configResolved(config) {
      root = config.root;
    },
    async load(id) {
      const [, path, query = ''] = /^([^\0?]+\.po)(\?.*)?$/.exec(id) ?? [];
      if (!path || /[?&](?:raw|url|inline)\b/.test(query)) return null;
      const code = await moduleOf(path, options, {
        root,
        watch: (one) => this.addWatchFile(one),
        warn: (text) => this.warn(text),
      });
      return { code, map: { mappings: '' } };
    },
  };
}

interface LoaderContext {
  readonly resourcePath: string;
  readonly rootContext: string;
  getOptions(): BundlerOptions;
  addDependency(path: string): void;
  emitWarning(warning: Error): void;
}

export function webpack(this: LoaderContext): Promise<string> {
  // A stack says nothing to someone whose catalog is at fault.
  const plain = (error: Error) => Object.assign(error, { stack: '', hideStack: true });
  return moduleOf(this.resourcePath, this.getOptions(), {
    root: this.rootContext,
    watch: (path) => this.addDependency(normalize(path)),
    warn: (text) => this.emitWarning(plain(new Error(text))),
  }).catch((error) => Promise.reject(plain(error)));
}
