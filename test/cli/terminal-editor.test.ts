import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { FERRY, RAILS } from '../support/editor';
import { bin, project } from '../support/project';

const PL = 'locale/pl/default.po';
const ARGS = ['edit', '--terminal', '--locale', 'pl'];
const textsOf = (site, msgid) => site.entries(PL).find((entry) => entry.msgid === msgid);

test('asks for what is left to do, with lint', () => {
  const site = project(FERRY);
  const answers = [
    'Jedno',
    '%d miejsca',
    'Dużo',
    '',
    'Jedno',
    '%d miejsca',
    '%d miejsc',
    '',
    '<b>Zasady',
    'r',
    '=',
  ];
  const { status, stdout, stderr } = site.run('potsmith', [...ARGS, 'locale'], {
    input: `${answers.join('\n')}\n`,
  });
  expect([status, stdout + stderr]).toMatchInlineSnapshot(`
    [
      0,
      "Enter skips a message, = takes the text shown (or the source), \\n is a line break, and :q ends.

    1/4 locale/pl/default.po
      used in   src/app.js:3
      source    %d seat
      source    %d seats
      1>        
      2, 3, 4, 22> 
      0, 5, 6, 7> 
      error     text 3 drops %d [placeholders]
      Enter to type it again, s to save anyway, r to save for review: 
      1>        
      2, 3, 4, 22> 
      0, 5, 6, 7> 

    2/4 locale/pl/default.po
      used in   src/app.js:5
      source    Buy a single ticket
      >         

    3/4 locale/pl/default.po
      used in   src/app.js:6
      source    Read the <b>rules</b>
      >         
      error     text 1 leaves a tag open: "<b>" [markup]
      Enter to type it again, s to save anyway, r to save for review: 

    4/4 locale/pl/default.po
      used in   src/app.js:7
      was       Passenger name
      source    Passenger names
      now       Imię pasażera
      >         
    ✔ saved 3 messages; 2 are left
    ",
    ]
  `);
  expect(textsOf(site, '%d seat').translations).toEqual(['Jedno', '%d miejsca', '%d miejsc']);
  expect(textsOf(site, 'Buy a single ticket').translations).toEqual(['']);
  expect(textsOf(site, 'Read the <b>rules</b>')).toMatchObject({
    translations: ['<b>Zasady'],
    flags: ['fuzzy'],
  });
  expect(textsOf(site, 'Passenger names')).toMatchObject({ translations: ['Imię pasażera'], flags: [] });
});

test('saves each answer at once, and asks before it replaces what changed on disk', async () => {
  const site = project(FERRY);
  const child = spawn(process.execPath, [bin('potsmith'), ...ARGS, 'locale'], { cwd: site.root });
  let shown = '';
  child.stdout.on('data', (chunk) => {
    shown += chunk;
  });
  const answer = async (text, next) => {
    child.stdin.write(text);
    await expect.poll(() => shown, { timeout: 20_000 }).toContain(next);
  };
  await answer('a\n%d b\n%d c\n', 'Buy a single ticket');
  expect(textsOf(site, '%d seat').translations).toEqual(['a', '%d b', '%d c']);
  site.write({ [PL]: site.read(PL).replace('single ticket"\nmsgstr ""', 'single ticket"\nmsgstr "Theirs"') });
  await answer('Mine\n', 'on disk meanwhile, to: Theirs');
  child.stdin.end('n\n:q\n');
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(textsOf(site, 'Buy a single ticket').translations).toEqual(['Theirs']);
});

test('works on files with keys', () => {
  const site = project(RAILS);
  site.run('potsmith', [...ARGS, 'locales'], { input: '\npon.\\n\nwt.\n' });
  expect(site.read('locales/pl.yml')).toMatchInlineSnapshot(`
    "# Checked in May.
    pl:
      greeting: 'Cześć, %{name}'   # informal
      bye: Pa
      days:
        - "pon.\\n"
        - wt.
    "
  `);
});

test('needs one locale', () => {
  const { status, stderr } = project(FERRY).potsmith('edit', 'locale', '--terminal');
  expect([status, stderr]).toEqual([2, expect.stringContaining('--locale he')]);
});
