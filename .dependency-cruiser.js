const TESTS = '\\.test\\.tsx?$';

/** Forbids the source in one folder to import from some others. */
const never = (from, to) => ({
  name: `${from}-imports-upwards`,
  severity: 'error',
  from: { path: `^${from}/`, pathNot: TESTS },
  to: { path: `^(${to}|test|scripts|projects)/`, pathNot: '^scripts/built/' },
});

/** The folders of each top-level folder, lowest first. One imports only from those before it. */
const ORDERS = {
  schema:
    'fields diagnostics expressions widgets interactions format messages scope validation reading writing edits exchange disk',
  runtime: 'graphics text video core widgets devices platform',
  codegen: 'common assets plan lower preview check targets importers tasks',
  electron: 'host shell',
  renderer:
    'style host ui editor engine canvas simulator studio start fields commands panels viewport preview code texts workspaces window',
};

const inOrder = ([top, order]) => {
  const folders = order.split(' ');
  const within = (names) => `^${top}/(${names.join('|')})/`;
  return [
    ...folders.map((folder, index) => ({
      name: `${top}-${folder}-imports-a-later-folder`,
      severity: 'error',
      from: { path: within([folder]) },
      to: { path: `^${top}/[^/]+/`, pathNot: within(folders.slice(0, index + 1)) },
    })),
    {
      name: `${top}-has-a-folder-outside-its-order`,
      severity: 'error',
      from: { path: `^${top}/[^/]+/`, pathNot: within(folders) },
      to: {},
    },
  ];
};

const NODE_ONLY = '/disk/|^codegen/tasks/|^runtime/platform/linux/';
const NODE_SIDE = `^(cli|electron|scripts)/|${NODE_ONLY}`;

export default {
  forbidden: [
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    { name: 'no-unresolved', severity: 'error', from: {}, to: { couldNotResolve: true } },
    never('schema', 'runtime|codegen|renderer|electron|cli'),
    never('runtime', 'schema|codegen|renderer|electron|cli'),
    never('codegen', 'renderer|electron|cli'),
    never('electron', 'renderer|cli'),
    never('cli', 'renderer'),
    ...Object.entries(ORDERS).flatMap(inOrder),
    {
      name: 'renderer-reaches-the-host-through-its-client',
      severity: 'error',
      from: { path: '^renderer/', pathNot: TESTS },
      to: { path: NODE_SIDE, pathNot: '^electron/host/protocol\\.ts$' },
    },
    {
      name: 'node-stays-in-its-folders',
      severity: 'error',
      from: { pathNot: [NODE_SIDE, TESTS] },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'portable-code-imports-no-node-code',
      severity: 'error',
      from: { path: '^(schema|runtime|codegen)/', pathNot: [NODE_SIDE, '^runtime/index\\.ts$', TESTS] },
      to: { path: NODE_ONLY },
    },
    {
      name: 'the-dom-stays-in-its-folders',
      severity: 'error',
      from: { pathNot: ['^renderer/', '^runtime/(index\\.ts$|platform/browser/)', TESTS] },
      to: { path: '^runtime/platform/browser/' },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules|^dist/' },
    exclude: { path: TESTS },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default', 'types'],
      mainFields: ['module', 'main', 'types'],
    },
  },
};
