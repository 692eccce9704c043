/** What looks like a message, but is none to Lingui. */
import type { SyntaxWarning } from '../../syntax';

export type Warning = Omit<SyntaxWarning, 'start'>;

const warning = (code: string, message: string, remedy: string): Warning => ({ code, message, remedy });

const IMPORT = 'import the macro by name from @lingui/core/macro or @lingui/react/macro, in this file';

export const WARNINGS = {
  misloaded: warning(
    'unread-macro',
    'only a named import makes a macro of Lingui, so these give no messages',
    IMPORT,
  ),
  notImported: warning(
    'unread-macro',
    "this is not one of Lingui's macros here, so the message is not extracted",
    `${IMPORT}; the t of useLingui is one only in the function that calls the macro useLingui`,
  ),
  inTemplate: warning(
    'unread-macro',
    'Lingui does not expand macros in a Vue template, so the message is not extracted',
    'move the macro to the script',
  ),
  nested: warning(
    'unread-macro',
    'Lingui does not expand a macro at this place in another, so the message is not extracted',
    'put it in a variable first',
  ),
  called: warning(
    'unread-macro',
    'this macro takes a template or a descriptor, so the message is not extracted',
    'write t`Text`, or t({ message: "Text" })',
  ),
  lookup: warning(
    'unread-macro',
    'Lingui does not extract the argument of this function',
    'pass msg`Text`, or call i18n._()',
  ),
  optional: warning('unread-macro', 'Lingui does not extract an optional call', 'write . in place of ?.'),
  children: warning(
    'unread-macro',
    'this is the Trans of the runtime, whose children are no message',
    'import Trans from @lingui/react/macro',
  ),
  fragment: warning(
    'unread-macro',
    'Lingui leaves a fragment out of the message, with all that is in it',
    'remove <> and </>, or use an element',
  ),
  branch: warning(
    'unread-macro',
    'Lingui leaves this branch out of the message',
    'start the name of the attribute with _',
  ),
  computed: warning(
    'unread-macro',
    'Lingui does not compute the name of a branch, so this one is never chosen',
    'write the name as a literal',
  ),
  branches: warning(
    'unread-macro',
    'the value or the branches of this choice are not written out, so the message is not extracted',
    'give a value, and each branch under a plain name',
  ),
  dynamicText: warning(
    'interpolated-message',
    "this descriptor's id or message is not a literal, so it is not extracted",
    'write each as one string or template',
  ),
  dynamicId: warning(
    'interpolated-message',
    'this id is built at run time, and Lingui extracts only its literal parts',
    'define each message with msg, and look up one of those descriptors',
  ),
  dynamicContext: warning(
    'dynamic-context',
    'the context is not a literal, so Lingui takes the message to have none',
    'write the context as a literal',
  ),
};
