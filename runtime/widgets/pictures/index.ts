export { AnimatedImage, type AnimatedImageProps } from './animated-image';
export { Drawing, type DrawingProps } from './drawing';
export { Icon, type IconProps } from './icon';
export { Image, type ImageProps } from './image';
export { QrCode, type QrCodeProps } from './qr-code';
export { Snapshot, type SnapshotProps } from './snapshot';
export { TextureMapper, type TextureMapperProps } from './texture-mapper';
export { Video, type VideoProps } from './video';
