<?php
// Renders the templates on standard input with Symfony's extension, and prints the keys that each looks up.
require 'Twig/autoload.php';
require 'Symfony/Bridge/Twig/autoload.php';

$translator = new class implements Symfony\Contracts\Translation\TranslatorInterface {
    public $keys = [];
    public function getLocale(): string { return 'en'; }
    public function trans(string $id, array $parameters = [], ?string $domain = null, ?string $locale = null): string {
        $this->keys[] = ($domain ?? 'messages') . ":$id";
        return '';
    }
};
$twig = new Twig\Environment(new Twig\Loader\ArrayLoader(['card' => '{% block body %}{% endblock %}']));
$twig->addExtension(new Symfony\Bridge\Twig\Extension\TranslationExtension($translator));

$results = [];
foreach (json_decode(stream_get_contents(STDIN)) as $source) {
    $translator->keys = [];
    $twig->createTemplate($source)->render([]);
    $results[] = $translator->keys;
}
echo json_encode($results);
