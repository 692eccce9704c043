import type { Query, SyntaxWarning } from '../syntax';
import { missingPreset } from './ttag/missing-preset';
import { unreadTemplates } from './unread-templates';
import { unreadEval } from './webpack';

/** Warnings for the messages in a script that no keyword's call shows. */
export function unreadIn(source: string, query: Query, isCode: (at: number) => boolean): SyntaxWarning[] {
  return [
    ...unreadTemplates(source, query, isCode),
    ...missingPreset(source, query, isCode),
    ...unreadEval(source, query, isCode),
  ];
}
