import { expect, test } from 'vitest';
import { msgids, read } from '../../support/messages';

// Each source also has a call behind a comma operator, which only a tree can read.
test.each([
  ['a declaration file', 'a.d.ts', 'export const a: string;\nexport function _(id: string): string;'],
  ["a decorator on an object's member", 'a.js', 'x = { @action go() {}, @tracked() b: 1 };'],
  ["a parameter's decorator", 'a.js', 'class A { constructor(@Inject(B) b) {} }'],
  ['signs in JSX text', 'a.jsx', 'x = <p>a > b }</p>;'],
  ['signs in TSX text', 'a.tsx', 'const x: Node = <p>a -> b</p>;'],
  ['Flow with no pragma', 'a.js', 'opaque type A = {| +b: ?string |}; f((c: any));'],
  ['a do expression', 'a.js', 'x = do { if (a) 1; else 2; };'],
  ['a throw expression', 'a.js', 'x = a || throw new Error();'],
  ['a pipeline', 'a.js', 'x = a |> f;'],
  ['a pipeline with a topic', 'a.js', 'x = a |> f(%);'],
  ['an assignment to an optional chain', 'a.js', 'a?.b = 1;'],
  ['an import inside a block', 'a.js', "if (a) { import b from 'b'; }"],
  ['a module with sloppy code', 'a.js', "import a from 'a'; x = 010; delete x; var package;"],
])('%s is read', (_, file, source) => expect(msgids(`${source}\n(0, _)('Quay')`, file)).toEqual(['Quay']));

test('a fault is reported at its own line, not at a decorator above it', () => {
  expect(read("x = { @action go() {} };\n\n_('a' 'b')").diagnostics).toMatchObject([
    { code: 'syntax', line: 3 },
  ]);
});

const PACKET = `G@\x11\x10\0B${'_("a") ('.padEnd(182, 'ÿ')}`;

test.each([
  [
    "Qt's translations",
    'de.ts',
    '<?xml version="1.0"?>\n<!DOCTYPE TS>\n<TS><source>Use _ only</source></TS>',
  ],
  ["old Qt's translations", 'de.ts', "<!DOCTYPE TS><TS><source>Don't _('a')</source></TS>"],
  ['a tileset', 'a.tsx', '<?xml version="1.0"?>\n<tileset name="_"/>'],
  ['a video', 'a.ts', Buffer.from(PACKET.repeat(3), 'latin1')],
  ["a camcorder's video", 'a.mts', Buffer.from(`\x05\xd2\xa1\x90${PACKET}`.repeat(3), 'latin1')],
])('%s: passed over', (_, file, source) =>
  expect(read(source, file)).toEqual({ messages: [], diagnostics: [] }),
);

test.each(["// G \0\n_('Quay')", "G('\0', _('Quay'))", "<TS>_('Quay')"])('%j is still a script', (source) =>
  expect(msgids(source, 'a.ts')).toEqual(['Quay']),
);
