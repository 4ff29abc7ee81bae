const inLambda = (...folders) => `^lambda/(${folders.join('|')})/`;
const packages = (...names) => `(^|/)node_modules/(${names.join('|')})`;

/** From the outside in. Each may import those after it. */
const CORE = ['dialogue', 'understanding', 'locales', 'domain'];
const TOOLING = '^lambda/locales/.*(samples/|tooling/|page\\.ts|vocabulary\\.ts)';

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

const forbidden = [
  forbid('no-circle', {}, { circular: true }),
  forbid('no-unresolved', {}, { couldNotResolve: true }),

  // test -> tools -> infra -> lambda
  forbid('tests-are-outermost', { pathNot: '^test/' }, { path: '^test/' }),
  forbid('tools-are-outer', { pathNot: '^(test|tools)/' }, { path: '^tools/' }),
  forbid('lambda-is-inner', { path: '^lambda/' }, { path: '^(infra/|settings\\.ts)' }),

  // The wiring -> alexa, store, previews -> net and the core
  forbid('wiring-is-outer', { path: '^lambda/[^/]+/' }, { path: '^lambda/[^/]+$' }),
  forbid(
    'adapters-are-apart',
    { path: inLambda('alexa', 'store', 'previews') },
    { path: inLambda('alexa', 'store', 'previews'), pathNot: '^lambda/$1/' },
  ),
  forbid('net-stands-alone', { path: inLambda('net') }, { path: '^lambda/', pathNot: inLambda('net') }),
  ...CORE.map((layer, depth) =>
    forbid(
      `${layer}-points-inward`,
      { path: inLambda(layer) },
      { path: '^lambda/', pathNot: inLambda(...CORE.slice(depth)) },
    ),
  ),

  forbid('ask-sdk-in-alexa-only', { path: '^lambda/', pathNot: inLambda('alexa') }, { path: packages('ask-sdk-') }),
  forbid(
    'aws-in-store-only',
    { path: '^lambda/', pathNot: inLambda('store') },
    { path: packages('@aws-sdk/', 'aws4/', '@types/aws4/') },
  ),
  forbid('domain-is-pure', { path: inLambda('domain') }, { dependencyTypes: ['core'] }),
  forbid(
    'core-knows-no-language',
    { path: inLambda('dialogue', 'understanding') },
    { path: '^lambda/locales/[a-z]{2}/' },
  ),
  forbid(
    'languages-are-apart',
    { path: '^lambda/locales/([a-z]{2}|romance)/' },
    { path: '^lambda/locales/[a-z]{2}/', pathNot: '^lambda/locales/$1/' },
  ),
  forbid('tooling-stays-out-of-the-bundle', { path: '^lambda/', pathNot: TOOLING }, { path: TOOLING }),
];

module.exports = {
  forbidden,
  options: {
    // An import of a type ties two files together as any other does.
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^dist/' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
    },
  },
};
