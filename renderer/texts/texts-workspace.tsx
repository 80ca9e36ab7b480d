import { Plus, TextCursorInput } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { Problem } from '../../schema/diagnostics/diagnostic';
import { addText } from '../../schema/edits/texts';
import type { JsonPath } from '../../schema/fields/field';
import { capitalised } from '../../schema/fields/names';
import { textFields } from '../../schema/format/texts';
import { askNewName } from '../editor/definitions';
import { Fields } from '../fields/fields';
import { QuickFix } from '../panels/problems';
import { useEditor, useEditorState } from '../studio/context';
import { Button, SegmentedControl } from '../ui/button';
import { SearchInput } from '../ui/inputs';
import { Empty, Prose, Section } from '../ui/layout';
import { compareNaturally, labelOf, matcherFor } from '../ui/strings';
import { DefinitionMenu, Details, useUses } from '../panels/definition-table';
import { columnsOf, textOfCell } from './cells';
import { ExchangeMenu } from './exchange';
import { AddLanguage } from './languages';
import { TextGrid } from './text-grid';
import { TextInUse } from './text-in-use';

const FILTERS = ['all', 'missing', 'outdated', 'overflowing', 'unused'] as const;
type Filter = (typeof FILTERS)[number];

function textOf({ text, path }: Problem): string | undefined {
  if (text !== undefined) return text;
  if (path[0] === 'texts') return String(path[1]);
  return path[0] === 'translations' ? String(path[2]) : undefined;
}
const languageOf = ({ language, path }: Problem): string | undefined =>
  language ?? (path[0] === 'translations' ? String(path[1]) : undefined);

function useProblemsByText(): ReadonlyMap<string | undefined, Problem[]> {
  const problems = useEditorState((state) => state.problems);
  return useMemo(() => {
    const byText = new Map<string | undefined, Problem[]>();
    for (const problem of problems)
      if (!byText.get(textOf(problem))?.push(problem)) byText.set(textOf(problem), [problem]);
    return byText;
  }, [problems]);
}

export function TextsWorkspace() {
  const editor = useEditor();
  const [texts, languages, revealedPath, shownLanguage] = useEditorState(
    ({ project, revealedPath: at, language }) => [project.texts, project.settings.languages, at, language] as const,
  );
  const usesOf = useUses();
  const problems = useProblemsByText();
  const [search, setSearch] = useState('');
  const [filter, setFilter] = useState<Filter>('all');
  // What a search or a filter found. It is kept, so that a row does not vanish while it is being mended.
  const [found, setFound] = useState<ReadonlySet<string>>();
  const [chosen, setChosen] = useState<{ revealedPath?: JsonPath; id?: string; column: number }>({ column: 1 });
  const columns = useMemo(() => columnsOf(languages), [languages]);
  const allIds = useMemo(() => Object.keys(texts).sort(compareNaturally), [texts]);
  const ids = useMemo(() => (found ? allIds.filter((id) => found.has(id)) : allIds), [allIds, found]);

  const filtered = useMemo((): Record<Filter, readonly string[]> => {
    const having = (code: string) => allIds.filter((id) => problems.get(id)?.some((problem) => problem.code === code));
    return {
      all: allIds,
      missing: having('missing-translation'),
      outdated: having('outdated-translation'),
      overflowing: having('text-overflow'),
      unused: allIds.filter((id) => usesOf('text', id).length === 0),
    };
  }, [allIds, problems, usesOf]);
  const narrow = (wanted: string, by: Filter) => {
    const matches = matcherFor(wanted);
    setSearch(wanted);
    setFilter(by);
    setFound(
      wanted === '' && by === 'all'
        ? undefined
        : new Set(
            filtered[by].filter((id) =>
              matches(columns.map((column) => textOfCell(editor.state.project, id, column)).join('\n')),
            ),
          ),
    );
  };

  if (chosen.revealedPath !== revealedPath) {
    const [part, first, second] = revealedPath.map(String);
    const target =
      part === 'texts'
        ? { id: first, column: 1 }
        : part === 'translations' && { id: second, column: languages.findIndex(({ id }) => id === first) + 1 };
    setChosen({ ...chosen, ...target, revealedPath });
    if (target && found) narrow('', 'all');
  }
  const active = {
    row: Math.max(ids.indexOf(chosen.id ?? ''), 0),
    column: Math.min(chosen.column, columns.length - 1),
  };
  const id = ids[active.row];
  const language = languages[active.column - 1]?.id ?? shownLanguage;
  const activate = (next: string | undefined, column = active.column) => {
    if (next !== undefined && found && !found.has(next)) setFound(new Set(found).add(next));
    setChosen({ revealedPath, id: next ?? id, column });
  };
  const newText = async () => {
    const name = await askNewName(editor, 'text', 'text');
    if (name !== undefined && editor.apply(addText(name, ''))) activate(name, 1);
  };

  return (
    <div className="split">
      <section className="panel" aria-label="Texts">
        <div className="panel-head tools wrapping">
          <SearchInput label="Search texts" value={search} onChange={(wanted) => narrow(wanted, filter)} />
          <SegmentedControl
            label="Filter"
            value={filter}
            options={FILTERS.map((value) => ({
              value,
              label: filtered[value].length > 0 ? `${labelOf(value)} ${filtered[value].length}` : labelOf(value),
            }))}
            onChange={(by) => narrow(search, by)}
          />
          <span className="tools">
            <ExchangeMenu />
            <AddLanguage />
            <Button icon={Plus} onPress={() => void newText()}>
              New text
            </Button>
          </span>
        </div>
        {ids.length > 0 ? (
          <TextGrid
            {...{ ids, columns, active }}
            problemAt={(text, inLanguage) => problems.get(text)?.find((problem) => languageOf(problem) === inLanguage)}
            onActivate={activate}
          />
        ) : (
          <Empty icon={TextCursorInput} title={allIds.length === 0 ? 'No texts yet' : 'No text matches'}>
            {allIds.length === 0
              ? 'Every label that you put on a screen shows up here, with a column for each language.'
              : 'Clear the search, or choose another filter.'}
          </Empty>
        )}
      </section>
      {id !== undefined && (
        <Details title={id} tools={<DefinitionMenu kind="text" id={id} onRenamed={activate} />}>
          <Section title="On screen">
            <TextInUse uses={usesOf('text', id)} language={language} />
            {problems
              .get(id)
              ?.filter((problem) => problem.code !== 'missing-translation')
              .slice(0, 4)
              .map((problem, index) => (
                <div key={index} className="finding">
                  <p className={problem.severity}>
                    <Prose text={capitalised(problem.message)} />
                  </p>
                  <QuickFix problem={problem} />
                </div>
              ))}
          </Section>
          <Section title="Text">
            <Fields fields={textFields} paths={[['texts', id]]} />
          </Section>
        </Details>
      )}
    </div>
  );
}
