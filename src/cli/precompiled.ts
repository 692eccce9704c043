import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { Script } from 'node:vm';

type Wrapper = (module: { exports: unknown }, load: NodeJS.Require, file: string, folder: string) => void;

/**
 * Loads a bundle in this folder with the bytecode that the build stored beside it, as compiling is a
 * large part of a small run. V8 ignores bytecode from another version. The bundle cannot use `import()`.
 */
export function loadPrecompiled(file: string): { exports: unknown; storeBytecode(): void } {
  const bytecodeFile = `${file}.bytecode`;
  const source = `(function (module, require, __filename, __dirname) {${readFileSync(file, 'utf8')}\n})`;
  const script = new Script(source, { filename: basename(file), cachedData: storedIn(bytecodeFile) });
  const module = { exports: {} };
  (script.runInThisContext() as Wrapper)(module, require, file, __dirname);
  return { ...module, storeBytecode: () => writeFileSync(bytecodeFile, script.createCachedData()) };
}

function storedIn(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}
