import { Application } from '../../../runtime/core/application';
import { ParentWidget } from '../../../runtime/core/parent-widget';
import type { Widget } from '../../../runtime/core/widget';
import { Pages } from '../../../runtime/widgets/containers/pages';
import { withProgress } from '../../../schema/disk/progress';
import { withLanguage } from '../../../schema/messages/pseudo';
import { printReport, type Report } from '../../check/report';
import type { CheckedOriginal } from '../../importers/touchgfx/check/check-original';
import { planProject } from '../../plan/planner';
import { instantiate } from '../../preview/instantiate';
import { PlannedAssets } from '../../preview/preview';
import { asInputError, encodePng } from '../render';
import type { OpenedTouchGfx } from './open';

/** The widget that some names lead to, as far as they do. */
function widgetAt(root: Widget, names: readonly string[]): Widget {
  let widget = root;
  for (const name of names) widget = (widget instanceof ParentWidget && widget.find(name)) || widget;
  return widget;
}

const withAncestors = (widget: Widget | undefined): Widget[] =>
  widget ? [widget, ...withAncestors(widget.parent)] : [];

function isInSight(widget: Widget): boolean {
  return withAncestors(widget).every((each) => {
    const { parent } = each;
    return each.props.visible && !(parent instanceof Pages && parent.children[parent.props.page] !== each);
  });
}

function bringIntoSight(widget: Widget): void {
  for (const each of withAncestors(widget)) {
    each.set({ visible: true });
    if (each.parent instanceof Pages) each.parent.set({ duration: 0, page: each.parent.children.indexOf(each) });
  }
}

function faultsOn(root: Widget, screen: string, language: string, { findings, placements }: CheckedOriginal) {
  return findings.flatMap(({ diagnostic, widget }) => {
    const places = (diagnostic.language === language && widget && placements.get(widget)) || [];
    const here = places.filter((place) => place.screen === screen);
    return here.map(({ names }) => ({ problem: diagnostic, widget: widgetAt(root, names) }));
  });
}

/** Draws every screen in each of `languages`, and gives the page on which their faults are outlined. */
export async function reportOn(
  opened: OpenedTouchGfx,
  checked: CheckedOriginal,
  languages: readonly string[],
): Promise<string> {
  const plan = planProject(languages.reduce(withLanguage, opened.project));
  const definition = instantiate(plan, { interactive: false });
  const assets = new PlannedAssets(opened.build, plan);
  const screens = plan.screens.map(({ name }) => ({ name, pictures: new Array<string>() }));
  const outlines: Report['outlines'][number][] = [];
  for (const { name: screen, pictures } of withProgress('Drawing screens', screens)) {
    for (const language of languages) {
      const start = { assets, screen, language: opened.original.languages.get(language)?.id ?? language };
      const app = await Application.start(definition, start).catch((thrown: unknown) => {
        throw asInputError(thrown);
      });
      const faults = app.view ? faultsOn(app.view.root, screen, language, checked) : [];
      // To show all that is hidden would pile it up, so only a picture that shows no fault at all is changed.
      if (faults[0] && !faults.some(({ widget }) => isInSight(widget))) {
        bringIntoSight(faults[0].widget);
        app.tick();
      }
      for (const { problem, widget } of faults) {
        const { width, height } = widget.props;
        outlines.push({ screen, language, problem, area: { ...widget.toScreen({ x: 0, y: 0 }), width, height } });
      }
      app.render();
      pictures.push(Buffer.from(encodePng(app.framebuffer)).toString('base64'));
      app.stop();
    }
  }
  const { diagnostics } = checked;
  return printReport({ name: plan.name, display: plan.display, languages, screens, outlines, diagnostics });
}
