import { lowestRelease, parseRelease } from "../release-number.js";
import { inherited, interpolate, modelsOf, type Lineage } from "./pom.js";
import { elementsAt, textAt, type XmlElement } from "./xml.js";

/** The compiler plugin's parameters, most binding first. */
const MAIN_PARAMETERS = ["release", "source", "target"];
const TEST_PARAMETERS = ["testRelease", "release", "testSource", "source", "testTarget", "target"];

export function mavenRelease(lineage: Lineage, forTests: boolean): number | undefined {
  const projects = modelsOf(lineage);
  const profiles = projects.flatMap((project) => elementsAt(project, "profiles/profile"));
  const isDefault = (profile: XmlElement): boolean => textAt(profile, "activation/activeByDefault") === "true";
  const models = projects.flatMap((project) => [...elementsAt(project, "profiles/profile").filter(isDefault), project]);
  return (
    statedRelease(models, forTests) ??
    lowestRelease(profiles.map((profile) => statedRelease([profile, ...models], forTests))) ??
    // The convention of Spring Boot's parent pom, which may not have been downloaded yet.
    parseRelease(inherited(models, "properties/java.version"))
  );
}

function statedRelease(models: readonly XmlElement[], forTests: boolean): number | undefined {
  const plugins = ["build/plugins/plugin", "build/pluginManagement/plugins/plugin"]
    .flatMap((path) => models.flatMap((model) => elementsAt(model, path)))
    .filter((plugin) => textAt(plugin, "artifactId") === "maven-compiler-plugin");
  const executions = plugins
    .flatMap((plugin) => elementsAt(plugin, "executions/execution"))
    .filter((execution) => textAt(execution, "id") === (forTests ? "default-testCompile" : "default-compile"));

  for (const parameter of forTests ? TEST_PARAMETERS : MAIN_PARAMETERS) {
    const configured = [...executions, ...plugins].map((holder) => textAt(holder, `configuration/${parameter}`));
    const release = parseRelease(interpolate(configured.find(Boolean) ?? `\${maven.compiler.${parameter}}`, models));
    if (release !== undefined) return release;
  }
  return undefined;
}
