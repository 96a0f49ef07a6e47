/** A fault in the command line or the config file, which ends the run before any file is touched. */
export class UsageError extends Error {}
