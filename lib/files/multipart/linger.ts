import type { IncomingMessage, ServerResponse } from 'node:http';

const MAX_DISCARDED_BYTES = 16 * 1024 * 1024;
const MAX_LINGER_MS = 30_000;
const TIME_TO_READ_MS = 2_000;

/**
 * Gives up on the rest of a request, so that the client still gets the answer. Closing a socket that has unread
 * data resets it, and the answer is lost; and many clients read nothing until they have sent all. So a bounded amount
 * is thrown away, and the socket closes once the client is done or has had time to read.
 */
export function abandonBody(request: IncomingMessage, response: ServerResponse): void {
  const { socket } = request;
  request.resume();
  // HTTP/2 ends one stream and keeps the connection.
  if (request.complete || request.httpVersionMajor > 1 || !socket || socket.destroyed) return;
  if (!response.headersSent) response.setHeader('Connection', 'close');

  let discarded = 0;
  let isAnswered = false;
  let timer: NodeJS.Timeout | undefined;
  const closeSoon = socket.destroySoon.bind(socket);
  const schedule = (): void => {
    if (!isAnswered || socket.destroyed) return;
    clearTimeout(timer);
    if (request.complete) closeSoon();
    else timer = setTimeout(() => socket.destroy(), request.isPaused() ? TIME_TO_READ_MS : MAX_LINGER_MS).unref();
  };

  // Node calls this once it has sent a response that closes the connection.
  socket.destroySoon = (): void => {
    isAnswered = true;
    schedule();
  };
  socket.once('close', () => clearTimeout(timer));
  request.once('end', schedule).on('data', (chunk: Buffer) => {
    if ((discarded += chunk.length) <= MAX_DISCARDED_BYTES) return;
    request.pause();
    schedule();
  });
}
