import type { WelcomeView } from '../../dialogue/screens/view.js';
import { lazily, remembered } from '../../domain/remembered.js';
import {
  BOLD,
  column,
  fitting,
  frame,
  gap,
  padded,
  row,
  text,
  WIDE_PAGE,
  type Component,
  type Screen,
} from './components.js';
import { PALETTE } from './palette.js';
import { centred, drawing, graphic, inRing, ringGraphic, middlePage, stroke } from './parts.js';

function microphone(): Component {
  return graphic(200, 200, [
    { type: 'path', pathData: 'M67 41A33 33 0 0 1 133 41V93A33 33 0 0 1 67 93Z', fill: PALETTE.gold },
    stroke('M41 90A59 59 0 0 0 159 90M100 150V184M70 186H130', PALETTE.white, 14),
    { type: 'path', pathData: 'M100 40q3 20 21 23q-18 3 -21 23q-3 -20 -21 -23q18 -3 21 -23Z', fill: PALETTE.violet },
  ]);
}

export const emblemGraphics = lazily((): Screen['graphics'] => ({ ring: ringGraphic(), microphone: microphone() }));

export const emblem = remembered((size: number): Component =>
  inRing(size, drawing('microphone', size * 0.48, size * 0.48)),
);

export function welcome({ title, tagline, examples }: WelcomeView): Screen {
  const hint = (example: string, index: number): Component =>
    frame(PALETTE.glass, 24, gap(index === 0 ? 28 : 10), text(example, fitting(example, 24, 520), padded(10, 20)));
  const [first = ''] = examples;
  return {
    graphics: emblemGraphics(),
    wide: row(
      { ...WIDE_PAGE, justifyContent: 'center' },
      emblem(320),
      column(
        { ...gap(40), alignItems: 'start', shrink: 1 },
        text(title, 80, BOLD),
        text(tagline, 25, { color: PALETTE.gold }),
        ...examples.map(hint),
      ),
    ),
    round: middlePage(
      emblem(210),
      text(title, 58, { ...BOLD, ...gap(8) }),
      text(first, 26, centred(360, { color: PALETTE.mist, ...gap(8), ...padded(6, 0) })),
    ),
  };
}
