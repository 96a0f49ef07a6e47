/** A source path, classpath or build that cannot be used. The message is one line and names it. */
export class ProjectError extends Error {
  override readonly name = "ProjectError";
}
