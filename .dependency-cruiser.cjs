/** The walls: the trackside and the on-board cannot see the truth, and the monitor borrows nothing from them. */
const PARTS = ['world', 'onboard', 'trackside', 'radio', 'people', 'monitor'];

/** What each folder of the server may import, beside itself and shared/. */
const MAY_IMPORT = {
  ...Object.fromEntries(PARTS.map((part) => [part, []])),
  simulation: PARTS,
  scenario: ['simulation'],
  analysis: ['scenario'],
  queue: ['scenario', 'analysis'],
  importers: [],
  recording: ['scenario'],
  live: ['scenario', 'analysis', 'importers', 'recording'],
  cli: ['scenario', 'analysis', 'importers', 'recording', 'live', 'queue'],
};

const rule = (name, from, to) => ({ name, severity: 'error', from, to });
const folders = (names) => `^server/(${names.join('|')})/`;

module.exports = {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([folder, allowed]) =>
      rule(
        `wall-of-${folder}`,
        { path: folders([folder]) },
        { path: '^(server|client|test)/', pathNot: folders([folder, ...allowed]) },
      ),
    ),
    rule('folder-without-a-wall', { path: '^server/[^/]+/', pathNot: folders(Object.keys(MAY_IMPORT)) }, {}),
    rule('wall-of-shared', { path: '^shared/' }, { path: '^(server|client|test)/' }),
    rule('wall-of-client', { path: '^client/' }, { path: '^(server|test)/' }),
    rule('no-node-in-the-browser', { path: '^(shared|client)/' }, { dependencyTypes: ['core'] }),
    rule(
      'index-is-the-door',
      { path: '^(server/[^/]+)' },
      { path: '^server/[^/]+/', pathNot: ['^$1/', '^server/[^/]+/index\\.ts$'] },
    ),
    rule('no-dev-dependency-in-the-package', { path: '^(server|shared)/' }, { dependencyTypes: ['npm-dev'] }),
    rule('no-cycle', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    rule('unresolved', {}, { couldNotResolve: true }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    // An import of a type crosses a wall too.
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'browser', 'default'] },
  },
};
