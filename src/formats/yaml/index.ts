import { nestedFormat } from '../nested/format';
import type { Syntax } from '../nested/syntax';
import { yamlEditor } from './edit';
import { parseYaml, type YamlSite } from './parse';
import { holdsScalar } from './scalars';
import { writeYaml } from './write';

const YAML: Syntax<YamlSite> = {
  name: 'YAML',
  parse: parseYaml,
  holds: holdsScalar,
  write: writeYaml,
  editor: yamlEditor,
};

export const rails = nestedFormat(
  { ...YAML, parse: (text, warn) => parseYaml(text, warn, true) },
  { isRooted: true },
);
export const yaml = nestedFormat(YAML, {});
