import { produce } from 'immer';
import { expect, it } from 'vitest';
import { testProject } from '../../test/support/projects';
import { cellsBetween, columnsOf, pasteCells, printCells } from './cells';

const project = testProject({ settings: { languages: [{ id: 'en' }, { id: 'de' }] }, messages: { a: 'A', b: 'B' } });
const sheet = { ids: ['a', 'b'], columns: columnsOf(project.settings.languages) };
const pasted = (column, text) =>
  produce(project, (draft) =>
    pasteCells(project, sheet, { row: 0, column }, { row: 0, column }, text).edit.apply(draft),
  );

it.each([
  ['Eins\nZwei', { a: 'Eins', b: 'Zwei' }],
  ['Eins\r\nZwei\r\n', { a: 'Eins', b: 'Zwei' }],
  ['"Zwei\r\nZeilen ""so"""\r\n007\r\n', { a: 'Zwei\nZeilen "so"', b: '007' }],
  ['"Ja" oder nein\n1,5; 2', { a: '"Ja" oder nein', b: '1,5; 2' }],
  ['\nZwei\nDrei', { b: 'Zwei' }],
])('pastes %j as spreadsheets write it', (text, wanted) => {
  expect(pasted(2, text).translations.de).toEqual(wanted);
});

it('matches rows that start with an id by that id, and copies what it can paste', () => {
  const changed = pasted(0, 'new\tNew\tNeu\na\t"x\ty"\tEins');
  expect(changed.translations).toEqual({ en: { a: 'x\ty', b: 'B', new: 'New' }, de: { a: 'Eins', new: 'Neu' } });
  expect(printCells(changed, cellsBetween(sheet, { row: 0, column: 1 }, { row: 1, column: 2 }))).toBe(
    '"x\ty"\tEins\nB\t',
  );
});

it.each([
  ['=1+1', "'=1+1"],
  ['- {n} left', "'- {n} left"],
  ["'@home", "''@home"],
  ['+', '+'],
  ["'tis", "'tis"],
])('copies %j so that no spreadsheet takes it for a formula, and pastes it back', (message, copied) => {
  const cell = { row: 0, column: 1 };
  expect(printCells(testProject({ messages: { a: message } }), cellsBetween(sheet, cell, cell))).toBe(copied);
  expect(pasted(2, copied).translations.de.a).toBe(message);
});
