import type { Diagnostic } from '../../../schema/diagnostics/diagnostic';
import { blankProject } from '../../../schema/format/blank';
import type { Project } from '../../../schema/format/project';
import { convertImageSettings } from './assets/image-settings';
import { type ImportedImage, Images } from './assets/images';
import type { SourceAssets } from './assets/source-files';
import { Videos } from './assets/videos';
import { convertDisplay } from './display';
import { convertInteractions } from './interactions/convert-interactions';
import { type Handler, Handlers } from './interactions/handlers';
import type { Signals } from './interactions/signals';
import { findNamed, type SourceDesign, SourceDesigns } from './designs';
import { readApplication, readJsonFile, type SourceFile } from './source/read-application';
import { Report } from './source/report';
import { NO_TEXTS, type TextDatabase } from './texts/database';
import { Labels } from './texts/labels';
import { convertLanguages, DEFAULT_LANGUAGE, findLanguage } from './texts/languages';
import { reportPlaceholders } from './texts/placeholders';
import { readTextsWorkbook } from './texts/read-workbook';
import { readTextsXml } from './texts/read-xml';
import { Texts } from './texts/texts';
import { Typographies } from './texts/typographies';
import { convertWidgets } from './widgets/convert-widgets';

export interface TouchGfxProject {
  readonly project: SourceFile;
  /** `texts.xml` or `texts.xlsx`. */
  readonly texts?: SourceFile;
  /** `application.config`. */
  readonly config?: SourceFile;
  readonly assets: SourceAssets;
}

/** The handlers of one screen or component, which stand for C++ that could not be converted. */
export interface UnwrittenCode {
  readonly design: SourceDesign;
  readonly handlers: readonly Handler[];
}

export interface Conversion {
  /** Its index of assets is empty until the files are written. */
  readonly project: Project;
  readonly images: readonly ImportedImage[];
  /** Paths from the new project's folder, by path below the original's `assets/fonts` and `assets/videos`. */
  readonly fonts: ReadonlyMap<string, string>;
  readonly videos: ReadonlyMap<string, string>;
  readonly unwritten: readonly UnwrittenCode[];
  /** Their places are in the original's files. */
  readonly diagnostics: readonly Diagnostic[];
}

const BLACK = '#000000';

function declared({ all }: Signals) {
  return Object.fromEntries(all.map(({ name, value, note }) => [name, { value, note }]));
}

async function readTexts(file: SourceFile | undefined, report: Report): Promise<TextDatabase> {
  if (!file) return NO_TEXTS;
  return /\.xml$/i.test(file.file) ? readTextsXml(file, report) : readTextsWorkbook(file, report);
}

/** Converts a TouchGFX project. Throws an `InputError` if one of its files cannot be read at all. */
export async function convertProject(source: TouchGfxProject): Promise<Conversion> {
  const report = new Report();
  const { application, minorVersion } = readApplication(source.project, report);
  const display = convertDisplay(application);
  const database = await readTexts(source.texts, report);
  // It says which texts belong to one widget, and so do their ids.
  application.ignore('TextEntries');

  const languages = convertLanguages(database);
  const [firstLanguage = DEFAULT_LANGUAGE] = languages.keys();
  const startLanguage = findLanguage(languages, application.string('SelectedStartupLanguage')) ?? firstLanguage;
  const typographies = new Typographies(database, languages, source.assets);
  const texts = new Texts(database, languages, startLanguage, typographies);
  const [images, videos] = [new Images(source.assets.images), new Videos(source.assets.videos)];
  const designs = new SourceDesigns(application);
  const surroundings = { minorVersion, designs, images, videos, texts, labels: new Labels(texts) };
  const unwritten: UnwrittenCode[] = [];

  const contentOf = (design: SourceDesign) => {
    const { widgets, byName } = convertWidgets(design, surroundings);
    const handlers = new Handlers();
    const interactions = convertInteractions({ design, designs, widgets: byName, languages, texts, handlers });
    if (handlers.all.length > 0) unwritten.push({ design, handlers: handlers.all });
    return { actions: declared(design.actions), widgets, interactions };
  };
  const screens = designs.screens.map((design) => [design.name, { background: BLACK, ...contentOf(design) }] as const);
  const components = designs.components.map((design) => {
    const { name, width, height, events } = design;
    return [name, { width, height, events: declared(events), ...contentOf(design) }] as const;
  });
  const startScreen = findNamed(designs.screens, application.string('StartupScreenName')) ?? designs.screens[0];
  texts.addUnused();
  reportPlaceholders(database);
  images.reportDamaged(report);

  const blank = blankProject(application.string('Name').trim() || source.project.file.replace(/\.\w+$/, ''));
  const project: Project = {
    ...blank,
    settings: {
      ...blank.settings,
      display,
      images: convertImageSettings(source.config && readJsonFile(source.config, report), images, display.pixelFormat),
      startScreen: startScreen?.name ?? blank.settings.startScreen,
      languages: [...languages.values()],
      startLanguage: startLanguage === firstLanguage ? undefined : languages.get(startLanguage)?.id,
    },
    screens: screens.length > 0 ? Object.fromEntries(screens) : blank.screens,
    components: Object.fromEntries(components),
    texts: texts.entries,
    translations: texts.translations,
    typographies: Object.keys(typographies.converted).length > 0 ? typographies.converted : blank.typographies,
  };
  return {
    project,
    images: images.all,
    fonts: typographies.files,
    videos: videos.files,
    unwritten,
    diagnostics: report.close(),
  };
}
