import { tablesFor } from '../../support/tables';

const { finds, describes, warnsOf, rejects } = tablesFor('a.blade.php');

finds([
  ['each kind of echo', "_('no') {{ _('a') }} {!! _('b') !!} {{{ _('c') }}}", ['a', 'b', 'c']],
  ['directives, known or not', "@if (_('a') == ')') @endif @badge([_('b')]) @php(_('c'))", ['a', 'b', 'c']],
  ["PHP's blocks and tags", "@php _('a'); // {{ @endphp <?= _('b') ?>", ['a', 'b']],
  ['nothing in a comment', "{{-- {{ _('no') }} @php _('no') @endphp --}}{{ _('a') }}", ['a']],
  ['code around a comment', "@include('b', [{{-- it's --}} _('a')])", ['a']],
  ['code in an HTML comment', "<!-- {{ _('a') }} -->", ['a']],
  ['nothing that is escaped', "@{{ _('no') }} @{!! _('no') !!} @@if(_('no')) me@if(_('no'))", []],
  ["only PHP's tags in a verbatim block", "@verbatim {{ _('no') }} <?= _('a') ?> @endverbatim", ['a']],
  [
    "a component's attributes",
    `<x-card :a="_('a')" b="{{ _('b') }}" c="_('no')" :$d @class([_('c')]) :e='_("d")' />`,
    ['a', 'b', 'c', 'd'],
  ],
  ["a slot's and Livewire's", `<x-slot:top :a="_('a')"></x-slot><livewire:tide :b="_('b')" />`, ['a', 'b']],
  ['echoes in prose that looks like a directive', "Ask @crew (it's {{ _('a') }})", ['a']],
  ['echoes after CSS', "<style>@media (min-width: 1px) { p { top: 0 } }</style>{{ _('a') }}", ['a']],
  ['no @lang by default', "@lang('no') @choice('no', 2)", []],
  ['a directive as a keyword', "@lang('a')", ['a'], { keyword: ['lang'] }],
  ['constants and renames', "@php use function _ as t; const A = 'a'; @endphp {{ t(A) }}", ['a']],
  ['a script', "<script>f(@json(_('a')), @if ($x) __('b') @else __('c') @endif)</script>", ['a', 'b', 'c']],
]);

describes([
  [
    'lines, notes and flags',
    "{{-- TRANSLATORS: one --}}\n{{ _('%s') }}\n@php\n// TRANSLATORS: two\n_('b');\n@endphp",
    [
      { line: 2, notes: ['TRANSLATORS: one'], flags: ['php-format'] },
      { line: 5, notes: ['TRANSLATORS: two'] },
    ],
  ],
]);

warnsOf([
  ['a built message', '\n{{ _("Seat $n") }}', 2],
  ['an unclosed echo', "\n{{ _('a')", 2],
  ["Alpine's attribute", `\n<p :title="_('a')">`, 2],
  ['a script in a string', `\n{!! "<script>__('a')</script>" !!}`, 2],
]);

rejects([
  ['an unclosed string', "\n{{ _('a) }}", 2, 'never closed'],
  ['an unclosed directive with a call', "\n@if (_('a')", 2, 'never closed'],
]);
