import { embed } from '../embed';
import { inlineScripts } from '../inline-scripts';
import { readProgram } from '../php/program';
import { emptySyntax, type Parse } from '../syntax';
import { phpHeaders } from '../wordpress/headers';
import { holeOf } from './holes';
import { programOf } from './program';
import { scan } from './scan';

export const parseBlade: Parse = (source, query) => {
  const { pieces, text } = scan(source, query);
  const found = { ...emptySyntax(), elements: phpHeaders(source, query) };
  for (const { kind, start, end, code } of pieces) {
    if (kind === 'comment')
      found.comments.push({ start, end, text: source.slice(code.start, code.end), block: false });
  }
  const program = programOf(pieces, source, text);
  embed(found, program.locate, () => readProgram(program.text, query).syntax);
  const holes = () => pieces.map((piece) => holeOf(source, piece));
  return { ...found, guests: inlineScripts({ source, openers: ['{{', '<?'], holes }) };
};
