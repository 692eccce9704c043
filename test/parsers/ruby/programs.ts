/** Random Ruby programs, dense in all that makes code hard to tell from text. */
import fc from 'fast-check';

export const NAMES = ['_', 'n_', 'p_'];

const pick = fc.constantFrom;
const run = (piece, maxLength, glue = '') =>
  fc.array(piece, { maxLength }).map((pieces) => pieces.join(glue));

/** A template tag that draws each of its substitutions. */
export const mix = (fixed, ...substitutions) =>
  fc.tuple(...substitutions).map((drawn) => String.raw({ raw: fixed }, ...drawn));

const PLAIN = [
  'tide',
  ' ',
  'é',
  '⚓',
  '𝄞',
  '# ',
  '%',
  '/',
  '?',
  ':',
  '<<A',
  '=begin',
  '_(1)',
  '[a]',
  '{b}',
  '<c>',
];
const ESCAPES = String.raw`\n \t \s \e \0 \\ \' \" \) \# \#{a} \q \101 \x41 \u00e9 \u{1F30A} \cA \C-b \xC3\xA9`;
const piece = pick(...PLAIN, ...ESCAPES.split(' '), '\\\n', '\n', '\\ ');
const DELIMITERS = ['()', '[]', '{}', '<>', '||', '!!', '~~', "''", '""'];

/** Statements in which a quote, slash or hash opens nothing, or only seems to close something. */
const DECOYS = [
  "depth = 4; depth /2; _('Divided'); depth /2",
  "depth = 4; depth %(2); depth <<2; depth ?'a':'b'",
  "sound /'/",
  "sound %(')",
  "sound ?'",
  'sound ?"',
  'sound(?#, ?/, ?(, ?\\\\, ?\\C-a)',
  'sound $\', $", $/, $`',
  'sound :/, :%, :<<, :`, :[], :a?',
  `sound :"it's", :'"', %s(')`,
  "sound(a: /'/, 'b': ?', \"c\": %(\"))",
  "log.size / 2 + log[0] / 2 + (1) / 2 + @a / 2 + 1.5 / 2 # '",
  "log.empty? ? 'a' : 'b'",
  "log.match? /'/",
  "log /= 2; log %= 2; log <<= 2 # '",
  "log.class / 2 # '",
  "if /'/ then /\"/ else %(') end",
  "log.each { |_, _b| /'/ }",
  'def /(other) = 1',
  'def `(command) = 1',
  "def quote() /'/ end",
  'def self._(text) = text',
  'alias :over :/',
  'class <<self; end',
  "`echo '`; %x(\"); %r{'{2}}x; %i[it's]",
  "# it's _('a comment')",
  "\n=begin it's\n_('a document')\n=end\n",
];

const grammar = fc.letrec((tie) => {
  const nested = { maxDepth: 3, depthIdentifier: 'ruby' };
  const text = run(piece, 4);
  const interpolation = fc.oneof(mix`#{${tie('expression')}}`, pick('#@a ', "#$' "));
  const richText = run(
    fc.oneof(nested, { arbitrary: piece, weight: 5 }, { arbitrary: interpolation, weight: 1 }),
    4,
  );
  const percent = (letter, body) =>
    fc.tuple(pick(...DELIMITERS), body).map(([[open, close], inner]) => `%${letter}${open}${inner}${close}`);
  const quoted = fc.oneof(mix`'${text}'`, mix`"${richText}"`);
  const expression = tie('expression');
  const space = pick('', ' ', '\n  ', " # it's\n");

  const heredoc = (terminator) =>
    fc.record({
      opener: fc
        .tuple(pick('', '-', '~', '~'), pick('', '"', "'"))
        .map(([mark, q]) => `<<${mark}${q}${terminator}${q}`),
      body: mix`${run(mix`${pick('', '  ', '    ', '\t')}${richText}.\n`, 3)}${fc.constant(terminator)}`,
    });

  return {
    string: fc.oneof(
      quoted,
      mix`${quoted}${pick(' ', ' \\\n  ')}${quoted}`,
      percent('q', text),
      percent('Q', richText),
      percent('', richText),
      pick('?a', '?\\n', "?'"),
    ),
    call: fc.oneof(
      mix`${pick('', '', 'GetText.', 'view&.', 'A::B.')}_(${space}${expression}${space})`,
      mix`n_(${expression},${space}${expression}, 2)`,
      mix`n_([${expression},${space}${expression}], 2)`,
      mix`p_(${expression}, ${expression}${pick('', ',', ', a: 1', ", 'a' => 1", ', &block')})`,
      mix`(_ ${quoted})`,
    ),
    expression: fc.oneof(
      nested,
      pick("'Ahoy'", 'name', '@a', 'nil', '1', ':b', "log['k']", 'A::B', 'log.empty?'),
      tie('string'),
      tie('string'),
      tie('call'),
      mix`${tie('string')} +${space}${tie('string')}`,
      mix`${quoted}${pick('.freeze', '.chomp', '.upcase', ' % 2', '\n  .freeze')}`,
      mix`(${expression})`,
      mix`(${pick('wet', 'wet?', 'a == 1', "a == 'b'")} ? ${expression} :${pick(' ', '\n')}${expression})`,
      mix`(${expression} || ${expression})`,
      mix`${pick('', "'Wet ' + ")}if wet then ${expression} else ${expression} end`,
      mix`(case a\nwhen 1, 'b' then ${expression}\nelse\n${expression}\nend)`,
      mix`sound(${fc.oneof(percent('w', text), percent('W', richText), mix`{ a: ${expression} }`)})`,
      mix`sound(/'${run(pick('"', '\\/', '#', '[)]'), 3)}${fc.oneof(nested, pick(''), interpolation)}/)`,
    ),
    heredocs: fc
      .tuple(heredoc('ONE'), heredoc('TWO'), pick('', " # it's", " + _('Same line')", '.freeze'))
      .map(([one, two, rest]) => `n_(${one.opener}, ${two.opener}, 2)${rest}\n${one.body}\n${two.body}`),
  };
});

const statement = fc.oneof(
  grammar.call,
  grammar.call,
  grammar.heredocs,
  mix`label = ${grammar.expression}`,
  mix`p_ ${grammar.string}, (${grammar.expression})${pick('', ' if wet', ' do end', ' and 1')}`,
  pick(...DECOYS),
  pick(...DECOYS),
);

export const programs = mix`${run(statement, 6, '\n')}\n${pick('', '', "__END__\n_('it's data')\n")}`;
