import { useState } from 'react';
import { useStore } from 'zustand';
import type { JsonPath } from '../../schema/fields/field';
import { own, valueAt } from '../../schema/fields/objects';
import { fieldsOf } from '../../schema/widgets';
import { openDesign } from '../editor/navigation';
import { typeMessage } from '../fields/text-rows';
import { useEditorState, useStudio } from '../studio/context';
import type { Studio } from '../studio/studio';
import { toViewport } from './camera';
import type { Scene } from './scene';
import { cameraOf } from './surface';

/** From the design to the property that names a widget's main text. */
function textPathOf(scene: Scene, name: string | undefined): JsonPath | undefined {
  const place = scene.places.get(name ?? '');
  const [key] =
    Object.entries(place ? fieldsOf(place.widget.type) : {}).find(
      ([, field]) => field.kind === 'reference' && field.to === 'text',
    ) ?? [];
  return place && key !== undefined && typeof place.widget[key] !== 'object' ? [...place.path, key] : undefined;
}

/** What a double click or Enter does: edits the widget's text, or else goes inside it. */
export function openInPlace({ editor, surface }: Studio, name: string | undefined): void {
  const children = name === undefined ? [] : surface.scene.childrenOf(name);
  const component = surface.scene.places.get(name ?? '')?.widget.component;
  if (typeof component === 'string') openDesign(editor, ['components', component]);
  else if (children.length > 0) editor.select(children.map((child) => child.name));
  else if (textPathOf(surface.scene, name)) surface.store.setState({ typingIn: name });
}

function Typing({ name, path }: { name: string; path: JsonPath }) {
  const { editor, surface } = useStudio();
  const state = useStore(surface.store);
  const [language, message] = useEditorState(
    ({ project, language: id }) =>
      [id, own(own(project.translations, id), String(valueAt(project, path))) ?? ''] as const,
  );
  const [before] = useState(editor.state.history.past.at(-1));
  const box = toViewport(cameraOf(state), state.scene.boxOf(name));
  const close = () => surface.store.setState({ typingIn: undefined });
  return (
    // It lies just below the widget, which shows each keystroke as the display will.
    <label
      className="in-place"
      style={{
        left: Math.max(box.x, 4),
        top: Math.min(box.y + box.height + 6, state.viewport.height - 44),
        minWidth: Math.min(box.width, 360),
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
          surface.element?.focus();
        }}
      />
    </label>
  );
}

export function InPlaceText() {
  const { surface } = useStudio();
  const name = useStore(surface.store, ({ typingIn }) => typingIn);
  const designPath = useEditorState((state) => state.designPath);
  const path = textPathOf(surface.scene, name);
  return name !== undefined && path && <Typing key={name} name={name} path={[...designPath, ...path]} />;
}
