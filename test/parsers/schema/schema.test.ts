import { tablesFor } from '../../support/tables';

const { finds, describes, warnsOf } = tablesFor('db/schema.rb', { modelAttributes: ['db/schema.rb'] });

const table = (head, ...lines) =>
  `create_table ${head} do |t|\n${lines.map((line) => `  ${line}\n`).join('')}end\n`;
const TIDES = table('"tide_tables"', 't.datetime "high_water"', 't.citext "port_code"');
const UNDUMPED = '# Could not dump table "maps" because of an unknown type\n';
const KEYS = ['Tide table', 'TideTable|High water', 'TideTable|Port code'];

finds([
  ['a table and its columns', TIDES, KEYS],
  [
    'no index, constraint or comment',
    table(
      ':people',
      't.column :age, :integer',
      't.index ["age"]',
      't.check_constraint "age > 0"',
      '# t.text "a"',
    ),
    ['Person', 'Person|Age'],
  ],
  [
    'a primary key with a name, in a schema of the database',
    table('"audit.ports", primary_key: "code", id: :string'),
    ['Port', 'Port|Code'],
  ],
  ['nothing in a heredoc', `${TIDES}execute <<~SQL\n${table('"a"', 't.text "b"')}SQL\n`, KEYS],
  [
    'nothing that the gem leaves out',
    table('"boats_ports"', 't.bigint "boat_id"', 't.string "type"', 't.datetime "created_at"') +
      table('"boat_versions"', 't.text "object"'),
    [],
  ],
  [
    'several columns on a line',
    table(':boats', 't.text :a, "b", :default => "c"', 't.text :d, "null": true'),
    ['Boat', 'Boat|A', 'Boat|B', 'Boat|D'],
  ],
  ['no ignored table that Rails could not dump', TIDES + UNDUMPED, KEYS, { ignoreTable: ['maps'] }],
  ['no ignored table', TIDES, [], { ignoreTable: ['tide*'] }],
  ['no ignored column', TIDES, KEYS.slice(0, 2), { ignoreColumn: ['*_code', 'high'] }],
]);

describes([
  [
    "the keys of the gem's version 2.2",
    TIDES,
    [
      { msgid: 'TideTable', plural: 'TideTables', line: 1 },
      { msgid: 'TideTable|High water', line: 2 },
      { msgid: 'TideTable|Port code', line: 3 },
    ],
    { modelClassKeys: true },
  ],
]);

warnsOf([
  ['a table that Rails could not dump', table('"empty"') + UNDUMPED, 3],
  ['a schema in SQL', 'CREATE TABLE boats (name text);', 1],
  ['a name that is worked out', `\n${table('name', 't.text "a"')}`, 2],
]);
