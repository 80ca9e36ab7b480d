import { easingOf } from '../source/motion';
import { type Converters, imageOf } from './widget-source';

/** What the shade of a modal window has unless the generated code sets it, which it does not for 255. */
const USUAL_SHADE_ALPHA = 96;

/** The same for the bars of a scrollable container. */
const USUAL_SCROLLBAR_ALPHA = 120;

const STEPS = { up: [0, -1], down: [0, 1], left: [-1, 0], right: [1, 0] } as const;

export const CONTAINERS: Converters = {
  Container: ({ node, children }) => {
    // It only allows the project's C++ to cache the container.
    node.ignore('IsCacheableContainer');
    return { type: 'Container', children: children() };
  },

  CustomContainerInstance: ({ node, design, designs }) => {
    const component = designs.useComponent(node, 'CustomContainerDefinitionName', design);
    if (!component) return { type: 'Container' };
    return { type: 'Component', component: component.name, width: component.width, height: component.height };
  },

  ListLayout: ({ node, children }) => ({
    type: 'Container',
    layout: node.choice('Direction', { South: 'column', East: 'row' }, 'column'),
    autoSize: 'both',
    children: children(),
  }),

  ScrollableContainer: ({ node, children }) => {
    const horizontal = node.boolean('HorizontalScrollEnabled');
    const vertical = node.boolean('VerticalScrollEnabled');
    const always = node.boolean('ScrollbarsVisible');
    const whileScrolling = node.boolean('ScrollbarsVisibleOnPressed');
    const alpha = node.integer('ScrollbarsAlpha');
    return {
      type: 'ScrollView',
      orientation: horizontal ? (vertical ? 'both' : 'horizontal') : vertical ? 'vertical' : 'none',
      overscroll: 0,
      scrollbars: always ? 'always' : whileScrolling ? 'whileScrolling' : 'never',
      scrollbarColor: node.color('ScrollbarsColor', alpha === 255 ? USUAL_SCROLLBAR_ALPHA : alpha),
      scrollbarWidth: 2,
      children: children(),
    };
  },

  SwipeContainer: ({ node, children, images }) => {
    const pages = children();
    const selected = node.string('SelectedPage');
    const other = images.use(node, 'IndicatorImageNormal');
    const current = images.use(node, 'IndicatorImageHighlight');
    node.ignore('CenteredX', 'IsCacheableContainer');
    return {
      type: 'Pages',
      page: Math.max(
        pages.findIndex(({ name }) => name === selected),
        0,
      ),
      threshold: node.integer('SwipeCutoff'),
      overscroll: node.integer('EndSwipeElasticWidth'),
      indicator: node.boolean('ShowPageIndicator') && other !== undefined,
      indicatorImage: other?.id,
      currentIndicatorImage: current?.id,
      indicatorX: node.integer('PageIndicatorX'),
      indicatorY: node.integer('PageIndicatorY'),
      children: pages,
    };
  },

  ModalWindow: ({ node, children, images }) => {
    const stored = { width: node.integer('ModalWidth'), height: node.integer('ModalHeight') };
    const image = images.use(node, 'FileName', stored);
    const alpha = node.integer('Alpha', 255);
    node.ignore('ContX', 'ContY');
    return {
      type: 'Modal',
      alpha: 255,
      shadeColor: node.color('Color', alpha === 255 ? USUAL_SHADE_ALPHA : alpha),
      image: image?.id,
      ...(!image && { color: 'transparent', borderWidth: 0 }),
      windowX: node.integer('ModalX'),
      windowY: node.integer('ModalY'),
      windowWidth: (image ?? stored).width,
      windowHeight: (image ?? stored).height,
      children: children(),
    };
  },

  SlideMenu: (source) => {
    const { node, images } = source;
    const released = images.use(node, 'FileNameButtonReleased');
    const pressed = images.use(node, 'FileNameButtonPressed');
    const direction = node.choice(
      'ExpandDirection',
      { North: 'up', South: 'down', East: 'right', West: 'left' },
      'right',
    );
    const shownWhenClosed = node.integer('VisiblePixelsWhenCollapsed');
    const hidden = node.integer('HiddenPixelsWhenExpanded');
    // A negative number makes it slide out further. If nothing shows while it is closed, it may as well lie there.
    const further = shownWhenClosed === 0 ? Math.max(-hidden, 0) : 0;
    const [right, down] = STEPS[direction];
    return {
      type: 'SlideMenu',
      x: node.integer('X') + right * further,
      y: node.integer('Y') + down * further,
      open: node.choice('State', { Expanded: true, Collapsed: false }, false),
      direction,
      shownWhenClosed,
      hiddenWhenOpen: hidden + further,
      duration: node.integer('AnimationDuration'),
      easing: easingOf(node),
      closeAfter: node.integer('ExpandedStateTimeout'),
      color: 'transparent',
      image: imageOf(source, 'FileNameBackground')?.id,
      imageX: node.integer('BackgroundX'),
      imageY: node.integer('BackgroundY'),
      handle: node.boolean('UseButton') && released !== undefined,
      handleImage: released?.id,
      handlePressedImage: pressed?.id,
      handleX: node.integer('ButtonX'),
      handleY: node.integer('ButtonY'),
      children: source.children(),
    };
  },
};
