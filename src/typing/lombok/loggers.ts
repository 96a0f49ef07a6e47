/** `@Slf4j` and its kin. */
import { Unknown } from "../failures.js";
import { type Config, setting } from "./config.js";
import { addMember, type Draft, writtenMember } from "./draft.js";
import { noteLogger } from "./null-guarantees.js";

const LOGGER_TYPES: ReadonlyMap<string, string> = new Map([
  ["CommonsLog", "org.apache.commons.logging.Log"],
  ["Flogger", "com.google.common.flogger.FluentLogger"],
  ["JBossLog", "org.jboss.logging.Logger"],
  ["Log", "java.util.logging.Logger"],
  ["Log4j", "org.apache.log4j.Logger"],
  ["Log4j2", "org.apache.logging.log4j.Logger"],
  ["Slf4j", "org.slf4j.Logger"],
  ["XSlf4j", "org.slf4j.ext.XLogger"],
]);

/** Does nothing for an annotation that is no logger's. */
export function addLogger(draft: Draft, annotationName: string): void {
  const { config } = draft;
  const type = annotationName === "CustomLog" ? customLoggerType(config) : LOGGER_TYPES.get(annotationName);
  const name = setting(config, "log.fieldname") ?? "log";
  if (!type || writtenMember(draft, "variable", name)) return;
  const isStatic = setting(config, "log.fieldisstatic")?.toLowerCase() !== "false";
  noteLogger(addMember(draft, `private ${isStatic ? "static" : ""} final ${type} ${name};`));
}

/** The declaration reads `[Type] Factory.method(PARAMETERS)`, and without a type the factory is the type. */
function customLoggerType(config: Config): string {
  const [, type, factory] =
    /^(?:([^\s(]+)\s+)?([^\s(]+)\.[^.\s(]+\(/.exec(setting(config, "log.custom.declaration") ?? "") ?? [];
  if (!factory) throw new Unknown("@CustomLog needs lombok.log.custom.declaration in lombok.config");
  return type ?? factory;
}
