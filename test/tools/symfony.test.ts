/** Symfony's Twig extension says which domain each message is looked up in, and `msgfmt` what a flag demands. */
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { read } from '../support/messages';
import { project } from '../support/project';

const domain = (name) => `{% trans_default_domain '${name}' %}`;
const say = (text) => `{{ '${text}'|trans }}`;
const block = (name, body) => `{% block ${name} %}${body}{% endblock %}`;
const embed = (body, head = '') => `{% embed 'card' ${head} %}${body}{% endembed %}`;

const TEMPLATES = [
  domain('x') + embed(block('body', say('a')), "with {title: 'b'|trans}") + say('c'),
  domain('x') + embed(domain('y') + block('body', say('a'))) + block('b', say('b')),
  `${say('a')}${block('b', say('b'))}{% block c 'c'|trans %}${domain('x')}{% trans %}d{% endtrans %}`,
  domain('x') + block('a', domain('y') + say('a') + block('b', say('b')) + say('c')) + say('d'),
  `{% macro m() %}${say('a')}{% endmacro %}${domain('x')}{{ _self.m() }}`,
  `${domain('x')}{{ t('a')|trans }}{{ t('b', {}, 'y')|trans }}{{ t('c', domain='z')|trans }}`,
];

test('each message has the domain that Symfony looks in', () => {
  const lookedUp = execFileSync('php', ['test/tools/render-symfony.php'], {
    input: JSON.stringify(TEMPLATES),
  });
  const ours = TEMPLATES.map((source) =>
    read(source, 'a.twig').messages.map(({ domain = 'messages', msgid }) => `${domain}:${msgid}`),
  );
  expect(ours).toEqual(JSON.parse(lookedUp));
});

test('msgfmt accepts right translations of %name%, and still checks %s', () => {
  const { run, spawn, write } = project({
    'a.twig': "{{ '%count% boats'|trans }}{{ _('%done% of %sum% boats') }}{{ _('%s oars') }}",
  });
  const template = run('potsmith', ['xgettext', '-o', '-', 'a.twig']).stdout.replace('CHARSET', 'UTF-8');
  const check = (oars) => {
    const translations = ['""', '"%count% Schiffe"', '"von %sum% Schiffen %done%"', oars];
    write({ 'de.po': template.replaceAll('msgstr ""', () => `msgstr ${translations.shift()}`) });
    return spawn('msgfmt', ['--check-format', '-o', 'de.mo', 'de.po']).status;
  };
  expect([check('"%s Ruder"'), check('"%d Ruder"')]).toEqual([0, 1]);
});
