export const safetyLink = (part?: string): string => (part ? `#safety=${part}` : '#safety');

/** Null if the address is not that of the safety case, and empty if it names no part. */
export const partOf = (hash: string): string | null => new URLSearchParams(hash.slice(1)).get('safety');
