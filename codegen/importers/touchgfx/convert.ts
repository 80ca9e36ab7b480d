import type { Diagnostic } from '../../../schema/diagnostics/diagnostic';
import { blankProject } from '../../../schema/format/blank';
import type { Language } from '../../../schema/format/languages';
import type { Project } from '../../../schema/format/project';
import { convertImageSettings } from './assets/image-settings';
import { type ImportedImage, Images } from './assets/images';
import type { SourceAssets } from './assets/source-files';
import { Videos } from './assets/videos';
import { convertDisplay } from './display';
import { convertInteractions } from './interactions/convert-interactions';
import { type Handler, Handlers } from './interactions/handlers';
import { fillLists } from './interactions/list-items';
import type { Signals } from './interactions/signals';
import { findNamed, type SourceDesign, SourceDesigns } from './designs';
import { readApplication, readJsonFile, type SourceFile } from './source/read-application';
import { Report } from './source/report';
import { NO_TEXTS, type TextDatabase } from './texts/database';
import { Labels, type TextUse } from './texts/labels';
import { convertLanguages, DEFAULT_LANGUAGE, findLanguage } from './texts/languages';
import { reportPlaceholders } from './texts/placeholders';
import { readTextsXml } from './texts/read-xml';
import { Texts } from './texts/texts';
import { Typographies } from './texts/typographies';
import { type ConvertedWidgets, convertWidgets } from './widgets/convert-widgets';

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

/** What was learnt of the original, for the commands that work on it in place. */
export interface Original {
  /** 24 for a project of TouchGFX 4.24. */
  readonly minorVersion: number;
  readonly database: TextDatabase;
  /** Our languages, by their ids in the original. */
  readonly languages: ReadonlyMap<string, Language>;
  readonly typographies: Typographies;
  readonly widgetsOf: ReadonlyMap<SourceDesign, ConvertedWidgets>;
  readonly uses: readonly TextUse[];
  /** A warning for each file, text and typography that it lacks. */
  readonly absent: readonly Diagnostic[];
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
  readonly original: Original;
}

const BLACK = '#000000';

function declared({ all }: Signals) {
  return Object.fromEntries(all.map(({ name, value, note }) => [name, { value, note }]));
}

async function readTexts(file: SourceFile | undefined, report: Report): Promise<TextDatabase> {
  if (!file) return NO_TEXTS;
  if (/\.xml$/i.test(file.file)) return readTextsXml(file, report);
  return (await import('./texts/read-workbook')).readTextsWorkbook(file, report);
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
  const images = new Images(source.assets.images, report);
  const videos = new Videos(source.assets.videos, report);
  const labels = new Labels(texts);
  const designs = new SourceDesigns(application);
  const surroundings = { minorVersion, designs, images, videos, labels };
  const unwritten: UnwrittenCode[] = [];

  const widgetsOf = new Map<SourceDesign, ConvertedWidgets>();
  const contentOf = (design: SourceDesign) => {
    const converted = convertWidgets(design, surroundings);
    widgetsOf.set(design, converted);
    const handlers = new Handlers();
    const scope = { design, designs, widgets: converted.byName, languages, labels, handlers };
    const interactions = [...convertInteractions(scope), ...fillLists(converted, handlers)];
    if (handlers.all.length > 0) unwritten.push({ design, handlers: handlers.all });
    return { actions: declared(design.actions), widgets: converted.widgets, interactions };
  };
  const screens = designs.screens.map((design) => [design.name, { background: BLACK, ...contentOf(design) }] as const);
  const components = designs.components.map((design) => {
    const { name, width, height, events } = design;
    return [name, { width, height, events: declared(events), ...contentOf(design) }] as const;
  });
  const startScreen = findNamed(designs.screens, application.string('StartupScreenName')) ?? designs.screens[0];
  texts.finish();
  reportPlaceholders(database);
  images.finish();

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
    original: { minorVersion, database, languages, typographies, widgetsOf, uses: labels.uses, absent: report.absent },
  };
}
