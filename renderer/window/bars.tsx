import { ChevronDown, CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react';
import { Button } from 'react-aria-components';
import { counted } from '../../schema/diagnostics/counted';
import { CommandButton } from '../commands/command-button';
import { menuActionOf, MENUS } from '../commands/commands';
import { WORKSPACES } from '../commands/view-commands';
import { isDirty } from '../editor/unsaved';
import logo from '../logo.svg';
import { useFindings } from '../panels/problems';
import { SegmentedControl } from '../ui/button';
import { DropMenu } from '../ui/menu';
import { labelOf } from '../ui/strings';
import { useEditor, useEditorState, useStudio } from '../studio/context';

export function TopBar() {
  const studio = useStudio();
  const [name, isEdited, workspace] = useEditorState(
    (state) => [state.project.settings.name, isDirty(state), state.workspace] as const,
  );
  const menus = () => [
    MENUS.map(({ label, sections }) => ({
      label,
      submenu: sections.map((section) => section.map((command) => menuActionOf(studio, command))),
    })),
  ];
  return (
    <header className="top-bar">
      <div className="identity">
        <DropMenu label="Main menu" sections={menus}>
          <Button className="main-menu" aria-label="Main menu">
            <img src={logo} alt="" />
            <ChevronDown />
          </Button>
        </DropMenu>
        <h1 className="name">{name}</h1>
        <span className="hint save-state">{isEdited ? 'Edited' : 'Saved'}</span>
      </div>
      <nav aria-label="Workspaces">
        <SegmentedControl
          className="tabs"
          label="Workspace"
          value={workspace}
          options={WORKSPACES.map((value) => ({ value, label: labelOf(value) }))}
          onChange={(chosen) => studio.editor.set({ workspace: chosen })}
        />
      </nav>
      <div className="tools end">
        <CommandButton id="palette" />
        <CommandButton id="undo" />
        <CommandButton id="redo" />
        <CommandButton id="save" />
        <CommandButton id="build" />
        <CommandButton id="generate" text="Generate" look="plain" />
        <CommandButton id="run" text="Run" look="primary" />
      </div>
    </header>
  );
}

export function StatusBar() {
  const editor = useEditor();
  const findings = useFindings();
  const [display, showsProblems] = useEditorState(
    (state) => [state.project.settings.display, state.showsProblems] as const,
  );
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const warnings = findings.length - errors;
  return (
    <footer className="status-bar">
      <button aria-expanded={showsProblems} onClick={() => editor.set({ showsProblems: !showsProblems })}>
        {findings.length === 0 && <CircleCheck className="success" />}
        {findings.length === 0 && 'No problems'}
        {errors > 0 && <CircleAlert className="error" />}
        {errors > 0 && <span>{counted(errors, 'error')}</span>}
        {warnings > 0 && <TriangleAlert className="warning" />}
        {warnings > 0 && <span>{counted(warnings, 'warning')}</span>}
      </button>
      <span className="name folder">{editor.folder}</span>
      <button onClick={() => editor.set({ workspace: 'settings' })}>
        {display.width} × {display.height} · {(display.pixelFormat ?? 'rgb565').toUpperCase()}
      </button>
    </footer>
  );
}
