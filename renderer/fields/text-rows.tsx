import { ArrowUpRight } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { combine } from '../../schema/edits/edit';
import { addText, initialTextAt, setMessage } from '../../schema/edits/texts';
import { textIdFor } from '../../schema/edits/text-ids';
import { setProperty } from '../../schema/edits/widgets';
import type { JsonPath } from '../../schema/fields/field';
import { own, valueAt } from '../../schema/fields/objects';
import { unusedName } from '../../schema/fields/names';
import { textFields } from '../../schema/format/texts';
import { wildcardValueType } from '../../schema/format/wildcards';
import type { Editor } from '../editor/editor';
import { jumpTo, widgetAt } from '../editor/navigation';
import { textCopyForState } from '../editor/state-texts';
import { useEditor, useEditorState } from '../studio/context';
import { IconButton } from '../ui/button';
import { TextInput } from '../ui/inputs';
import { PropertyRow } from './property-row';
import { Row } from './row';
import { below, beside, type SlotProps, useSlot } from './slot';
import { fieldOfType } from './field-types';

const MAX_LANGUAGES_SHOWN = 4;

/** Sets the message of the text that `path` names, and makes that text first if there is none. */
export function typeMessage(editor: Editor, path: JsonPath, language: string, message: string): void {
  const { shownProject: project, designPath } = editor.state;
  const known = valueAt(project, path);
  const options = { mergeKey: `${path.join()} ${language}` };
  if (typeof known === 'string' && own(project.texts, known)) {
    const isFirst = language === project.settings.languages[0]?.id;
    const copy = textCopyForState(editor.state, path);
    const edit = setMessage(copy?.id ?? known, language, message === '' && !isFirst ? undefined : message);
    editor.apply(copy ? combine(edit.label, [copy.edit, edit]) : edit, options);
    return;
  }
  const id = unusedName(textIdFor(designPath, widgetAt(project, path)?.name ?? 'text'), Object.keys(project.texts));
  const addition = addText(id, message, initialTextAt(project, path));
  editor.apply(
    combine(addition.label, [addition, setMessage(id, language, message), setProperty('', [path], id)]),
    options,
  );
}

function MessageRow({
  label,
  path,
  id,
  language,
}: {
  label: string;
  path: JsonPath;
  id: string | undefined;
  language: string;
}) {
  const editor = useEditor();
  const messagePath = ['translations', language, id ?? ''];
  const { value } = useSlot([messagePath]);
  const initialMessage = useEditorState(({ project }) => {
    const initial = initialTextAt(project, path) ?? '';
    const messageIn = (each = '') => own(own(project.translations, each), initial);
    return messageIn(language) ?? messageIn(project.settings.languages[0]?.id);
  });
  const help = 'The message. `{name}` is a wildcard, and Shift+Enter starts a new line.';
  return (
    <Row label={language} help={help} paths={[messagePath]} isSet>
      <TextInput
        label={`${label} in ${language}`}
        multiline
        dir="auto"
        placeholder={id === undefined ? (initialMessage ?? 'Type a text') : 'Not translated'}
        value={typeof value === 'string' ? value : ''}
        onChange={(message) => typeMessage(editor, path, language, message)}
      />
    </Row>
  );
}

/** A reference to a text, with that text's messages and typography, so that it can be written where it is used. */
export function TextRows({ label, field, paths, isCompact }: SlotProps & { isCompact?: boolean }) {
  const editor = useEditor();
  const { value } = useSlot(paths);
  const id = useEditorState(({ project }) =>
    typeof value === 'string' && own(project.texts, value) ? value : undefined,
  );
  const languages = useEditorState(({ project, language }) => {
    const ids = project.settings.languages.map((each) => each.id);
    return ids.length <= MAX_LANGUAGES_SHOWN && id !== undefined && !isCompact ? ids : [language];
  });
  const ids = useEditorState(({ shownProject: project }) =>
    paths
      .map((path) => valueAt(project, path))
      .filter((each) => typeof each === 'string')
      .filter((each) => own(project.texts, each)),
  );
  const [path] = paths;
  const open = id !== undefined && (
    <IconButton
      className="on-hover"
      icon={ArrowUpRight}
      label="Open in Texts"
      onPress={() => jumpTo(editor, ['texts', id])}
    />
  );
  const isWritable = path && paths.length === 1 && typeof value !== 'object';
  return (
    <>
      <PropertyRow label={label} field={field} paths={paths} tools={open} />
      {(isWritable || ids.length > 0) && (
        <div className="nested">
          {isWritable &&
            languages.map((language) => (
              <MessageRow key={language} label={label} path={path} id={id} language={language} />
            ))}
          {ids.length > 0 && !isCompact && (
            <PropertyRow
              label="Typography"
              field={textFields.typography}
              paths={ids.map((each) => ['texts', each, 'typography'])}
            />
          )}
        </div>
      )}
    </>
  );
}

interface WildcardRowsProps {
  paths: readonly JsonPath[];
  /** The property that names the text. */
  textKey: string;
  /** The editor of a wildcard as its text declares it. */
  formatAt: (name: string, path: JsonPath) => ReactNode;
}

/** For each wildcard of a text, its value and its format. */
export function WildcardRows({ paths, textKey, formatAt }: WildcardRowsProps) {
  const { value } = useSlot(beside(paths, textKey));
  const id = typeof value === 'string' ? value : '';
  const wildcards = useEditorState(({ project }) => own(project.texts, id)?.wildcards);
  return Object.entries(wildcards ?? {}).map(([name, wildcard]) => {
    const field = fieldOfType(
      wildcardValueType(wildcard),
      `What \`{${name}}\` shows. Bind it to a variable to keep it up to date.`,
    );
    return (
      <Fragment key={name}>
        {field && <PropertyRow label={`{${name}}`} field={{ ...field, bindable: true }} paths={below(paths, name)} />}
        <div className="nested">{formatAt(name, ['texts', id, 'wildcards', name])}</div>
      </Fragment>
    );
  });
}
