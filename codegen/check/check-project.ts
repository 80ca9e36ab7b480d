import type { ScreenDefinition } from '../../runtime/core/app-definition';
import { APP_LAYER } from '../../runtime/core/app-error';
import { Application, type StartOptions } from '../../runtime/core/application';
import type { Assets } from '../../runtime/core/assets';
import { Presenter } from '../../runtime/core/presenter';
import { View } from '../../runtime/core/view';
import { type Problem, warning } from '../../schema/diagnostics/diagnostic';
import type { Project } from '../../schema/format/project';
import { designsOf, isComponentPlan, pathOfDesign, type Plan, type ScreenPlan } from '../plan/plan';
import { instantiate, instantiateScreen, PlannedView } from '../preview/instantiate';
import { LayoutChecker } from './check-layouts';
import { checkMessages, checkUse } from './check-messages';
import { type CheckResult, settle } from './findings';
import { Flow } from './flow';
import { survey, textsAt } from './sites';
import { withoutStandIns } from './stand-ins';
import { MAX_STATE_SETS } from './state-sets';
import { themesToCheck } from './themes';

export { acceptanceOf, type CheckResult, type Outline } from './findings';

export interface CheckOptions extends Pick<StartOptions, 'onError'> {
  /** These two narrow the check. */
  readonly languages?: readonly string[];
  readonly screens?: readonly string[];
  /** Awaited before each screen, so that a long check can give way to other work, or be ended by throwing. */
  readonly beforeScreen?: () => Promise<void>;
  /** Whether the user's code names a text or a theme. Without it, no text is reported as unused. */
  readonly namedInCode?: (id: string) => boolean;
}

/** What the app calls a design, and so its errors do. No name in a project has a slash. */
function screenNameOf(design: ScreenPlan): string {
  if (design.isAppLayer) return APP_LAYER;
  return isComponentPlan(design) ? `components/${design.name}` : design.name;
}

const BLANK_NAME = '/blank';
const BLANK: ScreenDefinition = {
  images: [],
  create(context) {
    const view = new View(context);
    return { view, presenter: new Presenter(view, context) };
  },
};

function tooManyStatesIn(design: ScreenPlan): Problem {
  const message = `these states can overlap in more than ${MAX_STATE_SETS} ways, so each was tried, but not beside every other; let fewer change one widget, or accept this finding`;
  return warning('incomplete-check', [...pathOfDesign(design), 'states'], message, {
    atKey: true,
    screen: isComponentPlan(design) ? undefined : screenNameOf(design),
  });
}

/** An app with every design as a screen. It draws none, and so loads only the images that move a text. */
function startApp(plan: Plan, assets: Assets, onError: CheckOptions['onError']): Promise<Application> {
  // The check lays each state on by itself.
  const components = plan.components.map((component) => ({ ...component, states: [] }));
  const screens = Object.fromEntries(
    designsOf(plan).map((design) => [
      screenNameOf(design),
      instantiateScreen({ ...design, images: [], states: [] }, { interactive: false }, components),
    ]),
  );
  return Application.start(
    { ...instantiate(plan), screens: { ...screens, [BLANK_NAME]: BLANK }, appLayer: undefined },
    { assets, screen: BLANK_NAME, onError },
  );
}

/**
 * Lays out every text wherever it is used, in every language and with the widest values, and checks the messages
 * themselves. It leaves out what validation reports, runs nothing of the user's, and needs neither Node nor a DOM.
 */
export async function checkProject(
  project: Project,
  plan: Plan,
  assets: Assets,
  options: CheckOptions = {},
): Promise<CheckResult> {
  const languages = project.settings.languages.filter(({ id }) => options.languages?.includes(id) ?? true);
  const app = await startApp(plan, assets, options.onError);
  const checker = new LayoutChecker(app.stage.resources.texts, project, plan.start.theme);
  const flow = new Flow(plan);
  const reached = new Set<string>();
  const partlyChecked = new Set<ScreenPlan>();

  const show = async (screen: string) => {
    await options.beforeScreen?.();
    app.goTo(screen);
    await app.settled();
    app.tick();
  };

  const checkDesign = async (design: ScreenPlan) => {
    await show(screenNameOf(design));
    const { view } = app;
    if (!(view instanceof PlannedView) || app.screen !== screenNameOf(design)) return;
    const found = survey(flow, design, view.widgets);
    for (const name of found.components) reached.add(name);
    for (const each of found.tooManyStates) partlyChecked.add(each);
    const attachItems = () => found.items.forEach((item) => item.attach(view.root.stage));
    // Asking once has the widgets load any image that the place of a text depends on.
    attachItems();
    found.sites.forEach(textsAt);
    await app.settled();
    for (const { id } of languages) {
      app.setLanguage(id);
      attachItems();
      checker.checkScreen({
        screen: isComponentPlan(design) ? undefined : screenNameOf(design),
        theme: app.theme,
        survey: found,
      });
    }
    for (const item of found.items) item.attach(undefined);
  };

  try {
    for (const theme of themesToCheck(project, plan, options.namedInCode)) {
      // The same screen may come twice in a row, and is then built afresh.
      await show(BLANK_NAME);
      app.setTheme(theme);
      reached.clear();
      for (const screen of plan.screens) if (options.screens?.includes(screen.name) ?? true) await checkDesign(screen);
      if (plan.appLayer) await checkDesign(plan.appLayer);
      for (const component of options.screens ? [] : plan.components)
        if (!reached.has(component.name)) await checkDesign(component);
    }
    for (const { id } of options.screens ? [] : languages) {
      app.setLanguage(id);
      checker.checkRest();
    }
  } finally {
    app.stop();
  }
  const problems = [
    ...Array.from(partlyChecked, tooManyStatesIn),
    ...checkMessages(project, languages),
    ...(options.namedInCode ? checkUse(project, options.namedInCode) : []),
  ];
  const isWhole = !options.screens && !options.languages && options.namedInCode !== undefined;
  return settle(
    [...withoutStandIns(project, checker.findings), ...problems.map((problem) => ({ problem }))],
    project.settings.accepted ?? [],
    isWhole,
  );
}
