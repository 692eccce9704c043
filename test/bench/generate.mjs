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
  php: (say) =>
    `<?php\n${times(8, (n) => `/** Keeps the short ones. */\nfunction step${n}(array $items, $limit = ${n}) {\n  $kept = array_filter($items, fn($item) => $item->size / 2 < $limit);\n  return ['kept' => $kept, 'label' => ${say('t')}, 'id' => "step-{$limit}"];\n}`)}`,
  py: (say) =>
    times(
      8,
      (n) =>
        `def step${n}(items, limit=${n}):\n    # Keeps the short ones.\n    return [item for item in items if item.size / 2 < limit], ${say('_')}\n`,
    ),
  html: (say) =>
    times(
      8,
      (n) =>
        `{% if items.${n} %}<li class="row">{{ ${say('_')} }} {{ items.${n}.name|title }}</li>{% endif %}`,
    ),
};
const MIX = ['js', 'js', 'js', 'vue', 'vue', 'rb', 'rb', 'rb', 'rb', 'erb', 'haml'];

/** The same numbers and sentences every time. */
function dice() {
  let state = 1848;
  const below = (limit) => {
    state = (state * 48271) % 0x7fffffff;
    return state % limit;
  };
  const sentence = (length = 2 + below(4) ** 2) =>
    Array.from({ length }, () => WORDS[below(WORDS.length)]).join(' ');
  return { below, sentence };
}

/** A template, and a translation in which that share of the messages was made for an older wording. */
export function generateCatalog(count, changed) {
  const { below, sentence } = dice();
  const texts = new Set();
  while (texts.size < count) texts.add(sentence(3 + below(8)));
  const header = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n';
  const file = (entryOf) => [header, ...[...texts].map(entryOf)].join('\n');
  return {
    pot: file((text) => `msgid "${text}"\nmsgstr ""\n`),
    po: file((text) => `msgid "${text}${below(100) < changed * 100 ? ' (old)' : ''}"\nmsgstr "» ${text}"\n`),
  };
}

/** Writes twelve Rails locale files. */
export function generateLocales(root, keyCount) {
  const { sentence } = dice();
  mkdirSync(root, { recursive: true });
  for (const locale of 'en da de es fi hu it nb nl pt sv tr'.split(' ')) {
    const groups = times(
      keyCount / 10,
      (group) => `  group${group}:\n${times(10, (key) => `    key${key}: ${sentence()}`)}`,
    );
    writeFileSync(join(root, `${locale}.yml`), `${locale}:\n${groups}\n`);
  }
  return root;
}

/** Writes a project, in Rails and Vue unless `mix` says otherwise. A quarter of its files have messages. */
export function generateTree(root, fileCount = 6000, mix = MIX) {
  const { below, sentence } = dice();
  for (let index = 0; index < fileCount; index++) {
    const extension = mix[index % mix.length];
    const say = (keyword) => (index % 8 < 2 ? `${keyword}('${sentence()}')` : `'${sentence()}'`);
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
