import type { Directive, interfaces, services } from 'ask-sdk-model';
import type { ReminderService } from '../dialogue/turn.js';
import { ReminderError, type ReminderFault, type SetReminder } from '../domain/reminders.js';
import type { Event } from '../understanding/meaning.js';
import { asText } from './loose.js';

export const REMINDER_PERMISSION = 'alexa::alerts:reminders:skill:readwrite';

/** REM-5. The token comes back with the listener's reply, and the session does not. */
export function permissionRequest(token: string): Directive {
  const permissionScopes = [{ permissionScope: REMINDER_PERMISSION, consentLevel: 'ACCOUNT' }];
  const payload = { '@type': 'AskForPermissionsConsentRequest', '@version': '2', permissionScopes };
  return { type: 'Connections.SendRequest', name: 'AskFor', token, payload };
}

/** REM-6 */
export function permissionReply({ token, status, payload }: interfaces.connections.ConnectionsResponse): Event {
  const reply: unknown = asText(status?.code) === '200' ? payload?.status : undefined;
  return { kind: 'permission', token: asText(token), value: asText(reply) };
}

const FAULTS: readonly (readonly [RegExp, ReminderFault])[] = [
  [/^401 NOT_IN_SESSION/, 'notInSession'],
  [/^401/, 'noPermission'],
  [/^400 TRIGGER_SCHEDULED_TIME_IN_PAST/, 'timeInPast'],
  [/^400 INVALID_TRIGGER/, 'timeRefused'],
  [/^400 INVALID_ALERT_INFO/, 'textRefused'],
  [/^403 DEVICE_NOT_SUPPORTED/, 'deviceNotSupported'],
  [/^403 MAX_REMINDERS_EXCEEDED/, 'tooMany'],
  [/^429/, 'busy'],
  [/^[45]/, 'unavailable'],
];

function faultOf(error: unknown): ReminderFault {
  const { statusCode, response } = error as { statusCode?: number; response?: { code?: unknown } | null };
  const reported = `${statusCode} ${typeof response?.code === 'string' ? response.code : ''}`;
  return FAULTS.find(([pattern]) => pattern.test(reported))?.[1] ?? 'noReply';
}

function readReminders({ alerts, totalCount }: services.reminderManagement.GetRemindersResponse): SetReminder[] {
  if (!alerts && totalCount === undefined) throw new TypeError('the reply is no list of reminders');
  return (alerts ?? []).flatMap(({ alertToken: id, status, trigger, alertInfo }) => {
    const text = alertInfo?.spokenInfo?.content[0]?.text;
    if (!id || !text || status === 'COMPLETED') return [];
    return { id, text, time: trigger?.scheduledTime?.slice(0, 16) ?? '', timeZone: trigger?.timeZoneId };
  });
}

/** REM-3 */
export function reminderService(
  clients: () => services.ServiceClientFactory,
  locale: string,
  now: number,
): ReminderService {
  async function call<T>(
    use: (client: services.reminderManagement.ReminderManagementServiceClient) => Promise<T>,
  ): Promise<T> {
    try {
      return await use(clients().getReminderManagementServiceClient());
    } catch (cause) {
      throw new ReminderError(faultOf(cause), { cause });
    }
  }

  return {
    list: () => call(async (client) => readReminders(await client.getReminders())),
    create: ({ time, timeZone, text }) =>
      call(async (client) => {
        const { alertToken } = await client.createReminder({
          requestTime: new Date(now).toISOString(),
          trigger: { type: 'SCHEDULED_ABSOLUTE', scheduledTime: `${time}:00.000`, timeZoneId: timeZone },
          alertInfo: { spokenInfo: { content: [{ locale, text }] } },
          pushNotification: { status: 'ENABLED' },
        });
        if (!alertToken) throw new TypeError('the reply names no reminder');
      }),
    remove: (id) => call((client) => client.deleteReminder(id)),
  };
}
