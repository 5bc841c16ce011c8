import webref from '@webref/css';

const { atrules } = await webref.listAll();
const features = atrules.find(({ name }) => name === '@media').descriptors.filter(({ name }) => name[0] !== '-');

/** The keywords and `<types>` that each media feature takes. */
export const mediaFeatureValues = {
  ...Object.fromEntries(features.map(({ name, syntax }) => [name, syntax.split(' | ')])),
  // Browsers shipped it before the specification dropped it.
  'light-level': ['dim', 'normal', 'washed'],
};

export const rangeFeatures = features.filter(({ type }) => type === 'range').map(({ name }) => name);
