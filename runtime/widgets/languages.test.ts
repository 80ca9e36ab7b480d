import { describe, expect, it } from 'vitest';
import { at, startControls } from '../../test/support/controls';
import { capitalOf } from '../text/capitals';

const startIn = (locale, widgets) =>
  startControls(
    widgets,
    { display: { width: 320, height: 240 }, settings: { languages: [{ id: 'en' }, { id: 'here', locale }] } },
    { language: 'here' },
  );
const literalsOf = (widget) => Array.from(widget.shownTexts(), ({ literal }) => literal);
const numberField = (props) => at('NumberField', 'f', [0, 0, 150, 30], { min: -100, decimals: 1, ...props });
const textField = (props) => at('TextField', 'f', [0, 0, 150, 30], props);
const keyboard = (props) => at('Keyboard', 'k', [0, 80, 320, 160], props);

async function strike({ headless, widget }, ...keys) {
  for (const key of keys) {
    const cap = widget('k').children.find(({ definition }) => (definition.text ?? definition.action) === key);
    await headless.drag(headless.pointOn(cap));
  }
}

describe('a number field', () => {
  it.each([
    ['fa', '-۴۲٫۵', '-۴۲٫۵'],
    ['fa', '-42.5', '-۴۲٫۵'],
    ['ar-EG', '-٤٢,٥', '-٤٢٫٥'],
    ['ar-EG-u-nu-latn', '-٤٢٫٥', '-42.5'],
    ['mr', '-४२.५', '-४२.५'],
    ['de', '-42.5', '-42,5'],
    ['ja', '－４２．５', '-42.5'],
  ])('in %s takes %s and shows %s', async (locale, typed, shown) => {
    const { tap, keys, widget } = await startIn(locale, [numberField()]);
    await tap(20, 15);
    await keys(...typed);
    expect(widget('f').shownText).toBe(shown);
    await keys('Enter');
    expect([widget('f').props.value, widget('f').shownText]).toEqual([-42.5, shown]);
  });

  it('keeps hexadecimal digits, and a half-typed number when the language changes', async () => {
    const { app, tap, keys, widget } = await startIn('fa', [
      numberField(),
      { ...numberField({ format: 'hex', decimals: 0, value: 26 }), name: 'hex', y: 40 },
    ]);
    await tap(20, 15);
    await keys('۱', '٫');
    expect(widget('hex').shownText).toBe('1A');
    app.setLanguage('en');
    await keys('5');
    expect(widget('f').shownText).toBe('1.5');
  });
});

it('labels the number pad in the language, unless it types into a text field', async () => {
  const started = await startIn('fa', [numberField(), keyboard({ layout: 'number' })]);
  expect(literalsOf(started.widget('k'))).toEqual(expect.arrayContaining(['۷', '٫']));
  await strike(started, '7', '.', '5', 'enter');
  expect(started.props('f').value).toBe(7.5);
  const forText = await startIn('de', [textField(), keyboard({ layout: 'number' })]);
  expect(literalsOf(forText.widget('k'))).not.toContain(',');
  await strike(forText, '7', '.');
  expect(forText.props('f').value).toBe('7.');
});

it('numbers a wheel in the digits of the language', async () => {
  const { widget } = await startIn('fa', [at('ScrollWheel', 'w', [0, 0, 60, 120], { itemCount: 60, digits: 2 })]);
  expect(literalsOf(widget('w'))).toEqual(['۰۰', '۵۹']);
});

it.each([
  ['en', '100%'],
  ['de', '100\u00a0%'],
  ['tr', '%100'],
  ['fa', '۱۰۰٪'],
  ['ar-EG-u-nu-latn', '100%'],
])('writes a percentage in %s as %s', async (locale, right) => {
  const { widget } = await startIn(locale, [at('ProgressBar', 'p', [0, 0, 150, 30], { readout: 'percent' })]);
  expect(literalsOf(widget('p')).at(-1)).toBe(right);
});

describe('shift', () => {
  const pages = [{ rows: [[{ characters: 'iıßάς' }, { characters: 'x', shifted: '*' }, { action: 'shift' }]] }];

  it.each([
    ['en', 'IIẞΑΣ*'],
    ['tr', 'İIẞΑΣ*'],
  ])('when locked in %s, types %s', async (locale, right) => {
    const started = await startIn(locale, [textField(), keyboard({ pages })]);
    await strike(started, 'shift', 'shift', ...'iıßάςx');
    expect(started.props('f').value).toBe(right);
  });

  it('keeps the accent of a single Greek capital, and leaves what has no capital', () => {
    expect(Array.from('άΐµŉ1', (letter) => capitalOf(letter, 'el')).join('')).toBe('ΆΪµŉ1');
    expect(capitalOf('é', 'fr', true)).toBe('É');
  });
});

it.each([
  ['กิ่', 'กิ'],
  ['क्षि', 'क्ष'],
  ['بَ', 'ب'],
  ['a👨‍👩‍👧', 'a'],
  ['a👍🏽', 'a'],
  ['🇫🇮🇹🇭', '🇫🇮'],
  ['a1️⃣', 'a'],
  ['a葛\u{e0100}', 'a'],
  ['a𠮷', 'a'],
])('Backspace after %s leaves %s', async (value, right) => {
  const { keys, props } = await startIn('en', [textField({ value: `${value}z`, characters: 'z' })]);
  await keys('Tab', 'Enter', 'Backspace', 'Backspace', 'z');
  expect(props('f').value).toBe(`${right}z`);
});
