// The attributes of figures, as properties of a stage. Each is `null` while the stage does not give it.
import type { FigureSettings } from '../../attributes/figure-attributes.js';

type OfEveryFigure = Omit<
  FigureSettings,
  'show' | 'hide' | 'for' | 'stage' | 'overlay' | 'name' | 'remember'
>;

interface OfSomeFigures {
  closed: boolean;
  weights: number[];
  knots: number[];
  method: string;
  scheme: string;
}

type Numbers = Record<
  'step' | 'degree' | 'depth' | 'count' | 'tension' | 'alpha' | 'patch' | 'angle' | 'resolution' | 'u' | 'v',
  number
>;
type All = OfEveryFigure & OfSomeFigures & Numbers;

export type StagedAttributes = { -readonly [Name in keyof All]: All[Name] | string | null };
