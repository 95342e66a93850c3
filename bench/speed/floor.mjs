// The least that any accessibility checker must do: load each page in a reused tab, and run axe on it.
// Usage: floor.mjs <browser> <concurrency> <url>...
import axe from 'axe-core';
import { chromium } from 'playwright-core';

const [executablePath, concurrency, ...urls] = process.argv.slice(2);
const browser = await chromium.launch({ executablePath });
const context = await browser.newContext({ viewport: { width: 1280, height: 720 } });
let audited = 0;

async function work() {
  const page = await context.newPage();
  for (let url = urls.shift(); url; url = urls.shift()) {
    await page.goto(url);
    await page.evaluate(axe.source);
    await page.evaluate(
      "axe.run({ resultTypes: ['violations'], preload: false }).then(({ violations }) => violations.length)",
    );
    audited++;
  }
}

await Promise.all(Array.from({ length: Number(concurrency) }, work));
await browser.close();
console.log(audited);
