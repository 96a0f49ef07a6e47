import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Fills `folder` with the project's `src`, its dependencies in `lib` and its published jar in `published`. */
export function fetchProject(project, folder) {
  const pom = pomFor(project);
  const stamp = join(folder, "fetched.xml");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === pom) return;

  console.error(`fetching ${project.artifact}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, "lib"), { recursive: true });
  writeFileSync(join(folder, "pom.xml"), pom);
  const maven = spawnSync("mvn", ["--batch-mode", "--quiet", "validate"], { cwd: folder, encoding: "utf8" });
  // Left in place, the pom would pass for the build file of the sources beside it.
  rmSync(join(folder, "pom.xml"));
  rmSync(join(folder, "target"), { recursive: true, force: true });
  if (maven.status !== 0) throw new Error(`cannot fetch ${project.artifact}: ${maven.error?.message ?? maven.stdout}`);
  writeFileSync(stamp, pom);
}

function pomFor({ artifact, bom, extras = [], ownJar }) {
  const imported = bom ? `<dependency>${coordinates(bom)}<type>pom</type><scope>import</scope></dependency>` : "";
  // With a module-info.java on its source path, javac would want a module path; META-INF holds multi-release twins.
  return `<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  ${coordinates("methodref:corpus:0")}
  <packaging>pom</packaging>
  <dependencyManagement><dependencies>${imported}</dependencies></dependencyManagement>
  <dependencies>
    ${[artifact, ...extras].map((name) => `<dependency>${coordinates(name)}</dependency>`).join("\n    ")}
  </dependencies>
  <build><plugins><plugin>
    ${coordinates("org.apache.maven.plugins:maven-dependency-plugin:3.8.1")}
    <executions>
      ${execution(
        "unpack",
        "src",
        `<artifactItems><artifactItem>${coordinates(artifact)}<classifier>sources</classifier></artifactItem></artifactItems>
        <includes>**/*.java,**/lombok.config</includes><excludes>**/module-info.java,META-INF/**</excludes>`,
      )}
      ${execution("copy", "published", `<artifactItems><artifactItem>${coordinates(artifact)}</artifactItem></artifactItems>`)}
      ${execution(
        "copy-dependencies",
        "lib",
        `<includeTypes>jar</includeTypes><prependGroupId>true</prependGroupId>
        <excludeArtifactIds>${ownJar ? "" : artifact.split(":")[1]}</excludeArtifactIds>`,
      )}
    </executions>
  </plugin></plugins></build>
</project>
`;
}

function execution(goal, folder, configuration) {
  return `<execution><id>${goal}</id><phase>validate</phase><goals><goal>${goal}</goal></goals>
        <configuration><outputDirectory>${folder}</outputDirectory>${configuration}</configuration></execution>`;
}

function coordinates(name) {
  const [group, artifact, version] = name.split(":");
  return `<groupId>${group}</groupId><artifactId>${artifact}</artifactId>${version ? `<version>${version}</version>` : ""}`;
}
