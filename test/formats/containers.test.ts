import { gzipSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { MAX_BYTES } from '#problem/limits';
import { read, workbook } from './helpers';

const CLEAN = {
  'a TSPLIB file':
    'NAME: Zürich\nTYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0.5 0\n2 30 0\n3 30 40.5\nEOF\n',
  'a matrix': ',Zürich,Šid,Bâle\nZürich,0,1.5,20\nŠid,1.5,0,3.25\nBâle,20,3.25,0\n',
  'a point list': 'name,x,y\nZürich,0.5,0\nŠid,30,-2\nBâle,30,40.5\n',
};

const utf16 = (text) => Buffer.from(text, 'utf16le');
const eachLine = (text, change) => text.replace(/^.+$/gm, change);

const RESAVINGS = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 without a mark': utf16,
  'Windows-1252': (text) => Buffer.from(text.replaceAll('Š', '\x8a'), 'latin1'),
  'a stray byte in a remark': (text) =>
    Buffer.concat([Buffer.from('# \xe9\n', 'latin1'), Buffer.from(`# Genève, Köniz\n${text}`)]),
  'decomposed accents': (text) => text.normalize('NFD'),
  'Windows line ends': (text) => text.replaceAll('\n', '\r\n'),
  'old Mac line ends': (text) => text.replaceAll('\n', '\r'),
  'no last line end': (text) => text.trimEnd(),
  'blank rows': (text) => `\n \n${text.replaceAll('\n', '\n\n')}`,
  'padded lines': (text) => eachLine(text, '  $& \u00a0'),
  'a title': (text) => `Exercise 4 of 2024\n\n${text}`,
  'semicolons and decimal commas': (text) => text.replaceAll(',', ';').replaceAll('.', ','),
  tabs: (text) => text.replace(/[, ]/g, '\t'),
  spaces: (text) => text.replaceAll(',', ' '),
  gzip: (text) => gzipSync(text),
  zip: (text) => zipSync({ 'one.txt': strToU8(text) }),
};

describe.each(Object.entries(CLEAN))('%s', (_, clean) => {
  it.each(Object.entries(RESAVINGS))('is the same with %s', async (_, resave) => {
    expect((await read(resave(clean))).problem).toEqual((await read(clean)).problem);
  });
});

describe('a workbook', () => {
  const rows = [
    ['Roads'],
    [],
    [null, null, 'A', 'B', 'C'],
    [null, 'A', null, 1.5, 2],
    [null, 'B', 1.5, null, 0.1 + 0.2],
    [null, 'C', 2, '0,3'],
  ];
  const withCell = (cell) =>
    workbook({
      One: [
        [0, 1, 2],
        [1, 0, cell],
        [2, 3, 0],
      ],
    });

  it('is read from its first sheet with numbers', async () => {
    const { problem } = await read(workbook({ Cover: [['Read me']], Data: rows }));
    expect(problem).toEqual((await read(',A,B,C\nA,,1.5,2\nB,1.5,,0.3\nC,2,0.3,')).problem);
  });

  it('says which sheet it took of several', async () => {
    const { warnings } = await read(workbook({ First: rows, Second: rows }));
    expect(warnings).toEqual([expect.stringContaining('"First"')]);
  });

  it('does not take a failed or uncalculated formula for no edge', async () => {
    await expect(read(withCell({ xml: 't="e"><v>#DIV/0!</v>' }))).rejects.toThrow(
      /^Row 2, cell 3: "#DIV\/0!"/,
    );
    await expect(read(withCell({ xml: '><f>1+2</f>' }))).rejects.toThrow(/^Cell C2 has a formula/);
  });

  it('is refused if one far cell would fill the memory', async () => {
    const far = workbook({ One: [[{ at: 'XFD1048576', xml: '><v>1</v>' }]] });
    await expect(read(far)).rejects.toThrow(/limit of 2,000 cities/);
  });
});

describe('limits', () => {
  const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('\n');

  it('admit 2,000 cities and no more', async () => {
    const point = (at) => `${at % 50},${Math.floor(at / 50)}`;
    expect((await read(lines(2000, point))).problem.size).toBe(2000);
    await expect(read(lines(2001, point))).rejects.toThrow(/2,001 cities.*2,000/);
  });

  // Each file ends in a fault that would be reported first if the file were read to its end.
  it.each([
    ['points', `${lines(30_000, (at) => `${at}.5,1`)}\n"`],
    ['edges', `from,to,cost\n${lines(30_000, (at) => `${at},${at + 1},1`)}\n"`],
    ['a matrix', `${lines(3, () => '1,'.repeat(2500))}\n"`],
    ['TSPLIB', `NODE_COORD_SECTION\n${lines(30_000, (at) => `${at} 1 1`)}\nNODE_COORD_SECTION`],
  ])('stop the reading of too many cities in %s', async (_, text) => {
    await expect(read(text)).rejects.toThrow(/2,000/);
  });

  it('refuse one endless line before it is cut into cells', async () => {
    for (const start of ['', '[', 'DIMENSION: 5\nEDGE_WEIGHT_SECTION\n'])
      await expect(read(start + '1 '.repeat(4_100_000))).rejects.toThrow(/in one row.*2,000/);
    await expect(read('12 '.repeat(5000))).rejects.toThrow(/row of 5,000 values.*2,000/);
  });

  it('refuse a file that is too large, also after unpacking', async () => {
    const large = new Uint8Array(MAX_BYTES + 1);
    await expect(read(large)).rejects.toThrow(/The file is more than the limit of 64 MB/);
    await expect(read(gzipSync(large, { level: 1 }))).rejects.toThrow(/unpacks to more than/);
    const book = zipSync({ 'xl/workbook.xml': large }, { level: 1 });
    await expect(read(book)).rejects.toThrow(/unpacks to more than/);
  });
});

describe('a gzip file', () => {
  const text = CLEAN['a point list'];
  const members = () => [text.slice(0, 20), text.slice(20), ''].map((part) => gzipSync(part));

  it('may have several members, and zeros after them', async () => {
    const { problem } = await read(text);
    expect((await read(Buffer.concat(members()))).problem).toEqual(problem);
    expect((await read(Buffer.concat([gzipSync(text), Buffer.alloc(512)]))).problem).toEqual(
      problem,
    );
  });

  it('is damaged if any member is, wherever it is cut short', async () => {
    const [first, second] = members();
    const whole = Buffer.concat([first, second]);
    for (let end = first.length + 1; end < whole.length; end++)
      await expect(read(whole.subarray(0, end)), `${end}`).rejects.toThrow(/damaged/);
    first[first.length - 6] ^= 1;
    await expect(read(Buffer.concat([first, second]))).rejects.toThrow(/damaged/);
  });
});

describe('a damaged archive', () => {
  it('is refused, not read in part', async () => {
    const packed = gzipSync(CLEAN['a point list']);
    await expect(read(packed.subarray(0, packed.length - 12))).rejects.toThrow(/damaged/);
    await expect(read(workbook({ One: [[1]] }).subarray(0, 200))).rejects.toThrow(/damaged/);
    packed[packed.length - 6] ^= 1;
    await expect(read(packed)).rejects.toThrow(/damaged/);
  });
});
