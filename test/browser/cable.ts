import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';

/** A way to the test's own server that can be pulled out and plugged in again. */
export async function cableTo({ url }: { readonly url: string }) {
  const { hostname, port } = new URL(url);
  const sockets: Socket[] = [];
  let plugged = true;
  const relay = createServer((near) => {
    if (!plugged) return void near.destroy();
    const far = connect(Number(port), hostname);
    near.pipe(far).pipe(near);
    // A server that is not there refuses at once, and the page must hear of it.
    sockets.push(
      near.on('error', () => far.destroy()),
      far.on('error', () => near.destroy()),
    );
  }).listen(0, hostname);
  await once(relay, 'listening');
  const pull = (): void => {
    plugged = false;
    for (const socket of sockets.splice(0)) socket.destroy();
  };
  onTestFinished(() => {
    pull();
    relay.close();
  });
  return {
    url: `http://${hostname}:${(relay.address() as AddressInfo).port}`,
    pull,
    plug(): void {
      plugged = true;
    },
  };
}
