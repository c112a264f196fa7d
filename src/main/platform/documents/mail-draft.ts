// An .eml file that a mail program opens as a message still to be sent (RFC 5322, 2045 and 2047).

export interface MailDraft {
  /** One address, or none. */
  to: string;
  subject: string;
  text: string;
  /** Their names must be plain ASCII, without quotes. */
  attachments: { name: string; type: string; bytes: Uint8Array }[];
}

/** Every part is in base64, which has no underscore. */
const BOUNDARY = '=_boleia_part';
/** Encoded, and after "Subject: ", this many bytes stay within a header line's 76 characters. */
const BYTES_PER_WORD = 39;

/** It has no sender and no date, which the mail program fills in. */
export function writeMailDraft({ to, subject, text, attachments }: MailDraft): Uint8Array {
  const lines = [
    'X-Unsent: 1',
    ...(to ? [`To: ${oneLine(to)}`] : []),
    `Subject: ${encodedWords(subject).join('\r\n ')}`,
    'MIME-Version: 1.0',
    `Content-Type: multipart/mixed; boundary="${BOUNDARY}"`,
    '',
    ...part(Buffer.from(`${text}\n`.replace(/\r?\n/g, '\r\n')), 'Content-Type: text/plain; charset=utf-8'),
    ...attachments.flatMap(({ name, type, bytes }) =>
      part(
        bytes,
        `Content-Type: ${type};\r\n name="${name}"`,
        `Content-Disposition: attachment;\r\n filename="${name}"`,
      ),
    ),
    `--${BOUNDARY}--`,
    '',
  ];
  return Buffer.from(lines.join('\r\n'));
}

function part(bytes: Uint8Array, ...headers: string[]): string[] {
  const encoded = Buffer.from(bytes).toString('base64');
  return [
    `--${BOUNDARY}`,
    ...headers,
    'Content-Transfer-Encoding: base64',
    '',
    ...(encoded.match(/.{1,76}/g) ?? []),
  ];
}

/** A line break would start a header of its own. */
function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ').toWellFormed();
}

/** None is split inside a character. */
function encodedWords(text: string): string[] {
  const words = [''];
  for (const character of oneLine(text)) {
    if (Buffer.byteLength(words[words.length - 1] + character) > BYTES_PER_WORD) words.push('');
    words[words.length - 1] += character;
  }
  return words.map((word) => `=?UTF-8?B?${Buffer.from(word).toString('base64')}?=`);
}
