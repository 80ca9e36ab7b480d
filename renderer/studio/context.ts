import { createContext, use } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { Project } from '../../schema/format/project';
import type { Editor } from '../editor/editor';
import type { EditorState } from '../editor/state';
import type { Studio } from './studio';

export const StudioContext = createContext<Studio | undefined>(undefined);

export function useStudio(): Studio {
  const studio = use(StudioContext);
  if (!studio) throw new Error('no project is open');
  return studio;
}

export const useEditor = (): Editor => useStudio().editor;

/** Renders again when the selected value changes, or a member of it if it is an array or an object. */
export function useEditorState<Value>(select: (state: EditorState) => Value): Value {
  return useStore(useEditor().store, useShallow(select));
}

const NOTHING = {};

/** For what does not depend on translations, and so need not follow each keystroke in one. */
export const useProjectWithoutMessages = (): Project =>
  useEditorState(({ committedProject }) => ({ ...committedProject, translations: NOTHING, fingerprints: NOTHING }));

/** The project between gestures. */
export const useProject = (): Project => useStore(useEditor().store, ({ committedProject }) => committedProject);
