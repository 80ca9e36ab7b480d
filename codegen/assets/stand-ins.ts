const LFS_POINTER = 'version https://git-lfs';

/** Throws for what a failed copy or checkout leaves in the place of an asset of any kind. */
export function refuseStandIn(file: Uint8Array): void {
  if (file.length === 0) throw new Error('the file is empty');
  if (String.fromCharCode(...file.subarray(0, LFS_POINTER.length)) === LFS_POINTER)
    throw new Error('it is only a pointer of Git LFS; run `git lfs pull`');
}
