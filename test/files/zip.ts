import { crc32, deflateRawSync } from 'node:zlib';

/** Little-endian numbers, each of the given number of bytes. */
function pack(...values: [bytes: number, value: number][]): Buffer {
  return Buffer.concat(
    values.map(([bytes, value]) => {
      const wide = Buffer.alloc(8);
      wide.writeBigUInt64LE(BigInt(value));
      return wide.subarray(0, bytes);
    }),
  );
}

/** A zip as a streaming writer makes it: the sizes of an entry follow its data. */
export function streamedZip(entries: Record<string, string | Buffer>, { zip64 = false, comment = '' } = {}): Buffer {
  const [body, directory]: Buffer[][] = [[], []];
  const narrow = (value: number): [number, number] => [4, zip64 ? 0xffffffff : value];
  let position = 0;
  for (const [name, content] of Object.entries(entries)) {
    const [data, size, sum] = [deflateRawSync(content, { level: 1 }), Buffer.byteLength(content), crc32(content)];
    const common = pack([2, 45], [2, 8], [2, 8], [4, 0x210000]);
    const entry = Buffer.concat([
      ...[
        pack([4, 0x04034b50]),
        common,
        pack([4, 0], narrow(0), narrow(0)),
        pack([2, name.length], [2, 0]),
        Buffer.from(name),
        data,
      ],
      pack([4, 0x08074b50], [4, sum], [zip64 ? 8 : 4, data.length], [zip64 ? 8 : 4, size]),
    ]);
    const extra = zip64 ? pack([2, 1], [2, 24], [8, size], [8, data.length], [8, position]) : Buffer.alloc(0);
    directory.push(pack([4, 0x02014b50], [2, 45]), common, pack([4, sum], narrow(data.length), narrow(size)));
    directory.push(
      pack([2, name.length], [2, extra.length], [6, 0], [4, 0], narrow(position)),
      Buffer.from(name),
      extra,
    );
    body.push(entry);
    position += entry.length;
  }
  const [count, { length }] = [body.length, Buffer.concat(directory)];
  const wideEnd = [
    pack([4, 0x06064b50], [8, 44], [2, 45], [2, 45], [8, 0], [8, count], [8, count], [8, length], [8, position]),
    pack([4, 0x07064b50], [4, 0], [8, position + length], [4, 1]),
  ];
  const end = pack([4, 0x06054b50], [4, 0], [2, count], [2, count], narrow(length), narrow(position), [
    2,
    comment.length,
  ]);
  return Buffer.concat([...body, ...directory, ...(zip64 ? wideEnd : []), end, Buffer.from(comment)]);
}
