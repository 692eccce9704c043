<?php
// Renders the templates on standard input, and prints the keys that each looks up.
require 'Twig/autoload.php';
require 'PhpMyAdmin/Twig/Extensions/autoload.php';

use PhpMyAdmin\Twig\Extensions\I18nExtension;
use PhpMyAdmin\Twig\Extensions\Node\TransNode;

$keys = [];
function _pgettext($context, $msgid, $plural = null) { $GLOBALS['keys'][] = [$context, $msgid, $plural]; return ''; }
function _gettext($msgid) { return _pgettext(null, $msgid); }
function _ngettext($msgid, $plural) { return _pgettext(null, $msgid, $plural); }
function _npgettext($context, $msgid, $plural) { return _pgettext($context, $msgid, $plural); }

// With this, a block calls the functions above and not PHP's own.
TransNode::$enableMoTranslator = true;
$twig = new Twig\Environment(new Twig\Loader\ArrayLoader());
$twig->addExtension(new class extends I18nExtension {
    public function getFilters() { return [new Twig\TwigFilter('trans', '_gettext')]; }
});
$twig->addFunction(new Twig\TwigFunction('_', '_gettext'));
$twig->addFunction(new Twig\TwigFunction('ngettext', '_ngettext'));

$results = [];
foreach (json_decode(stream_get_contents(STDIN)) as $source) {
    $keys = [];
    $twig->createTemplate($source)->render(['n' => 2, 'port' => 'Cork']);
    $results[] = $keys;
}
echo json_encode($results);
