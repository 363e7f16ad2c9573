/** `#rrggbb`, mixed with a share of white; or, if that is below 0, of black. */
export const tinted = (color: string, share = 0): string =>
  color.replace(/\w\w/g, (hex) =>
    Math.round(parseInt(hex, 16) * (1 - Math.abs(share)) + 255 * Math.max(share, 0))
      .toString(16)
      .padStart(2, '0'),
  );
