import type { Request } from 'ask-sdk-model';
import type { Handled } from './exchange.js';

export const METRIC_NAMESPACE = 'Eurovision';
export const METRICS = ['Requests', 'Errors', 'Misses', 'PlaybackFailures', 'StaleCatalogue', 'Duration'] as const;

export interface Logged {
  readonly request: Request;
  readonly handled: Handled;
  readonly catalogueFault?: unknown;
  readonly durationMs: number;
}

const DIRECTIVE = [
  {
    Namespace: METRIC_NAMESPACE,
    Dimensions: [['Stage']],
    Metrics: METRICS.map((Name) => ({ Name, Unit: Name === 'Duration' ? 'Milliseconds' : 'Count' })),
  },
];

function label(value: unknown): string | undefined {
  return typeof value === 'string' ? value.slice(0, 80) : undefined;
}

function describe(fault: unknown): string | undefined {
  return fault instanceof Error ? `${fault.name}: ${fault.message}`.slice(0, 300) : label(fault);
}

/** One line of JSON in CloudWatch's embedded metric format. It holds no ids, tokens or words of the listener. */
export function logLine(stage: string, { request, handled, catalogueFault, durationMs }: Logged): string {
  const { outcome } = handled;
  const line = JSON.stringify({
    _aws: { Timestamp: Date.now(), CloudWatchMetrics: DIRECTIVE },
    Stage: stage,
    requestType: label(request.type),
    intent: request.type === 'IntentRequest' ? label(request.intent?.name) : undefined,
    locale: label(request.locale),
    outcome,
    durationMs,
    fault: describe(handled.fault ?? catalogueFault),
    Requests: 1,
    Errors: Number(outcome === 'error' || outcome === 'rejected'),
    Misses: Number(outcome === 'miss'),
    PlaybackFailures: Number(outcome === 'playbackFailed'),
    StaleCatalogue: Number(catalogueFault !== undefined),
    Duration: durationMs,
  });
  return `${line}\n`;
}
