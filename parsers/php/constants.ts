import { ConstantValues } from '../constant-values';
import { countBefore } from '../line-index';
import { matchEnd } from '../ruby/characters';
import { type Class, type Declarations, declarationsOf, qualified } from './declarations';
import { type Constants, evaluate } from './expressions';
import { type Namespace, namespaceAt } from './namespaces';
import { isOperator, type Tokens, unqualified, type Word } from './tokens';

/** What may follow a name where `const` or `define` declares it. */
const AFTER_DECLARED = /\s*(?:=(?![=>])|[/#'"])/y;
/** Each search passes over the whole text, so after this many it is cheaper to read the declarations. */
const MAX_SEARCHES = 16;

/** Follows `NAME` and `Class::NAME`. The whole file is read only once one is met that it may declare. */
export function constantsOf(source: string, namespaces: () => readonly Namespace[]): Constants {
  let declarations: Declarations | undefined;
  let values: ConstantValues<Tokens> | undefined;
  let searches = 0;
  const constants: Constants = (tokens) => {
    const [first, access, member] = tokens;
    const isMember = tokens.length === 3 && isOperator(access, '::') && member?.kind === 'name';
    if (first?.kind !== 'name' || !(isMember || tokens.length === 1)) return undefined;
    if (!declarations && ++searches <= MAX_SEARCHES && !mayDeclare(source, isMember ? member : first))
      return undefined;
    declarations ??= declarationsOf(namespaces());
    values ??= new ConstantValues((definition) => evaluate(definition, constants));
    const namespace = namespaceAt(namespaces(), first.start);
    const definition = isMember
      ? classNamed(first, namespace, declarations)?.constants.get(member.text)
      : constantNamed(first.text, namespace, declarations);
    return definition ? values.at(definition, first.start) : undefined;
  };
  return constants;
}

function mayDeclare(source: string, { text }: Word): boolean {
  const name = unqualified(text) || text;
  for (let at = source.indexOf(name); at !== -1; at = source.indexOf(name, at + name.length)) {
    if (matchEnd(AFTER_DECLARED, source, at + name.length) !== -1) return true;
  }
  return false;
}

/** A bare name that its namespace lacks falls back on the global one. */
function constantNamed(name: string, namespace: Namespace, { constants }: Declarations) {
  if (namespace.importedConstants.has(name)) return undefined;
  const full = resolved(name, namespace);
  return constants.get(constants.has(full) || name.includes('\\') ? full : name);
}

function classNamed({ text, start }: Word, namespace: Namespace, declarations: Declarations) {
  const name = text.toLowerCase();
  if (name !== 'self' && name !== 'static') return declarations.classesByName.get(resolved(name, namespace));
  const own = classAt(declarations.classes, start);
  // A subclass may give `static::NAME` another value.
  return name === 'self' || own?.isFinal ? own : undefined;
}

function classAt(classes: readonly Class[], index: number): Class | undefined {
  let found = classes[countBefore(classes, ({ start }) => start < index) - 1];
  while (found && found.end <= index) found = found.outer;
  return found;
}

/** The namespace's part of a name ignores case. */
function resolved(name: string, namespace: Namespace): string {
  const last = unqualified(name);
  const path = name.slice(0, -last.length).toLowerCase();
  if (path.startsWith('\\')) return path.slice(1) + last;
  return qualified(namespace.name, path.replace(/^namespace\\/, '') + last);
}
