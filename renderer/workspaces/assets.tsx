import { FileUp, Film, ImageIcon, Images, Pencil, Trash2, Type, Upload } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../../schema/diagnostics/diagnostic';
import { redirectAsset, usesOf as findUses } from '../../schema/edits/definitions';
import { isSvgFile } from '../../schema/format/assets';
import { imageFields } from '../../schema/format/images';
import { acceptedFiles, addAssetFiles, type Asset, assetIdOf, assetsIn } from '../editor/assets';
import { mayDelete } from '../editor/definitions';
import { Fields } from '../fields/fields';
import { Row } from '../fields/row';
import { call, fetchAsset, sourceAddress, toUpload } from '../host/client';
import { chooseFiles } from '../host/local-files';
import { useEditor, useProject, useStudio } from '../studio/context';
import type { Studio } from '../studio/studio';
import { Button, IconButton } from '../ui/button';
import { useIsInView } from '../ui/hooks';
import { SearchInput } from '../ui/inputs';
import { Empty, Section } from '../ui/layout';
import { askName, notify, withProgress } from '../ui/notices';
import { formatBytes, matcherFor } from '../ui/strings';
import { describeUses, Details, useChosen, UsesSection, useUses } from '../panels/definition-table';

/** What the asset takes once it is converted for the display. */
function useDeviceSize({ file }: Asset, isWanted: boolean): string {
  const { editor, engine } = useStudio();
  const project = useProject();
  const [size, setSize] = useState('…');
  const plan = engine.plan(project).assets.find((asset) => 'source' in asset && asset.source.path === file.path);
  useEffect(() => {
    if (plan && isWanted)
      fetchAsset(editor.folder, plan).then(
        ({ length }) => setSize(formatBytes(length)),
        (thrown: unknown) => setSize(messageOf(thrown).includes('cannot read') ? 'Unreadable' : '?'),
      );
  }, [editor, plan, isWanted]);
  return plan ? size : 'Not built';
}

function Picture({ asset: { kind, file }, onSize }: { asset: Asset; onSize?: (size: string) => void }) {
  const { folder } = useEditor();
  // A browser shows neither a damaged file nor every format that the engine takes.
  const [unshown, setUnshown] = useState<string>();
  return (
    <span className="asset-picture">
      {kind === 'image' && unshown === file.revision && <ImageIcon />}
      {kind === 'image' && unshown !== file.revision && (
        <img
          alt=""
          loading="lazy"
          src={sourceAddress(folder, file)}
          onError={() => setUnshown(file.revision)}
          onLoad={({ currentTarget }) => onSize?.(`${currentTarget.naturalWidth} × ${currentTarget.naturalHeight}`)}
        />
      )}
      {kind === 'font' && <Type />}
      {kind === 'video' && <Film />}
    </span>
  );
}

function AssetCard({
  asset,
  uses,
  isChosen,
  onChoose,
}: {
  asset: Asset;
  uses: string;
  isChosen: boolean;
  onChoose: () => void;
}) {
  const card = useRef<HTMLButtonElement>(null);
  const size = useDeviceSize(asset, useIsInView(card));
  return (
    <button ref={card} className="asset" aria-pressed={isChosen} onClick={onChoose}>
      <Picture asset={asset} />
      <span className="name">{asset.id}</span>
      <span className="hint">
        {size} · {uses}
      </span>
    </button>
  );
}

async function deleteAsset({ editor, assetSwaps }: Studio, { kind, id, file: { path } }: Asset): Promise<void> {
  const uses = findUses(editor.state.project, kind, id);
  if (!(await mayDelete(editor, id, uses, 'They will show as problems until you choose another.'))) return;
  await withProgress('Deleting', async () => {
    await assetSwaps.swap(`Delete ${id}`, path);
    notify({ message: `Deleted ${path} from the disk. Undo brings it back.` });
  });
}

async function replaceAsset({ assetSwaps }: Studio, { id, file: { path } }: Asset): Promise<void> {
  const [file] = await chooseFiles(/\.[^./]+$/.exec(path)?.[0] ?? '');
  if (!file) return;
  await withProgress('Replacing', async () => {
    await assetSwaps.swap(`Replace ${id}`, path, await toUpload(file));
    notify({ message: `Replaced ${path} on the disk. Undo brings the old one back.` });
  });
}

