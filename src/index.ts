/** The public API. All that is exported here is a promise to its users: see docs/api.md. */
export type { RewriteOptions } from "./api/options.js";
export { type FileReport, type ProjectOptions, rewriteProject } from "./api/rewrite-project.js";
export { rewriteString, type StringOptions, type StringResult } from "./api/rewrite-string.js";
export { testTransform } from "./api/test-transform.js";
export type { Rewrite, SkippedSite } from "./rewrite/file-result.js";
export type { Java } from "./rewrite/java.js";
export { defineTransform, type Edit, type Transform } from "./rewrite/transform.js";
export type { SkipReason } from "./safety/skip-reasons.js";
export type { Expression, Node } from "./syntax/nodes.js";
export type { Type } from "./typing/types/types.js";
