import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { openProject } from '../../schema/disk/project-folder';
import { recordSource } from '../../schema/messages/fingerprints';
import { withLanguage } from '../../schema/messages/pseudo';
import { projectFolder, startProject, testProject } from '../../test/support/projects';
import { Application } from '../../runtime/core/application';
import { Canvas } from '../../runtime/graphics/canvas';
import { Surface } from '../../runtime/graphics/surface';
import { drawText } from '../../runtime/text/layout';
import { buildAsset } from '../assets/disk/build-asset';
import { planProject } from '../plan/planner';
import { instantiate } from '../preview/instantiate';
import { PlannedAssets } from '../preview/preview';
import { acceptanceOf, checkProject } from './check-project';
import { widestValues } from './widest-values';

const assets = new PlannedAssets((asset) => buildAsset('.', asset));
const fail = (error) => expect.fail(error.stack);

async function checked(project, options) {
  const plan = planProject(project);
  assets.follow(plan);
  return checkProject(project, plan, assets, { onError: fail, ...options });
}

/** The problems of a project that is valid. */
async function problemsOf(description, options) {
  const { project, diagnostics } = openProject(projectFolder(description));
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return (await checked(project, options)).problems;
}

const summaryOf = async (description) =>
  (await problemsOf(description)).map(({ code, widget, text, language }) =>
    [code, widget, text, language].filter(Boolean).join(' '),
  );

const label = (props) => ({ type: 'Text', name: 'label', width: 60, height: 24, ...props });
const languages = (...ids) => ({ languages: ids.map((id) => ({ id })) });
const LONG = 'Far too long for sixty pixels';
const messages = { short: 'OK', long: LONG };
const wildcards = (declared) => ({ t: { wildcards: declared } });

