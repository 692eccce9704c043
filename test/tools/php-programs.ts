/** Generated PHP files and Blade templates, in which every call runs. */
import fc from 'fast-check';

/** Fills each substitution of a template literal from its generator. */
const made = (texts, ...substitutions) =>
  fc.tuple(...substitutions).map((parts) => String.raw({ raw: texts }, ...parts));
const several = (piece, maxLength = 5) =>
  fc.array(piece, { minLength: 1, maxLength }).map((all) => all.join(''));
const oneOf = fc.constantFrom;

const PLAIN = ['a', ' ', 'é', '🚢', '%s', '#', '//', '/*', ',', '_(z)', '\n', '$ ', '{ '];
const ESCAPES = String.raw`\\ \n \t \e \$a \101 \x41 \xc3\xa9 \q \u{1F6A2} \uz`.split(' ');
const body = (...more) => made`z${several(oneOf(...PLAIN, ...ESCAPES, ...more))}z`;

const heredoc = fc
  .tuple(oneOf('E', '"E"', "'E'"), body('"', "'", '\\"', '\nEnd', '?>', ')'), oneOf('', '  ', '\t'))
  .map(([label, text, indent]) => `<<<${label}\n${`${text}\nE`.replace(/^/gm, indent)}`);
const quoted = fc.oneof(made`'${body('"', "\\'", '$a', '?>', ')')}'`, made`"${body("'", '\\"', '?>', '(')}"`);
const gap = oneOf('', ' ', '\n', " /* _('no') ?> */ ", " // _('no')\n", ' # "\n');

/** With one condition at most, since both of its values are tried but not their combinations. */
function callsOf(string, gap) {
  const text = fc.oneof(string, made`${string}${gap}.${gap}(${string})`, oneOf('OWN', 'OWN . 1'));
  const message = fc.oneof(
    text,
    made`$x ? ${text} : ${text}`,
    made`match ($x) { true => ${text}, default => ${text} }`,
  );
  const name = oneOf(
    '_',
    'GetText',
    '\\gettext',
    'tr',
    '$l->gettext',
    '$l?->gettext',
    '\\Translator::gettext',
  );
  return fc.oneof(
    made`${name}${gap}(${gap}${message}${gap})`,
    made`${name}(message: ${message},)`,
    made`dgettext('sea',${gap}${message})`,
    made`ngettext(${text}, ${text}, strlen(_(${text})))`,
    made`ngettext(count: 2, plural: ${text},${gap}singular: ${text})`,
  );
}

const heading = (index) =>
  `<?php namespace Port${index}; use function gettext as tr; const OWN = 'own'; foreach ([true, false] as $x): ?>`;
const numbered = (bodies, count) =>
  fc.sample(bodies, count).map((text, index) => `${heading(index)}${text}\n<?php endforeach;`);

const call = callsOf(fc.oneof(quoted, heredoc), gap);
const statement = fc.oneof(
  made`echo ${call};${gap}`,
  made`$a = [${quoted} => ${call}, ${heredoc}];`,
  made`echo "_('no') {$l->gettext(${quoted})}";`,
  made`(#[Pure] fn () => ${call})();`,
  oneOf('$a = 8 / 2 << 1 <=> 3 ?: 0;', "$_ = 'strlen'; $_('no');"),
);
const phpPiece = fc.oneof(
  made`<?php ${several(statement, 3)}${oneOf('', "// it's ", "# _('no')")}?>`,
  made`<?= ${call} ?>`,
  oneOf("<p>_('no') it's", '\n', '/* "', '?>'),
);

export const phpFiles = (count) => numbered(several(phpPiece), count);

/** Blade finds the end of a directive without regard to strings, so these hold no lone bracket. */
const bladeString = made`'${several(oneOf('a', ' ', 'é', '%s', '#', '(b)', '\n', '\\\\', '} '))}z'`;
const bladeCall = callsOf(bladeString, oneOf('', ' ', '\n'));
const shown = (call) => [
  made`{{${oneOf(' ', '\n', ' {{-- " --}} ')}${call} }}`,
  made`{!! ${call} !!}`,
  made`{{{ ${call} }}}`,
  made` @if${oneOf('', ' ')}(${call}) it's @endif `,
  made` @foreach ([${call}] as $a) @endforeach `,
  made` @badge(${call}) `,
];
const bladePiece = fc.oneof(
  ...shown(bladeCall),
  made` @php ${statement} @endphp `,
  made`<?= ${bladeCall} ?>`,
  made`<x-card :a="${bladeCall}" b="_('no')" c="{{ ${bladeCall} }}" ::d="no" />`,
  made`<!-- {{ ${bladeCall} }} -->`,
  made`{{-- ${fc.oneof(...shown(oneOf("_('no')")))} --}}`,
  made` @verbatim {{ _('no') }} @if(_('no')) <?= ${bladeCall} ?> @endverbatim `,
  oneOf(
    "@{{ _('no') }}",
    "@{!! _('no') !!}",
    " @@if(_('no'))",
    "me@if(_('no'))",
    "<p>_('no') it's",
    ' @media (a: 1) ',
  ),
);

export const bladeTemplates = (count) => numbered(several(bladePiece), count);
