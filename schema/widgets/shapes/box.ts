import { color } from '../../fields/builders';
import { defineWidget, length, offset } from '../descriptor';
import { gradientFields } from './fields';

export const Box = defineWidget({
  help: 'A filled rectangle, with a border, round corners, a gradient and a shadow if you like.',
  category: 'Basics',
  fields: {
    color: color('The fill.', { default: 'surface', bindable: true, group: 'Look' }),
    radius: length('The radius of the corners.', 'Look', 0),
    borderWidth: length('The thickness of the border, which lies inside the box.', 'Look', 0),
    borderColor: color('The colour of the border.', { default: 'outline', bindable: true, group: 'Look' }),
    ...gradientFields,
    shadowSize: length('How far the shadow spreads. The box shrinks by this on every side to make room.', 'Shadow', 0),
    shadowOffset: offset('Moves the shadow down, and tightens it to keep it within the widget.', 'Shadow'),
    shadowColor: color('The shadow at its darkest.', { default: '#00000050', group: 'Shadow' }),
  },
  presets: [
    {
      label: 'Box',
      icon: 'square-rounded-outline',
      width: 120,
      height: 80,
      properties: { radius: 12, borderWidth: 1 },
    },
    {
      label: 'Box with shadow',
      icon: 'card-outline',
      width: 160,
      height: 110,
      properties: { radius: 12, shadowSize: 10, shadowOffset: 3 },
    },
    {
      label: 'Gradient',
      icon: 'gradient-vertical',
      width: 120,
      height: 80,
      properties: { radius: 12, color: 'accent', gradientColor: 'success', gradientAngle: 135 },
    },
  ],
});
