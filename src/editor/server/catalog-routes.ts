import { basename } from 'node:path';
import { catalogTag, idOf } from '../../catalog/marks';
import { initWith } from '../../commands/init/init';
import { Failure } from '../../diagnostics/diagnostic';
import type { Status } from '../api';
import { differenceOf, documentAt } from '../context/history';
import type { Project } from '../project/project';
import { previewOf, SHEET_TYPES, sheetOf } from '../project/sheets';
import type { Route } from './route';
import { listOf, named, oneOf, record, TEXT } from './schemas';

const CATALOGS = record({ catalogs: listOf(named('Catalog')) });
const catalogsOf = ({ places }: Project) => ({ catalogs: places.map(({ info }) => info) });

export const CATALOG_ROUTES: readonly Route[] = [
  {
    method: 'get',
    path: '/status',
    summary: "The project's name, and a stamp that changes whenever one of its catalogs does",
    answer: named('Status'),
    run: ({ project: { root, stamp } }): Status => ({ name: basename(root), id: idOf(root), stamp }),
  },
  {
    method: 'get',
    path: '/catalogs',
    summary: 'The catalogs: one for each locale and domain',
    answer: CATALOGS,
    run: ({ project }) => catalogsOf(project),
  },
  {
    method: 'post',
    path: '/catalogs',
    summary: 'Start a locale, as `potsmith init` does. Answers with all the catalogs',
    body: record({ locale: TEXT }),
    answer: CATALOGS,
    async run({ project, body }) {
      const { diagnostics } = await initWith({
        ...project.settings,
        locale: [(body as { locale: string }).locale],
      });
      const error = diagnostics.find(({ severity }) => severity === 'error');
      if (error) throw new Failure(error);
      return catalogsOf(project);
    },
  },
  {
    method: 'get',
    path: '/catalogs/{catalog}/progress',
    summary: 'How many messages are in each state',
    answer: named('Progress'),
    run: ({ project, catalog }) => project.progressOf(catalog),
  },
  {
    method: 'get',
    path: '/catalogs/{catalog}/difference',
    summary: 'What differs between two commits or, with no `to`, between one and the working tree',
    query: { from: TEXT, 'to?': TEXT },
    answer: named('Difference'),
    run: async ({ project, catalog, query: { from = '', to } }) =>
      differenceOf(
        await documentAt(project, catalog, from),
        to ? await documentAt(project, catalog, to) : project.documentOf(catalog),
      ),
  },
  {
    method: 'get',
    path: '/catalogs/{catalog}/sheet',
    summary: 'The catalog as a spreadsheet, with all its rows or those that are still to do',
    query: { 'format?': oneOf(...Object.keys(SHEET_TYPES)), 'rows?': oneOf('all', 'to-do') },
    answer: Object.values(SHEET_TYPES),
    run({ project, catalog, query }) {
      const format = (query.format ?? 'xlsx') as keyof typeof SHEET_TYPES;
      const bytes = sheetOf(project.documentOf(catalog), format, query.rows === 'to-do');
      return new Response(new Uint8Array(bytes), {
        headers: { 'Content-Type': SHEET_TYPES[format], 'Content-Disposition': 'attachment' },
      });
    },
  },
  {
    method: 'post',
    path: '/catalogs/{catalog}/sheet',
    summary: "The saves that a spreadsheet asks for. Nothing is written. The file's `name` tells its format",
    query: { name: TEXT },
    body: 'bytes',
    answer: named('Preview'),
    run({ project, catalog, query: { name = '' }, body }) {
      // A download has its catalog's name, to which a browser may add ` (1)`.
      const origin = project.places.find(({ info }) => info.id === name.replace(/(?: ?\(\d+\))?\.\w+$/, ''));
      if (!origin || origin.info.id === catalog)
        return previewOf(project, project.documentOf(catalog), name, body as Buffer);
      const message = `this sheet is named for ${origin.info.file}`;
      throw new Failure({
        code: 'other-locale',
        file: name,
        message,
        remedy: 'upload it there, or rename it',
      });
    },
  },
  {
    method: 'get',
    path: '/marks/{mark}',
    summary: 'The message that a mark of `compile --markers` names, given as 16 hexadecimal digits',
    answer: record({ catalog: TEXT, message: TEXT }),
    run({ project, mark }) {
      const message = mark.slice(4);
      const place = project.places.find(
        ({ file, folder, info }) =>
          catalogTag(folder.isBilingual ? file : { locale: file.locale }) === mark.slice(0, 4) &&
          project.documentOf(info.id).groupWith(message),
      );
      if (place) return { catalog: place.info.id, message };
      throw new Failure({
        code: 'not-found',
        message: 'no catalog here has that text',
        remedy: 'run potsmith compile --markers again',
      });
    },
  },
];
