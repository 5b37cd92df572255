/* global module */
const ON_NODE = '^(packages/(node|serve|cli)|plugins/(estimator-command|executor-bullmq))/';
/** Libraries that run only on Node, which the check on built-in modules cannot see into. */
const NEEDS_NODE = 'node_modules/(jiti|bullmq|ioredis|commander)/';

/** Each may import only those before it. */
const LAYERS = [
  'numerics',
  'core',
  'inference',
  'readers',
  'conformance',
  'harness',
  'report',
  'library',
  'web',
  'node',
  'serve',
  'cli',
];

/** @type {import('dependency-cruiser').IConfiguration} */
module.exports = {
  forbidden: [
    {
      name: 'plugins-use-core-inference-and-numerics-only',
      comment: 'One plugin gets another by id, from the container.',
      from: { path: '^plugins/([^/]+)/' },
      to: {
        path: '^(packages|plugins)/',
        pathNot: '^(plugins/$1/|packages/(core|inference|numerics)/src/index\\.ts$)',
      },
    },
    {
      name: 'framework-names-no-plugin',
      comment:
        'The list of built-ins and the platform wire them in. test/e2e/architecture.test.ts looks for their ids.',
      from: { path: '^packages/', pathNot: '^packages/(library/src/built-ins\\.ts|node/)' },
      to: { path: '^plugins/' },
    },
    {
      name: 'only-the-platform-imports-from-node',
      from: { path: '^(packages|plugins)/', pathNot: ON_NODE },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'nothing-else-needs-node',
      from: { path: '^(packages|plugins)/', pathNot: ON_NODE },
      to: { path: [NEEDS_NODE, ON_NODE] },
    },
    { name: 'no-cycle-of-files', from: {}, to: { circular: true } },
    { name: 'no-cycle-of-folders', scope: 'folder', from: { path: '^(packages|plugins)/' }, to: { circular: true } },
    ...LAYERS.slice(0, -1).map((name, k) => ({
      name: `${name}-imports-no-later-package`,
      from: { path: `^packages/${name}/` },
      to: { path: `^packages/(${LAYERS.slice(k + 1).join('|')})/` },
    })),
    {
      name: 'the-report-fits-nothing',
      from: { path: '^packages/report/' },
      to: { path: '^packages/(inference|numerics)/' },
    },
    {
      name: 'no-unresolved',
      comment: 'An undeclared workspace package does not resolve, and would slip past the rules above.',
      from: {},
      to: { couldNotResolve: true },
    },
  ].map((rule) => ({ severity: 'error', ...rule })),
  options: {
    exclude: { path: '\\.test\\.ts$|/assembly/' },
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
    },
  },
};
