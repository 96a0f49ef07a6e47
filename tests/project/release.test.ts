import { describe, expect, onTestFinished, test, vi } from "vitest";
import { scratchFolder, type Files } from "../run/scratch-folder.js";
import { projectIn } from "./scratch-project.js";

const releaseOf = (files: Files, root = "app/src/main/java") =>
  projectIn(scratchFolder(files)).sourcesFor(`${root}/p/A.java`).release;

const pom = (body: string) => `<?xml version="1.0"?>\n<project xmlns="urn:a>b">${body}</project>`;
const properties = (values: Record<string, unknown>) =>
  `<properties>${Object.entries(values)
    .map(([name, value]) => `<${name}>${value}</${name}>`)
    .join("")}</properties>`;
const compiler = (body: string) =>
  `<build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId>${body}</plugin></plugins></build>`;
const parent = (more = "") =>
  `<parent><groupId>a.b</groupId><artifactId>top</artifactId><version>1</version>${more}</parent>`;

describe("a pom", () => {
  test.each([
    ["nothing", "", undefined],
    ["source", properties({ "maven.compiler.source": "1.8" }), 8],
    ["release over source", properties({ "maven.compiler.source": 17, "maven.compiler.release": 11 }), 11],
    ["a chain of properties", properties({ a: 21, b: "${a}", "maven.compiler.release": "${b}" }), 21],
    ["a circle of properties", properties({ a: "${a}", "maven.compiler.release": "${a}" }), undefined],
    ["a comment", `<!-- ${properties({ "maven.compiler.release": 9 })} -->`, undefined],
    ["Spring Boot's property", parent("<relativePath/>") + properties({ "java.version": 17 }), 17],
    [
      "the plugin over a property",
      properties({ "maven.compiler.release": 17 }) + compiler("<configuration><release>11</release></configuration>"),
      11,
    ],
    [
      "the default execution alone",
      compiler(`<executions>
        <execution><id>java9</id><configuration><release>9</release></configuration></execution>
        <execution><id>default-compile</id><configuration><release>8</release></configuration></execution>
      </executions>`),
      8,
    ],
    [
      "the lowest of its profiles",
      `<profiles>${[17, 11].map((n) => `<profile>${properties({ "maven.compiler.release": n })}</profile>`).join("")}</profiles>`,
      11,
    ],
  ])("states %s", (_, body, release) => {
    expect(releaseOf({ "app/pom.xml": pom(body) })).toBe(release);
  });

  test("inherits from its parent, with its own properties filled in", () => {
    const top = `<artifactId>top</artifactId>${properties({ jdk: 8, "maven.compiler.release": "${jdk}" })}`;
    expect(releaseOf({ "pom.xml": pom(top), "app/pom.xml": pom(parent()) })).toBe(8);
    expect(releaseOf({ "pom.xml": pom(top), "app/pom.xml": pom(parent() + properties({ jdk: 17 })) })).toBe(17);
    expect(releaseOf({ "pom.xml": pom(top), "app/pom.xml": pom("") })).toBeUndefined();
  });

  test("finds a parent in the local repository", () => {
    const top = pom(properties({ "maven.compiler.release": 11 }));
    vi.stubEnv("HOME", scratchFolder({ ".m2/repository/a/b/top/1/top-1.pom": top }));
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(releaseOf({ "app/pom.xml": pom(parent()) })).toBe(11);
  });

  test("may state another release for tests", () => {
    const files = { "app/pom.xml": pom(properties({ "maven.compiler.release": 8, "maven.compiler.testRelease": 17 })) };
    expect([releaseOf(files), releaseOf(files, "app/src/test/java")]).toEqual([8, 17]);
  });
});

describe("a Gradle script", () => {
  test.each([
    ["sourceCompatibility = 1.8", 8],
    ["sourceCompatibility = targetCompatibility = '11'", 11],
    ["java { sourceCompatibility = JavaVersion.VERSION_1_8 }", 8],
    ["java.toolchain.languageVersion.set(JavaLanguageVersion.of(21))", 21],
    ["languageVersion = JavaLanguageVersion.of(21)\noptions.release.set(17)", 17],
    ["options.compilerArgs += ['--release', '11']", 11],
    ["val jdk = 17\nkotlin { jvmToolchain(jdk) }", 17],
    ['sourceCompatibility = "$fromProperties"', 11],
    ["JavaLanguageVersion.of(libs.versions.java.target.get())", 21],
    ["// sourceCompatibility = 8\nsourceCompatibility = computed()", undefined],
  ])("states %s", (script, release) => {
    const files = {
      "app/build.gradle": script,
      "app/gradle.properties": "fromProperties=11",
      "app/gradle/libs.versions.toml": '[versions]\njava-target = "21"',
    };
    expect(releaseOf(files)).toBe(release);
  });

  test.each([
    ["build.gradle", "subprojects {\n sourceCompatibility = 11\n}", 11],
    ["build.gradle", "sourceCompatibility = 11", undefined],
    ["buildSrc/src/main/kotlin/conventions.gradle.kts", "options.release = 17", 17],
  ])("of the build, %s, applies as far as it reaches: %j", (path, script, release) => {
    expect(releaseOf({ "settings.gradle": "", "app/build.gradle": "", [path]: script })).toBe(release);
  });
});

test("the release selects the JDK's API, and the option overrides the build", () => {
  const folder = scratchFolder({ "pom.xml": pom(properties({ "maven.compiler.release": 8 })) });
  const hasModules = (root: string, release?: number) =>
    projectIn(folder, { release }).sourcesFor(`${root}/p/A.java`).jdk.find("java/lang/Module") !== undefined;
  expect(hasModules("src/main/java")).toBe(false);
  expect(hasModules("src/main/java", 11)).toBe(true);
  expect(hasModules("src/main/java9")).toBe(true);
});
