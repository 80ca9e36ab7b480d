import type { JsonPath, NameKind } from '../../schema/fields/field';
import { useEditor } from '../studio/context';
import { Picker } from '../ui/picker';
import { scopeAt, widgetBeside } from './field-types';

interface Props {
  label: string;
  kind: NameKind;
  path: JsonPath;
  value: unknown;
  onChange: (name: string) => void;
}

/** Picks a property, command, event or action of the widget that is named beside it. */
export function NameControl({ label, kind, path, value, onChange }: Props) {
  const editor = useEditor();
  const name = typeof value === 'string' ? value : '';
  const choices = () => {
    const { project } = editor.state;
    return scopeAt(project, path)
      .namesOf(kind, widgetBeside(project, path))
      .map((id) => ({ id, label: id, choose: () => onChange(id) }));
  };
  return (
    <Picker label={label} current={name} choices={choices}>
      <span className={name ? 'name' : 'name hint'}>{name || 'Choose…'}</span>
    </Picker>
  );
}
