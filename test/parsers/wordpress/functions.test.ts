import { expect, test } from 'vitest';
import { msgids, read } from '../../support/messages';

const WORDPRESS = { preset: 'wordpress' };
const escaping = (ending) => ['html', 'attr', 'xml'].map((to) => `esc_${to}${ending}`);

test.each(
  [
    [['__', '_e', '_', '_c', ...escaping('__'), ...escaping('_e')], "'a', 'd'", {}],
    [['_x', '_ex', ...escaping('_x')], "'a', 'c', 'd'", { context: 'c' }],
    [['_x'], "'a', '', 'd'", {}],
    [['_nx'], "'a', 'b', $n, '', 'd'", { plural: 'b' }],
    [['_n', '_nc', '__ngettext'], "'a', 'b', $n, 'd'", { plural: 'b' }],
    [['_n_noop', '__ngettext_noop'], "'a', 'b', 'd'", { plural: 'b' }],
    [['_nx'], "'a', 'b', $n, 'c', 'd'", { plural: 'b', context: 'c' }],
    [['_nx_noop'], "'a', 'b', 'c', 'd'", { plural: 'b', context: 'c' }],
    [['_x'], "domain: 'd', context: 'c', text: 'a'", { context: 'c' }],
    [['_n'], "number: 2, domain: 'd', plural: 'b', single: 'a'", { plural: 'b' }],
    [['_n_noop'], "plural: 'b', singular: 'a', domain: 'd'", { plural: 'b' }],
  ].flatMap(([names, args, roles]) => names.map((name) => [`${name}(${args})`, roles])),
)('%s', (call, roles) => {
  const expected = [{ msgid: 'a', domain: 'd', line: 1, notes: [], flags: [], ...roles }];
  expect(read(`<?php ${call};`, 'a.php', WORDPRESS).messages).toEqual(expected);
  expect(read(`{{ ${call} }}`, 'a.blade.php', WORDPRESS).messages).toEqual(expected);
});

test("scripts have only JavaScript's functions", () => {
  expect(msgids("<script>wp.i18n._x('a', 'c'); _e('no')</script>", 'a.php', WORDPRESS)).toEqual(['a']);
});

test('a domain from another file is warned of, and the message kept', () => {
  expect(read("<?php __('a', DOMAIN);", 'a.php', WORDPRESS)).toMatchObject({
    messages: [{ msgid: 'a' }],
    diagnostics: [{ code: 'dynamic-domain' }],
  });
});
