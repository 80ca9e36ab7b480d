import { ClipboardPaste, Plus, Zap } from 'lucide-react';
import { useState } from 'react';
import { counted } from '../../../schema/diagnostics/counted';
import { contentOf } from '../../../schema/edits/design';
import { setValue } from '../../../schema/edits/edit';
import type { DesignPath } from '../../../schema/format/screen';
import type { Interaction } from '../../../schema/interactions/interaction';
import { commandNamed, runCommand } from '../../commands/commands';
import { kindOf } from '../../editor/definitions';
import { titleOf } from '../../editor/navigation';
import { useEditorState, useProject, useStudio } from '../../studio/context';
import { Button, IconButton } from '../../ui/button';
import { SearchInput } from '../../ui/inputs';
import { Empty } from '../../ui/layout';
import { Picker } from '../../ui/picker';
import { matcherFor } from '../../ui/strings';
import { InteractionList } from './list';
import { summarizerFor } from './summary';
import { allTriggerChoices, triggerChoices } from './triggers';
import { useCursor } from './use-cursor';

const NONE: readonly Interaction[] = [];

interface Props {
  designPath: DesignPath;
  widgets: readonly string[];
  search: string;
  onSearch: (search: string) => void;
}

function InteractionsOf({ designPath, widgets, search, onSearch }: Props) {
  const studio = useStudio();
  const { editor } = studio;
  const project = useProject();
  const { interactions = NONE, properties } = contentOf(project, designPath) ?? {};
  const itself = `the ${kindOf(designPath)}`;
  const summaryOf = summarizerFor(itself, properties, project.settings.variables);
  const [cursor, setCursor] = useCursor(designPath, interactions);

  const matches = matcherFor(search);
  const shown: number[] = [];
  let concerning = 0;
  let elsewhere = 0;
  for (const [index, interaction] of interactions.entries()) {
    const summary = summaryOf(interaction);
    const concerns = widgets.length === 0 || summary.widgets.some((name) => widgets.includes(name));
    const isMatch = matches(summary.searchText);
    if (concerns) concerning++;
    // The open one stays, even if an edit takes it out of the filter.
    if ((concerns && isMatch) || index === cursor.open) shown.push(index);
    else if (isMatch) elsewhere++;
  }

  const [of] = widgets;
  const add = (on: unknown) => {
    const index = interactions.length;
    if (!editor.apply(setValue('Add interaction', [...designPath, 'interactions', index], { on, do: [] }))) return;
    onSearch('');
    setCursor({ interactions: editor.content?.interactions ?? NONE, selected: [index], open: index });
  };
  const choices = () => (of === undefined ? allTriggerChoices(editor, add) : triggerChoices(editor, of, add));
  const paste = () => runCommand(studio, commandNamed('paste'));
  const others = elsewhere > 0 && (
    <Button look="quiet" onPress={() => editor.select([])}>
      Show {counted(elsewhere, 'other')} of {itself}
    </Button>
  );

  if (concerning + shown.length === 0) {
    const addButton = (
      <Button icon={Plus} look="primary">
        Add interaction
      </Button>
    );
    const buttons = (
      <>
        <div className="tools">
          <Picker label="Add interaction" choices={choices} trigger={addButton} />
          <Button icon={ClipboardPaste} onPress={paste}>
            Paste
          </Button>
        </div>
        {others}
      </>
    );
    return (
      <Empty icon={Zap} title={`${of ?? titleOf(designPath)} does nothing yet`} action={buttons}>
        An interaction says what happens when: change screen, set a variable, animate, or call your code.
      </Empty>
    );
  }
  const changeSearch = (next: string) => {
    onSearch(next);
    setCursor({ interactions, selected: [] });
  };
  return (
    <>
      <div className="interaction-tools">
        <SearchInput label="Search interactions" value={search} onChange={changeSearch} />
        <IconButton icon={ClipboardPaste} label="Paste" onPress={paste} />
        <Picker
          label="Add interaction"
          choices={choices}
          trigger={<IconButton icon={Plus} label="Add interaction" />}
        />
      </div>
      <InteractionList
        designPath={designPath}
        cursor={cursor}
        shown={shown}
        summaryOf={summaryOf}
        onCursor={setCursor}
      />
      <div className="interaction-foot">
        <p className="hint" role="status">
          {search.trim() !== '' && `${shown.length} of ${counted(concerning, 'interaction')}`}
        </p>
        {others}
      </div>
    </>
  );
}

/** The interactions that concern the selected widgets, or with none selected, all of the screen's. */
export function Interactions() {
  const [designPath, widgets, revealedPath] = useEditorState(
    (state) => [state.designPath, state.selection, state.revealedPath] as const,
  );
  const design = designPath.join('/');
  // A search ends when the user goes to another design, or is sent to a place.
  const [search, setSearch] = useState({ design, revealedPath, text: '' });
  const isCurrent = search.design === design && search.revealedPath === revealedPath;
  return (
    <InteractionsOf
      key={[design, ...widgets].join(' ')}
      designPath={designPath}
      widgets={widgets}
      search={isCurrent ? search.text : ''}
      onSearch={(text) => setSearch({ design, revealedPath, text })}
    />
  );
}
