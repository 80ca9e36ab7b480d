/** The parsed JSON files of a project, by path. */
export type Documents = Map<string, unknown>;

/**
 * Rewrites the files of one format version, in place, into those of the next. It may add and delete files too. The
 * project is migrated each time that it is read, until the first save writes all its files.
 */
export type Migration = (documents: Documents) => void;

/** `MIGRATIONS[0]` leads from version 1 to version 2, and so on. Never change one that has been released. */
export const MIGRATIONS: readonly Migration[] = [];

export const FORMAT_VERSION = MIGRATIONS.length + 1;
