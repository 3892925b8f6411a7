import { startStandIn } from './mongodb-stand-in';

const realUrl = process.env.MONGODB_URL;

/** The stand-in, and the server that MONGODB_URL names, if any. */
export const mongoServers: [string, typeof startStandIn][] = [['a stand-in', startStandIn]];
if (realUrl) mongoServers.push(['a real server', async () => ({ url: realUrl, stop: async () => undefined })]);

/** For tests of what the stand-in does not imitate. They are skipped if there is no real server. */
export const describeOnRealServer = realUrl ? describe : describe.skip;
