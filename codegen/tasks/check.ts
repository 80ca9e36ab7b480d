import { APP_LAYER } from '../../runtime/core/app-error';
import { Application } from '../../runtime/core/application';
import { ParentWidget } from '../../runtime/core/parent-widget';
import type { Widget } from '../../runtime/core/widget';
import { LabelledWidget } from '../../runtime/widgets/labelled-widget';
import { type Diagnostic, InputError } from '../../schema/diagnostics/diagnostic';
import { distinct } from '../../schema/diagnostics/distinct';
import { byPlace, locate } from '../../schema/reading/locate';
import { withProgress } from '../../schema/disk/progress';
import { own } from '../../schema/fields/objects';
import type { Project } from '../../schema/format/project';
import type { Sources } from '../../schema/reading/read-project';
import { checkProject, type Outline } from '../check/check-project';
import { printReport } from '../check/report';
import { countUnmeasured } from '../check/stand-ins';
import { planProject } from '../plan/planner';
import { instantiate } from '../preview/instantiate';
import { PlannedAssets } from '../preview/preview';
import { buildAsset, checkSources } from '../assets/disk/build-asset';
import { asInputError, encodePng } from './render';
import { namedInCode } from './generate/user-code';

export interface Checked {
  readonly diagnostics: Diagnostic[];
  /** How many texts could not be measured, since something that they need is absent. */
  readonly unmeasured: number;
  /** Draws every screen in every language, and gives the page. */
  report(): Promise<string>;
}

/** Puts the widget of an outline into the state in which it is at fault. */
function bringAbout(root: Widget, { widgets, state, wildcards }: Outline): void {
  const widget = widgets.reduce<Widget | undefined>(
    (parent, name) => (parent instanceof ParentWidget ? parent.find(name) : undefined),
    root,
  );
  widget?.set(state);
  if (widget instanceof LabelledWidget) widget.setWildcards(wildcards);
}

function diagnosticsOf(failure: unknown): readonly Diagnostic[] {
  const fault = asInputError(failure);
  if (!(fault instanceof InputError)) throw fault;
  return fault.diagnostics;
}

/** Checks the assets and texts of a project that has been read from `folder`. `known` is what validation has found. */
export async function checkFolder(
  folder: string,
  { project, sources, diagnostics: known }: { project: Project; sources: Sources; diagnostics: readonly Diagnostic[] },
  languages?: readonly string[],
): Promise<Checked> {
  const plan = planProject(project);
  const assets = new PlannedAssets((asset) => buildAsset(folder, asset), plan);
  const failures: unknown[] = [];
  const onError = (error: unknown) => void failures.push(error);
  const options = { languages, onError, namedInCode: namedInCode(folder) };
  const { problems, outlines } = await checkProject(project, plan, assets, options);
  // A failure comes up again in every language.
  const unfit = distinct([...checkSources(folder, plan.assets, project), ...failures.flatMap(diagnosticsOf)]);
  // Without one of its fonts, every character would be reported as missing.
  const found = unfit.some(({ code }) => code === 'invalid-font')
    ? []
    : locate(problems, project, (file) => own(sources, file));
  const relevant = known.filter(
    ({ language, severity }) => severity === 'error' || !language || (languages?.includes(language) ?? true),
  );
  const diagnostics = [...relevant, ...unfit, ...found].sort(byPlace);

  const shown = languages ?? project.settings.languages.map(({ id }) => id);
  const report = async () => {
    const definition = instantiate(plan, { interactive: false });
    const names = [...plan.screens.map(({ name }) => name), ...(plan.appLayer ? [APP_LAYER] : [])];
    const screens = names.map((name) => ({ name, pictures: new Array<string>() }));
    const hasFailed = (screen: string) =>
      unfit.some((fault) => fault.code === 'screen-failed' && (fault.screen === screen || fault.file === APP_LAYER));
    for (const { name: screen, pictures } of withProgress('Drawing screens', screens)) {
      const beneath = screen === APP_LAYER ? plan.start.screen : screen;
      if (hasFailed(beneath)) continue;
      for (const language of shown) {
        const here = outlines.filter((outline) => outline.screen === screen && outline.language === language);
        const theme = here.find((outline) => outline.theme !== plan.start.theme)?.theme;
        const app = await Application.start(definition, { assets, screen: beneath, language, theme, onError });
        const view = screen === APP_LAYER ? app.appLayer : app.view;
        for (const outline of here) if (view) bringAbout(view.root, outline);
        app.render();
        pictures.push(Buffer.from(encodePng(app.framebuffer)).toString('base64'));
        app.stop();
      }
    }
    return printReport({ name: plan.name, display: plan.display, languages: shown, screens, outlines, diagnostics });
  };
  return { diagnostics, unmeasured: countUnmeasured(project, shown), report };
}
