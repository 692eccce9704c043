/** Active Record says which table each class has, and gettext_i18n_rails which keys it looks up. */
import { expect, test } from 'vitest';
import { project } from '../support/project';

const MODELS = {
  application_record: 'class ApplicationRecord < ActiveRecord::Base\n  self.abstract_class = true\nend',
  harbour: "module Harbour\n  def self.table_name_prefix\n    'port_'\n  end\nend",
  'harbour/berth': 'class Harbour::Berth < ApplicationRecord; end',
  'harbour/crane/hook':
    'module Harbour\n  module Crane\n    class Hook < ::ApplicationRecord\n    end\n  end\nend',
  'navy/sailor': '# self.table_name = "no"\nmodule Navy\n  class Sailor < ApplicationRecord\n  end\nend',
  boat: 'class Boat < ApplicationRecord\n  class Oar < ApplicationRecord; end\n  class Error < StandardError; end\nend',
  tug: 'class Tug < Boat\n  self.table_name = :towing\nend',
  gps_fix: 'class GPSFix < ApplicationRecord\n  def late? = true\nend',
  chart: "class Chart < ApplicationRecord\n  self.table_name = 'legacy_maps'\nend",
};

const KEYS_BY_TABLE = `
  def _(key) = key
  alias s_ _
  require 'gettext_i18n_rails/active_model/name'
  require 'gettext_i18n_rails/active_model/translation'
  ARGV.each { |file| load file }
  models = ApplicationRecord.descendants
  puts JSON.generate(models.to_h { |model| [model.table_name, [model.model_name.human, "#{model}|Depth"]] })`;

test('each table gives the keys of its class', () => {
  const files = Object.entries(MODELS).map(([name, code]) => [`app/models/${name}.rb`, `${code}\n`]);
  const { spawn, write, run, entries } = project(Object.fromEntries(files));
  const ruby = spawn('ruby', [
    '-rjson',
    '-ractive_record',
    '-e',
    KEYS_BY_TABLE,
    ...files.map(([path]) => `./${path}`),
  ]);
  expect(ruby.status, ruby.stderr).toBe(0);
  const keys = JSON.parse(ruby.stdout);
  expect(keys.port_berths).toEqual(['Harbour/berth', 'Harbour::Berth|Depth']);

  const tables = Object.keys(keys).map((name) => `create_table "${name}" do |t|\n  t.float "depth"\nend\n`);
  write({ 'db/schema.rb': tables.join('') });
  run('potsmith', ['extract', '--model-attributes', 'db/schema.rb', '--output-folder', 'locale']);
  expect(
    entries()
      .map(({ msgid }) => msgid)
      .sort(),
  ).toEqual(Object.values(keys).flat().sort());
});
