import { parentPort, workerData } from 'node:worker_threads';
import { SiteAddress } from '../../model/site-address.js';
import { type DigestRequest, digester } from './digest.js';

const { start, production, base, isMoved }: SiteAddress = workerData;
const digest = digester(new SiteAddress(start, production, base, isMoved));
parentPort?.on('message', (request: DigestRequest) => parentPort?.postMessage(digest(request)));
