"""Renders the templates on standard input with Django or Jinja, and prints the keys that each looks up."""
import json
import sys

keys = []


def look_up(context, msgid, plural=None):
    keys.append([context, str(msgid), plural])
    return ''


def django_renderer():
    import django
    from django.conf import settings
    from django.template import Context, Engine
    from django.utils import translation

    settings.configure(USE_I18N=True)
    django.setup()
    translation._trans.gettext = lambda msgid: look_up(None, msgid)
    translation._trans.pgettext = look_up
    translation._trans.ngettext = lambda msgid, plural, n: look_up(None, msgid, plural)
    translation._trans.npgettext = lambda context, msgid, plural, n: look_up(context, msgid, plural)
    engine = Engine(builtins=['django.templatetags.i18n'])
    return lambda source: engine.from_string(source).render(Context({'n': 2, 'port': 'Cork'}))


def jinja_renderer(flags):
    import jinja2

    settings = {name: name in flags for name in ('trim_blocks', 'lstrip_blocks')}
    environment = jinja2.Environment(extensions=['jinja2.ext.i18n'], **settings)
    environment.policies['ext.i18n.trimmed'] = 'trimmed' in flags
    environment.install_gettext_callables(
        gettext=lambda msgid: look_up(None, msgid),
        ngettext=lambda msgid, plural, n: look_up(None, msgid, plural),
        pgettext=look_up,
        npgettext=lambda context, msgid, plural, n: look_up(context, msgid, plural),
        newstyle='newstyle' in flags,
    )
    return lambda source: environment.from_string(source).render(n=2, port='Cork')


flags = sys.argv[1:]
render = django_renderer() if 'django' in flags else jinja_renderer(flags)
results = []
for source in json.load(sys.stdin):
    keys.clear()
    render(source)
    results.append(list(keys))
json.dump(results, sys.stdout)
