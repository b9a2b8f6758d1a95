import grpc from '@grpc/grpc-js';
import health from 'grpc-health-check';

/** A server of @grpc/grpc-js. Without `statuses` it has no health service. `metadata` has that of each call. */
export async function grpcServer(statuses, { tls, clientCa, socket } = {}) {
  const metadata = [];
  const record = (method, call) =>
    new grpc.ServerInterceptingCall(call, {
      start: (next) =>
        next({
          onReceiveMetadata(received, pass) {
            metadata.push(received.getMap());
            pass(received);
          },
        }),
    });
  const server = new grpc.Server({ interceptors: [record] });
  const service = statuses && new health.HealthImplementation(statuses);
  service?.addToServer(server);
  const credentials = tls
    ? grpc.ServerCredentials.createSsl(
        // Given none, the library reads the file that this machine's environment names.
        Buffer.from(clientCa ?? tls.cert),
        [{ cert_chain: Buffer.from(tls.cert), private_key: Buffer.from(tls.key) }],
        Boolean(clientCa),
      )
    : grpc.ServerCredentials.createInsecure();
  const port = await new Promise((resolve, reject) => {
    server.bindAsync(socket ? `unix:${socket}` : '127.0.0.1:0', credentials, (error, bound) =>
      error ? reject(error) : resolve(bound),
    );
  });
  return {
    port,
    metadata,
    url: `${tls ? 'grpcs' : 'grpc'}://127.0.0.1:${port}`,
    setStatus: (name, status) => service.setStatus(name, status),
    close: () => server.forceShutdown(),
  };
}
