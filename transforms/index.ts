import type { Transform } from "../src/rewrite/transform.js";
import * as cast from "./cast.js";
import * as identity from "./identity.js";
import * as instanceCheck from "./instance-check.js";
import lambdaToRef from "./lambda-to-ref.js";
import * as nullCheck from "./null-check.js";
import refToLambda from "./ref-to-lambda.js";
import * as sum from "./sum.js";

export interface BuiltInTransform extends Transform {
  readonly description: string;
  readonly command: "to-ref" | "to-lambda";
}

const IDIOMS = [nullCheck, instanceCheck, cast, identity, sum];

/** In the order in which they are offered a site: an operator is plainer than a call of its twin. */
export const BUILT_IN_TRANSFORMS: readonly BuiltInTransform[] = [
  lambdaToRef,
  ...IDIOMS.map((idiom) => idiom.toReference),
  ...IDIOMS.map((idiom) => idiom.toLambda),
  refToLambda,
];
