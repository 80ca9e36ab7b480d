import memoizeOne from 'memoize-one';
import { HARFBUZZ_FILE } from '../../runtime/core/assets';
import { withDefaults } from '../../schema/fields/walk';
import type { Project } from '../../schema/format/project';
import { settingsFields } from '../../schema/format/settings';
import { inputFields } from '../../schema/format/input';
import { themesField } from '../../schema/format/themes';
import { referencesIn, referencesOfVariables } from '../../schema/validation/references';
import { createDesignsPlanner } from './designs';
import { planDisplay } from './display';
import { planTypographies } from './fonts';
import { planPersistence } from './persistence';
import { planIcons, planImages } from './pictures';
import { designsOf, type Plan } from './plan';
import { planProps } from './props';
import { idsOf } from './design';
import { planLanguages, planTexts } from './texts';
import { planThemes } from './themes';
import { declareVariables, planComputed, planVariables } from './variables';
import { planVideos } from './videos';

/** The icons that only variables and styles name. */
function iconsOutsideScreens(variables: Project['settings']['variables'], themes: Project['themes']): string[] {
  const inVariables = [...referencesIn(settingsFields.variables, variables), ...referencesOfVariables(variables)];
  return idsOf([...inVariables, ...referencesIn(themesField, themes)], 'icon');
}

/**
 * Plans one project after another, and reuses each pass whose input is the same object as before: edits leave
 * untouched parts identical. References may dangle, as they do while a user works.
 */
export function createPlanner(): (project: Project) => Plan {
  const passes = {
    languages: memoizeOne(planLanguages),
    texts: memoizeOne(planTexts),
    typographies: memoizeOne(planTypographies),
    images: memoizeOne(planImages),
    designs: createDesignsPlanner(),
    themes: memoizeOne(planThemes),
    variables: memoizeOne(planVariables),
    computed: memoizeOne(planComputed),
    persistence: memoizeOne(planPersistence),
    otherIcons: memoizeOne(iconsOutsideScreens),
  };

  return (project) => {
    const settings = withDefaults(settingsFields, project.settings);
    const designs = passes.designs(project);
    const display = planDisplay(settings.display);
    const input = planProps(inputFields, settings.input ?? {});
    const { typographies, assets: fontAssets } = passes.typographies(
      project.typographies,
      project.translations,
      project.assets.fonts,
      project.texts,
      settings.languages,
    );
    const { images, assets: imageAssets } = passes.images(
      project.assets.images,
      settings.display,
      settings.images,
      project.assets.fonts,
    );
    const { videos, assets: videoAssets } = planVideos(project.assets.videos);
    const { icons, assets: iconAssets } = planIcons([
      ...designsOf(designs).flatMap((design) => design.icons),
      ...passes.otherIcons(settings.variables, project.themes),
      ...(settings.extraIcons ?? []),
    ]);
    return {
      name: settings.name,
      display,
      input: Object.keys(input).length > 0 ? input : undefined,
      start: {
        screen: settings.startScreen,
        language: settings.startLanguage ?? settings.languages[0]?.id ?? '',
        theme: settings.startTheme,
      },
      resources: {
        languages: passes.languages(settings.languages, project.texts),
        typographies,
        texts: passes.texts(project.texts, project.translations, settings.languages),
        images,
        icons,
        videos,
        ...passes.themes(project.themes, display.pixelFormat),
      },
      variables: passes.variables(settings.variables),
      computed: passes.computed(settings.variables),
      variableTypes: declareVariables(settings.variables),
      persistence: passes.persistence(settings.variables, settings.persist),
      assets: [{ kind: 'harfBuzz', file: HARFBUZZ_FILE }, ...fontAssets, ...iconAssets, ...imageAssets, ...videoAssets],
      ...designs,
    };
  };
}

export function planProject(project: Project): Plan {
  return createPlanner()(project);
}
