// The work that is too heavy for the page's own thread. It runs in `worker.ts`.
import { freeze, produce } from 'immer';
import { checkProject, type CheckResult } from '../../codegen/check/check-project';
import { Preview } from '../../codegen/preview/preview';
import { printGeneratedFiles, type TextFiles } from '../../codegen/targets/typescript/print-app';
import { error, type Problem } from '../../schema/diagnostics/diagnostic';
import { quoted, suggestion } from '../../schema/diagnostics/suggest';
import type { JsonPath } from '../../schema/fields/field';
import { isObject, setAt } from '../../schema/fields/objects';
import { concreteField, walk } from '../../schema/fields/walk';
import { PART_NAMES, type Project, projectField } from '../../schema/format/project';
import type { DesignPath } from '../../schema/format/screen';
import { validateProject } from '../../schema/validation/validate';
import { withPlaceholders } from './derived-projects';
import { Engine, screenShowing } from './engine';

export interface PictureRequest {
  readonly designPath: DesignPath;
  readonly language: string;
  readonly theme: string;
  /** The picture is scaled down to this, but never up. */
  readonly width: number;
}

/** The one fault of shape that an open project can have. Finding it so spares the worker the large validators. */
function unknownProperties(project: Project): Problem[] {
  const problems: Problem[] = [];
  walk(projectField, Object.fromEntries(PART_NAMES.map((name) => [name, project[name]])), (declared, value, path) => {
    const field = isObject(value) && concreteField(declared, value);
    if (!field || field.kind !== 'object') return;
    for (const key of Object.keys(value).filter((each) => !Object.hasOwn(field.fields, each))) {
      const advice = suggestion(key, Object.keys(field.fields), 'remove it');
      problems.push(
        error('unknown-property', [...path, key], `unknown property ${quoted(key)}${advice}`, { atKey: true }),
      );
    }
  });
  return problems;
}

/** How long a job may go without letting the worker hear that it is no longer wanted. */
const MAX_DEAF_MS = 30;

export class Jobs {
  private readonly engine: Engine;
  private readonly preview: Preview;

  constructor(
    folder: string,
    private project: Project,
  ) {
    freeze(project, true);
    this.engine = new Engine(folder);
    // An asset that cannot be loaded is reported by the canvas.
    this.preview = new Preview({ assets: this.engine.assets, interactive: false, onError: () => undefined });
  }

  /** Only files that changed are sent, so the rest stay the same objects, and work on them is not done again. */
  update(changes: readonly (readonly [JsonPath, unknown])[]): void {
    this.project = produce(this.project, (draft) => {
      for (const [path, value] of changes) setAt(draft, path, value);
    });
  }

  problems(): Problem[] {
    return [...unknownProperties(this.project), ...validateProject(this.project)];
  }

  /** Lays out every text in every language, which in a large project takes seconds. */
  async check(_request: undefined, signal: AbortSignal): Promise<CheckResult> {
    const plan = this.engine.plan(this.project);
    this.engine.assets.follow(plan);
    let listenedAt = performance.now();
    const beforeScreen = async () => {
      if (performance.now() - listenedAt < MAX_DEAF_MS) return;
      await new Promise((resolve) => setTimeout(resolve));
      listenedAt = performance.now();
      signal.throwIfAborted();
    };
    const result = await checkProject(this.project, plan, this.engine.assets, {
      onError: () => undefined,
      beforeScreen,
    });
    // Without one of its fonts, every character would be reported as missing.
    const lacksFont = this.engine.assetErrorsIn(this.project).some(({ code }) => code === 'invalid-font');
    return lacksFont ? { problems: [], outlines: [] } : result;
  }

  generatedCode(): TextFiles {
    return printGeneratedFiles(this.engine.plan(this.project));
  }

  async picture({ designPath, width: most, ...target }: PictureRequest): Promise<Blob | undefined> {
    const plan = this.engine.planFor(withPlaceholders(this.project, designPath), designPath);
    await this.preview.show(plan, { screen: screenShowing(designPath, plan), ...target });
    const frame = this.preview.app?.framebuffer;
    if (!frame) return undefined;
    const image = new ImageData(frame.width, frame.height);
    frame.toRgba(image.data);
    const scale = Math.min(most / frame.width, 1);
    const [resizeWidth = 1, resizeHeight = 1] = [frame.width, frame.height].map((size) =>
      Math.max(Math.round(size * scale), 1),
    );
    const canvas = new OffscreenCanvas(resizeWidth, resizeHeight);
    const scaled = await createImageBitmap(image, { resizeWidth, resizeHeight, resizeQuality: 'high' });
    canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(scaled);
    return canvas.convertToBlob();
  }
}
