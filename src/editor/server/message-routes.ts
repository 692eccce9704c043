import { FILTERS, type Filter, type Refusal, type Save } from '../api';
import { documentAt, documentAtBase, historyOf } from '../context/history';
import { snippets } from '../context/snippets';
import { elsewhere, suggestions } from '../context/suggestions';
import { findingsOf, messageOf, reworded } from '../project/messages';
import { needGroup, type Saved, save } from '../project/saving';
import { pageOf, prepareSearch } from '../project/search';
import type { Call, Route } from './route';
import { COUNT, listOf, named, oneOf, record, TEXT, WORDING } from './schemas';

const MESSAGES = '/catalogs/{catalog}/messages';
const MESSAGE = `${MESSAGES}/{message}`;
const PAGE_SIZE = 100;

function subjectOf({ project, catalog, message }: Call) {
  const document = project.documentOf(catalog);
  return [document, needGroup(document, message)] as const;
}

function conflictIn({ isConflict, messages }: Saved): Response | undefined {
  const refusal: Refusal = {
    error: {
      code: 'conflict',
      message: 'the translation has changed since it was read, so nothing was saved',
    },
    current: messages,
  };
  return isConflict ? Response.json(refusal, { status: 409 }) : undefined;
}

export const MESSAGE_ROUTES: readonly Route[] = [
  {
    method: 'get',
    path: MESSAGES,
    summary: `A page of the messages that match, ${PAGE_SIZE} unless \`limit\` says otherwise. With \`ref\`, those of that commit`,
    query: {
      'q?': TEXT,
      'filter?': oneOf(...FILTERS),
      'offset?': COUNT,
      'limit?': COUNT,
      'at?': TEXT,
      'ref?': TEXT,
    },
    answer: named('Page'),
    async run({
      project,
      catalog,
      query: { q = '', filter = 'all', offset = 0, limit = PAGE_SIZE, at, ref },
    }) {
      const base = filter === 'new' ? await documentAtBase(project, catalog) : undefined;
      const document = ref ? await documentAt(project, catalog, ref) : project.documentOf(catalog);
      prepareSearch(document);
      return pageOf(document, {
        words: q,
        filter: filter as Filter,
        offset: Number(offset),
        limit: Number(limit),
        at,
        base,
      });
    },
  },
  {
    method: 'post',
    path: MESSAGES,
    summary: 'Save several messages, all or none',
    body: listOf(named('Save')),
    answer: listOf(named('Message')),
    async run({ project, catalog, body }) {
      const saved = await save(project, catalog, body as Save[]);
      return conflictIn(saved) ?? saved.messages;
    },
  },
  {
    method: 'get',
    path: MESSAGE,
    summary: 'One message',
    answer: named('Message'),
    run: (call) => messageOf(...subjectOf(call)),
  },
  {
    method: 'put',
    path: MESSAGE,
    summary: 'Save a message. If the file has another version than the one named, nothing is written',
    body: record({ version: TEXT, ...WORDING }),
    answer: named('Message'),
    async run({ project, catalog, message, body }) {
      const saved = await save(project, catalog, [{ ...(body as Save), id: message }]);
      return conflictIn(saved) ?? saved.messages[0];
    },
  },
  {
    method: 'post',
    path: `${MESSAGE}/findings`,
    summary: 'What lint would say of these texts. Nothing is written',
    body: record({ texts: WORDING.texts }),
    answer: listOf(named('Finding')),
    run(call) {
      const [document, group] = subjectOf(call);
      return findingsOf(document, reworded(document, group, { ...(call.body as Save), needsReview: false }));
    },
  },
  {
    method: 'get',
    path: `${MESSAGE}/code`,
    summary: 'The lines around its first ten references',
    answer: listOf(named('Snippet')),
    run(call) {
      const [document, group] = subjectOf(call);
      return snippets(call.project, document.place, messageOf(document, group).references);
    },
  },
  {
    method: 'get',
    path: `${MESSAGE}/suggestions`,
    summary: 'The translations of similar messages',
    answer: listOf(named('Suggestion')),
    run: (call) => suggestions(...subjectOf(call)),
  },
  {
    method: 'get',
    path: `${MESSAGE}/elsewhere`,
    summary: 'Its translations in the other locales',
    answer: listOf(named('Elsewhere')),
    run: (call) => elsewhere(call.project, ...subjectOf(call), call.signal),
  },
  {
    method: 'get',
    path: `${MESSAGE}/history`,
    summary: 'The commits that changed its translation',
    answer: named('History'),
    run: (call) => historyOf(call.project, ...subjectOf(call), call.signal),
  },
];
