import { readFileSync } from 'node:fs';
import ejs from 'ejs';
import Handlebars from 'handlebars';
import nunjucks from 'nunjucks';
import { expect, test } from 'vitest';
import { read } from '../support/messages';

/** Between them, these take every branch of the fixtures. */
const TIMETABLES = [{ trains: [] }, { trains: [{ late: true }, { full: true }, { coaches: 3 }] }];

/** Gettext functions that add what they are asked for to `lookups`. */
function recorder(lookups) {
  const record = (message) => {
    lookups.add(keyOf(message));
    return message.msgid;
  };
  const gettext = (msgid) => record({ msgid: String(msgid) });
  return {
    _: gettext,
    gettext,
    ngettext: (msgid, plural) => record({ msgid, plural }),
    pgettext: (context, msgid) => record({ context, msgid }),
  };
}

function keyOf({ context, msgid, plural }) {
  return JSON.stringify({ context, msgid, plural });
}

function renderHandlebars(source, data, functions) {
  const helpers = {
    ...functions,
    _: (first) => functions._(first.fn ? first.fn({}) : first),
    verbatim: (block) => block.fn(),
  };
  Handlebars.compile(source)(data, { helpers });
}

function renderNunjucks(source, data, functions) {
  const environment = new nunjucks.Environment([]).addFilter('gettext', functions.gettext);
  environment.renderString(source, { ...data, ...functions });
}

function renderEjs(source, data, functions) {
  ejs.render(source, { ...data, ...functions });
}

test.each([
  ['timetable.hbs', renderHandlebars],
  ['timetable.njk', renderNunjucks],
  ['timetable.ejs', renderEjs],
])('the messages of %s are what its engine looks up', (name, render) => {
  const source = readFileSync(`fixtures/templates/${name}`, 'utf8');
  const lookups = new Set();
  for (const data of TIMETABLES) render(source, data, recorder(lookups));

  const { messages, diagnostics } = read(source, name);
  expect(diagnostics).toEqual([]);
  expect(lookups.size).toBeGreaterThan(8);
  expect(new Set(messages.map(keyOf))).toEqual(lookups);
});
