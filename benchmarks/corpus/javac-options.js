import { readdirSync } from "node:fs";
import { delimiter, join } from "node:path";

export function jarsIn(folder) {
  return readdirSync(folder)
    .sort()
    .map((name) => join(folder, name));
}

/** What the judge needs to compile a fetched project. Its options come after the judge's own, and override them. */
export function javacOptions(project, folder) {
  const libraries = jarsIn(join(folder, "lib"));
  const common = ["--release", String(project.release), "-Xprefer:source"];
  if (!project.lombok) return [...common, "-cp", libraries.join(delimiter)];

  // Lombok works only on the files that javac is given, not on those that it finds on a source path. So there is no
  // source path to speak of, and the other classes come from the published jar, where Lombok has done its work.
  const published = join(folder, "published");
  const lombok = libraries.find((jar) => /\blombok-[\d.]+\.jar$/.test(jar));
  const classpath = [...jarsIn(published), ...libraries].join(delimiter);
  return [...common, "-proc:full", "-processorpath", lombok, "-sourcepath", published, "-cp", classpath];
}
