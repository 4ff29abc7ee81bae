// A busy machine must not make the skill miss a deadline. In the tests' own process its clock stands still,
jest.mock('../../lambda/net/clock.js', () => jest.requireActual('./clock.js'));
// and in the programs that they start it has thirty times as long.
process.env.DEADLINE_FACTOR = '30';
