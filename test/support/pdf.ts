import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';

export async function readPdf(bytes: Uint8Array) {
  const pdf = await getDocument({ data: new Uint8Array(bytes), verbosity: 0 }).promise;
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const { items } = await page.getTextContent();
    const [, , width, height] = page.view;
    pages.push({
      width,
      height,
      items,
      text: items
        .map((item) => item.str)
        .join(' ')
        .replace(/\s+/g, ' '),
    });
  }
  return pages;
}

/** The pieces of text that lie off the printable page, or over another. */
export function misplacedText(pages) {
  return pages.flatMap(({ items, width, height }) => {
    // Accents are meant to lie over their letters, as are Arabic's dots, which have no code of their own.
    const boxes = items
      .filter(({ str }) => /\S/.test(str) && !/[\p{M}\p{Cc}]/u.test(str))
      .map(({ str, width: wide, transform: [size, , , , left, bottom] }) => ({
        str,
        left,
        right: left + wide,
        bottom,
        top: bottom + 0.7 * size,
      }));
    const isOff = (box) =>
      box.left < 35 || box.right > width - 35 || box.bottom < 18 || box.top > height - 35;
    const overlap = (a, b) =>
      a !== b && a.left < b.right - 1 && b.left < a.right - 1 && a.bottom < b.top && b.bottom < a.top;
    return boxes
      .filter((box) => isOff(box) || boxes.some((other) => overlap(box, other)))
      .map(({ str }) => str);
  });
}
