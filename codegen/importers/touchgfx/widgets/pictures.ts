import type { SourceNode } from '../source/source-node';
import { type Converters, imageOf, sizeOf } from './widget-source';

/** Fine enough for any display, and it hides the noise in numbers such as 99.99999999999994. */
const tidy = (value: number): number => Number(value.toFixed(3));

const degreesOf = (radians: number): number => tidy((radians * 180) / Math.PI);

export function isSmooth(node: SourceNode, key: string): boolean {
  return node.choice(key, { 'Nearest-neighbor': false, 'Bilinear Interpolation': true }, false);
}

export const PICTURES: Converters = {
  Image: (source) => {
    const image = imageOf(source, 'RelativeFilename');
    return { type: 'Image', image: image?.id, ...sizeOf(image) };
  },

  ScalableImage: (source) => ({
    type: 'Image',
    image: imageOf(source, 'Filename')?.id,
    fit: 'stretch',
    smooth: isSmooth(source.node, 'ScalingAlgorithm'),
  }),

  TiledImage: (source) => ({
    type: 'Image',
    image: imageOf(source, 'FileName')?.id,
    fit: 'tile',
    offsetX: -source.node.integer('OffsetX'),
    offsetY: -source.node.integer('OffsetY'),
  }),

  SvgImage: (source) => {
    const { node, size } = source;
    const image = imageOf(source, 'Image');
    const scaleX = node.number('ImageHorizontalScale', 1);
    const scaleY = node.number('ImageVerticalScale', 1);
    // It matters only to a rotation, which is reported where there is one.
    node.ignore('RotationCenterX', 'RotationCenterY');
    const isFitted = node.boolean('FitImageToSize') || image?.source === undefined;
    const scaled = isFitted ? size : { width: image.width * scaleX, height: image.height * scaleY };
    if (image) source.images.drawAt(image, scaled);
    return { type: 'Image', image: image?.id, fit: 'stretch', ...scaled };
  },

  AnimatedImage: (source) => {
    const { node, images } = source;
    const first = imageOf(source, 'FileNameFirst');
    const last = imageOf(source, 'FileNameLast');
    const ends = [...new Set([first, last])].filter((image) => image !== undefined);
    // A placeholder has no place in the order of the original's images.
    const frames =
      first?.source !== undefined && last?.source !== undefined
        ? images.framesBetween(first.source, last.source)
        : ends;
    node.ignore('AnimationEndedCallback');
    return {
      type: 'AnimatedImage',
      ...sizeOf(first),
      frames: frames.map(({ id }) => id),
      frameInterval: Math.max(node.integer('UpdateTicksInterval'), 1),
      playing: node.boolean('StartOnLoad'),
      loop: node.boolean('LoopEnabled'),
      reverse: node.boolean('ReverseEnabled'),
    };
  },

  TextureMapper: (source) => {
    const { node } = source;
    const cameraDistance = node.number('CameraDistance');
    node.ignore('LockBitmapToCenter', 'LockOrigoToCenter', 'UseAnimation');
    return {
      type: 'TextureMapper',
      image: imageOf(source, 'FileNameImage')?.id,
      smooth: isSmooth(node, 'RenderingAlgorithm'),
      imageX: tidy(node.number('XBitmapPosition')),
      imageY: tidy(node.number('YBitmapPosition')),
      angleX: degreesOf(node.number('XAngle')),
      angleY: degreesOf(node.number('YAngle')),
      angleZ: degreesOf(node.number('ZAngle')),
      scale: node.number('Scale'),
      originX: tidy(node.number('XOrigo')),
      originY: tidy(node.number('YOrigo')),
      originZ: tidy(node.number('ZOrigo') - cameraDistance),
      cameraDistance,
    };
  },

  QRCode: ({ node }) => {
    const minVersion = node.integer('QRVersion', 1);
    const side = (17 + 4 * minVersion) * node.integer('Scale', 1);
    return {
      type: 'QrCode',
      width: side,
      height: side,
      content: node.string('Text'),
      minVersion,
      errorCorrection: 'L',
      quietZone: 0,
      color: node.color('ForegroundColor'),
      backgroundColor: node.color('BackgroundColor'),
    };
  },

  Video: ({ node, videos }) => ({
    type: 'Video',
    video: videos.use(node, 'VideoFileName'),
    fit: 'none',
    playing: node.boolean('AutoPlay'),
    loop: node.boolean('Loop'),
  }),
};
