import { memo } from 'react';
import type { Problem } from '../../schema/diagnostics/diagnostic';
import type { Project } from '../../schema/format/project';
import { useEditorState } from '../studio/context';
import { DefinitionMenu } from '../panels/definition-table';
import { type Column, type Sheet, textOfCell } from './cells';
import { nameOfLanguage } from './languages';

export const ROW_HEIGHT = 32;

export const titleOf = (column: Column): string => (column.kind === 'message' ? column.language : column.kind);

export const HeadRow = memo(function HeadRow({
  columns,
  gridTemplateColumns,
}: Pick<Sheet, 'columns'> & { gridTemplateColumns: string }) {
  const languages = useEditorState(({ project }) => project.settings.languages);
  return (
    <div role="row" className="grid-row head" aria-rowindex={1} style={{ gridTemplateColumns }}>
      {columns.map(({ kind }, at) => {
        const language = languages[at - 1];
        const heading = kind === 'id' ? 'Id' : 'Note for translators';
        return (
          <div key={at} role="columnheader" className={`cell ${kind}`}>
            <span className="name">{language ? nameOfLanguage(language) : heading}</span>
            {language && <span className="hint">{language.id}</span>}
            {language && <DefinitionMenu kind="language" id={language.id} />}
          </div>
        );
      })}
    </div>
  );
});

export interface TextRowProps extends Pick<Sheet, 'columns'> {
  project: Project;
  id: string;
  row: number;
  gridTemplateColumns: string;
  /** Columns of this row; `active` and `lastSelected` are -1 for none. Plain numbers let a row that scrolling leaves alone be passed over. */
  active: number;
  firstSelected: number;
  lastSelected: number;
  problemAt: (id: string, language: string) => Problem | undefined;
}

export const TextRow = memo(function TextRow(props: TextRowProps) {
  const { project, id, row, columns, gridTemplateColumns, active, firstSelected, lastSelected, problemAt } = props;
  return (
    <div
      role="row"
      className="grid-row"
      aria-rowindex={row + 2}
      style={{ top: (row + 1) * ROW_HEIGHT, gridTemplateColumns }}
    >
      {columns.map((column, at) => {
        const problem = column.kind === 'message' ? problemAt(id, column.language) : undefined;
        return (
          <div
            key={at}
            role={column.kind === 'id' ? 'rowheader' : 'gridcell'}
            className={`cell ${column.kind}`}
            aria-selected={at >= firstSelected && at <= lastSelected}
            data-cell={`${id} ${titleOf(column)}`}
            data-row={row}
            data-column={at}
            data-active={at === active || undefined}
            data-problem={problem?.severity}
            title={problem?.message.replaceAll('`', '')}
            dir="auto"
          >
            {textOfCell(project, id, column)?.replaceAll('\n', ' ↵ ') ??
              (problem && <span className="missing">Missing</span>)}
          </div>
        );
      })}
    </div>
  );
});
