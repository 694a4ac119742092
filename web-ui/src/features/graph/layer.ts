import type { ComponentType, ReactNode } from 'react';
import { useWorkplace } from '../../shell/workplace';
import type { Thread } from './model/threads';
import type { Sheet } from './scale/sheet';
import type { Period } from './scale/time';

export interface LayerProps {
  sheet: Sheet;
  threads: readonly Thread[];
}

/**
 * One thing drawn on the graph. It renders SVG in the sheet's pixels, and again only when its props change. An element
 * of the class `pointable` takes the pointer; it should stop its clicks from reaching the sheet.
 */
export interface Layer {
  id: string;
  /** Lower is further back: the grid is 0, the plan 30, the actual threads 50 and the lettering 80. */
  depth: number;
  /** A translation key with its namespace. A layer that has one can be switched off. */
  title?: string;
  component: ComponentType<LayerProps>;
  /** Its signs, 44 by 16 pixels each, under the translation keys of their meanings. */
  legend?: Record<string, ReactNode>;
}

declare module '../../shell/feature' {
  interface Feature {
    graphLayers?: Layer[];
    /** In the bar above the graph. */
    graphItems?: ComponentType<{ window: Period }>[];
  }
}

export function useLayers(): Layer[] {
  const { features } = useWorkplace();
  return features.flatMap((feature) => feature.graphLayers ?? []).sort((a, b) => a.depth - b.depth);
}
