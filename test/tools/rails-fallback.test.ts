/** After any command or save, Ruby's I18n gives what it gave before, or the new translation. `RAILS_I18N` names that gem's `rails/locale`, to load in place of our small one. */
import { expect, test } from 'vitest';
import { editor } from '../support/editor';
import { project } from '../support/project';

const LOOK_UP = `
  require 'json'
  I18n::Backend::Simple.include I18n::Backend::Fallbacks
  I18n.load_path = Dir["#{ENV.fetch('RAILS_I18N', 'gem')}/{en,de,fr}.yml"] + Dir['l/*.yml']
  I18n.fallbacks = [:en]
  keys = %w[date.formats.long date.day_names number.format tides dock]
  puts JSON.generate(%i[de fr].to_h { |locale|
    [locale, keys.to_h { |key| [key, I18n.t(key, locale:)] }.merge('oars' => [0, 1, 2].map { |count| I18n.t('oars', count:, locale:) })]
  })`;

test("with a gem's files loaded first", async () => {
  const site = project({
    'l/en.yml': `en:
  dock: Dock
  date:
    formats:
      long: "%B %e"
    day_names: [Sun, Mon, Tue, Wed, Thu, Fri, Sat]
  number:
    format:
      separator: "."
  tides: [Ebb, Flood]
  oars:
    one: One oar
    other: Oars
`,
    'gem/de.yml':
      'de:\n  date:\n    formats:\n      long: "%e. %B"\n    day_names: [Sonntag, Mo, Di, Mi, Do, Fr, Sa]\n  number:\n    format:\n      separator: ","\n      precision: 2\n',
    'gem/fr.yml': 'fr:\n  date:\n    formats:\n      long: "%e %B"\n',
    'l/de.yml': 'de:\n  dock: Kai\n',
  });
  const lookUp = () => {
    const { stdout, stderr } = site.spawn('ruby', ['-ri18n', '-e', LOOK_UP]);
    return JSON.parse(stdout || JSON.stringify(stderr));
  };
  const before = lookUp();
  expect(before.de['date.day_names'][0]).toBe('Sonntag');

  for (const line of ['merge l', 'init fr l', 'convert l/de.yml de.po'])
    expect(site.potsmith(...line.split(' ')).status).toBe(0);
  site.write({
    'de.po': site.read('de.po').replace(/(msgid "(?:Mon|Flood)"\nmsgstr )""|(msgstr\[0\] )""/g, '$1$2"Halb"'),
  });
  expect(site.potsmith('convert', 'de.po', 'l/de.yml').stderr.match(/not written until/g)).toHaveLength(3);
  expect(lookUp()).toEqual(before);

  const { find } = await editor(site, 'l');
  const save = async (source, texts) =>
    expect((await (await find('de.default', source)).save(texts)).status).toBe(200);
  const all = { Ebb: ['Ebbe', 'Flut'], 'One oar': ['Eins', 'Viele'], '.': [';'], '%B %e': ['%e'] };
  for (const [source, texts] of Object.entries(all)) await save(source, texts);
  expect(lookUp().de).toMatchObject({
    tides: ['Ebbe', 'Flut'],
    oars: ['Viele', 'Eins', 'Viele'],
    'date.formats.long': '%e',
  });
  for (const [source, texts] of Object.entries(all))
    await save(
      source,
      texts.map(() => ''),
    );
  expect(lookUp()).toEqual(before);
});
