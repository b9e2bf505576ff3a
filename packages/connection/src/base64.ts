const ASCII = /^[\x20-\x7e]*$/

export function base64Encode(text: string): string {
  // `btoa` is several times faster than a Buffer on short text, but it does not write UTF-8.
  return ASCII.test(text) ? btoa(text) : Buffer.from(text, 'utf8').toString('base64')
}

export function base64Decode(encoded: string): string {
  return Buffer.from(encoded, 'base64').toString('utf8')
}

/** Undefined for anything but the base64 of some text. Node's decoder skips what it cannot read, and never fails. */
export function strictBase64Decode(encoded: string): string | undefined {
  const text = base64Decode(encoded)
  const canonical = base64Encode(text)
  return encoded === canonical || encoded === canonical.replace(/={1,2}$/, '') ? text : undefined
}
