import webref from '@webref/css';
import { mediaAdditions } from '../grammar/additions.js';

const { atrules } = await webref.listAll();
const features = atrules.find(({ name }) => name === '@media').descriptors.filter(({ name }) => name[0] !== '-');

const specified = Object.fromEntries(features.map(({ name, syntax }) => [name, syntax.split(' | ')]));

/** The keywords and `<types>` that each media feature takes. */
export const mediaFeatureValues = Object.fromEntries(
  Object.keys({ ...specified, ...mediaAdditions }).map((name) => [
    name,
    [...(specified[name] ?? []), ...(mediaAdditions[name] ?? [])],
  ]),
);

export const rangeFeatures = features.filter(({ type }) => type === 'range').map(({ name }) => name);
