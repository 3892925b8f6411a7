import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, extname, join } from 'node:path';
import { chromium } from 'playwright-core';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript' };

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function executable() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!found) throw new Error('Put chromium on the PATH, or set CHROMIUM to the path of a browser like it');
  return found;
}

/** Opens a page in Chromium while `use` runs. Gives the uncaught errors, CSP violations and requests to other hosts. */
export async function withPage(origin, use) {
  const browser = await chromium.launch({ executablePath: executable(), args: QUIET });
  const trouble = [];
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => trouble.push(error.stack));
    await page.route(
      (url) => url.origin !== origin,
      (route) => (trouble.push(`asked for ${route.request().url()}`), route.abort()),
    );
    await page.addInitScript(`
      globalThis.violations = [];
      addEventListener('securitypolicyviolation', (event) => violations.push('CSP: ' + event.blockedURI));
    `);
    await page.goto(origin);
    await use(page).catch((error) => {
      throw new Error([error.message, ...trouble].join('\n'), { cause: error });
    });
    return [...trouble, ...(await page.evaluate('violations'))];
  } finally {
    await browser.close();
  }
}

/** As `withPage`, for the index.html of a folder, which is served under `script-src 'self'`. */
export async function withStrictPage(folder, use) {
  const server = createServer(({ url }, response) => {
    const file = join(folder, url === '/' ? 'index.html' : new URL(url, 'http://127.0.0.1').pathname);
    if (!existsSync(file)) return response.writeHead(404).end();
    const type = TYPES[extname(file)] ?? 'application/octet-stream';
    response.writeHead(200, { 'content-type': type, 'content-security-policy': "script-src 'self'" });
    response.end(readFileSync(file));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    return await withPage(`http://127.0.0.1:${server.address().port}`, use);
  } finally {
    server.close().closeAllConnections();
  }
}
