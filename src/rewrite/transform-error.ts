/** A transform threw, or returned edits that cannot be applied. */
export class TransformError extends Error {}
