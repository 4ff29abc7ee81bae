import type { Country } from '../../../lambda/domain/countries.js';

// Every artist, title, draw and score here is invented.

export interface Act {
  readonly country: Country;
  readonly artist: string;
  readonly song: string;
  /** A finalist's points. */
  readonly jury?: number;
  readonly televote?: number;
}

/** The finalists by place, then the rest. */
export const ACTS: readonly Act[] = [
  { country: 'SE', artist: 'Nova Lind', song: 'Paper Lanterns', jury: 231, televote: 255 },
  { country: 'FI', artist: 'Aino Halla', song: 'Revontulet', jury: 152, televote: 301 },
  { country: 'FR', artist: 'Maëlle Orage', song: 'Minuit passé', jury: 268, televote: 104 },
  { country: 'IT', artist: 'Tito Marea', song: 'Sale e vento', jury: 190, televote: 150 },
  { country: 'UA', artist: 'Zoryana Lis', song: 'Svitanok', jury: 96, televote: 205 },
  { country: 'GB', artist: 'The Night Buses', song: 'Last Stop Home', jury: 118, televote: 84 },
  { country: 'CH', artist: 'Lina Firn', song: 'Gravity Lessons', jury: 170, televote: 21 },
  { country: 'NO', artist: 'Eirik Varde', song: 'Northbound', jury: 62, televote: 120 },
  { country: 'GR', artist: 'Thalia Kyma', song: 'Meltemi', jury: 84, televote: 92 },
  { country: 'NL', artist: 'Fenna Duin', song: 'Low Tide', jury: 101, televote: 66 },
  { country: 'AT', artist: 'Vroni Stern', song: 'Riesenrad', jury: 77, televote: 70 },
  { country: 'DE', artist: 'Jule Funken', song: 'Leuchtturm', jury: 58, televote: 79 },
  { country: 'BG', artist: 'Rada Iskra', song: 'Black Sea Gold', jury: 40, televote: 88 },
  { country: 'EE', artist: 'Kaja Tuul', song: 'Signal Fires', jury: 49, televote: 72 },
  { country: 'AU', artist: 'Harper Reef', song: 'Upside Down Moon', jury: 92, televote: 23 },
  { country: 'PL', artist: 'Mila Zorza', song: 'Iskry', jury: 45, televote: 64 },
  { country: 'LT', artist: 'Rokas Aidas', song: 'Amber Room', jury: 56, televote: 47 },
  { country: 'IL', artist: 'Noa Galim', song: 'Open Window', jury: 30, televote: 69 },
  { country: 'PT', artist: 'Inês Farol', song: 'Maré cheia', jury: 66, televote: 28 },
  { country: 'MD', artist: 'Frații Nuci', song: 'Hora Express', jury: 18, televote: 73 },
  { country: 'AL', artist: 'Drita Mali', song: 'Zjarr i ri', jury: 35, televote: 51 },
  { country: 'CZ', artist: 'Tereza Mlha', song: 'Clockwork Heart', jury: 44, televote: 37 },
  { country: 'DK', artist: 'Freja Klit', song: 'Bicycle Weather', jury: 29, televote: 43 },
  { country: 'RS', artist: 'Vuk Zora', song: 'Tiha reka', jury: 14, televote: 47 },
  { country: 'MT', artist: 'Kyra Luzzu', song: 'Limestone', jury: 21, televote: 15 },
  { country: 'IE', artist: 'Niamh Shore', song: 'Soft Day' },
  { country: 'IS', artist: 'Salka Hraun', song: 'Warm Springs' },
  { country: 'HR', artist: 'Klapa Bura', song: 'Tisuću otoka' },
  { country: 'BE', artist: 'Odile Brume', song: 'Two Languages' },
  { country: 'SM', artist: 'Rocco Titano', song: 'Tre torri' },
  { country: 'SI', artist: 'Neža Burja', song: 'Jezero' },
  { country: 'CY', artist: 'Elia Ammos', song: 'Copper Sun' },
  { country: 'LV', artist: 'Ilze Rasa', song: 'Birch Song' },
  { country: 'LU', artist: 'Léa Pont', song: 'Petit pays' },
  { country: 'AM', artist: 'Aram Tsiran', song: 'Mountain Road' },
  { country: 'RO', artist: 'Ilinca Dor', song: 'Delta Lights' },
  { country: 'ME', artist: 'Luka Lovćen', song: 'Modro more' },
];

/** Each show's running order. A finalist in neither semi-final goes straight to the final. */
export const ORDERS: Readonly<Record<'semi1' | 'semi2' | 'final', readonly Country[]>> = {
  semi1: ['IS', 'PL', 'SI', 'EE', 'UA', 'SE', 'PT', 'NO', 'BE', 'IE', 'SM', 'AL', 'NL', 'HR', 'CH', 'MD'],
  semi2: ['AU', 'ME', 'CY', 'LV', 'AM', 'AT', 'GR', 'LT', 'MT', 'RO', 'DK', 'CZ', 'LU', 'IL', 'RS', 'FI'],
  final: [
    'DK',
    'EE',
    'IL',
    'LT',
    'PT',
    'UA',
    'AL',
    'AT',
    'CZ',
    'NL',
    'PL',
    'NO',
    'GR',
    'IT',
    'MD',
    'CH',
    'GB',
    'FI',
    'MT',
    'DE',
    'RS',
    'SE',
    'AU',
    'FR',
    'BG',
  ],
};
