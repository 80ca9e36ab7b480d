import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { visibleNames } from '../../schema/disk/listing';

/** Generates the examples' code, which is not committed, so that their own code can be linted and type-checked. */
export function generateExamples(): void {
  // An example of another branch leaves its folder behind, with the generated code.
  for (const name of visibleNames('projects').filter((each) => existsSync(`projects/${each}/project.json`))) {
    execFileSync(process.execPath, ['cli/panelwright.js', 'generate', `projects/${name}`], {
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  }
}
