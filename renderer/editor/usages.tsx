import type { JsonPath } from '../../schema/fields/field';
import type { Project } from '../../schema/format/project';
import type { Reference } from '../../schema/validation/references';
import { describePlace } from './navigation';

const MAX_SHOWN = 100;

interface Props {
  project: Project;
  uses: readonly Pick<Reference, 'path'>[];
  onChoose?: (path: JsonPath) => void;
}

export function Usages({ project, uses, onChoose }: Props) {
  if (uses.length === 0) return <p className="hint">Nothing in the project names it. Your own code still may.</p>;
  return (
    <ul className="usages" aria-label="Usages" tabIndex={onChoose ? undefined : 0}>
      {uses.slice(0, MAX_SHOWN).map(({ path }) => (
        <li key={path.join('/')}>
          {onChoose ? (
            <button className="link" onClick={() => onChoose(path)}>
              {describePlace(project, path)}
            </button>
          ) : (
            describePlace(project, path)
          )}
        </li>
      ))}
      {uses.length > MAX_SHOWN && <li className="hint">and {uses.length - MAX_SHOWN} more</li>}
    </ul>
  );
}
