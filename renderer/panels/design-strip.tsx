import { Component, Flag, Layers, Plus } from 'lucide-react';
import { useEffect } from 'react';
import { designPathsOf } from '../../schema/edits/design';
import { setValue } from '../../schema/edits/edit';
import type { DesignPath } from '../../schema/format/screen';
import {
  addDesign,
  askDelete,
  askDeleteAppLayer,
  askRename,
  kindOf,
  openAppLayer,
  showUsages,
} from '../editor/definitions';
import type { Editor } from '../editor/editor';
import { openDesign, titleOf } from '../editor/navigation';
import { useEditor, useEditorState, useProject } from '../studio/context';
import { useRovingFocus } from '../ui/focus';
import { type MenuSections, useContextMenu } from '../ui/menu';
import { Thumbnail } from './thumbnail';

export function designMenu(editor: Editor, designPath: DesignPath): MenuSections {
  const [, name] = designPath;
  const kind = kindOf(designPath);
  if (kind === 'app layer')
    return [
      [{ label: 'Open', run: () => openAppLayer(editor) }],
      [{ label: 'Delete', run: () => askDeleteAppLayer(editor) }],
    ];
  const start = {
    label: 'Start with this screen',
    isChecked: editor.state.project.settings.startScreen === name,
    run: () => editor.apply(setValue(`Start with ${name}`, ['settings', 'startScreen'], name)),
  };
  return [
    [
      { label: 'Rename…', run: () => askRename(editor, kind, name) },
      { label: 'Duplicate…', run: () => addDesign(editor, kind, designPath) },
      ...(kind === 'screen' ? [start] : []),
      { label: 'Find usages', run: () => showUsages(editor, kind, name) },
    ],
    [{ label: 'Delete', run: () => askDelete(editor, kind, name) }],
  ];
}

/** The screens, the app layer and the components as a row of pictures below the canvas. */
export function DesignStrip() {
  const editor = useEditor();
  const project = useProject();
  const shown = useEditorState(({ designPath }) => designPath.join('/'));
  const [menu, openMenu] = useContextMenu('Screen');
  const { ref: strip, ...roving } = useRovingFocus<HTMLElement>();
  useEffect(() => {
    strip.current?.querySelector('[aria-current=true]')?.scrollIntoView({ inline: 'nearest', block: 'nearest' });
  }, [shown, strip]);
  const isStart = ([part, name]: DesignPath) => `${part}/${name}` === `screens/${project.settings.startScreen}`;
  const designPaths = designPathsOf(project).sort((a, b) => Number(isStart(b)) - Number(isStart(a)));
  return (
    <nav
      ref={strip}
      {...roving}
      className="design-strip"
      aria-label="Screens"
      onWheel={({ currentTarget, deltaY }) => currentTarget.scrollBy(deltaY, 0)}
    >
      {designPaths.map((designPath) => (
        <button
          key={designPath.join('/')}
          className="design-tile"
          aria-label={titleOf(designPath)}
          aria-current={designPath.join('/') === shown}
          onClick={() => openDesign(editor, designPath)}
          onDoubleClick={() => void designMenu(editor, designPath)[0]?.[0]?.run?.()}
          onContextMenu={(event) => openMenu(event, designMenu(editor, designPath))}
        >
          <span className="frame">
            <Thumbnail designPath={designPath} width={112} height={56} />
          </span>
          <span className="caption">
            {isStart(designPath) && <Flag aria-label="Start screen" />}
            {designPath[0] === 'components' && <Component aria-label="Component" />}
            {designPath[0] === 'layers' && <Layers aria-hidden />}
            <span className="name">{titleOf(designPath)}</span>
          </span>
        </button>
      ))}
      <button className="design-tile new" onClick={() => void addDesign(editor, 'screen')}>
        <span className="frame">
          <Plus />
        </span>
        <span className="caption">New screen</span>
      </button>
      {!project.layers?.app && (
        <button
          className="design-tile new"
          title="Widgets and interactions that lie above every screen, such as a header, an alarm or a screen saver"
          onClick={() => openAppLayer(editor)}
        >
          <span className="frame">
            <Layers />
          </span>
          <span className="caption">Add app layer</span>
        </button>
      )}
      {menu}
    </nav>
  );
}
