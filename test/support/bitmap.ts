/** A grey picture of any size, as a BMP file. */
export function bitmap(width: number, height: number): Buffer {
  const HEADER = 26;
  const file = Buffer.alloc(HEADER + Math.ceil((width * 3) / 4) * 4 * height, 128).fill(0, 0, HEADER);
  file.write('BM');
  file.writeUInt32LE(file.length, 2);
  file.writeUInt32LE(HEADER, 10);
  file.writeUInt32LE(12, 14);
  for (const [index, value] of [width, height, 1, 24].entries()) file.writeUInt16LE(value, 18 + index * 2);
  return file;
}
