import type { GeneratedCode } from '../codegen/generated-code';
import { writeValue } from './attribute-value';
import type { Variant } from './lexer';
import type { Token } from './tokens';

/** Writes a start tag as Pug does under `doctype html`: all classes first, and no value where there is none. */
export function writeStartTag(
  html: GeneratedCode,
  name: string,
  parts: readonly Token[],
  variant: Variant,
): void {
  const isClass = (part: Token) => part.type === 'class' || part.name === 'class';
  const write = (part: Token) => {
    if (part.type === 'attribute') writeValue(html, part, variant);
    else html.write(String(part.val), part.start);
  };
  html.write(`<${name}`, parts[0]?.start);
  const classes = parts.filter(isClass);
  for (const [index, part] of classes.entries()) {
    html.write(index === 0 ? ' class="' : ' ');
    write(part);
  }
  if (classes.length > 0) html.write('"');
  for (const part of parts) {
    if (isClass(part) || !/^(?:id|attribute)$/.test(part.type) || part.val === 'false') continue;
    html.write(` ${part.name ?? 'id'}`, part.start);
    if (part.val === true || part.val === 'true') continue;
    html.write('="');
    write(part);
    html.write('"');
  }
  html.write('>', Math.max(parts[0]?.start ?? 0, parts.at(-1)?.start ?? 0) + 1);
}
