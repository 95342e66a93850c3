import { createHash, X509Certificate } from 'node:crypto';
import { type DetailedPeerCertificate, rootCertificates, type TLSSocket } from 'node:tls';
import { originOf } from '../model/urls.js';
import type { Transport } from './transport.js';

interface Handshake {
  /** By Node's authorities, those of NODE_EXTRA_CA_CERTS included. */
  isValid: boolean;
  /** From the server's own certificate up, as far as the chain is known. */
  chain: X509Certificate[];
}

const keyOf = ({ publicKey }: X509Certificate): string =>
  createHash('sha256')
    .update(publicKey.export({ type: 'spki', format: 'der' }))
    .digest('base64');

const isPublicRoot = (certificate: X509Certificate): boolean => {
  const bare = (pem: string): string => pem.replace(/\s/g, '');
  return rootCertificates.some((root) => bare(root) === bare(certificate.toString()));
};

/** Chromium takes no list of authorities, so Node judges for it the certificates that it would refuse. */
export class Certificates {
  /**
   * The audited origin's key, where the browser would not trust it. Waving each error through is not enough there, since
   * the browser then caches nothing and starts no service worker.
   */
  pinnedKey: string | undefined;
  /** Whether anything is accepted that the browser may not accept. */
  isWidened = false;
  private origin = '';
  private readonly handshakes = new Map<string, Promise<Handshake | undefined>>();

  constructor(private readonly transport: Transport) {}

  /** Call it before the browser starts. */
  async prepareFor(origin: string): Promise<void> {
    const isInsecure = origin.startsWith('https:') && this.transport.acceptsAnyCertificate(origin);
    this.origin = origin;
    this.pinnedKey = undefined;
    this.isWidened = isInsecure || Boolean(process.env.NODE_EXTRA_CA_CERTS);
    if (!this.isWidened || !origin.startsWith('https:')) return;
    const { isValid, chain = [] } = (await this.handshake(origin)) ?? {};
    const [own, root] = [chain[0], chain.at(-1)];
    if (own && root && (isValid ? !isPublicRoot(root) : isInsecure)) this.pinnedKey = keyOf(own);
  }

  /** Whether the browser is to go on, though it has found this fault in the certificate of an address. */
  async excuses(url: string, fault: string): Promise<boolean> {
    const origin = originOf(url.replace(/^wss:/, 'https:'));
    if (this.transport.acceptsAnyCertificate(origin)) return true;
    return fault.includes('CERT_AUTHORITY_INVALID') && (await this.handshake(origin))?.isValid === true;
  }

  /** The browser accepts a pinned key from any host. This tells the other origins that have nothing better to show. */
  async leansOnPin(url: string): Promise<boolean> {
    const origin = originOf(url);
    if (!this.pinnedKey || origin === this.origin || !origin.startsWith('https:')) return false;
    const handshake = await this.handshake(origin);
    return handshake?.isValid === false && handshake.chain.map(keyOf).includes(this.pinnedKey);
  }

  private handshake(origin: string): Promise<Handshake | undefined> {
    const handshake =
      this.handshakes.get(origin) ??
      this.transport
        .connect(new URL(origin), true)
        .then((socket) => readHandshake(socket as TLSSocket))
        .catch(() => undefined);
    this.handshakes.set(origin, handshake);
    return handshake;
  }
}

function readHandshake(socket: TLSSocket): Handshake {
  const links = new Set<DetailedPeerCertificate>();
  // A root is its own issuer.
  for (let link = socket.getPeerCertificate(true); link?.raw && !links.has(link); link = link.issuerCertificate)
    links.add(link);
  const isValid = socket.authorized;
  socket.on('error', () => {}).destroy();
  return { isValid, chain: [...links].map(({ raw }) => new X509Certificate(raw)) };
}
