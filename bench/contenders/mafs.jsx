import { Mafs, MovablePoint, Point, Text } from 'mafs';
import { memo, useCallback, useImperativeHandle, useMemo, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { regionOf } from '../page/figures.js';
import { FONT, pathData, pictureOf } from './picture.js';

const round = (x) => Math.round(x * 1e4) / 1e4;

/** A custom component, as Mafs's guide describes. Its `Plot.Parametric` would sample even a cubic. */
const Stroke = ({ stroke }) => (
  <path
    d={pathData(stroke, (point) => point.map(round).join(' '))}
    fill="none"
    strokeWidth={stroke.width}
    strokeLinejoin="round"
    vectorEffect="non-scaling-stroke"
    style={{ stroke: stroke.color, transform: 'var(--mafs-view-transform)' }}
  />
);

const Dot = memo(({ x, y, color, width }) => (
  <Point x={x} y={y} color={color} svgCircleProps={{ r: width / 2 }} />
));

const Label = memo(({ x, y, text, sub, sup, color }) => (
  <Text x={x} y={y} size={17} color={color} svgTextProps={{ dy: -20, className: undefined }}>
    {text}
    <tspan dy={4.5} fontSize={12} fontStyle="normal">
      {sub}
    </tspan>
    {sup && (
      <tspan dx={-6} dy={-11.5} fontSize={12} fontStyle="normal">
        {sup}
      </tspan>
    )}
  </Text>
));

const Handle = memo(({ index, point, move }) => (
  <MovablePoint point={point} color="#000000" onMove={(to) => move(index, to)} />
));

/** The state lives below `<Mafs>`, so that a move does not render the view again. */
function Drawing({ figure, ref }) {
  const [points, setPoints] = useState(figure.points);
  const move = useCallback((index, point) => setPoints((before) => before.with(index, point)), []);
  useImperativeHandle(ref, () => move, [move]);
  const { strokes, dots, labels } = useMemo(() => pictureOf(figure, points), [figure, points]);
  return (
    <>
      {strokes.map((stroke, i) => (
        <Stroke key={i} stroke={stroke} />
      ))}
      {dots.map(({ points: run, ...pen }) => run.map(([x, y], i) => <Dot key={i} x={x} y={y} {...pen} />))}
      {points.map((point, i) => (
        <Handle key={i} index={i} point={point} move={move} />
      ))}
      {labels.map(({ point: [x, y], ...label }, i) => (
        <Label key={i} x={x} y={y} {...label} />
      ))}
    </>
  );
}

function draw(host, figure) {
  const [left, bottom, right, top] = regionOf(figure);
  const viewBox = { x: [left, right], y: [bottom, top], padding: 0 };
  const ref = { current: null };
  host.style.font = FONT;
  // With `ssr` and a fixed width, the first render draws: there is no second one after measuring.
  createRoot(host).render(
    <Mafs width={figure.width} height={figure.height} viewBox={viewBox} pan={false} ssr>
      <Drawing figure={figure} ref={ref} />
    </Mafs>,
  );
  return (index, point) => flushSync(() => ref.current(index, point));
}

globalThis.mount = (hosts, figure) => flushSync(() => hosts.map((host) => draw(host, figure)));
