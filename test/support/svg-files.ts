// Small drawings in the manner of each design tool's export.
import { encode } from 'fast-png';
import jpeg from 'jpeg-js';
import { cutDown, readBuiltInFont } from '../../codegen/assets/disk/font-files';
import { gifOf, WEBP_STILL } from './animations';

export const svgOf = (content, more = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="64" height="64" viewBox="0 0 64 64" ${more}>${content}</svg>`;

export const dataUrl = (type, bytes) => `data:${type};base64,${Buffer.from(bytes).toString('base64')}`;

const pngOf = (width, height, colorAt) => {
  const pixels = Array.from({ length: width * height }, (_, at) => colorAt(at % width, Math.floor(at / width)));
  return encode({ width, height, data: Uint8Array.from(pixels.flat()) });
};

const SQUARE = 'x="8" y="8" width="48" height="48"';
const quarters = (side) => pngOf(side, side, (x, y) => [x < side / 2 ? 255 : 0, y < side / 2 ? 200 : 0, 90, 255]);
const fine = pngOf(500, 375, (x, y) => ((x + y) % 2 === 0 ? [255, 255, 255, 255] : [0, y >> 1, 200, 255]));
const photo = jpeg.encode({ width: 16, height: 16, data: Buffer.alloc(1024, Buffer.of(200, 80, 40, 255)) }, 90).data;
const image = (href, place = SQUARE) => `<image ${place} xlink:href="${href}"/>`;
const letters = Array.from('HOil', (letter) => letter.charCodeAt(0));
const blackFont = cutDown(readBuiltInFont('Inter', 900), letters);

const figmaFill = (href, width, height) =>
  `<rect ${SQUARE} rx="8" fill="url(#p)"/><defs><pattern id="p" patternContentUnits="objectBoundingBox" width="1" height="1">
    <use xlink:href="#i" transform="scale(${1 / width} ${1 / height})"/></pattern>
    <image id="i" width="${width}" height="${height}" preserveAspectRatio="none" xlink:href="${href}"/></defs>`;

export const angularGradient = (stops) =>
  `<g clip-path="url(#c)"><g transform="matrix(0 0.03 -0.03 0 32 32)"><foreignObject x="-1030" y="-1030" width="2060" height="2060">
    <div xmlns="http://www.w3.org/1999/xhtml" style="background:conic-gradient(from 90deg,${stops});height:100%;width:100%;opacity:1"></div>
    </foreignObject></g></g><clipPath id="c"><circle cx="32" cy="32" r="28"/></clipPath>`;

const arrow = (marker) =>
  `<marker id="m" ${marker} refX="1" refY="0" markerWidth="1" markerHeight="1" style="overflow:visible">
    <path d="M0-2 4 0 0 2Z" style="fill:context-stroke"/></marker>
    <path d="M18 18 46 46" style="stroke:#c00;stroke-width:4;marker-start:url(#m);marker-end:url(#m)"/>`;

/** Each is drawn as Chromium draws it, with no warning. */
export const DRAWINGS = {
  'Figma: alpha masks': svgOf(
    ['#D9D9D9', '#000']
      .map(
        (
          fill,
          at,
        ) => `<mask id="m${at}" style="mask-type:alpha" maskUnits="userSpaceOnUse" x="0" y="0" width="64" height="64">
          <circle cx="${16 + 32 * at}" cy="32" r="15" fill="${fill}"/></mask><g mask="url(#m${at})"><rect width="64" height="64"/></g>`,
      )
      .join(''),
  ),
  'Figma: variables with fallbacks': svgOf(
    `<rect ${SQUARE} fill="var(--fill-0, #FF5500)"/><path d="M14 32H50" stroke="var(--stroke-0, rgb(255, 255, 255))" stroke-width="8"/>`,
  ),
  'Figma: an angular gradient': svgOf(
    angularGradient('rgba(0, 120, 255, 1) 0deg,rgba(0, 255, 0, 0.2) 100deg,red,rgba(255, 60, 0, 1) 360deg'),
  ),
  'Figma: a WebP fill': svgOf(figmaFill(dataUrl('image/webp', WEBP_STILL), 16, 16)),
  'Figma: a large photo as a fill': svgOf(figmaFill(dataUrl('image/png', fine), 500, 375)),
  'Figma: a shadow and a blend mode': svgOf(
    `<g filter="url(#f)"><rect x="10" y="8" width="36" height="36" rx="6" fill="#fc0"/></g>
    <g style="mix-blend-mode:multiply"><circle cx="44" cy="40" r="16" fill="#0cf"/></g>
    <filter id="f" x="0" y="0" width="64" height="64" filterUnits="userSpaceOnUse" color-interpolation-filters="sRGB">
    <feFlood flood-opacity="0" result="b"/><feColorMatrix in="SourceAlpha" values="0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 127 0" result="a"/>
    <feOffset dy="4"/><feGaussianBlur stdDeviation="3"/><feComposite in2="a" operator="out"/><feBlend in2="b" result="s"/>
    <feBlend in="SourceGraphic" in2="s"/></filter>`,
  ),
  'Figma: a frame whose content starts far outside': svgOf(
    `<g clip-path="url(#c)"><rect x="-400" y="-150" width="430" height="200" fill="#cde"/><g opacity=".8"><circle cx="32" cy="32" r="24"/></g></g>
    <clipPath id="c"><rect width="64" height="64" rx="16"/></clipPath>`,
  ),
  'Illustrator: entities, classes and its own data': `<?xml version="1.0"?>
    <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd" [
      <!ENTITY ns_ai "http://ns.adobe.com/AdobeIllustrator/10.0/"><!ENTITY green "fill:#0A5;">]>
    ${svgOf(
      `<style type="text/css"><![CDATA[ .st0{clip-path:url(#SVGID_2_);fill:#36C;} .st1,.st2{display:none} ]]></style>
      <switch><foreignObject requiredExtensions="&ns_ai;" width="1" height="1"><i:aipgfRef/></foreignObject><g i:extraneous="self">
      <defs><circle id="SVGID_1_" cx="32" cy="32" r="26"/></defs><clipPath id="SVGID_2_"><use xlink:href="#SVGID_1_"/></clipPath>
      <rect class="st0" width="64" height="40"/><rect style="&green;" y="48" width="64" height="9"/>
      <image class="st1" xlink:href="hidden.png"/></g></switch><i:aipgf>data</i:aipgf>`,
      'xmlns:i="&ns_ai;" style="enable-background:new 0 0 64 64;" xml:space="preserve"',
    )}`,
  'Inkscape: arrows in the colour of their line': svgOf(arrow('orient="auto-start-reverse"')),
  'Inkscape: a stroke that does not scale': svgOf(
    '<g transform="scale(4)"><path d="M2 2H14V14H2Z" style="fill:none;stroke:#000;stroke-width:2;vector-effect:non-scaling-stroke"/></g>',
  ),
  'Inkscape: prefixed elements': `<svg:svg xmlns:svg="http://www.w3.org/2000/svg" xmlns:l="http://www.w3.org/1999/xlink" width="64" height="64">
    <svg:defs><svg:rect id="a" ${SQUARE} fill="teal"/></svg:defs><svg:use l:href="#a"/></svg:svg>`,
  'Sketch: a background and a mask of a used shape': svgOf(
    `<defs><circle id="a" cx="32" cy="32" r="24"/></defs><mask id="m" fill="white"><use xlink:href="#a"/></mask>
    <rect width="64" height="40" fill="#E02020" mask="url(#m)"/>`,
    'style="background: #DDEEFF;"',
  ),
  'Photoshop: a picture of the type img/png': svgOf(image(dataUrl('img/png', quarters(48)))),
  'pictures: JPEG, GIF, and one of no stated size': svgOf(
    image(dataUrl('image/jpeg', photo), 'width="32" height="32"') +
      image(dataUrl('image/gif', gifOf(2, 1, [{ pixels: 'RR' }])), 'x="32" width="32" height="32"') +
      image(dataUrl('image/png', quarters(24)), 'y="36"'),
  ),
  'pictures: a large one that keeps its proportions': svgOf(image(dataUrl('image/png', fine))),
  'pictures: an SVG file within': svgOf(
    image(
      `data:image/svg+xml,${encodeURIComponent(svgOf('<circle cx="32" cy="32" r="30" fill="var(--a, purple)"/>'))}`,
    ),
  ),
  'CSS: variables through use': svgOf(
    `<style>:root{--a:#c30;--b:var(--a)}</style><symbol id="s" viewBox="0 0 8 8"><rect width="8" height="8" fill="var(--b)"/></symbol>
    <use href="#s" width="30" height="30"/><use href="#s" x="32" y="32" width="30" height="30" style="--b:#03c"/>`,
  ),
  'CSS: the cascade': svgOf(
    `<style>/* a note */ #a{fill:red} rect{FILL:green!important} g>:nth-child(2){fill:#00f} circle:not(.x)~path{fill:orange}
    path:hover{fill:red} @media (prefers-color-scheme:dark){circle{fill:white}} @media screen{.x{opacity:.5}}</style>
    <g><rect id="a" width="30" height="30" style="fill:red"/><circle cx="48" cy="16" r="14" fill="red"/><path class="x" d="M0 34H64V64H0Z"/></g>`,
  ),
  'CSS: colours': svgOf(
    [
      'rgb(255 0 0 / 50%)',
      'oklch(70% 0.1 200)',
      'hsl(120deg 60% 40%)',
      'RebeccaPurple',
      '#08f8',
      'currentcolor',
      'lab(50 40 20)',
      'color(display-p3 .8 .4 .2)',
    ]
      .map((fill, at) => `<rect x="${at * 8}" width="8" height="64" fill="${fill}"/>`)
      .join(''),
    'color="navy"',
  ),
  'CSS: transforms and their origins': svgOf(
    `<rect x="4" y="10" width="24" height="8" style="transform:rotate(.125turn);transform-origin:center;transform-box:fill-box"/>
    <rect x="24" y="28" width="30" height="8" fill="red" transform="rotate(90)" transform-origin="50% 50%"/>
    <rect width="10" height="10" fill="blue" style="transform:translate(40px, 10%) scaleX(2)"/>`,
  ),
  'CSS: geometry, quoted addresses and lost filters': svgOf(
    `<linearGradient id="g"><stop style="stop-color:hwb(0 0% 0%)"/><stop offset="1" stop-color="blue"/></linearGradient>
    <circle style='cx:32px;cy:32px;r:1.5rem;fill:url("#g")' filter="url(#gone)"/>`,
  ),
  'dashes by pathLength': svgOf(
    '<circle cx="32" cy="32" r="22" fill="none" stroke="#06c" stroke-width="10" pathLength="100" stroke-dasharray="70 100"/>',
  ),
  'one side stated':
    '<svg xmlns="http://www.w3.org/2000/svg" width="64" viewBox="0 0 8 8"><circle cx="4" cy="4" r="4"/></svg>',
  'text in an embedded font': svgOf(
    `<style>@font-face{font-family:"Mine";src:url(${dataUrl('font/ttf', blackFont)})} text{font:28px Mine;text-transform:uppercase}</style>
    <text x="32" y="42" text-anchor="middle">Ho</text>`,
  ),
};
