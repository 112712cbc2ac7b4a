/** Read when the page is built: see vite.config.ts. */
declare module '*.xml' {
  const tree: import('../../../shared/safety/fault-tree/tree.ts').FaultTree;
  export default tree;
}
