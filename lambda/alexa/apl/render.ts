import type { interfaces } from 'ask-sdk-model';
import type { View } from '../../dialogue/screens/view.js';
import { BACKGROUND } from '../../domain/artwork.js';
import { lazily } from '../../domain/remembered.js';
import { column, FILL, type Component, type Screen } from './components.js';
import { countdown } from './countdown.js';
import { country } from './country.js';
import { hands } from './hands.js';
import { PALETTE } from './palette.js';
import { graphic, type Artwork } from './parts.js';
import { quiz } from './quiz.js';
import { scoreboard } from './scoreboard.js';
import { welcome } from './welcome.js';
import { winner } from './winner.js';
import { words } from './words.js';

function screenOf(view: View, artwork: Artwork): Screen {
  switch (view.kind) {
    case 'welcome':
      return welcome(view);
    case 'winner':
      return winner(view, artwork);
    case 'scoreboard':
      return scoreboard(view, artwork);
    case 'country':
      return country(view, artwork);
    case 'countdown':
      return countdown(view, artwork);
    case 'quiz':
      return quiz(view, artwork);
    case 'hands':
      return hands(view);
    case 'text':
      return words(view);
  }
}

/** The stage's colours, for the moment before its picture loads and for a skill that hosts none. */
const backdrop = lazily((): Component => {
  const colorRange = [PALETTE.night, PALETTE.dusk, PALETTE.plum];
  const fill = { type: 'linear', colorRange, inputRange: [0, 0.6, 1], x1: 0.3, y1: 0, x2: 0.7, y2: 1 };
  return graphic(100, 100, [{ type: 'path', pathData: 'M0 0H100V100H0Z', fill }]);
});

/** A whole APL 1.4 document. It imports nothing, and suits every viewport by itself. */
export function renderDocument(
  view: View,
  artwork?: Artwork,
): interfaces.alexa.presentation.apl.RenderDocumentDirective {
  const { wide, round, graphics, styles, data = {}, onMount } = screenOf(view, artwork);
  const behind = { ...FILL, position: 'absolute' };
  const isRound = "${viewport.shape == 'round'}";
  return {
    type: 'Alexa.Presentation.APL.RenderDocument',
    token: `v1.${view.kind}`,
    datasources: data,
    document: {
      type: 'APL',
      version: '1.4',
      theme: 'dark',
      background: PALETTE.night,
      resources: [
        { numbers: { u: '${Math.min(viewport.width / 960, viewport.height / 480)}' } },
        { when: isRound, numbers: { u: '${viewport.width / 480}' } },
      ],
      graphics: { ...graphics, backdrop: backdrop() },
      styles,
      onMount,
      mainTemplate: {
        parameters: ['payload'],
        item: column(
          { width: '100vw', height: '100vh' },
          { type: 'VectorGraphic', source: 'backdrop', scale: 'fill', ...behind },
          artwork !== undefined && {
            type: 'Image',
            source: `${artwork}/${BACKGROUND}`,
            scale: 'best-fill',
            ...behind,
          },
          { ...round, when: isRound },
          { ...wide, when: "${viewport.shape != 'round'}" },
        ),
      },
    },
  };
}
