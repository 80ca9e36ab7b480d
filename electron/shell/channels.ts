/** The messages between the preload script and the main process. */
export const CHANNELS = {
  menus: 'menus',
  command: 'command',
  editField: 'edit-field',
  choosePath: 'choose-path',
} as const;
