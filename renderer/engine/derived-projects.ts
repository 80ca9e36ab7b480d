// Projects that differ a little from the real one, to show something that the app itself would not.
import { produce } from 'immer';
import memoizeOne from 'memoize-one';
import { contentOf, placesOf } from '../../schema/edits/design';
import { addText } from '../../schema/edits/texts';
import { addFromPreset } from '../../schema/edits/widgets';
import { unusedName } from '../../schema/fields/names';
import { own, setAt } from '../../schema/fields/objects';
import { blankProject } from '../../schema/format/blank';
import type { PixelFormat } from '../../schema/format/display';
import type { Project } from '../../schema/format/project';
import type { Component, DesignPath } from '../../schema/format/screen';
import type { Preset } from '../../schema/widgets/descriptor';

export function withVisibility(
  project: Project,
  designPath: DesignPath,
  visibility: ReadonlyMap<string, boolean>,
): Project {
  const places = placesOf(contentOf(project, designPath));
  return produce(project, (draft) => {
    for (const [name, visible] of visibility) {
      const place = places.get(name);
      if (place && (place.widget.visible ?? true) !== visible)
        setAt(draft, [...designPath, ...place.path, 'visible'], visible);
    }
  });
}

/** A still picture runs none, and planning those of a large screen would take most of each frame of a drag. */
export function withoutInteractions(project: Project, designPath: DesignPath): Project {
  return produce(project, (draft) => setAt(draft, [...designPath, 'interactions'], undefined));
}

/** For a project whose widgets have the values of the states that are to be shown. */
export function withoutStates(project: Project, designPath: DesignPath): Project {
  return produce(project, (draft) => setAt(draft, [...designPath, 'states'], undefined));
}

type Properties = NonNullable<Component['properties']>;

/** Kept while only widgets change, since new texts would have the whole project planned again at each move of a drag. */
const placeholdersFor = memoizeOne(
  (project: Project, properties: Properties) => {
    const { texts, translations, typographies, filled } = produce({ ...project, filled: properties }, (draft) => {
      for (const [name, { type, initial }] of Object.entries(properties)) {
        if (initial || (type !== 'string' && type !== 'text')) continue;
        const text = unusedName('placeholder', Object.keys(draft.texts));
        if (type === 'text') addText(text, name.replace(/['{}]/g, '')).apply(draft);
        setAt(draft.filled, [name, 'initial'], type === 'text' ? text : name);
      }
    });
    return { parts: { texts, translations, typographies }, filled };
  },
  ([a, ofA], [b, ofB]) =>
    ofA === ofB && (['texts', 'translations', 'typographies', 'settings'] as const).every((key) => a[key] === b[key]),
);

/** Where a component's text or string has no first value, it shows the property's name, so that it can be laid out. */
export function withPlaceholders(project: Project, [part, name]: DesignPath): Project {
  const component = part === 'components' ? own(project.components, name) : undefined;
  if (!component?.properties) return project;
  const { parts, filled } = placeholdersFor(project, component.properties);
  if (filled === component.properties) return project;
  return { ...project, ...parts, components: { ...project.components, [name]: { ...component, properties: filled } } };
}

export function withPixelFormat(project: Project, pixelFormat: PixelFormat | undefined): Project {
  return produce(project, (draft) => {
    if (pixelFormat) draft.settings.display.pixelFormat = pixelFormat;
  });
}

/** Values that replace what widgets give their wildcards, by `wildcardKey`. */
export type WildcardValues = Readonly<Record<string, unknown>>;

export const wildcardKey = (
  ...place: [...design: DesignPath, widget: string, property: string, wildcard: string]
): string => JSON.stringify(place);

export function withWildcards(project: Project, values: WildcardValues): Project {
  return produce(project, (draft) => {
    for (const [key, value] of Object.entries(values)) {
      const [part, name, widget, ...rest] = JSON.parse(key) as Parameters<typeof wildcardKey>;
      const place = placesOf(contentOf(project, [part, name])).get(widget);
      if (place) setAt(draft, [part, name, ...place.path, ...rest], value);
    }
  });
}

export const SAMPLE_SCREEN = 'Sample';
const SAMPLE_WIDTH = 720;

/** A project with one line of text in a typography: a message that uses it, or else a pangram. */
export function typographySample(project: Project, id: string, language: string): Project {
  const typography = own(project.typographies, id) ?? { size: 16 };
  const messages = Object.entries(own(project.translations, language) ?? {}).filter(
    ([text, message]) => own(project.texts, text)?.typography === id && !message.includes('{'),
  );
  const line =
    messages.length > 0
      ? `${messages
          .slice(0, 6)
          .map(([, message]) => message.replaceAll('\n', ' '))
          .join('   ')}   0123456789`
      : 'Sphinx of black quartz, judge my vow   0123456789';
  const height = Math.min(Math.max(Math.round(typography.size * 1.4) + 16, 56), 200);
  const { languages, display } = project.settings;
  const blank = blankProject('Sample');
  return {
    ...blank,
    settings: {
      ...blank.settings,
      languages,
      display: { width: SAMPLE_WIDTH, height, pixelFormat: display.pixelFormat },
      startScreen: SAMPLE_SCREEN,
    },
    screens: {
      [SAMPLE_SCREEN]: {
        widgets: [
          {
            type: 'Text',
            name: 'line',
            x: 16,
            width: SAMPLE_WIDTH - 32,
            height,
            text: 'line',
            verticalAlignment: 'middle',
          },
        ],
      },
    },
    texts: { line: { typography: id, alignment: 'left' } },
    translations: Object.fromEntries(languages.map((each) => [each.id, { line }])),
    typographies: { [id]: typography },
    themes: project.themes,
    assets: { ...blank.assets, fonts: project.assets.fonts },
  };
}

const SAMPLE_MARGIN = 16;

/** A project with one screen that holds a new widget of the palette. */
export function presetSample(project: Project, type: string, preset: Preset): Project {
  const display = {
    width: Math.max(preset.width + 2 * SAMPLE_MARGIN, 260),
    height: preset.height + 2 * SAMPLE_MARGIN,
    pixelFormat: project.settings.display.pixelFormat,
  };
  const empty = {
    ...project,
    settings: { ...project.settings, display, startScreen: SAMPLE_SCREEN },
    screens: { [SAMPLE_SCREEN]: {} },
  };
  const place = { x: Math.round((display.width - preset.width) / 2), y: SAMPLE_MARGIN };
  return produce(empty, (draft) =>
    addFromPreset(empty, ['screens', SAMPLE_SCREEN], type, preset, place).edit.apply(draft),
  );
}
