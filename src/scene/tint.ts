/** `#rrggbb`, mixed with a share of white, or of another grey. */
export const tinted = (color: string, share = 0, grey = 255): string =>
  color.replace(/\w\w/g, (hex) =>
    Math.round(parseInt(hex, 16) * (1 - share) + grey * share)
      .toString(16)
      .padStart(2, '0'),
  );
