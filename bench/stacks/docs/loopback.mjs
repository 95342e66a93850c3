// Keeps a server that is given only a port off every interface but the one in HOST.
import { Server } from 'node:net';

const { listen } = Server.prototype;
Server.prototype.listen = function (port, ...rest) {
  return listen.call(this, Number(port), process.env.HOST, ...rest.filter((arg) => typeof arg === 'function'));
};
