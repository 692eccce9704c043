import { expect, test } from 'vitest';
import { project } from '../support/project';

const table = (name) => `create_table "${name}" do |t|\n  t.float "depth"\nend\n`;
const model = (name) => `class ${name} < ApplicationRecord\nend\n`;

function railsProject(files) {
  const made = project(files);
  const attributes = (...more) => {
    made.run('potsmith', [
      'extract',
      '--model-attributes',
      'db/schema.rb',
      '--output-folder',
      'locale',
      ...more,
    ]);
    return made.entries().flatMap(({ msgid }) => (msgid.includes('|') ? msgid : []));
  };
  return { ...made, attributes };
}

test("a change to a model reaches a cached schema, and a commit's schema has that commit's models", () => {
  const { attributes, git, write } = railsProject({
    'db/schema.rb': table('berths'),
    'app/models/berth.rb': model('Harbour::Berth'),
  });
  git('init');
  git('add', '.');
  git('commit', '-m', 'Add a berth');
  expect(attributes()).toEqual(['Harbour::Berth|Depth']);
  write({ 'app/models/berth.rb': model('Port::Berth') });
  expect(attributes()).toEqual(['Port::Berth|Depth']);
  expect(attributes('--ref', 'HEAD')).toEqual(['Harbour::Berth|Depth']);
});

test("an engine's tables have its namespace as their prefix, and a table with no class keeps Rails' default", () => {
  const { attributes } = railsProject({
    'db/schema.rb': ['active_storage_blobs', 'berths', 'buoys', 'harbour_berths'].map(table).join(''),
    'app/models/berth.rb': model('Berth'),
    'app/models/harbour/berth.rb': model('Harbour::Berth'),
    'app/models/broken.rb': 'class Buoy < "',
  });
  expect(attributes()).toEqual([
    'ActiveStorage::Blob|Depth',
    'Berth|Depth',
    'Buoy|Depth',
    'Harbour::Berth|Depth',
  ]);
});
