export const ALIGNMENTS = ['start', 'center', 'end', 'left', 'right'] as const;
