import { tablesFor } from '../../support/tables';

const { finds, describes, warnsOf } = tablesFor('a.php');

finds([
  [
    'code in each kind of tag',
    "_('no') <?PHP _('a') ?> <?= _('b') ?> <? _('c') ?> <?} _('d')?>",
    ['a', 'b', 'c', 'd'],
  ],
  ['nothing in an XML declaration', `<?xml a="_('no')"?><?php _('a');`, ['a']],
  ['a line comment that a closing tag ends', "<?php // _('no') ?> _('no') <?php # _('no')\n_('a');", ['a']],
  ['a block comment that it does not end', "<?php /* ?> <?php _('no') */ _('a');", ['a']],
  ['code after an attribute', "<?php #[Pure] function f() { _('a'); }", ['a']],
  ['any letter case', "<?php GetText('a'); NGETTEXT('b', 'c', 2);", ['a', 'b']],
  ['methods', "<?php $l->_('a'); $l?->gettext('b'); L::_('c'); l()->_('d');", ['a', 'b', 'c', 'd']],
  ['namespaces', "<?php \\_('a'); Port\\gettext('b'); _\\other('no');", ['a', 'b']],
  ['a comment before the parentheses', "<?php _ /* b */\n('a');", ['a']],
  ['a call in a field', `<?php echo "{$l->_('a')} _('no')", <<<E\n{$l->_("b")}\nE;`, ['a', 'b']],
  ['one call in another', "<?php ngettext('a', 'b', count(_('c')));", ['a', 'c']],
  ['no declaration', "<?php function _($a = 'no') {} function &gettext($a) {}", []],
  ['no variable or longer name', "<?php $_('no'); é_('no'); my_('no'); _é('no');", []],
  ['no closure of the function', '<?php array_map(_(...), $a);', []],
  ['a renamed import', "<?php use function Port\\{f, gettext as tr}; TR('a'); $l->tr('no');", ['a']],
  [
    'a rename in its own namespace only',
    "<?php namespace A; use function _ as t; t('a'); namespace B; t('no');",
    ['a'],
  ],
  [
    'a dotted keyword',
    "<?php $this->l->t('a'); L::t('b'); $x->t('no');",
    ['a', 'b'],
    { keyword: ['this.l.t', 'L.t'] },
  ],
  [
    'a class only in its own spelling',
    "<?php new Label('a'); new T('no');",
    ['a'],
    { keyword: ['Label', 't'] },
  ],
  ['nothing after the compiler halts', "<?php _('a'); __HALT_COMPILER(); _('no') '", ['a']],
  ['code after a halt that is only text', "<?php // __halt_compiler();\n_('a');", ['a']],
  ['a script', "<script>gettext('a'); f(<?= json_encode(_('b')) ?>);</script>", ['a', 'b']],
  ['a handler', `<p onclick="alert(__('a'))">`, ['a']],
  [
    'the branches of a script',
    "<script>f(<?php if ($x): ?>__('a')<?php else: ?>__('b')<?php endif ?>)</script>",
    ['a', 'b'],
  ],
  [
    "PHP's calls in a printed script",
    `<?php echo '<script>f("' . _('a') . "{$l->_('b')}</script>", "<script>{$l->_('c')}";`,
    ['a', 'b', 'c'],
  ],
]);

describes([
  [
    'every role',
    "<?php dcngettext('d', 'a', 'b', 2, LC_ALL); pgettext('c', 'e');",
    [
      { domain: 'd', msgid: 'a', plural: 'b' },
      { context: 'c', msgid: 'e' },
    ],
  ],
  [
    'named arguments in any order',
    "<?php dngettext(count: 2, plural: 'b', domain: 'd', singular: 'a');",
    [{ domain: 'd', msgid: 'a', plural: 'b' }],
  ],
  [
    "the name's line, and notes in each kind of comment",
    "<?php\n// TRANSLATORS: one\n_(\n'a');\n# TRANSLATORS: two\n_('b');\n/**\n * TRANSLATORS: three\n */\n_('c');",
    [
      { line: 3, notes: ['TRANSLATORS: one'] },
      { line: 6, notes: ['TRANSLATORS: two'] },
      { line: 10, notes: ['TRANSLATORS: three'] },
    ],
  ],
  [
    'a note in a tag of its own',
    "<?php // TRANSLATORS: one ?>\n<p><?= _('a') ?>",
    [{ notes: ['TRANSLATORS: one'] }],
  ],
  [
    'format strings',
    `<?php _('%1$s %s'); _("%'*5.1F"); _('100% sure'); _('%y %s'); ?><script>_('%s')</script>`,
    [['php-format'], ['php-format'], [], [], ['javascript-format']].map((flags) => ({ flags })),
  ],
]);

warnsOf([
  ['a missing plural', "<?php\nngettext(singular: 'a', count: 2);", 2],
  ["a tag in a script's message", "<script>\ngettext('Seat <?= $n ?>')</script>", 2],
  ['a script in a string', `<?php\necho "<script>alert(__('a'))</script>";`, 2],
  ['a script in a heredoc', "<?php add(<<<JS\n\nwp.i18n.__('a');\nJS);", 3],
  ['a handler in a string', `<?php\necho '<p onclick="f(gettext(\\'a\\'))">';`, 2],
]);

const SYMFONY = '<?php use function Symfony\\Component\\Translation\\t;';

describes([
  [
    "Symfony's functions, in a file that imports from it",
    `${SYMFONY} t('a'); $x->trans('b', [], 'd'); new TranslatableMessage('c', domain: 'e');`,
    [{ msgid: 'a' }, { msgid: 'b', domain: 'd' }, { msgid: 'c', domain: 'e' }],
  ],
  ['none of their names elsewhere', "<?php t('a'); $x->trans('b');", []],
]);
