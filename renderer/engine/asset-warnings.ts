import type { AssetPlan } from '../../codegen/assets/asset-plan';
import { withoutPlayedAnimations } from '../../codegen/assets/still-animations';
import type { Diagnostic } from '../../schema/diagnostics/diagnostic';
import type { Project } from '../../schema/format/project';
import { call } from '../host/client';

/** What is left out of a project's images and fonts. The host is asked once for each version of a file. */
export class AssetWarnings {
  /** By the asset's plan as JSON. */
  private readonly known = new Map<string, readonly Diagnostic[]>();

  constructor(private readonly folder: string) {}

  /** It asks for one at a time, so that the canvas gets its own assets in between. Undefined once it is aborted. */
  async of(project: Project, assets: readonly AssetPlan[], signal: AbortSignal): Promise<Diagnostic[] | undefined> {
    const found: Diagnostic[] = [];
    for (const asset of assets) {
      if (asset.kind !== 'image' && asset.kind !== 'font') continue;
      const key = JSON.stringify(asset);
      const warnings = this.known.get(key) ?? (await call('warningsOfAsset', { folder: this.folder, asset }));
      this.known.set(key, warnings);
      if (signal.aborted) return undefined;
      found.push(...warnings);
    }
    return withoutPlayedAnimations(found, project);
  }
}
