import { type CSSProperties, useEffect, useState } from 'react';
import type { Application } from '../../runtime/core/application';
import type { Project } from '../../schema/format/project';
import type { Engine } from '../engine/engine';
import { LivePreview, type LivePreviewTarget } from '../engine/live-preview';
import { ElementHost } from '../ui/layout';

interface Props extends Required<Pick<LivePreviewTarget, 'designPath' | 'language' | 'theme'>> {
  engine: Engine;
  label: string;
  project: Project;
  style?: CSSProperties;
  onDrawn?: (app: Application | undefined) => void;
}

/** A still screen that the page's own thread draws, so that it follows each keystroke at once. */
export function LiveScreen({
  engine,
  label,
  project,
  designPath: [part, name],
  language,
  theme,
  style,
  onDrawn,
}: Props) {
  // Faults are reported by the canvas and in Problems.
  const [view] = useState(() => new LivePreview(engine, label, { interactive: false, onError: () => undefined }));
  useEffect(() => () => view.stop(), [view]);
  useEffect(() => {
    view.show(project, { designPath: [part, name], language, theme }).then(
      () => onDrawn?.(view.app),
      () => undefined,
    );
  }, [view, project, part, name, language, theme, onDrawn]);
  return <ElementHost element={view.canvas} className="live-screen" style={style} />;
}
