import { BlockList, isIP } from 'node:net';

const LOCAL_NAME = /^[^.]*$|\.(localhost|local|localdomain|internal|intranet|lan|home|corp|arpa|test|invalid|onion)$/;
// prettier-ignore
const PRIVATE = [
  ['0.0.0.0', 8], ['10.0.0.0', 8], ['100.64.0.0', 10], ['127.0.0.0', 8], ['169.254.0.0', 16], ['172.16.0.0', 12],
  ['192.168.0.0', 16], ['::', 127], ['fc00::', 7], ['fe80::', 10],
] as const;

const familyOf = (address: string): 'ipv4' | 'ipv6' => (isIP(address) === 6 ? 'ipv6' : 'ipv4');

/** Judged by the text alone: nothing is looked up. */
export function whyUnreachable(url: string): string | undefined {
  const host = new URL(url).hostname.replace(/^\[|\]$|\.$/g, '');
  const ranges = new BlockList();
  for (const [address, bits] of PRIVATE) ranges.addSubnet(address, bits, familyOf(address));
  if (isIP(host) ? ranges.check(host, familyOf(host)) : LOCAL_NAME.test(host)) {
    return `${host} is not on the public internet, so no listener's Echo can reach it`;
  }
  return isIP(host)
    ? `${host} is a bare IP address, for which an Echo is unlikely to get a trusted certificate`
    : undefined;
}
