import { generateKeyPairSync, type KeyObject, randomBytes, sign, X509Certificate } from 'node:crypto';

/** Makes X.509 certificates with Node alone, so that no private key is committed and no openssl is needed. */

function der(tag: number, ...parts: Buffer[]) {
  const body = Buffer.concat(parts);
  const { length } = body;
  const size = length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length & 255];
  return Buffer.concat([Buffer.from([tag, ...size]), body]);
}

const sequence = (...parts: Buffer[]) => der(0x30, ...parts);
const oid = (hex: string) => der(0x06, Buffer.from(hex, 'hex'));
const TRUE = der(0x01, Buffer.from([255]));
const ECDSA_WITH_SHA256 = sequence(oid('2a8648ce3d040302'));
const DAY_MS = 86_400_000;

const commonName = (name: string) => sequence(der(0x31, sequence(oid('550403'), der(0x0c, Buffer.from(name)))));
const inDays = (days: number) =>
  der(0x17, Buffer.from(new Date(Date.now() + days * DAY_MS).toISOString().replace(/^20|[-T:]|\.\d+/g, '')));
const alternativeName = (host: string) =>
  /^[\d.]+$/.test(host) ? der(0x87, Buffer.from(host.split('.').map(Number))) : der(0x82, Buffer.from(host));

export interface Issued {
  name: string;
  cert: string;
  key: string;
  privateKey: KeyObject;
}

/** With no `hosts` it is an authority, and with no `issuer` it signs itself. */
export function issue({ hosts, issuer, isExpired }: { hosts?: string[]; issuer?: Issued; isExpired?: boolean } = {}) {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const name = `Test ${randomBytes(4).toString('hex')}`;
  const extension = hosts
    ? sequence(oid('551d11'), der(0x04, sequence(...hosts.map(alternativeName))))
    : sequence(oid('551d13'), TRUE, der(0x04, sequence(TRUE)));
  const body = sequence(
    der(0xa0, der(0x02, Buffer.from([2]))),
    der(0x02, Buffer.from([1]), randomBytes(8)),
    ECDSA_WITH_SHA256,
    commonName(issuer?.name ?? name),
    sequence(inDays(-2), inDays(isExpired ? -1 : 2)),
    commonName(name),
    publicKey.export({ type: 'spki', format: 'der' }),
    der(0xa3, sequence(extension)),
  );
  const signature = der(0x03, Buffer.from([0]), sign('sha256', body, issuer?.privateKey ?? privateKey));
  const cert = new X509Certificate(sequence(body, ECDSA_WITH_SHA256, signature)).toString();
  return { name, cert, key: privateKey.export({ type: 'pkcs8', format: 'pem' }) as string, privateKey };
}