describe('overflow', () => {
  it('names language, widget and pixels for `Einstellungen zurücksetzen` in a box made for `Reset`', async () => {
    const describing = (width) => ({
      settings: languages('en', 'de'),
      messages: { reset: { en: 'Reset', de: 'Einstellungen zurücksetzen' } },
      display: { width: 320 },
      widgets: [label({ text: 'reset', width })],
    });
    const [problem, ...others] = await problemsOf(describing(60));
    expect(others).toEqual([]);
    expect(problem).toMatchObject({
      severity: 'error',
      code: 'text-overflow',
      screen: 'Home',
      widget: 'label',
      text: 'reset',
      language: 'de',
    });
    const pixels = Number(/^`reset` in `de` is (\d+) px too wide for `label` \(60x24\)/.exec(problem.message)[1]);
    // The line may also move in by its first letter's bearing.
    expect(await problemsOf(describing(60 + pixels))).toEqual([]);
    expect(await problemsOf(describing(60 + pixels - 3))).toHaveLength(1);
  });

  it('reports an ellipsis unless it is expected', async () => {
    const [problem] = await problemsOf({ messages, widgets: [label({ text: 'long', ellipsis: 'word' })] });
    expect(problem.message).toMatch(/is \d+ px too wide .* ends in an ellipsis/);
    expect(
      await problemsOf({ messages, widgets: [label({ text: 'long', ellipsis: 'word', mayTruncate: true })] }),
    ).toEqual([]);
  });

  it('warns of a word that wrapping has to break, unless a soft hyphen says where', async () => {
    const widgets = [label({ text: 't', wrap: 'word', width: 110, height: 60 })];
    expect(await summaryOf({ messages: { t: 'Temperatureinstellung' }, widgets })).toEqual(['broken-word label t en']);
    expect(await summaryOf({ messages: { t: 'Temperatur\u00adeinstellung' }, widgets })).toEqual([]);
  });

  it('sees a text that its parent or the screen cuts off, but not one that is parked or moved', async () => {
    const inPanel = (props, interactions) => ({
      messages: { t: 'Heating' },
      widgets: [
        {
          type: 'Container',
          name: 'panel',
          width: 80,
          height: 30,
          children: [label({ text: 't', width: 70, ...props })],
        },
      ],
      interactions,
    });
    expect((await problemsOf(inPanel({ x: 50 })))[0].message).toMatch(
      /cut off by \d+ px where `label` reaches beyond `panel`/,
    );
    expect(await problemsOf(inPanel({ x: 80 }))).toEqual([]);
    expect(
      await problemsOf(
        inPanel({ x: 50 }, [{ on: { event: 'setUp' }, do: [{ action: 'move', widget: 'label', x: 0 }] }]),
      ),
    ).toEqual([]);
    expect(await summaryOf({ messages, widgets: [label({ text: 'long', autoSize: 'both' })] })).toEqual([
      'text-overflow label long en',
    ]);
  });

  it('sees a text that its neighbour in a row pushes out at its widest', async () => {
    const children = [
      label({ name: 'value', text: 't', autoSize: 'width' }),
      label({ text: 'short', autoSize: 'width' }),
    ];
    const upTo = (max, autoSize) => ({
      messages: { short: 'OK', t: '{n}' },
      texts: wildcards({ n: { type: 'integer', min: 0, max } }),
      widgets: [{ type: 'Container', name: 'row', layout: 'row', gap: 20, autoSize, width: 70, height: 24, children }],
    });
    expect([await summaryOf(upTo(9)), await summaryOf(upTo(99999))]).toEqual([[], ['text-overflow label short en']]);
    expect(await summaryOf(upTo(99999999, 'width'))).toEqual([]);
  });

  it('is reported exactly when the engine clips ink or drops text', async () => {
    const words = ['Reset', 'jä', 'Ấ', 'fi', 'W', 'zurücksetzen', '56%', 'الكويت', 'שלום', 'น้ำ', '\n', 'gy', ' ', ' '];
    const texts = fc.record({
      message: fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 5 }).map((all) => all.join('')),
      typography: fc.record({ size: fc.constantFrom(11, 16, 23), bitsPerPixel: fc.constantFrom(1, 4, 8) }),
      direction: fc.constantFrom('ltr', 'rtl'),
      props: fc.record({
        width: fc.integer({ min: 4, max: 130 }),
        height: fc.integer({ min: 4, max: 70 }),
        alignment: fc.constantFrom('start', 'center', 'end'),
        verticalAlignment: fc.constantFrom('top', 'middle', 'bottom'),
        wrap: fc.constantFrom('none', 'word', 'character'),
        ellipsis: fc.constantFrom('none', 'none', 'character', 'word'),
        rotation: fc.constantFrom(0, 0, 90, 180, 270),
        indentation: fc.constantFrom(0, 0, 5),
        autoSize: fc.constantFrom('none', 'none', 'none', 'width', 'height', 'both'),
        maxWidth: fc.constantFrom(undefined, 50),
        shrinkTo: fc.constantFrom(undefined, undefined, 9),
      }),
    });
    const inkedPixels = (surface) => {
      const pixels = surface.toRgba();
      let count = 0;
      for (let at = 0; at < pixels.length; at += 4) if (pixels[at] > 0) count++;
      return count;
    };
    const outcomes = new Set();
    await fc.assert(
      fc.asyncProperty(texts, async ({ message, typography, direction, props }) => {
        const project = testProject({
          background: '#000000',
          typographies: { body: typography },
          texts: { t: { direction } },
          messages: { t: message },
          widgets: [label({ text: 't', x: 8, y: 8, color: '#ffffff', ...props })],
        });
        const { problems } = await checked(project);
        const app = await Application.start(instantiate(planProject(project)), { assets, onError: fail });
        // The same layout, drawn with room on every side, shows all the ink that there is.
        const { layout } = app.view.widgets.get('label');
        const roomy = new Surface(layout.width + 300, layout.height + 300, 'rgb888');
        roomy.clear(0xff000000);
        drawText(new Canvas(roomy), layout, 100 - layout.ink.x, 100 - layout.ink.y, 0xffffffff);
        const clips = inkedPixels(roomy) > inkedPixels(app.framebuffer);
        const laidOut = layout.lines.map(({ paragraph, start, end }) => paragraph.text.slice(start, end)).join('');
        const drops = laidOut.replace(/\s/g, '') !== message.replace(/\s/g, '');
        app.stop();
        roomy.dispose();
        outcomes.add(`${clips} ${drops}`);
        expect(problems.some(({ code }) => code === 'text-overflow')).toBe(clips || drops);
      }),
      { numRuns: Number(process.env.RUNS ?? 200) },
    );
    expect(outcomes.size).toBe(4);
  });
});

