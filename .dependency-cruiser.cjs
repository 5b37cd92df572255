/* global module */
// Packages that only run on Node, which the check on built-in modules cannot see into.
const NODE_ONLY = '(^|node_modules/)tinypool(/|$)';
const PORTABLE = '^(packages/(numerics|core)|plugins/(?!executor-|estimator-command/)[^/]+)/';

/** @type {import('dependency-cruiser').IConfiguration} */
module.exports = {
  forbidden: [
    {
      name: 'plugins-use-core-and-numerics-only',
      comment:
        'A built-in plugin has no privilege that an outside one lacks. It gets another by id, from the container.',
      from: { path: '^plugins/([^/]+)/' },
      to: { path: '^(packages|plugins)/', pathNot: '^(plugins/$1/|packages/(core|numerics)/src/index\\.ts$)' },
    },
    {
      name: 'framework-names-no-plugin',
      comment: 'Only the library wires the built-in plugins in.',
      from: { path: '^packages/', pathNot: '^packages/(library|cli)/' },
      to: { path: '^(plugins|packages/(library|cli))/' },
    },
    {
      name: 'statistics-import-nothing-from-node',
      comment: 'Numerics, the core and the statistical plugins also run in a browser.',
      from: { path: PORTABLE },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'statistics-import-nothing-that-needs-node',
      from: { path: '^packages/(numerics|core)/' },
      to: { path: [NODE_ONLY, '^packages/'], pathNot: '^packages/(numerics|core)/' },
    },
    { name: 'no-cycles', from: {}, to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } } },
    {
      name: 'no-unresolved',
      comment: 'An undeclared workspace package does not resolve, and would slip past the rules above.',
      from: {},
      to: { couldNotResolve: true },
    },
  ].map((rule) => ({ severity: 'error', ...rule })),
  options: {
    exclude: { path: '\\.test\\.ts$' },
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
    },
  },
};
