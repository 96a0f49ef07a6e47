export const ExitCode = { done: 0, foundWork: 1, failed: 2 } as const;

export type ExitCode = (typeof ExitCode)[keyof typeof ExitCode];
