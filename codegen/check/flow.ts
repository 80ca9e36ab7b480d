import type { VariableDefinition } from '../../runtime/core/store';
import { isListType } from '../../schema/fields/data-types';
import { own } from '../../schema/fields/objects';
import { type Trigger, widgetOfTarget } from '../plan/behavior';
import { type Expression, partsOf, type VariableRef } from '../../schema/expressions/expression';
import { designsOf, isComponentPlan, type Plan, type WidgetPlan } from '../plan/plan';
import { isProps, type Value } from '../plan/values';
import { DesignIndex, type Step } from './design-index';
import { type Frame, Frames } from './frames';
import { either, memberOf, NOTHING, type Possible, UNKNOWN, within } from './possible';
import { assuming, type Inputs, ofConstant, possibleValuesOf } from './possible-values';
import { type Cell, Solver } from './solver';

/** From 1970 to 2100. */
const ANY_TIME: Possible = { ...UNKNOWN, min: 0, max: Date.UTC(2100, 0) / 1000 };

function calculates(expression: Expression): boolean {
  return expression.kind === 'arithmetic' || expression.kind === 'call' || partsOf(expression).some(calculates);
}

function propertiesOf({ design }: Frame): Readonly<Record<string, VariableDefinition>> {
  return (isComponentPlan(design) && design.definition.properties) || {};
}

/** Follows values through variables, properties, actions and events to a fixed point, without running anything. */
export class Flow {
  readonly frames: Frames;
  private readonly solver = new Solver();
  /** Those of the model are under the plan. */
  private readonly cells = new Map<Frame | Plan, Map<string | Step, Cell>>();

  constructor(private readonly plan: Plan) {
    this.frames = new Frames(plan);
  }

  /** `trigger` is that of the interaction that the expression stands in. */
  of(frame: Frame, expression: Expression, trigger?: Trigger): Possible {
    return possibleValuesOf(expression, this.inputsOf(frame, trigger));
  }

  inputsOf(frame: Frame, trigger?: Trigger): Inputs {
    return (input) => {
      if (input.kind === 'variable') return this.ofVariable(frame, input.variable);
      return trigger ? this.carriedBy(frame, trigger, isListType(input.type)) : UNKNOWN;
    };
  }

  private cell(owner: Frame | Plan, key: string | Step, compute: () => Possible, calculates = false): Possible {
    const cells = this.cells.get(owner) ?? new Map<string | Step, Cell>();
    this.cells.set(owner, cells);
    const cell = cells.get(key) ?? this.solver.add(compute, calculates);
    cells.set(key, cell);
    return this.solver.read(cell);
  }

  private ofSteps(frame: Frame, steps: readonly Step[]): Possible[] {
    return steps.map((step) => {
      const { action, trigger } = step;
      const value = action.kind !== 'add' && action.kind !== 'removeAt' && 'value' in action ? action.value : undefined;
      if (!value) return UNKNOWN;
      return this.cell(frame, step, () => this.of(frame, value, trigger), calculates(value));
    });
  }

  private instanceIn(frame: Frame, name: string): Frame | undefined {
    const widget = DesignIndex.of(frame.design).widgets.get(name);
    return widget && this.frames.inside(frame, widget, widget.component);
  }

  private ofVariable(frame: Frame, variable: VariableRef): Possible {
    if (variable.holder === 'model') return this.ofModel(variable.name);
    const holder = variable.holder === 'instance' ? this.instanceIn(frame, variable.widget) : frame;
    return holder ? this.ofProperty(holder, variable.name) : UNKNOWN;
  }

  private ofModel(name: string): Possible {
    if (name === '$now') return ANY_TIME;
    const definition = own(this.plan.variables, name);
    if (!definition) return UNKNOWN;
    const computation = own(this.plan.computed, name);
    if (!computation && definition.options) return { values: definition.options };
    return this.cell(this.plan, name, () => {
      const inputs: Inputs = (input) => (input.kind === 'variable' ? this.ofModel(input.variable.name) : UNKNOWN);
      if (computation) return within(definition, possibleValuesOf(computation.expression, inputs));
      const assigned = designsOf(this.plan).flatMap((design) => {
        const steps = DesignIndex.of(design).stepsChanging({ holder: 'model', name });
        return steps.length > 0 ? this.frames.of(design).flatMap((frame) => this.ofSteps(frame, steps)) : [];
      });
      return within(definition, either([UNKNOWN, ofConstant(definition.initial), ...assigned]));
    });
  }

