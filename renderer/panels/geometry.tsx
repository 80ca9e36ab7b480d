import { isBound } from '../../schema/fields/binding';
import type { JsonPath } from '../../schema/fields/field';
import { valueAt } from '../../schema/fields/objects';
import { commonFields } from '../../schema/widgets/descriptor';
import { type ExpressionDraft, expressionStarter, useExpressionDraft } from '../fields/expression-starter';
import { OverrideMark } from '../fields/override-mark';
import { BindButton, PropertyRow } from '../fields/property-row';
import { below, useSlot } from '../fields/slot';
import { useEditorState } from '../studio/context';
import { followDrag } from '../ui/hooks';
import { NumberInput } from '../ui/inputs';
import { labelOf } from '../ui/strings';

const KEYS = ['x', 'y', 'width', 'height'] as const;

interface MeasureProps {
  name: (typeof KEYS)[number];
  paths: readonly JsonPath[];
  draft: ExpressionDraft;
}

function Measure({ name, paths, draft }: MeasureProps) {
  const label = labelOf(name);
  const field = commonFields[name];
  const slot = useSlot(paths, label);
  // An instance that states no size has its component's.
  const usual = useEditorState(({ project }) =>
    valueAt(project.components, [String(valueAt(project, [...(paths[0] ?? []).slice(0, -1), 'component'])), name]),
  );
  const value = slot.isMixed ? undefined : Number(slot.value ?? usual ?? 0);
  const dragHandle = (
    <span
      className="grip"
      aria-hidden
      onPointerDown={(press) =>
        followDrag(press, {
          move: ({ clientX }) =>
            slot.set(Math.min(Math.max((value ?? 0) + Math.round(clientX - press.clientX), field.min), field.max)),
          drop: () => undefined,
          cancel: () => value !== undefined && slot.set(slot.value),
        })
      }
    >
      {label.charAt(0)}
    </span>
  );
  return (
    <div
      className="measure"
      data-help={`${field.help} Sums such as \`480/2\` work too, and \`=\` starts an expression.`}
      {...expressionStarter(draft.start, field)}
    >
      <NumberInput
        label={label}
        integer
        min={field.min}
        max={field.max}
        value={value}
        placeholder="Mixed"
        before={dragHandle}
        onChange={slot.set}
      />
      <OverrideMark label={label} paths={paths} />
      <BindButton label={label} field={field} paths={paths} onExpression={draft.start} />
    </div>
  );
}

/** Position and size, two to a line. One that follows a variable or an expression gets a row of its own. */
export function Geometry({ paths }: { paths: readonly JsonPath[] }) {
  const drafts = {
    x: useExpressionDraft(),
    y: useExpressionDraft(),
    width: useExpressionDraft(),
    height: useExpressionDraft(),
  };
  const bound = useEditorState(({ shownProject: project }) =>
    KEYS.filter(
      (key) => drafts[key].source !== undefined || paths.some((path) => isBound(valueAt(project, [...path, key]))),
    ),
  );
  return (
    <div className="section-body">
      <div className="geometry">
        {KEYS.map((key) =>
          bound.includes(key) ? (
            <span key={key} />
          ) : (
            <Measure key={key} name={key} paths={below(paths, key)} draft={drafts[key]} />
          ),
        )}
      </div>
      {bound.map((key) => (
        <PropertyRow
          key={key}
          label={labelOf(key)}
          field={commonFields[key]}
          paths={below(paths, key)}
          draft={drafts[key]}
        />
      ))}
    </div>
  );
}