describe('where texts are used', () => {
  const overflowOf = ['text-overflow label long en'];
  const components = {
    Row: {
      width: 60,
      height: 24,
      properties: { title: { type: 'text', initial: 'short' } },
      widgets: [label({ text: { bind: 'title' } })],
    },
  };
  const instance = (name, title) => ({ type: 'Component', component: 'Row', name, properties: { title } });
  const onSetUp = (...actions) => [{ on: { event: 'setUp' }, do: actions }];

  it.each([
    ['a hidden widget', { widgets: [label({ text: 'long', visible: false })] }],
    [
      'a text that an interaction sets',
      {
        widgets: [label({ text: 'short' })],
        interactions: onSetUp({ action: 'setProperty', widget: 'label', property: 'text', value: 'long' }),
      },
    ],
    [
      'a variable that another screen sets',
      {
        variables: { status: { type: 'text', initial: 'short' } },
        widgets: [label({ text: { bind: 'status' } })],
        screens: { Other: { interactions: onSetUp({ action: 'set', variable: 'status', value: 'long' }) } },
      },
    ],
    [
      'instances of a component, once',
      { components, widgets: [instance('a', 'short'), instance('b', 'long'), instance('c', 'long')] },
    ],
    [
      'a property that is set from outside',
      {
        components,
        widgets: [instance('a')],
        interactions: onSetUp({ action: 'setProperty', widget: 'a', property: 'title', value: 'long' }),
      },
    ],
    [
      'a component that only code uses',
      { components: { Row: { width: 60, height: 24, widgets: [label({ text: 'long' })] } } },
    ],
    [
      'the value of an action',
      {
        screens: {
          Home: {
            actions: { say: { value: 'text' } },
            widgets: [label({ text: 'short' })],
            interactions: [
              ...onSetUp({ action: 'run', name: 'say', value: 'long' }),
              { on: { event: 'run', name: 'say' }, do: [{ action: 'setProperty', widget: 'label', property: 'text' }] },
            ],
          },
        },
      },
    ],
  ])('finds %s', async (_, description) => {
    expect(await summaryOf({ messages, ...description })).toEqual(overflowOf);
  });

  it('outlines each instance that is at fault, where it is on the screen', async () => {
    const widgets = [instance('a', 'short'), { ...instance('b', 'long'), x: 70, y: 30 }];
    const { outlines } = await checked(testProject({ messages, components, widgets }));
    expect(outlines).toMatchObject([
      { screen: 'Home', language: 'en', widgets: ['b', 'label'], area: { x: 70, y: 30, width: 60, height: 24 } },
    ]);
  });
});

describe('themes', () => {
  const large = { styles: { DigitalClock: { type: 'DigitalClock', typography: 'huge' } } };
  const messagesWith = async (description, options) => {
    const widgets = [label({ type: 'DigitalClock', width: 120, height: 90 })];
    const typographies = { body: { size: 12 }, huge: { size: 70 } };
    return (await problemsOf({ typographies, widgets, ...description }, options)).map(({ message }) => message);
  };

  it('are all tried, and the one at fault is named', async () => {
    expect(await messagesWith({})).toEqual([]);
    expect(await messagesWith({ themes: { large } })).toEqual([
      expect.stringMatching(/ in `en` and the theme `large` is \d+ px too wide/),
    ]);
  });

  it('that are built in count only where the project or its code names them', async () => {
    const themes = { dark: large };
    const interactions = [{ on: { event: 'key', key: 'd' }, do: [{ action: 'setTheme', theme: 'dark' }] }];
    expect(await messagesWith({ themes })).toEqual([]);
    expect(await messagesWith({ themes, interactions })).toHaveLength(1);
    expect(await messagesWith({ themes }, { namedInCode: (id) => id === 'dark' })).toHaveLength(1);
  });
});

it('follows a text that an interaction sets when its condition fails', async () => {
  const setting = (value) => [{ action: 'setProperty', widget: 'label', property: 'text', value }];
  const interactions = [
    { on: { event: 'setUp' }, if: [{ variable: 'on' }], do: setting('short'), else: setting('long') },
  ];
  const description = {
    messages,
    variables: { on: { type: 'boolean' } },
    widgets: [label({ text: 'short' })],
    interactions,
  };
  expect(await summaryOf(description)).toEqual(['text-overflow label long en']);
});

