import { useCallback, useMemo, useState } from 'react';
import type { Application } from '../../runtime/core/application';
import type { Rect } from '../../runtime/graphics/rect';
import { ancestorsOf, contentOf, sizeOf } from '../../schema/edits/design';
import type { DesignPath } from '../../schema/format/screen';
import type { Reference } from '../../schema/validation/references';
import { DesignLayout } from '../editor/design-layout';
import { designPathAt, describePlace, jumpTo, titleOf, widgetAt } from '../editor/navigation';
import { overflowingIn } from '../editor/state';
import { revealIn, widgetsOf } from '../engine/live-preview';
import { withVisibility } from '../engine/derived-projects';
import { LiveScreen } from '../panels/live-screen';
import { Outline } from '../panels/outline';
import { useEditorState, useProject, useStudio } from '../studio/context';
import { Button } from '../ui/button';

const SHOWN_AT_FIRST = 3;

function Use({
  designPath,
  widget,
  use,
  language,
}: {
  designPath: DesignPath;
  widget: string;
  use: Reference;
  language: string;
}) {
  const { editor, engine } = useStudio();
  const real = useProject();
  const [theme, overflows] = useEditorState(
    (state) => [state.theme, overflowingIn(state, designPath, language).includes(widget)] as const,
  );
  const [rect, setBox] = useState<Rect>();
  const [part, name] = designPath;
  const project = useMemo(() => {
    const names = [widget, ...ancestorsOf(contentOf(real, [part, name]), widget).map((parent) => parent.name)];
    return withVisibility(real, [part, name], new Map(names.map((each) => [each, true])));
  }, [real, part, name, widget]);
  const display = sizeOf(real, designPath);
  const content = contentOf(real, designPath);
  const onDrawn = useCallback(
    (app: Application | undefined) => {
      revealIn(app, widget);
      setBox(new DesignLayout(content, display, widgetsOf(app)).rectOf(widget));
    },
    [content, display, widget],
  );
  return (
    <button className="text-use" onClick={() => jumpTo(editor, use.path)}>
      <span
        className="outlined"
        style={{
          aspectRatio: display.width / display.height,
          maxWidth: Math.min(display.width, (260 * display.width) / display.height),
        }}
      >
        <LiveScreen
          engine={engine}
          label={`${titleOf(designPath)} in ${language}`}
          {...{ project, designPath, language, theme, onDrawn }}
        />
        {rect && <Outline rect={rect} size={display} className={overflows ? 'overflow' : ''} />}
      </span>
      <span className="hint name">{describePlace(real, use.path)}</span>
    </button>
  );
}

/** A text, live on each screen that shows it. */
export function TextInUse({ uses, language }: { uses: readonly Reference[]; language: string }) {
  const project = useProject();
  const [count, setCount] = useState(SHOWN_AT_FIRST);
  const shown = new Map<string, { designPath: DesignPath; widget: string; use: Reference }>();
  for (const use of uses) {
    const designPath = designPathAt(project, use.path);
    const widget = widgetAt(project, use.path)?.name;
    if (designPath && widget !== undefined && !shown.has(designPath.join('/')))
      shown.set(designPath.join('/'), { designPath, widget, use });
  }
  if (shown.size === 0) return <p className="hint">No widget shows this text.</p>;
  return (
    <>
      {[...shown].slice(0, count).map(([key, props]) => (
        <Use key={key} {...props} language={language} />
      ))}
      {shown.size > count && (
        <Button onPress={() => setCount(count + 2 * SHOWN_AT_FIRST)}>Show {shown.size - count} more</Button>
      )}
    </>
  );
}
