<?php
// Runs each source of a JSON list from standard input, and prints the keys that each looks up.
// With the argument `blade`, Laravel compiles them first.

use Illuminate\Container\Container;

function lookUp(?string $domain, string $msgid, ?string $plural): string
{
    $GLOBALS['keys'][] = [$domain, $msgid, $plural];
    return $msgid;
}

function _($message) { return lookUp(null, $message, null); }
function gettext($message) { return lookUp(null, $message, null); }
function dgettext($domain, $message) { return lookUp($domain, $message, null); }
function ngettext($singular, $plural, $count) { return lookUp(null, $singular, $plural); }

class Translator
{
    public static function gettext($message) { return gettext($message); }
}

/** Stands for Laravel's components and view factory, which the compiled code calls. */
class Anything
{
    public function __call($name, $arguments) { return $this; }
    public static function __callStatic($name, $arguments) { return new self(); }
    public function __toString() { return ''; }
}

function bladeCompiler(): Closure
{
    require 'Illuminate/View/autoload.php';
    Container::getInstance()->instance(Illuminate\Contracts\View\Factory::class, new Anything());
    $blade = new Illuminate\View\Compilers\BladeCompiler(new Illuminate\Filesystem\Filesystem(), sys_get_temp_dir());
    // Blade knows a component's class by its namespace.
    class_alias(Anything::class, 'Port\Card');
    $blade->component('Port\Card', 'card');
    $blade->directive('badge', fn ($code) => "<?php echo $code; ?>");
    return fn ($source) => $blade->compileString($source);
}

function keysOf(string $program): array
{
    $GLOBALS['keys'] = [];
    [$l, $__env] = [new Translator(), new Anything()];
    ob_start();
    eval("?>$program");
    ob_end_clean();
    return $GLOBALS['keys'];
}

$compile = ($argv[1] ?? '') === 'blade' ? bladeCompiler() : fn ($source) => $source;
$sources = json_decode(stream_get_contents(STDIN));
echo json_encode(array_map(fn ($source) => keysOf($compile($source)), $sources), JSON_THROW_ON_ERROR);