describe('values', () => {
  const worst = async (message, declared, more = {}, props = {}) => {
    const problems = await problemsOf({
      messages: { t: message },
      texts: wildcards(declared),
      widgets: [label({ text: 't', width: 2, ...props })],
      ...more,
    });
    return /: "(.*)";/.exec(problems.find(({ code }) => code === 'text-overflow').message)[1];
  };

  it('tries the range of the wildcard, or of its variable, or as many digits as the sample has', async () => {
    expect(await worst('{n}', { n: { type: 'integer', min: -1500, max: 20 } })).toMatch(/^-1,\d{3}$/);
    const bound = { wildcards: { n: { bind: 'level' } } };
    expect(
      await worst(
        '{n}',
        { n: { type: 'decimal' } },
        { variables: { level: { type: 'number', min: 0, max: 100 } } },
        bound,
      ),
    ).toBe('100.0');
    expect(await worst('{n}', { n: { type: 'integer', sample: 11 } })).toMatch(/^[^1]{2}$/);
    expect(await worst('{n}', { n: { type: 'integer', sample: 111 } }, {}, { wildcards: { n: 1 } })).toBe('1');
  });

  it('tries every plural and select branch, and each text that a wildcard can be', async () => {
    expect(await worst('{n, plural, =7 {a lucky seven} one {#} other {#}}', { n: { type: 'integer' } })).toBe(
      'a lucky seven',
    );
    expect(
      await worst('{n, plural, =7 {a lucky seven} one {#} other {#}}', { n: { type: 'integer', min: 0, max: 5 } }),
    ).toMatch(/^\d$/);
    expect(
      await worst('{s, select, a {x} b {{on, select, true {deep inside} other {y}}} other {z}}', {
        s: { type: 'string' },
        on: { type: 'boolean' },
      }),
    ).toBe('deep inside');
    const nested = { messages: { ...messages, t: '({inner})' } };
    expect(await worst('', { inner: { type: 'text', sample: 'short', texts: ['long'] } }, nested)).toBe(`(${LONG})`);
  });

  it('fills free text with the widest letter, and finds the widest time and date', async () => {
    expect(await worst('{s}', { s: { type: 'string', maxLength: 4 } })).toBe('WWWW');
    expect(await worst('{s}', { s: { type: 'string', maxLength: 3, characters: '1il0' } })).toBe('000');
    expect(await worst('{d}', { d: { type: 'date', pattern: 'EEEE' } })).toBe('Wednesday');
    expect(await worst('{t}', { t: { type: 'time' } })).toMatch(/^1[02]:[04]{2} AM$/);
  });

  it('finds a number that is as wide as any in its range', async () => {
    const { app } = await startProject({ messages: { t: '{n}' }, texts: wildcards({ n: { type: 'integer' } }) });
    const { texts } = app.stage.resources;
    const widthOf = (n) => texts.layout({ text: 't', wildcards: { n } }, { width: 999, height: 99 }).width;
    fc.assert(
      fc.property(fc.integer({ min: -900, max: 2500 }), fc.nat(700), (min, span) => {
        const project = testProject({
          messages: { t: '{n}' },
          texts: wildcards({ n: { type: 'integer', min, max: min + span } }),
        });
        const widest = Math.max(...Array.from({ length: span + 1 }, (_, step) => widthOf(min + step)));
        expect(widthOf(widestValues(texts, project, 't').n)).toBe(widest);
      }),
      { numRuns: 15 },
    );
  });
});