  private ofProperty(frame: Frame, name: string): Possible {
    const definition = own(propertiesOf(frame), name);
    if (!definition) return UNKNOWN;
    return this.cell(frame, `property ${name}`, () => {
      const initial = ofConstant(definition.initial);
      const steps = DesignIndex.of(frame.design).stepsChanging({ holder: 'component', name });
      const isReset = steps.some(({ action }) => action.kind === 'reset');
      const given = this.givenTo(frame, name, initial) ?? { ...initial, varies: true };
      const possible = either([given, isReset ? initial : NOTHING, ...this.ofSteps(frame, steps)]);
      return definition.options && possible.varies ? { values: definition.options } : within(definition, possible);
    });
  }

  /** What the instance or list that holds a frame gives one of its properties; undefined if it gives nothing. */
  private givenTo({ holder }: Frame, name: string, initial: Possible): Possible | undefined {
    if (!holder) return undefined;
    const { frame, widget } = holder;
    if (widget.component === undefined) return memberOf(this.itemsOf(frame, widget), name);
    const index = DesignIndex.of(frame.design);
    const bound = index
      .bindingsOf(widget.name)
      .find(({ target }) => target.kind === 'variable' && target.variable.name === name);
    const assigned = this.ofSteps(frame, index.stepsChanging({ holder: 'instance', widget: widget.name, name }));
    for (const { when, changes } of frame.design.states) {
      const change = changes.find(
        ({ target }) =>
          target.kind === 'variable' && widgetOfTarget(target) === widget.name && target.variable.name === name,
      );
      if (change) assigned.push(possibleValuesOf(change.expression, assuming(when, true, this.inputsOf(frame))));
    }
    if (bound) return either([this.of(frame, bound.expression), ...assigned]);
    const { properties } = widget.props;
    const stated = isProps(properties) ? own(properties, name) : undefined;
    if (stated === undefined && assigned.length === 0) return undefined;
    return either([stated === undefined ? initial : ofConstant(stated), ...assigned]);
  }

  private itemsOf(frame: Frame, widget: WidgetPlan): Possible {
    const isItems = (name: string) => {
      const type = widget.propTypes[name];
      return type?.kind === 'list' && type.item.kind === 'scalar';
    };
    const stated = Object.entries(widget.props).flatMap(([name, value]) => (isItems(name) ? ofConstant(value) : []));
    const bound = DesignIndex.of(frame.design)
      .bindingsOf(widget.name)
      .flatMap(({ target, expression }) =>
        target.kind === 'prop' && isItems(target.name) ? this.of(frame, expression) : [],
      );
    return either([...stated, ...bound]);
  }

  /** What the two-way properties of a list's template write into its items. */
  private editedItemsOf(frame: Frame, name: string | undefined): Possible {
    const widget = name === undefined ? undefined : DesignIndex.of(frame.design).widgets.get(name);
    const item = widget && this.frames.inside(frame, widget, Object.values(widget.templates ?? {})[0]);
    if (!item) return UNKNOWN;
    const [sample] = this.itemsOf(frame, widget).values;
    const values = Object.entries(propertiesOf(item)).flatMap(([field, { twoWay }]): readonly Value[] => {
      const written = twoWay ? this.ofProperty(item, field).values : [];
      if (isProps(sample)) return written.map((value) => ({ ...sample, [field]: value }));
      return sample !== undefined && field === 'value' ? written : [];
    });
    return { values, varies: true };
  }

  private carriedBy(frame: Frame, trigger: Trigger, isItems: boolean): Possible {
    switch (trigger.kind) {
      case 'changed':
        return this.ofVariable(frame, trigger.variable);
      case 'event':
        return isItems ? this.editedItemsOf(frame, trigger.widget) : UNKNOWN;
      case 'emitted': {
        const instance = this.instanceIn(frame, trigger.widget);
        if (!instance) return UNKNOWN;
        const steps = DesignIndex.of(instance.design).stepsEmitting(trigger.event);
        return this.cell(instance, `event ${trigger.event}`, () => either(this.ofSteps(instance, steps)));
      }
      case 'run':
        return this.cell(frame, `action ${trigger.action}`, () => {
          const runIn = (caller: Frame, widget?: string) =>
            this.ofSteps(caller, DesignIndex.of(caller.design).stepsRunning(widget, trigger.action));
          const { holder } = frame;
          return either([...runIn(frame), ...(holder ? runIn(holder.frame, holder.widget.name) : [])]);
        });
      default:
        return UNKNOWN;
    }
  }
}
