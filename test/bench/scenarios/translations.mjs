import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateCatalog, generateLocales } from '../generate.mjs';
import { copy, list, potsmith } from './staging.mjs';

const LOCALES = 'de da es fi hu it nb nl nn pt sv tr'.split(' ');

/** Each puts fresh files in a folder of its own, as a merge changes them. */
function merging({ po, pot }, folder) {
  const place = (name, localeCount) => () => {
    for (const locale of LOCALES.slice(0, localeCount)) {
      mkdirSync(join(folder, name, locale), { recursive: true });
      writeFileSync(join(folder, name, locale, 'app.po'), po);
    }
    writeFileSync(join(folder, name, 'app.pot'), pot);
  };
  return {
    gnu: {
      name: 'msgmerge',
      command: ['msgmerge', '--quiet', '--previous', '-ognu.po', 'gnu/de/app.po', 'gnu/app.pot'],
      before: place('gnu', 1),
      output: 'gnu.po',
    },
    ours: (name, localeCount = 1) => ({
      command: potsmith('merge', name),
      before: place(name, localeCount),
      output: `${name}/de`,
    }),
  };
}

function realCatalog(folder) {
  const read = (pattern) => readFileSync(join(folder, list(folder, pattern)[0]));
  return { po: read('de/**/*.po'), pot: read('*.pot') };
}

export const TRANSLATIONS = {
  merge({ catalogs }, folder) {
    const files = catalogs ? realCatalog(catalogs) : generateCatalog(30_000, 0.02);
    const { gnu, ours } = merging(files, folder);
    return {
      title: `Merging a catalog of ${(files.po.length / 2 ** 20).toFixed(1)} MB`,
      contenders: [
        gnu,
        { name: 'potsmith merge', ...ours('one') },
        { name: 'potsmith merge, 12 locales', ...ours('many', 12) },
      ],
    };
  },

  compile({ catalogs }, folder) {
    if (catalogs) copy(catalogs, list(catalogs, '*/*.po'), join(folder, 'l'));
    else merging(generateCatalog(30_000, 0), folder).ours('l', 12).before();
    const names = list(folder, 'l/*/*.po');
    // msgfmt exits 1 for a translation whose line breaks differ from its source's.
    const script = 'for po; do msgfmt -o "$po.mo" "$po" || [ $? = 1 ] || exit 127; done';
    return {
      title: `Compiling ${names.length} catalogs`,
      contenders: [
        {
          name: 'msgfmt, once for each',
          command: ['sh', '-c', script, 'sh', ...names],
        },
        {
          name: 'potsmith compile',
          command: potsmith('compile', 'l', '--output-folder=out', '--quiet'),
          before: () => rmSync(join(folder, 'out'), { recursive: true, force: true }),
        },
      ],
    };
  },

  driver({ catalogs }, folder) {
    const files = catalogs ? realCatalog(catalogs) : generateCatalog(30_000, 0.02);
    const driving = (name, po) => {
      let count = 0;
      // Each side adds a comment to every fiftieth entry.
      const side = (turn) =>
        String(po).replace(/\n\n/g, (gap) => (count++ % 50 === turn ? `${gap}# Side ${turn}\n` : gap));
      const versions = { base: po, ours: side(0), theirs: side(7) };
      const paths = Object.keys(versions).map((one) => `${name}-${one}`);
      return {
        command: potsmith('merge-driver', ...paths, 'app.po'),
        before: () => Object.values(versions).map((text, at) => writeFileSync(join(folder, paths[at]), text)),
      };
    };
    const tenth = String(files.po)
      .split('\n\n')
      .filter((_, at) => at % 10 === 0)
      .join('\n\n');
    mkdirSync(folder, { recursive: true });
    return {
      title: `Merging two branches of a catalog of ${(files.po.length / 2 ** 20).toFixed(1)} MB`,
      contenders: [
        { name: 'potsmith merge', ...merging(files, folder).ours('one') },
        { name: 'potsmith merge-driver', ...driving('plain', files.po) },
        { name: 'potsmith merge-driver, a tenth', ...driving('tenth', tenth) },
      ],
    };
  },

  reworded(_, folder) {
    const { gnu, ours } = merging(generateCatalog(10_000, 1), folder);
    return {
      title: 'Merging 10,000 messages that are all alike, and have all changed',
      contenders: [
        gnu,
        { name: 'potsmith merge', ...ours('one') },
        { name: 'potsmith merge, 100,000', ...merging(generateCatalog(100_000, 1), folder).ours('tenfold') },
      ],
    };
  },

  convert({ rails }, folder) {
    const root = rails ?? generateLocales(join(folder, 'generated'), 200);
    const names = list(root, '*.yml');
    copy(root, names, join(folder, 'yml'));
    // translate-toolkit pairs each file with a template of the same name.
    for (const name of names) copy(root, ['en.yml'], join(folder, 'templates'), () => name);
    const into = (output) => ({
      output,
      before: () => rmSync(join(folder, output), { recursive: true, force: true }),
    });
    const ours = (input) => ({
      command: potsmith('convert', `${input}/{locale}.yml`, `${input}-po/{locale}.po`),
      ...into(`${input}-po`),
    });
    generateLocales(join(folder, 'small'), 1000);
    generateLocales(join(folder, 'large'), 10_000);
    return {
      title: `Rails YAML to PO: ${names.length} files`,
      contenders: [
        {
          name: "translate-toolkit's yaml2po",
          command: ['yaml2po', '--progress=none', '-t', 'templates', 'yml', 'peer'],
          ...into('peer'),
        },
        { name: 'potsmith convert', ...ours('yml') },
        { name: 'potsmith, 12 files of 1,000 keys', ...ours('small') },
        { name: 'potsmith, 12 files of 10,000 keys', ...ours('large') },
      ],
    };
  },
};
