// The tags in React's TSX. It needs no React to compile: without one, these namespaces are simply new.
/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars */
import type {
  ExerciseCheckEvent,
  FigureErrorEvent,
  PointChangeEvent,
  StageChangeEvent,
  TChangeEvent,
} from './dom/events.js';

type Method = (...args: never[]) => unknown;

/** What a tag takes besides the attributes of any element. Text suits every one, and survives rendering on a server. */
type Properties<Element> = {
  [Name in Exclude<keyof Element, keyof HTMLElement> as Element[Name] extends Method ? never : Name]?:
    Element[Name] | string | null;
};

export type TagProps<Element> = React.HTMLAttributes<Element> &
  React.RefAttributes<Element> &
  Properties<Element> & {
    'onpoint-change'?: (event: PointChangeEvent) => void;
    'ont-change'?: (event: TChangeEvent) => void;
    'onstage-change'?: (event: StageChangeEvent) => void;
    'onfigure-error'?: (event: FigureErrorEvent) => void;
    'onexercise-check'?: (event: ExerciseCheckEvent) => void;
  };

declare global {
  namespace React {
    // React's own declarations merge into these, so the type parameters have to have its names.
    interface HTMLAttributes<T> {}
    interface RefAttributes<T> {}
  }
}
