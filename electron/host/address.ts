import { resolve } from 'node:path';

/** The designer's address: on the project in `folder`, or else on the start page. */
export function designerAddress(hostAddress: string, folder?: string): string {
  if (folder === undefined) return hostAddress;
  return `${hostAddress}?${new URLSearchParams({ project: resolve(folder) }).toString()}`;
}
