import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const WORDS =
  'anchor berth cargo deck ferry galley harbour island jetty keel lantern mast oar pier rope sail tide wharf'.split(
    ' ',
  );

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('\n');

/** Each language's file, around lines that may call a keyword. `say` quotes a message or a plain string. */
const SHAPES = {
  js: (say) =>
    times(
      8,
      (n) =>
        `export function step${n}(items, { limit = ${n} }) {\n  // Keeps the short ones.\n  const kept = items.filter((item) => item.size / 2 < limit && /^\\w+$/.test(item.name));\n  return { kept, label: ${say('__')} };\n}`,
    ),
  vue: (say) =>
    `<script>\nexport default { i18n: { title: ${say('s__')} }, props: ['items'] };\n</script>\n<template>\n<ul>\n${times(8, (n) => `  <li v-if="items[${n}]" class="row" :title="${say('__')}" @click="pick(${n})">{{ items[${n}].name }}</li>`)}\n</ul>\n</template>`,
  rb: (say) =>
    `class Crossing\n${times(8, (n) => `  # Keeps the short ones.\n  def step${n}(items, limit: ${n})\n    kept = items.select { |item| item.size / 2 < limit && item.name =~ /\\A\\w+\\z/ }\n    { kept: kept, label: ${say('_')}, id: "step-#{limit}" }\n  end`)}\nend`,
  erb: (say) =>
    times(
      8,
      (n) =>
        `<% if items[${n}] %>\n  <li class="row"><%= link_to ${say('_')}, item_path(${n}) %></li>\n<% end %>`,
    ),
  haml: (say) =>
    times(
      8,
      (n) => `- if items[${n}]\n  %li.row{ data: { id: ${n} } }= link_to ${say('_')}, item_path(${n})`,
    ),
};
const MIX = ['js', 'js', 'js', 'vue', 'vue', 'rb', 'rb', 'rb', 'rb', 'erb', 'haml'];

/** Writes a Rails and Vue project, the same every time. A quarter of its files have messages. */
export function generateTree(root, fileCount = 6000) {
  let state = 1848;
  const below = (limit) => {
    state = (state * 48271) % 0x7fffffff;
    return state % limit;
  };
  const sentence = () =>
    Array.from({ length: 2 + below(4) ** 2 }, () => WORDS[below(WORDS.length)]).join(' ');
  for (let index = 0; index < fileCount; index++) {
    const extension = MIX[index % MIX.length];
    const say = (keyword) => (index % 4 === 0 ? `${keyword}('${sentence()}')` : `'${sentence()}'`);
    const path = join(
      root,
      'app',
      WORDS[below(WORDS.length)],
      WORDS[below(WORDS.length)],
      `file${index}.${extension}`,
    );
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${SHAPES[extension](say)}\n`);
  }
  return root;
}
