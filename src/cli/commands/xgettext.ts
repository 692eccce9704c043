import { FLAGS, type GnuFlag } from '../../commands/xgettext/flags';
import { parseRequest } from '../../commands/xgettext/request';
import { xgettext } from '../../commands/xgettext/xgettext';
import { diagnosticOf, Failure, hasErrors } from '../../diagnostics/diagnostic';
import { LANGUAGE_NAMES } from '../../engine/languages/table';
import { VERSION } from '../../system/version';
import { writeAll } from '../../system/writing/write';
import type { Foreign } from '../command';
import { examplesSection, row, section } from '../help';
import { print } from '../output';
import { Reporter } from '../reporter';
import { isTerminal, printable } from '../terminal';

/** Django and Meson take the first number that they see for GNU's version, and refuse an old one. */
const VERSION_TEXT = `xgettext (potsmith, in place of GNU gettext-tools) 0.26\npotsmith ${VERSION}\n`;

/** As GNU's does, it exits 1 on any error, and says nothing when all is well. */
export const xgettextCommand: Foreign = async (args) => {
  const reporter = new Reporter();
  try {
    const request = parseRequest(args);
    if (request.asks) return print(request.asks === 'help' ? help() : VERSION_TEXT);
    const { text, diagnostics, was } = await xgettext(request);
    const status = hasErrors(diagnostics) ? 1 : 0;
    reporter.report({ status, diagnostics });
    if (text === undefined) return status;
    const { output } = request;
    if (output === undefined) return print(isTerminal('stdout') ? text.replace(/[^\n]+/g, printable) : text);
    const { failure } = await writeAll([{ path: output, name: output, was, content: text, always: true }]);
    if (failure) throw new Failure(failure);
    return status;
  } catch (thrown) {
    reporter.report({ status: 1, diagnostics: [diagnosticOf(thrown)] });
    return 1;
  }
};

function help(): string {
  const term = ({ long, short, value, name }: GnuFlag) =>
    `${short ? `-${short}, ` : ''}--${long}${value === 'optional' ? `[=${name}]` : value ? `=${name}` : ''}`;
  return [
    'Usage: potsmith xgettext [OPTION...] FILE...\n',
    'Stands in for GNU xgettext. `potsmith-xgettext` is the same command. The file - is standard input.\n',
    section(
      'Options',
      FLAGS.map((flag) => row(term(flag), flag.help)),
    ),
    section('Languages', [`  ${LANGUAGE_NAMES.join(' ')}`]),
    examplesSection({
      'In a Makefile': 'potsmith-xgettext -k_ -kN_ -cTRANSLATORS -f po/POTFILES -o po/app.pot',
      'As xgettext-template is called': 'potsmith xgettext -L Handlebars --keyword tr -o - views/*.hbs',
    }),
    'Exit status: 0 fine, 1 an error.\n',
  ].join('\n');
}
