// The legacy build also runs in the older browsers that a locked-down PC may have.
import { getDocument, GlobalWorkerOptions, type PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';

GlobalWorkerOptions.workerSrc = workerUrl;

const POINTS_PER_INCH = 72;

/** A PDF's pages as pictures, which show and print alike in both hosts and need no PDF viewer. */
export class PdfPages {
  private constructor(private readonly pdf: PDFDocumentProxy) {}

  static async open(file: Blob): Promise<PdfPages> {
    return new PdfPages(await getDocument({ data: await file.arrayBuffer() }).promise);
  }

  get count(): number {
    return this.pdf.numPages;
  }

  /** The address of a picture of the page, for the caller to revoke. Pages are numbered from 1. */
  async picture(number: number, dotsPerInch: number): Promise<string> {
    const page = await this.pdf.getPage(number);
    const viewport = page.getViewport({ scale: dotsPerInch / POINTS_PER_INCH });
    const canvas = Object.assign(document.createElement('canvas'), {
      width: viewport.width,
      height: viewport.height,
    });
    // The print intent does not wait for animation frames, which a hidden window never gives.
    await page.render({ canvas, viewport, intent: 'print' }).promise;
    const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
    if (!png) throw new Error(`Page ${number} could not be drawn.`);
    return URL.createObjectURL(png);
  }

  close(): void {
    void this.pdf.loadingTask.destroy();
  }
}
