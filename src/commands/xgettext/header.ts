import type { Entry } from '../../catalog/entry';
import { headerEntry, withField } from '../../catalog/header';
import { badOption } from '../../options/checks';
import type { Request } from './request';

const PLURAL_FORMS = 'nplurals=INTEGER; plural=EXPRESSION;';

/** GNU's header for these entries. That of a joined file stays, and is brought up to date. */
export function gnuHeader(entries: readonly Entry[], request: Request, joined: Entry | undefined): Entry {
  const { packageName, packageVersion, msgidBugsAddress } = request;
  let header = withField(joined ?? blankHeader(request), 'POT-Creation-Date', creationDate());
  if (packageName !== undefined) {
    header = withField(header, 'Project-Id-Version', [packageName, packageVersion ?? []].flat().join(' '));
  }
  if (msgidBugsAddress !== undefined) header = withField(header, 'Report-Msgid-Bugs-To', msgidBugsAddress);
  const lacksForms = !header.translations[0]?.includes('Plural-Forms:');
  const needsForms = lacksForms && entries.some(({ plural }) => plural !== undefined);
  return needsForms ? withField(header, 'Plural-Forms', PLURAL_FORMS) : header;
}

/** Translators' tools look for these placeholders, word for word. */
function blankHeader({
  packageName = 'PACKAGE',
  copyrightHolder = "THE PACKAGE'S COPYRIGHT HOLDER",
}: Request): Entry {
  const terms = copyrightHolder
    ? [
        `Copyright (C) YEAR ${copyrightHolder}`,
        `This file is distributed under the same license as the ${packageName} package.`,
      ]
    : ['This file is put in the public domain.'];
  const fields = Object.entries({
    'Project-Id-Version': 'PACKAGE VERSION',
    'Report-Msgid-Bugs-To': '',
    'POT-Creation-Date': '',
    'PO-Revision-Date': 'YEAR-MO-DA HO:MI+ZONE',
    'Last-Translator': 'FULL NAME <EMAIL@ADDRESS>',
    'Language-Team': 'LANGUAGE <LL@li.org>',
    Language: '',
    'MIME-Version': '1.0',
    'Content-Type': 'text/plain; charset=CHARSET',
    'Content-Transfer-Encoding': '8bit',
  });
  return headerEntry(
    fields,
    ['SOME DESCRIPTIVE TITLE.', ...terms, 'FIRST AUTHOR <EMAIL@ADDRESS>, YEAR.', ''],
    ['fuzzy'],
  );
}

/** Now, in local time; or SOURCE_DATE_EPOCH, in UTC, so that a build can be reproduced anywhere. */
function creationDate(): string {
  const epoch = process.env.SOURCE_DATE_EPOCH;
  if (epoch && !/^\d{1,11}$/.test(epoch))
    throw badOption(`SOURCE_DATE_EPOCH must be a number of seconds, not "${epoch}"`);
  const date = epoch ? new Date(Number(epoch) * 1000) : new Date();
  const ahead = epoch ? 0 : -date.getTimezoneOffset();
  const clock = new Date(date.getTime() + ahead * 60_000).toISOString().slice(0, 16).replace('T', ' ');
  const zone = Math.floor(Math.abs(ahead) / 60) * 100 + (Math.abs(ahead) % 60);
  return `${clock}${ahead < 0 ? '-' : '+'}${String(zone).padStart(4, '0')}`;
}
