import type { PdfPages } from './pdf-pages';
import './print.css';

const DOTS_PER_INCH = 200;

/** Puts every page into the document, where only the printer sees them, and opens the system's print dialog. */
export async function printPages(pages: PdfPages, onPrepared: (count: number) => void): Promise<void> {
  const sheets = Object.assign(document.createElement('div'), { className: 'printed-pages' });
  for (let number = 1; number <= pages.count; number++) {
    const picture = Object.assign(new Image(), { src: await pages.picture(number, DOTS_PER_INCH) });
    await new Promise((resolve, reject) => Object.assign(picture, { onload: resolve, onerror: reject }));
    sheets.append(picture);
    onPrepared(number);
  }
  discardPrintedPages();
  document.body.append(sheets);
  window.print();
}

/** Not done straight after printing, because some hosts return from `print` before they have read the page. */
export function discardPrintedPages(): void {
  const sheets = document.querySelector('.printed-pages');
  sheets?.querySelectorAll('img').forEach((picture) => URL.revokeObjectURL(picture.src));
  sheets?.remove();
}
