import { createElement, type VNode } from 'preact';
import type { Shape } from '../../shared/shapes.ts';

export const elementOf = (node: Shape | string): VNode | string =>
  typeof node === 'string' ? node : createElement(node.tag, node.attributes, ...node.children.map(elementOf));
