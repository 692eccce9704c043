import { versionOf } from '../../parsers/javascript/lingui/version';
import type { Query } from '../../parsers/syntax';
import { generatedId } from '../catalog/lingui';
import type { Message } from './extraction';

/** Code whose macros were expanded earlier states the ids that Lingui generated. They are no explicit ones. */
export function withoutGeneratedId(message: Message, query: Query): Message {
  const text = message.explicitId?.text;
  const { major } = versionOf(query);
  const isGenerated = text !== undefined && message.msgid === generatedId(text, message.context, major);
  return isGenerated ? { ...message, msgid: text, explicitId: undefined } : message;
}
