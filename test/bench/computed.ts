// What 1,000 computed variables cost, at rest and for a change. Run by `npm run bench -- computed`.
import { planProject } from '../../codegen/plan/planner';
import { headlessStarter } from '../../codegen/tasks/render';
import { blankProject } from '../../schema/format/blank';

const ROUNDS = 15;
const REPEATS = 20_000;
const CHAIN = 10;

/** Chains of ten computed variables, each from an input of its own. */
async function appWith(count) {
  const variables = { input0: { type: 'number' } };
  for (let index = 0; index < count; index++) {
    const input = `input${Math.floor(index / CHAIN)}`;
    variables[input] = { type: 'number' };
    variables[`value${index}`] = { type: 'number', expr: `${index % CHAIN === 0 ? input : `value${index - 1}`} + 1` };
  }
  const project = blankProject('Bench', 480, 272);
  project.settings.variables = variables;
  return (await headlessStarter('.', planProject(project))({})).app;
}

/** The least processor time of one run of `work`, in microseconds, for each app. */
function timesOf(apps, work) {
  const best = apps.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, app] of apps.entries()) {
      const start = process.cpuUsage();
      for (let repeat = 0; repeat < REPEATS; repeat++) work(app, repeat);
      const { user, system } = process.cpuUsage(start);
      best[index] = Math.min(best[index], (user + system) / REPEATS);
    }
  }
  return best;
}

const [none, few, many] = await Promise.all([0, CHAIN, 1000].map(appWith));
const report = (what, [mine, peer], other) =>
  console.log(`${what.padEnd(40)}${mine.toFixed(2)} µs: ${(mine / peer).toFixed(2)} times ${other}`);

report(
  'a frame at rest, with 1,000',
  timesOf([many, none], (app) => (app.tick(), app.render())),
  'an app with none',
);
report(
  'a change that reaches 10 of 1,000',
  timesOf([many, few], (app, value) => app.model.set('input0', value)),
  'an app with only those 10',
);