describe('glyphs and messages', () => {
  it('reports a character that no font has, whether the text is placed or not, or cut short', async () => {
    const [problem] = await problemsOf({ messages: { t: '温度 😀' } });
    expect(problem).toMatchObject({ code: 'missing-glyph', severity: 'error', path: ['translations', 'en', 't'] });
    expect(problem.message).toContain('`温` (U+6E29), `度` (U+5EA6), `😀` (U+1F600)');
    const widgets = [label({ text: 't', ellipsis: 'character', mayTruncate: true })];
    expect(await summaryOf({ messages: { t: `${LONG}温` }, widgets })).toEqual(['missing-glyph label t en']);
  });

  it('reports digits and allowed characters that no font has', async () => {
    const number = { messages: { t: '{n}' }, texts: wildcards({ n: { type: 'integer' } }) };
    expect(await summaryOf({ ...number, settings: { languages: [{ id: 'en', locale: 'bn' }] } })).toEqual([
      'missing-glyph t en',
    ]);
    expect(await summaryOf({ ...number, settings: { languages: [{ id: 'en', locale: 'fa' }] } })).toEqual([]);
    expect(await summaryOf({ ...number, texts: wildcards({ n: { type: 'string', characters: 'a温' } }) })).toEqual([
      'missing-glyph t en',
    ]);
  });

  it.each([
    ['{n} items', 'Dinge', /does not show `n`/],
    ['{n} items', '{m} Dinge', /unknown wildcard `m`/],
    ['{n} items', '{n} Dinge {s}', /shows `s`, which `en` does not/],
    ['{s}', '{s, plural, other {#}}', /counts by `s`, which is a string/],
    ['{n, plural, one {Item} other {Items}}', 'Artikel', undefined],
    ['{n} {s}', '{s}: {n, plural, one {# Ding} other {# Dinge}}', undefined],
  ])('compares the wildcards of %j and %j', async (en, de, fault) => {
    const texts = wildcards({ n: { type: 'integer' }, s: { type: 'string' } });
    const problems = await problemsOf({ settings: languages('en', 'de'), texts, messages: { t: { en, de } } });
    expect(problems).toMatchObject(
      fault
        ? [{ code: 'wildcard-mismatch', severity: 'error', language: 'de', message: expect.stringMatching(fault) }]
        : [],
    );
  });

  it('warns of a plural case that the language needs within the range', async () => {
    const plural = '{n, plural, one {# a} other {# b}}';
    const upTo = (max) => ({
      settings: languages('en', 'ru'),
      texts: wildcards({ n: { type: 'integer', min: 1, max } }),
      messages: { t: { en: plural, ru: plural } },
    });
    expect((await problemsOf(upTo(9)))[0].message).toContain('no case `few`, `many`, which `ru` needs');
    expect(await problemsOf(upTo(1))).toEqual([]);
  });

  it('warns of a translation whose source has changed, until the translation changes too', async () => {
    const project = testProject({ settings: languages('en', 'de'), messages: { t: { en: 'On', de: 'An' } } });
    const codes = async () => (await checked(structuredClone(project))).problems.map(({ code }) => code);
    recordSource(project, 'de', 't');
    expect(await codes()).toEqual([]);
    project.translations.en.t = 'Off';
    expect(await codes()).toEqual(['outdated-translation']);
    project.translations.de.t = 'Aus';
    expect(await codes()).toEqual([]);
  });

  it('warns of a text that neither the project nor the code uses', async () => {
    const description = { messages: { ...messages, coded: 'x' }, widgets: [label({ text: 'short' })] };
    expect(await problemsOf(description, { namedInCode: (id) => id === 'coded' })).toMatchObject([
      { code: 'unused-text', text: 'long' },
    ]);
  });

  it('finds with the pseudo-language what only just fits', async () => {
    const project = withLanguage(
      testProject({ messages: { t: 'Heating' }, widgets: [label({ text: 't' })] }),
      'pseudo',
    );
    expect((await checked(project)).problems).toMatchObject([
      { language: 'pseudo', message: expect.stringContaining('"Hééååtïñg"') },
    ]);
  });
});

it('passes over one accepted finding, up to its pixels, and says when the entry is no longer needed', async () => {
  const widgets = [label({ text: 'long' }), label({ name: 'other', text: 'long' })];
  const codesWith = async (accepted) =>
    (await problemsOf({ messages: { long: LONG }, widgets, settings: { accepted } }, { namedInCode: () => false })).map(
      ({ code, widget }) => widget ?? code,
    );
  const [first] = await problemsOf({ messages, widgets });
  expect(await codesWith([acceptanceOf(first)])).toEqual(['other']);
  expect(await codesWith([{ ...acceptanceOf(first), pixels: 2 }])).toEqual(['label', 'other', 'unused-acceptance']);
});
