import { embed } from '../embed';
import { inlineScripts } from '../inline-scripts';
import { mentions } from '../mentions';
import { readProgram } from '../php/program';
import { scriptStrings } from '../php/script-strings';
import { emptySyntax, type Parse } from '../syntax';
import { phpHeaders } from '../wordpress/headers';
import { programOf } from './program';
import { scan } from './scan';
import { templateTagOf } from './template-tags';

const UNCLOSED = {
  code: 'unread-block',
  message: 'this echo is never closed, so Blade prints it as text',
  remedy: 'close it or, if it is meant as text, put @ before it',
};

export const parseBlade: Parse = (source, query) => {
  const { pieces, text, unclosed } = scan(source, query);
  const found = { ...emptySyntax(), elements: phpHeaders(source, query) };
  if (unclosed !== undefined && mentions(source.slice(unclosed), query))
    found.warnings.push({ ...UNCLOSED, start: unclosed });
  for (const { kind, start, end, code } of pieces) {
    if (kind === 'comment')
      found.comments.push({ start, end, text: source.slice(code.start, code.end), block: false });
  }
  const program = programOf(pieces, source, text);
  embed(found, program.locate, () => readProgram(program.text, query).syntax);
  const templateTags = () => pieces.map((piece) => templateTagOf(source, piece));
  const scripts = inlineScripts({ source, openers: ['{{', '<?'], templateTags });
  return { ...found, embedded: [...scripts, ...scriptStrings(source, program.text, program.locate)] };
};
