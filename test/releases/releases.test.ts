/**
 * What worked with a release works for good. Each folder of fixtures/releases has a project as that
 * release left it, and what the release itself answered. Never record those answers again.
 */
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { REPOSITORY } from '../support/project';
import { answersTo, contentsOf, outcomeOf, staged } from './stage';

const RELEASES = join(REPOSITORY, 'fixtures/releases');

describe.each(readdirSync(RELEASES))('as at %s', (name) => {
  const release = join(RELEASES, name);
  const recorded = (file) => JSON.parse(readFileSync(join(release, file), 'utf8'));
  const stored = (folder) => contentsOf(join(release, 'project', folder));

  test('a program gets all that it got', () => {
    const app = staged(release);
    cpSync(join(release, 'program.cjs'), app.path('program.cjs'));
    const { stdout, stderr } = app.spawn(process.execPath, ['program.cjs']);
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toMatchObject(recorded('program.json'));
  });

  test.each(Object.entries(recorded('command-lines.json')))('%s', (line, outcome) => {
    expect(outcomeOf(staged(release), line)).toMatchObject(outcome);
  });

  test.each(Object.entries(recorded('flags.json')))('%s has all its flags', (command, flags) => {
    const help = staged(release).run(`potsmith ${command} --help`).stdout;
    expect(help.match(/(?<![\w-])--?[a-zA-Z][\w-]*/g)).toEqual(expect.arrayContaining(flags));
  });

  if (existsSync(join(release, 'routes.json')))
    test("the editor's routes give all that they gave", async () => {
      expect(await answersTo(staged(release), recorded('routes.json'))).toMatchObject(
        recorded('routes.json'),
      );
    });

  test('its templates and translations are current, and stay as they are', () => {
    const app = staged(release);
    for (const line of ['extract', 'potsmith merge', 'potsmith lint']) expect(app.run(line).status).toBe(0);
    expect(contentsOf(app.path('locale'))).toEqual(stored('locale'));
  });

  test.each([
    ['mo', 'public'],
    ['jed', 'jed'],
    ['json', 'json'],
  ])('its translations compile to the same %s files', (format, folder) => {
    const app = staged(release);
    rmSync(app.path(folder), { recursive: true });
    app.run(`potsmith compile --format ${format} --output-folder ${folder}`);
    expect(contentsOf(app.path(folder))).toEqual(stored(folder));
  });

  test('its cache does no harm, even under the name of a new one', () => {
    const app = staged(release);
    const [old] = readdirSync(join(release, 'cache'));
    cpSync(join(release, 'cache'), app.path('kept'), { recursive: true });
    app.run('extract --cache-dir kept');
    for (const file of app.list('kept')) cpSync(join(release, 'cache', old), app.path(`kept/${file}`));
    app.write({ 'app/steps.py': "_('Changed')" });
    expect(app.run('extract --cache-dir kept').status).toBe(0);
    expect(app.msgids()).toContain('Changed');
  });
});
