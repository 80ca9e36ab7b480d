import { applyEdit, startHistory } from '../../schema/edits/history';
import { readProject } from '../../schema/reading/read-project';
import { printProject } from '../../schema/writing/write-project';

/** The project after some edits or additions. */
export const edited = (project, ...edits) =>
  edits.reduce((history, edit) => applyEdit(history, edit.edit ?? edit), startHistory(project, undefined)).project;

/** What would be wrong with a project once it is saved and read again. */
export const errorsIn = (project) =>
  readProject(printProject(project), project.assets)
    .diagnostics.filter(({ severity }) => severity === 'error')
    .map(({ message }) => message);
