import { useState } from 'react';
import { useStore } from 'zustand';
import type { JsonPath } from '../../schema/fields/field';
import { own, valueAt } from '../../schema/fields/objects';
import { fieldsOf } from '../../schema/widgets';
import { openDesign } from '../editor/navigation';
import { typeMessage } from '../fields/text-rows';
import { useEditorState, useStudio } from '../studio/context';
import type { Studio } from '../studio/studio';
import { toViewport } from '../canvas/camera';
import type { DesignLayout } from '../editor/design-layout';
import { cameraOf } from '../canvas/design-canvas';

/** From the design to the property that names a widget's main text. */
function textPathOf(layout: DesignLayout, name: string | undefined): JsonPath | undefined {
  const place = layout.places.get(name ?? '');
  const [key] =
    Object.entries(place ? fieldsOf(place.widget.type) : {}).find(
      ([, field]) => field.kind === 'reference' && field.to === 'text',
    ) ?? [];
  return place && key !== undefined && typeof place.widget[key] !== 'object' ? [...place.path, key] : undefined;
}

/** What a double click or Enter does: edits the widget's text, or else goes inside it. */
export function openInPlace({ editor, canvas }: Studio, name: string | undefined): void {
  const children = name === undefined ? [] : canvas.layout.childrenOf(name);
  const component = canvas.layout.places.get(name ?? '')?.widget.component;
  if (typeof component === 'string') openDesign(editor, ['components', component]);
  else if (children.length > 0) editor.select(children.map((child) => child.name));
  else if (textPathOf(canvas.layout, name)) canvas.store.setState({ typingIn: name });
}

function Typing({ name, path }: { name: string; path: JsonPath }) {
  const { editor, canvas } = useStudio();
  const state = useStore(canvas.store);
  const [language, message] = useEditorState(
    ({ shownProject: project, language: id }) =>
      [id, own(own(project.translations, id), String(valueAt(project, path))) ?? ''] as const,
  );
  const [before] = useState(editor.state.history.past.at(-1));
  const rect = toViewport(cameraOf(state), state.layout.rectOf(name));
  const close = () => canvas.store.setState({ typingIn: undefined });
  return (
    // It lies just below the widget, which shows each keystroke as the display will.
    <label
      className="in-place"
      style={{
        left: Math.max(rect.x, 4),
        top: Math.min(rect.y + rect.height + 6, state.viewport.height - 44),
        minWidth: Math.min(rect.width, 360),
      }}
      onPointerDown={(event) => event.stopPropagation()}
      onDoubleClick={(event) => event.stopPropagation()}
    >
      <span className="hint">{language}</span>
      <textarea
        aria-label={`Text of ${name}`}
        autoFocus
        dir="auto"
        rows={1}
        value={message}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => typeMessage(editor, path, language, target.value)}
        onBlur={close}
        onKeyDown={(event) => {
          if (event.nativeEvent.isComposing || (event.key !== 'Escape' && (event.key !== 'Enter' || event.shiftKey)))
            return;
          event.preventDefault();
          if (event.key === 'Escape' && editor.state.history.past.at(-1) !== before) editor.undo();
          canvas.element?.focus();
        }}
      />
    </label>
  );
}

export function InPlaceText() {
  const { canvas } = useStudio();
  const name = useStore(canvas.store, ({ typingIn }) => typingIn);
  const designPath = useEditorState((state) => state.designPath);
  const path = textPathOf(canvas.layout, name);
  return name !== undefined && path && <Typing key={name} name={name} path={[...designPath, ...path]} />;
}
