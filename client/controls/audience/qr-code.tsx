import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { create } from 'qrcode';

/** In modules: the blank border that a reader needs. */
const QUIET_ZONE = 4;

export function QrCode({ link }: { readonly link: string }): JSX.Element {
  const { size, path } = useMemo(() => {
    const { size, data } = create(link).modules;
    const squares = [...data].map((dark, i) => (dark ? `M${i % size} ${Math.floor(i / size)}h1v1h-1z` : ''));
    return { size, path: squares.join('') };
  }, [link]);
  const side = size + 2 * QUIET_ZONE;
  return (
    <svg
      class="qr"
      role="img"
      aria-label="QR code of the link"
      viewBox={`${-QUIET_ZONE} ${-QUIET_ZONE} ${side} ${side}`}
    >
      <path d={path} />
    </svg>
  );
}
