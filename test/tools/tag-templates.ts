/** Generated templates in which every call runs, so that rendering shows all of their keys. */
import fc from 'fast-check';
import { mix } from '../parsers/ruby/programs';

const pick = fc.constantFrom;
const drawn = (content) => (typeof content === 'string' ? pick(content) : content);
const some = (piece, maxLength = 4) => fc.array(piece, { maxLength }).map((pieces) => pieces.join(''));
const page = (part) => fc.array(part, { minLength: 1, maxLength: 5 }).map((parts) => parts.join('\n'));

const WORDS = ['Tide', ' ', '  ', 'é', '%', '50% off', '%%', '<b>', '\u00a0', '|', ' context ', '(a)'];
const prose = some(pick(...WORDS, '\n', ' \n\t ', "it's", '"', '\\n', '\f', '\ufeff', '\x85'));
const text = fc.oneof(prose, pick('_("text")', '}}', '{ %', '#}'));
const quoted = (...more) =>
  fc.oneof(
    mix`"a${some(pick(...WORDS, '\\"', "'", "\\'", '\\\\', ...more))}"`,
    mix`'a${some(pick(...WORDS, '\\"', '"', "\\'", '\\\\', ...more))}'`,
  );
const body = (piece) => mix`${some(piece)}a${some(piece)}`;

function django() {
  const string = quoted('\\n', '\\\\\\\\');
  const words = body(fc.oneof(prose, pick('{{ port }}', '{{port}}', '{{ port.title }}', '{{ port\n}}')));
  const options = (...more) =>
    fc
      .shuffledSubarray([' trimmed', ' context "sea %"', ' asvar trimmed'], {})
      .chain((chosen) =>
        fc.shuffledSubarray([...chosen, ...more], { minLength: chosen.length + more.length }),
      )
      .map((chosen) => chosen.join(''));
  const bindings = pick('', ' with a=port|upper b="x y"', ' with context as c and port as trimmed');
  return page(
    fc.oneof(
      text,
      mix`{%${pick('', ' ')}${pick('trans', 'translate')} ${string}${pick('', '|upper', '|cut:" "')}${pick('', ' context "sea"', " context ''", ' as context', " context 'a\\'b' as x")} %}`,
      mix`{{ _(${string})${pick('', '|upper', ' | upper')} }}`,
      mix`{{ nothing|default:_(${string})|upper }}`,
      mix`{% with a=_(${string}) %}{{ a }}{% endwith %}`,
      mix`{% if _(${string}) == "_" %}{% endif %}`,
      mix`{% blocktrans${options()}${bindings} %}${words}{% endblocktrans %}`,
      mix`{% blocktranslate${options(' count k=n')} %}${words}{% plural %}${words}{% endblocktranslate %}`,
      mix`{# {% trans ${string} %} #}`,
      mix`{#\n{% trans ${string} %} #}`,
      mix`{% comment "why" %}${text} {% trans ${string} %}{% endcomment %}`,
      mix`{% verbatim v %}{% endverbatim %}{% trans ${string} %}{% endverbatim v %}`,
    ),
  );
}

function jinja() {
  const string = quoted(
    '\\n',
    '\\x41',
    '\\u00e9',
    '\\101',
    '\\q',
    '\\é',
    '\n',
    '\\\n',
    '}}',
    '%}',
    '\\N{ANCHOR}',
  );
  const [mark, dash] = [pick('', '', '-', '+'), pick('', '', '-')];
  const tag = (content) => mix`{%${mark} ${drawn(content)} ${mark}%}`;
  const words = body(
    fc.oneof(
      prose,
      prose,
      mix`{{${mark} port ${dash}}}`,
      mix`{#${mark}${pick('', ' c ')}${mark}#}`,
      mix`{%${mark} raw ${dash}%}${prose} {{ b }}${prose}${tag('endraw')}`,
    ),
  );
  const head = mix`trans${pick('', ' "sea %"')}${pick('', ' trimmed', ' notrimmed')}`;
  const value = fc.oneof(string, mix`${string}${pick(' ', ' ~ ', ' + ')}${string}`);
  const call = fc.oneof(
    mix`_(${value})`,
    mix`ngettext(${value}, ${value}, 1e1)`,
    mix`pgettext("c", ${value})`,
  );
  return page(
    fc.oneof(
      text,
      mix`{{${mark} ${call}${pick('', '|upper', '[1:]')} ${dash}}}`,
      mix`{{ {'a': {'b': ${call}}} }}`,
      tag(mix`set x = [${call}, n is divisibleby 2]`),
      mix`${tag(mix`${head}${pick('', ' a=n', ' a=n, trimmed', ' trimmed=n')}`)}${words}${tag('endtrans')}`,
      mix`${tag(mix`${head} a=${call}, k=n`)}${words}${tag(pick('pluralize', 'pluralize k'))}${words}${tag('endtrans')}`,
      mix`{# {{ ${call} }} #}`,
      mix`{% raw %}{% trans %}{{ ${call} }}{% endraw %}`,
    ),
  );
}

function twig() {
  const string = quoted(
    '\\n',
    '\\x41',
    '\\xC3\\xA9',
    '\\101',
    '\\q',
    '\\a',
    '\n',
    '}}',
    '%}',
    '# ',
    '\\#{x}',
  );
  const mark = pick('', '', '-', '~');
  const tag = (content) => mix`{%${mark} ${drawn(content)} ${mark}%}`;
  const plain = fc.oneof(prose, prose, mix`{#${mark}${pick('', ' c ')}${mark}#}${pick('', '\n')}`);
  const words = body(
    fc.oneof(
      plain,
      mix`{{${mark} port ${mark}}}`,
      mix`${tag('verbatim')}${prose} {{ b }}${prose}${tag('endverbatim')}`,
    ),
  );
  const call = fc.oneof(
    mix`_(${string})`,
    mix`_(${string} ~ ${string})`,
    mix`_("a#{${string}}b")`,
    mix`port ~ ${string}|trans`,
    mix`(${string} ~ ${string})|trans`,
    mix`ngettext(${string}, ${string}, ${pick('n b-and 3', 'port starts with "C"', 'n is not same as(1)', 'n <=> 1')})`,
  );
  const ending = fc.oneof(pick(''), mix`{% notes %}A note`, mix`${tag('context')}${body(plain)}`);
  return page(
    fc.oneof(
      text,
      mix`{{${mark} ${call}${pick('', '|upper')} ${mark}}}`,
      mix`{{ "x #{ {a: ${call}}.a }}} #{${call}}" }}`,
      tag(mix`set x = [1]|map(v => ${call})`),
      tag(mix`trans ${string}`),
      mix`${tag('trans')}${words}${ending}${tag('endtrans')}`,
      mix`${tag('trans')}${words}${tag('plural n')}{{ count|abs }}${words}${ending}${tag('endtrans')}`,
      mix`{# {{ ${call} }} #}`,
      mix`{% verbatim %}{% trans %}{{ ${call} }}{% endverbatim %}`,
    ),
  );
}

export const templates = { django: django(), jinja: jinja(), twig: twig() };