/** The old file stays until the user deletes it, since undo and the saved project still name it. */
async function renameAsset(studio: Studio, asset: Asset): Promise<void> {
  const { editor } = studio;
  const { kind, id, file } = asset;
  const [, folder = '', stem = '', extension = ''] = /^(.*\/)(.*?)(\.[^.]*)?$/.exec(file.path) ?? [];
  const faultOf = (name: string) => {
    if (name === stem) return 'choose another name';
    return /^[^\\/:*?"<>|.][^\\/:*?"<>|]*$/.test(name) ? undefined : 'that cannot be the name of a file';
  };
  const name = await askName({ title: `Rename ${kind}`, initial: stem, confirm: 'Rename', faultOf });
  const request = {
    folder: editor.folder,
    from: editor.folder,
    paths: [file.path],
    as: [folder + (name ?? '') + extension],
  };
  const added = name !== undefined && (await withProgress('Renaming', () => call('copyAssets', request)));
  const copy = added && assetIdOf(added.assets, added.paths[0] ?? '');
  if (!added || !copy) return;
  editor.setAssets(added.assets);
  if (!editor.apply(redirectAsset(kind, id, copy.id))) return;
  editor.set({ revealedPath: ['assets', copy.file.path] });
  notify({
    message: `All that named ${id} now names ${copy.id}.`,
    action: { label: 'Delete the old file', run: () => deleteAsset(studio, asset) },
  });
}

function AssetDetails({ asset }: { asset: Asset }) {
  const studio = useStudio();
  const [pixels, setPixels] = useState<string>();
  return (
    <Details
      title={asset.id}
      tools={
        <span className="tools">
          <IconButton icon={Pencil} label={`Rename ${asset.id}`} onPress={() => void renameAsset(studio, asset)} />
          <IconButton icon={FileUp} label={`Replace ${asset.id}`} onPress={() => void replaceAsset(studio, asset)} />
          <IconButton icon={Trash2} label={`Delete ${asset.id}`} onPress={() => void deleteAsset(studio, asset)} />
        </span>
      }
    >
      <Picture asset={asset} onSize={setPixels} />
      <Section title="File">
        <Row label="Path">{asset.file.path}</Row>
        {pixels && <Row label="Pixels">{pixels}</Row>}
        <Row label="On the device">{useDeviceSize(asset, true)}</Row>
      </Section>
      {asset.kind === 'image' && (
        <Section title="Conversion">
          <Fields
            fields={imageFields}
            paths={[['settings', 'images', asset.id]]}
            except={isSvgFile(asset.file.path) ? [] : ['width', 'height']}
          />
        </Section>
      )}
      <UsesSection uses={useUses()(asset.kind, asset.id)} />
    </Details>
  );
}

export function AssetsWorkspace() {
  const editor = useEditor();
  const assets = assetsIn(useProject().assets);
  const usesOf = useUses();
  const [search, setSearch] = useState('');
  const [path, choose] = useChosen(
    ['assets'],
    assets.map(({ file }) => file.path),
  );
  const chosen = assets.find(({ file }) => file.path === path);
  const addFiles = async (files: readonly File[]) => choose((await addAssetFiles(editor, files))[0]?.file.path);
  const add = (
    <Button
      icon={Upload}
      look={chosen ? 'plain' : 'primary'}
      onPress={() => void chooseFiles(acceptedFiles(), true).then(addFiles)}
    >
      Add files
    </Button>
  );
  return (
    <div className="split" onDrop={({ dataTransfer }) => void addFiles(Array.from(dataTransfer.files))}>
      {chosen ? (
        <>
          <section className="panel" aria-label="Assets">
            <div className="panel-head tools">
              <SearchInput label="Search assets" value={search} onChange={setSearch} />
              <span className="spacer" />
              {add}
            </div>
            <div className="scroll assets">
              {assets
                .filter(({ file }) => matcherFor(search)(file.path))
                .map((asset) => (
                  <AssetCard
                    key={asset.file.path}
                    asset={asset}
                    uses={describeUses(usesOf(asset.kind, asset.id))}
                    isChosen={asset === chosen}
                    onChoose={() => choose(asset.file.path)}
                  />
                ))}
            </div>
          </section>
          <AssetDetails key={chosen.file.path} asset={chosen} />
        </>
      ) : (
        <Empty icon={Images} title="No images or fonts yet" action={add}>
          Drop files here, or onto the canvas. Widgets look good without any: shapes, icons and the Inter font are built
          in.
        </Empty>
      )}
    </div>
  );
}
