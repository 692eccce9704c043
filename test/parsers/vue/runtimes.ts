import { createRequire } from 'node:module';
import { vi } from 'vitest';

// Node's own loader, so that each library gets the same Vue as we do.
const require = createRequire(import.meta.url);
const Vue2 = require('vue2/dist/vue.common.prod.js');
const Vue3 = require('vue');
const { createGettext } = require('vue3-gettext');

const oldCatalogs = { fr: {} };
Vue2.use(require('vue-gettext').default, { defaultLanguage: 'fr', translations: oldCatalogs });

const MOUNTS = {
  async 'vue-gettext'(template, catalog) {
    oldCatalogs.fr = catalog;
    const component = new Vue2({ template }).$mount();
    const text = component.$el.textContent;
    component.$destroy();
    return text;
  },
  async 'vue3-gettext'(template, catalog) {
    const root = document.createElement('div');
    // A build for production has no comments.
    const app = Vue3.createApp({ render: Vue3.compile(template, { comments: false }) });
    app.use(createGettext({ defaultLanguage: 'fr', translations: { fr: catalog } })).mount(root);
    await Vue3.nextTick();
    const text = root.textContent;
    app.unmount();
    return text;
  },
};

/** Mounts a template under a real runtime: the text that it shows, and the keys that the catalog lacks. */
export async function mounted(runtime, template, catalog = { Other: 'Autre' }) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  try {
    const text = await MOUNTS[runtime](template, catalog);
    const missed = warn.mock.calls.flatMap(
      ([line]) => /^Untranslated fr key found: (.+)/s.exec(line)?.[1] ?? [],
    );
    return { text, missed: [...new Set(missed)] };
  } finally {
    warn.mockRestore();
  }
}
