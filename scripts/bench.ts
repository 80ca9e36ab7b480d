// Runs each benchmark of test/bench in a process of its own. With arguments, runs only those: `npm run bench -- scale`.
import { spawnSync } from 'node:child_process';
import { visibleNames } from '../schema/disk/listing';
import { cpus } from 'node:os';

const topics = visibleNames('test/bench').flatMap((file) => /^(.+)\.ts$/.exec(file)?.[1] ?? []);
const wanted = process.argv.slice(2);
const unknown = wanted.find((topic) => !topics.includes(topic));
if (unknown !== undefined) throw new Error(`unknown benchmark ${unknown}; there are ${topics.join(', ')}`);

console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0]?.model ?? 'an unknown processor'}`);
for (const topic of wanted.length > 0 ? wanted : topics) {
  console.log(`\n## ${topic}\n`);
  const { status } = spawnSync(process.execPath, ['--expose-gc', '--import', 'tsx', `test/bench/${topic}.ts`], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
