// Runs potsmith and its peers side by side. docs/performance.md has the method and the figures.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { generateTree } from './generate.mjs';
import { measure } from './measure.mjs';
import { editor } from './scenarios/editor.mjs';
import { LANGUAGES } from './scenarios/languages.mjs';
import { lingui } from './scenarios/lingui.mjs';
import { PROJECT } from './scenarios/project.mjs';
import { TRANSLATIONS } from './scenarios/translations.mjs';
import { WORKFLOWS } from './scenarios/workflows.mjs';

/** Each prepares its folder, and returns a title with the contenders or its own results. */
const SCENARIOS = { ...PROJECT, ...WORKFLOWS, ...LANGUAGES, ...TRANSLATIONS, editor, lingui };
const FOLDERS = ['javascript', 'php', 'django', 'catalogs', 'rails', 'documenso'];

const USAGE = `Usage: npm run bench -- [TREE] [--${FOLDERS.join('|')} DIR]... [--only NAME]... [--runs N]
Scenarios: ${Object.keys(SCENARIOS).join(', ')}`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    ...Object.fromEntries(FOLDERS.map((name) => [name, { type: 'string' }])),
    only: { type: 'string', multiple: true, default: Object.keys(SCENARIOS) },
    runs: { type: 'string', default: '5' },
    help: { type: 'boolean' },
  },
});
if (values.help || values.only.some((name) => !SCENARIOS[name])) {
  console.log(USAGE);
  process.exit(values.help ? 0 : 2);
}

const given = (path) => path && resolve(process.env.INIT_CWD ?? '.', path);
const scratch = mkdtempSync(join(tmpdir(), 'potsmith-bench-'));
try {
  const tree = given(positionals[0]) ?? generateTree(join(scratch, 'generated'));
  const inputs = {
    tree,
    ...Object.fromEntries(FOLDERS.map((name) => [name, given(values[name])])),
    javascript: given(values.javascript) ?? tree,
    runs: Number(values.runs),
  };
  console.log(`Node ${process.version}, ${availableParallelism()} cores, median of ${values.runs} runs`);
  for (const name of values.only) {
    const folder = join(scratch, name);
    const { title, contenders, results } = await SCENARIOS[name](inputs, folder);
    print(title, results ?? measure(contenders, folder, inputs.runs));
    rmSync(folder, { recursive: true, force: true });
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

/** Each time is also given against the first row's. */
function print(title, results) {
  console.log(`\n${title}`);
  const row = (name, ...cells) =>
    console.log(`  ${name.padEnd(36)}${cells.map((cell) => cell.padStart(12)).join('')}`);
  row('', 'time', 'peak memory', 'messages', 'ratio');
  const [{ seconds: first }] = results;
  for (const { name, seconds, megabytes, messages, failure } of results) {
    if (failure) row(name, failure);
    else {
      const ratio = seconds < first ? `1/${(first / seconds).toFixed(2)}` : (seconds / first).toFixed(2);
      row(
        name,
        `${seconds.toFixed(3)} s`,
        megabytes ? `${megabytes} MB` : '-',
        String(messages ?? '-'),
        first ? ratio : '-',
      );
    }
    if (failure && name.startsWith('potsmith')) process.exitCode = 1;
  }
}
