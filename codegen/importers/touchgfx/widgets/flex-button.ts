import { quoted } from '../../../../schema/diagnostics/suggest';
import { entryNamed } from '../names';
import type { SourceNode } from '../source/source-node';
import { type Look, repeating, toggling } from './buttons';
import { labelOf, rotationOf } from './labels';
import { type Converted, imageOf, type WidgetSource } from './widget-source';

type ButtonProperties = Partial<Converted<'Button'>>;

const USUAL_ORDER = ['fill', 'image', 'icon', 'label'] as const;

interface Layer {
  readonly kind: (typeof USUAL_ORDER)[number];
  readonly properties: ButtonProperties;
  readonly released: Look;
  readonly pressed: Look;
}

const LAYERS: Readonly<Record<string, (node: SourceNode, source: WidgetSource) => Layer>> = {
  BoxWithBorderButtonStyle: (node, { size }) => {
    const [fillX, fillY, fillWidth, fillHeight] = ['X', 'Y', 'Width', 'Height'].map((key) => node.integer(key));
    const isWhole = fillX === 0 && fillY === 0 && fillWidth === size.width && fillHeight === size.height;
    node.ignore('LockToFlexButtonSize');
    return {
      kind: 'fill',
      properties: {
        radius: 0,
        borderWidth: node.integer('BorderSize'),
        ...(!isWhole && { fillX, fillY, fillWidth, fillHeight }),
      },
      released: { color: node.color('ColorReleased'), borderColor: node.color('ColorBorderReleased') },
      pressed: { color: node.color('ColorPressed'), borderColor: node.color('ColorBorderPressed') },
    };
  },

  ImageButtonStyle: (node, source) => {
    node.ignore('LockFlexButtonToImageSize', 'Width', 'Height');
    return {
      kind: 'image',
      properties: { imageX: node.integer('X'), imageY: node.integer('Y') },
      released: { image: imageOf(source, 'ImageReleased', node)?.id },
      pressed: { image: imageOf(source, 'ImagePressed', node)?.id },
    };
  },

  IconButtonStyle: (node, { images, size }) => {
    const stored = { width: node.integer('Width'), height: node.integer('Height') };
    const released = images.use(node, 'IconReleased', stored);
    const pressed = images.use(node, 'IconPressed', stored);
    const { width, height } = released ?? pressed ?? size;
    const iconX = node.integer('X') - ((size.width - width) >> 1);
    const iconY = node.integer('Y') - ((size.height - height) >> 1);
    return {
      kind: 'icon',
      properties: { iconPlacement: 'center', iconX, iconY },
      released: { iconImage: released?.id },
      pressed: { iconImage: pressed?.id },
    };
  },

  TextButtonStyle: (node, source) => {
    const label = labelOf(source, node);
    node.ignore('Width', 'Height');
    return {
      kind: 'label',
      properties: {
        label: label?.text.id,
        wildcards: label?.wildcards,
        labelRotation: rotationOf(node),
        // The text starts at the top of a box as large as the button, which X and Y move.
        labelPlacement: 'top',
        labelX: node.integer('X'),
        labelY: node.integer('Y'),
      },
      released: { labelColor: node.color('ColorReleased') },
      pressed: { labelColor: node.color('ColorPressed') },
    };
  },
};

/** From back to front. A button has at most one layer of each kind. */
function layersOf(source: WidgetSource): Layer[] {
  const layers: Layer[] = [];
  for (const node of source.node.children('ButtonStyles')) {
    const type = node.string('Type');
    const layer = entryNamed(LAYERS, type)?.(node, source);
    node.ignore('Style', 'Preset');
    if (layer && !layers.some(({ kind }) => kind === layer.kind)) layers.unshift(layer);
    else {
      node.warn(
        'import-unsupported',
        `the button style ${quoted(type)} is ${layer ? 'there twice' : 'not known'}, and is left out`,
        'Type',
      );
      node.ignoreRest();
    }
  }
  return layers;
}

function behaviourOf(trigger: SourceNode | undefined, released: Look, pressed: Look): ButtonProperties {
  const behavior = trigger?.choice(
    'Type',
    {
      ClickButtonTrigger: 'click',
      TouchButtonTrigger: 'touch',
      ToggleButtonTrigger: 'toggle',
      RepeatButtonTrigger: 'repeat',
    },
    'click',
  );
  // TouchGFX spells the key so.
  if (trigger && behavior === 'toggle') return toggling(trigger.boolean('InitalStatePressed'), released, pressed);
  return trigger && behavior === 'repeat' ? repeating(trigger) : { behavior };
}

export function flexButton(source: WidgetSource): Converted<'Button'> {
  const layers = layersOf(source);
  const merged = <Part extends object>(start: Part, partOf: (layer: Layer) => Part) =>
    layers.reduce((sum, layer) => ({ ...sum, ...partOf(layer) }), start);
  const released = merged<Look>({ color: 'transparent' }, (layer) => layer.released);
  const pressed = merged<Look>({ color: 'transparent' }, (layer) => layer.pressed);
  const kinds = layers.map(({ kind }) => kind);
  const isInUsualOrder = USUAL_ORDER.filter((kind) => kinds.includes(kind)).every((kind, at) => kinds[at] === kind);
  return {
    ...merged<ButtonProperties>({}, (layer) => layer.properties),
    type: 'Button',
    ...released,
    whenPressed: pressed,
    layers: isInUsualOrder ? undefined : kinds,
    ...behaviourOf(source.node.child('ButtonTrigger'), released, pressed),
  };
}
