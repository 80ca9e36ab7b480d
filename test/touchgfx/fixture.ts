import { join } from 'node:path';
import { readBuiltInFont } from '../../codegen/assets/disk/build-asset';
import { headlessStarter } from '../../codegen/tasks/render';
import { planProject } from '../../codegen/plan/planner';
import { importProject } from '../../codegen/tasks/import-touchgfx';
import { openValidProject } from '../../schema/disk/project-folder';
import { allWidgets } from '../../schema/widgets/tree';
import { scratchFolder } from '../support/folders';
import { pngOf } from '../support/projects';

export const [RED, GREEN, BLUE] = [{ Red: 255 }, { Green: 255 }, { Blue: 255 }];

export const solid = (width, height, { Red = 0, Green = 0, Blue = 0 }) =>
  pngOf(width, height, () => [Red, Green, Blue, 255]);

export const widget = (Type, Name, [X, Y, Width, Height], more) => ({ Type, Name, X, Y, Width, Height, ...more });

export const interaction = (InteractionName, Trigger, Action) => ({ InteractionName, Trigger, Action });
export const clicked = (TriggerComponent) => ({ Type: 'TriggerClicked', TriggerComponent });
export const after = (InteractionToTriggerOn) => ({ Type: 'TriggerInteractionCompleted', InteractionToTriggerOn });
export const calls = (FunctionName) => ({ Type: 'ActionCustom', FunctionName });

/** A button with no look, 20 pixels square. */
export const touchArea = (name, x = 0, y = 0) =>
  widget('FlexButton', name, [x, y, 20, 20], { Alpha: 0, ButtonTrigger: { Type: 'ClickButtonTrigger' } });

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** A `texts.xml` as from 4.19. Each text is a string, or strings by language. */
export function textsXml(texts, { languages = ['GB'], alignment = 'Left', typographies } = {}) {
  const elements = Object.entries(texts).map(([id, text]) => {
    const translations = languages.map(
      (language) => `<Translation Language="${language}">${escaped(text[language] ?? text)}</Translation>`,
    );
    return `<Text Id="${id}" Alignment="${alignment}" TypographyId="Default">${translations.join('')}</Text>`;
  });
  return `<?xml version="1.0" encoding="utf-8"?>
<TextDatabase Version="4.24.0">
<Languages>${languages.map((id) => `<Language Id="${id}" />`).join('')}</Languages>
<Texts><TextGroup Id="Unsorted">
${elements.join('\n')}
</TextGroup></Texts>
<Typographies>${typographies ?? '<Typography Id="Default" Font="sans.ttf" Size="20" Bpp="4" Direction="LTR" />'}</Typographies>
</TextDatabase>
`;
}

/** The `.touchgfx` file of a 160x120 project in 24 bits. `widgets`, `interactions` and `screen` make the screen `Main`. */
export function projectJson({
  widgets = [],
  interactions = [],
  screen,
  screens = [],
  containers = [],
  application,
  version = '4.24.0',
} = {}) {
  const Application = {
    Name: 'Oven',
    Screens: [{ Name: 'Main', Components: widgets, Interactions: interactions, ...screen }, ...screens],
    CustomContainerDefinitions: containers,
    Resolution: { Width: 160, Height: 120 },
    SelectedColorDepth: 24,
    StartupScreenName: 'Main',
    ...application,
  };
  return JSON.stringify({ Application, Version: version }, null, 2);
}

/** A folder with `Oven.touchgfx`, the font `sans.ttf`, `texts`, `images` and any other `files`. */
export function touchGfxFolder({ texts, images = {}, files, ...description } = {}) {
  return scratchFolder({
    'Oven.touchgfx': projectJson(description),
    'assets/fonts/sans.ttf': readBuiltInFont('Inter', 400),
    ...(texts && { 'assets/texts/texts.xml': typeof texts === 'string' ? texts : textsXml(texts) }),
    ...Object.fromEntries(Object.entries(images).map(([path, png]) => [`assets/images/${path}`, png])),
    ...files,
  });
}

/** Imports a described project, or a folder, and reads the result back from its files. */
export async function imported(description) {
  const source = typeof description === 'string' ? description : touchGfxFolder(description);
  const folder = join(scratchFolder(), 'oven');
  const { diagnostics } = await importProject(source, folder);
  const { project } = openValidProject(folder);
  const owners = [...Object.values(project.screens), ...Object.values(project.components)];
  const widgets = Object.fromEntries(owners.flatMap(allWidgets).map(({ widget }) => [widget.name, widget]));
  const start = async (target) => {
    const handled = [];
    const onHandler = (_owner, method, value) => handled.push(value === undefined ? [method] : [method, value]);
    const headless = await headlessStarter(folder, planProject(project), { onHandler })(target);
    return { headless, app: headless.app, handled, widget: (name) => headless.app.view.widgets.get(name) };
  };
  return {
    source,
    folder,
    project,
    widgets,
    diagnostics,
    warnings: diagnostics.map(({ code, message }) => `${code}: ${message}`),
    start,
  };
}
