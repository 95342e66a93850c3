"use strict";
(() => {
  // src/model/text.ts
  function truncate(text, length) {
    if (text.length <= length) return text;
    return `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, "")}\u2026`;
  }
  function count(amount, singular, plural = `${singular}s`) {
    return `${amount.toLocaleString("en-US")} ${amount === 1 ? singular : plural}`;
  }

  // src/report/wording.ts
  function number(amount) {
    return amount.toLocaleString("en-US");
  }
  function capitalise(word) {
    return word.charAt(0).toUpperCase() + word.slice(1);
  }
  function standingOf({
    state,
    uncompared,
    unsteady,
    acceptedBy
  }) {
    if (acceptedBy && state === "new") return "accepted";
    if (unsteady) return "unsteady";
    return uncompared ? "uncompared" : state;
  }
  function ignoreEntry(id) {
    return `ignore:
  - group: "${id}"
    reason: "Say why this is acceptable"`;
  }

  // node_modules/pixelmatch/index.js
  function pixelmatch(img1, img2, output, width, height, options = {}) {
    const {
      threshold = 0.1,
      alpha = 0.1,
      aaColor = [255, 255, 0],
      diffColor = [255, 0, 0],
      checkerboard = true,
      windowSize = Infinity,
      includeAA,
      diffColorAlt,
      diffMask,
      ignoreMask
    } = options;
    if (!isPixelData(img1) || !isPixelData(img2) || output && !isPixelData(output) || ignoreMask && !isPixelData(ignoreMask))
      throw new Error("Image data: Uint8Array, Uint8ClampedArray or Buffer expected.");
    if (img1.length !== img2.length || output && output.length !== img1.length)
      throw new Error(`Image sizes do not match. Image 1 size: ${img1.length}, image 2 size: ${img2.length}`);
    const len = width * height;
    if (img1.length !== len * 4) throw new Error(`Image data size does not match width/height. Expecting ${len * 4}. Got ${img1.length}`);
    if (ignoreMask && ignoreMask.length !== len)
      throw new Error(`Ignore mask size does not match image width/height. Expecting ${len}. Got ${ignoreMask.length}`);
    const a32 = new Uint32Array(img1.buffer, img1.byteOffset, len);
    const b32 = new Uint32Array(img2.buffer, img2.byteOffset, len);
    let identical = true;
    for (let i = 0; i < len; i++) {
      if (a32[i] !== b32[i] && (!ignoreMask || !ignoreMask[i])) {
        identical = false;
        break;
      }
    }
    if (identical) {
      if (output && !diffMask) {
        for (let i = 0, pos = 0; i < len; i++, pos += 4) drawGrayPixel(output, pos, img1, alpha);
      }
      return 0;
    }
    const [aaR, aaG, aaB] = aaColor;
    const [diffR, diffG, diffB] = diffColor;
    const [altR, altG, altB] = diffColorAlt || diffColor;
    let diff = 0;
    const mask = Number.isFinite(windowSize) ? new Uint8Array(len) : null;
    let firstDiffY = -1;
    let lastDiffY = 0;
    for (let i = 0, pos = 0; i < len; i++, pos += 4) {
      const delta = a32[i] === b32[i] || ignoreMask && ignoreMask[i] ? 0 : colorDelta(img1, img2, pos, checkerboard, threshold);
      if (delta) {
        const x = i % width;
        const y = i / width | 0;
        const isExcludedAA = !includeAA && (antialiased(img1, x, y, width, height, a32, b32) || antialiased(img2, x, y, width, height, b32, a32));
        if (isExcludedAA) {
          if (output && !diffMask) drawPixel(output, pos, aaR, aaG, aaB);
          if (mask) mask[i] = 2;
        } else {
          if (output) {
            if (delta < 0) {
              drawPixel(output, pos, altR, altG, altB);
            } else {
              drawPixel(output, pos, diffR, diffG, diffB);
            }
          }
          if (mask) {
            mask[i] = 1;
            if (firstDiffY < 0) firstDiffY = y;
            lastDiffY = y;
          }
          diff++;
        }
      } else if (output && !diffMask) {
        drawGrayPixel(output, pos, img1, alpha);
      }
    }
    if (!mask || !diff) return diff;
    const n = Math.min(Math.max(Math.floor(windowSize), 1), width, height);
    const colSum = new Uint16Array(width);
    let maxCount = 0;
    let bandTotal = 0;
    const yEnd = Math.min(height - 1, lastDiffY + n - 1);
    for (let y = firstDiffY; y <= yEnd; y++) {
      const rowStart = y * width;
      const leaving = y - n;
      if (leaving >= 0) {
        const leavingStart = leaving * width;
        for (let x = 0; x < width; x++) {
          const d = (mask[rowStart + x] & 1) - (mask[leavingStart + x] & 1);
          colSum[x] += d;
          bandTotal += d;
        }
      } else {
        for (let x = 0; x < width; x++) {
          const e = mask[rowStart + x] & 1;
          colSum[x] += e;
          bandTotal += e;
        }
        if (y < n - 1) continue;
      }
      if (bandTotal <= maxCount) continue;
      let windowSum = 0;
      for (let x = 0; x < n - 1; x++) windowSum += colSum[x];
      for (let x = n - 1; x < width; x++) {
        windowSum += colSum[x];
        if (windowSum > maxCount) maxCount = windowSum;
        windowSum -= colSum[x - n + 1];
      }
    }
    return maxCount;
  }
  function isPixelData(arr) {
    return ArrayBuffer.isView(arr) && arr.BYTES_PER_ELEMENT === 1;
  }
  function antialiased(img, x1, y1, width, height, a32, b32) {
    const x0 = x1 > 0 ? x1 - 1 : 0;
    const y0 = y1 > 0 ? y1 - 1 : 0;
    const x2 = x1 < width - 1 ? x1 + 1 : width - 1;
    const y2 = y1 < height - 1 ? y1 + 1 : height - 1;
    const pos4 = (y1 * width + x1) * 4;
    const cr = img[pos4];
    const cg = img[pos4 + 1];
    const cb = img[pos4 + 2];
    const ca = img[pos4 + 3];
    let zeroes = x1 === x0 || x1 === x2 || y1 === y0 || y1 === y2 ? 1 : 0;
    let min = 0;
    let max = 0;
    let minX = 0;
    let minY = 0;
    let maxX = 0;
    let maxY = 0;
    const rowStep = width * 4;
    for (let x = x0; x <= x2; x++) {
      let m = (y0 * width + x) * 4;
      for (let y = y0; y <= y2; y++, m += rowStep) {
        if (x === x1 && y === y1) continue;
        const delta = brightnessDelta(img, m, cr, cg, cb, ca);
        if (delta === 0) {
          zeroes++;
          if (zeroes > 2) return false;
        } else if (delta < min) {
          min = delta;
          minX = x;
          minY = y;
        } else if (delta > max) {
          max = delta;
          maxX = x;
          maxY = y;
        }
      }
    }
    if (min === 0 || max === 0) return false;
    return hasManySiblings(a32, minX, minY, width, height) && hasManySiblings(b32, minX, minY, width, height) || hasManySiblings(a32, maxX, maxY, width, height) && hasManySiblings(b32, maxX, maxY, width, height);
  }
  function hasManySiblings(img, x1, y1, width, height) {
    const pos1 = y1 * width + x1;
    const val = img[pos1];
    if (x1 > 0 && x1 < width - 1 && y1 > 0 && y1 < height - 1) {
      return +(val === img[pos1 - width - 1]) + +(val === img[pos1 - 1]) + +(val === img[pos1 + width - 1]) + +(val === img[pos1 - width]) + +(val === img[pos1 + width]) + +(val === img[pos1 - width + 1]) + +(val === img[pos1 + 1]) + +(val === img[pos1 + width + 1]) > 2;
    }
    const x0 = x1 > 0 ? x1 - 1 : 0;
    const y0 = y1 > 0 ? y1 - 1 : 0;
    const x2 = x1 < width - 1 ? x1 + 1 : width - 1;
    const y2 = y1 < height - 1 ? y1 + 1 : height - 1;
    let zeroes = x1 === x0 || x1 === x2 || y1 === y0 || y1 === y2 ? 1 : 0;
    for (let x = x0; x <= x2; x++) {
      let pos = y0 * width + x;
      for (let y = y0; y <= y2; y++, pos += width) {
        if (x === x1 && y === y1) continue;
        zeroes += +(val === img[pos]);
        if (zeroes > 2) return true;
      }
    }
    return false;
  }
  var LIN = new Float64Array(257);
  for (let i = 0; i < 256; i++) {
    const c = i / 255;
    LIN[i] = c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4;
  }
  LIN[256] = LIN[255];
  var L_R = new Float64Array(256);
  var L_G = new Float64Array(256);
  var L_B = new Float64Array(256);
  var M_R = new Float64Array(256);
  var M_G = new Float64Array(256);
  var M_B = new Float64Array(256);
  var S_R = new Float64Array(256);
  var S_G = new Float64Array(256);
  var S_B = new Float64Array(256);
  for (let i = 0; i < 256; i++) {
    const lr = LIN[i];
    L_R[i] = 0.4122214708 * lr;
    M_R[i] = 0.2119034982 * lr;
    S_R[i] = 0.0883024619 * lr;
    L_G[i] = 0.5363325363 * lr;
    M_G[i] = 0.6806995451 * lr;
    S_G[i] = 0.2817188376 * lr;
    L_B[i] = 0.0514459929 * lr;
    M_B[i] = 0.1073969566 * lr;
    S_B[i] = 0.6299787005 * lr;
  }
  function linLUT(x) {
    const i = x | 0;
    return LIN[i] + (LIN[i + 1] - LIN[i]) * (x - i);
  }
  var CBRT_N = 4096;
  var CBRT = new Float64Array(CBRT_N + 2);
  for (let i = 0; i <= CBRT_N + 1; i++) CBRT[i] = Math.cbrt(i / CBRT_N);
  var CBRT_EXACT = 8;
  function cbrtLUT(x) {
    const t = x * CBRT_N;
    const i = t | 0;
    if (i < CBRT_EXACT) return Math.cbrt(x);
    return CBRT[i] + (CBRT[i + 1] - CBRT[i]) * (t - i);
  }
  var OKLAB_CACHE_BITS = 12;
  var OKLAB_CACHE_SHIFT = 32 - OKLAB_CACHE_BITS;
  var OKLAB_CACHE_SIZE = 1 << OKLAB_CACHE_BITS;
  var OKLAB_CACHE_KEYS = new Uint32Array(OKLAB_CACHE_SIZE);
  var OKLAB_CACHE_VALUES = new Float64Array(OKLAB_CACHE_SIZE * 4);
  var TOE_K1 = 0.206;
  var TOE_K2 = 0.03;
  var TOE_K3 = (1 + TOE_K1) / (1 + TOE_K2);
  function colorDelta(img1, img2, k, checkerboard, maxDelta) {
    const r1 = img1[k];
    const g1 = img1[k + 1];
    const b1 = img1[k + 2];
    const a1 = img1[k + 3];
    const r2 = img2[k];
    const g2 = img2[k + 1];
    const b2 = img2[k + 2];
    const a2 = img2[k + 3];
    if (a1 === 255 && a2 === 255) {
      return colorDeltaOpaque(r1, g1, b1, r2, g2, b2, maxDelta);
    }
    return colorDeltaTransparent(r1, g1, b1, a1, r2, g2, b2, a2, k, checkerboard, maxDelta);
  }
  function colorDeltaOpaque(r1, g1, b1, r2, g2, b2, maxDelta) {
    const key1 = r1 << 16 | g1 << 8 | b1;
    const slot1 = Math.imul(key1, 2654435761) >>> OKLAB_CACHE_SHIFT;
    const stored1 = key1 + 1;
    const offset1 = slot1 * 4;
    let l1, m1, s1, lr1;
    if (OKLAB_CACHE_KEYS[slot1] === stored1) {
      l1 = OKLAB_CACHE_VALUES[offset1];
      m1 = OKLAB_CACHE_VALUES[offset1 + 1];
      s1 = OKLAB_CACHE_VALUES[offset1 + 2];
      lr1 = OKLAB_CACHE_VALUES[offset1 + 3];
    } else {
      l1 = cbrtLUT(L_R[r1] + L_G[g1] + L_B[b1]);
      m1 = cbrtLUT(M_R[r1] + M_G[g1] + M_B[b1]);
      s1 = cbrtLUT(S_R[r1] + S_G[g1] + S_B[b1]);
      lr1 = lightness(l1, m1, s1);
      OKLAB_CACHE_KEYS[slot1] = stored1;
      OKLAB_CACHE_VALUES[offset1] = l1;
      OKLAB_CACHE_VALUES[offset1 + 1] = m1;
      OKLAB_CACHE_VALUES[offset1 + 2] = s1;
      OKLAB_CACHE_VALUES[offset1 + 3] = lr1;
    }
    const key2 = r2 << 16 | g2 << 8 | b2;
    const slot2 = Math.imul(key2, 2654435761) >>> OKLAB_CACHE_SHIFT;
    const stored2 = key2 + 1;
    const offset2 = slot2 * 4;
    let l2, m2, s2, lr2;
    if (OKLAB_CACHE_KEYS[slot2] === stored2) {
      l2 = OKLAB_CACHE_VALUES[offset2];
      m2 = OKLAB_CACHE_VALUES[offset2 + 1];
      s2 = OKLAB_CACHE_VALUES[offset2 + 2];
      lr2 = OKLAB_CACHE_VALUES[offset2 + 3];
    } else {
      l2 = cbrtLUT(L_R[r2] + L_G[g2] + L_B[b2]);
      m2 = cbrtLUT(M_R[r2] + M_G[g2] + M_B[b2]);
      s2 = cbrtLUT(S_R[r2] + S_G[g2] + S_B[b2]);
      lr2 = lightness(l2, m2, s2);
      OKLAB_CACHE_KEYS[slot2] = stored2;
      OKLAB_CACHE_VALUES[offset2] = l2;
      OKLAB_CACHE_VALUES[offset2 + 1] = m2;
      OKLAB_CACHE_VALUES[offset2 + 2] = s2;
      OKLAB_CACHE_VALUES[offset2 + 3] = lr2;
    }
    return oklabHyabDelta(lr1 - lr2, l1 - l2, m1 - m2, s1 - s2, maxDelta);
  }
  function colorDeltaTransparent(r1, g1, b1, a1, r2, g2, b2, a2, k, checkerboard, maxDelta) {
    let rb = 255, gb = 255, bb = 255;
    if (checkerboard) {
      const h = Math.imul(k >> 2, 2654435761);
      rb = 48 + 159 * (h >>> 31);
      gb = 48 + 159 * (h >>> 30 & 1);
      bb = 48 + 159 * (h >>> 29 & 1);
    }
    r1 = (r1 * a1 + rb * (255 - a1)) / 255;
    g1 = (g1 * a1 + gb * (255 - a1)) / 255;
    b1 = (b1 * a1 + bb * (255 - a1)) / 255;
    r2 = (r2 * a2 + rb * (255 - a2)) / 255;
    g2 = (g2 * a2 + gb * (255 - a2)) / 255;
    b2 = (b2 * a2 + bb * (255 - a2)) / 255;
    const lr1 = linLUT(r1), lg1 = linLUT(g1), lb1 = linLUT(b1);
    const lr2 = linLUT(r2), lg2 = linLUT(g2), lb2 = linLUT(b2);
    const l1 = cbrtLUT(0.4122214708 * lr1 + 0.5363325363 * lg1 + 0.0514459929 * lb1);
    const m1 = cbrtLUT(0.2119034982 * lr1 + 0.6806995451 * lg1 + 0.1073969566 * lb1);
    const s1 = cbrtLUT(0.0883024619 * lr1 + 0.2817188376 * lg1 + 0.6299787005 * lb1);
    const l2 = cbrtLUT(0.4122214708 * lr2 + 0.5363325363 * lg2 + 0.0514459929 * lb2);
    const m2 = cbrtLUT(0.2119034982 * lr2 + 0.6806995451 * lg2 + 0.1073969566 * lb2);
    const s2 = cbrtLUT(0.0883024619 * lr2 + 0.2817188376 * lg2 + 0.6299787005 * lb2);
    const Lr1 = lightness(l1, m1, s1);
    const Lr2 = lightness(l2, m2, s2);
    return oklabHyabDelta(Lr1 - Lr2, l1 - l2, m1 - m2, s1 - s2, maxDelta);
  }
  function oklabHyabDelta(dLr, dl, dm, ds, maxDelta) {
    const rest = maxDelta - Math.abs(dLr);
    if (rest >= 0) {
      const da = 1.9779984951 * dl - 2.428592205 * dm + 0.4505937099 * ds;
      const db = 0.0259040371 * dl + 0.7827717662 * dm - 0.808675766 * ds;
      if (da * da + db * db <= rest * rest) return 0;
    }
    return dLr > 0 ? -1 : 1;
  }
  function lightness(l, m, s) {
    const L = 0.2104542553 * l + 0.793617785 * m - 0.0040720468 * s;
    const x = TOE_K3 * L - TOE_K1;
    return 0.5 * (x + Math.sqrt(x * x + 4 * TOE_K2 * TOE_K3 * L));
  }
  function brightnessDelta(img, m, r1, g1, b1, a1) {
    const r2 = img[m];
    const g2 = img[m + 1];
    const b2 = img[m + 2];
    const a2 = img[m + 3];
    let dr = r1 - r2;
    let dg = g1 - g2;
    let db = b1 - b2;
    const da = a1 - a2;
    if (!dr && !dg && !db && !da) return 0;
    if (a1 < 255 || a2 < 255) {
      dr = (r1 * a1 - r2 * a2 - 255 * da) / 255;
      dg = (g1 * a1 - g2 * a2 - 255 * da) / 255;
      db = (b1 * a1 - b2 * a2 - 255 * da) / 255;
      const d = dr * 0.29889531 + dg * 0.58662247 + db * 0.11448223;
      return d === 0 && da ? da / 2 : d;
    }
    return dr * 0.29889531 + dg * 0.58662247 + db * 0.11448223;
  }
  function drawPixel(output, pos, r, g, b) {
    output[pos] = r;
    output[pos + 1] = g;
    output[pos + 2] = b;
    output[pos + 3] = 255;
  }
  function drawGrayPixel(output, i, img, alpha) {
    const val = 255 + (img[i] * 0.29889531 + img[i + 1] * 0.58662247 + img[i + 2] * 0.11448223 - 255) * alpha * img[i + 3] / 255;
    drawPixel(output, i, val, val, val);
  }

  // src/browser/in-page/foreign.ts
  var FOREIGN_SELECTOR = [
    "vercel-live-feedback",
    "[data-vercel-toolbar]",
    'iframe[src*="//vercel.live/"]',
    "div[data-netlify-deploy-id]",
    "netlify-drawer",
    'iframe[src*="//app.netlify.com/"]',
    "nextjs-portal",
    "vite-error-overlay",
    "astro-dev-toolbar",
    "#webpack-dev-server-client-overlay",
    "#__bs_notify__"
  ].join(",");

  // src/browser/in-page/geometry.ts
  function union(a, b) {
    return {
      left: Math.min(a.left, b.left),
      top: Math.min(a.top, b.top),
      right: Math.max(a.right, b.right),
      bottom: Math.max(a.bottom, b.bottom)
    };
  }

  // src/report/html/differences.ts
  var CELL = 16;
  var THRESHOLD = 0.2;
  var LEAST_PIXELS = 6;
  var LEAST_OVERLAP = 120;
  var MOST_SHIFTS = 3;
  function rowsOf({ width, data: data2 }, from, count2) {
    return data2.subarray(from * width * 4, (from + count2) * width * 4);
  }
  function countsAt(own, other, shift) {
    const { width } = own;
    const columns = Math.ceil(width / CELL);
    const first = Math.max(0, shift);
    const height = Math.min(own.height, other.height + shift) - first;
    const mask = new Uint8ClampedArray(width * height * 4);
    pixelmatch(rowsOf(own, first, height), rowsOf(other, first - shift, height), mask, width, height, {
      threshold: THRESHOLD,
      diffMask: true,
      includeAA: true
    });
    const counts = new Float32Array(columns * own.height).fill(Number.POSITIVE_INFINITY).fill(0, first * columns, (first + height) * columns);
    for (let pixel = 0; pixel < width * height; pixel++) {
      if (!mask[pixel * 4 + 3]) continue;
      const at = (Math.floor(pixel / width) + first) * columns + Math.floor(pixel % width / CELL);
      counts[at] = (counts[at] ?? 0) + 1;
    }
    return counts;
  }
  function sameCells({ width, height }, counts) {
    const columns = Math.ceil(width / CELL);
    return Array.from({ length: columns * Math.ceil(height / CELL) }, (_, cell) => {
      const top = Math.floor(cell / columns) * CELL;
      const rows = Array.from(
        { length: Math.min(CELL, height - top) },
        (_2, row2) => Math.min(...counts.map((all) => all[(top + row2) * columns + cell % columns] ?? 0))
      ).filter(Number.isFinite);
      return rows.length > 0 && rows.reduce((sum, count2) => sum + count2) < LEAST_PIXELS;
    });
  }
  function profileOf({ width, height, data: data2 }) {
    return Float32Array.from({ length: height }, (_, y) => {
      let sum = 0;
      for (let at = y * width * 4 + 1, end = at + width * 4 - 4; y > 0 && at < end; at += 8)
        sum += Math.abs((data2[at] ?? 0) - (data2[at - width * 4] ?? 0));
      return sum;
    });
  }
  function shiftsBetween(before, after) {
    const [old, now] = [profileOf(before), profileOf(after)];
    const scores = [];
    for (let shift = LEAST_OVERLAP - before.height; shift <= after.height - LEAST_OVERLAP; shift++) {
      let score = 0;
      for (let y = Math.max(0, shift); y < Math.min(after.height, before.height + shift); y++) {
        const [was = 0, is = 0] = [old[y - shift], now[y]];
        if (is > 500 && Math.abs(was - is) < 0.04 * is) score++;
      }
      scores.push([shift, score]);
    }
    return scores.filter(([shift, score]) => shift !== 0 && score > 8).sort((a, b) => b[1] - a[1]).slice(0, MOST_SHIFTS).map(([shift]) => shift);
  }
  function regionsOf(own, other, shifts, isOtherCut) {
    const columns = Math.ceil(own.width / CELL);
    const counts = [0, ...shifts].map((shift) => ({ shift, rows: countsAt(own, other, shift) }));
    const tries = counts.map(
      ({ shift }) => sameCells(
        own,
        counts.filter((near) => Math.abs(near.shift - shift) <= 1).map(({ rows }) => rows)
      )
    );
    const end = isOtherCut ? other.height + Math.min(0, ...shifts.slice(0, 1)) : Number.POSITIVE_INFINITY;
    let regions = [];
    for (const cell of (tries[0] ?? []).keys()) {
      const [left, top] = [cell % columns * CELL, Math.floor(cell / columns) * CELL];
      if (top + CELL > end || tries.some((cells) => cells[cell])) continue;
      const box = { left, top, right: Math.min(own.width, left + CELL), bottom: Math.min(own.height, top + CELL) };
      const isNear = (region) => region.left <= box.right + 3 * CELL && region.right >= box.left - 3 * CELL && region.bottom >= box.top - CELL;
      regions = [...regions.filter((region) => !isNear(region)), regions.filter(isNear).reduce(union, box)];
    }
    return regions;
  }
  function differences(before, after, isCut) {
    const shifts = shiftsBetween(before, after);
    return {
      before: regionsOf(
        before,
        after,
        shifts.map((shift) => -shift),
        isCut
      ),
      after: regionsOf(after, before, shifts, isCut)
    };
  }

  // src/report/html/before-and-after.ts
  async function pixelsOf(image) {
    await image.decode();
    const { naturalWidth: width, naturalHeight: height } = image;
    const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
    if (!context) throw new Error("no canvas");
    context.drawImage(image, 0, 0);
    return context.getImageData(0, 0, width, height);
  }
  function drawMarks(image, regions) {
    const share = (pixels, whole) => `${100 * pixels / whole}%`;
    const { naturalWidth: width, naturalHeight: height } = image;
    for (const { left, top, right, bottom } of regions) {
      const mark = Object.assign(document.createElement("span"), { className: "mark" });
      Object.assign(mark.style, {
        left: share(left, width),
        top: share(top, height),
        width: share(right - left, width),
        height: share(bottom - top, height)
      });
      image.after(mark);
    }
  }
  async function markDifferences(stage) {
    const [before, after] = stage.querySelectorAll("img");
    if (!before || !after) return "";
    const regions = differences(await pixelsOf(before), await pixelsOf(after), "cut" in stage.dataset);
    drawMarks(before, regions.before);
    drawMarks(after, regions.after);
    const tops = [...regions.after, ...regions.before].map(({ top }) => top);
    if (tops.length === 0) return "No region differs at this width.";
    const panes = stage.querySelector(".panes");
    panes?.scrollTo({ top: Math.min(...tops) * after.clientWidth / after.naturalWidth - panes.clientHeight / 3 });
    return `${count(Math.max(regions.after.length, regions.before.length), "region differs", "regions differ")}.`;
  }
  function setUpChanges() {
    const observer = new IntersectionObserver(async (entries) => {
      for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
        observer.unobserve(target);
        const result = await markDifferences(target).catch(
          () => "This browser could not compare the pictures."
        );
        target.querySelector(".regions")?.append(result);
      }
    });
    for (const stage of document.querySelectorAll(".paired")) {
      observer.observe(stage);
      const slider = stage.querySelector("input");
      slider?.addEventListener("input", () => stage.style.setProperty("--split", `${slider.value}%`));
    }
    if (matchMedia("(max-width: 40rem)").matches) document.querySelector('[name=size][value="1"]')?.click();
  }

  // src/report/literals.ts
  function content(depth) {
    const namesake = depth > 0 ? String.raw`|<\1(?![\w-])[^<>]{0,300}>${content(depth - 1)}<\/\1>` : "";
    return String.raw`(?:(?!<\/?\1(?![\w-])).${namesake}){0,300}`;
  }
  var ELEMENT = new RegExp(String.raw`<([a-z][\w-]{0,30})(?![\w-])[^<>]{0,300}>${content(3)}<\/\1>`);
  var CUT_MARKUP = /<[a-z][\w-]{0,30} [\w-]{1,30}=.{0,300}…$/;
  var TAG = /<\/?[a-z][^<>]{0,300}>/;
  var TOKEN = new RegExp(`\\s+|(?:${ELEMENT.source}|${CUT_MARKUP.source}|${TAG.source}|\\S)+`, "gi");
  var OPENING = /^[("'“‘]*/;
  var CLOSING = `.,;:!?"'\u201D\u2019)`;
  var SELECTOR = /^(?:a|p|div|span|li|[ou]l|img|svg|table|t[dhr]|pre|code|h[1-6]|button|input|select|textarea|form|nav|main|header|footer|section|aside|iframe)\.[a-z][\w-]/;
  var TECHNICAL = new RegExp(`${/^\.{0,2}\/[\w.%~]|:\/\/|<\/?[a-z]|#\w/.source}|${SELECTOR.source}`, "i");
  function splitWord(word, literal) {
    const start = OPENING.exec(word)?.[0].length ?? 0;
    let end = word.length;
    const keepsBracket = word.includes("(", start);
    while (end > start && CLOSING.includes(word.charAt(end - 1)) && !(keepsBracket && word[end - 1] === ")")) end--;
    const core = word.slice(start, end);
    if (!literal.test(core)) return [{ text: word, literal: literal.test(word) }];
    return [
      { text: word.slice(0, start), literal: false },
      { text: core, literal: true },
      { text: word.slice(end), literal: false }
    ];
  }
  function splitLiterals(prose2, literal) {
    return (prose2.match(TOKEN) ?? []).flatMap((word) => splitWord(word, literal)).filter((piece) => piece.text !== "");
  }

  // src/report/html/markup.ts
  var Markup = class {
    constructor(source) {
      this.source = source;
    }
    source;
  };
  var ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
  function sourceOf(content2) {
    if (content2 instanceof Markup) return content2.source;
    if (Array.isArray(content2)) return content2.map(sourceOf).join("");
    if (content2 === false || content2 === void 0) return "";
    return String(content2).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? "");
  }
  function html(strings, ...values) {
    return new Markup(strings.map((text, index) => text.replace(/\n\s*/g, "\n") + sourceOf(values[index])).join(""));
  }
  function code(text) {
    return html`<code>${text.split(/(?<=\w\/)(?=\w)/).map((part, index) => [index > 0 && html`<wbr>`, part])}</code>`;
  }
  function prose(text) {
    return html`${splitLiterals(text, TECHNICAL).map((piece) => piece.literal ? code(piece.text) : piece.text)}`;
  }
  var ICON_PATHS = {
    passed: "M5 12.5l4.5 4.5L19 7.5",
    failed: "M6.5 6.5l11 11m0-11l-11 11",
    error: "M12 5.5v8m0 4.8v.2",
    link: "M9.5 14.5l5-5M11 6.5l1.2-1.2a4.6 4.6 0 016.5 6.5L17.5 13M13 17.5l-1.2 1.2a4.6 4.6 0 01-6.5-6.5L6.5 11",
    open: "M6 9.5l6 6 6-6",
    search: "M20 20l-4.6-4.6M17.5 10.5a7 7 0 11-14 0 7 7 0 0114 0",
    theme: "M20 14.2A8.3 8.3 0 019.8 4a8.3 8.3 0 1010.2 10.2z"
  };
  function icon(name) {
    return html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${ICON_PATHS[name]}"/></svg>`;
  }

  // src/report/html/model.ts
  var BATCH = 50;
  function fromRanges(ranges) {
    return ranges.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, step) => first + step));
  }
  function anchorOf(id) {
    return `problem-${id}`;
  }

  // src/report/html/card.ts
  var PAGES_SHOWN = 3;
  function severityBadge(severity) {
    return html`<span class="badge ${severity}">${capitalise(severity)}</span>`;
  }
  function pageLink(path, origin) {
    const label = html`<code>${truncate(path, 200)}</code>`;
    return origin && path.startsWith("/") ? html`<a href="${origin}${path}">${label}</a>` : label;
  }
  function pageItems(indexes, { paths, origin }) {
    return html`${indexes.map((index) => html`<li>${pageLink(paths[index] ?? "", origin)}</li>`)}`;
  }
  function row(label, value) {
    return html`<div><dt>${label}</dt><dd>${value}</dd></div>`;
  }
  function where(card, site) {
    const pages = fromRanges(card.pages);
    const rest = pages.length - PAGES_SHOWN;
    return row(
      pages.length === 1 ? "Page" : count(pages.length, "page"),
      html`<ul class="paths">${pageItems(pages.slice(0, PAGES_SHOWN), site)}
      ${rest > 0 && html`<li><button type="button" class="plain" data-all-pages="${card.id}">and ${number(rest)} more</button></li>`}
    </ul>`
    );
  }
  function example(evidence) {
    return html`<dl class="example">${evidence.map(([label, value]) => row(label, html`<code>${value}</code>`))}</dl>`;
  }
  function details(card) {
    const accept = html`<div class="accept">
    <p>To accept this problem, add this to the config file:</p>
    <pre><code>${ignoreEntry(card.id)}</code></pre>
    <button type="button" class="button" data-copy="${card.id}">Copy the entry</button>
  </div>`;
    return html`<details>
    <summary>Evidence${card.state !== "ignored" && " and ignore entry"}</summary>
    <p>Problem <code>${card.id}</code>, from ${count(card.findings, "finding")}. ${card.grouping}</p>
    ${card.examples?.map(example)}
    ${card.state !== "ignored" && accept}
  </details>`;
  }
  function figure({ dataUrl, width, height, viewport }) {
    return html`<figure>
    <button type="button" class="shot" data-zoom aria-label="Enlarge the screenshot">
      <img src="${dataUrl}" width="${width}" height="${height}" alt="The page, with the faulty element outlined">
    </button>
    <figcaption>Viewport ${viewport.replace("x", " \xD7 ")}</figcaption>
  </figure>`;
  }
  function problemCard(card, site, screenshot) {
    const anchor = anchorOf(card.id);
    const showsState = site.compared || card.unsteady || card.state === "ignored";
    return html`<article class="card problem" id="${anchor}" tabindex="-1" translate="no">
    <div class="tags">
      ${severityBadge(card.severity)}
      ${showsState && html`<span class="tag ${card.state}" title="${card.uncompared ?? ""}">${capitalise(standingOf(card))}</span>`}
      ${card.blocking && html`<span class="tag blocking">Fails the run</span>`}
      <code class="rule">${card.rule}</code>
      <a class="permalink" href="#${anchor}" aria-label="Link to problem ${card.id}">${icon("link")}</a>
    </div>
    <div class="story">
      <h3>${prose(card.title)}</h3>
      ${card.observed && html`<p class="observed">${prose(card.observed)}</p>`}
      <dl>
        ${card.fix && row("Fix", html`${prose(card.fix)} ${card.help && html`<a href="${card.help}">Help page</a>`}`)}
        ${where(card, site)}
        ${card.control && row("Shown by", html`a click on “${card.control}”`)}
        ${card.source && row("Source", html`<code>${card.source}</code>`)}
        ${showsState && card.reason && card.state !== "ignored" && row(`Why ${standingOf(card)}`, prose(card.reason))}
        ${card.ignored && row("Ignored", prose(card.ignored))}
      </dl>
    </div>
    ${screenshot && figure(screenshot)}
    ${details(card)}
  </article>`;
  }

  // src/report/html/filter.ts
  function isActive({ search, severities, check, state, page }) {
    return search.trim() !== "" || severities.length > 0 || check !== "" || state !== "" || page !== void 0;
  }
  function searchableText(card) {
    const { id, rule, title, observed, fix, source, control, ignored, examples = [] } = card;
    const evidence = examples.flat().map(([, value]) => value);
    return [id, rule, title, observed, fix, source, control, ignored, ...evidence].join(" ").toLowerCase();
  }
  function createMatcher({ cards, paths }) {
    const entries = cards.map((card) => ({ card, text: searchableText(card), pages: fromRanges(card.pages) }));
    const lowerPaths = paths.map((path) => path.toLowerCase());
    return ({ search, severities, check, state, page }) => {
      const words = (search.toLowerCase().match(/\S+/g) ?? []).map((word) => ({
        word,
        inPath: lowerPaths.map((path) => path.includes(word))
      }));
      return entries.filter(
        ({ card, text, pages }) => (severities.length === 0 || severities.includes(card.severity)) && (check === "" || card.check === check || card.rule === check) && (state === "" || (state === "blocking" ? card.blocking : card.state === state)) && (page === void 0 || pages.includes(page)) && words.every(({ word, inPath }) => text.includes(word) || pages.some((index) => inPath[index]))
      ).map(({ card }) => card);
    };
  }

  // src/report/html/problem-list.ts
  function byId(id) {
    return document.getElementById(id);
  }
  var ProblemList = class {
    constructor(data2) {
      this.data = data2;
      this.match = createMatcher(data2);
      this.form.addEventListener("submit", (event) => event.preventDefault());
      this.form.addEventListener("input", () => {
        this.single = void 0;
        this.refresh();
      });
      byId("more").addEventListener("click", () => this.showMore()[0]?.focus());
      byId("clear").addEventListener("click", () => {
        this.reset();
        this.form.querySelector("input")?.focus();
      });
      this.refresh();
    }
    data;
    form = byId("filters");
    list = byId("cards");
    elements = new Map([...this.list.children].map((element) => [element.id, element]));
    match;
    matches = [];
    page;
    /** A problem far down the list that a link asked for. It is shown alone. */
    single;
    showPage(page) {
      this.reset(page);
    }
    /** Brings a problem into the document whatever the filters say. */
    reveal(anchor) {
      const index = this.data.cards.findIndex(({ id }) => anchorOf(id) === anchor);
      const card = this.data.cards[index];
      if (card && !this.elements.get(anchor)?.isConnected) this.reset(void 0, index < BATCH ? void 0 : card);
      return this.elements.get(anchor);
    }
    /** Replaces the short list of pages that holds `button` with the whole one. */
    listAllPages(button) {
      const card = this.data.cards.find(({ id }) => id === button.dataset.allPages);
      const list = button.closest("ul");
      if (!card || !list) return;
      list.innerHTML = pageItems(fromRanges(card.pages), this.data).source;
      list.tabIndex = -1;
      list.focus({ preventScroll: true });
    }
    reset(page, single) {
      this.form.reset();
      this.page = page;
      this.single = single;
      this.refresh();
    }
    filter() {
      const fields = new FormData(this.form);
      const text = (name) => String(fields.get(name) ?? "");
      const severities = fields.getAll("severity").map(String);
      return { search: text("search"), severities, check: text("check"), state: text("state"), page: this.page };
    }
    refresh() {
      const filter = this.filter();
      const filtered = isActive(filter) || this.single !== void 0;
      this.matches = this.single ? [this.single] : this.match(filter);
      this.list.replaceChildren();
      this.showMore();
      const share = filtered && `${number(this.matches.length)} of `;
      const place = this.page !== void 0 && html`, on <code translate="no">${this.data.paths[this.page]}</code>`;
      const ignored = this.matches.filter(({ state }) => state === "ignored").length;
      const aside = ignored > 0 && ` (${number(ignored)} ignored)`;
      byId("showing").innerHTML = html`${share}${count(this.data.cards.length, "problem")}${aside}${place}`.source;
      byId("clear").hidden = !filtered;
      byId("no-match").hidden = this.matches.length > 0;
    }
    showMore() {
      const shown = this.list.childElementCount;
      const batch = this.matches.slice(shown, shown + BATCH).map((card) => this.elementOf(card));
      this.list.append(...batch);
      const left = this.matches.length - shown - batch.length;
      byId("more").hidden = left === 0;
      byId("more").textContent = left > BATCH ? `Show ${BATCH} more of ${number(left)}` : `Show ${left} more`;
      return batch;
    }
    elementOf(card) {
      const known = this.elements.get(anchorOf(card.id));
      if (known) return known;
      const holder = document.createElement("div");
      holder.innerHTML = problemCard(card, this.data).source;
      const element = holder.firstElementChild;
      this.elements.set(element.id, element);
      return element;
    }
  };

  // src/report/html/report.browser.ts
  var COPIED_MS = 2e3;
  var data = JSON.parse(byId("data").textContent ?? "");
  var problems = data.cards.length > 0 ? new ProblemList(data) : void 0;
  function showView(id) {
    for (const view of document.querySelectorAll(".view")) view.hidden = view.id !== id;
    for (const tab of document.querySelectorAll("nav a")) {
      if (tab.hash === `#${id}`) tab.setAttribute("aria-current", "page");
      else tab.removeAttribute("aria-current");
    }
  }
  function followAddress() {
    const target = location.hash.slice(1);
    showView(document.getElementById(target)?.classList.contains("view") ? target : "problems");
    document.querySelector(".linked")?.classList.remove("linked");
    const card = problems?.reveal(target);
    card?.classList.add("linked");
    card?.scrollIntoView();
    card?.focus({ preventScroll: true });
  }
  function showProblemsOfPage(button) {
    problems?.showPage(Number(button.dataset.page));
    showView("problems");
    location.hash = "problems";
    byId("clear").focus();
  }
  function zoom(button) {
    const dialog = byId("zoom");
    dialog.querySelector("img")?.remove();
    dialog.append(button.querySelector("img")?.cloneNode() ?? "");
    dialog.showModal();
  }
  async function copyIgnoreEntry(button) {
    try {
      await navigator.clipboard.writeText(`${ignoreEntry(button.dataset.copy ?? "")}
`);
      button.textContent = "Copied";
    } catch {
      getSelection()?.selectAllChildren(button.previousElementSibling ?? button);
      button.textContent = "Selected: copy it now";
    }
    setTimeout(() => {
      button.textContent = "Copy the entry";
    }, COPIED_MS);
  }
  function setUpTheme() {
    const button = byId("theme");
    const root = document.documentElement;
    const system = matchMedia("(prefers-color-scheme: dark)");
    const isDark = () => root.dataset.theme ? root.dataset.theme === "dark" : system.matches;
    const showState = () => button.setAttribute("aria-pressed", String(isDark()));
    button.addEventListener("click", () => {
      root.dataset.theme = isDark() ? "light" : "dark";
      showState();
    });
    system.addEventListener("change", showState);
    showState();
  }
  var ACTIONS = {
    "[data-page]": showProblemsOfPage,
    "[data-all-pages]": (button) => problems?.listAllPages(button),
    "[data-zoom]": zoom,
    "[data-copy]": copyIgnoreEntry,
    "#zoom": (dialog) => dialog.close()
  };
  document.addEventListener("click", ({ target }) => {
    for (const [selector, act] of Object.entries(ACTIONS)) {
      const element = target instanceof Element && target.closest(selector);
      if (element) act(element);
    }
  });
  addEventListener("hashchange", followAddress);
  document.documentElement.classList.add("scripted");
  setUpTheme();
  setUpChanges();
  followAddress();
})();
