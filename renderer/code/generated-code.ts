import { useEffect, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import { call } from '../host/client';
import { useProject, useStudio } from '../studio/context';
import type { Studio } from '../studio/studio';
import { describeError, notifyError } from '../ui/notices';

const PAUSE_MS = 150;
const ENGINE_TYPES = 'generated/engine/index.d.ts';

interface GeneratedCode {
  readonly files: Readonly<Record<string, string>>;
  /** Why the project's own templates were not used. */
  readonly caveat?: string;
}

async function printCode(
  { editor, jobs }: Studio,
  hasTemplates: boolean,
  signal: AbortSignal,
): Promise<GeneratedCode | undefined> {
  let caveat: string | undefined;
  if (hasTemplates) {
    try {
      const { files } = await call('printWithTemplates', { folder: editor.folder, project: editor.state.project });
      if (files) return { files };
      caveat = 'Generate asks whether to trust them.';
    } catch (thrown) {
      caveat = describeError(thrown);
    }
  }
  const files = await jobs.run('generatedCode', undefined, signal);
  return files && { files, caveat };
}

/** The code as it would be generated now, whether or not it has been, with the engine's declarations. */
export function useGeneratedCode(): GeneratedCode {
  const studio = useStudio();
  const project = useProject();
  // A build may have made the project trusted.
  const built = useStore(studio.editor.store, (state) => state.buildDiagnostics);
  const [loaded, setLoaded] = useState<{ engineTypes: string; hasTemplates: boolean }>();
  const [printed, setPrinted] = useState<GeneratedCode>({ files: {} });
  useEffect(() => void studio.files.loadCode().then(setLoaded, notifyError), [studio]);
  useEffect(() => {
    if (!loaded) return undefined;
    const waiting = new AbortController();
    const print = async () => {
      const code = await printCode(studio, loaded.hasTemplates, waiting.signal);
      if (code && !waiting.signal.aborted) setPrinted(code);
    };
    // A project with errors may not print; the last code then stays, and Problems says why.
    const timer = setTimeout(() => void print().catch(() => undefined), PAUSE_MS);
    return () => {
      clearTimeout(timer);
      waiting.abort();
    };
  }, [studio, loaded, project, built]);
  return useMemo(() => {
    const all = Object.entries({ ...printed.files, ...(loaded && { [ENGINE_TYPES]: loaded.engineTypes }) });
    return { ...printed, files: Object.fromEntries(all.filter(([file]) => file.endsWith('.ts'))) };
  }, [printed, loaded]);
}
