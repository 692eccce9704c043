<?php
// Prints what WordPress's own loader makes of the plug-in in the current folder. Only its URLs are made up.
[, $wordpress, $msgids] = $argv;
define('ABSPATH', "$wordpress/");
define('WPINC', 'wp-includes');
define('WP_LANG_DIR', '/nowhere');
foreach (['plugin', 'formatting', 'http', 'pomo/mo', 'class-wp-textdomain-registry', 'l10n'] as $part) {
    require "$wordpress/wp-includes/$part.php";
}
function site_url() { return 'https://example.com'; }
function content_url() { return site_url() . '/wp-content'; }
function plugins_url() { return content_url() . '/plugins'; }
function wp_scripts() {
    return (object) ['registered' => ['deck' => (object) ['src' => plugins_url() . '/pier/js/deck.min.js']]];
}
$wp_textdomain_registry = new WP_Textdomain_Registry();
add_filter('pre_determine_locale', fn () => 'pl_PL');
load_textdomain('pier', 'languages/pier-pl_PL.mo');

$lookUps = fn ($one, $many) => [
    ...array_map(fn ($msgid) => $one($msgid, null), json_decode($msgids)),
    ...array_map(fn ($msgid) => $one($msgid, 'verb'), ['Book', 'Open']),
    ...array_map($many, [1, 22, 5]),
];
// From 6.5 on, WordPress includes this file, and parts each text at its NULs.
$file = include 'languages/pier-pl_PL.l10n.php';
$rule = new Plural_Forms(rtrim(explode('plural=', $file['plural-forms'])[1], ';'));
echo json_encode([
    'mo' => $lookUps(
        fn ($msgid, $context) => $context ? _x($msgid, $context, 'pier') : __($msgid, 'pier'),
        fn ($n) => _n('An oar', 'Oars', $n, 'pier'),
    ),
    'php' => $lookUps(
        fn ($msgid, $context) => $file['messages'][$context ? "$context\4$msgid" : $msgid] ?? $msgid,
        fn ($n) => explode("\0", $file['messages']['An oar'])[$rule->get($n)],
    ),
    'script' => json_decode(load_script_textdomain('deck', 'pier', 'languages')),
]);
