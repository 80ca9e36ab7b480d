// The only way from the designer to its host.
import type { AssetPlan } from '../../codegen/assets/asset-plan';
import type { CallName, HostCalls, HostEvents, Upload } from '../../electron/host/protocol';
import { type Diagnostic, InputError } from '../../schema/diagnostics/diagnostic';
import type { AssetFile } from '../../schema/format/assets';

/** The first part of the path is the token. A worker's address lies deeper than the page's. */
const addressOf = (path: string): string => `/${location.pathname.split('/')[1] ?? ''}/${path}`;

async function post(path: string, request: unknown): Promise<Response> {
  const response = await fetch(addressOf(path), { method: 'POST', body: JSON.stringify(request) }).catch(() => {
    throw new Error(
      'Panelwright is no longer running. Start it again: it will offer the edits that were made while it ran.',
    );
  });
  if (response.ok) return response;
  if (response.status !== 422) throw new Error(await response.text());
  throw new InputError(((await response.json()) as { diagnostics: Diagnostic[] }).diagnostics);
}

/** Rejects with an `InputError` when the request or the project is at fault. */
export async function call<Name extends CallName>(
  name: Name,
  ...[request]: Parameters<HostCalls[Name]>
): Promise<ReturnType<HostCalls[Name]>> {
  return (await (await post(`api/${name}`, request)).json()) as ReturnType<HostCalls[Name]>;
}

export async function fetchAsset(folder: string, asset: AssetPlan): Promise<Uint8Array> {
  return new Uint8Array(await (await post('asset', { folder, asset })).arrayBuffer());
}

export function sourceAddress(folder: string, { path, revision }: AssetFile): string {
  return addressOf(`source?${new URLSearchParams({ folder, path, revision }).toString()}`);
}

export function thumbnailAddress(folder: string): string {
  return addressOf(`thumbnail?${new URLSearchParams({ folder }).toString()}`);
}

/** The designer's page for a project, or else its start page. */
export function pageAddress(folder?: string): string {
  return addressOf(folder === undefined ? '' : `?${new URLSearchParams({ project: folder }).toString()}`);
}

/**
 * A browser gives one host six connections, and a stream of events holds one for good: with a stream each, six windows
 * could no longer save. So one window listens, and tells the others.
 */
export function onFilesChanged(listener: (event: HostEvents['changed']) => void): void {
  const address = addressOf('events');
  const windows = new BroadcastChannel(address);
  const hear = ({ data }: MessageEvent<string>) => listener(JSON.parse(data) as HostEvents['changed']);
  windows.onmessage = hear;
  void navigator.locks.request(address, () => {
    new EventSource(address).addEventListener('changed', (event: MessageEvent<string>) => {
      windows.postMessage(event.data);
      hear(event);
    });
    // The lock is held until this window goes, and then the next takes over.
    return new Promise(() => undefined);
  });
}

export function toUpload(file: File): Promise<Upload> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, content: (reader.result as string).replace(/^data:[^,]*,?/, '') });
    reader.onerror = () => reject(new Error(`${file.name} cannot be read.`));
    reader.readAsDataURL(file);
  });
}
