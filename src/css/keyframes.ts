import type { Node, StyleRule } from '../syntax/tree.js';
import { unprefixed } from './vendor.js';

export const isKeyframesName = (name: string): boolean => unprefixed(name) === 'keyframes';

/** Whether the node is `@keyframes`, with or without a vendor prefix. */
export const isKeyframes = (node: Node): boolean => node.type === 'at-rule' && isKeyframesName(node.name);

/** Whether the rule is one step of an animation, so that its selector matches no elements. */
export const isKeyframe = (rule: StyleRule): boolean => isKeyframes(rule.parent);
