/** Cuts a format into text, and conversions with their flags, width, precision, size and letter. */
export const PIECES = /[^%]+|%([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?(hh?|ll?|[qLjzt])?(.?)/gs;
