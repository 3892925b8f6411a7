// Sends a bad request from the shop's Swagger UI in headless Chromium, and writes docs/swagger-ui.png.
// Usage: npm run build:samples && node test/samples/screenshot.mjs
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { launch } from './launch.cjs';

const PICTURE = fileURLToPath(new URL('../../docs/swagger-ui.png', import.meta.url));

const BAD_ORDER = `{
  "email": "buyer@example.com",
  "lines": [{ "productId": 999, "quantity": 2 }],
  "payment": { "method": "card", "token": "tok_demo" }
}`;

// Leaves out the parts of the page that lie between the request and its answer.
const COMPACT = `
  .curl-command, .request-url, .responses-inner h4, .responses-inner > table, .parameters-container,
  .opblock-section > .opblock-section-header, .responses-wrapper > .opblock-section-header,
  .live-responses-table .response-col_description > div:not(:has(.highlight-code)) { display: none !important; }
  .body-param__text { min-height: 0 !important; height: 95px; }
  .highlight-code > .microlight { max-height: none !important; }`;

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find(existsSync);
assert(executablePath, 'Put chromium on the PATH, or set CHROMIUM to the path of a browser like it.');

const shop = await launch('shop');
let browser;
try {
  browser = await chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
  const page = await browser.newPage({ viewport: { width: 860, height: 1200 } });

  const trouble = [];
  page.on('pageerror', (error) => trouble.push(error.message));
  await page.route(
    (url) => url.origin !== shop.url,
    (route) => (trouble.push(`asked for ${route.request().url()}`), route.abort()),
  );
  await page.goto(`${shop.url}/docs`);

  /** Opens an operation and executes it, with its prefilled body unless another is given. */
  async function execute(summary, body) {
    const operation = page.locator('.opblock', { hasText: summary });
    if (!(await operation.locator('.opblock-body').count())) await operation.getByText(summary).click();
    if (body) await operation.locator('textarea').fill(body);
    const [response] = await Promise.all([page.waitForEvent('response'), operation.locator('.execute').click()]);
    await operation
      .locator('.live-responses-table .response .response-col_status', { hasText: `${response.status()}` })
      .waitFor();
    return { operation, status: response.status() };
  }

  assert.equal((await execute('Sign up')).status, 201);
  assert.equal((await execute('Find products')).status, 200);
  assert.equal((await execute('Place an order')).status, 201);
  const { operation, status } = await execute('Place an order', BAD_ORDER);
  assert.equal(status, 422);
  assert.deepEqual(trouble, []);

  await page.addStyleTag({ content: COMPACT });
  await operation.getByText('must refer to an existing record').waitFor();
  await operation.screenshot({ path: PICTURE });
  console.log(`Wrote ${PICTURE}`);
} finally {
  await browser?.close();
  await shop.stop();
}
