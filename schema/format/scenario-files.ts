/** Whether a path in a project's folder is that of a scenario. */
export const isScenarioFile = (file: string): boolean => /^tests\/[^/\\]+\.json$/.test(file);
