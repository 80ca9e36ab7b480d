import { PlannedView } from '../../codegen/preview/instantiate';
import { Preview, type PreviewOptions, type PreviewTarget } from '../../codegen/preview/preview';
import type { Application } from '../../runtime/core/application';
import type { Widget } from '../../runtime/core/widget';
import type { Rect, Size } from '../../runtime/graphics/rect';
import { CanvasDisplay } from '../../runtime/platform/browser/canvas-display';
import type { Project } from '../../schema/format/project';
import type { DesignPath } from '../../schema/format/screen';
import { type Engine, type Layering, screenShowing } from './engine';

export function widgetsOf(app: Application | undefined): ReadonlyMap<string, Widget> | undefined {
  return app?.view instanceof PlannedView ? app.view.widgets : undefined;
}

/** Brings a widget into sight that is scrolled away, on another page, or in a closed window. Says whether it had to. */
export function revealIn(app: Application | undefined, name: string | undefined): boolean {
  widgetsOf(app)
    ?.get(name ?? '')
    ?.reveal(false);
  return app?.render() ?? false;
}

class WatchedDisplay extends CanvasDisplay {
  onFlush: ((changed: readonly Rect[]) => void) | undefined;

  override flush(...frame: Parameters<CanvasDisplay['flush']>): void {
    super.flush(...frame);
    this.onFlush?.(frame[1].map((area) => ({ ...area })));
  }
}

/** A component is shown as a screen of its own. Without a design, the view stays on its screen. */
export type LivePreviewTarget = Omit<PreviewTarget, 'screen'> & Layering & { readonly designPath?: DesignPath };

/** The engine's own framebuffer on a canvas element, which outlives the panels that show it. */
export class LivePreview {
  readonly canvas = document.createElement('canvas');
  /** Of what was last shown. */
  size: Size | undefined;
  variables: readonly string[] = [];
  private readonly preview: Preview;

  constructor(
    private readonly engine: Engine,
    label: string,
    { onFlush, ...options }: Omit<PreviewOptions, 'assets' | 'display'> & Partial<Pick<WatchedDisplay, 'onFlush'>>,
  ) {
    this.canvas.setAttribute('role', 'img');
    this.canvas.setAttribute('aria-label', label);
    this.preview = new Preview({
      ...options,
      assets: engine.assets,
      display: Object.assign(new WatchedDisplay(this.canvas), { onFlush }),
    });
  }

  get app(): Application | undefined {
    return this.preview.app;
  }

  async show(project: Project, { designPath, beneath, dimsAppLayer, ...target }: LivePreviewTarget): Promise<void> {
    const plan = this.engine.planFor(project, designPath, { beneath, dimsAppLayer });
    const names = Object.keys(plan.variables);
    // Until the new plan runs, only what both have can be read.
    this.variables = this.variables.filter((name) => names.includes(name));
    await this.preview.show(plan, { ...target, ...(designPath && { screen: screenShowing(designPath, plan) }) });
    this.size = plan.display;
    this.variables = names;
  }

  powerOff(): void {
    this.preview.powerOff();
  }

  stop(): void {
    this.preview.stop();
  }
}
