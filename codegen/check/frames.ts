import { type ComponentPlan, designsOf, type Plan, type ScreenPlan, type WidgetPlan } from '../plan/plan';

/** A screen, or one instance of a component. The items that a list makes from one template share a frame. */
export interface Frame {
  readonly design: ScreenPlan;
  /** The instance or list that shows it. */
  readonly holder?: { readonly frame: Frame; readonly widget: WidgetPlan };
}

const componentsOf = ({ component, templates = {} }: WidgetPlan): string[] =>
  component === undefined ? Object.values(templates) : [component];

/** Makes each frame once, when it is first asked for. A plan holds no component that contains itself. */
export class Frames {
  private readonly components: ReadonlyMap<string, ComponentPlan>;
  private readonly roots = new Map<ScreenPlan, Frame>();
  private readonly inner = new Map<Frame, Map<string, Frame>>();
  private readonly all = new Map<ScreenPlan, readonly Frame[]>();

  constructor(private readonly plan: Plan) {
    this.components = new Map(plan.components.map((component) => [component.name, component]));
  }

  /** A screen, or a component by itself. */
  rootOf(design: ScreenPlan): Frame {
    const frame = this.roots.get(design) ?? { design };
    this.roots.set(design, frame);
    return frame;
  }

  /** Of the component that `widget` is an instance of, or has as a template. */
  inside(frame: Frame, widget: WidgetPlan, component: string | undefined): Frame | undefined {
    const design = component === undefined ? undefined : this.components.get(component);
    if (!design) return undefined;
    const made = this.inner.get(frame) ?? new Map<string, Frame>();
    this.inner.set(frame, made);
    const key = `${design.name}/${widget.name}`;
    const found = made.get(key) ?? { design, holder: { frame, widget } };
    made.set(key, found);
    return found;
  }

  /** Every frame in which a design runs. A component that nothing holds may be made by code, so it has one too. */
  of(design: ScreenPlan): readonly Frame[] {
    const known = this.all.get(design);
    if (known) return known;
    const held = this.components.get(design.name) === design ? this.instancesOf(design.name) : [];
    const frames = held.length > 0 ? held : [this.rootOf(design)];
    this.all.set(design, frames);
    return frames;
  }

  private instancesOf(name: string): Frame[] {
    const users = designsOf(this.plan).filter(({ components }) => components.includes(name));
    return users.flatMap((user) => {
      const widgets = user.widgets.filter((widget) => componentsOf(widget).includes(name));
      return this.of(user).flatMap((frame) => widgets.flatMap((widget) => this.inside(frame, widget, name) ?? []));
    });
  }
}
