/**
 * An esbuild plugin that gives yargs a plain measure of text. string-width loads Unicode's segmenter and emoji tables
 * at every start, and all that it is asked to measure is the help, which is ASCII.
 */
export const plainWidth = {
  name: "plain-width",
  setup(build) {
    build.onResolve({ filter: /^string-width$/ }, ({ path }) => ({ path, namespace: "plain-width" }));
    build.onLoad({ filter: /./, namespace: "plain-width" }, () => ({
      contents: "export default (text) => text.length;",
    }));
  },
};
